package liquefaction

import "math"

// Strains are those that shaking leaves in a saturated sand, as ratios.
type Strains struct{ Shear, Volume float64 }

// IshiharaYoshimine returns the strains of Ishihara and Yoshimine (1992), in the closed
// form of Idriss and Boulanger (2008).
func IshiharaYoshimine(n160f, fs float64) Strains {
	limit := min(0.5, max(0, 1.859*math.Pow(1.1-math.Sqrt(n160f/46), 3)))
	n := max(7, n160f)
	fAlpha := 0.032 + 0.69*math.Sqrt(n) - 0.13*n
	shear := limit
	switch {
	case fs >= 2:
		shear = 0
	case fs > fAlpha:
		shear = min(limit, 0.035*(2-fs)*(1-fAlpha)/(fs-fAlpha))
	}
	return Strains{shear, 1.5 * math.Exp(-0.369*math.Sqrt(n160f)) * min(0.08, shear)}
}

// TokimatsuSeed returns the volumetric strain, as a ratio, from a fit to the liquefied
// range of the chart of Tokimatsu and Seed (1987). Outside that range it returns 0.
func TokimatsuSeed(n160, csr float64) float64 {
	if csr <= 0.01*n160 {
		return 0
	}
	return 0.1 * math.Pow(max(1, n160), -0.6)
}

// Slice is the ground that one assessed test stands for.
type Slice struct {
	Top, Bottom, FS float64
	Strains
	ChartStrain float64 // by TokimatsuSeed
}

// Effects sums the consequences down a borehole. Lengths are in metres.
type Effects struct {
	Thickness       float64 // with FS under RequiredFS
	Settlement      float64 // Ishihara-Yoshimine
	ChartSettlement float64 // Tokimatsu-Seed fit
	LPI             float64 // Iwasaki et al. (1982)
	LSN             float64 // van Ballegooy et al. (2014)
	LDI             float64 // Zhang et al. (2004)
}

// Sum integrates the slices by the mid-point rule.
func Sum(slices []Slice) Effects {
	var e Effects
	for _, s := range slices {
		h, z := s.Bottom-s.Top, (s.Top+s.Bottom)/2
		if h <= 0 {
			continue
		}
		if s.FS < RequiredFS {
			e.Thickness += h
		}
		e.Settlement += s.Volume * h
		e.ChartSettlement += s.ChartStrain * h
		e.LPI += max(0, 1-s.FS) * (10 - 0.5*z) * h
		e.LSN += 1000 * s.Volume / z * h
		e.LDI += s.Shear * h
	}
	return e
}

// SpreadOnSlope returns the lateral spread of ground that slopes by a percentage, and whether
// the slope is within the data of Zhang et al. (2004).
func SpreadOnSlope(ldi, slope float64) (spread float64, inRange bool) {
	return (slope + 0.2) * ldi, slope >= 0.2 && slope <= 3.5
}

// SpreadToFace returns the lateral spread at a distance from a free face, and whether
// distance/height is within the data of Zhang et al. (2004).
func SpreadToFace(ldi, distance, height float64) (spread float64, inRange bool) {
	ratio := distance / height
	return 6 * math.Pow(ratio, -0.8) * ldi, ratio >= 4 && ratio <= 40
}
