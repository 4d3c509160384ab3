package settlement

import "math"

// VesicModulus returns the subgrade modulus under a beam of width b and rigidity EI (Vesić 1961).
func VesicModulus(modulus, nu, b, rigidity float64) float64 {
	return 0.65 / b * math.Pow(modulus*b*b*b*b/rigidity, 1.0/12) * modulus / (1 - nu*nu)
}

// PlateModulus scales a plate's modulus to a base of width b (Terzaghi 1955).
func PlateModulus(k, plate, b float64, clay bool) float64 {
	if clay {
		return k * plate / b
	}
	return k * math.Pow((b+plate)/(2*b), 2)
}

// BowlesModulus takes the ultimate pressure to be reached at 25 mm (Bowles 1996).
func BowlesModulus(ultimate float64) float64 { return 40 * ultimate }

// SchmittModulus is the horizontal modulus beside a wall whose rigidity per metre is ei (Schmitt 1995).
func SchmittModulus(oedometric, ei float64) float64 {
	return 2.1 * oedometric * math.Cbrt(oedometric/ei)
}
