package report

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func ofModel(m *analysis.Model, caption lang.Text) lang.Text {
	return lang.Join(" ", caption, when(!m.Name.Empty(), lang.Same("({})").With(m.Name)))
}

// modelFigures draws a model's stresses and settlements. Alternatives after the first get only the stresses and the map.
func (b *builder) modelFigures(m *analysis.Model, full bool) {
	v := m.Main.Result.Worst
	if !m.Name.Empty() {
		b.topic(lang.Join(": ", modelLabel, m.Name))
	}
	sentences := []lang.Text{t("En çok {} noktası oturur: {}.", "The largest settlement is at {}: {}.").With(v.Name, b.q(v.Total(), unit.MM, 1)),
		t("Bu noktanın altındaki gerilme artışı ve oturmanın derinlikle birikimi çizilmiştir ({}).", "The added stress under it, and how its settlement builds up with depth, are drawn ({}).").With(
			b.figure(ofModel(m, t("{} altında gerilme artışı ve oturma", "Added stress and settlement under {}").With(v.Name)), b.increaseFigure(v)))}
	if full && m.Bulb != nil {
		sentences = append(sentences, t("Gerilme soğanı aynı noktadan geçer ({}).", "The pressure bulb passes through the same point ({}).").With(
			b.figure(ofModel(m, t("Gerilme soğanı: eş Δσ_{z} eğrileri {}", "Pressure bulb: contours of Δσ_{z} {}").With(b.doc.Units.Show(unit.KPa).Bracket())), b.bulbFigure(m))))
	}
	if full {
		sentences = append(sentences, t("Bu noktadan geçen iki eksen boyunca oturma verilmiştir ({}).", "The settlement is given along both axes through it ({}).").With(
			b.figure(ofModel(m, t("Temel eksenleri boyunca oturma", "Settlement along the foundation's axes")), profilesFigure(m))))
	}
	if m.Map != nil {
		sentences = append(sentences, t("Plandaki dağılım haritada verilmiştir ({}).", "The map shows its spread in plan ({}).").With(b.figure(ofModel(m, t("Eş oturma eğrileri [mm]", "Contours of settlement [mm]")), b.mapFigure(m))))
	}
	b.say(sentences...)
}

var settlementAxis = figure.Axis{Label: analysis.Settlement.Name, Unit: unit.MM, Down: true, Include: []float64{0}}

func (b *builder) increaseFigure(v *analysis.Vertical) figure.Figure {
	bottom := min(v.Ground.Bottom(), max(1.25*v.Influence, v.Sublayers[0].Top+3))
	shown := filter(v.Sublayers, func(s analysis.Sublayer) bool { return s.Top < bottom })
	line := func(value func(analysis.Sublayer) float64) []geom.Point {
		return mapped(shown, func(s analysis.Sublayer) geom.Point { return pt(value(s), s.Middle()) })
	}
	stresses := &figure.Panel{X: axis(t("Gerilme", "Stress"), unit.KPa), Share: 1.2}
	stresses.Marked(0, lang.Same("Δσ_{z}"), line(func(s analysis.Sublayer) float64 { return s.Added }))
	stresses.Line(1, lang.Same("σ′_{v0}"), line(func(s analysis.Sublayer) float64 { return s.Overburden }))
	if ratio := b.Settings.InfluenceRatio.V; ratio > 0 {
		stresses.Line(2, lang.Same("{}·σ′_{v0}").With(lang.Sig(ratio, 3)), line(func(s analysis.Sublayer) float64 { return ratio * s.Overburden }))
	}
	remaining := v.Total() - v.Shortening
	heaped := []geom.Point{pt(remaining, shown[0].Top)}
	for _, s := range shown {
		remaining -= s.Elastic + s.Consolidation
		heaped = append(heaped, pt(remaining, s.Bottom))
	}
	settles := &figure.Panel{X: axis(t("Bu derinliğin altındaki oturma", "Settlement below this depth"), unit.MM)}
	settles.Line(0, none, heaped)
	for _, p := range []*figure.Panel{stresses, settles} {
		p.Level(t("Etki derinliği", "Depth of influence"), figure.Dashed, v.Influence)
	}
	return b.profileFigure(v.Ground, 60, bottom, stresses, settles)
}

func (b *builder) bulbFigure(m *analysis.Model) figure.Figure {
	l, grid := m.Main, m.Bulb
	p := &figure.Panel{ToScale: true, X: figure.Axis{Label: t("Uzaklık", "Distance"), Unit: unit.M}, Y: depthAxis()}
	b.strata(p, l.Ground, grid.Min.X, grid.Max.X, grid.Max.Y)
	for i := range p.Shapes {
		p.Shapes[i].Hatch = figure.NoHatch // it would hide the contours
	}
	for cuts := l.Base.Crossings(l.Result.Worst.At.Sub(l.Centre).Scale(0.999), l.Across()); len(cuts) > 1; cuts = cuts[2:] {
		b.footing(p, l.Foundation, cuts[0], cuts[1])
	}
	p.Contours(grid.Box, grid.Values, b.doc.Units.Show(unit.KPa), figure.Red)
	return figure.Figure{Height: 66, Panels: []*figure.Panel{p}}
}

func profilesFigure(m *analysis.Model) figure.Figure {
	l := m.Main
	f := figure.Figure{Height: 40, SharedY: true}
	for i, name := range []string{"x", "y"} {
		direction := geom.Polar(1, l.Angle+float64(i)*math.Pi/2)
		p := &figure.Panel{X: figure.Axis{Label: t("Temelin "+name+" ekseni", "The foundation's "+name+" axis"), Unit: unit.M, Tight: true}, Y: settlementAxis}
		line := func(value func(*analysis.Vertical) float64) []geom.Point {
			return mapped(m.Profiles[i], func(v *analysis.Vertical) geom.Point { return pt(v.At.Sub(l.Centre).Dot(direction), value(v)) })
		}
		p.Line(0, t("Toplam", "Total"), line((*analysis.Vertical).Total))
		if l.Result.Worst.Consolidation != 0 && l.Piles == nil {
			p.Line(1, t("Ani", "Elastic"), line(func(v *analysis.Vertical) float64 { return v.Elastic }))
		}
		lo, hi := l.Extent(4 * l.B).Extent(direction)
		for _, edge := range []float64{lo, hi} {
			p.Upright(t("Temelin kenarı", "Edge of the base"), figure.Dashed, edge)
		}
		f.Panels = append(f.Panels, p)
	}
	return f
}

func (b *builder) mapFigure(m *analysis.Model) figure.Figure {
	p := planPanel()
	p.Add(figure.Shape{Points: m.Map.Ring()})
	for _, l := range m.Loaded {
		p.Add(region(foundationLabel, l.Extent(4*l.B).Shift(l.Centre), 0xeceef1, figure.Solid))
	}
	for _, v := range m.Points[:min(len(m.Points), 60)] {
		p.Add(figure.Shape{Name: pointLabel, Points: []geom.Point{v.At}, Marker: figure.Cross, Pen: figure.Pen{Colour: figure.Red}, Loose: true})
		p.Write(figure.Label{At: v.At, Text: v.Name, Anchor: figure.Right, Colour: figure.Red, Optional: true})
	}
	p.Contours(m.Map.Box, m.Map.Values, unit.MM, figure.Blue)
	return figure.Figure{Height: 78, Panels: []*figure.Panel{p}}
}

func (b *builder) timeTopic(models []*analysis.Model) {
	slow := filter(models, func(m *analysis.Model) bool { return m.Main.Result.Worst.T90 > 0 })
	construction := b.Settings.ConstructionTime.V
	curve := func(m *analysis.Model) []geom.Point {
		v := m.Main.Result.Worst
		var points []geom.Point
		for i := range 41 {
			time := math.Pow(float64(i)/40, 2) * (construction + 1.6*v.T90)
			points = append(points, pt(time, v.Course.At(time, construction)))
		}
		return points
	}
	b.result(t("Oturma-Zaman", "Settlement in Time"), document.NewTable("settlement_time", t("Oturmanın zamanla gelişimi", "Settlement in time"), pairs(slow, curve), func(r *document.Row, o owned[*analysis.Model, geom.Point]) {
		r.Text("point", pointLabel, o.owner.Main.Result.Worst.Name)
		r.Num("time", t("Süre", "Time"), "t", unit.Year, 3, o.item.X)
		r.Num("settlement", analysis.Settlement.Name, "s", unit.MM, 1, o.item.Y)
	}), document.Chart{Values: []string{"settlement"}, Along: "time", GroupBy: "point"})
	if len(slow) == 0 {
		return
	}
	p := &figure.Panel{X: axis(t("İnşaatın başından geçen süre", "Time from the start of construction"), unit.Year), Y: settlementAxis}
	for i, m := range slow {
		p.Line(i, m.Main.Result.Worst.Name, curve(m))
	}
	if construction > 0 {
		p.Upright(t("İnşaatın sonu", "End of construction"), figure.Dashed, construction)
	}
	v := slow[0].Main.Result.Worst
	b.topic(analysis.SettlementTime.Name)
	b.say(t("Her kil tabakası, {} kuramıyla kendi başına konsolide olur.", "Each clay layer consolidates on its own, by the theory of {}.").With(b.cite(refTerzaghi)),
		t("Ani yükte {} noktasında konsolidasyonun yarısı {}, %90'ı {} sürer.", "Under a sudden load, half of the consolidation at {} takes {} and 90 % takes {}.").With(v.Name, b.duration(v.T50), b.duration(v.T90)),
		when(construction > 0, t("Eğriler {} süren inşaat için düzeltilmiştir.", "The curves are corrected for a construction time of {}.").With(b.duration(construction))),
		t("{} sonundaki oturma {} olur ({}).", "The settlement after {} is {} ({}).").With(b.duration(b.Settings.Time.V), b.q(v.AtTime, unit.MM, 1),
			b.figure(t("Oturma-zaman eğrisi", "Settlement against time"), figure.Figure{Height: 42, Panels: []*figure.Panel{p}})))
}

func (b *builder) duration(years float64) lang.Text {
	return either(years == 1, t("{}\u00a0yıl", "{}\u00a0year"), t("{}\u00a0yıl", "{}\u00a0years")).With(lang.Sig(years, 2))
}
