package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// designValue is a result that the client or the structural designer takes away.
type designValue struct {
	key        string
	name, item lang.Text
	cell       document.Cell
	chapter    int
}

// value puts a number on the summary. item is the foundation or other thing that it belongs to, if any.
func (b *builder) value(key string, name, item lang.Text, v float64, u unit.Unit, digits int) {
	b.values = append(b.values, designValue{key, name, item, document.Quantity(v, u, digits), b.numbers[0]})
}

// valueOf is value for a foundation's result; those of an alternative that was set aside stay off the summary.
func (b *builder) valueOf(f *site.Foundation, key string, name, item lang.Text, v float64, u unit.Unit) {
	if !f.In.Aside && f.InReport.V != site.No {
		digits := 0
		if math.Abs(u.FromBase(v)) < 10 {
			digits = 1
		}
		b.value(key, name, item, v, u, digits)
	}
}

func (b *builder) wordValue(key string, name, text lang.Text) {
	b.values = append(b.values, designValue{key: key, name: name, cell: document.Cell{Kind: document.Words, Text: text}, chapter: b.numbers[0]})
}

var summarySheet = t("Özet", "Summary")

// The most rows that the one-page summary takes; the sheet has them all.
const (
	summaryValues = 16
	summaryChecks = 17
)

// frontMatter puts the summary and the contents before the chapters, and the summary and findings first among the sheets.
func (b *builder) frontMatter() {
	chapters, tables := b.doc.Blocks, b.doc.Tables
	b.muted, b.replaced, b.number = 0, false, "summary"
	b.doc.Blocks, b.doc.Tables, b.doc.Verdict, b.doc.Headlines = nil, nil, b.verdict(), b.headlines()
	b.result(summarySheet, checksTable(b.Checks))
	b.result(summarySheet, valuesTable(b.values))
	b.result(summarySheet, document.NewTable("not_computed", t("Hesaplanamayanlar", "Not computed"), b.Skipped, func(r *document.Row, s analysis.Skip) {
		document.Choice(r, "analysis", t("Hesap", "Analysis"), lang.Options[string]{s.Subject}, s.Subject.Key)
		r.Text("item", itemLabel, s.Item)
		r.Text("reason", t("Neden", "Reason"), s.Reason).Tone = document.Caution
	}))
	findings := b.doc.Findings
	if len(findings) == 0 {
		findings.Note("", finding.Place{}, t("Hata ya da uyarı yok.", "No errors or warnings."))
	}
	b.result(findingsSheet, findingsTable(findings))
	b.summaryPage()
	b.add(document.PageBreak{}, document.Contents{}, document.PageBreak{})
	b.doc.Blocks, b.doc.Tables = append(b.doc.Blocks, chapters...), append(b.doc.Tables, tables...)
}

// headlines lists the verdicts and then the design values. A value keeps its key when its governing case changes.
func (b *builder) headlines() (all []document.Headline) {
	seen := map[string]int{}
	add := func(key string, name, item, value lang.Text, plain string) {
		owner, _, _ := strings.Cut(item.EN, ", ")
		key += "|" + owner
		seen[key]++
		all = append(all, document.Headline{Key: key + "|" + strconv.Itoa(seen[key]), Name: lang.Join(", ", name, item), Value: value, Plain: plain})
	}
	for _, c := range governing(b.Counted()) {
		add("check "+c.Subject.Key, c.Subject.Name, c.Item, document.VerdictWord(c.OK), strconv.FormatBool(c.OK))
	}
	for _, v := range b.values {
		add(v.key, v.name, v.item, v.cell.Print(document.Column{}, b.doc.Units), v.cell.Print(document.Column{}, unit.System{}).EN)
	}
	return all
}

func (b *builder) summaryPage() {
	b.add(document.Heading{Level: 1, Text: t("ÖZET", "SUMMARY"), Anchor: "summary"}, b.doc.Verdict)
	rest := func(shown, all int) lang.Text {
		return when(all > shown, t("Diğer {} satır ilgili bölümlerde ve çalışma kitabının Özet sayfasındadır.", "The other {} rows are in their chapters and on the workbook's Summary sheet.").With(lang.Int(all-shown)))
	}
	if values := fewest(b.values, summaryValues, func(v designValue) string { return v.key }); len(values) > 0 {
		table := valuesTable(values).Without()
		table.Note = rest(len(values), len(b.values))
		b.topic(table.Title)
		b.add(document.Exhibit{Table: table})
	}
	if checks := governing(b.Counted()); len(checks) > 0 {
		shown := worstFirst(checks, summaryChecks)
		table := checksTable(shown).Without()
		table.Note = lang.Join(" ", t("Her kontrolün en elverişsiz durumu verilmiştir. Güvenlik sayılarında etki, gereken değerdir.", "Each check is shown in its worst case. For a factor of safety, the demand is the factor required."), rest(len(shown), len(checks)))
		b.topic(table.Title)
		b.add(document.Exhibit{Table: table})
	}
	if len(b.Skipped) > 0 {
		b.notice(document.Caution, t("Hesaplanamayanlar: {}.", "Not computed: {}.").With(firstOf(mapped(b.Skipped, describeSkip), 3, "; ")))
	}
}

// fewest cuts a list to at most so many items by dropping the later ones of its most frequent kind.
func fewest[T any](items []T, most int, kind func(T) string) []T {
	for each := most; each > 0; each-- {
		seen := map[string]int{}
		kept := filter(items, func(item T) bool { seen[kind(item)]++; return seen[kind(item)] <= each })
		if len(kept) <= most {
			return kept
		}
	}
	return items[:most]
}

// governing keeps the worst case of each check on each item.
func governing(checks []analysis.Check) []analysis.Check {
	type key struct {
		subject string
		item    lang.Text
	}
	var worst []analysis.Check
	at := map[key]int{}
	for _, c := range checks {
		k := key{c.Subject.Key, c.Item}
		i, seen := at[k]
		if !seen {
			i, at[k], worst = len(worst), len(worst), append(worst, c)
		}
		caveat := cmp.Or(worst[i].Caveat, c.Caveat) // of any case, since the row stands for them all
		if c.Severity() > worst[i].Severity() {
			worst[i] = c
		}
		worst[i].Caveat = caveat
	}
	return worst
}

// worstFirst keeps, in their order, the checks nearest to failing.
func worstFirst(checks []analysis.Check, most int) []analysis.Check {
	ranked := slices.Clone(checks)
	slices.SortStableFunc(ranked, func(x, y analysis.Check) int { return cmp.Compare(y.Severity(), x.Severity()) })
	ranked = fewest(ranked, most, func(c analysis.Check) string { return c.Subject.Key })
	return filter(checks, func(c analysis.Check) bool { return slices.Contains(ranked, c) })
}

func (b *builder) verdict() document.Notice {
	var subjects []lang.Text
	checks := b.Counted()
	failed := filter(checks, func(c analysis.Check) bool { return !c.OK })
	for _, c := range failed {
		if !slices.Contains(subjects, c.Subject.Name) {
			subjects = append(subjects, c.Subject.Name)
		}
	}
	n := document.Notice{Tone: document.Good, Text: t("Yapılan {} kontrolün tümü sağlanmaktadır.", "All {} checks that were made are met.").With(lang.Int(len(checks)))}
	switch {
	case len(failed) > 0:
		n = document.Notice{Tone: document.Bad, Text: t("{} kontrolden {} tanesi sağlanmamaktadır ({}).", "Checks not met: {2} of {1} ({3}).").With(
			lang.Int(len(checks)), lang.Int(len(failed)), firstOf(subjects, 6, "; "))}
	case len(checks) == 0:
		n = document.Notice{Tone: document.Caution, Text: t("Hiçbir tasarım kontrolü yapılmamıştır.", "No design check was made.")}
	}
	if len(checks) < len(b.Checks) {
		n.Text = lang.Join(" ", t("Seçilen model: {}.", "Chosen model: {}.").With(b.Settings.ChosenModel.User()), n.Text)
	}
	if len(b.Skipped) > 0 {
		n.Tone, n.Text = max(n.Tone, document.Caution), lang.Join(" ", n.Text, t("Yapılamayan hesap sayısı: {}.", "Analyses not computed: {}.").With(lang.Int(len(b.Skipped))))
	}
	if b.doc.Draft {
		n.Tone, n.Text = document.Bad, lang.Join(" ", t("TASLAK: çalışma kitabındaki hatalar ({}) giderilmeden bu rapor imzalanmamalıdır.",
			"DRAFT: this report must not be signed until the workbook's errors ({}) are mended.").With(lang.Int(b.doc.Findings.Count(finding.Error))), n.Text)
	}
	return n
}

var (
	itemLabel    = t("Eleman", "Item")
	verdictLabel = t("Sonuç", "Verdict")
)

func valuesTable(values []designValue) *document.Table {
	return document.NewTable("design_values", t("Tasarım değerleri", "Design values"), values, func(r *document.Row, v designValue) {
		document.Choice(r, "name", t("Büyüklük", "Quantity"), lang.Options[string]{{Key: v.key, Name: v.name}}, v.key)
		r.Text("item", itemLabel, v.item)
		r.Add(document.Column{Key: "value", Label: t("Değer", "Value")}, v.cell)
		r.Num("chapter", t("Bölüm", "Chapter"), "", unit.None, 0, float64(v.chapter))
	})
}

func checksTable(checks []analysis.Check) *document.Table {
	return document.NewTable("checks", t("Kontroller", "Checks"), checks, func(r *document.Row, c analysis.Check) {
		ratio, hasRatio := c.Ratio()
		document.Choice(r, "check", t("Kontrol", "Check"), lang.Options[string]{c.Subject}, c.Subject.Key)
		r.Text("item", itemLabel, c.Item)
		r.Text("case", t("Durum", "Case"), c.Case)
		r.Add(document.Column{Key: "demand", Label: t("Etki", "Demand")}, document.Quantity(c.Demand, c.Unit, c.Digits)).If(c.Reason.Empty())
		r.Add(document.Column{Key: "resistance", Label: t("Dayanım", "Resistance")}, document.Quantity(c.Resistance, c.Unit, c.Digits)).If(c.Reason.Empty())
		r.Num("ratio", t("Oran", "Ratio"), "", unit.None, 2, ratio).If(hasRatio)
		if verdict := r.Verdict("ok", verdictLabel, c.OK); c.OK && !c.Caveat.Empty() {
			verdict.Tone = document.Caution
		}
		r.Text("note", t("Not", "Note"), lang.Join("; ", c.Reason, c.Caveat, when(c.Aside(), t("seçilmeyen seçenek", "alternative not chosen"))))
	})
}
