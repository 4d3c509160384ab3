package fieldtest

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// Band is a depth range with one pressuremeter result. A profile's bands are contiguous from the surface, and the last has no end.
type Band struct{ Top, Bottom, Net, Modulus float64 }

// Ground is a row of the kp table of NF P94-261.
type Ground uint8

// The kinds of ground.
const (
	ClayOrSilt Ground = iota
	SandOrGravel
	Chalk
	MarlOrRock
)

// ServiceDivisor takes the net resistance to an allowable pressure (NF P94-261: 2.3 × 1.2).
const ServiceDivisor = 2.76

// Menard is the net resistance of NF P94-261.
type Menard struct{ Ple, De, Kp, IDelta, QNet float64 }

// Footing is a base of width B at a depth; Ratio is B/L, and Inclination the load's angle to the vertical.
type Footing struct{ B, Ratio, Depth, Inclination float64 }

func integrate(bands []Band, top, bottom float64, f func(Band) float64) float64 {
	sum := 0.0
	for _, b := range bands {
		sum += f(b) * geom.Overlap(b.Top, b.Bottom, top, bottom)
	}
	return sum
}

// MeanNet returns the arithmetic mean of the net limit pressure over 1.5B below the base. A third of it is
// the allowable pressure of Baguelin et al. (1978).
func MeanNet(bands []Band, f Footing) float64 {
	return integrate(bands, f.Depth, f.Depth+1.5*f.B, func(b Band) float64 { return b.Net }) / (1.5 * f.B)
}

// Resistance returns qnet = kp·ple*·iδ.
func Resistance(bands []Band, f Footing, ground Ground, frictional bool) Menard {
	var m Menard
	m.Ple = math.Exp(integrate(bands, f.Depth, f.Depth+1.5*f.B, func(b Band) float64 { return math.Log(b.Net) }) / (1.5 * f.B))
	m.De = integrate(bands, 0, f.Depth, func(b Band) float64 { return b.Net }) / m.Ple
	row := [...][7]float64{ // kp0, then a, b and c of a strip and of a square
		ClayOrSilt:   {0.8, 0.2, 0.02, 1.3, 0.3, 0.02, 1.5},
		SandOrGravel: {1, 0.3, 0.05, 2, 0.22, 0.18, 5},
		Chalk:        {0.8, 0.28, 0.22, 2.8, 0.35, 0.31, 3},
		MarlOrRock:   {0.8, 0.2, 0.2, 3, 0.2, 0.3, 3},
	}[ground]
	x := min(2, m.De/f.B)
	kp := func(abc []float64) float64 { return row[0] + (abc[0]+abc[1]*x)*(1-math.Exp(-abc[2]*x)) }
	m.Kp = kp(row[1:])*(1-f.Ratio) + kp(row[4:])*f.Ratio
	u := f.Inclination / 90
	if m.IDelta = (1 - u) * (1 - u); frictional {
		m.IDelta -= min(m.IDelta, u*(2-3*min(u, 0.5))) * math.Exp(-m.De/f.B)
	}
	m.QNet = m.Kp * m.Ple * m.IDelta
	return m
}
