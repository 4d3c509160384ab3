package mixing

import (
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/near"
)

// The expected values are from a direct balance of weights and volumes.
func TestPhaseRelations(t *testing.T) {
	for _, c := range []struct {
		soil          Soil
		binder, water float64
		want          [5]float64
	}{
		{Soil{0.5, 1, 2.7}, 2.5, 0.8, [5]float64{0.2848, 1.9459, 0.2218, 3.0542, 16.6617}},
		{Soil{0.25, 0.8, 2.7}, 2.5, 0.8, [5]float64{0.2848, 2.0951, 0.1740, 2.2366, 18.8203}},
		{Soil{0.5, 1, 2.7}, 1.5, 0, [5]float64{0, 1.4306, 0.1331, 3.7570, 17.5545}},
	} {
		m := c.soil.Mixed(c.binder, c.water, 3.15, 9.81)
		for i, got := range []float64{m.VolumeRatio, m.InPlace, m.Content, m.WaterToBinder, m.Gamma} {
			near.Abs(t, "value", got, c.want[i], 1e-4)
		}
	}
}

// FHWA GEC-13, volume 2, chapter 7, in pounds and feet. The soil weighs 80 pcf.
func TestDryMixingExample(t *testing.T) {
	const gs, voids = 2.7, (2.7*62.4 - 80) / (80 - 62.4)
	near.Abs(t, "unit weight", Soil{voids / gs, 1, gs}.Mixed(8.5, 0, 3.15, 62.4).Gamma, 85, 0.3)
	near.Abs(t, "strength", Strength(3700, 0.8*0.63), 930, 3)
	near.Rel(t, "modulus", DryModulus*3700, 550000, 0.01)
}
