package seismic

import "github.com/zeminrapor/zeminrapor/internal/geom"

// TL is the corner period to constant displacement, s.
const TL = 6.0

// Fs returns the short-period site factor of Tablo 2.1. ZF has none; it returns 0.
func Fs(c Class, ss float64) float64 {
	return siteFactor(ss, 0.25, map[Class][6]float64{
		ZA: {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		ZB: {0.9, 0.9, 0.9, 0.9, 0.9, 0.9},
		ZC: {1.3, 1.3, 1.2, 1.2, 1.2, 1.2},
		ZD: {1.6, 1.4, 1.2, 1.1, 1.0, 1.0},
		ZE: {2.4, 1.7, 1.3, 1.1, 0.9, 0.8},
	}[c])
}

// F1 returns the one-second site factor of Tablo 2.2. ZF has none; it returns 0.
func F1(c Class, s1 float64) float64 {
	return siteFactor(s1, 0.1, map[Class][6]float64{
		ZA: {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		ZB: {0.8, 0.8, 0.8, 0.8, 0.8, 0.8},
		ZC: {1.5, 1.5, 1.5, 1.5, 1.5, 1.4},
		ZD: {2.4, 2.2, 2.0, 1.9, 1.8, 1.7},
		ZE: {4.2, 3.3, 2.8, 2.4, 2.2, 2.0},
	}[c])
}

func siteFactor(s, step float64, row [6]float64) float64 {
	table := make([]geom.Point, len(row))
	for i, f := range row {
		table[i] = geom.Pt(step*float64(i+1), f)
	}
	return geom.Interpolate(table, s)
}

// Spectrum is an elastic design spectrum, in g. Both values are positive.
type Spectrum struct{ SDS, SD1 float64 }

// TA returns the period at which the plateau starts, s (Eq 2.3).
func (s Spectrum) TA() float64 { return 0.2 * s.TB() }

// TB returns the period at which the plateau ends, s (Eq 2.3).
func (s Spectrum) TB() float64 { return s.SD1 / s.SDS }

// Horizontal returns Sae at the period t (Eq 2.2).
func (s Spectrum) Horizontal(t float64) float64 {
	switch {
	case t <= s.TA():
		return (0.4 + 0.6*t/s.TA()) * s.SDS
	case t <= s.TB():
		return s.SDS
	case t <= TL:
		return s.SD1 / t
	}
	return s.SD1 * TL / (t * t)
}

// Vertical returns SaeD at the period t (Eq 2.5), and false beyond TL/2, where it is not defined.
func (s Spectrum) Vertical(t float64) (float64, bool) {
	tad, tbd := s.TA()/3, s.TB()/3
	switch {
	case t <= tad:
		return (0.32 + 0.48*t/tad) * s.SDS, true
	case t <= tbd:
		return 0.8 * s.SDS, true
	}
	return 0.8 * s.SDS * tbd / t, t <= TL/2
}
