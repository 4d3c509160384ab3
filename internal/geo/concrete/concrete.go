// Package concrete gives the properties of reinforced concrete by TS 500. Strengths are in kPa, like all stresses here.
package concrete

import "math"

// Class is a concrete's characteristic strength fck.
type Class float64

// Modulus returns Ec.
func (c Class) Modulus() float64 { return 1000 * (3250*math.Sqrt(float64(c)/1000) + 14000) }
