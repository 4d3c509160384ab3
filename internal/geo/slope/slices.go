package slope

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// Surface is a slip surface between two values of x: the lower arc of a circle or, without a Radius, a polyline.
type Surface struct {
	Centre   geom.Point
	Radius   float64
	Points   Line
	From, To float64
}

// At returns the surface's elevation.
func (s *Surface) At(x float64) float64 {
	if s.Radius == 0 {
		return s.Points.At(x)
	}
	dx := x - s.Centre.X
	if square := s.Radius*s.Radius - dx*dx; square > 0 {
		return s.Centre.Y - math.Sqrt(square)
	}
	return s.Centre.Y
}

// Trace returns points along the surface, for drawing.
func (s *Surface) Trace() Line {
	trace := Line{geom.Pt(s.From, s.At(s.From))}
	for _, p := range s.Points {
		if s.From < p.X && p.X < s.To {
			trace = append(trace, p)
		}
	}
	if s.Radius > 0 {
		const steps = 32
		angle := func(x float64) float64 { return math.Asin(max(-1, min(1, (x-s.Centre.X)/s.Radius))) }
		for i := 1.0; i < steps; i++ {
			trace = append(trace, s.Centre.Add(geom.Polar(s.Radius, angle(s.From)+(angle(s.To)-angle(s.From))*i/steps-math.Pi/2)))
		}
	}
	return append(trace, geom.Pt(s.To, s.At(s.To)))
}

func (s Surface) mirrored() Surface {
	return Surface{geom.Pt(-s.Centre.X, s.Centre.Y), s.Radius, s.Points.mirrored(), -s.To, -s.From}
}

// Load is a force on a slice: V down, H the way the mass slides, and M = H times its height above the base's middle.
type Load struct{ V, H, M float64 }

func (l *Load) add(v, h float64, offset geom.Point) {
	l.V, l.H, l.M = l.V+v, l.H+h, l.M+h*offset.Y-v*offset.X
}

// Slice is a vertical slice on a straight base. Its angle is positive where the base rises against the sliding.
type Slice struct {
	X, Z, B, L, Sin, Cos float64 // the base's middle, width, length and angle
	W, Lift              float64 // the soil's weight, and that times its centre's height above the base
	U, C, Tan            float64
	Layer                int
	Outer                Load // surcharge, free water and anchors
	Nails                Load // at their full strength
}

// Fault says why a surface has no factor of safety.
type Fault uint8

// The faults.
const (
	Sound    Fault = iota
	Outside        // it leaves the ground or the section
	Shallow        // less deep than the least depth
	NoDrive        // nothing drives it
	Steep          // it leaves the ground so steeply that mα falls below 0.2
	Diverged       // the iteration did not converge
	Faults         // their number
)

// leastSlices is how many slices a surface has at least.
const leastSlices = 50

// mass is the slices of one surface. Its buffers are used again for the next.
type mass struct {
	*model
	surface Surface
	slices  []Slice
	depth   float64
	cuts    []float64
	shape   []float64 // the interslice function at each slice's right edge
}

// cut slices the ground above a surface, splitting at every change of geometry or soil.
func (m *mass) cut(s Surface) Fault {
	if m.Crack > 0 {
		if s.To = m.crackAt(&s); s.To <= s.From {
			return Shallow
		}
	}
	m.surface, m.slices, m.depth = s, m.slices[:0], 0
	perMetre := leastSlices / (s.To - s.From)
	for i := range m.strips {
		st := &m.strips[i]
		if st.to <= s.From+1e-9 || st.from >= s.To-1e-9 {
			continue
		}
		from, to := max(st.from, s.From), min(st.to, s.To)
		const slack = 1e-4 // m; the surface is convex or bends at a cut, so its pieces' ends decide
		m.cuts = append(m.crossings(m.cuts[:0], st, from, to), to)
		for _, x := range m.cuts {
			if ground := st.bands[0].top; s.At(from) > ground.at(from-st.from)+slack || s.At(x) > ground.at(x-st.from)+slack {
				return Outside
			}
			if x-from > 1e-9 {
				m.fill(st, from, x, int((x-from)*perMetre+0.999999))
			}
			from = x
		}
	}
	if len(m.slices) == 0 {
		return Outside
	}
	m.addWater()
	m.addSupports()
	return Sound
}

// crossings appends, in order, where the surface bends or passes from one band of a strip to another.
func (m *mass) crossings(xs []float64, st *strip, from, to float64) []float64 {
	s := &m.surface
	keep := func(x, lo, hi float64) {
		if max(from, lo)+1e-6 < x && x < min(to, hi)-1e-6 {
			xs = append(xs, x)
		}
	}
	for _, p := range s.Points {
		keep(p.X, from, to)
	}
	for _, b := range st.bands[1:] {
		for i := 1; i < len(s.Points); i++ {
			p, q := s.Points[i-1], s.Points[i]
			above, below := p.Y-b.top.at(p.X-st.from), q.Y-b.top.at(q.X-st.from)
			keep(p.X+(q.X-p.X)*above/(above-below), p.X, q.X)
		}
		k, h := b.top.rise, b.top.at(s.Centre.X-st.from)-s.Centre.Y
		if square := s.Radius*s.Radius*(1+k*k) - h*h; square > 0 {
			for _, root := range [2]float64{-math.Sqrt(square), math.Sqrt(square)} {
				if dx := (root - h*k) / (1 + k*k); h+k*dx < 0 {
					keep(s.Centre.X+dx, from, to)
				}
			}
		}
	}
	slices.Sort(xs)
	return xs
}

// fill appends n equal slices within one strip. This loop and Bishop's set the speed of the search.
func (m *mass) fill(st *strip, from, to float64, n int) {
	n = max(n, 1)
	first := len(m.slices)
	m.slices = slices.Grow(m.slices, n)[:first+n]
	b, left, depth := (to-from)/float64(n), m.surface.At(from), m.depth
	for i := range n {
		s := &m.slices[first+i]
		right := m.surface.At(from + b*float64(i+1))
		x, z, rise := from+b*(float64(i)+0.5), (left+right)/2, right-left
		dx, length := x-st.from, math.Sqrt(b*b+rise*rise)
		in, stress, lift := &st.bands[0], 0.0, 0.0
		top := in.top.at(dx) - z
		if top > depth {
			depth = top
		}
		for j := 1; j < len(st.bands); j++ {
			next := st.bands[j].top.at(dx) - z
			if next <= 0 {
				break
			}
			stress, lift = stress+in.gamma*(top-next), lift+in.gamma*(top*top-next*next)/2
			in, top = &st.bands[j], next
		}
		stress, lift = stress+in.gamma*top, lift+in.gamma*top*top/2
		u := m.GammaW * (st.water.at(dx) - z)
		if u < m.Ru*stress {
			u = m.Ru * stress
		}
		inverse := 1 / length
		s.X, s.Z, s.B, s.L, s.Sin, s.Cos = x, z, b, length, rise*inverse, b*inverse
		s.W, s.Lift, s.U, s.C, s.Tan, s.Layer = stress*b, lift*b, u, in.c, in.tan, in.layer
		s.Outer, s.Nails, left = Load{V: st.q * b}, Load{}, right
	}
	m.depth = depth
}

// crackAt returns the x nearest the crest at which the surface is as deep as the crack.
func (m *model) crackAt(s *Surface) float64 {
	const steps = 24
	ground, step := m.Ground(), (s.To-s.From)/steps
	spare := func(x float64) float64 { return m.Crack - ground.At(x) + s.At(x) }
	for x := s.To - step; x > s.From; x -= step {
		if spare(x) < 0 {
			return geom.Root(x, x+step, spare)
		}
	}
	return s.From
}

// push adds the thrust of water at a level on the ground between two elevations, which rises to the right if to is the higher.
func (m *mass) push(s *Slice, level, from, to float64) {
	a, b := max(0, level-from), max(0, level-to)
	force := m.GammaW * (a*a - b*b) / 2
	s.Outer.H -= force
	s.Outer.M -= force*(level-s.Z) - m.GammaW*(a*a*a-b*b*b)/3
}

// addWater adds free water on the ground and on vertical faces, and that in the crack.
func (m *mass) addWater() {
	last, end := &m.slices[len(m.slices)-1], m.surface.At(m.surface.To)
	if m.ponded {
		at, z, level := 0, m.surface.At(m.surface.From), math.NaN()
		for i := range m.slices {
			s := &m.slices[i]
			for m.strips[at].to < s.X {
				at++
			}
			st, dx := &m.strips[at], s.X-m.strips[at].from
			ground, here := st.bands[0].top, st.water.at(dx)
			left, right := ground.at(dx-s.B/2), ground.at(dx+s.B/2)
			if i == 0 {
				level = m.Water.At(m.surface.From - 1e-6)
			}
			if left < z { // a face is wetted from its open side
				level = here
			}
			m.push(s, level, z, left)
			m.push(s, here, left, right)
			s.Outer.V += m.GammaW * max(0, here-ground.at(dx)) * s.B
			z, level = right, here
		}
		m.push(last, m.Water.At(m.surface.To+1e-6), z, end)
		if m.Water.At(m.surface.To+1e-6) >= z { // the crack is under water, and full already
			return
		}
	}
	if m.Crack > 0 {
		m.push(last, end+m.CrackWater*m.Crack, end+m.Crack, end)
	}
}

// addSupports gives each support's force to the slice whose base it passes through. One that leaves by the
// crack gives none. A support never drives the slide: on a base so steep that it would, it only presses on it, by what
// is left of its friction after that push.
func (m *mass) addSupports() {
	s := &m.surface
	for i := range m.Supports {
		support := &m.Supports[i]
		head, along := support.Head, support.Along
		if along.X <= 0 || head.X < s.From-1e-3 || head.X >= s.To || head.Y < s.At(max(head.X, s.From)) {
			continue
		}
		for j := range m.slices {
			slice := &m.slices[j]
			middle, base := geom.Pt(slice.X, slice.Z), geom.Pt(slice.Cos, slice.Sin)
			distance := middle.Sub(head).Cross(base) / along.Cross(base)
			if right := slice.X + slice.B/2; along.Cross(base) <= 0 || right <= head.X || head.X+distance*along.X > right {
				continue
			}
			load, pull, way := &slice.Outer, support.Pull(distance), along
			if drive := -along.Dot(base); drive > 0 {
				way, pull = base.Left().Scale(-1), pull*max(0, along.Cross(base)-drive/max(slice.Tan, 1e-9))
			}
			if support.PullOut > 0 {
				load = &slice.Nails
			}
			load.add(-pull*way.Y, -pull*way.X, head.Add(along.Scale(distance)).Sub(middle))
			break
		}
	}
}
