package workbook

import (
	"math"
	"math/rand/v2"
	"strconv"
)

// RandomEntry returns one of a sheet's numbers or choices, with a value that the reader accepts: mostly a usual one, often an extreme.
func RandomEntry(rng *rand.Rand, sheet string) (key, value string) {
	columns := sheetByKey(sheet).columns()
	c := columns[rng.IntN(len(columns))]
	if c.kind == choiceColumn {
		return c.Key, c.options[rng.IntN(len(c.options))].Key
	}
	if c.number == nil || c.Key == "format" {
		return "", ""
	}
	within := c.valid
	if c.usual != anyValue && rng.IntN(3) > 0 {
		within = c.usual
	}
	lo, hi := max(within.lo, -1e9), min(within.hi, 1e9)
	v := []float64{lo, hi, max(lo, 0) + 1e-6, lo + (hi-lo)*rng.Float64(), min(hi, max(lo, 0)+math.Pow(hi-lo, rng.Float64())*rng.Float64())}[min(4, rng.IntN(8))]
	if c.whole {
		v = math.Round(v)
	}
	return c.Key, strconv.FormatFloat(v, 'g', 8, 64)
}

// IsList reports whether a sheet holds keys and values.
func IsList(sheet string) bool { return sheetByKey(sheet).keyValue }

// IsText reports whether a column holds names or free text.
func IsText(sheet, key string) bool {
	c, _ := newVocabulary(sheetByKey(sheet).columns()).find(key)
	return c.kind == textColumn
}

// Knows reports whether a tab is an input sheet, and returns those of the headings that it does not know.
func Knows(tab string, headings []string) (known bool, unknown []string) {
	s := sheetNamed(tab)
	if s == nil {
		return false, nil
	}
	v := newVocabulary(s.columns())
	for _, h := range headings {
		if c, _ := v.find(h); c == nil {
			unknown = append(unknown, h)
		}
	}
	return true, unknown
}
