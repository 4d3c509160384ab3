package report

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

const pileFill document.Colour = 0x7f868e

// outlineOf returns a foundation's base on the site; a strip shows a length of four widths.
func outlineOf(f *site.Foundation) geom.Outline { return f.Extent(4 * f.Size.X).Shift(f.Centre) }

// pilePlan draws a foundation's piles on a plan.
func pilePlan(p *figure.Panel, f *site.Foundation) {
	piling, sides := f.Piling, 20
	if len(piling.Piles) > 300 {
		sides = 8
	}
	for _, at := range piling.Piles {
		p.Add(region(piling.Type.Shown, geom.Outline{geom.Circle(piling.Diameter.V, sides)}.Shift(at.Add(f.Centre)), pileFill, figure.Thin))
	}
}

// layoutPlan is a base with its piles, which are numbered if they are no more than so many.
func layoutPlan(f *site.Foundation, numbered int) *figure.Panel {
	piling, plan := f.Piling, planPanel()
	plan.Add(region(foundationLabel, outlineOf(f), 0xeceef1, figure.Solid))
	pilePlan(plan, f)
	for i, at := range piling.Piles {
		if len(piling.Piles) <= numbered && !piling.Improves() {
			plan.Write(figure.Label{At: at.Add(f.Centre).Add(pt(0, piling.Diameter.V/3)), Text: lang.Int(i + 1), Anchor: figure.Above, Optional: true})
		}
	}
	return plan
}

// layoutFigure is a plan of the piles or columns beside a section through them.
func (b *builder) layoutFigure(f *site.Foundation) figure.Figure {
	piling, plan := f.Piling, layoutPlan(f, 80)
	along := geom.Polar(1, f.Angle)
	lo, hi := f.Base.Extent(along)
	bottom, margin := 1.08*piling.Tip(), max(0.15*(hi-lo), 0.12*piling.Tip())
	section := &figure.Panel{ToScale: true, X: figure.Axis{Hidden: true}, Y: depthAxis()}
	b.strata(section, b.GroundAt(f.Borehole.To), lo-margin, hi+margin, bottom)
	b.footing(section, f, lo, hi)
	columns := mapped(piling.Piles, func(at geom.Point) float64 { return math.Round(100*at.Dot(along)) / 100 })
	for _, x := range slices.Compact(slices.Sorted(slices.Values(columns))) {
		section.Add(figure.Shape{Points: box(x-piling.Diameter.V/2, f.Depth.V, x+piling.Diameter.V/2, piling.Tip()), Closed: true, Fill: pileFill, Pen: figure.Thin})
	}
	section.Dimension(pt(hi+margin, f.Depth.V), pt(hi+margin, piling.Tip()), pt(0.04*bottom, 0), lang.Same("Ø{}, L = {}").With(b.metres(piling.Diameter.V), b.metres(piling.Length.V)))
	return figure.Figure{Height: 66, Panels: []*figure.Panel{plan, section}}
}

func (b *builder) lengthFigure(d *analysis.Deep) figure.Figure {
	p := &figure.Panel{X: axis(t("Tasarım dayanımı Q_{tv}", "Design resistance Q_{tv}"), unit.KN), Share: 2}
	for i, kind := range []site.LoadKind{site.Static, site.Seismic} {
		cases := filter(d.Factored(), func(c *analysis.PileCase) bool { return c.Kind.V == kind })
		if len(cases) == 0 && kind == site.Seismic {
			continue
		}
		p.Line(i, site.LoadKinds.Name(kind), mapped(d.Lengths, func(l analysis.Trialled) geom.Point { return pt([]float64{l.Static, l.Seismic}[i], d.Depth.V+l.Length) }))
		if len(cases) > 0 {
			p.Dots(i, t("{} yük P_{tv}", "{} load P_{tv}").With(site.LoadKinds.Name(kind)), []geom.Point{pt(slices.Max(mapped(cases, func(c *analysis.PileCase) float64 { return c.Single.Demand })), d.Piling.Tip())})
		}
	}
	p.Level(t("Kazık ucu", "Pile tip"), figure.Dashed, d.Piling.Tip())
	return b.profileFigure(d.Ground, 58, max(d.Piling.Tip(), d.Depth.V+d.Lengths[len(d.Lengths)-1].Length), p)
}

func (b *builder) dragFigure(d *analysis.Deep) figure.Figure {
	p := &figure.Panel{X: axis(t("Eksenel kuvvet", "Axial force"), unit.KN), Share: 2}
	p.Line(0, t("Yük ve tam sürükleme", "Load and full drag"), d.Drag.Coming)
	p.Line(1, t("Kalan direnç", "Resistance below"), d.Drag.Resisting)
	p.Level(t("Yansız düzlem", "Neutral plane"), figure.Dashed, d.Drag.Plane)
	return b.profileFigure(d.Ground, 52, 1.04*d.Piling.Tip(), p)
}

// along pairs values with their depths.
func along(values, depths []float64, below float64) []geom.Point {
	points := make([]geom.Point, len(values))
	for i, v := range values {
		points[i] = pt(v, below+depths[i])
	}
	return points
}

// shears pairs a beam's shear forces with their depths, with the jump at each point force.
func shears(s *beam.State, depths []float64, below float64) []geom.Point {
	var points []geom.Point
	for i, z := range depths {
		if points = append(points, pt(s.ShearAbove[i], below+z)); s.ShearBelow[i] != s.ShearAbove[i] {
			points = append(points, pt(s.ShearBelow[i], below+z))
		}
	}
	return points
}

var (
	deflectionLabel = t("Yer değiştirme", "Deflection")
	momentLabel     = t("Moment", "Moment")
	shearLabel      = t("Kesme", "Shear")
)

func (b *builder) lateralFigure(d *analysis.Deep, c *analysis.PileCase) figure.Figure {
	moves, bends, cuts := &figure.Panel{X: axis(deflectionLabel, unit.MM)}, &figure.Panel{X: axis(momentLabel, unit.KNM)}, &figure.Panel{X: axis(shearLabel, unit.KN)}
	for i, x := range filter(d.Lateral.Responses, func(x *analysis.Response) bool { return x.Case == c && x.State != nil }) {
		name := t("{} baş", "{} head").With(site.Heads.Name(x.Head))
		moves.Line(i, name, along(x.Y, x.Z, d.Depth.V))
		bends.Line(i, name, along(x.Moment, x.Z, d.Depth.V))
		cuts.Line(i, name, shears(x.State, x.Z, d.Depth.V))
	}
	return b.profileFigure(d.Ground, 56, 1.04*d.Piling.Tip(), moves, bends, cuts)
}
