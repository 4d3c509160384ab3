package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var responseSheet = t("Kazık Davranışı", "Pile Response")

func (b *builder) downdragTopic() {
	dragged := filter(b.Deep, func(d *analysis.Deep) bool { return d.Drag != nil })
	table := b.result(responseSheet, document.NewTable("downdrag", analysis.Downdrag.Name, dragged, func(r *document.Row, d *analysis.Deep) {
		x, l, added := d.Drag, b.transferOf(d), 0.0
		known := l != nil && l.Untreated != nil
		if known {
			added = l.Result.Worst.Total() - l.Untreated.Total()
		}
		r.Text("foundation", foundationLabel, d.Name())
		r.Num("load", t("Servis yükü", "Service load"), "Q", unit.KN, 0, x.Load)
		r.Num("neutral_plane", t("Yansız düzlem", "Neutral plane"), "z_{n}", unit.M, 2, x.Plane)
		r.Num("full_drag", t("Tam sürükleme", "Full drag"), "P_{n,max}", unit.KN, 0, x.Full)
		r.Num("movement", t("Zeminin oturması", "Settlement of the soil"), "s_{z}", unit.MM, 1, x.Movement)
		r.Num("share", t("Uyanan pay", "Share mobilised"), "", unit.None, 2, x.Share)
		r.Num("drag", t("Sürükleme kuvveti", "Drag force"), "P_{n}", unit.KN, 0, x.Force)
		r.Num("peak", t("En büyük kuvvet", "Largest force"), "Q_{max}", unit.KN, 0, x.Peak)
		r.Num("added_settlement", t("Ek oturma", "Added settlement"), "Δs", unit.MM, 1, added).If(known)
	}))
	if len(dragged) == 0 {
		return
	}
	d := slices.MaxFunc(dragged, func(x, y *analysis.Deep) int { return cmp.Compare(x.Drag.Peak, y.Drag.Peak) })
	x := d.Drag
	b.topic(analysis.Downdrag.Name)
	b.say(t("Yansız düzlem, yukarıdan artan yükün aşağıda kalan dirence eşitlendiği derinliktir ({}). Sürükleme kuvveti kesit kontrolüne ve oturmaya eklenmiş, taşıma gücünden düşülmemiştir ({}; {}).",
		"The neutral plane is where the load growing from above equals the resistance left below ({}). The drag force enters the section check and the settlement, and is not taken off the capacity ({}; {}).").With(
		b.cite(refFellenius1984), b.tableOrAnnex(table.Without()), b.figure(t("{} temelinde yük aktarma eğrileri", "Load-transfer curves of foundation {}").With(d.Name()), b.dragFigure(d))))
	c := b.calculation(lang.Join(": ", analysis.Downdrag.Name, d.Name()))
	c.eq(t("Tam sürükleme", "Full drag"), "P_{n,max}", "min([Q_{ks}]; ([Q_{ks}] + [Q_{ku}] − [Q])/2)", x.Full, unit.KN, x.In.Shaft, x.In.Tip, x.Load)
	c.eq(t("Uyanan kuvvet", "Drag mobilised"), "P_{n}", "min(1; [s_{z}]/[s_{lim}])·[P_{n,max}]", x.Force, unit.KN, 1000*x.Movement, 1000*b.Settings.Piles.Mobilisation.V, x.Full)
	c.eq(t("En büyük kuvvet", "Largest force"), "Q_{max}", "[Q] + [P_{n}]", x.Peak, unit.KN, x.Load, x.Force).print()
}

func (b *builder) lateralTopic() {
	responses := flatten(filter(b.Deep, func(d *analysis.Deep) bool { return d.Lateral != nil }), func(d *analysis.Deep) []*analysis.Response { return d.Lateral.Responses })
	table := b.result(responseSheet, document.NewTable("pile_lateral", analysis.LateralPile.Name, responses, func(r *document.Row, x *analysis.Response) {
		s := cmp.Or(x.State, &beam.State{Y: []float64{0}, Moment: []float64{0}})
		r.Text("foundation", foundationLabel, x.Case.Of.Name())
		r.Text("case", caseLabel, x.Case.Case.User())
		document.Choice(r, "head", t("Baş", "Head"), site.Heads, x.Head)
		r.Num("shear", t("Yatay yük", "Horizontal load"), "P_{ty}", unit.KN, 0, x.Case.Shear)
		r.Num("deflection", deflectionLabel, "y_{0}", unit.MM, 1, s.Y[0]).If(x.State != nil)
		r.Num("moment", momentLabel, "M_{max}", unit.KNM, 0, beam.Peak(s.Moment)).If(x.State != nil)
		r.Num("ultimate", t("Zeminin göçme yükü", "Collapse load of the soil"), "H_{u}", unit.KN, 0, x.Ultimate)
		r.Num("at_limit", t("Sınır yer değiştirmede", "At the deflection limit"), "H_{y}", unit.KN, 0, x.AtLimit)
		r.Num("resistance", pileDesign, "Q_{ty}", unit.KN, 0, x.Resistance)
		r.Verdict("ok", verdictLabel, x.Case.Shear <= x.Resistance).If(x.Judged)
	}))
	judged := filter(responses, func(x *analysis.Response) bool { return x.Judged })
	if len(judged) == 0 {
		return
	}
	x := slices.MaxFunc(judged, func(x, y *analysis.Response) int {
		return cmp.Compare(x.Case.Shear*y.Resistance, y.Case.Shear*x.Resistance)
	})
	d, s := x.Case.Of, &b.Settings.Piles
	b.topic(analysis.LateralPile.Name)
	b.mark(analysis.LateralPile.Key)
	sentences := []lang.Text{
		t("Yatay yük kazıklara eşit paylaştırılmış, her kazık elastoplastik yaylar üzerinde kiriş olarak çözülmüştür. Yayların sınırı kumda {}, kilde {} bağıntısındandır; grup etkisi için yay katsayısı {} ile çarpılmıştır ({}).",
			"The horizontal load is shared equally, and each pile is a beam on elastoplastic springs. Their limit follows {} in sand and {} in clay; for the group, their modulus is multiplied by {} ({}).").With(b.cite(refBroms), b.cite(refMatlock), lang.Num(d.Lateral.Shadowing, 2), b.cite(refDavisson)),
		t("Depremde sıvılaşan kesimlerde yay yoktur. Sonuç, “{}” baş koşulu içindir ({}).", "In the earthquake, what liquefies has no springs. The verdict is for the head condition “{}” ({}).").With(s.Head.Shown, b.tableOrAnnex(table.Without())),
	}
	if x.State != nil {
		sentences = append(sentences, t("Belirleyici durumun diyagramları çizilmiştir ({}).", "The diagrams of the governing case are drawn ({}).").With(b.figure(lang.Same("{}: {}, {}").With(analysis.LateralPile.Name, d.Name(), x.Case.Case.User()), b.lateralFigure(d, x.Case))))
	}
	b.say(sentences...)
	c := b.calculation(lang.Same("{}: {}, {}").With(analysis.LateralPile.Name, d.Name(), x.Case.Case.User()))
	c.eq(t("Bir kazığın yükü", "Load on one pile"), "P_{ty}", "[V]/[n]", x.Case.Shear, unit.KN, x.Case.Shear*d.Count(), d.Count())
	c.eq(t("Dayanım; H_{y}, başı {} öteleyen yüktür", "Resistance; H_{y} moves the head {}").With(b.q(s.LateralLimit.V, unit.MM, 0)), "Q_{ty}", "min([H_{u}]/[γ_{Ry}]; [H_{y}])", x.Resistance, unit.KN, x.Ultimate, s.LateralFactor.V, x.AtLimit)
	c.verdict(x.Case.Shear <= x.Resistance, given{"P_{ty}", x.Case.Shear, unit.KN}, given{"Q_{ty}", x.Resistance, unit.KN}, tbdyEq("16.16"))
}

func (b *builder) pileSteelTopic() {
	designed := filter(b.Deep, func(d *analysis.Deep) bool { return d.Steel != nil })
	table := b.result(responseSheet, document.NewTable("pile_section", t("Kazık başında boyuna donatı", "Longitudinal steel at the pile head"), designed, func(r *document.Row, d *analysis.Deep) {
		s := d.Steel
		r.Text("foundation", foundationLabel, d.Name())
		r.Num("moment", momentLabel, "M_{d}", unit.KNM, 0, s.Moment)
		r.Num("axial", t("Eksenel kuvvet", "Axial force"), "N_{d}", unit.KN, 0, s.Axial)
		r.Num("needed", t("Hesapla gereken", "Needed by calculation"), "ρ", unit.Percent, 2, 100*s.Needed)
		r.Num("least", t("En az", "Least"), "ρ_{min}", unit.Percent, 2, 100*s.Least)
		r.Num("steel", t("Donatı alanı", "Steel area"), "A_{s}", unit.CM2, 1, max(s.Needed, s.Least)*d.Section.Area())
		r.Num("length", t("En az donatının boyu", "Length of the least steel"), "", unit.M, 1, s.Length)
		r.Num("spiral", t("En küçük fret çapı", "Least spiral bar"), "Ø", unit.MM, 0, s.Spiral)
		r.Num("interaction_method", t("TBDY Tablo 16.5 yöntemi", "Method of TBDY Table 16.5"), "", unit.None, 0, float64(s.Method)).If(s.Method > 0)
	}))
	if len(designed) == 0 {
		return
	}
	b.topic(t("Kazık donatısı ve etkileşim analizi", "Pile reinforcement and interaction analysis"))
	b.mark(analysis.PileSection.Key)
	b.say(t("TBDY 16.10.2.3 en az donatıyı kazığın üst üçte birinde ve en az 3 m boyunca ister; fret adımı en çok 200 mm, üstteki iki çap boyunca 100 mm olmalıdır.",
		"TBDY 16.10.2.3 asks for the least steel over the top third of the pile and at least 3 m, with a spiral pitch of at most 200 mm, and 100 mm over the top two diameters."),
		when(b.Seismicity.DTS.Level == 0, t("DTS bilinmediğinden DTS 1 ve 2'nin değerleri verilmiştir.", "The design class is not known, so the values for DTS 1 and 2 are given.")),
		t("Hesapla gereken donatı yalnız üstyapı yükleri içindir ({}).", "The steel needed by calculation is for the structure's loads alone ({}).").With(b.tableOrAnnex(table.Without("interaction_method"))))
	if method := designed[0].Steel.Method; method > 0 {
		text := t("TBDY Tablo 16.5'e göre kazıklı temel için Yöntem {} ile yapı-kazık-zemin etkileşimi analizi gerekir. Bunun kinematik etkileşim bölümü bu raporda yapılmamıştır; kazık donatısı onunla kesinleştirilmelidir.",
			"By TBDY Table 16.5 the piles need a soil-structure interaction analysis by Method {}. Its kinematic part is not made in this report; the piles' steel must be settled with it.").With(lang.Same(strings.Repeat("I", method)))
		if b.notice(document.Caution, text); slices.ContainsFunc(designed, func(d *analysis.Deep) bool { return !d.In.Aside }) {
			b.duty(text)
		}
	} else {
		b.say(either(b.Seismicity.BYS > 0 && b.Site.Class != "", t("TBDY Tablo 16.5 bu zemin ve yapı sınıfları için etkileşim analizi istemez.", "TBDY Table 16.5 asks for no interaction analysis for these site and building classes."),
			t("Zemin ya da yapı sınıfı bilinmediğinden TBDY Tablo 16.5'in yöntemi belirlenememiştir.", "The site or building class is not known, so the method of TBDY Table 16.5 could not be found.")),
			t("Kinematik etkileşim bu raporda hesaplanmamıştır.", "Kinematic interaction is not computed in this report."))
	}
}

func (b *builder) pileSpringsTopic() {
	sprung := filter(b.Deep, func(d *analysis.Deep) bool { return d.Springs != nil })
	vertical := b.result(responseSheet, document.NewTable("pile_springs", t("Kazıkların düşey yayları", "Vertical springs of the piles"), sprung, func(r *document.Row, d *analysis.Deep) {
		s := d.Springs
		r.Text("foundation", foundationLabel, d.Name())
		r.Num("shaft_load", t("Çevre yükü", "Shaft load"), "P_{s}", unit.KN, 0, s.ShaftLoad)
		r.Num("shaft_settlement", t("Oturması", "Its settlement"), "s_{s}", unit.MM, 2, s.ShaftSettles)
		r.Num("k_shaft", t("Çevre yatağı", "Shaft modulus"), "k_{vs}", unit.KNPerM3, 0, s.Shaft).If(s.Shaft > 0)
		r.Num("tip_load", t("Uç yükü", "Tip load"), "P_{p}", unit.KN, 0, s.TipLoad)
		r.Num("tip_settlement", t("Oturması", "Its settlement"), "s_{p}", unit.MM, 2, s.TipSettles)
		r.Num("k_tip", t("Uç yatağı", "Tip modulus"), "k_{vp}", unit.KNPerM3, 0, s.Tip).If(s.Tip > 0)
		r.Num("k_alone", t("Tek kazık", "One pile alone"), "K_{1}", unit.KNPerM, 0, s.Alone)
		r.Num("k_group", t("Grup içinde", "In the group"), "K_{g}", unit.KNPerM, 0, s.InGroup).If(s.InGroup > 0)
	}))
	beds := pairs(filter(b.Deep, func(d *analysis.Deep) bool { return d.Lateral != nil }), func(d *analysis.Deep) []analysis.Bed { return d.Lateral.Beds })
	horizontal := b.result(responseSheet, document.NewTable("pile_beds", t("Kazıkların yatay yatak katsayıları", "Horizontal subgrade moduli of the piles"), beds, func(r *document.Row, o owned[*analysis.Deep, analysis.Bed]) {
		r.Text("foundation", foundationLabel, o.owner.Name())
		r.Text("material", materialLabel, o.item.Material.To.Name())
		r.Num("top", topLabel, "", unit.M, 2, o.item.From)
		r.Num("bottom", footLabel, "", unit.M, 2, o.item.From+o.item.H)
		r.Num("e_oed", t("Ödometre modülü", "Constrained modulus"), "E_{oed}", unit.MPa, 1, o.item.Oedometric).If(o.item.Oedometric > 0)
		r.Num("kh", t("Tek kazık", "One pile alone"), "k_{h}", unit.KNPerM3, 0, o.item.Kh)
		r.Num("kh_group", t("Grup içinde", "In the group"), "k_{h,g}", unit.KNPerM3, 0, o.item.Kh*o.owner.Lateral.Shadowing)
	}))
	var sentences []lang.Text
	if len(sprung) > 0 {
		sentences = append(sentences, t("Düşey yatak katsayıları, tek başına duran bir kazığın ortalama servis yükü altındaki ani oturmasından bulunmuştur; K_{g}, grubun uzun vadeli oturmasını verir ({}).",
			"The vertical moduli come from the elastic settlement of one pile standing alone under the mean service load; K_{g} gives the group's long-term settlement ({}).").With(b.tableOrAnnex(vertical.Without())))
	}
	if len(beds) > 0 {
		sentences = append(sentences, t("Girilmeyen yatay katsayılar {} bağıntısındandır: k_{h} = 2,1·E_{oed}^{4/3}/(EI/D)^{1/3} ({}).",
			"Horizontal moduli that were not entered follow {}: k_{h} = 2.1·E_{oed}^{4/3}/(EI/D)^{1/3} ({}).").With(b.cite(refSchmitt), b.tableOrAnnex(horizontal.Without())))
	}
	if len(sentences) > 0 {
		b.topic(t("Yapı modeli için kazık yayları", "Pile springs for the structural model"))
		b.say(sentences...)
	}
	for _, d := range filter(sprung, func(d *analysis.Deep) bool { return d.Springs.InGroup > 0 }) {
		b.valueOf(d.Foundation, "pile_spring", t("Grup içinde kazık yayı K_{g}", "Pile spring in the group K_{g}"), d.Name(), d.Springs.InGroup, unit.KNPerM)
	}
}

func (b *builder) pileSettlementMethod() lang.Text {
	switch {
	case len(b.Deep) == 0:
		return none
	case b.Settings.Piles.Settlement.V == site.ByComposite:
		return t("Kazıklı bölge, kazık ve zeminin alanla ağırlıklı modülüyle temsil edilmiştir.", "The piled zone has the modulus of piles and soil, weighted by area.")
	}
	return t("Kazıklar kendi yüklerini uçtan {}, çevreden {} çözümüyle aktarır; başlığın oturması, en yakın kazığın ucunun altındaki sıkışma ile kısalmasının toplamıdır.",
		"Each pile passes its own load to the ground by the solution of {} at its tip and of {} along its shaft; the cap settles by the compression below the nearest pile's tip and that pile's shortening.").With(b.cite(refMindlin), b.cite(refGeddes))
}
