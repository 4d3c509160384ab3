package figure

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/wcharczuk/go-chart/v2"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// plot is a panel with its place on the page.
type plot struct {
	*Panel
	x, y  *scale
	box   geom.Box
	showY bool
}

// canvas is one figure being drawn.
type canvas struct {
	recorder
	lang   lang.Lang
	height float64
	taken  []geom.Box // by labels
}

// Draw lays the figure out in a language and a system of units.
func (f Figure) Draw(l lang.Lang, units unit.System) document.Drawing {
	c := &canvas{lang: l}
	plots := c.layout(f, units)
	for _, p := range plots {
		c.grid(p)
		c.data(p)
		c.axes(p)
	}
	for _, p := range plots {
		c.labels(p)
	}
	c.legend(f)
	return document.Drawing{Width: Width, Height: c.height, Marks: c.marks}
}

// extents returns the coordinates that the axes must cover.
func (p *Panel) extents() (xs, ys []float64) {
	for _, s := range p.Shapes {
		for _, point := range s.Points {
			if !s.Loose {
				xs, ys = append(xs, point.X), append(ys, point.Y)
			}
		}
	}
	return xs, ys
}

// Margins around a plot, mm.
const (
	panelGap   = 6
	axisMargin = 9.5
	titleRoom  = 5
)

func (c *canvas) layout(f Figure, units unit.System) []*plot {
	var plots []*plot
	var sharedYs []float64
	for _, panel := range f.Panels {
		_, ys := panel.extents()
		sharedYs = append(sharedYs, ys...)
	}
	top, bottom, free, shares := 2.0, 2.0, Width-4.0+panelGap, 0.0
	lefts := make([]float64, len(f.Panels))
	for i, panel := range f.Panels {
		p := &plot{Panel: panel}
		axis := panel.Y
		_, ys := panel.extents()
		if f.SharedY {
			axis, ys = f.Panels[0].Y, sharedYs
		}
		p.y = newScale(axis, units, ys, f.Height/11)
		if p.showY = !axis.Hidden && (i == 0 || !f.SharedY); p.showY {
			lefts[i] = c.tickRoom(p.y) + 6
		}
		above, below := 2.0, 2.0
		switch {
		case panel.X.Hidden:
		case axis.Down:
			above = axisMargin
		default:
			below = axisMargin
		}
		if !panel.Title.Empty() {
			above += titleRoom
		}
		top, bottom = max(top, above), max(bottom, below)
		free, shares = free-lefts[i]-panelGap, shares+cmp.Or(panel.Share, 1)
		plots = append(plots, p)
	}
	x, height := 0.0, 0.0
	for i, p := range plots {
		width := free * cmp.Or(p.Share, 1) / shares
		xs, _ := p.extents()
		axis := p.X
		axis.Tight = axis.Tight || p.ToScale
		p.x = newScale(axis, units, xs, width/12)
		p.box = geom.Box{Min: geom.Pt(x+lefts[i], top), Max: geom.Pt(x+lefts[i]+width, top+f.Height)}
		x = p.box.Max.X + panelGap
		if p.ToScale {
			p.equalise()
		}
		height = max(height, p.box.Size().Y)
	}
	c.height = top + height + bottom
	return plots
}

// equalise gives both axes one scale: a low drawing gets a lower box, a narrow one more room at its sides.
func (p *plot) equalise() {
	size := p.box.Size()
	pad := func(s *scale, by float64) { s.Min, s.Max = s.Min-by, s.Max+by }
	perUnit := min(size.X/p.x.GetDelta(), size.Y/p.y.GetDelta())
	if !p.X.Tight {
		pad(p.x, 4/perUnit)
	}
	if !p.Y.Tight {
		pad(p.y, 4/perUnit)
	}
	perUnit = min(size.X/p.x.GetDelta(), size.Y/p.y.GetDelta())
	height := max(min(30, size.Y), perUnit*p.y.GetDelta())
	pad(p.x, (size.X/perUnit-p.x.GetDelta())/2)
	pad(p.y, (height/perUnit-p.y.GetDelta())/2)
	p.box.Max.Y = p.box.Min.Y + height
	p.x.setStep(size.X / 16)
	p.y.setStep(height / 10)
}

func (p *plot) onPage(point geom.Point) geom.Point {
	return geom.Pt(p.box.Min.X+float64(p.x.Translate(point.X))/perMM, p.box.Max.Y-float64(p.y.Translate(point.Y))/perMM)
}

// thin drops the points of a line that lie, to the eye, on the way between their neighbours.
func (p *plot) thin(points []geom.Point) []geom.Point {
	const unseen = 0.04 // mm
	page, kept, from := geom.Outline{points}.Map(p.onPage)[0], points[:1:1], 0
	for to := 2; to < len(page); to++ {
		chord := page[to].Sub(page[from])
		if slices.ContainsFunc(page[from+1:to], func(q geom.Point) bool {
			q = q.Sub(page[from])
			return math.Abs(q.Cross(chord)) > unseen*chord.Norm() || q.Dot(q) > chord.Dot(chord)+unseen
		}) || to-from > 16 {
			from, kept = to-1, append(kept, points[to-1])
		}
	}
	return append(kept, points[len(points)-1])
}

// series adapts a Shape to go-chart.
type series struct {
	chart.ContinuousSeries
	shape  Shape
	plot   *plot
	canvas *canvas
}

func (s series) Render(r chart.Renderer, box chart.Box, x, y chart.Range, _ chart.Style) {
	s.canvas.clip = &s.plot.box
	if !s.shape.Closed && s.shape.Pen.Width > 0 {
		chart.Draw.LineSeries(r, box, x, y, s.Style, s.ContinuousSeries)
	}
	s.canvas.decorate(s.shape, append(geom.Outline{s.shape.Points}, s.shape.Holes...).Map(s.plot.onPage))
	s.canvas.clip = nil
}

// data draws the shapes through go-chart. Points that are not finite would hang it, and are dropped.
func (c *canvas) data(p *plot) {
	units := func(mm float64) int { return int(mm*perMM + 0.5) }
	unseen := chart.Style{FillColor: toChart(0), StrokeColor: toChart(0)}
	graph := chart.Chart{
		Width: units(p.box.Max.X), Height: units(p.box.Max.Y), Font: typeface.Regular(), Canvas: unseen, Background: unseen,
		XAxis: chart.XAxis{Style: chart.Hidden(), Range: p.x}, YAxis: chart.YAxis{Style: chart.Hidden(), Range: p.y},
		YAxisSecondary: chart.YAxis{Style: chart.Hidden()},
	}
	graph.Background.Padding = chart.Box{Top: units(p.box.Min.Y), Left: units(p.box.Min.X), IsSet: true}
	for _, shape := range p.Shapes {
		shape.Points = slices.DeleteFunc(slices.Clone(shape.Points), func(q geom.Point) bool { return !finite(q.X) || !finite(q.Y) })
		if shape.Marker == NoMarker && len(shape.Points) > 100 {
			shape.Points = p.thin(shape.Points)
		}
		s := series{shape: shape, plot: p, canvas: c}
		s.Style = chart.Style{StrokeColor: toChart(shape.Pen.Colour), StrokeWidth: shape.Pen.Width, StrokeDashArray: shape.Pen.Dash}
		for _, point := range shape.Points {
			s.XValues, s.YValues = append(s.XValues, point.X), append(s.YValues, point.Y)
		}
		graph.Series = append(graph.Series, s)
	}
	// It fails only without series or with an empty range, which newScale rules out; the axes are drawn either way.
	_ = graph.Render(func(int, int) (chart.Renderer, error) { return &c.recorder, nil }, io.Discard)
}
