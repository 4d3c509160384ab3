package seismic

import "strconv"

// DTS is an earthquake design class of Tablo 3.2.
type DTS struct {
	Level     int  // 1 (strongest shaking) to 4
	Essential bool // the "a" of a BKS 1 building
}

func (d DTS) String() string {
	if d.Essential {
		return strconv.Itoa(d.Level) + "a"
	}
	return strconv.Itoa(d.Level)
}

// DesignClass returns the DTS for SDS at DD-2 and the building's use class.
func DesignClass(sds float64, bks int) DTS {
	level := 4
	for _, limit := range []float64{0.33, 0.50, 0.75} {
		if sds >= limit-slack {
			level--
		}
	}
	return DTS{level, bks == 1}
}

// Importance returns the factor I of Tablo 3.1.
func Importance(bks int) float64 {
	switch bks {
	case 1:
		return 1.5
	case 2:
		return 1.2
	}
	return 1
}

// HeightClass returns the BYS of Tablo 3.3 for the height HN in metres.
func HeightClass(d DTS, height float64) int {
	limits := []float64{70, 56, 42, 28, 17.5, 10.5, 7}
	switch d.Level {
	case 3:
		limits = []float64{91, 70, 56, 42, 28, 17.5, 10.5}
	case 4:
		limits = []float64{105, 91, 56, 42, 28, 17.5, 10.5}
	}
	for i, limit := range limits {
		if height > limit {
			return i + 1
		}
	}
	return 8
}
