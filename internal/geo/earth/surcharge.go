package earth

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geo/stress"
	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// Kind is the shape of a surcharge.
type Kind string

// The kinds. A trapezoid rises over its width and then goes on for ever.
const (
	Point     Kind = "point"
	Line      Kind = "line"
	Strip     Kind = "strip"
	Area      Kind = "area"
	Trapezoid Kind = "trapezoid"
)

// Load is a surcharge that starts X behind a wall, at a Depth, and is centred on the section.
type Load struct {
	Kind                    Kind
	X, Width, Length, Depth float64
	Value                   float64 // kN for a point, kN/m for a line, and otherwise kPa
}

// Horizontal returns the stress on the wall's plane in an elastic half-space (Boussinesq). Poisson's ratio is 0.5,
// which gives the most and no tension.
func (l Load) Horizontal(z float64) float64 {
	if z -= l.Depth; z < 0 {
		return 0
	}
	z = max(z, 1e-6)
	far := l.X + l.Width
	near, edge := math.Atan2(l.X, z), math.Atan2(far, z) // from the vertical
	switch l.Kind {
	case Point:
		return l.Value * stress.Boussinesq(geom.Pt(l.X, 0), z, 0.5).X
	case Line:
		return 2 * l.Value * l.X * l.X * z / (math.Pi * math.Pow(l.X*l.X+z*z, 2))
	case Area:
		return stress.Area{Outline: geom.Outline{geom.Rectangle(l.Width, l.Length)}, Centre: geom.Pt(l.X+l.Width/2, 0), Q: l.Value}.At(geom.Point{}, z, 0.5).X
	case Strip:
		return l.Value / math.Pi * (edge - near - (math.Sin(2*edge)-math.Sin(2*near))/2)
	}
	return l.Value / math.Pi * (math.Pi/2 - edge - l.X*(edge-near)/l.Width + 2*z/l.Width*math.Log(math.Hypot(far, z)/math.Hypot(l.X, z)))
}

// Band is a uniform pressure between two distances from the wall.
type Band struct{ From, To, Q float64 }

// Bands returns the load as plane strips, for sliding blocks. A point or line load is 1 m wide, a point load spreads
// along the wall over twice its distance, and an area counts as endless.
func (l Load) Bands() []Band {
	switch l.Kind {
	case Point, Line:
		from, q := max(0, l.X-0.5), l.Value
		if l.Kind == Point {
			q /= max(1, 2*l.X)
		}
		return []Band{{from, from + 1, q}}
	case Trapezoid:
		const steps, endless = 6, 1e4
		bands := []Band{{l.X + l.Width, endless, l.Value}}
		for i := 0.0; i < steps; i++ {
			bands = append(bands, Band{l.X + l.Width*i/steps, l.X + l.Width*(i+1)/steps, l.Value * (i + 0.5) / steps})
		}
		return bands
	}
	return []Band{{l.X, l.X + l.Width, l.Value}}
}
