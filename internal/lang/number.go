package lang

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"
)

// turkishMark is the decimal mark of the Turkish locale.
var turkishMark = strings.Trim(message.NewPrinter(language.Turkish).Sprint(number.Decimal(1.5)), "15")

// Num writes v with a fixed number of decimals. Thousands are not grouped, since
// 1.250 would mean different things in the two languages.
func Num(v float64, decimals int) Text {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return Same("–")
	}
	// Round halves away from zero, as a calculator and Excel do.
	s := strconv.FormatFloat(math.Abs(v)*(1+1e-14), 'f', decimals, 64)
	if v < 0 && strings.Trim(s, "0.") != "" {
		s = "−" + s
	}
	return Text{strings.Replace(s, ".", turkishMark, 1), s}
}

// Int writes a whole number.
func Int(n int) Text { return Num(float64(n), 0) }

// Sig writes v to the given significant digits, without trailing zeros. Digits
// before the decimal mark are all kept.
func Sig(v float64, digits int) Text {
	if math.Abs(v) < 1e-12 {
		return Int(0)
	}
	decimals := 0
	if !math.IsNaN(v) && !math.IsInf(v, 0) {
		decimals = max(0, digits-1-int(math.Floor(math.Log10(math.Abs(v)))))
	}
	t := Num(v, decimals)
	if decimals == 0 {
		return t
	}
	trim := func(s string) string { return strings.TrimRight(strings.TrimRight(s, "0"), ".,") }
	return Text{trim(t.TR), trim(t.EN)}
}
