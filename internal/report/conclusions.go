package report

import (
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
	var blocks document.Signatures
	for i, a := range []site.Author{b.Info.Civil, b.Info.Geologist, b.Info.Geophysicist} {
		if a.Name.Known() || i == 0 {
			blocks = append(blocks, document.Signature{Role: a.Name.Label, Facts: []document.Fact{
				{Name: t("Adı soyadı", "Name"), Value: a.Name.User()}, {Name: t("Oda sicil no", "Chamber number"), Value: a.Registration.User()},
				{Name: t("Tarih", "Date"), Value: b.Info.Date.User()}, {Name: t("İmza", "Signature")},
			}})
		}
	}
	b.add(blocks)
}
