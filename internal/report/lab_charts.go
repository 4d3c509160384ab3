package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/uscs"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// labCharts draws the specimens' properties against depth, and the plasticity chart.
func (b *builder) labCharts() {
	specimens := filter(b.Specimens, func(s *site.Specimen) bool { return s.Depth.Known() })
	series := 0
	panel := func(u unit.Unit, properties ...site.Property) *figure.Panel {
		p := &figure.Panel{Y: depthAxis()}
		p.Y.Tight = false
		var symbols []lang.Text
		for _, property := range properties {
			if tested := filter(specimens, func(s *site.Specimen) bool { return s.P[property].V > 0 && s.P[property].Known() }); len(tested) > 0 {
				symbols, series = append(symbols, tested[0].P[property].Symbol), series+1
				p.Dots(series-1, tested[0].P[property].Symbol, mapped(tested, func(s *site.Specimen) geom.Point { return pt(s.P[property].V, s.Depth.V) }))
			}
		}
		p.X = axis(lang.Join(", ", symbols...), u)
		return p
	}
	var labels []lang.Text
	draw := func(caption lang.Text, panels ...*figure.Panel) {
		if panels, series = filter(panels, func(p *figure.Panel) bool { return len(p.Shapes) > 0 }), 0; len(panels) > 0 && len(specimens) > 1 {
			labels = append(labels, b.figure(caption, figure.Figure{Height: 52, SharedY: true, Panels: panels}))
		}
	}
	draw(t("Fiziksel özelliklerin derinlikle değişimi", "Physical properties with depth"),
		panel(unit.Percent, site.W, site.LL, site.PL), panel(unit.Percent, site.PI), panel(unit.None, site.E0), panel(unit.Percent, site.Porosity, site.Saturation))
	draw(t("Mekanik özelliklerin derinlikle değişimi", "Mechanical properties with depth"),
		panel(unit.KPa, site.Cu), panel(unit.MPa, site.EDrained, site.EUndrained), panel(unit.KPa, site.SigmaP), panel(unit.None, site.Cc, site.Cr))
	depths := when(len(labels) > 0, t("Numunelerin özellikleri derinliğe göre çizilmiştir ({}).", "The specimens' properties are drawn against depth ({}).").With(labelRange(labels)))
	b.say(depths, b.plasticityChart())
}

func (b *builder) plasticityChart() lang.Text {
	p := &figure.Panel{X: figure.Axis{Label: t("Likit limit w_{L}", "Liquid limit w_{L}"), Unit: unit.Percent, Include: []float64{0, 100}},
		Y: figure.Axis{Label: t("Plastisite indisi PI", "Plasticity index PI"), Unit: unit.Percent, Include: []float64{0, 60}}}
	guide := func(pen figure.Pen, points ...geom.Point) { p.Add(figure.Shape{Points: points, Pen: pen, Loose: true}) }
	guide(figure.Solid, pt(4, 4), pt(25.5, 4), pt(500, uscs.ALine(500)))
	guide(figure.Thin, pt(7, 7), pt(29.6, 7))
	guide(figure.Dashed, pt(16, 7), pt(500, 0.9*(500-8)))
	guide(figure.Thin, pt(50, 0), pt(50, 0.9*(50-8)))
	for _, zone := range []struct {
		name string
		at   geom.Point
	}{{"CL", pt(33, 15)}, {"CH", pt(66, 43)}, {"ML", pt(42, 5)}, {"MH", pt(72, 20)}, {"CL-ML", pt(16, 5.5)}} {
		p.Write(figure.Label{At: zone.at, Text: lang.Same(zone.name), Colour: document.Grey})
	}
	drawn := 0
	for _, m := range b.Materials {
		sets := append(mapped(m.Specimens, func(s *site.Specimen) *site.Properties { return &s.P }), &m.P)
		if len(m.Specimens) > 0 && m.P[site.LL].Origin != site.Entered {
			sets = sets[:len(sets)-1]
		}
		if sets = filter(sets, func(p *site.Properties) bool { return p[site.LL].V > 0 && p[site.PI].V > 0 }); len(sets) > 0 {
			p.Dots(drawn, m.Name(), mapped(sets, func(p *site.Properties) geom.Point { return pt(p[site.LL].V, p[site.PI].V) }))
			drawn++
		}
	}
	if drawn == 0 {
		return none
	}
	return t("İnce daneli zeminlerin plastisite kartındaki yerleri gösterilmiştir ({}).", "The fine soils are placed on the plasticity chart ({}).").With(
		b.figure(t("Plastisite kartı (A hattı sürekli, U hattı kesikli)", "Plasticity chart (A line solid, U line dashed)"), figure.Figure{Height: 55, Panels: []*figure.Panel{p}}))
}

func (b *builder) coneSection() {
	readings := func(g *analysis.Ground) []*site.CPT {
		return filter(g.CPTs, func(c *site.CPT) bool { return !c.Broken })
	}
	if !slices.ContainsFunc(b.Grounds, func(g *analysis.Ground) bool { return len(readings(g)) > 0 }) {
		return
	}
	p := &figure.Panel{X: axis(t("Koni uç direnci q_{c}", "Cone resistance q_{c}"), unit.MPa), Y: depthAxis()}
	for i, g := range b.Grounds {
		p.Line(i, g.Name(), mapped(readings(g), func(c *site.CPT) geom.Point { return pt(c.Qc.V, c.Depth.V) }))
	}
	b.section(2, "Koni Penetrasyon Deneyleri", "Cone Penetration Tests")
	b.say(t("Ölçülen uç dirençleri derinliğe göre çizilmiştir ({}).", "The measured cone resistance is drawn against depth ({}).").With(
		b.figure(t("Koni uç direncinin derinlikle değişimi", "Cone resistance with depth"), figure.Figure{Height: 45, Panels: []*figure.Panel{p}})))
}
