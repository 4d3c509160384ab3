package workbook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

const resultTab document.Colour = 0x2e8b57

// page is one result sheet, laid out before it is written.
type page struct {
	*editor
	doc    *document.Document
	name   string
	rows   [][]entry
	widths []float64
	header int // the row of a lone table's header, which is frozen
	charts int
}

// entry is a cell to write: a number, or else text with markup.
type entry struct {
	text    string
	number  *float64
	look    look
	spanned bool // a line of text across the table
}

func (e *editor) newPage(doc *document.Document, s *resultSheet) *page {
	p := &page{editor: e, doc: doc, name: s.name}
	title := s.title
	if len(s.tables) == 1 {
		title = s.tables[0].Title
	}
	if doc.Draft {
		title = lang.T("{} (TASLAK)", "{} (DRAFT)").With(title)
	}
	p.add(entry{text: title.In(e.lang), look: titleLook})
	p.add(entry{text: mark(s.name, doc.Stamp, e.lang), look: noteLook})
	if s.tables[0] == doc.Tables[0] {
		colour, fill := doc.Verdict.Tone.Colours()
		p.add(entry{text: doc.Verdict.Text.Plain(e.lang), look: look{bold: true, colour: colour, fill: fill, wrap: true}, spanned: true})
	}
	var firstRows []int
	for _, t := range s.tables {
		if p.add(); len(s.tables) > 1 {
			p.add(entry{text: t.Title.In(e.lang), look: look{size: 12, bold: true, colour: document.Navy}})
		} else {
			p.header = len(p.rows) + 1
		}
		firstRows = append(firstRows, len(p.rows)+2)
		p.table(t)
	}
	for i, t := range s.tables {
		for _, c := range t.Charts {
			p.chart(t, c, firstRows[i])
		}
	}
	return p
}

func (p *page) add(row ...entry) { p.rows = append(p.rows, row) }

func (p *page) widen(col int, width float64) {
	for len(p.widths) <= col {
		p.widths = append(p.widths, 10)
	}
	p.widths[col] = max(p.widths[col], min(70, width))
}

func characters(s string) float64 { return float64(len([]rune(lang.Strip(s)))) }

func (p *page) heading(c document.Column) lang.Text {
	return lang.Join("\n", c.Label, lang.Join(" ", c.Symbol, p.doc.Units.Show(c.Unit).Bracket()))
}

func (p *page) table(t *document.Table) {
	var header []entry
	for i, c := range t.Columns {
		text := p.heading(c).In(p.lang)
		for word := range strings.FieldsSeq(text) {
			p.widen(i, max(1.1*characters(word)+2, characters(text)/3))
		}
		header = append(header, entry{text: text, look: headerLook})
	}
	p.add(header...)
	for _, cells := range t.Rows {
		row := make([]entry, len(cells))
		for i, c := range cells {
			row[i] = p.entry(t.Columns[i], c)
			p.widen(i, characters(c.Print(t.Columns[i], p.doc.Units).In(p.lang))+2)
			if c.Link.Sheet != "" {
				row[i].look.link, row[i].look.colour = true, linkLook.colour
				p.link(p.name, len(p.rows)+1, i+1, c.Link)
			}
		}
		p.add(row...)
	}
	if !t.Note.Empty() {
		p.add(entry{text: t.Note.In(p.lang), look: look{size: 9, colour: document.Grey, wrap: true}, spanned: true})
	}
}

func (p *page) entry(column document.Column, c document.Cell) entry {
	e := entry{look: look{ruled: true}}
	if c.Tone != document.Neutral {
		e.look.colour, e.look.fill = c.Tone.Colours()
	}
	if c.Kind != document.Number {
		e.text, e.look.wrap = c.Text.In(p.lang), true
		return e
	}
	value, u, digits := c.Shown(p.doc.Units)
	e.number, e.look.format = &value, strings.TrimSuffix("0."+strings.Repeat("0", digits), ".")
	suffix := c.Text.Plain(p.lang)
	if c.Unit != column.Unit && u != unit.None {
		suffix = " " + u.Name.In(p.lang) + suffix
	}
	if suffix != "" {
		e.look.format += `"` + suffix + `"`
	}
	return e
}

// index lists the other result sheets with links.
func (p *page) index(sheets []*resultSheet) {
	p.add()
	p.add(entry{text: lang.T("Sonuç sayfaları", "Result sheets").In(p.lang), look: look{size: 12, bold: true, colour: document.Navy}})
	for _, s := range sheets {
		p.add(entry{text: s.name, look: linkLook})
		p.link(p.name, len(p.rows), 1, finding.Place{Sheet: s.name})
	}
}

func (p *page) width() float64 {
	total := 0.0
	for _, w := range p.widths {
		total += w
	}
	return total
}

func (p *page) setUp() {
	p.setUpPage(p.name, resultTab, p.width()+70*float64(min(1, p.charts)) > 130, false)
	if p.header > 0 {
		p.check(p.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", Scope: p.name, RefersTo: fmt.Sprintf("%s!$%d:$%[2]d", quoteSheet(p.name), p.header)}))
	}
}

func (p *page) stream() {
	w, err := p.NewStreamWriter(p.name)
	if p.check(err); err != nil {
		return
	}
	for i, width := range slices.Backward(p.widths) {
		p.check(w.SetColWidth(i+1, i+1, width))
	}
	if p.header > 0 {
		p.check(w.SetPanes(frozen(p.header, 0)))
	}
	for r, row := range p.rows {
		cells, height := make([]any, len(row)), 16.0
		for i, e := range row {
			cells[i] = p.cell(e)
			switch {
			case e.spanned:
				p.check(w.MergeCell(cellName(r+1, 1), cellName(r+1, max(2, len(p.widths)))))
				height = textHeight(e.text, p.width()) + 4
			case e.look.wrap && e.look.bold:
				height = max(height, textHeight(lang.Strip(e.text), p.widths[i]-2)+4)
			case e.look.wrap && (characters(e.text) > p.widths[i] || strings.Contains(e.text, "\n")):
				height = max(height, textHeight(lang.Strip(e.text), p.widths[i]))
			default:
				height = max(height, 1.6*e.look.size)
			}
		}
		p.check(w.SetRow(cellName(r+1, 1), cells, excelize.RowOpts{Height: height}))
	}
	p.check(w.Flush())
}

// cell makes an entry a streamed cell. Text goes in as a string, never as a formula, whatever it starts with.
func (p *page) cell(e entry) excelize.Cell {
	c := excelize.Cell{StyleID: p.style(e.look)}
	switch {
	case e.number != nil:
		c.Value = *e.number
	case strings.ContainsAny(e.text, string([]rune{lang.Sub, lang.Sup})):
		c.Value = richText(e.text, e.look)
	case e.text != "":
		c.Value = lang.Strip(e.text)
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
