package bearing

// Spread returns the imaginary footing that a load spread of 2 vertical to 1 horizontal
// makes at a distance z below the base.
func (f Footing) Spread(z float64) Footing {
	f.B, f.Be, f.Depth, f.Tilt = f.B+z, f.Be+z, f.Depth+z, 0
	if !f.Strip {
		f.L, f.Le = f.L+z, f.Le+z
	}
	return f
}

// AtBase returns the pressure on the real base that brings a deeper layer to failure. The layer's
// net resistance acts on the spread area; q is the overburden at the real base.
func AtBase(deep Result, real Footing, q float64) float64 {
	return max(0, q+(deep.Qk-deep.Q)*deep.Area()/real.Area())
}
