package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

func (b *builder) conclusionsChapter() {
	b.chapter("SONUÇ VE ÖNERİLER", "CONCLUSIONS AND RECOMMENDATIONS")
	numbered := 0
	list := func(intro lang.Text, items []lang.Text) {
		if len(items) > 0 {
			b.say(intro)
		}
		for _, item := range items {
			numbered++
			b.add(document.Paragraph{Text: item, Bullet: lang.Int(numbered).EN + "."})
		}
	}
	list(t("Girilen verilere dayanan sonuçlar şunlardır:", "These conclusions follow from the data that were entered:"), b.conclusions)
	if len(b.Skipped) > 0 {
		b.duty(t("Yapılamayan hesaplar tamamlanmalıdır: {}.", "The analyses that were not computed must be completed: {}.").With(firstOf(mapped(b.Skipped, describeSkip), 12, "; ")))
	}
	list(t("Tasarım kesinleşmeden önce yapılması gerekenler:", "To be done before the design is final:"), b.duties)
	b.signatures()
}

func (b *builder) signatures() {
	b.finish()
	block := func(role, name, registration lang.Text) document.Signature {
		return document.Signature{Role: role, Facts: []document.Fact{
			{Name: t("Adı soyadı", "Name"), Value: name}, {Name: t("Oda sicil no", "Chamber number"), Value: registration},
			{Name: t("Tarih", "Date"), Value: b.Info.Date.User()}, {Name: t("İmza", "Signature")},
		}}
	}
	blocks := mapped(b.Signers, func(s *site.Signer) document.Signature {
		return block(s.Role.User(), s.Name.User(), s.Registration.User())
	})
	if len(blocks) == 0 {
		blocks = append(blocks, block(t("İnşaat Mühendisi", "Civil Engineer"), none, none))
	}
	b.doc.Blocks = append(b.doc.Blocks, document.Signatures(blocks))
}

// foundationValues words the design values of the foundations, with a range where there are several of a kind.
func (b *builder) foundationValues() lang.Text {
	values := filter(b.values, func(v designValue) bool { return v.chapter == b.numbers[0] && v.cell.Kind == document.Number })
	var parts []lang.Text
	for len(values) > 0 {
		name := values[0].name
		alike := filter(values, func(v designValue) bool { return v.name == name })
		values = filter(values, func(v designValue) bool { return v.name != name })
		slices.SortStableFunc(alike, func(x, y designValue) int { return cmp.Compare(x.cell.Value, y.cell.Value) })
		if len(alike) > 2 {
			alike = []designValue{alike[0], alike[len(alike)-1]}
			name = t("{}, en küçük ve en büyük", "{}, least and largest").With(name)
		}
		parts = append(parts, lang.Same("{}: {}.").With(name, lang.Join("; ", mapped(alike, func(v designValue) lang.Text {
			return lang.Same("{} ({})").With(lang.Bold(v.cell.Print(document.Column{}, b.doc.Units)), v.item)
		})...)))
	}
	return lang.Join(" ", parts...)
}
