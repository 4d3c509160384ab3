package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type treatedLayer = owned[*analysis.Improved, analysis.Treated]

func (b *builder) improvementSection() {
	b.section(2, "Zemin İyileştirme Alternatifleri", "Ground Improvement Alternatives")
	layers := pairs(b.Improved, func(im *analysis.Improved) []analysis.Treated { return im.Layers })
	sheet := t("İyileştirme", "Improvement")
	effects, composite := b.result(sheet, b.improvementTable()), b.result(sheet, compositeTable(layers))
	mixes := b.result(sheet, mixTable(filter(layers, func(o treatedLayer) bool { return o.item.Mix != nil })))
	if skipped := b.skipped(analysis.Improvement); len(b.Improved) == 0 {
		needed := slices.ContainsFunc(b.Shallow, func(s *analysis.Shallow) bool { return s.Liquefied > 0 && !s.In.Aside })
		b.say(when(!skipped, t("Zemin iyileştirmesi tanımlanmamıştır.", "No ground improvement is defined.")),
			when(needed, t("Temel altında sıvılaşan zemin bulunduğundan iyileştirme ya da kazıklı temel incelenmelidir.", "Soil liquefies under the foundation, so improvement or piles should be studied.")))
		return
	}
	main := b.Improved[max(0, slices.IndexFunc(b.Improved, func(im *analysis.Improved) bool { return !im.In.Aside }))]
	b.say(t("Kolonlar ve aralarındaki zemin, alan oranıyla ağırlıklandırılmış tek bir kompozit zemin sayılmıştır ({}; {}). Kolon bölgesinde konsolidasyon yoktur; altındaki zemin yükün tamamını alır.",
		"The columns and the soil between them are taken as one composite ground, weighted by area ({}; {}). The treated zone does not consolidate, and the ground below it takes the whole load.").With(
		b.tableOrAnnex(pilingsTable(t("İyileştirme kolonları", "Improvement columns"), mapped(b.Improved, func(im *analysis.Improved) *site.Foundation { return im.Foundation }))),
		b.figure(t("{} temelinin altındaki kolonlar", "Columns under foundation {}").With(main.Name()), b.layoutFigure(main.Foundation))))
	if len(main.Layers) > 0 {
		b.say(t("Kompozit değerler tabaka tabaka verilmiştir ({}); ilk tabakanın hesabı aşağıdadır.", "The composite values are given for each layer ({}); the first is worked below.").With(b.tableOrAnnex(composite.Without())))
		b.compositeCalculation(main)
	}
	sentences := []lang.Text{t("Taşıma gücü, kompozit zeminin dayanımı ile kolonların ezilmesine karşılık gelen değerin küçüğüdür; kayma iyileştirilmemiş zeminle kontrol edilmiştir. Öncesi ve sonrası yan yana verilmiştir ({}).",
		"Bearing is the lower of the composite ground's and that at which the columns crush; sliding is checked on the untreated soil. Before and after stand side by side ({}).").With(b.tableOrAnnex(effects.Without("strength", "modulus")))}
	if len(mixes.Rows) > 0 {
		sentences = append(sentences, t("Karışım oranları {} tanımlarıyla, karışımda hava kalmadığı kabul edilerek bulunmuştur ({}).", "The mix proportions follow the definitions of {}, with no air left in the mix ({}).").With(b.cite(refFHWAMixing), b.tableOrAnnex(mixes.Without())))
	}
	b.say(sentences...)
	if !main.In.Aside {
		b.duty(t("Kolonların çapı ve dayanımı (q_{u} = {}) deneme kolonları ve karotlarla doğrulanmalıdır.", "The columns' diameter and strength (q_{u} = {}) must be confirmed by trial columns and cores.").With(b.q(main.Piling.Qu.V, unit.KPa, 0)))
	}
}

func (b *builder) compositeCalculation(im *analysis.Improved) {
	p, first := im.Piling, im.Layers[0]
	c := b.calculation(lang.Same("{}: {}, {}").With(analysis.Improvement.Name, im.Name(), first.Material.To.Name()))
	c.eq(t("Alan oranı", "Area ratio"), "a", "[ΣA_{c}]/[A]", im.Share, unit.None, im.Share*im.Area(), im.Area())
	c.eq(t("Kolonun kayma dayanımı", "Shear strength of a column"), "S_{dm}", "0.5·[f]·[q_{u}]", im.Strength, unit.KPa, p.StrengthFactor.V, p.Qu.V).from(b.cite(refFHWAMixing))
	if first.Soil > 0 {
		c.eq(t("Kompozit modül", "Composite modulus"), "E_{k}", "[a]·[E_{c}] + (1 − [a])·[E_{s}]", first.Composite, unit.KPa, im.Share, im.Modulus, first.Soil)
	}
	own := first.P(site.C)
	if first.Undrained() {
		own = first.P(site.Cu)
	}
	if own.Known() {
		c.eq(t("Kompozit kohezyon", "Composite cohesion"), "c_{k}", "[a]·[S_{dm}] + (1 − [a])·[c]", first.Cohesion, unit.KPa, im.Share, im.Strength, own.V)
	}
	if first.Friction > 0 {
		c.eq(t("Kompozit sürtünme açısı", "Composite friction angle"), "φ_{k}", "atan((1 − [a])·tan([φ′°]))", first.Friction, unit.Degree, im.Share, first.P(site.Phi).V)
	}
	c.print()
}

func (b *builder) improvementTable() *document.Table {
	return document.NewTable("improvement", t("İyileştirmeden önce ve sonra", "Before and after treatment"), b.Improved, func(r *document.Row, im *analysis.Improved) {
		var before, after *analysis.Bearing
		if i := slices.IndexFunc(b.Shallow, func(s *analysis.Shallow) bool { return s.Improved == im }); i >= 0 && b.Shallow[i].Critical() != nil {
			after = b.Shallow[i].Critical()
			before = im.Before.Cases[slices.IndexFunc(im.Before.Cases, func(c *analysis.LoadCase) bool { return c.Load == after.Case.Load })].Governing(analysis.TBDY)
		}
		var untreated, treated *analysis.Vertical
		for _, o := range b.loadedFoundations() {
			if o.item.Foundation == im.Foundation && o.item.Result != nil {
				untreated, treated = o.item.Untreated, o.item.Result.Worst
			}
		}
		resistance := func(key string, label lang.Text, symbol string, x *analysis.Bearing) {
			r.Num(key, label, symbol, unit.KPa, 0, cmp.Or(x, &analysis.Bearing{}).Qt).If(x != nil)
		}
		settlement := func(key string, label lang.Text, symbol string, v *analysis.Vertical) {
			r.Num(key, label, symbol, unit.MM, 1, cmp.Or(v, &analysis.Vertical{}).Total()).If(v != nil)
		}
		r.Text("foundation", foundationLabel, im.Name())
		r.Num("area_ratio", t("Alan oranı", "Area ratio"), "a", unit.None, 3, im.Share)
		r.Num("strength", t("Kolon dayanımı", "Column strength"), "S_{dm}", unit.KPa, 0, im.Strength)
		r.Num("modulus", t("Kolon modülü", "Column modulus"), "E_{dm}", unit.MPa, 0, im.Modulus)
		resistance("q_t_before", t("Önce dayanım", "Resistance before"), "q_{t,0}", before)
		resistance("q_t_after", t("Sonra dayanım", "Resistance after"), "q_{t}", after)
		settlement("settlement_before", t("Önce oturma", "Settlement before"), "s_{0}", untreated)
		settlement("settlement_after", t("Sonra oturma", "Settlement after"), "s", treated)
	})
}

func treatedCells(r *document.Row, o treatedLayer) {
	r.Text("foundation", foundationLabel, o.owner.Name())
	r.Text("material", materialLabel, o.item.Material.To.Name())
	r.Num("top", topLabel, "", unit.M, 2, o.item.From)
	r.Num("bottom", footLabel, "", unit.M, 2, o.item.From+o.item.H)
}

func compositeTable(layers []treatedLayer) *document.Table {
	return document.NewTable("composite_ground", t("Kompozit zemin", "Composite ground"), layers, func(r *document.Row, o treatedLayer) {
		l := o.item
		treatedCells(r, o)
		r.Num("soil_modulus", t("Zeminin modülü", "Modulus of the soil"), "E_{s}", unit.MPa, 1, l.Soil).If(l.Soil > 0)
		r.Num("modulus", t("Kompozit modül", "Composite modulus"), "E_{k}", unit.MPa, 1, l.Composite).If(l.Soil > 0)
		r.Num("cohesion", t("Kompozit kohezyon", "Composite cohesion"), "c_{k}", unit.KPa, 0, l.Cohesion).If(l.Cohesion > 0)
		r.Num("phi", t("Kompozit sürtünme açısı", "Composite friction angle"), "φ_{k}", unit.Degree, 1, l.Friction).If(l.Friction > 0)
	})
}

func mixTable(layers []treatedLayer) *document.Table {
	return document.NewTable("mix", t("Karışım oranları", "Mix proportions"), layers, func(r *document.Row, o treatedLayer) {
		m := o.item.Mix
		treatedCells(r, o)
		r.Num("volume_ratio", t("Şerbet/zemin hacmi", "Slurry to soil volume"), "VR", unit.None, 3, m.VolumeRatio).If(m.VolumeRatio > 0)
		r.Num("in_place", t("Yerinde dozaj", "Binder in place"), "α_{ip}", unit.KgPerM3, 0, m.InPlace)
		r.Num("content", t("Bağlayıcı oranı", "Binder content"), "a_{w}", unit.Percent, 1, 100*m.Content)
		r.Num("water_binder", t("Toplam su/bağlayıcı", "Total water to binder"), "w_{T}:b", unit.None, 2, m.WaterToBinder)
		r.Num("gamma", t("Karışımın birim ağırlığı", "Unit weight of the mix"), "γ", unit.KNPerM3, 2, m.Gamma)
	})
}
