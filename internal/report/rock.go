package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var rockSheet = t("Kayada Temeller", "Foundations on Rock")

func (b *builder) rockTopic() {
	onRock := filter(b.Shallow, func(s *analysis.Shallow) bool { return s.Rock != nil })
	rows := pairs(onRock, func(s *analysis.Shallow) []analysis.RockBearing { return s.Rock.Methods })
	table := b.result(rockSheet, document.NewTable("rock_bearing", analysis.RockCheck.Name, rows, func(r *document.Row, o owned[*analysis.Shallow, analysis.RockBearing]) {
		x := o.item
		r.Text("foundation", foundationLabel, o.owner.Name())
		document.Choice(r, "method", methodLabel, analysis.RockMethods, x.Method)
		r.Text("material", materialLabel, x.Material.Name())
		r.Num("factor", t("Şekil katsayısı ya da K_{sp}", "Shape factor or K_{sp}"), "C", unit.None, 3, x.Factor).If(x.Factor > 0)
		r.Num("q_ult", t("Nihai basınç", "Ultimate pressure"), "q_{ult}", unit.KPa, 0, x.Ultimate).If(x.Ultimate > 0)
		r.Num("q_t", t("Statik yükte dayanım", "Resistance to a static load"), "q_{t}", unit.KPa, 0, x.Resistance(site.Static))
		r.Num("q_allow", t("Emniyetli basınç", "Allowable pressure"), "q_{a}", unit.KPa, 0, x.Allowable)
	}))
	settling := filter(onRock, func(s *analysis.Shallow) bool { return s.Rock.Settlement != nil })
	settlements := b.result(rockSheet, rockSettlementTable(settling))
	checks := filter(b.Checks, func(c analysis.Check) bool { return c.Subject == analysis.RockCheck })
	if len(onRock) == 0 {
		return
	}
	b.topic(analysis.RockCheck.Name)
	b.mark(analysis.RockCheck.Key)
	b.say(t("TBDY kaya için ayrı bir yöntem vermez. Kayaya oturan temeller, tabandan B derinliğe kadarki en zayıf kayayla ve verisi bulunan her yöntemle hesaplanmıştır; örtü yükü sayılmamıştır ({}).",
		"TBDY has no method of its own for rock. Foundations on rock are computed with the weakest rock within B of the base, by every method that has its data, and without surcharge ({}).").With(b.tableOrAnnex(table)))
	for _, s := range onRock {
		b.valueOf(s.Foundation, "q_t", designResistance, s.Name(), s.Rock.Governing(site.Static).Resistance(site.Static), unit.KPa)
		b.valueOf(s.Foundation, "q_allow", t("Kayada emniyetli basınç q_{a}", "Allowable pressure on rock q_{a}"), s.Name(), s.Rock.Governing(site.Service).Allowable, unit.KPa)
	}
	if len(checks) == 0 {
		return
	}
	worst := slices.MaxFunc(checks, func(x, y analysis.Check) int { return cmp.Compare(x.Severity(), y.Severity()) })
	s := onRock[slices.IndexFunc(onRock, func(s *analysis.Shallow) bool { return s.Foundation == worst.Foundation })]
	chart := barsFigure(s, mapped(s.Rock.Methods, func(x analysis.RockBearing) lang.Text { return analysis.RockMethods.Name(x.Method) }),
		mapped(s.Rock.Methods, func(x analysis.RockBearing) float64 { return x.Allowable }))
	b.say(t("Etkin alandaki basınç, servis yükünde en küçük emniyetli basınçla, katsayılı yüklerde en küçük q_{ult}/γ_{Rv} ile karşılaştırılır; yalnız emniyetli basınç veren yöntemler orada da o değerle sınırlar ({}, {}).",
		"The pressure on the effective area meets the lowest allowable pressure under a service load, and the lowest q_{ult}/γ_{Rv} under a factored one, where a method that gives only an allowable pressure limits by that ({}, {}).").With(
		b.tableOrAnnex(checksTable(checks).Without("check").Titled(t("Kayada taşıma gücü kontrolü", "Check of bearing on rock"))),
		b.figure(t("{} temeli için kayada emniyetli basınç", "Allowable pressure of foundation {} on rock").With(s.Name()), chart)))
	b.rockCalculation(s, worst)
	if len(settling) > 0 {
		b.say(t("Kaya elastik yarı uzay alındığında oturma δ = C_{d}·q·B·(1 − ν²)/E_{m} olur; modül girilmemişse {} bağıntısından alınmıştır ({}).",
			"With the rock as an elastic half-space, settlement is δ = C_{d}·q·B·(1 − ν²)/E_{m}; a modulus that was not entered is by {} ({}).").With(b.cite(refDiederichs), b.tableOrAnnex(settlements)))
	}
}

func rockSettlementTable(foundations []*analysis.Shallow) *document.Table {
	return document.NewTable("rock_settlement", t("Kayada elastik oturma", "Elastic settlement on rock"), foundations, func(r *document.Row, s *analysis.Shallow) {
		x := s.Rock.Settlement
		r.Text("foundation", foundationLabel, s.Name())
		r.Num("q", t("Servis basıncı", "Service pressure"), "q", unit.KPa, 0, x.Pressure)
		r.Num("b", t("Genişlik", "Width"), "B", unit.M, 2, s.B)
		r.Num("nu", t("Poisson oranı", "Poisson's ratio"), "ν", unit.None, 2, x.Nu)
		r.Num("modulus", t("Kaya kütlesi modülü", "Rock mass modulus"), "E_{m}", unit.MPa, 0, x.Modulus)
		r.Num("cd", t("Merkez için katsayı", "Factor for the centre"), "C_{d}", unit.None, 2, x.Cd.Centre)
		r.Num("centre", t("Merkezde", "At the centre"), "δ_{0}", unit.MM, 2, x.At.Centre)
		r.Num("corner", t("Köşede", "At a corner"), "δ_{c}", unit.MM, 2, x.At.Corner)
		r.Num("mean", t("Ortalama", "Mean"), "δ_{m}", unit.MM, 2, x.At.Mean)
	})
}

func (b *builder) rockCalculation(s *analysis.Shallow, worst analysis.Check) {
	c := b.calculation(lang.Same("{}: {}, {}").With(analysis.RockCheck.Name, s.Name(), worst.Case))
	for _, x := range s.Rock.Methods {
		m, label := x.Mass, analysis.RockMethods.Name(x.Method)
		switch x.Method {
		case analysis.Wyllie:
			c.eq(t("Kaya kütlesi sabitleri", "Rock mass constants"), "m_{b}", "[m_{i}]·exp(([GSI] − 100)/(28 − 14·[D]))", m.Mb, unit.None, m.Mi, m.GSI, m.D).from(b.cite(refHoek))
			c.eq(none, "s", "exp(([GSI] − 100)/(9 − 3·[D]))", m.S, unit.None, m.GSI, m.D)
			c.eq(none, "a", "1/2 + (exp(−[GSI]/15) − exp(−20/3))/6", m.A, unit.None, m.GSI)
			c.eq(label, "q_{ult}", "[C_{f}]·[σ_{ci}]·(√([s]) + √([m_{b}]·√([s]) + [s]))", x.Ultimate, unit.KPa, x.Factor, m.UCS, m.S, m.Mb).from(b.cite(refWyllie))
		case analysis.HoekBrown:
			c.eq(label, "q_{ult}", "[C_{f}]·[σ_{ci}]·([s]^{[a]} + ([m_{b}]·[s]^{[a]} + [s])^{[a]})", x.Ultimate, unit.KPa, x.Factor, m.UCS, m.S, m.A, m.Mb).from(b.cite(refHoek))
		case analysis.Ksp:
			c.eq(label, "q_{a}", "[K_{sp}]·[σ_{ci}]", x.Allowable, unit.KPa, x.Factor, x.Material.P[site.UCS].V).from(b.cite(refCanadian))
		case analysis.RMR:
			c.data(label, given{"RMR", x.Material.P[site.RMR].V, unit.None}, given{"q_{a}", x.Allowable, unit.KPa}).from(b.cite(refMehrotra))
		case analysis.AnnexG:
			c.words(label, lang.Join("; ", when(x.Material.RockGroup.Known(), t("Grup {}", "Group {}").With(lang.Num(x.Material.RockGroup.V, 0))),
				t("abaktan okunan {}; sınırlarla q_{a} = {}", "read from the chart: {}; within the limits, q_{a} = {}").With(c.result(x.Material.ChartPressure.V, unit.KPa), c.result(x.Allowable, unit.KPa)))).from(b.cite(refEurocode))
		}
	}
	i := slices.IndexFunc(s.Cases, func(c *analysis.LoadCase) bool { return c.Case.User() == worst.Case })
	load := s.Cases[i]
	if !load.Stable() {
		c.close(false, load.Failure, none)
		return
	}
	x, label, symbol := s.Rock.Governing(load.Kind.V), t("En küçük dayanım", "Lowest resistance"), "q_{t}"
	switch {
	case load.Factored() && x.Ultimate > 0:
		c.eq(label, symbol, "[q_{ult}]/[γ_{Rv}]", worst.Resistance, unit.KPa, x.Ultimate, bearing.GammaRv)
	case load.Factored():
		c.eq(label, symbol, "[k]·[q_{a}]", worst.Resistance, unit.KPa, worst.Resistance/x.Allowable, x.Allowable)
	default:
		symbol = "q_{a}"
		c.data(label, given{symbol, x.Allowable, unit.KPa})
	}
	c.from(analysis.RockMethods.Name(x.Method)).eq(t("Taban basıncı", "Base pressure"), "q_{0}", "[P]/[A′]", worst.Demand, unit.KPa, load.V, load.Footing.Area())
	c.verdict(worst.OK, given{"q_{0}", worst.Demand, unit.KPa}, given{symbol, worst.Resistance, unit.KPa}, none)
}
