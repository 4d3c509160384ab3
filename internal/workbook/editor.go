package workbook

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// editor changes a workbook and keeps the first error, so that a run of calls needs one check.
type editor struct {
	*excelize.File
	lang   lang.Lang
	styles map[look]int
	ids    map[string]finding.Place // the headings of ids, by sheet, where they are not as in the template
	final  bool                     // the workbook is a client's: only what is filled in, and no help for typing
	err    error
}

func newEditor(f *excelize.File, l lang.Lang) *editor {
	return &editor{File: f, lang: l, styles: map[look]int{}, ids: map[string]finding.Place{}}
}

func (e *editor) check(err error) {
	if e.err == nil {
		e.err = err
	}
}

func (e *editor) newSheet(name string) {
	_, err := e.NewSheet(name)
	e.check(err)
}

func (e *editor) bytes() ([]byte, error) {
	out, err := e.WriteToBuffer()
	if e.check(err); e.err != nil {
		return nil, fmt.Errorf("writing the workbook: %w", e.err)
	}
	return out.Bytes(), nil
}

func cellName(row, col int) string { return finding.Place{Row: row, Col: col}.Cell() }

func columnName(col int) string { return strings.TrimSuffix(cellName(1, col), "1") }

// quoteSheet writes a sheet's name for use in a reference.
func quoteSheet(name string) string { return "'" + strings.ReplaceAll(name, "'", "''") + "'" }

// put writes text into a cell.
func (e *editor) put(sheet string, row, col int, text string, l look) {
	ref := cellName(row, col)
	if text != "" {
		e.check(e.SetCellStr(sheet, ref, text))
	}
	e.check(e.SetCellStyle(sheet, ref, ref, e.style(l)))
}

func (e *editor) link(sheet string, row, col int, to finding.Place) {
	if index, _ := e.GetSheetIndex(to.Sheet); index < 0 && e.final {
		return
	}
	to.Row, to.Col = max(1, to.Row), max(1, to.Col)
	e.check(e.SetCellHyperLink(sheet, cellName(row, col), quoteSheet(to.Sheet)+"!"+to.Cell(), "Location"))
}

// frozen returns panes that keep the first rows and columns in view.
func frozen(rows, cols int) *excelize.Panes {
	pane, corner := "bottomLeft", cellName(rows+1, cols+1)
	if cols > 0 {
		pane = "bottomRight"
	}
	return &excelize.Panes{Freeze: true, XSplit: cols, YSplit: rows, TopLeftCell: corner, ActivePane: pane}
}

// setUpPage colours the tab and fits the sheet to the width of an A4 page.
func (e *editor) setUpPage(sheet string, tab document.Colour, landscape, gridLines bool) {
	colour, fit, a4, wide, tall, orientation := "FF"+hexColour(tab), true, 9, 1, 0, "portrait"
	if landscape {
		orientation = "landscape"
	}
	e.check(e.SetSheetProps(sheet, &excelize.SheetPropsOptions{TabColorRGB: &colour, FitToPage: &fit}))
	e.check(e.SetPageLayout(sheet, &excelize.PageLayoutOptions{Size: &a4, Orientation: &orientation, FitToWidth: &wide, FitToHeight: &tall}))
	e.check(e.SetHeaderFooter(sheet, &excelize.HeaderFooterOptions{OddFooter: "&L&A&R&P / &N"}))
	e.check(e.SetSheetView(sheet, 0, &excelize.ViewOptions{ShowGridLines: &gridLines}))
}
