package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// The headings of a key and value sheet.
var (
	keyHeading   = lang.T("Bilgi", "Key")
	valueHeading = lang.T("Değer", "Value")
	unitHeading  = lang.T("Birim", "Unit")
	helpHeading  = lang.T("Açıklama", "Help")
)

func isHeading(text string, h lang.Text) bool {
	return len(text) < 40 && slices.Contains([]string{lang.Fold(h.TR), lang.Fold(h.EN)}, lang.Fold(text))
}

// listLayout is where a key and value sheet keeps what; 0 is nowhere.
type listLayout struct{ header, keys, values, units int }

// findLayout takes the column that names the most keys. The values are under their heading, or else next to the keys.
func findLayout(g *grid, v vocabulary) listLayout {
	l := listLayout{keys: 1}
	named := map[int]int{}
	for row, texts := range g.rows {
		for i, text := range texts[:min(len(texts), 12)] {
			if c, _ := v.find(text); c != nil {
				if named[i+1]++; named[i+1] > named[l.keys] {
					l.keys = i + 1
				}
			}
			if l.header == 0 && isHeading(text, valueHeading) {
				l.header, l.values = row+1, i+1
				l.units = 1 + slices.IndexFunc(texts, func(t string) bool { return isHeading(t, unitHeading) })
			}
		}
	}
	if l.values == 0 {
		l.values = l.keys + 1
	}
	return l
}

func (r *reader) readList(s *sheet, g *grid) {
	columns, _ := s.bind(r.project)
	v := newVocabulary(columns)
	l := findLayout(g, v)
	found, values := map[*column]*source{}, map[*column]cell{}
	var habits source
	var unknown []cell
	for row := 1; row <= len(g.rows); row++ {
		key := cell{text: g.raw(row, l.keys), at: finding.Place{Sheet: g.name, Row: row, Col: l.keys}}
		if key.text == "" || row == l.header || isHeading(g.raw(row, l.values), valueHeading) {
			continue
		}
		c, unitName := v.find(key.text)
		switch value := g.cell(row, l.values); {
		case c == nil && value.kind != blankCell:
			unknown = append(unknown, key)
		case c == nil, c.blank(value) && found[c] != nil:
		default:
			if found[c] != nil && c.blank(values[c]) {
				delete(found, c) // a blank line of the same name does not compete
			}
			if unitName == "" {
				unitName = g.raw(row, l.units)
			}
			r.claim(found, c, key, unitName)
			if values[c] = value; c.number != nil {
				habits.survey(value)
			}
		}
	}
	for _, key := range unknown {
		if !r.nearMiss(key, columns, nil) && s == settingsSheet {
			r.findings.Warn("unknown_setting", key.at, lang.T("“{}” diye bir ayar yok; okunmadı. Şablondaki adı kullanın.",
				"There is no setting “{}”, so it was not read. Use the name in the template.").With(quoted(key.text)))
		}
	}
	for _, c := range columns {
		if source := found[c]; source != nil {
			source.decimal = habits.decimal
			r.fill(c, source, values[c])
		} else {
			c.absent(finding.Place{Sheet: g.name})
		}
	}
}
