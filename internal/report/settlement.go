package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	modelLabel      = t("Model", "Model")
	pointLabel      = t("Nokta", "Point")
	settlementSheet = t("Temel Oturmaları", "Foundation Settlement")
)

type (
	modelPoint      = owned[*analysis.Model, *analysis.Vertical]
	modelFoundation = owned[*analysis.Model, *analysis.Loaded]
)

func (b *builder) loadedFoundations() []modelFoundation {
	return pairs(b.Settlements, func(m *analysis.Model) []*analysis.Loaded { return m.Loaded })
}

func (b *builder) settlementSection() {
	points := pairs(b.Settlements, func(m *analysis.Model) []*analysis.Vertical {
		return slices.Concat(m.Points, flatten(m.Loaded, func(l *analysis.Loaded) []*analysis.Vertical { return l.Points }))
	})
	settled := filter(b.loadedFoundations(), func(o modelFoundation) bool { return o.item.Result != nil })
	mains := filter(b.Settlements, func(m *analysis.Model) bool { return m.Main != nil })
	mains = slices.Concat(filter(mains, func(m *analysis.Model) bool { return !m.Aside }), filter(mains, func(m *analysis.Model) bool { return m.Aside }))
	summary := b.result(settlementSheet, settledTable(settled))
	differences := b.result(settlementSheet, pairsTable(b.Settlements))
	listed := b.result(t("Oturmalar", "Settlements"), b.pointsTable(points))
	sublayers := pairs(mains, func(m *analysis.Model) []analysis.Sublayer {
		return filter(m.Main.Result.Worst.Sublayers, func(s analysis.Sublayer) bool { return s.Counted > 0 })
	})
	sublayerTable := b.result(t("Alt Katmanlar", "Sublayers"), sublayersTable(sublayers), document.Chart{Values: []string{"sigma_z"}, Along: "depth", GroupBy: "point", Depth: true})
	if len(b.Foundations) > 0 {
		b.section(3, "Gerilme Artışları ve Oturmalar", "Stress Increments and Settlement")
		b.skipped(analysis.Settlement, analysis.SettlementTime, analysis.StressIncrement, analysis.Differential)
	}
	if len(points) > 0 {
		b.settlementMethod(b.annexTable(listed.Without()))
	}
	if len(settled) > 0 {
		b.settlementLimits(summary, differences)
	}
	for i, m := range mains[:min(len(mains), 3)] {
		if m.Aside && i > 0 {
			break
		}
		b.modelFigures(m, i == 0)
		if own := sublayerTable.Where(func(i int) bool { return sublayers[i].owner == m }); len(own.Rows) > 0 {
			b.say(t("{} noktasının alt katmanları ektedir ({}); en çok sıkışanın hesabı ve toplamlar aşağıdadır.", "The sublayers at {} are annexed ({}); the one that compresses most is worked below, with the sums.").With(
				m.Main.Result.Worst.Name, b.annexTable(own.Without("model", "point").Titled(lang.Join(": ", own.Title, m.Main.Result.Worst.Name)))))
			b.settlementCalculation(m.Main)
		}
	}
	b.settlementValues(settled)
	b.timeTopic(mains)
	b.stressPointsTopic()
	b.menardTopic()
	b.subgradeTopic()
}

func (b *builder) settlementMethod(listed lang.Text) {
	s := &b.Settings
	b.say(t("Gerilme artışları, bir modeldeki bütün temellerin servis yükleri birlikte alınarak, her tabandan başlayan elastik yarı uzayda Boussinesq çözümünün tam integraliyle bulunmuştur.",
		"The stress increments come from the service loads of all the foundations of a model together, by the exact integral of Boussinesq's solution on a half-space that starts at each base."),
		b.pileSettlementMethod(),
		either(s.GrossPressure.V == site.Yes, t("Ani oturmada brüt, konsolidasyonda net basınç (P/A − σ_{v0}) kullanılmıştır.", "Elastic settlement uses the gross pressure, and consolidation the net one, P/A − σ_{v0}."),
			t("Net basınç (P/A − σ_{v0}) kullanılmıştır.", "The net pressure, P/A − σ_{v0}, is used.")),
		when(s.LinearPressure.V == site.Yes, t("Dışmerkez yüklerin basıncı doğrusal dağıtılmıştır.", "Eccentric loads have their linear pressure.")),
		when(s.EqualLateral.V == site.Yes, t("Δσ_{y} = Δσ_{x} alınmıştır.", "Δσ_{y} is taken equal to Δσ_{x}.")),
		t("Ani oturma alt katmanların elastik şekil değiştirmelerinin, konsolidasyon drenajsız tabakaların bir boyutlu sıkışmasının toplamıdır.",
			"Elastic settlement is the sum of the sublayers' strains, and consolidation the one-dimensional compression of the undrained layers."),
		either(s.InfluenceRatio.V > 0, t("Toplam, Δσ_{z} < {}·σ′_{v0} olan derinlikte biter.", "The sum ends where Δσ_{z} < {}·σ′_{v0}.").With(lang.Sig(s.InfluenceRatio.V, 3)), t("Toplam sondajın sonuna kadar alınmıştır.", "The sum runs to the end of the borehole.")),
		t("Bütün noktalar ektedir ({}); eksi değerler kabarmadır.", "Every point is annexed ({}); a negative value is heave.").With(listed))
}

func (b *builder) settlementLimits(summary, differences *document.Table) {
	source := t("TBDY oturma sınırı vermez; sınırlar mühendisin girdiği değerlerdir.", "TBDY gives no limits of settlement; these are the engineer's.")
	if !b.Settings.SettlementLimit.Known() {
		source = t("TBDY oturma sınırı vermez; girilmeyen sınırlar {} kaynağındandır.", "TBDY gives no limits of settlement; those not entered are from {}.").With(b.cite(refSkempton))
	}
	sentences := []lang.Text{t("En büyük ve en küçük değerler esnek taban içindir; rijit oturma ve eğilme karakteristik noktalardan bulunmuştur ({}).",
		"The largest and least values are those of a flexible base; the rigid settlement and the tilt come from the characteristic points ({}).").With(b.tableOrAnnex(summary.Without())), source}
	if len(differences.Rows) > 0 {
		sentences = append(sentences, t("Komşu temeller ve noktalar arasındaki farklar ayrıca verilmiştir; açısal dönme sınırı 1/{} alınmıştır ({}).",
			"The differences between neighbouring foundations and points are given too; the limit of angular distortion is 1/{} ({}).").With(lang.Num(b.Settings.DistortionLimit.V, 0), b.tableOrAnnex(differences.Without())))
	}
	b.say(sentences...)
}

func (b *builder) settlementValues(settled []modelFoundation) {
	for _, o := range settled {
		b.valueOf(o.item.Foundation, "settlement", t("En büyük toplam oturma", "Largest total settlement"), o.item.Name(), o.item.Result.Worst.Total(), unit.MM)
	}
}

func settledTable(foundations []modelFoundation) *document.Table {
	return document.NewTable("foundation_settlement", t("Temellerin oturması", "Settlement of the foundations"), foundations, func(r *document.Row, o modelFoundation) {
		l, s := o.item, o.item.Result
		r.Text("model", modelLabel, o.owner.Name)
		r.Text("foundation", foundationLabel, l.Name())
		r.Num("q", t("Servis basıncı", "Service pressure"), "q", unit.KPa, 1, l.Gross)
		r.Num("q_net", t("Net basınç", "Net pressure"), "q_{net}", unit.KPa, 1, l.Excess)
		r.Num("max", t("En büyük oturma", "Largest settlement"), "s_{max}", unit.MM, 1, s.Worst.Total())
		r.Num("min", t("En küçük oturma", "Least settlement"), "s_{min}", unit.MM, 1, s.Least)
		r.Num("rigid", t("Rijit oturma", "Rigid settlement"), "s_{r}", unit.MM, 1, s.Rigid)
		r.Num("tilt", t("Eğilme", "Tilt"), "ω", unit.Percent, 3, 100*s.Tilt)
		r.Num("limit", t("İzin verilen oturma", "Settlement allowed"), "s_{lim}", unit.MM, 0, s.Limit)
		r.Verdict("ok", verdictLabel, math.Abs(s.Worst.Total()) <= s.Limit)
	})
}

func pairsTable(models []*analysis.Model) *document.Table {
	return document.NewTable("differential_settlement", t("Farklı oturmalar", "Differential settlement"), pairs(models, func(m *analysis.Model) []analysis.Pair { return m.Pairs }),
		func(r *document.Row, o owned[*analysis.Model, analysis.Pair]) {
			r.Text("model", modelLabel, o.owner.Name)
			r.Text("pair", t("Çift", "Pair"), o.item.Names)
			r.Num("distance", t("Uzaklık", "Distance"), "", unit.M, 2, o.item.Distance)
			r.Num("difference", t("Fark", "Difference"), "", unit.MM, 1, o.item.Difference)
			r.Num("distortion", analysis.Distortion.Name, "", unit.Percent, 3, 100*o.item.Difference/o.item.Distance)
		})
}

func (b *builder) pointsTable(points []modelPoint) *document.Table {
	return document.NewTable("settlement", t("Noktaların oturması", "Settlement at points"), points, func(r *document.Row, o modelPoint) {
		v := o.item
		r.Text("model", modelLabel, o.owner.Name)
		r.Text("point", pointLabel, v.Name)
		positionCells(r, v.At)
		r.Num("influence_depth", t("Etki derinliği", "Depth of influence"), "z_{e}", unit.M, 1, v.Influence)
		r.Num("elastic", t("Ani oturma", "Elastic settlement"), "s_{e}", unit.MM, 1, v.Elastic).If(v.HasElastic)
		r.Num("consolidation", t("Konsolidasyon", "Consolidation"), "s_{c}", unit.MM, 1, v.Consolidation).If(v.HasConsolidation)
		r.Num("total", t("Toplam", "Total"), "s", unit.MM, 1, v.Total()).If(v.Complete())
		r.Num("at_time", t("{} yıl sonra", "After {} years").With(lang.Sig(b.Settings.Time.V, 3)), "s(t)", unit.MM, 1, v.AtTime).If(v.Complete() && v.T90 > 0)
		r.Num("t50", t("Ani yükte %50 konsolidasyon süresi", "Time to 50 % under a sudden load"), "t_{50}", unit.Year, 2, v.T50).If(v.T50 > 0)
		r.Num("t90", t("Ani yükte %90 konsolidasyon süresi", "Time to 90 % under a sudden load"), "t_{90}", unit.Year, 2, v.T90).If(v.T90 > 0)
	})
}

func sublayersTable(rows []owned[*analysis.Model, analysis.Sublayer]) *document.Table {
	return document.NewTable("sublayers", t("Alt katmanlar", "Sublayers"), rows, func(r *document.Row, o owned[*analysis.Model, analysis.Sublayer]) {
		s := o.item
		r.Text("model", modelLabel, o.owner.Name)
		r.Text("point", pointLabel, o.owner.Main.Result.Worst.Name)
		r.Text("material", materialLabel, s.Layer.Material.To.Name())
		depthCell(r, s.Middle())
		r.Num("thickness", t("Sayılan kalınlık", "Thickness counted"), "h", unit.M, 2, s.Counted)
		effectiveCell(r, site.Stress{Effective: s.Overburden})
		r.Num("sigma_z", t("Düşey gerilme artışı", "Added vertical stress"), "Δσ_{z}", unit.KPa, 1, s.Added)
		r.Num("sigma_lateral", t("Yatay artışların toplamı", "Sum of the added horizontal stresses"), "Δσ_{x}+Δσ_{y}", unit.KPa, 1, s.Lateral)
		r.Num("modulus", t("Elastisite modülü", "Modulus"), "E", unit.MPa, 1, s.Modulus)
		r.Num("sigma_p", t("Ön konsolidasyon basıncı", "Preconsolidation pressure"), "σ′_{p}", unit.KPa, 0, s.SigmaP).If(s.SigmaP > 0)
		r.Num("elastic", t("Ani sıkışma", "Elastic compression"), "s_{e}", unit.MM, 2, s.Elastic)
		r.Num("consolidation", t("Konsolidasyon", "Consolidation"), "s_{c}", unit.MM, 2, s.Consolidation).If(s.Consolidation != 0)
	})
}

func (b *builder) settlementCalculation(l *analysis.Loaded) {
	v := l.Result.Worst
	most := func(part func(analysis.Sublayer) float64) analysis.Sublayer {
		return slices.MaxFunc(v.Sublayers, func(x, y analysis.Sublayer) int { return cmp.Compare(math.Abs(part(x)), math.Abs(part(y))) })
	}
	at := func(what lang.Text, s analysis.Sublayer) lang.Text {
		return lang.Same("{}, z = {}").With(what, b.q(s.Middle(), unit.M, 2))
	}
	c := b.calculation(lang.Join(": ", analysis.Settlement.Name, v.Name))
	c.eq(t("Net basınç", "Net pressure"), "q_{net}", "[P/A] − [σ_{v0}]", l.Excess, unit.KPa, l.Gross, l.Gross-l.Excess)
	s := most(func(s analysis.Sublayer) float64 { return s.Elastic })
	c.eq(at(t("Ani sıkışma", "Elastic"), s), "Δs_{e}", "1000·[h]·([Δσ_{z}] − [ν]·[(Δσ_{x} + Δσ_{y})])/[E]", s.Elastic, unit.MM, s.Counted, s.Vertical, s.Nu, s.Lateral, s.Modulus).from(lang.Same("Hooke"))
	if s = most(func(s analysis.Sublayer) float64 { return s.Consolidation }); s.Consolidation != 0 {
		c.consolidationStep(at(t("Konsolidasyon", "Consolidation"), s), s)
	}
	if v.Shortening != 0 {
		c.eq(t("Alt katmanlar ve kazığın kısalması", "The sublayers and the pile's shortening"), "s", "[ΣΔs_{e}] + [ΣΔs_{c}] + [ΔL]", v.Total(), unit.MM, 1000*(v.Elastic-v.Shortening), 1000*v.Consolidation, 1000*v.Shortening)
	} else {
		c.eq(t("Bütün alt katmanlar", "All the sublayers"), "s", "[ΣΔs_{e}] + [ΣΔs_{c}]", v.Total(), unit.MM, 1000*v.Elastic, 1000*v.Consolidation)
	}
	c.verdict(math.Abs(v.Total()) <= l.Result.Limit, given{"s", math.Abs(v.Total()), unit.MM}, given{"s_{lim}", l.Result.Limit, unit.MM}, none)
}

func (c *calc) consolidationStep(label lang.Text, s analysis.Sublayer) {
	p := &s.Layer.Material.To.P
	lead, values := "1000·[h]/(1 + [e_{0}])·", []float64{s.Counted, p[site.E0].V}
	step := func(pattern string, more ...float64) {
		c.eq(label, "Δs_{c}", lead+pattern, s.Consolidation, unit.MM, append(values, more...)...).from(c.b.cite(refTerzaghi))
	}
	start := min(s.Overburden, s.SigmaP)
	change := start*math.Pow(10, s.Recompression+s.Virgin) - s.Overburden // Δσz, but for the bound on an unloading
	switch {
	case s.SigmaP == 0:
		c.eq(label, "Δs_{c}", "1000·[h]·[m_{v}]·[Δσ_{z}]", s.Consolidation, unit.MM, s.Counted, p[site.Mv].V, s.Added)
	case s.Virgin == 0 && start == s.Overburden:
		step("[C_{r}]·log(1 + [Δσ_{z}]/[σ′_{v0}])", p[site.Cr].V, change, s.Overburden)
	case s.Virgin == 0:
		step("[C_{r}]·log(([σ′_{v0}] + [Δσ_{z}])/[σ′_{p}])", p[site.Cr].V, s.Overburden, change, s.SigmaP)
	case s.Recompression == 0:
		step("[C_{c}]·log(([σ′_{v0}] + [Δσ_{z}])/[σ′_{p}])", p[site.Cc].V, s.Overburden, change, s.SigmaP)
	default:
		step("([C_{r}]·log([σ′_{p}]/[σ′_{v0}]) + [C_{c}]·log(([σ′_{v0}] + [Δσ_{z}])/[σ′_{p}]))", p[site.Cr].V, s.SigmaP, s.Overburden, p[site.Cc].V, change)
	}
}

func (b *builder) stressPointsTopic() {
	rows := pairs(b.Settlements, func(m *analysis.Model) []analysis.PointStress { return m.Stresses })
	table := b.result(t("Gerilme Artışları", "Stress Increments"), document.NewTable("stress", t("Gerilme artışları", "Stress increments"), rows, func(r *document.Row, o owned[*analysis.Model, analysis.PointStress]) {
		s := o.item
		component := func(key string, label lang.Text, symbol string, value float64, known bool) {
			r.Num(key, label, symbol, unit.KPa, 2, value).If(known)
		}
		shear := t("Kayma", "Shear")
		r.Text("model", modelLabel, o.owner.Name)
		r.Text("point", pointLabel, s.Point.Name())
		depthCell(r, s.Point.Depth.V)
		component("sigma_z", t("Düşey", "Vertical"), "Δσ_{z}", s.Cartesian.Z, true)
		component("sigma_x", t("x yönünde", "Along x"), "Δσ_{x}", s.Cartesian.X, s.HasNu)
		component("sigma_y", t("y yönünde", "Along y"), "Δσ_{y}", s.Cartesian.Y, s.HasNu)
		component("tau_xy", shear, "Δτ_{xy}", s.Cartesian.XY, s.HasNu)
		component("tau_xz", shear, "Δτ_{xz}", s.Cartesian.XZ, true)
		component("tau_yz", shear, "Δτ_{yz}", s.Cartesian.YZ, true)
		component("sigma_r", t("Radyal", "Radial"), "Δσ_{r}", s.Cylindrical.X, s.HasNu)
		component("sigma_theta", t("Teğetsel", "Tangential"), "Δσ_{θ}", s.Cylindrical.Y, s.HasNu)
		component("tau_rz", shear, "Δτ_{rz}", s.Cylindrical.XZ, true)
	}))
	if len(rows) > 0 {
		b.topic(t("İstenen noktalarda gerilme artışları", "Stress at the points asked for"))
		b.say(t("Silindirik bileşenler en yakın temelin merkezine göredir ({}).", "The cylindrical components are about the centre of the nearest foundation ({}).").With(b.tableOrAnnex(table.Without())))
	}
}
