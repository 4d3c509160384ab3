package fieldtest

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// ReferenceWidth is Ménard's B0, m.
const ReferenceWidth = 0.6

// Settlement is Ménard's settlement: a spherical and a deviatoric part.
type Settlement struct {
	Net, Alpha            float64
	Ec, Ed                float64
	LambdaC, LambdaD      float64
	Spherical, Deviatoric float64
}

// Settle follows NF P94-261 for a net pressure. Below the depth known, the weight of the missing
// slices passes to the deepest known group.
func Settle(bands []Band, known float64, f Footing, circle bool, net, alpha float64) Settlement {
	s := Settlement{Net: net, Alpha: alpha, LambdaC: 1, LambdaD: 1}
	compliance, inverse, from := 0.0, 0.0, f.Depth
	for i, group := range []struct{ slices, weight float64 }{{1, 0.25}, {1, 0.30}, {3, 0.25}, {3, 0.10}, {8, 0.10}} {
		to := from + group.slices*f.B/2
		if i == 0 || from < known {
			compliance = integrate(bands, from, to, func(b Band) float64 { return 1 / b.Modulus }) / (to - from)
		}
		if inverse, from = inverse+group.weight*compliance, to; i == 0 {
			s.Ec = 1 / compliance
		}
	}
	if s.Ed = 1 / inverse; !circle {
		aspect := 1 / max(f.Ratio, 0.05)
		s.LambdaC = geom.Interpolate([]geom.Point{geom.Pt(1, 1.1), geom.Pt(2, 1.2), geom.Pt(3, 1.3), geom.Pt(5, 1.4), geom.Pt(20, 1.5)}, aspect)
		s.LambdaD = geom.Interpolate([]geom.Point{geom.Pt(1, 1.12), geom.Pt(2, 1.53), geom.Pt(3, 1.78), geom.Pt(5, 2.14), geom.Pt(20, 2.65)}, aspect)
	}
	b0 := min(ReferenceWidth, f.B)
	s.Spherical = alpha * net * s.LambdaC * f.B / (9 * s.Ec)
	s.Deviatoric = 2 * net * b0 * math.Pow(s.LambdaD*f.B/b0, alpha) / (9 * s.Ed)
	return s
}

// Rheology returns Ménard's α for a group of soil and its EM/pL. Any other ground takes 1/2.
func Rheology(g Group, ratio float64) float64 {
	row, ok := map[Group]struct{ high, low, dense, normal, loose float64 }{
		Clay: {16, 9, 1, 2.0 / 3, 0.5}, Silt: {14, 8, 2.0 / 3, 0.5, 0.5}, FineSand: {12, 7, 0.5, 1.0 / 3, 1.0 / 3}, Gravel: {10, 6, 1.0 / 3, 0.25, 0.25},
	}[g]
	switch {
	case !ok:
		return 0.5
	case ratio > row.high:
		return row.dense
	case ratio >= row.low:
		return row.normal
	}
	return row.loose
}
