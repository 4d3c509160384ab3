package workbook

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Content is what an example puts in one input sheet: a row of column keys, then rows of values
// in base units with choices by key. A key and value sheet has one key and its value in each row.
type Content struct {
	Sheet string
	Rows  [][]string
}

const (
	headerRowNumber = 2
	lastCheckedRow  = 2000 // drop-downs and range checks reach this far
)

// Template returns the input workbook in a language, blank or filled with content.
func Template(l lang.Lang, content ...Content) ([]byte, error) {
	e := newEditor(excelize.NewFile(), l)
	defer func() { _ = e.Close() }()
	rows := map[string][][]string{}
	for _, c := range content {
		if sheetByKey(c.Sheet) == nil {
			return nil, fmt.Errorf("no input sheet %q", c.Sheet)
		}
		rows[c.Sheet] = c.Rows
	}
	rows[settingsSheet.key] = append(slices.Clone(rows[settingsSheet.key]), []string{"language", string(l)}, []string{"format", strconv.Itoa(Format)})
	e.guide()
	for _, s := range inputSheets {
		e.newSheet(s.name.In(l))
		e.inputSheet(s, rows[s.key])
	}
	e.check(e.SetDocProps(&excelize.DocProperties{Creator: "Zeminrapor", Title: "Zeminrapor"}))
	return e.bytes()
}

// inputSheet lays out a sheet that is still empty.
func (e *editor) inputSheet(s *sheet, rows [][]string) {
	name, tab := s.name.In(e.lang), document.Colour(0x9db7d5)
	if s.core || s == projectSheet {
		tab = document.Navy
	}
	e.setUpPage(name, tab, !s.keyValue, !s.keyValue)
	if s.keyValue {
		e.listSheet(s, name, rows)
	} else {
		e.tableSheet(s, name, rows)
	}
	if e.final {
		e.put(name, 1, 1, name, titleLook)
	} else {
		e.put(name, 1, 1, s.about.Plain(e.lang), look{size: 10, colour: document.Grey})
	}
	e.check(e.SetRowHeight(name, 1, 22))
}

// entryLook is the style of a column's cells. Names and blow counts are text, or Excel would make dates of 1-2 and 7-9-11.
func (c *column) entryLook() look {
	switch c.kind {
	case textColumn, dateColumn:
		return look{format: "@", wrap: c.long}
	case blowsColumn:
		return look{format: "@", align: "right"}
	case numberColumn:
		return look{align: "right"}
	}
	return look{}
}

func (e *editor) tableSheet(s *sheet, name string, rows [][]string) {
	columns := slices.DeleteFunc(s.columns(), func(c *column) bool { return e.final && !slices.Contains(rows[0], c.Key) })
	slices.SortStableFunc(columns, func(a, b *column) int { return strings.Compare(strconv.FormatBool(a.rare), strconv.FormatBool(b.rare)) })
	height, placed := 0.0, 0
	for i, c := range columns {
		var values []string
		if len(rows) > 0 && slices.Contains(rows[0], c.Key) {
			placed++
			for _, row := range rows[1:] {
				values = append(values, append(slices.Clip(row), make([]string, len(rows[0]))...)[slices.Index(rows[0], c.Key)])
			}
		}
		height = max(height, e.tableColumn(name, c, headerRowNumber, i+1, values))
	}
	if len(rows) > 0 && placed != len(rows[0]) {
		e.check(fmt.Errorf("sheet %s lacks one of the columns %v", s.key, rows[0]))
	}
	e.check(e.SetRowHeight(name, headerRowNumber, height+6))
	e.check(e.SetPanes(name, frozen(headerRowNumber, 1)))
}

// tableColumn writes one column and returns the height that its header needs.
func (e *editor) tableColumn(sheet string, c *column, header, col int, values []string) float64 {
	letter, title, width := columnName(col), c.header(e.lang), 14.0
	if c.kind == textColumn {
		width = 16
	}
	if c.long {
		width = 90
	}
	for _, o := range c.options {
		width = max(width, float64(len([]rune(o.Name.In(e.lang))))+3)
	}
	e.check(e.SetColStyle(sheet, letter, e.style(c.entryLook())))
	for i, value := range values {
		if e.enter(sheet, header+1+i, col, c, value); c.kind == textColumn {
			width = max(width, min(70, float64(len([]rune(value)))+2))
		}
		if c.long {
			e.check(e.SetRowHeight(sheet, header+1+i, textHeight(value, width)))
		}
	}
	l := headerLook
	if c.need == optional {
		l.colour, l.fill = document.Navy, document.Tint
	}
	e.put(sheet, header, col, title, l)
	e.check(e.SetColWidth(sheet, letter, letter, width))
	if c.rare && !e.final {
		e.check(e.SetColOutlineLevel(sheet, letter, 1))
		e.check(e.SetColVisible(sheet, letter, values != nil))
	}
	e.validate(sheet, c, cellName(header+1, col)+":"+cellName(lastCheckedRow, col))
	return textHeight(title, width-2)
}

func (e *editor) listSheet(s *sheet, name string, rows [][]string) {
	for i, h := range []lang.Text{keyHeading, valueHeading, helpHeading} {
		e.put(name, headerRowNumber, i+1, h.In(e.lang), headerLook)
		e.check(e.SetColWidth(name, columnName(i+1), columnName(i+1), []float64{48, 44, helpWidth}[i]))
	}
	row, placed := headerRowNumber, 0
	for _, c := range s.columns() {
		if e.final && !slices.ContainsFunc(rows, func(r []string) bool { return r[0] == c.Key }) {
			continue
		}
		if !c.group.Empty() && !e.final {
			row++
			for i, text := range []string{c.group.In(e.lang), "", ""} {
				e.put(name, row, i+1, text, groupLook)
			}
		}
		row++
		e.listRow(name, c, row, listLayout{keys: 1, values: 2})
		if i := slices.IndexFunc(rows, func(r []string) bool { return r[0] == c.Key }); i >= 0 {
			placed++
			e.enter(name, row, 2, c, rows[i][1])
			e.check(e.SetRowHeight(name, row, max(textHeight(rows[i][1], 44), textHeight(c.guidance().Plain(e.lang), 1.2*helpWidth))))
		}
	}
	if placed != len(rows) {
		e.check(fmt.Errorf("sheet %s lacks one of the keys in %v", s.key, rows))
	}
	e.check(e.SetPanes(name, frozen(headerRowNumber, 0)))
}

const helpWidth = 72

func (e *editor) listRow(sheet string, c *column, row int, at listLayout) {
	entry := c.entryLook()
	entry.align, entry.fill, entry.ruled, entry.wrap = "left", 0xfffdf2, true, true
	help := c.guidance().Plain(e.lang)
	e.put(sheet, row, at.keys, c.header(e.lang), look{bold: c.need != optional, ruled: true})
	e.put(sheet, row, at.values, "", entry)
	e.put(sheet, row, max(at.keys, at.values, at.units)+1, help, look{size: 9, colour: document.Grey, ruled: true, wrap: true})
	e.check(e.SetRowHeight(sheet, row, textHeight(help, 1.2*helpWidth)))
	e.validate(sheet, c, cellName(row, at.values))
}

// enter writes a value of an example as a user would.
func (e *editor) enter(sheet string, row, col int, c *column, value string) {
	ref := cellName(row, col)
	number, err := strconv.ParseFloat(value, 64)
	switch {
	case value == "":
	case c.kind == numberColumn && err == nil:
		shown, _ := strconv.ParseFloat(strconv.FormatFloat(c.shown.FromBase(number), 'g', 14, 64), 64)
		e.check(e.SetCellFloat(sheet, ref, shown, -1, 64))
	case c.kind == choiceColumn:
		e.check(e.SetCellStr(sheet, ref, c.options.Name(value).Plain(e.lang)))
	default:
		e.check(e.SetCellStr(sheet, ref, value))
	}
}

// validate gives cells their help message and their drop-down or range check. The check only
// warns, since a cell may also hold a word or a number with its own unit.
func (e *editor) validate(sheet string, c *column, cells string) {
	if e.final {
		return
	}
	clip := func(t lang.Text, most int) string {
		runes := []rune(t.Plain(e.lang))
		return string(runes[:min(len(runes), most)])
	}
	v := excelize.NewDataValidation(true)
	v.Sqref = cells
	v.SetInput(clip(c.Label, 32), clip(c.guidance(), 255))
	complaint := lang.T("Değer listede yok.", "The value is not in the list.")
	switch {
	case c.kind == choiceColumn:
		var names []string
		for _, o := range c.options {
			names = append(names, o.Name.Plain(e.lang))
		}
		e.check(v.SetDropList(names))
	case c.source != "":
		at, moved := e.ids[c.source]
		if !moved {
			at = finding.Place{Sheet: sheetByKey(c.source).name.In(e.lang), Row: headerRowNumber, Col: 1}
		}
		if at.Sheet != "" {
			v.SetSqrefDropList(fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", quoteSheet(at.Sheet), columnName(at.Col), at.Row+1, lastCheckedRow))
		}
	case !c.limits().Empty() && c.words == nil:
		e.check(v.SetRange(c.shown.FromBase(c.valid.lo), c.shown.FromBase(c.valid.hi), excelize.DataValidationTypeDecimal, excelize.DataValidationOperatorBetween))
		complaint = lang.T("Beklenen: {}. Birimi değiştirdiyseniz devam edin.", "Expected: {}. Go on if you changed the unit.").With(c.limits())
	}
	if v.Type != "" {
		v.SetError(excelize.DataValidationErrorStyleWarning, clip(c.Label, 32), clip(complaint, 255))
	}
	e.check(e.AddDataValidation(sheet, v))
}
