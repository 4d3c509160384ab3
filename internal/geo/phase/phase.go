// Package phase relates the weights and volumes of a soil's grains, water and air.
// Water content, saturation and porosity are in percent.
package phase

// DryWeight returns γk from the natural unit weight and the water content.
func DryWeight(gamma, w float64) float64 { return gamma / (1 + w/100) }

// VoidRatio returns e from the dry unit weight and the grains' specific gravity.
func VoidRatio(gammaDry, gs, gammaW float64) float64 { return gs*gammaW/gammaDry - 1 }

// Porosity returns n.
func Porosity(e float64) float64 { return 100 * e / (1 + e) }

// Saturation returns Sr.
func Saturation(w, gs, e float64) float64 { return w * gs / e }

// SaturatedWeight returns the unit weight with every void full of water.
func SaturatedWeight(gs, e, gammaW float64) float64 { return (gs + e) / (1 + e) * gammaW }

// LiquidityIndex returns IL as a ratio; the consistency index is 1 − IL.
func LiquidityIndex(w, plasticLimit, plasticityIndex float64) float64 {
	return (w - plasticLimit) / plasticityIndex
}
