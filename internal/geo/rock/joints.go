package rock

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// vector points east, north and up.
type vector [3]float64

func (a vector) dot(b vector) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

func (a vector) cross(b vector) vector {
	return vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

func (a vector) plus(k float64, b vector) vector {
	return vector{a[0] + k*b[0], a[1] + k*b[1], a[2] + k*b[2]}
}

func (a vector) times(k float64) vector { return vector{}.plus(k, a) }

func (a vector) norm() float64 { return math.Sqrt(a.dot(a)) }

// Orientation is a plane's dip and dip direction, or a line's plunge and trend, in degrees.
type Orientation struct{ Dip, Direction float64 }

// line returns the unit vector down a line, or down a plane's dip.
func (o Orientation) line() vector {
	down, level := math.Sincos(unit.Radians(o.Dip))
	east, north := math.Sincos(unit.Radians(o.Direction))
	return vector{level * east, level * north, -down}
}

// Pole returns the line at right angles to a plane.
func (o Orientation) Pole() Orientation {
	return Orientation{90 - o.Dip, math.Mod(o.Direction+180, 360)}
}

// Apparent returns a plane's dip toward a direction; it is negative up the dip.
func (o Orientation) Apparent(direction float64) float64 {
	return unit.Degrees(math.Atan(math.Tan(unit.Radians(min(o.Dip, 89.9999))) * math.Cos(unit.Radians(direction-o.Direction))))
}

// Projected returns a line's place on an equal-angle net of the lower hemisphere, of radius 1 with north up.
func (o Orientation) Projected() geom.Point {
	return geom.Polar(math.Tan(unit.Radians(45-o.Dip/2)), unit.Radians(90-o.Direction))
}

// GreatCircle returns a plane's trace on that net.
func (o Orientation) GreatCircle() []geom.Point {
	var points []geom.Point
	for angle := 0.0; angle <= 180; angle += 4 {
		sin, cos := math.Sincos(unit.Radians(angle))
		v := Orientation{0, o.Direction - 90}.line().times(cos).plus(sin, o.line())
		points = append(points, geom.Pt(v[0], v[1]).Scale(1/(1-v[2])))
	}
	return points
}

// Intersection returns the line that two planes share, or false if they are parallel.
func Intersection(a, b Orientation) (Orientation, bool) {
	v := a.Pole().line().cross(b.Pole().line())
	if v[2] > 0 {
		v = v.times(-1)
	}
	return Orientation{unit.Degrees(math.Atan2(-v[2], math.Hypot(v[0], v[1]))), math.Mod(unit.Degrees(math.Atan2(v[0], v[1]))+360, 360)}, v.norm() > 0.01
}

// Joint is a set of discontinuities with its strength.
type Joint struct {
	Orientation
	C, Phi float64
}

// Face is a rock cut below level ground. Water is the share of its height, or of the crack, that is wet.
type Face struct {
	Orientation
	Height, Gamma, GammaW, Water, Crack float64
}

// The most that a joint's dip direction may differ from the face's, or from its opposite (Wyllie and Mah 2004, Goodman 1989).
const (
	PlanarWindow   = 20
	TopplingWindow = 30
)

func apart(a, b float64) float64 { return math.Abs(math.Remainder(a-b, 360)) }

// Daylights reports whether a line comes out of the face.
func (f Face) Daylights(line Orientation) bool {
	return line.Dip > 0.5 && line.Dip < f.Apparent(line.Direction)-0.01
}

// Releases reports whether a block on the joint is free to slide out of the face.
func (f Face) Releases(j Joint) bool {
	return apart(j.Direction, f.Direction) <= PlanarWindow && f.Daylights(j.Orientation)
}

// Topples reports whether layers that dip into the face can slip on one another (Goodman and Bray 1976).
func (f Face) Topples(j Joint) bool {
	off := apart(j.Direction, f.Direction+180)
	if j.Dip == 90 {
		off = min(off, 180-off)
	}
	return off <= TopplingWindow && 90-f.Dip+j.Phi < j.Dip
}

// Slide is the balance of a block: per metre for a plane, and whole for a wedge.
type Slide struct {
	Weight, Area, Uplift, Thrust float64 // Thrust is that of the water in the crack
	Resisting, Driving           float64
}

// FS returns the factor of safety.
func (s Slide) FS() float64 { return s.Resisting / s.Driving }

// Plane is the planar slide of Hoek and Bray (1981) through the toe; kv acts upward. A crack is kept behind the crest.
func (f Face) Plane(j Joint, kh, kv float64) Slide {
	sin, cos := math.Sincos(unit.Radians(j.Dip))
	face := math.Tan(unit.Radians(90 - f.Dip))
	crack := min(f.Crack, 0.99*f.Height*(1-face*sin/cos))
	s := Slide{Weight: f.Gamma / 2 * ((f.Height*f.Height-crack*crack)*cos/sin - f.Height*f.Height*face), Area: (f.Height - crack) / sin}
	if wet := f.Water * crack; crack > 0 {
		s.Uplift, s.Thrust = f.GammaW*wet*s.Area/2, f.GammaW*wet*wet/2
	} else { // the pressure peaks half way up the wet length
		s.Uplift = f.GammaW * math.Pow(f.Water*f.Height, 2) / (4 * sin)
	}
	down, out := s.Weight*(1-kv), kh*s.Weight+s.Thrust
	s.Resisting, s.Driving = j.C*s.Area+max(0, down*cos-out*sin-s.Uplift)*math.Tan(unit.Radians(j.Phi)), down*sin+out*cos
	return s
}

// Wedge is the slide of the tetrahedron on two joints, whose line of intersection daylights at the toe. It slides on
// one joint where it lifts off the other. The water's pressure is Hoek and Bray's, γw·H/6 when all is wet. It returns
// false where a joint runs along the face, and so closes no wedge.
func (f Face) Wedge(a, b Joint, kh, kv float64) (Slide, bool) {
	line, _ := Intersection(a.Orientation, b.Orientation)
	joints, axis := [2]Joint{a, b}, line.line()
	var crest, normal [2]vector
	for i, j := range joints {
		trace, crosses := Intersection(j.Orientation, f.Orientation)
		if !crosses || trace.Dip < 0.5 {
			return Slide{}, false
		}
		crest[i] = trace.line().times(f.Height / trace.line()[2])
	}
	apex := axis.times(f.Height / axis[2])
	s := Slide{Weight: f.Gamma * math.Abs(apex.dot(crest[0].cross(crest[1]))) / 6}
	force := vector{0, 0, -s.Weight * (1 - kv)}.plus(kh*s.Weight, Orientation{0, line.Direction}.line())
	var area [2]float64
	for i := range joints {
		twice := apex.cross(crest[i])
		area[i], normal[i] = twice.norm()/2, twice.times(math.Copysign(1/twice.norm(), twice.dot(crest[1-i])))
		uplift := f.GammaW * math.Pow(f.Water, 3) * f.Height / 6 * area[i]
		s.Area, s.Uplift, force = s.Area+area[i], s.Uplift+uplift, force.plus(uplift, normal[i])
	}
	cos := normal[0].dot(normal[1])
	alone := [2]float64{-force.dot(normal[0]), -force.dot(normal[1])}
	both := [2]float64{(alone[0] - cos*alone[1]) / (1 - cos*cos), (alone[1] - cos*alone[0]) / (1 - cos*cos)}
	s.Driving = force.norm() // unless it touches a joint
	for i, j := range joints {
		friction := math.Tan(unit.Radians(j.Phi))
		if both[0] > 0 && both[1] > 0 {
			s.Resisting, s.Driving = s.Resisting+j.C*area[i]+both[i]*friction, force.dot(axis)
		} else if alone[i] > 0 && both[1-i] <= 0 {
			s.Resisting, s.Driving = j.C*area[i]+alone[i]*friction, force.plus(alone[i], normal[i]).norm()
		}
	}
	return s, s.Driving > 0
}
