package report

import (
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/correlation"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type estimate = owned[*analysis.Estimates, analysis.Estimate]

func (b *builder) correlationsSection() {
	rows := pairs(b.Estimates, func(e *analysis.Estimates) []analysis.Estimate { return e.List })
	b.result(t("Korelasyonlar", "Correlations"), document.NewTable("correlations", t("Korelasyonlar", "Correlations"), rows, func(r *document.Row, o estimate) {
		x, own := o.item, o.owner.P[o.item.Property]
		r.Text("material", materialLabel, o.owner.Name())
		r.Text("parameter", t("Parametre", "Parameter"), own.Symbol).Key = own.Key
		r.Text("correlation", t("Yazar", "Author"), lang.User(x.Author)).Key = x.Key
		r.Text("formula", t("Bağıntı", "Formula"), formulaOf(x.Correlation))
		r.Add(document.Column{Key: "value", Label: t("Değer", "Value")}, document.Quantity(x.Result, own.Unit, propertyDigits(x.Property)))
		r.Flag("used", t("Kullanım", "Use"), x.Used, t("kullanıldı", "used"))
	}))
	history := filter(b.Estimates, func(e *analysis.Estimates) bool { return e.Ratio > 0 })
	historyTable := b.result(t("Gerilme Geçmişi", "Stress History"), document.NewTable("stress_history", t("Gerilme geçmişi", "Stress history"), history, func(r *document.Row, e *analysis.Estimates) {
		r.Text("material", materialLabel, e.Name())
		r.Num("sigma_v_eff", t("Düşey efektif gerilme", "Effective overburden"), "σ′_{v0}", unit.KPa, 0, e.Overburden)
		r.Num("sigma_p", t("Ön konsolidasyon basıncı", "Preconsolidation pressure"), "σ′_{p}", unit.KPa, 0, e.Pressure)
		r.Num("ocr", lang.Same("OCR"), "", unit.None, 2, e.Ratio)
	}))
	if len(rows) == 0 && len(history) == 0 {
		return
	}
	b.section(2, "Gerilme Geçmişi ve Korelasyonlar", "Stress History and Correlations")
	var sentences []lang.Text
	if len(history) > 0 {
		sentences = append(sentences, t("OCR ve σ′_{p}, numune derinliğindeki ya da tabaka ortasındaki efektif gerilmeyle birbirine çevrilmiştir ({}).",
			"OCR and σ′_{p} are converted into each other with the effective stress at the specimens or at mid-layer ({}).").With(b.table(historyTable)))
	}
	used := filter(rows, func(o estimate) bool { return o.item.Used })
	if len(rows) > 0 {
		estimated := filter(b.Estimates, func(e *analysis.Estimates) bool { return len(e.List) > 0 })
		var labels []lang.Text
		for chunk := range slices.Chunk(estimated, 5) {
			labels = append(labels, b.annexTable(b.correlationMatrix(chunk)))
		}
		sentences = append(sentences, t("Girdileri bulunan bütün korelasyonlar, birimin ortalama değerleriyle hesaplanıp ekte yan yana verilmiştir ({}).",
			"Every correlation that has its inputs is evaluated with the unit's mean values, and annexed side by side ({}).").With(labelRange(labels)),
			either(len(used) == 0, t("Bunların hiçbiri hesaplarda kullanılmamıştır.", "None of them is used in the calculations."), t("Hesaplarda yalnız mühendisin seçtiği şu korelasyonlar kullanılmıştır.", "Only these, which the engineer picked, are used in the calculations.")))
	}
	if b.say(sentences...); len(used) == 0 {
		return
	}
	c := b.calculation(t("Korelasyonla bulunan parametreler", "Parameters found by correlation"))
	for _, o := range used {
		own := o.owner.P[o.item.Property]
		pattern := strings.Replace(o.item.Formula, "^{k}", "^{"+lang.Sig(correlation.HardinExponent(o.owner.P[site.PI].V), 3).EN+"}", 1)
		c.eq(o.owner.Name(), "", pattern, o.item.Result, own.Unit, o.item.Inputs...).from(lang.User(o.item.Author))
		c.Steps[len(c.Steps)-1].Symbol = own.Symbol
	}
	c.print()
}

func formulaOf(c correlation.Correlation) lang.Text {
	return lang.Math(operand.ReplaceAllStringFunc(c.Formula, func(name string) string { return strings.Trim(name, "[°]") }))
}

// correlationMatrix has a row for each correlation and a column for each material.
func (b *builder) correlationMatrix(materials []*analysis.Estimates) *document.Table {
	find := func(e *analysis.Estimates, c correlation.Correlation) (analysis.Estimate, bool) {
		i := slices.IndexFunc(e.List, func(x analysis.Estimate) bool { return x.Target == c.Target && x.Key == c.Key })
		if i < 0 {
			return analysis.Estimate{}, false
		}
		return e.List[i], true
	}
	var listed []analysis.Estimate
	for _, c := range correlation.All {
		if i := slices.IndexFunc(materials, func(e *analysis.Estimates) bool { _, ok := find(e, c); return ok }); i >= 0 {
			x, _ := find(materials[i], c)
			listed = append(listed, x)
		}
	}
	table := document.NewTable("", t("Korelasyonlarla bulunan değerler", "Values found by correlation"), listed, func(r *document.Row, row analysis.Estimate) {
		field := materials[0].P[row.Property].Field
		shown := b.doc.Units.Show(field.Unit)
		r.Text("parameter", t("Parametre", "Parameter"), lang.Join("\u00a0", field.Symbol, shown.Bracket()))
		r.Text("author", t("Yazar", "Author"), lang.User(row.Author))
		for _, e := range materials {
			x, ok := find(e, row.Correlation)
			cell := document.Cell{Kind: document.Number, Value: shown.FromBase(x.Result), Digits: b.doc.Units.Digits(field.Unit, propertyDigits(row.Property)), Text: when(x.Used, lang.Same("*"))}
			r.Add(document.Column{Label: e.Name()}, cell).If(ok)
		}
	})
	table.Note = t("* Hesaplarda kullanılan değer. Bağıntılar, çalışma kitabının Korelasyonlar sayfasındadır.", "* The value used in the calculations. The formulas are on the workbook's Correlations sheet.")
	return table
}
