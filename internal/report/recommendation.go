package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) recommendedSection() {
	b.section(2, "Önerilen Temel Sistemi", "Recommended Foundation System")
	compared := b.result(t("Seçenekler", "Alternatives"), alternativesTable(b.Alternatives))
	works := b.result(compared.Sheet, quantitiesTable(filter(b.Foundations, func(f *site.Foundation) bool { return analysis.QuantitiesOf(f).Count > 0 })))
	for _, f := range filter(b.Foundations, func(f *site.Foundation) bool { return analysis.QuantitiesOf(f).Count > 0 && !f.In.Aside }) {
		b.drawing(t("{} yerleşim", "{} layout").With(f.Name()), figure.Figure{Panels: []*figure.Panel{layoutPlan(f, len(f.Piling.Piles))}})
	}
	if len(b.Alternatives) == 0 {
		b.say(t("Temel tanımlanmadığından öneri yapılmamıştır.", "No foundation is defined, so none is recommended."))
		return
	}
	if len(b.Alternatives) > 1 {
		b.say(t("İncelenen seçenekler yan yana verilmiştir ({}).", "The alternatives that were studied stand side by side ({}).").With(b.tableOrAnnex(compared.Without())))
	}
	if len(works.Rows) > 0 {
		b.say(t("Metraj teorik kesitlere göredir; boş delgiyi ve zayiatı içermez ({}).", "The quantities are those of the nominal sections, without empty boring or waste ({}).").With(b.tableOrAnnex(works.Without())))
	}
	for _, a := range b.Alternatives {
		sentences := b.judgement(a)
		if b.say(sentences...); !a.Aside {
			b.conclude(sentences...)
		}
	}
	if values := b.foundationValues(); !values.Empty() {
		b.say(values)
		b.conclude(values)
	}
}

// judgement says what the checks show of one model, and whether it is the one recommended.
func (b *builder) judgement(a *analysis.Alternative) []lang.Text {
	subject := either(a.Name.Empty() || len(b.Alternatives) == 1, t("Temel sistemi ({})", "The foundation system ({})").With(systemOf(a.Model)), t("“{}” seçeneği ({})", "The alternative “{}” ({})").With(a.Name, systemOf(a.Model)))
	failed := filter(governing(a.Checks), func(c analysis.Check) bool { return !c.OK })
	chosen := b.Settings.ChosenModel.Known() && !a.Aside
	var verdict lang.Text
	switch {
	case len(a.Checks) == 0:
		verdict = t("{} kontrol edilememiştir.", "{} could not be checked.").With(subject)
	case len(failed) > 0:
		verdict = t("{} bu hâliyle uygun değildir; sağlanmayanlar: {}.", "{} is not adequate as it stands; not met: {}.").With(subject, firstOf(mapped(failed, describeCheck), 8, "; "))
	case a.Incomplete:
		verdict = t("{} için yapılabilen kontroller sağlanmaktadır; eksik hesaplar tamamlanmadan önerilemez.", "{} meets the checks that could be made, but cannot be recommended until the missing ones are.").With(subject)
	case (chosen || len(b.Alternatives) == 1) && !a.Liquefies:
		verdict = t("{} yapılan bütün kontrolleri sağlamaktadır ve önerilmektedir.", "{} meets every check that was made, and is recommended.").With(subject)
	default:
		verdict = t("{} yapılan kontrolleri sağlamaktadır.", "{} meets the checks that were made.").With(subject)
	}
	improved := slices.ContainsFunc(a.Foundations, func(f *site.Foundation) bool { return f.Piling != nil && !f.Piled() })
	bypassed := slices.ContainsFunc(b.Deep, func(d *analysis.Deep) bool { return d.In == a.Model && len(b.LiquefiedSlices(d.Ground)) > 0 })
	return []lang.Text{verdict, when(bypassed, t("Kazıkların depremli dayanımında sıvılaşan tabakalar sayılmamıştır.", "The piles' seismic resistance counts nothing from the layers that liquefy.")), when(a.Liquefies, either(improved,
		t("Etki derinliğinde sıvılaşan zemin vardır; kolonların sıvılaşmayı önlediği ayrıca gösterilmeden önerilemez.", "Soil liquefies within its depth of influence, so it cannot be recommended until the columns are shown to prevent that."),
		t("Etki derinliğinde sıvılaşan zemin bulunduğundan, zemin iyileştirilmeden yüzeysel temel önerilmez.", "Soil liquefies within the depth of influence, so a shallow foundation is not recommended without ground improvement.")))}
}

func describeCheck(c analysis.Check) lang.Text { return lang.Join(", ", c.Subject.Name, c.Item) }

// systemOf names the kinds of foundation in a model.
func systemOf(m *site.Model) lang.Text {
	var kinds []lang.Text
	for _, f := range m.Foundations {
		kind := t("yüzeysel temel", "shallow foundation")
		if p := f.Piling; p != nil {
			kind = lang.Options[site.PileType]{
				lang.Opt(site.Bored, "fore kazıklı temel", "bored piles"), lang.Opt(site.Driven, "çakma kazıklı temel", "driven piles"),
				lang.Opt(site.DeepMixing, "derin karıştırma kolonları üstünde temel", "on deep-mixed columns"), lang.Opt(site.JetGrout, "jet grout kolonları üstünde temel", "on jet grout columns"),
			}.Name(p.Type.V)
		}
		if !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return lang.Join(", ", kinds...)
}

func worksCells(r *document.Row, q analysis.Quantities) {
	r.Num("length", t("Toplam boy", "Total length"), "", unit.M, 0, q.Length).If(q.Length > 0)
	r.Num("concrete", t("Kazık betonu", "Pile concrete"), "", unit.M3, 1, q.Concrete).If(q.Concrete > 0)
	r.Num("binder", t("Bağlayıcı", "Binder"), "", unit.Tonnes, 1, q.Binder).If(q.Binder > 0)
}

func alternativesTable(all []*analysis.Alternative) *document.Table {
	return document.NewTable("alternatives", t("Temel seçenekleri", "Foundation alternatives"), all, func(r *document.Row, a *analysis.Alternative) {
		r.Text("model", modelLabel, a.Name)
		r.Text("system", t("Sistem", "System"), systemOf(a.Model))
		r.Num("ratio", t("En yüksek dayanım oranı", "Highest strength ratio"), "", unit.None, 2, a.Strength).If(a.Strength > 0)
		r.Num("settlement", t("En büyük oturma", "Largest settlement"), "", unit.MM, 0, a.Settlement).If(a.HasSettlement)
		worksCells(r, a.Quantities)
		if verdict := r.Verdict("ok", verdictLabel, a.Passes()).If(len(a.Checks) > 0); a.Passes() && (a.Liquefies || a.Incomplete) {
			verdict.Tone = document.Caution
		}
		r.Text("note", t("Not", "Note"), lang.Join("; ", when(a.Liquefies, t("sıvılaşma hariç", "liquefaction aside")), when(a.Incomplete, t("eksik hesap var", "incomplete"))))
	})
}

func quantitiesTable(foundations []*site.Foundation) *document.Table {
	table := document.NewTable("pile_quantities", t("Kazık ve kolon metrajı", "Quantities of piles and columns"), foundations, func(r *document.Row, f *site.Foundation) {
		q := analysis.QuantitiesOf(f)
		r.Text("foundation", foundationLabel, f.Name())
		document.Choice(r, "type", f.Piling.Type.Label, site.PileTypes, f.Piling.Type.V)
		r.Num("count", countLabel, "", unit.None, 0, q.Count)
		r.Num("volume", t("Hacim", "Volume"), "", unit.M3, 1, q.Volume)
		worksCells(r, q)
	})
	table.Note = when(!perMetreNote(foundations).Empty(), t("Şerit temellerde metre başınadır.", "For a strip they are per metre."))
	return table
}

// bases lists the shallow foundations and the caps of the piled ones.
func (b *builder) bases() []*analysis.Shallow {
	return slices.Concat(b.Shallow, mapped(b.Deep, func(d *analysis.Deep) *analysis.Shallow { return d.Cap }))
}

func (b *builder) otherMattersSection() {
	b.section(2, "Yapı Temelleri ile İlgili Diğer Hususlar", "Other Matters Concerning the Foundations")
	wet := filter(b.bases(), func(s *analysis.Shallow) bool { return s.Water > 0 })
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
