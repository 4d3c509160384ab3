package workbook

import (
	"slices"
	"strconv"

	"github.com/zeminrapor/zeminrapor/internal/site"
)

// keep records a cell's value as an example would give it.
func (r *reader) keep(c *column, v cell) {
	var value string
	switch _, _, isBlows := parseBlows(v.text); {
	case c.input.Origin != site.Entered:
		return
	case c.text != nil:
		value = *c.text
	case c.number == nil:
		value = c.chosen
	case v.kind == textCell && (isBlows && c.kind == blowsColumn || c.isWord(v.text)):
		value = v.text
	default:
		if value = strconv.FormatFloat(*c.number, 'g', hashedDigits, 64); c.fraction && *c.number > 0 && *c.number < 1 {
			value += "%"
		}
	}
	r.kept = append(r.kept, [2]string{c.Key, value})
}

// keepRow ends a row of a table.
func (r *reader) keepRow(s *sheet) {
	if n := len(r.content); n == 0 || r.content[n-1].Sheet != s.key {
		r.content = append(r.content, Content{s.key, [][]string{nil}})
	}
	rows := &r.content[len(r.content)-1].Rows
	row := make([]string, len((*rows)[0]), len((*rows)[0])+len(r.kept))
	for _, pair := range r.kept {
		if i := slices.Index((*rows)[0], pair[0]); i >= 0 {
			row[i] = pair[1]
		} else {
			(*rows)[0], row = append((*rows)[0], pair[0]), append(row, pair[1])
		}
	}
	*rows, r.kept = append(*rows, row), r.kept[:0]
}

// keepList ends a sheet of keys and values.
func (r *reader) keepList(s *sheet) {
	content := Content{Sheet: s.key}
	for _, pair := range r.kept {
		content.Rows = append(content.Rows, pair[:])
	}
	r.content, r.kept = append(r.content, content), r.kept[:0]
}
