package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/fieldtest"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) menardTopic() {
	tested := filter(b.Shallow, func(s *analysis.Shallow) bool { return s.Menard != nil })
	table := b.result(settlementSheet, document.NewTable("menard_settlement", analysis.MenardSettlement.Name, tested, func(r *document.Row, s *analysis.Shallow) {
		m := s.Menard
		r.Text("foundation", foundationLabel, s.Name())
		r.Num("alpha", t("Reolojik katsayı", "Rheological factor"), "α", unit.None, 2, m.Alpha)
		r.Num("e_c", t("İlk dilimin modülü", "Modulus of the first slice"), "E_{c}", unit.KPa, 0, m.Ec)
		r.Num("e_d", t("Eşdeğer modül", "Equivalent modulus"), "E_{d}", unit.KPa, 0, m.Ed)
		r.Num("spherical", t("Hacimsel kısım", "Spherical part"), "s_{c}", unit.MM, 1, m.Spherical)
		r.Num("deviatoric", t("Deviatörik kısım", "Deviatoric part"), "s_{d}", unit.MM, 1, m.Deviatoric)
		r.Num("total", t("Toplam", "Total"), "s", unit.MM, 1, m.Spherical+m.Deviatoric)
	}))
	if b.skipped(analysis.MenardSettlement); len(tested) == 0 {
		return
	}
	b.topic(t("Presiyometreden oturma", "Settlement from the pressuremeter"))
	b.say(t("Karşılaştırma için her temelin tek başına oturması Ménard yöntemiyle ({}) de bulunmuştur; yöntem geniş radyelerde oturmayı küçük verebilir ({}).",
		"For comparison, the settlement of each foundation alone is also found by Ménard's method ({}), which can fall short under a wide raft ({}).").With(b.cite(refNFP94), b.tableOrAnnex(table)))
	s, m := tested[0], tested[0].Menard
	c := b.calculation(lang.Join(": ", analysis.MenardSettlement.Name, s.Name()))
	c.eq(t("Hacimsel kısım", "Spherical part"), "s_{c}", "1000·[α]·[q_{net}]·[λ_{c}]·[B]/(9·[E_{c}])", m.Spherical, unit.MM, m.Alpha, m.Net, m.LambdaC, s.B, m.Ec)
	c.eq(t("Deviatörik kısım", "Deviatoric part"), "s_{d}", "1000·2·[q_{net}]·[B_{0}]·([λ_{d}]·[B]/[B_{0}])^{[α]}/(9·[E_{d}])", m.Deviatoric, unit.MM, m.Net, min(s.B, fieldtest.ReferenceWidth), m.LambdaD, s.B, m.Alpha, m.Ed).print()
}

func (b *builder) subgradeTopic() {
	sprung := filter(b.loadedFoundations(), func(o modelFoundation) bool { return o.item.Subgrade != nil })
	table := b.result(settlementSheet, document.NewTable("subgrade", t("Düşey yatak katsayıları", "Vertical subgrade moduli"), sprung, func(r *document.Row, o modelFoundation) {
		k := o.item.Subgrade
		modulus := func(key string, label lang.Text, symbol string, v float64) {
			r.Num(key, label, symbol, unit.KNPerM3, 0, v).If(v > 0)
		}
		r.Text("foundation", foundationLabel, o.item.Name())
		modulus("k_x", t("Ani oturmadan, x ekseni", "From elastic settlement, x axis"), "k_{x}", k.Axes[0])
		modulus("k_y", t("Ani oturmadan, y ekseni", "From elastic settlement, y axis"), "k_{y}", k.Axes[1])
		modulus("k_elastic", t("Ani oturmadan", "From elastic settlement"), "k_{e}", k.ShortTerm)
		modulus("k_total", t("Toplam oturmadan", "From total settlement"), "k_{t}", k.LongTerm)
		modulus("k_vesic", lang.Same("Vesić"), "k_{V}", k.Vesic)
		modulus("k_plate", t("Plaka deneyinden", "From the plate test"), "k_{p}", k.Plate)
		modulus("k_bowles", t("Bowles, taşıma gücünden", "Bowles, from bearing"), "k_{B}", k.Bowles)
		modulus("k", t("Önerilen", "Recommended"), "k_{v}", k.Recommended)
	}))
	if b.skipped(analysis.SubgradeModulus); len(sprung) == 0 {
		return
	}
	b.topic(analysis.SubgradeModulus.Name)
	b.say(t("Yatak katsayısı zeminin değil, temelin ve yükün özelliğidir; yöntemler bu yüzden ayrışır ({}).", "The subgrade modulus belongs to the foundation and its load, not to the soil alone, which is why the methods differ ({}).").With(b.tableOrAnnex(table.Without())),
		t("Yapısal tasarımda, tabakaları ve komşu temelleri içeren toplam oturmadan bulunan değer alınmalı (yoksa diğerlerinin en küçüğü), sonuç yarısı ve iki katıyla da sınanmalıdır. Kısa süreli yükler için k_{e} uygundur.",
			"The structural design should take the value from total settlement, which holds the layers and the neighbours (or else the lowest of the others), and be tried with half and twice that. k_{e} suits short-term loads."))
	for _, o := range sprung {
		b.valueOf(o.item.Foundation, "subgrade", t("Düşey yatak katsayısı k_{v}", "Vertical subgrade modulus k_{v}"), o.item.Name(), o.item.Subgrade.Recommended, unit.KNPerM3)
	}
	i := slices.IndexFunc(sprung, func(o modelFoundation) bool { return o.item.Subgrade.Vesic > 0 || o.item.Subgrade.LongTerm > 0 })
	if i < 0 {
		return
	}
	l, k := sprung[i].item, sprung[i].item.Subgrade
	c := b.calculation(lang.Join(": ", analysis.SubgradeModulus.Name, l.Name()))
	if k.LongTerm > 0 {
		c.eq(t("Toplam oturmadan (eksenlerde harmonik ortalama)", "From total settlement (harmonic mean on the axes)"), "k_{t}", "1000·[q]/[s]", k.LongTerm, unit.KNPerM3, l.Gross, 1000*l.Gross/k.LongTerm)
	}
	if k.Vesic > 0 {
		c.eq(t("Elastik kiriş", "Elastic beam"), "k_{V}", "0.65/[B]·([E_{s}]·[B]^{4}/[EI])^{1/12}·[E_{s}]/(1 − [ν]²)", k.Vesic, unit.KNPerM3, l.B, k.Modulus, k.Rigidity, k.Nu).from(b.cite(refVesic1961))
	}
	if k.Bowles > 0 {
		c.eq(t("Taşıma gücünden", "From bearing"), "k_{B}", "40·[q_{k}]", k.Bowles, unit.KNPerM3, k.Bowles/40).from(b.cite(refBowles))
	}
	c.print()
}
