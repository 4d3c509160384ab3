package workbook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// heading is a header cell taken apart.
type heading struct {
	name string // folded
	unit string // as typed
}

var bracketed = regexp.MustCompile(`(?s)^(.*?)[\s,]*(?:\[([^\[\]]*)\]|\(([^()]*)\))[\s*:]*$`)

// parseHeading splits "name [unit]" or "name (unit)".
func parseHeading(s string) heading {
	if m := bracketed.FindStringSubmatch(s); m != nil && m[1] != "" {
		return heading{lang.Fold(m[1]), strings.TrimSpace(m[2] + m[3])}
	}
	if name, ok := strings.CutSuffix(strings.TrimRight(s, " *"), "%"); ok {
		return heading{lang.Fold(name), "%"}
	}
	return heading{name: lang.Fold(s)}
}

// vocabulary finds a sheet's columns by any of their names.
type vocabulary map[string]*column

func newVocabulary(columns []*column) vocabulary {
	v := vocabulary{}
	// A symbol alone is a name too, unless two columns share it or it is one Latin letter.
	bySymbol := map[string][]*column{}
	for _, c := range columns {
		symbol := lang.Fold(c.Symbol.EN)
		bySymbol[symbol] = append(bySymbol[symbol], c)
	}
	for symbol, owners := range bySymbol {
		if len(symbol) > 1 && len(owners) == 1 {
			v[symbol] = owners[0]
		}
	}
	for _, c := range columns {
		for _, name := range c.names() {
			v[name] = c
		}
	}
	return v
}

func (c *column) names() []string {
	name := c.Name()
	return []string{lang.Fold(c.Key), lang.Fold(c.Label.TR), lang.Fold(c.Label.EN), lang.Fold(name.TR), lang.Fold(name.EN)}
}

// find returns the column that a header names, and the unit that it gives.
func (v vocabulary) find(header string) (*column, string) {
	if len(header) > 300 {
		return nil, ""
	}
	h := parseHeading(header)
	if c := v[h.name]; c != nil {
		return c, h.unit
	}
	return v[lang.Fold(header)], ""
}

func isNear(folded string, names []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return lang.Near(folded, name) })
}

// nearMiss warns of an unknown header that is close to a column which the sheet lacks.
func (r *reader) nearMiss(header cell, columns []*column, found map[*column]*source) bool {
	name := parseHeading(header.text).name
	for _, c := range columns {
		if found[c] == nil && isNear(name, c.names()) {
			r.findings.Warn("near_header", header.at, lang.T("“{}” başlığı tanınmadı ve okunmadı. “{}” demek istediyseniz başlığı düzeltin.",
				"The heading “{}” is not known and was not read. If you meant “{}”, correct it.").With(quoted(header.text), c.Label))
			return true
		}
	}
	return false
}

// source is where a column's values are, and how to read them.
type source struct {
	at       finding.Place // of the header
	unit     unit.Unit
	unusable bool  // the header has an error
	decimal  marks // those that the column's text shows
	overOne  bool  // some number in it is above 1
}

// claim records that a header holds column c.
func (r *reader) claim(found map[*column]*source, c *column, header cell, unitName string) {
	if first := found[c]; first != nil {
		first.unusable = true
		r.findings.Error("duplicate_header", header.at, lang.T("“{}” iki kez var (öbürü {}). Birini silin ya da adını değiştirin.",
			"“{}” appears twice (also in {}). Delete or rename one.").With(c.Label, lang.User(first.at.Cell())))
		return
	}
	s := &source{at: header.at, unit: c.Unit}
	found[c] = s
	if c.kind != numberColumn || unitName == "" || unitName == "-" || unitName == "–" {
		return
	}
	var ok bool
	if s.unit, ok = c.unitNamed(unitName); !ok {
		s.unusable = true
		r.findings.Error("unknown_unit", header.at, c.wrongUnit(unitName))
	}
}

// unitNamed returns the unit of that name, if the column can be given in it.
func (c *column) unitNamed(name string) (unit.Unit, bool) {
	u, ok := unit.Parse(name)
	if ok && u.Dimension == c.Unit.Dimension || u == unit.Percent && c.Unit == unit.None {
		return u, true
	}
	if whole, cut := strings.CutSuffix(name, "/m"); cut && c.perMetre {
		u, ok = unit.Parse(whole)
		return u, ok && u.Dimension == c.Unit.Dimension
	}
	return c.Unit, c.Unit == unit.None && slices.Contains([]string{"adet", "count", "oran", "ratio"}, lang.Fold(name))
}

func (c *column) wrongUnit(name string) lang.Text {
	if c.Unit == unit.None {
		return lang.T("“{}” birimsizdir; “{}” birimini kaldırın.", "“{}” has no unit; remove “{}”.").With(c.Label, quoted(name))
	}
	return lang.T("“{2}”, “{1}” için geçerli bir birim değil. {3} ya da aynı türden başka bir birim yazın.",
		"“{2}” is not a unit of “{1}”. Use {3} or another unit of that kind.").With(c.Label, quoted(name), c.shown.Name)
}

// quoted shortens typed text for a message.
func quoted(s string) lang.Text {
	if runes := []rune(s); len(runes) > 40 {
		s = string(runes[:40]) + "…"
	}
	return lang.User(strings.ReplaceAll(s, "\n", " "))
}
