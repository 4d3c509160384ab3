package figure

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// Hatch is a pattern that fills an area.
type Hatch uint8

// The patterns, after the usual ones of borehole logs.
const (
	NoHatch Hatch = iota
	Dots
	Pebbles
	Dashes
	Lines
	Diagonal
	Crossed
	Bricks
)

// stripes is a family of parallel lines, in millimetres and degrees.
type stripes struct {
	angle, spacing, width float64
	dash                  []float64
}

var patterns = map[Hatch][]stripes{
	Dots:     {{20, 1.2, 0.26, []float64{0.26, 1.2}}},
	Pebbles:  {{25, 2.1, 0.55, []float64{0.75, 1.9}}},
	Dashes:   {{0, 1.4, 0.12, []float64{1.8, 1}}},
	Lines:    {{90, 1.5, 0.12, []float64{1.6, 0.8}}},
	Diagonal: {{45, 1.4, 0.12, nil}},
	Crossed:  {{45, 2, 0.12, nil}, {-45, 2, 0.12, nil}},
	Bricks:   {{0, 1.8, 0.12, nil}, {90, 3, 0.12, []float64{1.8, 1.8}}},
}

func (r *recorder) hatch(h Hatch, outline geom.Outline) {
	for _, s := range patterns[h] {
		along := geom.Polar(1, s.angle*math.Pi/180)
		lo, hi := outline.Extent(along.Left())
		mark := document.Mark{Stroke: 0x707070, Width: s.width, Dash: s.dash}
		for at := math.Ceil(max(lo, -2*Width)/s.spacing) * s.spacing; at < min(hi, 2*Width); at += s.spacing {
			origin := along.Left().Scale(at)
			for cuts := outline.Crossings(origin, along); len(cuts) >= 2; cuts = cuts[2:] {
				mark.Paths = append(mark.Paths, []geom.Point{origin.Add(along.Scale(cuts[0])), origin.Add(along.Scale(cuts[1]))})
			}
		}
		r.draw(mark)
	}
}

func (r *recorder) marker(m Marker, colour document.Colour, at geom.Point) {
	var ring geom.Ring
	switch m {
	case NoMarker:
		return
	case Dot:
		ring = geom.Circle(1.35, 10)
	case Square:
		ring = geom.Rectangle(1.2, 1.2)
	case Triangle:
		ring = geom.Ring{geom.Pt(0, -0.9), geom.Pt(0.85, 0.6), geom.Pt(-0.85, 0.6)}
	case Diamond:
		ring = geom.Ring{geom.Pt(0, -0.9), geom.Pt(0.9, 0), geom.Pt(0, 0.9), geom.Pt(-0.9, 0)}
	case WaterMark:
		ring = geom.Ring{geom.Pt(0, 0), geom.Pt(1.2, -2), geom.Pt(-1.2, -2)}
	case Cross:
		pen := Pen{Colour: colour, Width: 0.28}
		r.line(pen, at.Add(geom.Pt(-0.7, -0.7)), at.Add(geom.Pt(0.7, 0.7)))
		r.line(pen, at.Add(geom.Pt(-0.7, 0.7)), at.Add(geom.Pt(0.7, -0.7)))
		return
	}
	r.area(colour, Pen{}, geom.Outline{ring}.Shift(at))
}

func (r *recorder) arrowHead(pen Pen, from, tip geom.Point) {
	back := from.Sub(tip)
	if back.Norm() == 0 {
		return
	}
	back = back.Scale(min(back.Norm(), 1.2+3*pen.Width) / back.Norm())
	r.area(pen.Colour, Pen{}, geom.Outline{{tip, tip.Add(back.Rotate(0.3)), tip.Add(back.Rotate(-0.3))}})
}

// decorate draws all of a shape but an open line, which go-chart strokes. Its points are on the page.
func (r *recorder) decorate(s Shape, outline geom.Outline) {
	points := outline[0]
	if s.Closed && len(points) > 2 {
		if s.Hatch == NoHatch {
			r.area(s.Fill, s.Pen, outline)
		} else {
			r.area(s.Fill, Pen{}, outline)
			r.hatch(s.Hatch, outline)
			r.area(0, s.Pen, outline)
		}
	}
	if n := len(points); s.Arrow && n > 1 {
		r.arrowHead(s.Pen, points[n-2], points[n-1])
	}
	if s.Marker == NoMarker {
		return
	}
	plot := r.clip
	r.clip = nil // a marker on the frame is drawn whole
	for _, p := range points {
		if plot == nil || plot.Grow(0.05).Overlaps(geom.Box{Min: p, Max: p}) {
			r.marker(s.Marker, s.Pen.Colour, p)
		}
	}
	r.clip = plot
}
