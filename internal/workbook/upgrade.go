package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Added counts what an upgrade put in; a key of a key and value sheet counts as a column.
type Added struct{ Sheets, Columns int }

// upgrade adds to a workbook, and never moves or rewrites a cell. What the user seems to have misspelt
// is not added, since an empty twin would end the warning that their values are not read.
type upgrade struct {
	*editor
	Added
}

// Upgraded returns the workbook with the sheets, columns and keys that it lacks, empty and after its own.
func (b *Book) Upgraded(l lang.Lang) ([]byte, Added, error) {
	f, err := open(b.data)
	if err != nil {
		return nil, Added{}, err
	}
	defer func() { _ = f.Close() }()
	u, tabs := &upgrade{editor: newEditor(f, l)}, new(reader).matchSheets(b.own)
	grids, own := map[*sheet]*grid{}, slices.Clone(b.own)
	for _, s := range inputSheets {
		if tabs[s] != "" {
			if grids[s], err = readGrid(f, tabs[s], nil); err != nil {
				return nil, Added{}, err
			}
			u.ids[s.key] = idHeader(s, grids[s])
		} else if slices.ContainsFunc(b.own, func(tab string) bool { return isNear(lang.Fold(tab), s.names()) && sheetNamed(tab) == nil }) {
			u.ids[s.key] = finding.Place{}
		}
	}
	for _, s := range inputSheets {
		switch _, taken := u.ids[s.key]; {
		case !taken:
			u.check(addSheets(f, []string{s.name.In(l)}))
			u.inputSheet(s, nil)
			u.Sheets, own = u.Sheets+1, append(own, s.name.In(l))
		case grids[s] == nil:
		case s.keyValue:
			u.addKeys(s, grids[s])
		default:
			u.addColumns(s, grids[s])
		}
	}
	data, err := u.bytes()
	if err != nil {
		return nil, Added{}, err
	}
	return data, u.Added, b.readsBack(data, own)
}

// idHeader returns the heading of a sheet's ids, or no place.
func idHeader(s *sheet, g *grid) finding.Place {
	v := newVocabulary(s.columns())
	if row := headerRow(g, v); row > 0 {
		for i, text := range g.rows[row-1] {
			if c, _ := v.find(trim(text)); c != nil && c.Key == "id" {
				return finding.Place{Sheet: g.name, Row: row, Col: i + 1}
			}
		}
	}
	return finding.Place{}
}

// lacking returns the columns that none of the headings names or nearly names.
func lacking(s *sheet, headings []string) []*column {
	columns := s.columns()
	v := newVocabulary(columns)
	for _, text := range headings {
		found, _ := v.find(trim(text))
		columns = slices.DeleteFunc(columns, func(c *column) bool { return c == found || found == nil && isNear(parseHeading(text).name, c.names()) })
	}
	return columns
}

func (u *upgrade) addColumns(s *sheet, g *grid) {
	header, headings := headerRow(g, newVocabulary(s.columns())), []string(nil)
	switch {
	case header == 0:
		return // data under headings that are not known
	case header < 0:
		header = len(g.rows) + 1
	default:
		headings = g.rows[header-1]
	}
	col := 0
	for _, row := range g.rows {
		col = max(col, len(row))
	}
	height, err := u.GetRowHeight(g.name, header)
	u.check(err)
	for _, c := range lacking(s, headings) {
		col, u.Columns = col+1, u.Columns+1
		height = max(height, u.tableColumn(g.name, c, header, col, nil))
		u.check(u.SetRowHeight(g.name, header, height))
	}
}

func (u *upgrade) addKeys(s *sheet, g *grid) {
	layout := findLayout(g, newVocabulary(s.columns()))
	var keys []string
	for row := range g.rows {
		keys = append(keys, g.raw(row+1, layout.keys))
	}
	for i, c := range lacking(s, keys) {
		u.listRow(g.name, c, len(g.rows)+2+i, layout)
		u.Columns++
	}
}
