package slope

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// balance returns the terms of a slice's force equilibrium, a·ΔE + b·ΔX = spare, where ΔE and ΔX are the
// growth of the interslice normal and shear forces toward the crest, and mobilised is 1/F.
func balance(s *Slice, q Quake, mobilised float64) (a, b, spare float64) {
	load := q.Load(s)
	v, h, k := load.V+mobilised*s.Nails.V, load.H+mobilised*s.Nails.H, mobilised*s.Tan
	return s.Cos + k*s.Sin, s.Sin - k*s.Cos, mobilised*s.C*s.L + k*(v*s.Cos-h*s.Sin-s.U*s.L) - v*s.Sin - h*s.Cos
}

// march carries the interslice forces, with X = λ·f·E, from the toe to the crest. It returns the force and the
// moment left over, and false where some slice's equations are near singular.
func (m *mass) march(q Quake, mobilised, lambda float64) (force, moment float64, regular bool) {
	var shear float64
	toe := &m.slices[0]
	for i := range m.slices {
		s := &m.slices[i]
		a, b, spare := balance(s, q, mobilised)
		tilt := lambda * m.shape[i]
		divisor := a + tilt*b
		if divisor < 0.01 {
			return 0, 0, false
		}
		next := (force*a + shear*b + spare) / divisor
		moment += q.Load(s).M + mobilised*s.Nails.M + (s.X-toe.X)*(tilt*next-shear) - (s.Z-toe.Z)*(next-force)
		force, shear = next, tilt*next
	}
	return force, moment, true
}

// interslice satisfies both force and moment equilibrium: with parallel interslice forces for Spencer (1967),
// and a half-sine for Morgenstern and Price (1965).
func (m *mass) interslice(method Method, q Quake, start float64) solution {
	s := &m.surface
	m.shape = m.shape[:0]
	for i := range m.slices {
		f := 1.0
		if method == MorgensternPrice {
			f = math.Sin(math.Pi * (m.slices[i].X + m.slices[i].B/2 - s.From) / (s.To - s.From))
		}
		m.shape = append(m.shape, f)
	}
	first := &m.slices[0]
	if !slices.ContainsFunc(m.slices, func(s Slice) bool { return math.Abs(s.Sin-first.Sin) > 1e-7 || s.Tan != first.Tan }) {
		return m.plane(q)
	}
	chord := min(1, (s.At(s.To)-s.At(s.From))/(s.To-s.From))
	for _, lambda := range [...]float64{0.7 * chord, 0, 1.5*chord + 0.2} {
		if x := m.newton(q, 1/start, lambda); x.fault == Sound {
			return x
		}
	}
	return solution{fault: Diverged}
}

// plane solves a slide on one plane with one friction angle. The interslice forces cancel there, and λ is not determined.
func (m *mass) plane(q Quake) solution {
	const least, most = 1e-4, 1e4
	spare := func(fs float64) (sum float64) {
		for i := range m.slices {
			_, _, own := balance(&m.slices[i], q, 1/fs)
			sum += own
		}
		return sum
	}
	if spare(least) <= 0 {
		return solution{}
	}
	return solution{fs: geom.Bisect(least, most, func(fs float64) bool { return spare(fs) < 0 })}
}

func (m *mass) newton(q Quake, mobilised, lambda float64) solution {
	const nudge, steepest = 1e-6, 6
	force, moment, regular := m.march(q, mobilised, lambda)
	for i := 0; regular && i < 25 && math.Abs(lambda) < steepest; i++ {
		f1, m1, ok1 := m.march(q, mobilised*(1+nudge), lambda)
		f2, m2, ok2 := m.march(q, mobilised, lambda+nudge)
		f1, m1, f2, m2 = f1-force, m1-moment, f2-force, m2-moment
		determinant := (f1*m2 - f2*m1) / nudge
		grow, turn := (f2*moment-m2*force)/determinant, (m1*force-f1*moment)/determinant
		if !ok1 || !ok2 || math.IsNaN(grow+turn) {
			break
		}
		if math.Abs(grow) < 1e-5 && math.Abs(turn) < 1e-4 {
			return solution{fs: 1 / (mobilised * (1 + grow)), lambda: lambda + turn}
		}
		reach := 1 / max(1, 2*math.Abs(grow), 2*math.Abs(turn))
		for regular = false; !regular && reach > 0.01; reach /= 2 {
			if force, moment, regular = m.march(q, mobilised*(1+reach*grow), lambda+reach*turn); regular {
				mobilised, lambda = mobilised*(1+reach*grow), lambda+reach*turn
			}
		}
	}
	return solution{fault: Diverged}
}
