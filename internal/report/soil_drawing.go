package report

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	pt         = geom.Pt
	waterPen   = figure.Pen{Colour: figure.Water, Width: 0.3, Dash: []float64{1.6, 0.8}}
	waterLabel = t("Yeraltı suyu", "Water table")
	depthLabel = t("Derinlik", "Depth")
)

const concreteFill document.Colour = 0xb4b8bd

func box(x0, y0, x1, y1 float64) geom.Ring { return geom.Box{Min: pt(x0, y0), Max: pt(x1, y1)}.Ring() }

// soil is an area of a material: hatched by its kind, and in its own shade among those of that kind.
func (b *builder) soil(m *site.Material, area geom.Ring) figure.Shape {
	styles := [...]struct {
		hatch  figure.Hatch
		shades [3]document.Colour
	}{
		site.UnknownKind: {figure.NoHatch, [3]document.Colour{0xefe9dc, 0xdcd3c0, 0xc9c6bd}},
		site.Gravel:      {figure.Pebbles, [3]document.Colour{0xf3dcbd, 0xe5c59c, 0xf7ead8}},
		site.Sand:        {figure.Dots, [3]document.Colour{0xfcf3c8, 0xefdf9f, 0xfffbe8}},
		site.Silt:        {figure.Lines, [3]document.Colour{0xe3ecd2, 0xcddcb2, 0xf0f5e7}},
		site.Clay:        {figure.Dashes, [3]document.Colour{0xe6dad3, 0xcdbdb4, 0xf3ece8}},
		site.Peat:        {figure.Diagonal, [3]document.Colour{0xb9a993, 0xa8977f, 0xcabda9}},
		site.Fill:        {figure.Crossed, [3]document.Colour{0xececec, 0xd9d9d9, 0xf7f7f7}},
		site.Rock:        {figure.Bricks, [3]document.Colour{0xd9e0e8, 0xbfcad6, 0xebeff4}},
	}
	alike := filter(b.Materials, func(o *site.Material) bool { return o.Kind() == m.Kind() })
	style := styles[m.Kind()]
	return figure.Shape{Name: m.Name(), Points: area, Closed: true, Pen: figure.Thin, Hatch: style.hatch, Fill: style.shades[max(0, slices.Index(alike, m))%3]}
}

// strata draws a ground's layers between x0 and x1, down to a depth, on a panel whose y is depth.
func (b *builder) strata(p *figure.Panel, g *analysis.Ground, x0, x1, bottom float64) {
	for _, part := range g.Parts(0, bottom) {
		p.Add(b.soil(part.Material.To, box(x0, part.From, x1, part.From+part.H)))
	}
	if g.WaterDepth <= bottom {
		waterLine(p, pt(x0, g.WaterDepth), pt(x1, g.WaterDepth))
	}
}

// waterLine draws a water level with its triangle near the last point.
func waterLine(p *figure.Panel, points ...geom.Point) {
	n := len(points)
	p.Add(figure.Shape{Name: waterLabel, Points: points, Pen: waterPen},
		figure.Shape{Points: []geom.Point{points[n-2].Lerp(points[n-1], 0.82)}, Pen: figure.Pen{Colour: figure.Water}, Marker: figure.WaterMark})
}

func depthAxis() figure.Axis {
	return figure.Axis{Label: depthLabel, Unit: unit.M, Down: true, Tight: true, Include: []float64{0}}
}

// axis is a value axis that starts at zero.
func axis(label lang.Text, u unit.Unit) figure.Axis {
	return figure.Axis{Label: label, Unit: u, Include: []float64{0}}
}

// profileFigure sets panels beside a ground's soil column, on one depth axis with the water level across them.
func (b *builder) profileFigure(g *analysis.Ground, height, bottom float64, panels ...*figure.Panel) figure.Figure {
	column := &figure.Panel{Y: depthAxis(), X: figure.Axis{Hidden: true}, Share: 0.07 * float64(len(panels))}
	column.Y.Limit = bottom
	b.strata(column, g, 0, 1, bottom)
	for _, p := range panels {
		if !math.IsInf(g.WaterDepth, 0) && !p.X.Hidden {
			p.Level(lang.Text{}, waterPen, g.WaterDepth)
		}
	}
	return figure.Figure{Height: height, SharedY: true, Panels: append([]*figure.Panel{column}, panels...)}
}

func (b *builder) logFigure(g *analysis.Ground) figure.Figure {
	names := &figure.Panel{X: figure.Axis{Hidden: true, Include: []float64{0, 1}}, Share: 1.5}
	for _, l := range g.Layers {
		m := l.Material.To
		span := lang.Same("{} – {}").With(lang.Num(l.Top.V, 2), b.q(l.Bottom.V, unit.M, 2))
		names.Stroke(figure.Pen{Colour: document.Rule, Width: 0.15}, pt(0, l.Bottom.V), pt(1, l.Bottom.V))
		names.Write(figure.Label{At: pt(0, l.Top.V+l.Thickness()/2), Anchor: figure.Right, Optional: true,
			Text: lang.Join("  ", span, lang.Bold(lang.Join(" · ", m.Name(), m.USCS.User())), m.Description.User())})
	}
	panels := []*figure.Panel{names}
	if len(g.Blows) > 0 {
		blows := &figure.Panel{X: axis(t("SPT darbe sayısı N", "SPT blow count N"), unit.None), Share: 0.6}
		blows.Marked(0, lang.Text{}, mapped(g.Blows, func(n analysis.Blows) geom.Point { return pt(n.N, n.Depth) }))
		for _, n := range g.Blows {
			blows.X.Include = append(blows.X.Include, 1.15*n.N+3)
			blows.Write(figure.Label{At: pt(n.N, n.Depth), Anchor: figure.Right, Optional: true, Text: either(n.Test.N.Flag, lang.Same(" R"), lang.Same(" {}").With(lang.Num(n.N, 0)))})
		}
		panels = append(panels, blows)
	}
	return b.profileFigure(g, 84, g.Bottom(), panels...)
}
