// Package slope finds the factor of safety of a slope by the method of slices.
//
// X is horizontal and Y is the elevation. Inside the package every mass slides toward −x; a section
// is mirrored to try the other way, so the two directions give the same numbers.
package slope

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// Soil is a material's weight and strength; an undrained one has cu for C and no Phi.
type Soil struct{ Gamma, GammaSat, C, Phi float64 }

// Line is a polyline whose x never falls. A vertical step repeats an x.
type Line []geom.Point

// At returns the elevation at x, keeping the end values beyond the ends.
func (l Line) At(x float64) float64 {
	i, _ := slices.BinarySearchFunc(l, x, func(p geom.Point, x float64) int { return cmp.Compare(p.X, x) })
	if i == 0 || i == len(l) {
		return l[max(0, i-1)].Y
	}
	a, b := l[i-1], l[i]
	return a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
}

// Nearest returns the distance along the line to its point closest to p, and how far p is from that.
func (l Line) Nearest(p geom.Point) (along, distance float64) {
	distance, walked := l[0].Sub(p).Norm(), 0.0
	for i, b := range l[1:] {
		side := b.Sub(l[i])
		t := max(0, min(1, p.Sub(l[i]).Dot(side)/max(1e-12, side.Dot(side))))
		if d := l[i].Lerp(b, t).Sub(p).Norm(); d < distance {
			along, distance = walked+t*side.Norm(), d
		}
		walked += side.Norm()
	}
	return along, distance
}

// Distance returns how far p is from the line.
func (l Line) Distance(p geom.Point) float64 {
	_, distance := l.Nearest(p)
	return distance
}

// Reaching returns each x at which a sloping part of the line has an elevation.
func (l Line) Reaching(z float64) []float64 {
	var xs []float64
	for i, b := range l[1:] {
		if t := (z - l[i].Y) / (b.Y - l[i].Y); t >= 0 && t <= 1 {
			xs = append(xs, l[i].X+t*(b.X-l[i].X))
		}
	}
	return slices.Compact(xs)
}

func (l Line) covers(x float64) bool { return len(l) > 0 && l[0].X <= x && x <= l[len(l)-1].X }

func (l Line) mirrored() Line {
	out := make(Line, len(l))
	for i, p := range l {
		out[len(l)-1-i] = geom.Pt(-p.X, p.Y)
	}
	return out
}

// Layer is a soil below its Top, down to the next line. It is absent beyond the ends of that line.
type Layer struct {
	Soil
	Top Line
}

// Surcharge is a weightless vertical pressure on the ground.
type Surcharge struct{ From, To, Q float64 }

// Support is a row of anchors or nails; its forces are per metre of slope.
type Support struct {
	Head, Along geom.Point // Along is a unit vector into the ground
	Free, Bond  float64    // lengths
	// Force is an anchor's force, which falls to zero along the bond, or a nail's strength.
	Force float64
	// PullOut is a nail's resistance per length of bond. A nail is passive: the factor of safety divides it like the soil's strength.
	PullOut float64
}

// Pull returns the force at a distance from the head.
func (s *Support) Pull(distance float64) float64 {
	behind := max(0, min(s.Bond, s.Free+s.Bond-distance))
	if s.PullOut > 0 {
		return min(s.Force, s.PullOut*behind)
	}
	return s.Force * behind / s.Bond
}

// End returns the far end.
func (s *Support) End() geom.Point { return s.Head.Add(s.Along.Scale(s.Free + s.Bond)) }

// Section is a slope with all that acts on it. The first layer's top is the ground.
type Section struct {
	Layers     []Layer
	Base       float64 // no surface goes lower
	Water      Line    // nil for none; it is level beyond its ends
	GammaW, Ru float64 // Ru applies where it gives more than the water line
	Surcharges []Surcharge
	Supports   []Support
	// A tension crack cuts the surface off at a depth; CrackWater is the share of it that is full.
	Crack, CrackWater float64
	MinDepth          float64      // of a searched surface
	Under             []geom.Point // a searched surface passes below these, such as a wall's toe
}

// Ground returns the ground surface.
func (s *Section) Ground() Line { return s.Layers[0].Top }

func (s Section) mirrored() Section {
	flip := func(p geom.Point) geom.Point { return geom.Pt(-p.X, p.Y) }
	s.Layers, s.Surcharges, s.Supports, s.Water = slices.Clone(s.Layers), slices.Clone(s.Surcharges), slices.Clone(s.Supports), s.Water.mirrored()
	for i := range s.Layers {
		s.Layers[i].Top = s.Layers[i].Top.mirrored()
	}
	for i, q := range s.Surcharges {
		s.Surcharges[i] = Surcharge{-q.To, -q.From, q.Q}
	}
	for i, support := range s.Supports {
		s.Supports[i].Head, s.Supports[i].Along = flip(support.Head), flip(support.Along)
	}
	s.Under = Line(s.Under).mirrored()
	return s
}

// straight is a line's piece over one strip, by its value at the strip's left edge.
type straight struct{ z, rise float64 }

func (s straight) at(dx float64) float64 { return s.z + s.rise*dx }

// band is one soil, wet or dry, within a strip.
type band struct {
	top           straight
	gamma, c, tan float64
	layer         int
}

// strip is a range of x in which no line bends or crosses another.
type strip struct {
	from, to float64
	bands    []band // from the ground down
	water    straight
	q        float64
}

// model is a section cut into strips, ready for many surfaces.
type model struct {
	Section
	strips []strip
	ponded bool
}

const dry = -1e9 // the level of no water

func piece(l Line, from, to float64) straight {
	quarter := (to - from) / 4
	a, b := l.At(from+quarter), l.At(to-quarter)
	return straight{a - (b-a)/2, (b - a) / (2 * quarter)}
}

// edges returns every x at which a line bends, ends or crosses another.
func (s *Section) edges() []float64 {
	lines, ground := []Line{s.Water}, s.Ground()
	var xs []float64
	for _, layer := range s.Layers {
		lines = append(lines, layer.Top)
	}
	for _, p := range slices.Concat(lines...) {
		xs = append(xs, p.X)
	}
	for _, q := range s.Surcharges {
		xs = append(xs, q.From, q.To)
	}
	tidy := func(xs []float64) []float64 {
		xs = slices.DeleteFunc(slices.Sorted(slices.Values(xs)), func(x float64) bool { return !ground.covers(x) })
		return slices.CompactFunc(xs, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
	}
	xs = tidy(xs)
	lines = append(slices.DeleteFunc(lines, func(l Line) bool { return len(l) == 0 }), Line{{Y: s.Base}})
	for i := range len(xs) - 1 {
		for j, l := range lines {
			for _, other := range lines[:j] {
				a, b := piece(l, xs[i], xs[i+1]), piece(other, xs[i], xs[i+1])
				if dx := (b.z - a.z) / (a.rise - b.rise); dx > 1e-4 && dx < xs[i+1]-xs[i]-1e-4 && math.Abs(a.rise-b.rise) > 1e-7 {
					xs = append(xs, xs[i]+dx)
				}
			}
		}
	}
	return tidy(xs)
}

func compile(s Section) *model {
	m, xs := &model{Section: s}, s.edges()
	for i, to := range xs[1:] {
		st := s.strip(xs[i], to)
		half := (to - xs[i]) / 2
		m.strips, m.ponded = append(m.strips, st), m.ponded || st.water.at(half) > st.bands[0].top.at(half)+1e-6
	}
	return m
}

func (s *Section) strip(from, to float64) strip {
	st, half := strip{from: from, to: to, water: straight{z: dry}}, (to-from)/2
	if len(s.Water) > 0 {
		st.water = piece(s.Water, from, to)
	}
	for _, q := range s.Surcharges {
		if q.From < from+half && from+half < q.To {
			st.q += q.Q
		}
	}
	var tops []band
	for i, layer := range s.Layers {
		if layer.Top.covers(from + half) {
			tops = append(tops, band{piece(layer.Top, from, to), layer.Gamma, layer.C, math.Tan(layer.Phi * math.Pi / 180), i})
		}
	}
	// The ground stays first; a line at or above it takes its place, and of lines that coincide the later wins.
	height := func(b band) float64 { return math.Round(b.top.at(half) * 1e6) }
	slices.SortStableFunc(tops[1:], func(a, b band) int { return cmp.Compare(height(b), height(a)) })
	for i, b := range tops {
		bottom := math.Inf(-1)
		if height(b) > height(tops[0]) {
			b.top = tops[0].top
		}
		if i+1 < len(tops) {
			bottom = tops[i+1].top.at(half)
		}
		water := st.water.at(half)
		if b.top.at(half) <= bottom+1e-6 {
			continue
		}
		if b.top.at(half) > water+1e-6 {
			st.bands, b.top = append(st.bands, b), st.water
		}
		if water > bottom && water > dry {
			b.gamma = s.Layers[b.layer].GammaSat
			st.bands = append(st.bands, b)
		}
	}
	return st
}

// Regions returns the outlines that each layer fills above the base, for drawing.
func (s *Section) Regions() [][]geom.Ring {
	type run struct{ top, bottom []geom.Point }
	drained := *s
	drained.Water = nil
	runs := make([][]run, len(s.Layers))
	for _, st := range compile(drained).strips {
		ends := func(l straight) []geom.Point {
			return []geom.Point{geom.Pt(st.from, max(s.Base, l.z)), geom.Pt(st.to, max(s.Base, l.at(st.to-st.from)))}
		}
		for i, b := range st.bands {
			top, bottom, own := ends(b.top), ends(straight{z: s.Base}), runs[b.layer]
			if i+1 < len(st.bands) {
				bottom = ends(st.bands[i+1].top)
			}
			if top[0].Y+top[1].Y <= 2*s.Base {
				continue
			}
			if n := len(own); n == 0 || own[n-1].top[len(own[n-1].top)-1].X != st.from {
				own = append(own, run{})
			}
			last := &own[len(own)-1]
			last.top, last.bottom, runs[b.layer] = append(last.top, top...), append(last.bottom, bottom...), own
		}
	}
	regions := make([][]geom.Ring, len(runs))
	for i := range runs {
		for _, r := range runs[i] {
			slices.Reverse(r.bottom)
			regions[i] = append(regions[i], append(r.top, r.bottom...))
		}
	}
	return regions
}

// LayerAt returns the index of the layer at a point; above the ground, that of the one at the surface.
func (s *Section) LayerAt(p geom.Point) int {
	ground := s.Ground()
	x := min(max(p.X, ground[0].X), ground[len(ground)-1].X-2e-4)
	bands := s.strip(x, x+1e-4).bands
	return bands[max(0, slices.IndexFunc(append(bands, band{top: straight{z: math.Inf(-1)}}), func(b band) bool { return b.top.z < p.Y })-1)].layer
}
