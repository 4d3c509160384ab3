package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) slidingTopic() {
	results := flatten(b.loadCases(), func(c *analysis.LoadCase) []*analysis.Sliding { return c.Sliding })
	table := b.result(t("Kayma", "Sliding"), document.NewTable("sliding", t("Yatayda kayma kontrolü", "Sliding check"), results, func(r *document.Row, x *analysis.Sliding) {
		caseCells(r, x.Case)
		document.Choice(r, "condition", conditionLabel, site.Drainages, x.Condition)
		r.Num("v_th", t("Tasarım yatay kuvveti", "Design horizontal force"), "V_{th}", unit.KN, 0, x.Vth)
		r.Num("r_th", t("Tasarım sürtünme direnci", "Design base resistance"), "R_{th}", unit.KN, 0, x.Rth)
		r.Num("r_pt", t("Tasarım pasif direnci", "Design passive resistance"), "R_{pt}", unit.KN, 0, x.Rpt)
		r.Num("resistance", t("Toplam direnç", "Total resistance"), "R_{th}+0.3R_{pt}", unit.KN, 0, x.Limit)
		r.Num("ratio", t("Oran", "Ratio"), "", unit.None, 2, x.Vth/x.Limit).If(x.Limit > 0)
		r.Verdict("ok", verdictLabel, x.OK)
	}))
	pushed := filter(results, func(x *analysis.Sliding) bool { return x.Vth > 0 })
	if len(b.Shallow) == 0 {
		return
	}
	b.topic(analysis.SlidingCheck.Name)
	if gaps := b.skipped(analysis.SlidingCheck); len(pushed) == 0 {
		b.say(when(!gaps, t("Kayma kontrolü yapılabilecek bir yatay yük yoktur.", "There is no horizontal load for which sliding can be checked.")))
		return
	}
	b.say(t("Kayma TBDY 16.8.4'e göre, taban direncine yan yüzdeki pasif direncin %30'u eklenerek kontrol edilmiştir ({}).",
		"Sliding is checked by TBDY 16.8.4, with the base's resistance and 30 % of the passive resistance on the side ({}).").With(b.tableOrAnnex(table.Where(func(i int) bool { return results[i].Vth > 0 }))),
		t("Pasif direnç Rankine'e göre ve temel kalınlığı boyunca alınmıştır. Su altındaki temellerde depremli durum drenajsız dayanımla hesaplanır (16.8.4.6).",
			"The passive resistance is Rankine's, over the foundation's thickness. Under water, the seismic case uses undrained strength (16.8.4.6)."))
	b.slidingCalculation(slices.MaxFunc(pushed, func(x, y *analysis.Sliding) int { return cmp.Compare(x.Vth*y.Limit, y.Vth*x.Limit) }))
}

func (b *builder) slidingCalculation(x *analysis.Sliding) {
	load := x.Case
	c := b.calculation(caseTitle(analysis.SlidingCheck.Name, load))
	c.eq(t("Yatay kuvvet", "Horizontal force"), "V_{th}", "√([V_{x}]² + [V_{y}]²)", x.Vth, unit.KN, load.H.X, load.H.Y)
	if label := t("Taban direnci", "Base resistance"); x.Condition == site.Undrained {
		c.eq(label, "R_{th}", "[A_{c}]·[c_{u}]/[γ_{Rh}]", x.Rth, unit.KN, x.Area, x.Cu, bearing.GammaRh).from(tbdyEq("16.11"))
	} else {
		c.eq(t("Su basıncı düşülmüş yük", "Load less water pressure"), "P_{tv}", "[P] − [U]", x.Normal, unit.KN, load.V, load.Of.Water)
		c.eq(label, "R_{th}", "[P_{tv}]·[tan δ]/[γ_{Rh}]", x.Rth, unit.KN, x.Normal, x.TanDelta, bearing.GammaRh).from(tbdyEq("16.10"))
	}
	if x.Rpk > 0 {
		c.eq(t("Pasif direnç (ortalama basınç × yüz)", "Passive resistance (mean pressure × face)"), "R_{pk}", "[p_{p}]·[b]·[h]", x.Rpk, unit.KN, x.Passive, x.Width, x.Height).from(t("Rankine", "Rankine"))
		c.eq(none, "R_{pt}", "[R_{pk}]/[γ_{Rp}]", x.Rpt, unit.KN, x.Rpk, bearing.GammaRp).from(tbdyEq("16.12"))
	}
	c.eq(t("Toplam direnç", "Total resistance"), "R", "[R_{th}] + 0.3·[R_{pt}]", x.Limit, unit.KN, x.Rth, x.Rpt)
	c.verdict(x.OK, given{"V_{th}", x.Vth, unit.KN}, given{"R", x.Limit, unit.KN}, tbdyEq("16.9"))
}
