package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/contact"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// corners returns the corners of a base that has few enough to list.
func corners(p site.Plan) geom.Ring {
	if len(p.Base[0]) > 24 {
		return nil
	}
	return p.Base[0]
}

func pressureTable(cases []*analysis.LoadCase) *document.Table {
	return document.NewTable("base_pressure", t("Taban basınçları", "Base pressures"), cases, func(r *document.Row, c *analysis.LoadCase) {
		q, on := c.Pressure, c.Stable()
		caseCells(r, c)
		r.Num("e_x", t("Dışmerkezlik, x", "Eccentricity, x"), "e_{x}", unit.M, 2, c.E.X).If(c.V > c.Of.Water)
		r.Num("e_y", t("Dışmerkezlik, y", "Eccentricity, y"), "e_{y}", unit.M, 2, c.E.Y).If(c.V > c.Of.Water)
		r.Num("q_max", t("En büyük basınç", "Largest pressure"), "q_{max}", unit.KPa, 1, q.Max).If(on)
		r.Num("q_min", t("En küçük basınç", "Least pressure"), "q_{min}", unit.KPa, 1, q.Min).If(on)
		r.Num("contact_ratio", t("Temas oranı", "Share in contact"), "A_{c}/A", unit.None, 2, q.Ratio).If(on)
		r.Num("contact_area", t("Temas alanı", "Contact area"), "A_{c}", unit.M2, 2, q.Area).If(on)
		r.Num("effective_area", t("Etkin alan", "Effective area"), "A′", unit.M2, 2, c.Effective.Area).If(on)
		r.Num("q_allow", t("Merkezî yükte emniyetli basınç", "Allowable pressure for a central load"), "q_{a}", unit.KPa, 1, c.Allowable).If(c.Allowable > 0)
		r.Verdict("ok", lang.Same("q_{max} ≤ q_{a}"), on && q.Max <= c.Allowable).If(!on || c.Allowable > 0)
		r.Text("reason", t("Neden", "Reason"), c.Failure)
	})
}

func (b *builder) pressureTopic() {
	cases := b.loadCases()
	stable := filter(cases, (*analysis.LoadCase).Stable)
	eccentric := filter(stable, func(c *analysis.LoadCase) bool { return c.E.Norm() > 0 })
	table := b.result(t("Taban Basıncı", "Base Pressure"), pressureTable(cases))
	b.result(t("Köşe Basınçları", "Corner Pressures"), document.NewTable("corner_pressure", t("Köşe basınçları", "Corner pressures"),
		pairs(eccentric, func(c *analysis.LoadCase) []geom.Point { return corners(c.Of.Plan) }), func(r *document.Row, o owned[*analysis.LoadCase, geom.Point]) {
			caseCells(r, o.owner)
			positionCells(r, o.item.Add(o.owner.Of.Centre))
			r.Num("q", t("Basınç", "Pressure"), "q", unit.KPa, 1, max(0, o.owner.Pressure.At(o.item)))
		}))
	if len(cases) == 0 {
		return
	}
	b.topic(t("Taban basıncı", "Base pressure"))
	shown := table.Without("contact_area")
	shown.Note = perMetreNote(mapped(cases, func(c *analysis.LoadCase) *site.Foundation { return c.Of.Foundation }))
	b.say(t("Temel rijit, basınç dağılımı doğrusal alınmış, zeminin çekme almadığı kabul edilmiştir ({}).", "The base is taken as rigid and the pressure as linear, and the ground takes no tension ({}).").With(b.tableOrAnnex(shown)),
		when(slices.ContainsFunc(cases, func(c *analysis.LoadCase) bool { return c.Allowable > 0 }),
			t("Servis yükünde q_{max} ≤ q_{a} geleneksel kontrolü bilgi içindir; yönetmeliğin koşulu değildir.", "The conventional check q_{max} ≤ q_{a} under the service load is for information; the regulation does not ask for it.")))
	if len(eccentric) == 0 {
		return
	}
	peak := func(c *analysis.LoadCase) float64 { return c.Pressure.Max * c.Of.Area() / c.V }
	c := slices.MaxFunc(eccentric, func(x, y *analysis.LoadCase) int { return cmp.Compare(peak(x), peak(y)) })
	b.say(either(c.Pressure.Ratio > 0.9999, t("En dışmerkez durumda bileşke çekirdeğin içindedir ve tabanın tamamı basınçtadır ({}).", "In the most eccentric case the resultant is inside the kern and the whole base is in compression ({})."),
		t("En dışmerkez durumda bileşke çekirdeğin dışındadır ve tabanın bir kısmı zeminden ayrılır ({}).", "In the most eccentric case the resultant is outside the kern and part of the base lifts off ({}).")).With(
		b.figure(caseTitle(t("Temas bölgesi, çekirdek ve bileşke", "Contact zone, kern and resultant"), c), b.contactFigure(c))))
	b.pressureCalculation(c)
}

func positionCells(r *document.Row, at geom.Point) {
	r.Num("x", t("x koordinatı", "x coordinate"), "x", unit.M, 2, at.X)
	r.Num("y", t("y koordinatı", "y coordinate"), "y", unit.M, 2, at.Y)
}

func (b *builder) pressureCalculation(load *analysis.LoadCase) {
	s, q := load.Of, load.Pressure
	c, label := b.calculation(caseTitle(t("Taban basıncı", "Base pressure"), load)), t("En büyük basınç", "Largest pressure")
	if e := load.E.Rotate(-s.Angle); q.Ratio > 0.9999 && (s.Form == site.Rectangle || s.Form == site.Strip) {
		values := []float64{load.V, s.Size.X, s.Size.Y, math.Abs(e.X), math.Abs(e.Y)}
		c.eq(label, "q_{max}", "[P]/([B_{x}]·[B_{y}])·(1 + 6·[e_{x}]/[B_{x}] + 6·[e_{y}]/[B_{y}])", q.Max, unit.KPa, values...)
		c.data(t("En küçük basınç", "Least pressure"), given{"q_{min}", q.Min, unit.KPa}).print()
		return
	}
	far := slices.MaxFunc(s.Base[0], func(x, y geom.Point) int { return cmp.Compare(q.At(x), q.At(y)) })
	c.data(t("Yükü ve iki momenti dengeleyen düzlem", "The plane that balances the load and both moments"),
		given{"q_{G}", q.Centre, unit.KPa}, given{"a", q.Slope.X, unit.None}, given{"b", q.Slope.Y, unit.None}, given{"A_{c}", q.Area, unit.M2})
	c.eq(label, "q_{max}", "[q_{G}] + [a]·[x] + [b]·[y]", q.Max, unit.KPa, q.Centre, q.Slope.X, far.X, q.Slope.Y, far.Y).from(t("x, y merkezden", "x, y from the centroid")).print()
}

// planPanel is a drawing in plan.
func planPanel() *figure.Panel {
	return &figure.Panel{ToScale: true, X: figure.Axis{Label: lang.Same("x"), Unit: unit.M}, Y: figure.Axis{Label: lang.Same("y"), Unit: unit.M}}
}

// region is the shape of an outline with its holes.
func region(name lang.Text, o geom.Outline, fill document.Colour, pen figure.Pen) figure.Shape {
	return figure.Shape{Name: name, Points: o[0], Holes: o[1:], Closed: true, Fill: fill, Pen: pen}
}

func (b *builder) contactFigure(c *analysis.LoadCase) figure.Figure {
	p, base := planPanel(), c.Of.Base
	effective := region(t("Etkin alan", "Effective area"), c.Effective.Zone, 0, figure.Pen{})
	effective.Hatch = figure.Diagonal
	p.Add(region(t("Temas bölgesi", "Contact zone"), c.Pressure.Zone, 0xd3e1f2, figure.Pen{}), effective, region(t("Taban", "Base"), base, 0, figure.Solid),
		region(t("Çekirdek", "Kern"), geom.Outline{contact.Kern(base)}, 0, figure.Limit),
		figure.Shape{Points: []geom.Point{{}}, Marker: figure.Cross, Pen: figure.Pen{Colour: document.Ink}},
		figure.Shape{Name: t("Bileşke", "Resultant"), Points: []geom.Point{c.E}, Marker: figure.Dot, Pen: figure.Pen{Colour: figure.Red}})
	for _, corner := range corners(c.Of.Plan) {
		label := figure.Label{At: corner, Text: b.q(max(0, c.Pressure.At(corner)), unit.KPa, 0), Anchor: figure.Right, Optional: true, Plate: true}
		if corner.X < 0 {
			label.Anchor = figure.Left
		}
		p.Write(label)
	}
	return figure.Figure{Height: 58, Panels: []*figure.Panel{p}}
}
