package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// matches counts the different columns that a row's cells name.
func (v vocabulary) matches(row []string) int {
	named := map[*column]bool{}
	for _, text := range row {
		if text != "" {
			c, _ := v.find(text)
			named[c] = true
		}
	}
	delete(named, nil)
	return len(named)
}

// headerRow returns the row, among the first that hold anything, that names the most columns.
// It is 0 when none names any, and −1 when the sheet has no more than a title.
func headerRow(g *grid, v vocabulary) int {
	best, most, filled := 0, 0, 0
	for i := 0; i < len(g.rows) && filled < 30; i++ {
		if len(g.rows[i]) == 0 {
			continue
		}
		filled++
		if n := v.matches(g.rows[i]); n > most {
			best, most = i+1, n
		}
	}
	if best == 0 && filled < 2 {
		return -1
	}
	return best
}

func (r *reader) readTable(s *sheet, g *grid) error {
	columns, add := s.bind(r.project)
	v := newVocabulary(columns)
	header := headerRow(g, v)
	if header == 0 {
		r.findings.Error("no_header", finding.Place{Sheet: g.name, Row: 1, Col: 1}, lang.T("Bu sayfada başlık satırı bulunamadı. Şablondaki başlıkları (“{}” gibi) verinin üstüne yazın.",
			"No header row was found on this sheet. Put the template's headings (such as “{}”) above the data.").With(columns[0].Label))
		for _, c := range columns { // a row of unknowns keeps references to this sheet from being blamed
			*c.input = site.Input{Origin: site.Invalid, Field: &c.Field}
		}
		add(true)
	}
	if header <= 0 {
		return nil
	}
	found := r.readHeader(g, header, columns, v)
	rows := dataRows(g, header, s.maxRows+1, columns, found, v)
	if len(rows) > s.maxRows {
		return &lang.Error{Text: lang.T("{} sayfasında çok fazla satır var; sınır {}. Projeyi birkaç çalışma kitabına bölün.",
			"The sheet {} has too many rows; the limit is {}. Split the project into several workbooks.").With(lang.User(g.name), lang.Int(s.maxRows))}
	}
	r.rows += len(rows)
	free := finding.Place{Sheet: g.name, Row: header, Col: len(g.rows[header-1]) + 1}
	above, hiddenNoted := make([]cell, len(columns)), false
	for _, row := range rows {
		r.hashPair("sheet", s.key)
		broken := false
		for i, c := range columns {
			if source := found[c]; source == nil {
				c.absent(free)
			} else {
				if !c.carried || !c.blank(row.cells[i]) || above[i].kind == blankCell {
					above[i] = row.cells[i]
				}
				r.fill(c, source, above[i])
			}
			broken = r.lacks(c) || broken
		}
		add(broken)
		r.keepRow(s)
		if !hiddenNoted && g.hidden(row.number) {
			hiddenNoted = true
			r.findings.Warn("hidden_rows", finding.Place{Sheet: g.name, Row: row.number, Col: 1}, lang.T("Bu sayfada gizli ya da süzülmüş satırlar var; onlar da hesaba katıldı. Katılmamaları gerekiyorsa silin.",
				"This sheet has hidden or filtered rows, and they were used too. Delete them if they should not count."))
		}
	}
	return nil
}

func (r *reader) readHeader(g *grid, header int, columns []*column, v vocabulary) map[*column]*source {
	found := map[*column]*source{}
	var unknown []cell
	for i := range g.rows[header-1] {
		h := cell{text: g.raw(header, i+1), at: finding.Place{Sheet: g.name, Row: header, Col: i + 1}}
		if c, unitName := v.find(h.text); c != nil {
			r.claim(found, c, h, unitName)
		} else if h.text != "" {
			unknown = append(unknown, h)
		}
	}
	for _, h := range unknown {
		r.nearMiss(h, columns, found)
	}
	return found
}

// dataRow holds a row's cells in the order of the declared columns.
type dataRow struct {
	number int
	cells  []cell
}

// dataRows returns the rows that hold anything in a known column, less repeats of the header, up to a most.
func dataRows(g *grid, header, most int, columns []*column, found map[*column]*source, v vocabulary) []dataRow {
	var rows []dataRow
	for number := header + 1; number <= len(g.rows) && len(rows) < most; number++ {
		if len(g.rows[number-1]) == 0 || slices.Equal(g.rows[number-1], g.rows[header-1]) && v.matches(g.rows[number-1]) > 1 {
			continue
		}
		row, filled := dataRow{number, make([]cell, len(columns))}, false
		for i, c := range columns {
			if s := found[c]; s != nil {
				row.cells[i] = g.cell(number, s.at.Col)
				filled = filled || !c.blank(row.cells[i]) && row.cells[i].at.Row == number
				if c.number != nil {
					s.survey(row.cells[i])
				}
			}
		}
		if filled {
			rows = append(rows, row)
		}
	}
	return rows
}

// lacks reports whether the row is useless for want of this column, and says so if it is blank.
func (r *reader) lacks(c *column) bool {
	in := c.input
	switch {
	case c.need < required || in.Known():
		return false
	case in.Origin == site.Invalid:
	case c.need == identity:
		in.Origin = site.Invalid
		r.findings.Error("missing_id", in.At, in.Missing())
	default:
		r.findings.Warn("missing", in.At, in.Missing())
	}
	return true
}
