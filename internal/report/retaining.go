package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var retainingSubjects = []analysis.Subject{analysis.Overturning, analysis.BearingCheck, analysis.SlidingCheck, analysis.OverallStability}

func (b *builder) retainingSection() {
	sheet := t("İstinat ve Bodrum", "Retaining and Basement")
	thrusts := b.result(sheet, thrustTable(b.Retaining))
	b.result(sheet, retainingCasesTable(b.Retaining))
	if len(b.RetainingWalls) > 0 {
		b.section(2, "İstinat Duvarları", "Retaining Walls")
		b.skipped(analysis.EarthThrust, analysis.Overturning)
	}
	if len(b.Retaining) > 0 {
		b.say(t("İtkiler TBDY 16.12'ye göre, kohezyon alınmadan ve k_{v} iki işaretle denenerek bulunmuştur ({}). Artı k_{v} yukarı doğrudur.", "The thrusts follow TBDY 16.12, without cohesion and with both signs of k_{v} ({}). A positive k_{v} acts upward.").With(b.tableOrAnnex(thrusts.Without())),
			when(slices.ContainsFunc(b.Retaining, func(w *analysis.Retaining) bool { return w.Backfill.Wet > 0 && w.Backfill.Wet < w.Backfill.Height }),
				t("Yönetmelik kısmen batık dolgu için kural vermez; suyun üstü ve altı kendi katsayılarıyla toplanmıştır.", "The regulation has no rule for partly submerged backfill; the parts above and below the water are summed, each with its own coefficient.")))
	}
	for _, w := range b.Retaining {
		b.topic(lang.Join(": ", t("İstinat duvarı", "Retaining wall"), w.Name()))
		b.retainingWall(w)
	}
	b.basementSection(sheet)
}

func (b *builder) retainingWall(w *analysis.Retaining) {
	if x := w.Governing(); x != nil {
		b.value("thrust_seismic", t("Depremli toplam itki P_{t}", "Total seismic thrust P_{t}"), w.Name(), x.Total(), unit.KNPerM, 0)
	}
	f := b.retainingFigure(w)
	if w.Cases != nil {
		b.drawing(t("{} kesit", "{} section").With(w.Name()), f)
	}
	b.say(t("Duvarın arkasındaki malzeme: {} ({}).", "The material behind the wall is {} ({}).").With(w.Material.To.Name(), b.figure(t("{} istinat duvarı", "Retaining wall {}").With(w.Name()), f)),
		when(w.Cases == nil, t("Yalnız itki hesaplanmış, duraylılık kontrol edilmemiştir.", "Only the thrust is computed; stability is not checked.")))
	if b.thrustCalculation(w); w.Cases == nil {
		b.duty(t("{} istinat duvarının devrilme, kayma, taşıma gücü ve toptan göçme kontrolleri yapılmalıdır (TBDY 16.12.1).", "Retaining wall {} must still be checked for overturning, sliding, bearing and overall stability (TBDY 16.12.1).").With(w.Name()))
		return
	}
	checks := governing(filter(b.Checks, func(c analysis.Check) bool {
		return c.Item == w.Name() && c.In() == nil && slices.Contains(retainingSubjects, c.Subject)
	}))
	b.say(t("İtki topuktan geçen düşeye etkir; topuğun üstündeki dolgu ağırlığa katılır. Statik birleşimler TS 500'ündür; depremde duvarın ve bu dolgunun eylemsizliği eklenmiş, dinamik itki yüksekliğin ortasına verilmiştir ({}).",
		"The thrust acts on the vertical through the heel, and the backfill over the heel counts as weight. The static combinations are those of TS 500; the earthquake adds the inertia of the wall and that backfill, and its dynamic thrust acts at mid-height ({}).").With(
		b.table(retainingCasesTable([]*analysis.Retaining{w}).Without("wall").Titled(t("{} duvarında tabana gelen etkiler", "Actions on the base of wall {}").With(w.Name())))),
		t("Taşıma gücü ve kayma, şerit temel olarak TBDY 16.8'e göre kontrol edilmiştir ({}).", "Bearing and sliding are checked by TBDY 16.8, as for a strip foundation ({}).").With(b.table(checksTable(checks).Without("item").Titled(t("{} duvarının kontrolleri", "Checks of wall {}").With(w.Name())))))
	b.overturningCalculation(w)
	if x := w.Footing.Critical(); x != nil {
		b.bearingCalculation(x)
	}
	if slides := flatten(w.Footing.Cases, func(c *analysis.LoadCase) []*analysis.Sliding { return c.Sliding }); len(slides) > 0 {
		b.slidingCalculation(slices.MaxFunc(slides, func(x, y *analysis.Sliding) int { return cmp.Compare(x.Vth*y.Limit, y.Vth*x.Limit) }))
	}
	if len(w.Overall) > 0 {
		worst := slices.MinFunc(w.Overall, func(x, y *analysis.SlopeCase) int {
			return cmp.Compare(x.Verdict.FS/x.Required, y.Verdict.FS/y.Required)
		})
		b.say(t("Toptan göçme, tabanın altından geçen dairelerde {} yöntemiyle aranmıştır ({}).", "Overall stability is searched by the method of {} on circles that pass under the base ({}).").With(b.cite(refBishop),
			b.figure(t("Toptan göçme: {}, {}", "Overall stability: {}, {}").With(w.Name(), analysis.SlopeStates.Name(worst.State)),
				b.slopeFigure(w.Drawn, worst, region(wallLabel, geom.Outline{w.Body()}.Shift(pt(0, -w.Embedment.V)), concreteFill, figure.Solid)))))
	}
	b.conclude(b.verdictOn(t("{} istinat duvarı", "Retaining wall {}").With(w.Name()), w.Name(), retainingSubjects...),
		t("Dolgu, depremde de çalışacak bir sistemle drene edilmelidir (TBDY 16.12.3.1).", "Its backfill must be drained by a system that survives an earthquake (TBDY 16.12.3.1)."))
}

func (b *builder) thrustCalculation(w *analysis.Retaining) {
	c, x, fill := b.calculation(lang.Join(": ", analysis.EarthThrust.Name, w.Name())), cmp.Or(w.Governing(), &w.Static), w.Backfill
	if x.Kh > 0 {
		c.eq(t("Deprem katsayısı", "Seismic coefficient"), "k_{h}", "0.4·[S_{DS}]/[r]", x.Kh, unit.None, b.Seismicity.Design.SDS, w.R.V).from(tbdyEq("16.22"))
	}
	wedge := func(n string, k earth.Wedge) {
		c.eq(none, "X", "max(0; sin([φ°] + [δ°])·sin([φ°] − [β°] − [θ°])/(sin([ψ°] − [θ°] − [δ°])·sin([ψ°] + [β°])))", k.Root(), unit.None, k.Phi, k.Delta, k.Beta, k.Theta, k.Psi)
		c.eq(t("Aktif katsayı", "Active coefficient"), "K_{"+n+"}", "sin²([ψ°] + [φ°] − [θ°])/(cos([θ°])·sin²([ψ°])·sin([ψ°] − [θ°] − [δ°])·(1 + √([X]))²)", k.Active(), unit.None, k.Psi, k.Phi, k.Theta, k.Delta, k.Root()).from(either(k.Slides(), tbdyEq("16.24b"), tbdyEq("16.24a")))
	}
	dry := fill.Height - fill.Wet
	if dry > 0 {
		c.data(t("Suyun üstünde", "Above the water"), given{"k_{v}", x.Kv, unit.None}, given{"θ", x.Dry.Theta, unit.Degree}).from(tbdyEq("16.26a"))
		wedge("1", x.Dry)
	}
	if fill.Wet == 0 {
		c.eq(t("Toplam itki", "Total thrust"), "P_{t}", "[K_{1}]·(1 − [k_{v}])·(0.5·[γ]·[H]² + [q]·[H])", x.Total(), unit.KNPerM, x.Dry.Active(), x.Kv, fill.Gamma, fill.Height, fill.Surcharge).from(tbdyEq("16.23")).print()
		return
	}
	c.data(t("Suyun altında", "Below the water"), given{"d_{su}", fill.Wet, unit.M}, given{"θ", x.Wet.Theta, unit.Degree}).from(either(fill.Pervious, tbdyEq("16.26c"), tbdyEq("16.26b")))
	wedge("2", x.Wet)
	c.eq(t("Toplam itki; A, σ′_{v} alanıdır", "Total thrust; A is the area of σ′_{v}"), "P_{t}", "(1 − [k_{v}])·([K_{1}]·[A_{1}] + [K_{2}]·[A_{2}]) + [P_{su}] + [ΔP_{su}]", x.Total(), unit.KNPerM,
		x.Kv, x.Dry.Active(), x.DryLoad, x.Wet.Active(), x.WetLoad, x.Water, x.Sloshing).from(tbdyEq("16.23")).print()
}

func (b *builder) overturningCalculation(w *analysis.Retaining) {
	x := slices.MaxFunc(w.Cases, func(x, y *analysis.RetainingCase) int {
		return cmp.Compare(x.Overturning*y.Resistance, y.Overturning*x.Resistance)
	})
	c := b.calculation(lang.Same("{}: {}, {}").With(analysis.Overturning.Name, w.Name(), lang.Same(x.Name)))
	c.data(t("Duvar ve üstündeki dolgu", "The wall and the backfill on it"), given{"G_{1}", w.Wall.Weight, unit.KNPerM}, given{"x_{1}", w.Wall.At.X, unit.M}, given{"z_{1}", w.Wall.At.Y, unit.M},
		given{"G_{2}", w.Soil.Weight, unit.KNPerM}, given{"x_{2}", w.Soil.At.X, unit.M}, given{"z_{2}", w.Soil.At.Y, unit.M})
	c.eq(t("Deviren: itki, eylemsizlik, alttan su", "Overturning: thrust, inertia, uplift"), "E_{dev}", "[γ_{H}]·[M_{P}] + [k_{h}]·([G_{1}]·[z_{1}] + [G_{2}]·[z_{2}]) + [M_{u}]", x.Overturning, unit.KNMPerM,
		x.Earth, x.Pushing, x.Thrust.Kh, w.Wall.Weight, w.Wall.At.Y, w.Soil.Weight, w.Soil.At.Y, x.Lift)
	c.eq(t("Tutan: ağırlık, sürşarj ve düşey itki", "Restoring: weight, surcharge and vertical thrust"), "R_{dev}", "[γ_{G}]·([G_{1}]·[x_{1}] + [G_{2}]·[x_{2}]) + [M_{v}]", x.Restoring, unit.KNMPerM, x.Dead, w.Wall.Weight, w.Wall.At.X, w.Soil.Weight, w.Soil.At.X, x.Pressing)
	c.eq(none, "R", "[R_{dev}]/[γ_{Rdev}]", x.Resistance, unit.KNMPerM, x.Restoring, b.Settings.Walls.Overturning.V)
	c.verdict(x.Overturning <= x.Resistance, given{"E_{dev}", x.Overturning, unit.KNMPerM}, given{"R", x.Resistance, unit.KNMPerM}, tbdyEq("16.21"))
}

func thrustTable(walls []*analysis.Retaining) *document.Table {
	return document.NewTable("earth_thrust", t("İstinat duvarlarında itkiler", "Thrusts on retaining walls"), walls, func(r *document.Row, w *analysis.Retaining) {
		x, shaken := cmp.Or(w.Governing(), &w.Static), w.Governing() != nil
		wedge := x.Dry
		if w.Backfill.Wet > w.Backfill.Height/2 {
			wedge = x.Wet
		}
		front := earth.Wedge{Phi: wedge.Phi, Theta: wedge.Theta, Psi: 90}
		r.Text("wall", wallLabel, w.Name())
		r.Num("height", t("İtki yüksekliği", "Height of the thrust"), "H", unit.M, 2, w.Backfill.Height)
		r.Num("ka_static", t("Statik aktif katsayı", "Static active coefficient"), "K_{a}", unit.None, 3, w.Static.Dry.Active())
		r.Num("thrust_static", t("Statik itki, suyla", "Static thrust, with water"), "P_{s}", unit.KNPerM, 1, w.Static.Total())
		r.Num("kh", t("Yatay deprem katsayısı", "Horizontal seismic coefficient"), "k_{h}", unit.None, 3, x.Kh).If(shaken)
		r.Num("kv", t("Belirleyici düşey katsayı", "Governing vertical coefficient"), "k_{v}", unit.None, 3, x.Kv).If(shaken)
		r.Num("theta", t("Deprem açısı", "Seismic angle"), "θ", unit.Degree, 1, wedge.Theta).If(shaken)
		r.Num("ka_seismic", t("Toplam aktif katsayı", "Total active coefficient"), "K_{ae}", unit.None, 3, wedge.Active()).If(shaken)
		r.Num("kp_seismic", t("Toplam pasif katsayı", "Total passive coefficient"), "K_{pe}", unit.None, 3, front.Passive()).If(shaken && !front.Slides())
		r.Num("water", t("Statik su kuvveti", "Static water force"), "P_{su}", unit.KNPerM, 1, x.Water).If(x.Water > 0)
		r.Num("water_seismic", t("Dinamik su kuvveti", "Dynamic water force"), "ΔP_{su}", unit.KNPerM, 1, x.Sloshing).If(x.Sloshing > 0)
		r.Num("thrust_seismic", t("Depremli toplam itki", "Total seismic thrust"), "P_{t}", unit.KNPerM, 1, x.Total()).If(shaken)
	})
}

func retainingCasesTable(walls []*analysis.Retaining) *document.Table {
	rows := pairs(walls, func(w *analysis.Retaining) []*analysis.RetainingCase { return w.Cases })
	return document.NewTable("retaining_stability", t("İstinat duvarlarında tabana gelen etkiler", "Actions on the bases of retaining walls"), rows, func(r *document.Row, o owned[*analysis.Retaining, *analysis.RetainingCase]) {
		c := o.item
		r.Text("wall", wallLabel, o.owner.Name())
		r.Text("case", caseLabel, lang.Same(c.Name))
		r.Num("vertical", t("Net düşey kuvvet", "Net vertical force"), "N", unit.KNPerM, 1, c.V)
		r.Num("horizontal", t("Yatay kuvvet", "Horizontal force"), "V", unit.KNPerM, 1, c.H)
		r.Num("overturning", t("Deviren moment", "Overturning moment"), "E_{dev}", unit.KNMPerM, 1, c.Overturning)
		r.Num("restoring", t("Tutan moment", "Restoring moment"), "R_{dev}", unit.KNMPerM, 1, c.Restoring)
		r.Num("eccentricity", t("Dışmerkezlik", "Eccentricity"), "e", unit.M, 2, o.owner.Base.V/2-(c.Restoring-c.Overturning)/c.V).If(c.V > 0)
		r.Verdict("ok", analysis.Overturning.Name, c.Overturning <= c.Resistance)
	})
}

// retainingFigure is the wall, or a plain one when it has no sizes, with its backfill and thrusts.
func (b *builder) retainingFigure(w *analysis.Retaining) figure.Figure {
	p, h, fill := bare(), w.Height.V, w.Backfill
	body, heel := box(-0.08*h, 0, 0, h), 0.0
	back, foot := pt(0, h), []geom.Point{{}}
	if w.Cases != nil {
		body, heel = w.Body(), w.Base.V
		back, foot = body[4], body[1:4]
	}
	far := pt(heel+0.9*h, h+(heel+0.9*h-back.X)*math.Tan(unit.Radians(w.Slope.V)))
	p.Add(b.soil(w.Material.To, slices.Concat(foot, []geom.Point{back, far, pt(far.X, 0)})), region(wallLabel, geom.Outline{body}, concreteFill, figure.Solid))
	if fill.Wet > 0 {
		waterLine(p, pt(back.X, fill.Wet), pt(far.X, fill.Wet))
	}
	if fill.Surcharge > 0 {
		b.pressureArrows(p, []geom.Point{back, far}, 0.08*h, fill.Surcharge)
	}
	push := func(level float64, symbol string, force float64) {
		tip := pt(heel, level)
		tail := tip.Add(geom.Polar(0.25*h, unit.Radians(w.Delta.V)))
		p.Add(figure.Shape{Points: []geom.Point{tail, tip}, Pen: figure.Pen{Colour: figure.Red, Width: 0.5}, Arrow: true})
		p.Write(figure.Label{At: tail, Anchor: figure.Right, Plate: true, Text: lang.Join(" = ", lang.Math(symbol), b.q(force, unit.KNPerM, 1))})
	}
	if push(w.Static.Arm, "P_{a}", w.Static.Soil); w.Governing() != nil {
		push(fill.Height/2, "ΔP_{a}", w.Governing().Soil-w.Static.Soil)
	}
	p.Dimension(body[0], pt(body[0].X, h), pt(-0.3*h, 0), b.metres(h))
	if w.Cases != nil {
		p.Stroke(figure.Dashed, pt(heel, 0), pt(heel, fill.Height))
		p.Stroke(figure.Solid, pt(-0.25*h, w.Embedment.V), body[6].Lerp(body[5], max(0, w.Embedment.V-w.Slab.V)/(h-w.Slab.V)))
		p.Dimension(body[0], body[1], pt(0, -0.08*h), b.metres(heel))
		p.Dimension(body[5], body[4], pt(0, 0.14*h), b.metres(w.StemTop.V))
		p.Write(figure.Label{At: pt(heel/2, w.Slab.V/2), Text: when(w.Slab.V > 0, lang.Same("t = {}").With(b.metres(w.Slab.V)))})
	}
	p.Y.Include = append(p.Y.Include, far.Y+0.2*h)
	return figure.Figure{Height: 58, Panels: []*figure.Panel{p}}
}
