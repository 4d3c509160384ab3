package liquefaction

import (
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/near"
)

// The limiting strains are a separate evaluation of Idriss and Boulanger's closed form.
func TestLimitingStrain(t *testing.T) {
	for n, want := range map[float64]float64{5: 5.26, 10: 3.74, 15: 2.87, 20: 2.30, 25: 1.90, 30: 0.92} {
		near.Abs(t, "εv", 100*IshiharaYoshimine(n, 0.01).Volume, want, 0.006)
	}
}

// In closed form: (1 + 0.2)·0.5 and 6·10^−0.8·0.5.
func TestLateralSpread(t *testing.T) {
	onSlope, _ := SpreadOnSlope(0.5, 1)
	toFace, inRange := SpreadToFace(0.5, 30, 3)
	near.Rel(t, "on a slope", onSlope, 0.6, 1e-12)
	near.Rel(t, "to a face", toFace, 0.47547, 1e-4)
	if _, tooClose := SpreadToFace(0.5, 6, 3); !inRange || tooClose {
		t.Error("the range of L/H is misjudged")
	}
}

func TestDenserSoilAndWeakerShakingAreSafer(t *testing.T) {
	random := near.Seeded(2)
	for range 500 {
		p, e := Point{random.In(1, 20), random.In(1, 28), 200, 120}, Earthquake{random.In(0.2, 2), random.In(5.5, 8)}
		base, denser := Assess(p, e), p
		denser.N160f++
		if Assess(denser, e).FS <= base.FS || Assess(p, Earthquake{e.SDS, e.Mw + 0.1}).FS >= base.FS {
			t.Fatalf("not monotonic at %+v %+v", p, e)
		}
		if IshiharaYoshimine(p.N160f, base.FS+0.05).Volume > IshiharaYoshimine(p.N160f, base.FS).Volume {
			t.Fatalf("strain grows with safety at %+v", p)
		}
	}
}
