package bearing

import "math"

// PassiveShare is the part of the passive resistance that may resist sliding (TBDY 16.7.3.3).
const PassiveShare = 0.3

// Sliding is the check of TBDY Eq 16.9.
type Sliding struct {
	Vth      float64
	Rth      float64 // Eq 16.10 or 16.11
	Rpk, Rpt float64 // Eq 16.12
	Limit    float64
}

// Slide checks a horizontal force against the characteristic resistance of the base and of the side.
func Slide(vth, base, passive float64) Sliding {
	s := Sliding{Vth: vth, Rth: base / GammaRh, Rpk: passive, Rpt: passive / GammaRp}
	s.Limit = s.Rth + PassiveShare*s.Rpt
	return s
}

// Passive returns Rankine's passive pressure under a vertical stress.
func Passive(sigmaV, c, phi float64) float64 {
	kp := square(tan(45 + phi/2))
	return kp*sigmaV + 2*c*math.Sqrt(kp)
}
