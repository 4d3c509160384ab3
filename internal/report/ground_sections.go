package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// groundSection is a line through boreholes. It is measured when each has its own place, and levelled when each has an elevation.
type groundSection struct {
	name               lang.Text
	grounds            []*analysis.Ground
	measured, levelled bool
}

// groundSections returns the engineer's, or else some that take all the boreholes along the site's longer side.
func (b *builder) groundSections() (sections []groundSection) {
	const mostInOne = 8
	add := func(name lang.Text, grounds []*analysis.Ground) {
		s := groundSection{name, grounds, true, true}
		for i, g := range grounds {
			s.measured = s.measured && placed(g) && (i == 0 || position(g.Borehole) != position(grounds[i-1].Borehole))
			s.levelled = s.levelled && g.Elevation.Known()
		}
		if len(grounds) > 0 {
			sections = append(sections, s)
		}
	}
	for _, s := range b.Sections {
		add(s.Name.User(), filter(mapped(s.Boreholes, b.GroundAt), func(g *analysis.Ground) bool { return g != nil }))
	}
	if len(sections) > 0 || len(b.Grounds) == 0 {
		return sections
	}
	size, along := geom.Bounds(mapped(b.Grounds, func(g *analysis.Ground) geom.Point { return position(g.Borehole) })).Size(), pt(1, 0)
	if size.Y > size.X {
		along = pt(0, 1)
	}
	sorted := slices.SortedStableFunc(slices.Values(b.Grounds), func(x, y *analysis.Ground) int {
		return cmp.Compare(position(x.Borehole).Dot(along), position(y.Borehole).Dot(along))
	})
	for from := 0; from == 0 || from < len(sorted)-1; from += mostInOne - 1 {
		part := sorted[from:min(len(sorted), from+mostInOne)]
		add(labelRange(mapped(part, func(g *analysis.Ground) lang.Text { return g.Name() })), part)
	}
	return sections
}

// lens is a unit between two boreholes, with its thickness at each; one of them may be zero.
type lens struct {
	material    *site.Material
	left, right float64
}

// correlate joins the layers of two logs without crossings, preferring like materials at like levels. The rest pinch out.
func correlate(left, right []site.Part, rise float64) []lens {
	score := func(i, j int) float64 {
		if left[i].Material.To != right[j].Material.To {
			return -1
		}
		return min(left[i].H, right[j].H) / (3 + math.Abs(left[i].From+left[i].H/2+rise-right[j].From-right[j].H/2))
	}
	best := make([][]float64, len(left)+1) // of the layers from i and from j down
	for i := len(left); i >= 0; i-- {
		best[i] = make([]float64, len(right)+1)
		for j := len(right) - 1; j >= 0 && i < len(left); j-- {
			best[i][j] = max(best[i+1][j], best[i][j+1], best[i+1][j+1]+score(i, j))
		}
	}
	var lenses []lens
	for i, j := 0, 0; i < len(left) || j < len(right); {
		switch both := i < len(left) && j < len(right); {
		case both && score(i, j) > 0 && best[i][j] == best[i+1][j+1]+score(i, j):
			lenses, i, j = append(lenses, lens{left[i].Material.To, left[i].H, right[j].H}), i+1, j+1
		case j == len(right) || both && best[i][j] == best[i+1][j]:
			lenses, i = append(lenses, lens{left[i].Material.To, left[i].H, 0}), i+1
		default:
			lenses, j = append(lenses, lens{right[j].Material.To, 0, right[j].H}), j+1
		}
	}
	return lenses
}

func (b *builder) groundSectionFigure(s groundSection) figure.Figure {
	p := &figure.Panel{X: figure.Axis{Label: t("Hat boyunca uzaklık", "Distance along the line"), Unit: unit.M, Tight: true, Hidden: !s.measured || len(s.grounds) == 1},
		Y: figure.Axis{Label: either(s.levelled, t("Kot", "Elevation"), t("Yüzeye göre kot", "Level from the surface")), Unit: unit.M, Tight: true}}
	tops := make([]geom.Point, len(s.grounds))
	for i, g := range s.grounds {
		if tops[i].X = float64(i); s.measured && i > 0 {
			tops[i].X = tops[i-1].X + position(g.Borehole).Sub(position(s.grounds[i-1].Borehole)).Norm()
		}
		if s.levelled {
			tops[i].Y = g.Elevation.V
		}
	}
	for i, right := range s.grounds[1:] {
		left, from, to := s.grounds[i], tops[i], tops[i+1]
		floor := max(from.Y-left.Bottom(), to.Y-right.Bottom()) // below it only one of the two is known
		for _, l := range correlate(left.Parts(0, from.Y-floor), right.Parts(0, to.Y-floor), to.Y-from.Y) {
			top := geom.Ring{from, to}
			from.Y, to.Y = from.Y-l.left, to.Y-l.right
			p.Add(b.soil(l.material, append(top, to, from)))
		}
	}
	half := max(0.012*tops[len(tops)-1].X, 0.01)
	for i, g := range s.grounds {
		at := tops[i]
		for _, part := range g.Parts(0, g.Bottom()) {
			column := b.soil(part.Material.To, box(at.X-half, at.Y-part.From-part.H, at.X+half, at.Y-part.From))
			column.Pen = figure.Solid
			p.Add(column)
		}
		p.Write(figure.Label{At: at, Text: g.Name(), Anchor: figure.Above, Bold: true, Optional: true})
		p.X.Include, p.Y.Include = append(p.X.Include, at.X-5*half, at.X+5*half), append(p.Y.Include, at.Y+0.1*g.Bottom())
		if level := at.Sub(pt(0, g.WaterDepth)); g.WaterDepth < g.Bottom() && i > 0 && s.grounds[i-1].WaterDepth < s.grounds[i-1].Bottom() {
			waterLine(p, tops[i-1].Sub(pt(0, s.grounds[i-1].WaterDepth)), level)
		} else if g.WaterDepth < g.Bottom() {
			waterLine(p, level.Sub(pt(3*half, 0)), level.Add(pt(3*half, 0)))
		}
	}
	return figure.Figure{Height: 70, Panels: []*figure.Panel{p}}
}
