// Package figure makes charts and scale drawings as vectors. go-chart places and strokes the
// data; axes, legend, hatching and labels are ours, because its own do not suit a depth profile.
package figure

import (
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Width is that of every figure, mm.
const Width = 170

// Figure is a row of panels with one legend beneath.
type Figure struct {
	Height  float64 // of the plots, mm; a drawing to scale may take less
	Panels  []*Panel
	SharedY bool // all panels take the first one's vertical axis
}

// Panel is one plot, in the base units of its axes.
type Panel struct {
	X, Y    Axis
	Title   lang.Text
	Share   float64 // of the figure's width, against 1 for an ordinary panel
	ToScale bool
	Shapes  []Shape
	Labels  []Label
}

// Axis is a scale. Its range covers the data and Include, rounded out to a tick unless Tight.
type Axis struct {
	Label   lang.Text
	Unit    unit.Unit
	Include []float64
	Limit   float64 // when not zero, the range ends here and data beyond is cut off
	Down    bool    // a vertical axis that runs down; the other axis is then on top
	Log     bool
	Hidden  bool
	Tight   bool
	Names   []lang.Text // in place of numbers at 1, 2, …
}

// Pen is a line style; widths and dashes are in millimetres.
type Pen struct {
	Colour document.Colour
	Width  float64
	Dash   []float64
}

// Marker is a symbol at each point.
type Marker uint8

// The markers.
const (
	NoMarker Marker = iota
	Dot
	Square
	Triangle
	Diamond
	Cross
	WaterMark // the triangle that stands on a water level
)

// Shape is a line, a set of markers or, when Closed, an area. One with a Name is in the legend.
type Shape struct {
	Name   lang.Text
	Points []geom.Point
	Holes  []geom.Ring
	Closed bool
	Pen    Pen
	Fill   document.Colour
	Hatch  Hatch
	Marker Marker
	Arrow  bool // a head at the last point
	Loose  bool // does not widen the axes
}

// Anchor is the point of a label that sits at its position.
type Anchor uint8

// The anchors: the label lies at this side of its point.
const (
	Centre Anchor = iota
	Right
	Left
	Above
	Below
)

// Label is text at a point of a panel.
type Label struct {
	At       geom.Point
	Text     lang.Text
	Anchor   Anchor
	Upright  bool // turned to read upward
	Colour   document.Colour
	Bold     bool
	Plate    bool // on a white ground
	Optional bool // left out where it would cover another
}

// The colours of lines. They differ in lightness too, and Series adds dashes, for grey print.
const (
	Blue   document.Colour = 0x1f4e9c
	Red    document.Colour = 0xc0392b
	Green  document.Colour = 0x2e8b57
	Orange document.Colour = 0xe08e0b
	Purple document.Colour = 0x7d3c98
	Water  document.Colour = 0x2a86c8
)

// Common pens.
var (
	Thin   = Pen{Colour: document.Ink, Width: 0.15}
	Solid  = Pen{Colour: document.Ink, Width: 0.3}
	Dashed = Pen{Colour: document.Grey, Width: 0.2, Dash: []float64{1.5, 1}}
	Limit  = Pen{Colour: Red, Width: 0.3, Dash: []float64{2, 1}}
)

// Series returns the pen and marker of the i-th series of a chart.
func Series(i int) (Pen, Marker) {
	colours := []document.Colour{Blue, Red, Green, Orange, Purple, document.Grey, Water}
	dashes := [][]float64{nil, {2, 0.9}, {0.5, 0.7}, {2.6, 0.7, 0.5, 0.7}, {1.2, 1.2}}
	return Pen{colours[i%len(colours)], 0.38, dashes[i%len(dashes)]}, Dot + Marker(i%5)
}

// Add appends shapes.
func (p *Panel) Add(shapes ...Shape) { p.Shapes = append(p.Shapes, shapes...) }

// Write appends a label.
func (p *Panel) Write(l Label) { p.Labels = append(p.Labels, l) }

// Line adds the i-th series as a line.
func (p *Panel) Line(i int, name lang.Text, points []geom.Point) {
	pen, _ := Series(i)
	p.Add(Shape{Name: name, Points: points, Pen: pen})
}

// Marked adds the i-th series as markers joined by a thin line.
func (p *Panel) Marked(i int, name lang.Text, points []geom.Point) {
	pen, marker := Series(i)
	pen.Width = 0.22
	p.Add(Shape{Name: name, Points: points, Pen: pen, Marker: marker})
}

// Dots adds the i-th series as markers alone.
func (p *Panel) Dots(i int, name lang.Text, points []geom.Point) {
	pen, marker := Series(i)
	p.Add(Shape{Name: name, Points: points, Pen: Pen{Colour: pen.Colour}, Marker: marker})
}

// Stroke adds an unnamed line.
func (p *Panel) Stroke(pen Pen, points ...geom.Point) { p.Add(Shape{Points: points, Pen: pen}) }

// far is beyond any axis; lines are cut to the plot.
const far = 1e12

// Level adds a line across the panel at y.
func (p *Panel) Level(name lang.Text, pen Pen, y float64) {
	p.Add(Shape{Name: name, Points: []geom.Point{geom.Pt(-far, y), geom.Pt(far, y)}, Pen: pen, Loose: true})
}

// Upright adds a line down the panel at x.
func (p *Panel) Upright(name lang.Text, pen Pen, x float64) {
	p.Add(Shape{Name: name, Points: []geom.Point{geom.Pt(x, -far), geom.Pt(x, far)}, Pen: pen, Loose: true})
	p.X.Include = append(p.X.Include, x)
}

// Dimension draws a dimension line for a and b, moved aside by offset, with its text.
func (p *Panel) Dimension(a, b, offset geom.Point, text lang.Text) {
	from, to := a.Add(offset), b.Add(offset)
	p.Stroke(Thin, a.Lerp(from, 0.3), a.Lerp(from, 1.15))
	p.Stroke(Thin, b.Lerp(to, 0.3), b.Lerp(to, 1.15))
	mid := from.Lerp(to, 0.5)
	p.Add(Shape{Points: []geom.Point{mid, from}, Pen: Thin, Arrow: true}, Shape{Points: []geom.Point{mid, to}, Pen: Thin, Arrow: true})
	label := Label{At: mid, Text: text, Anchor: Below}
	switch {
	case offset.X < 0 && offset.Y == 0:
		label.Anchor, label.Upright = Left, true
	case offset.X > 0 && offset.Y == 0:
		label.Anchor, label.Upright = Right, true
	case (offset.Y > 0) != p.Y.Down:
		label.Anchor = Above
	}
	p.Write(label)
	p.Add(Shape{Points: []geom.Point{mid.Add(offset.Scale(0.6))}}) // room for the text
}
