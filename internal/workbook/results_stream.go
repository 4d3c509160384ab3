package workbook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// pageWidth is the most characters that can still be read across a printed page.
const pageWidth = 220

func (e *editor) setUp(p *page) {
	e.setUpPage(p.name, resultTab, p.width()+70*float64(min(1, len(p.charts))) > 130, false)
	if wide := 1 + int(p.width()/pageWidth); wide > 1 {
		e.check(e.SetPageLayout(p.name, &excelize.PageLayoutOptions{FitToWidth: &wide}))
	}
	for _, l := range p.links {
		e.link(p.name, l.row, l.col, l.to)
	}
	for _, c := range p.charts {
		e.check(e.AddChart(p.name, c.at, c.Chart))
	}
	if p.header > 0 {
		e.check(e.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: p.name, RefersTo: fmt.Sprintf("%s!$%d:$%[2]d", quoteSheet(p.name), p.header)}))
	}
}

func (e *editor) stream(p *page) {
	w, err := e.NewStreamWriter(p.name)
	if e.check(err); err != nil {
		return
	}
	for i, width := range slices.Backward(p.widths) {
		e.check(w.SetColWidth(i+1, i+1, width))
	}
	if p.header > 0 {
		e.check(w.SetPanes(frozen(p.header, min(2, int(p.width()/pageWidth)*2))))
	}
	for r, row := range p.rows {
		cells, height := make([]any, len(row)), 16.0
		for i, x := range row {
			cells[i] = e.cell(x)
			switch {
			case x.spanned:
				e.check(w.MergeCell(cellName(r+1, 1), cellName(r+1, max(2, len(p.widths)))))
				height = textHeight(x.text, p.width()) + 4
			case x.look.wrap && x.look.bold:
				height = max(height, textHeight(lang.Strip(x.text), p.widths[i]-2)+4)
			case x.look.wrap && (characters(x.text) > p.widths[i] || strings.Contains(x.text, "\n")):
				height = max(height, textHeight(lang.Strip(x.text), p.widths[i]))
			default:
				height = max(height, 1.6*x.look.size)
			}
		}
		e.check(w.SetRow(cellName(r+1, 1), cells, excelize.RowOpts{Height: height}))
	}
	e.check(w.Flush())
}

// cell makes an entry a streamed cell. Text goes in as a string, never as a formula, whatever it starts with.
func (e *editor) cell(x entry) excelize.Cell {
	c := excelize.Cell{StyleID: e.style(x.look), Formula: x.formula}
	switch {
	case x.number != nil:
		c.Value = *x.number
	case strings.ContainsAny(x.text, string([]rune{lang.Sub, lang.Sup})):
		c.Value = richText(x.text, x.look)
	case x.text != "":
		c.Value = lang.Strip(x.text)
	}
	return c
}

func richText(text string, l look) []excelize.RichTextRun {
	var runs []excelize.RichTextRun
	for align := ""; text != ""; {
		end := strings.IndexAny(text, string([]rune{lang.Sub, lang.Sup, lang.EndScript}))
		if end < 0 {
			end, text = len(text), text+string(lang.EndScript)
		}
		if font := l.font(); end > 0 {
			font.VertAlign = align
			runs = append(runs, excelize.RichTextRun{Text: lang.Strip(text[:end]), Font: font})
		}
		align, text = map[byte]string{lang.Sub: "subscript", lang.Sup: "superscript"}[text[end]], text[end+1:]
	}
	return runs
}
