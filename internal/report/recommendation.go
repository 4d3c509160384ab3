package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

func (b *builder) recommendedSection() {
	b.section(2, "Önerilen Temel Sistemi", "Recommended Foundation System")
	var sentences []lang.Text
	for _, f := range b.Foundations {
		checks := governing(filter(b.Checks, func(c analysis.Check) bool { return c.Foundation == f }))
		failed := filter(checks, func(c analysis.Check) bool { return !c.OK })
		names := func(checks []analysis.Check) lang.Text {
			return lang.Join(", ", mapped(checks, func(c analysis.Check) lang.Text { return c.Subject.Name })...)
		}
		switch {
		case len(checks) == 0:
			sentences = append(sentences, t("{} temeli kontrol edilememiştir.", "Foundation {} could not be checked.").With(f.Name()))
		case len(failed) > 0:
			sentences = append(sentences, t("{} temeli bu hâliyle uygun değildir; sağlanmayanlar: {}.", "Foundation {} is not adequate as it stands; not met: {}.").With(f.Name(), names(failed)))
		default:
			sentences = append(sentences, t("{} temeli için yapılan kontroller sağlanmaktadır ({}).", "The checks made for foundation {} are met ({}).").With(f.Name(), names(checks)))
		}
	}
	if slices.ContainsFunc(b.Shallow, func(s *analysis.Shallow) bool { return s.Liquefied > 0 }) {
		sentences = append(sentences, t("Etki derinliğinde sıvılaşan zemin bulunduğundan, zemin iyileştirilmeden yüzeysel temel önerilmez.", "Soil liquefies within the depth of influence, so a shallow foundation is not recommended without ground improvement."))
	}
	if len(sentences) == 0 {
		b.say(t("Temel tanımlanmadığından öneri yapılmamıştır.", "No foundation is defined, so none is recommended."))
		return
	}
	b.say(sentences...)
	b.conclude(sentences...)
}

func (b *builder) otherMattersSection() {
	b.section(2, "Yapı Temelleri ile İlgili Diğer Hususlar", "Other Matters Concerning the Foundations")
	wet := filter(b.Shallow, func(s *analysis.Shallow) bool { return s.Water > 0 })
	fill := filter(b.Shallow, func(s *analysis.Shallow) bool {
		kind := s.Ground.At(s.Depth.V).Layer.Material.To.Kind()
		return kind == site.Fill || kind == site.Peat
	})
	names := func(list []*analysis.Shallow) lang.Text {
		return firstOf(mapped(list, func(s *analysis.Shallow) lang.Text { return s.Name() }), 8, ", ")
	}
	b.say(when(len(wet) > 0, t("Tabanı su düzeyinin altında kalan temellerde ({}) kazı sırasında su kontrolü ve kalıcı su yalıtımı gerekir.", "Foundations below the water table ({}) need control of water during excavation, and permanent waterproofing.").With(names(wet))),
		when(len(fill) > 0, t("Dolguya ya da turbaya oturan temeller vardır ({}); bu birimin taşıyıcı olduğu ayrıca gösterilmelidir.", "Some foundations bear on fill or peat ({}); that unit's fitness to carry them must be shown separately.").With(names(fill))),
		t("Kazı tabanı, bu rapordaki zemin profiliyle karşılaştırılmalı; fark görülürse hesaplar yenilenmelidir. Şişme, don derinliği ve çevre drenajı bu hesapların kapsamı dışındadır.",
			"The excavated base should be compared with the profile in this report, and the calculations repeated if it differs. Swelling, frost depth and site drainage are outside these calculations."))
	b.upliftTopic()
	b.tieBeamTopic()
}
