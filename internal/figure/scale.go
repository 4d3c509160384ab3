package figure

import (
	"math"

	"github.com/wcharczuk/go-chart/v2"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// scale is an axis with its range settled. It is go-chart's Range, with a logarithmic option
// that works below 1. Min and Max are in the unit shown, or their logarithms.
type scale struct {
	chart.ContinuousRange
	Axis
	shown unit.Unit
	step  float64
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// value takes a number in base units to the scale's own.
func (s *scale) value(v float64) float64 {
	if v = s.shown.FromBase(v); s.Log {
		return math.Log10(max(v, 1e-300))
	}
	return v
}

// Translate returns a position in canvas units. Far values are held to a band around the
// plot, since go-chart's integers cannot take them.
func (s *scale) Translate(v float64) int { return s.position(s.value(v)) }

func (s *scale) position(value float64) int {
	share := min(50, max(-50, (value-s.Min)/(s.Max-s.Min)))
	if s.Down {
		share = 1 - share
	}
	return int(math.Round(share * float64(s.Domain)))
}

// newScale covers the values with about so many ticks.
func newScale(a Axis, units unit.System, values []float64, ticks float64) *scale {
	s := &scale{Axis: a, shown: units.Show(a.Unit)}
	s.Min, s.Max = math.Inf(1), math.Inf(-1)
	for _, v := range append(values, a.Include...) {
		if finite(v) && (!a.Log || v > 0) {
			s.Min, s.Max = min(s.Min, s.value(v)), max(s.Max, s.value(v))
		}
	}
	if a.Limit != 0 {
		s.Max = s.value(a.Limit)
	}
	switch {
	case !finite(s.Max-s.Min) || s.Max < s.Min:
		s.Min, s.Max = 0, 1
	case s.Max-s.Min <= 1e-9*max(1e-3, math.Abs(s.Max)):
		s.Max = s.Min + max(1, math.Abs(s.Min)/10)
	}
	if a.Names != nil {
		s.Min, s.Max, s.step = 0.4, float64(len(a.Names))+0.6, 1
		return s
	}
	s.setStep(ticks)
	if !a.Tight && !a.Hidden {
		s.Min, s.Max = math.Floor(s.Min/s.step+1e-9)*s.step, math.Ceil(s.Max/s.step-1e-9)*s.step
	}
	return s
}

// setStep picks a tick interval of 1, 2 or 5 times a power of ten.
func (s *scale) setStep(ticks float64) {
	rough := (s.Max - s.Min) / max(2, ticks)
	power := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, k := range []float64{1, 2, 5, 10} {
		if s.step = k * power; s.step >= rough*0.999 {
			break
		}
	}
	if s.Log {
		s.step = max(1, math.Round(s.step))
	}
}

type tick struct {
	position int
	text     lang.Text
}

func (s *scale) ticks() []tick {
	var ticks []tick
	decimals := max(0, int(-math.Floor(math.Log10(s.step)+1e-9)))
	for i := math.Ceil(s.Min/s.step - 1e-9); i*s.step <= s.Max+1e-9*s.step && len(ticks) < 100; i++ {
		v := i * s.step
		t := tick{s.position(v), lang.Num(v, decimals)}
		switch {
		case s.Log:
			t.text = lang.Sig(math.Pow(10, v), 3)
		case s.Names != nil:
			t.text = s.Names[int(i)-1]
		}
		ticks = append(ticks, t)
	}
	return ticks
}

func (s *scale) title() lang.Text { return lang.Join(" ", s.Label, s.shown.Bracket()) }
