package report

import (
	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

const annexChapter = 13

// checklistTable is the first of the annex.
var checklistTable = tableLabel.With(lang.Int(annexChapter), lang.Int(1))

// annex holds the figures and long tables that the chapters send to the back.
type annex struct{ figures, tables []document.Block }

func (b *builder) annexTable(table *document.Table) lang.Text {
	if b.muted > 0 {
		return none
	}
	label := tableLabel.With(lang.Int(annexChapter), lang.Int(len(b.annex.tables)+2))
	b.annex.tables = append(b.annex.tables, document.Exhibit{Label: label, Table: b.chosen(b.vetted(table))})
	return label
}

func (b *builder) annexFigure(caption lang.Text, f figure.Figure) lang.Text {
	if b.muted > 0 {
		return none
	}
	label := figureLabel.With(lang.Int(annexChapter), lang.Int(len(b.annex.figures)+1))
	b.annex.figures = append(b.annex.figures, document.Figure{Label: label, Caption: caption, Drawing: f.Draw(b.doc.Lang, b.doc.Units)})
	return label
}

// labelRange words a run of labels as "first – last".
func labelRange(labels []lang.Text) lang.Text {
	if len(labels) > 2 {
		return lang.Join(" – ", labels[0], labels[len(labels)-1])
	}
	return lang.Join(", ", labels...)
}

func (b *builder) annexChapter() {
	b.chapter("EKLER", "ANNEXES")
	b.figures = len(b.annex.figures)
	b.checklistSection()
	if len(b.annex.figures) > 0 {
		b.section(2, "Loglar ve Çizimler", "Logs and Drawings")
		b.add(b.annex.figures...)
	}
	if len(b.annex.tables) > 0 {
		b.section(2, "Hesap Tabloları", "Calculation Tables")
		b.add(b.annex.tables...)
	}
	b.tables = len(b.annex.tables) + 1
	b.section(2, "Varsayılan Değerler ve Uyarılar", "Defaults and Warnings")
	defaults := b.result(t("Varsayılanlar", "Defaults"), document.NewTable("defaults", t("Uygulanan varsayılan değerler", "Defaults that were applied"), b.Defaults, func(r *document.Row, a analysis.Assumption) {
		r.Text("name", t("Girilmeyen değer", "Value not entered"), a.Name)
		r.Text("value", t("Kullanılan", "Used"), a.Value)
	}))
	b.finish() // the engineer's pictures may add findings
	b.unplaced()
	var sentences []lang.Text
	if len(b.Defaults) > 0 {
		sentences = append(sentences, t("Girilmeyen değerlerin yerine kullanılanlar aşağıdadır ({}).", "What stood in for values that were not entered is listed below ({}).").With(b.table(defaults)))
	}
	if len(b.doc.Findings) == 0 {
		b.say(append(sentences, t("Girdi denetimi hata ya da uyarı vermemiştir.", "The check of the inputs gave no errors or warnings."))...)
		return
	}
	b.say(append(sentences, t("Girdi denetiminin ve hesapların bulguları, çalışma kitabındaki yerleriyle verilmiştir ({}).",
		"The findings of the input check and the calculations are given with their places in the workbook ({}).").With(b.table(findingsTable(b.doc.Findings.Sorted()))))...)
}

var findingsSheet = t("Denetim", "Findings")

func findingsTable(findings finding.List) *document.Table {
	tones := map[finding.Severity]document.Tone{finding.Error: document.Bad, finding.Warning: document.Caution}
	return document.NewTable("", t("Denetim bulguları", "Findings"), findings, func(r *document.Row, f finding.Finding) {
		document.Choice(r, "severity", t("Önem", "Severity"), finding.Severities, f.Severity).Tone = tones[f.Severity]
		r.Text("place", t("Yer", "Place"), lang.User(f.At.String())).Link = f.At
		r.Text("message", t("Bulgu ve çözümü", "Finding and remedy"), f.Message)
	})
}
