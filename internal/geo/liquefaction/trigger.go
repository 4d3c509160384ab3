// Package liquefaction assesses triggering by TBDY-2018 EK 16B, and its consequences
// by methods from the literature.
package liquefaction

import "math"

// The limits of TBDY 16.6.
const (
	RequiredFS = 1.10 // Eq 16.3
	MaxDepth   = 20.0 // m, 16.6.2
	PlasticPI  = 12.0 // %, 16.6.2
	DenseBlows = 30.0 // N1,60, 16.6.5; also the end of the CRR curve in N1,60f
)

// CleanSand is a blow count corrected for fines (Eq 16B.3).
type CleanSand struct{ Alpha, Beta, N160f float64 }

// ForFines corrects N1,60 for a fines content in percent.
func ForFines(n160, fines float64) CleanSand {
	alpha, beta := 0.0, 1.0
	switch {
	case fines >= 35:
		alpha, beta = 5, 1.2
	case fines > 5:
		alpha, beta = math.Exp(1.76-190/(fines*fines)), 0.99+math.Pow(fines, 1.5)/1000
	}
	return CleanSand{alpha, beta, alpha + beta*n160}
}

// Point is one test below the water table. N160f is under DenseBlows and the stresses are positive.
type Point struct{ Depth, N160f, Total, Effective float64 }

// Earthquake is the demand: SDS in g and the moment magnitude.
type Earthquake struct{ SDS, Mw float64 }

// Trigger holds the steps of Eq 16B.4 to 16B.6.
type Trigger struct {
	CRR, CM, Rd        float64
	Resistance, Demand float64 // τR and τdeprem
	CSR, FS            float64
}

// Assess compares the cyclic resistance at a point with the earthquake's shear stress.
func Assess(p Point, e Earthquake) Trigger {
	n := p.N160f
	t := Trigger{
		CRR: 1/(34-n) + n/135 + 50/((10*n+45)*(10*n+45)) - 1.0/200,
		CM:  math.Pow(10, 2.24) / math.Pow(e.Mw, 2.56),
	}
	intercept, slope := RdLine(p.Depth)
	t.Rd = intercept - slope*p.Depth
	t.Resistance = t.CRR * t.CM * p.Effective
	t.Demand = 0.65 * p.Total * 0.4 * e.SDS * t.Rd
	t.CSR, t.FS = t.Demand/p.Effective, t.Resistance/t.Demand
	return t
}

// RdLine returns the branch of Eq 16B.6 that holds at depth z: rd = intercept − slope·z.
func RdLine(z float64) (intercept, slope float64) {
	switch {
	case z <= 9.15:
		return 1, 0.00765
	case z <= 23:
		return 1.174, 0.0267
	case z <= 30:
		return 0.744, 0.008
	}
	return 0.5, 0
}
