// Package uscs classes inorganic soil by the Unified Soil Classification System (ASTM D2487).
package uscs

// Soil is a grading and its limits, in percent. Grain sizes and a liquid limit of zero are not known.
type Soil struct {
	Fines, Gravel float64
	D10, D30, D60 float64
	LL, PI        float64
	HasGravel     bool
	HasPI         bool
}

// ALine returns the plasticity index that parts clays from silts.
func ALine(ll float64) float64 { return 0.73 * (ll - 20) }

// Classify returns the group symbol, or "" when the data do not settle it.
func Classify(s Soil) string {
	fine := s.fineSymbol()
	if s.Fines >= 50 {
		return fine
	}
	if !s.HasGravel || s.Fines >= 5 && fine == "" || s.Fines <= 12 && s.D10*s.D30*s.D60 == 0 {
		return ""
	}
	letter, uniform := "S", 6.0
	if s.Gravel > 100-s.Fines-s.Gravel {
		letter, uniform = "G", 4
	}
	switch {
	case s.Fines > 12 && fine == "CL-ML":
		return letter + "C-" + letter + "M"
	case s.Fines > 12:
		return letter + fine[:1]
	}
	graded := letter + "P"
	if curvature := s.D30 * s.D30 / (s.D10 * s.D60); s.D60/s.D10 >= uniform && curvature >= 1 && curvature <= 3 {
		graded = letter + "W"
	}
	if s.Fines < 5 {
		return graded
	}
	return graded + "-" + letter + fine[:1]
}

func (s Soil) fineSymbol() string {
	above := s.PI >= ALine(s.LL)
	switch {
	case !s.HasPI || s.LL == 0 && s.PI >= 4:
		return ""
	case s.LL >= 50 && above:
		return "CH"
	case s.LL >= 50:
		return "MH"
	case above && s.PI > 7:
		return "CL"
	case above && s.PI >= 4:
		return "CL-ML"
	}
	return "ML"
}
