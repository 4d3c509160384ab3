package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// builder collects a document.
type builder struct {
	*analysis.Results
	doc *document.Document

	numbers         [3]int // of the current chapter, section and subsection
	tables, figures int    // in this chapter
	queued          []document.Block
	annex           annex

	number, anchor string   // of the current section, and of its last heading
	sections       []string // those printed
	finished       string   // the last section that was ended
	muted          int      // the level of a section that is left out, or 0
	replaced       bool     // the engineer's text stands for ours
	left           map[string]bool
	places         map[string]place // by a subject's key or a section's number

	values      []designValue
	conclusions []lang.Text
	duties      []lang.Text // what must still be done
	cited       []reference
}

func t(tr, en string) lang.Text { return lang.T(tr, en) }

// place is where the report treats something.
type place struct{ number, anchor string }

func (b *builder) add(blocks ...document.Block) {
	for _, block := range blocks {
		if _, ours := block.(document.Paragraph); b.muted == 0 && (!ours || !b.replaced) {
			b.doc.Blocks = append(b.doc.Blocks, block)
		}
	}
}

// mark notes that a subject's key or a section's number is treated under the last heading.
func (b *builder) mark(key string) {
	b.places[key] = place{b.sections[len(b.sections)-1], b.anchor}
}

func (b *builder) chapter(tr, en string) {
	b.finish()
	b.tables, b.figures = 0, 0
	b.section(1, tr, en)
}

func (b *builder) section(level int, tr, en string) {
	b.finish()
	b.numbers[level-1]++
	clear(b.numbers[level:])
	var parts []string
	for _, n := range b.numbers[:level] {
		parts = append(parts, strconv.Itoa(n))
	}
	b.number = strings.Join(parts, ".")
	b.open(level, t(tr, en))
	b.mark(b.number)
}

// topic is an unnumbered heading within a section.
func (b *builder) topic(text lang.Text) {
	if b.muted == 0 {
		b.anchor = b.number + "/" + strconv.Itoa(len(b.doc.Blocks))
	}
	b.add(document.Heading{Level: document.Topic, Text: text, Anchor: b.anchor})
}

// say prints a paragraph of sentences, and after it the tables and figures that they refer to.
func (b *builder) say(sentences ...lang.Text) {
	if text := lang.Join(" ", sentences...); !text.Empty() {
		b.add(document.Paragraph{Text: text})
	}
	b.add(b.queued...)
	b.queued = nil
}

func (b *builder) bullets(items []lang.Text) {
	for _, item := range items {
		b.add(document.Paragraph{Text: item, Bullet: "•"})
	}
}

func (b *builder) notice(tone document.Tone, text lang.Text) {
	b.add(document.Notice{Text: text, Tone: tone})
}

var (
	tableLabel  = t("Tablo\u00a0{}.{}", "Table\u00a0{}.{}")
	figureLabel = t("Şekil\u00a0{}.{}", "Figure\u00a0{}.{}")
)

// table numbers a table, to be printed after the next paragraph, and returns its label for that paragraph.
func (b *builder) table(table *document.Table) lang.Text {
	if b.muted > 0 {
		return none
	}
	b.tables++
	label := tableLabel.With(lang.Int(b.numbers[0]), lang.Int(b.tables))
	b.queued = append(b.queued, document.Exhibit{Label: label, Table: b.chosen(b.vetted(table))})
	return label
}

// figure is table for a figure.
func (b *builder) figure(caption lang.Text, f figure.Figure) lang.Text {
	if b.muted > 0 {
		return none
	}
	label := b.nextFigure()
	b.queued = append(b.queued, document.Figure{Label: label, Caption: caption, Drawing: f.Draw(b.doc.Lang, b.doc.Units)})
	return label
}

func (b *builder) nextFigure() lang.Text {
	b.figures++
	return figureLabel.With(lang.Int(b.numbers[0]), lang.Int(b.figures))
}

// longestInBody is the most rows that a table has in a chapter.
const longestInBody = 30

// tableOrAnnex puts a long table in the annex.
func (b *builder) tableOrAnnex(table *document.Table) lang.Text {
	if len(table.Rows) > longestInBody {
		return b.annexTable(table)
	}
	return b.table(table)
}

// result registers a table for the JSON and for a result sheet.
func (b *builder) result(sheet lang.Text, table *document.Table, charts ...document.Chart) *document.Table {
	table.Sheet, table.Charts = sheet, charts
	b.doc.Tables = append(b.doc.Tables, b.vetted(table))
	return table
}

// vetted makes the report a draft if a table lost a value, so that no such loss is silent.
func (b *builder) vetted(table *document.Table) *document.Table {
	if table.Unsound {
		b.unsound(table.Title)
	}
	return table
}

func (b *builder) unsound(where lang.Text) {
	b.doc.Findings.Error(analysis.InternalError, finding.Place{}, t("“{}” içinde bir değer hesaplanamadı ve boş bırakıldı. Girdileri kontrol edin; doğruysa çalışma kitabıyla birlikte bildirin.",
		"A value in “{}” could not be computed and is left empty. Check the inputs; if they are right, please report it with the workbook.").With(where))
}

// q words a quantity, given in base units, in the report's units.
func (b *builder) q(value float64, u unit.Unit, digits int) lang.Text {
	return document.Quantity(value, u, digits).Print(document.Column{}, b.doc.Units)
}

func (b *builder) metres(value float64) lang.Text { return unit.M.After(lang.Sig(value, 4)) }

func (b *builder) conclude(sentences ...lang.Text) {
	b.conclusions = append(b.conclusions, lang.Join(" ", sentences...))
}

func (b *builder) duty(text lang.Text) {
	if !slices.Contains(b.duties, text) {
		b.duties = append(b.duties, text)
	}
}

// skipped says which analyses of the subjects were not computed, and reports whether there were any. It marks their place.
func (b *builder) skipped(subjects ...analysis.Subject) bool {
	const most = 5
	for _, s := range subjects {
		b.mark(s.Key)
	}
	var lines []lang.Text
	for _, s := range b.Skipped {
		if slices.Contains(subjects, s.Subject) {
			lines = append(lines, describeSkip(s))
		}
	}
	if len(lines) > 0 {
		b.notice(document.Caution, t("Hesaplanamayanlar: {}.", "Not computed: {}.").With(firstOf(lines, most, "; ")))
	}
	return len(lines) > 0
}

func describeSkip(s analysis.Skip) lang.Text {
	return lang.Join(" – ", lang.Join(", ", s.Subject.Name, s.Item), s.Reason)
}
