package concrete

import "math"

// Bars are a Count of bars, or bars at a Spacing. Sizes are in metres.
type Bars struct{ Diameter, Count, Spacing float64 }

// Area returns the area of them all, or that per metre of those at a spacing.
func (b Bars) Area() float64 {
	if b.Spacing > 0 {
		return max(1, b.Count) * BarArea(b.Diameter) / b.Spacing
	}
	return b.Count * BarArea(b.Diameter)
}

var mainBars = []float64{0.016, 0.018, 0.020, 0.022, 0.026, 0.028, 0.032, 0.036, 0.040}

// Row returns the thinnest bars, at least so many, that give an area along a length and stand a pitch apart. It is false if none fit.
func Row(area, length, pitch, least float64) (Bars, bool) {
	var b Bars
	for _, d := range mainBars {
		if b = (Bars{Diameter: d, Count: max(least, math.Ceil(area/BarArea(d)-1e-9))}); length/b.Count >= pitch {
			return b, true
		}
	}
	return b, false
}

// Spaced returns the thinnest bars from a size up, in so many legs, that give an area per metre at a whole number of
// centimetres from 0.1 m to most. It is false if none fit.
func Spaced(area, from, legs, most float64) (Bars, bool) {
	var b Bars
	for _, d := range append([]float64{0.008, 0.010, 0.012, 0.014}, mainBars...) {
		b = Bars{d, legs, max(0.01, math.Floor(100*min(most, legs*BarArea(d)/area)+1e-9)/100)}
		if d >= from && b.Spacing >= min(0.1, most-0.01) {
			return b, true
		}
	}
	return b, false
}
