package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	comparisonSheet = t("Yöntem Karşılaştırması", "Method Comparison")
	ratioLabel      = t("Oran", "Ratio")
	methodLabel     = t("Yöntem", "Method")
)

// comparisonTopic sets the other methods beside TBDY's for the governing case. methods is the whole bearing table.
func (b *builder) comparisonTopic(methods *document.Table, results []*analysis.Bearing) {
	cases := b.loadCases()
	sets := flatten(cases, func(c *analysis.LoadCase) []analysis.FactorSet { return c.Sets })
	approaches := pairs(cases, func(c *analysis.LoadCase) []analysis.Approach { return c.Approaches })
	punching := pairs(cases, func(c *analysis.LoadCase) []analysis.Punching { return c.Punching })
	margins := filter(b.Shallow, func(s *analysis.Shallow) bool { return s.Margin != nil })
	marginTable := b.result(comparisonSheet, marginsTable(margins))
	approachTable := b.result(comparisonSheet, approachesTable(approaches))
	punchingTable := b.result(comparisonSheet, punchingsTable(punching))
	setTable := b.result(t("Katsayı Takımları", "Factor Sets"), setsTable(sets))
	worst := b.CriticalBearing()
	if worst == nil {
		return
	}
	c := worst.Case
	titled := func(table *document.Table) *document.Table {
		return table.Titled(caseTitle(table.Title, c)).Without("foundation", "case")
	}
	b.topic(t("Diğer yöntemlerle karşılaştırma", "Comparison with other methods"))
	side := methods.Where(func(i int) bool { return results[i].Case == c }).Titled(t("Yöntemlere göre taşıma gücü", "Bearing by method"))
	b.say(t("Belirleyici durum, {}, {}, {}, {} ve {} yöntemleriyle de hesaplanmıştır ({}). Emniyetli değerler geleneksel {} güvenlik sayısıyladır ve servis yüküyle karşılaştırılır.",
		"The governing case is also computed by {}, {}, {}, {} and {} ({}). The allowable values have the traditional safety factor of {}, and are for service loads.").With(
		b.cite(refTerzaghi), b.cite(refMeyerhof1963), b.cite(refHansen1970), b.cite(refVesic1975), b.cite(refEurocode),
		b.table(titled(side.Pick("method", "condition", "q_k", "q_net", "q_t", "q_allow", "q_allow_net", "ratio", "limits"))), lang.Sig(b.Settings.Safety.V, 3)),
		t("Eurocode 7 tasarım yaklaşımlarında statik yük, hareketli yük payı {} alınarak o yaklaşımın katsayılarına çevrilir; depremli yük aynen kalır ({}).",
			"For the design approaches of Eurocode 7, a static load is rescaled to the approach's factors with a live load share of {}; a seismic one stays as it is ({}).").With(
			lang.Sig(b.Settings.LiveShare.V, 3), b.table(titled(approachTable.Where(func(i int) bool { return approaches[i].owner == c })))))
	mine := func(i int) bool { return sets[i].Case == c && sets[i].Mode.Condition == worst.Mode.Condition }
	if shown := filter(c.Sets, func(s analysis.FactorSet) bool { return s.Mode.Condition == worst.Mode.Condition }); len(shown) > 0 {
		values := mapped(shown, func(s analysis.FactorSet) float64 { return s.Qk })
		b.say(t("Düzeltme katsayılarının seçimi sonucu değiştirir: {} çalışmasındaki altı takımla q_{k}, {} ile {} arasındadır; bu raporun seçimi {} verir ({}, {}).",
			"The choice of correction factors moves the answer: with the six sets of {}, q_{k} lies between {} and {}, and this report's choice gives {} ({}, {}).").With(
			b.cite(refOzer), b.q(slices.Min(values), unit.KPa, 0), b.q(slices.Max(values), unit.KPa, 0), b.q(worst.Qk, unit.KPa, 0),
			b.table(titled(setTable.Where(mine)).Without("condition")), b.figure(t("Katsayı takımlarına göre karakteristik dayanım", "Characteristic resistance by set of factors"), setsFigure(shown, worst.Qk))))
	}
	if len(c.Punching) > 0 {
		b.say(t("Alttaki tabakalar için 2:1 yayılmanın ve {} zımbalama yönteminin sonuçları yan yana verilmiştir ({}); kontrolde kullanılan: {}.",
			"For the deeper layers, the 2:1 spread and the punching method of {} are set side by side ({}); the check uses: {}.").With(
			b.cite(refHanna), b.table(titled(punchingTable.Where(func(i int) bool { return punching[i].owner == c }))), b.Settings.WeakLayer.Shown))
	}
	if len(margins) > 0 {
		b.say(t("TBDY'nin γ_{Rv} = 1,4 katsayısı katsayılı yükler içindir ve geleneksel güvenlik sayısının yerini tek başına tutmaz. Servis yükü altında kalan toplam güvenlik, yönetmeliğin kabul edeceği en küçük değerle birlikte verilmiştir ({}).",
			"TBDY's γ_{Rv} = 1.4 is for factored loads, and is no substitute for the traditional safety factor by itself. The overall safety under the service load is given with the least that the regulation would accept ({}).").With(b.tableOrAnnex(marginTable)))
	}
}

func marginsTable(foundations []*analysis.Shallow) *document.Table {
	return document.NewTable("overall_safety", t("Servis yükü altında toplam güvenlik", "Overall safety under the service load"), foundations, func(r *document.Row, s *analysis.Shallow) {
		r.Text("foundation", foundationLabel, s.Name())
		r.Num("load_factor", t("Statik yük / servis yükü", "Static load / service load"), "", unit.None, 2, s.Margin.Static.V/s.Margin.Service.V)
		r.Num("fs_least", t("TBDY'nin kabul edeceği en küçük", "Least that TBDY accepts"), "", unit.None, 2, s.Margin.Least)
		r.Num("fs", t("Bu temelde", "This foundation"), "", unit.None, 2, s.Margin.Overall)
	})
}

func approachesTable(rows []owned[*analysis.LoadCase, analysis.Approach]) *document.Table {
	return document.NewTable("bearing_ec7", t("Eurocode 7 tasarım yaklaşımları", "Eurocode 7 design approaches"), rows, func(r *document.Row, o owned[*analysis.LoadCase, analysis.Approach]) {
		a := o.item
		caseCells(r, o.owner)
		r.Text("approach", t("Yaklaşım", "Approach"), lang.User(a.Name))
		document.Choice(r, "condition", conditionLabel, site.Drainages, a.Condition)
		r.Num("q_d", t("Tasarım basıncı", "Design pressure"), "V_{d}/A′", unit.KPa, 1, a.Demand)
		r.Num("r_d", t("Tasarım dayanımı", "Design resistance"), "R_{d}/A′", unit.KPa, 1, a.Resistance)
		r.Num("ratio", ratioLabel, "", unit.None, 2, a.Demand/a.Resistance).If(a.Resistance > 0)
		r.Verdict("ok", verdictLabel, a.Demand <= a.Resistance)
	})
}

func punchingsTable(rows []owned[*analysis.LoadCase, analysis.Punching]) *document.Table {
	return document.NewTable("weak_layers", t("Alttaki tabakaların dayanımı", "Resistance of the deeper layers"), rows, func(r *document.Row, o owned[*analysis.LoadCase, analysis.Punching]) {
		p := o.item
		caseCells(r, o.owner)
		r.Text("layer", t("Tabaka", "Layer"), p.Mode.Parts[0].Material.To.Name())
		document.Choice(r, "condition", conditionLabel, site.Drainages, p.Mode.Condition)
		r.Num("below", t("Tabana uzaklık", "Depth below the base"), "z", unit.M, 2, p.Mode.Below)
		r.Num("q_k_spread", t("2:1 yayılmayla", "By the 2:1 spread"), "q_{k,2:1}", unit.KPa, 0, p.Spread)
		r.Num("ks", t("Zımbalama katsayısı", "Punching coefficient"), "K_{s}", unit.None, 2, p.Ks)
		r.Num("q_k_punching", t("Zımbalamayla", "By punching"), "q_{k,MH}", unit.KPa, 0, p.Qk)
	})
}

func setsTable(sets []analysis.FactorSet) *document.Table {
	return document.NewTable("bearing_factor_sets", t("Katsayı takımları", "Sets of factors"), sets, func(r *document.Row, s analysis.FactorSet) {
		m := s.Equation.Method
		caseCells(r, s.Case)
		document.Choice(r, "condition", conditionLabel, site.Drainages, s.Mode.Condition)
		r.Num("set", t("Takım", "Set"), "", unit.None, 0, float64(s.Set))
		document.Choice(r, "shape_factors", t("Şekil", "Shape"), site.ShapeFactors, m.Shape)
		document.Choice(r, "depth_factors", t("Derinlik", "Depth"), site.DepthFactors, m.Depth)
		document.Choice(r, "n_gamma", lang.Same("N_{γ}"), site.NGammas, m.NGamma)
		r.Num("q_k", t("Karakteristik dayanım", "Characteristic resistance"), "q_{k}", unit.KPa, 1, s.Qk)
		r.Flag("chosen", t("Seçilen", "Chosen"), s.Chosen, t("seçilen", "chosen"))
		r.Text("limits", limitsLabel, limits(s.Equation))
	})
}

var limitsLabel = t("Geçerlilik", "Validity")

func limits(e bearing.Result) lang.Text {
	return lang.Join("; ", mapped(e.Limits(), analysis.Limits.Name)...)
}

func setsFigure(sets []analysis.FactorSet, chosen float64) figure.Figure {
	p := &figure.Panel{X: figure.Axis{Label: t("Takım", "Set")}, Y: axis(lang.Same("q_{k}"), unit.KPa)}
	bar := func(name lang.Text, qk float64, marked bool) {
		p.X.Names = append(p.X.Names, name)
		x := float64(len(p.X.Names))
		shape := figure.Shape{Points: box(x-0.3, 0, x+0.3, qk), Closed: true, Fill: 0xc9d6e8, Pen: figure.Thin}
		if marked {
			shape.Fill, shape.Hatch, shape.Name = 0xf6d9a8, figure.Diagonal, t("Bu raporun seçimi", "This report's choice")
		}
		p.Add(shape)
		p.Y.Include = append(p.Y.Include, 1.08*qk)
	}
	for _, s := range sets {
		bar(lang.Int(s.Set), s.Qk, s.Chosen)
	}
	if !slices.ContainsFunc(sets, func(s analysis.FactorSet) bool { return s.Chosen }) {
		bar(t("Seçilen", "Chosen"), chosen, true)
	}
	p.Add(figure.Shape{Points: []geom.Point{pt(0, chosen), pt(9, chosen)}, Pen: figure.Limit, Loose: true})
	return figure.Figure{Height: 38, Panels: []*figure.Panel{p}}
}
