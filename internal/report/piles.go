package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/pile"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	pilesSheet = t("Kazık Taşıma Gücü", "Pile Capacity")
	termLabel  = t("Durum", "State")
	shaftLabel = t("Çevre direnci", "Shaft resistance")
	tipLabel   = t("Uç direnci", "Tip resistance")
	pileDesign = t("Tasarım dayanımı", "Design resistance")
	topLabel   = t("Üst", "Top")
	footLabel  = t("Alt", "Bottom")
)

type pileCapacity = owned[*analysis.Deep, *analysis.Capacity]

func (b *builder) deepSection() {
	b.section(3, "Derin Temeller", "Deep Foundations")
	if !b.skipped(analysis.PileCapacity, analysis.Downdrag, analysis.LateralPile, analysis.PileSection) && len(b.Deep) == 0 {
		b.say(t("Kazıklı temel tanımlanmamıştır.", "No piled foundation is defined."))
	}
	b.pileCapacityTopic()
	b.downdragTopic()
	b.lateralTopic()
	b.pileSteelTopic()
	b.pileSpringsTopic()
}

func (b *builder) pileCapacityTopic() {
	rated := filter(b.Deep, func(d *analysis.Deep) bool { return len(d.Capacities) > 0 })
	capacities := pairs(rated, func(d *analysis.Deep) []*analysis.Capacity { return d.Capacities })
	cases := flatten(b.Deep, func(d *analysis.Deep) []*analysis.PileCase { return d.Cases })
	b.result(pilesSheet, pileCapacityTable(rated))
	terms, loads := b.result(pilesSheet, pileTermsTable(capacities)), b.result(pilesSheet, pileLoadsTable(cases))
	bands := pairs(capacities, func(o pileCapacity) []analysis.Band { return o.item.Bands })
	shafts := b.result(pilesSheet, shaftTable(bands))
	b.result(t("Kazık Boyu", "Pile Length"), lengthsTable(rated), document.Chart{Values: []string{"q_static"}, Along: "length", GroupBy: "foundation", Depth: true})
	b.result(t("Kazık Listesi", "Pile Schedule"), b.scheduleTable())
	if len(b.Deep) == 0 {
		return
	}
	b.topic(analysis.PileCapacity.Name)
	main := b.mainPiles()
	b.say(t("Kazıklar rijit bir başlığa bağlıdır ve bütün yükü taşır; başlığın altındaki zeminin payı sayılmamıştır ({}).", "The piles are tied to a rigid cap and carry the whole load; the soil under the cap is not counted ({}).").With(
		b.tableOrAnnex(pilingsTable(t("Kazıklar", "Piles"), mapped(b.Deep, func(d *analysis.Deep) *site.Foundation { return d.Foundation })))),
		t("{} temelinin yerleşimi çizilmiştir ({}).", "The layout of foundation {} is drawn ({}).").With(main.Name(), b.figure(t("{} temelinin kazık yerleşimi", "Pile layout of foundation {}").With(main.Name()), b.layoutFigure(main.Foundation))))
	if len(rated) > 0 {
		b.pileMethod(main, b.tableOrAnnex(terms.Without()))
	}
	if len(cases) > 0 {
		b.say(t("Her kazığın yükü P/n ile momentlerin doğrusal dağılımının toplamıdır. Kontrollerde kazığın net ağırlığı statik durumda 1,4, depremde 1,0 ile eklenmiş; çekmede suyun tabana etkiyen kaldırması sayılmıştır ({}).",
			"Each pile's load is P/n plus the linear share of the moments. The checks add the pile's net weight, times 1.4 in the static case and 1.0 in the earthquake, and for tension the water's uplift on the base ({}).").With(b.tableOrAnnex(loads.Without("shear"))))
	}
	for _, d := range rated {
		b.valueOf(d.Foundation, "pile_capacity", t("Kazık tasarım dayanımı Q_{tv}", "Design pile resistance Q_{tv}"), d.Name(), analysis.Weakest(d.Capacities, site.Static).Design, unit.KN)
		if seismic := analysis.Weakest(d.Capacities, site.Seismic); seismic.Term == analysis.Earthquake {
			b.valueOf(d.Foundation, "pile_capacity_seismic", t("Sıvılaşmada kazık dayanımı Q_{tv}", "Pile resistance with liquefaction Q_{tv}"), d.Name(), seismic.Design, unit.KN)
		}
	}
	if c := worstPileCase(main); c != nil {
		own := shafts.Where(func(i int) bool { return bands[i].owner.item == c.Single.In })
		b.say(t("En yüksek oran {} temelinde, {} birleşimindedir; çevre direnci tabaka tabaka verilmiş ({}), hesap aşağıda gösterilmiştir.", "The highest ratio is that of foundation {} under {}; its shaft resistance is given layer by layer ({}) and the calculation follows.").With(
			main.Name(), c.Case.User(), b.tableOrAnnex(own.Without("foundation", "term").Titled(lang.Join(": ", own.Title, lang.Join(", ", main.Name(), analysis.Terms.Name(c.Single.In.Term)))))))
		b.pileCalculation(c)
		b.groupCalculation(c)
	}
	if len(main.Lengths) > 1 {
		b.say(t("Tasarım dayanımının boyla değişimi çizilmiştir ({}).", "The design resistance is drawn against the length ({}).").With(b.figure(t("{} temelinde kazık dayanımı ve boyu", "Pile resistance against length for foundation {}").With(main.Name()), b.lengthFigure(main))),
			when(main.Shortest > 0, t("Aynı yerleşimle eksenel kontrolleri sağlayan en kısa boy {} olur; oturma ve yatay yük bu boy için ayrıca kontrol edilmelidir.", "With the same layout, the shortest pile that meets the axial checks is {}; settlement and lateral load would need checking at that length.").With(b.metres(main.Shortest))),
			when(main.Shortest == 0 && len(main.Factored()) > 0, t("Sondaj derinliği içinde hiçbir boy eksenel kontrolleri sağlamaz.", "No length within the borehole meets the axial checks.")))
	}
	b.loadTestDuty()
}

func worstPileCase(d *analysis.Deep) *analysis.PileCase {
	if cases := d.Factored(); len(cases) > 0 && len(d.Capacities) > 0 {
		return slices.MaxFunc(cases, func(x, y *analysis.PileCase) int { return cmp.Compare(x.Single.Ratio(), y.Single.Ratio()) })
	}
	return nil
}

// mainPiles returns the piled foundation that is shown in full: the most heavily used of those that count.
func (b *builder) mainPiles() *analysis.Deep {
	use := func(d *analysis.Deep) float64 {
		c := worstPileCase(d)
		switch {
		case c == nil:
			return -1
		case d.In.Aside:
			return 0
		}
		return c.Single.Ratio()
	}
	return slices.MaxFunc(b.Deep, func(x, y *analysis.Deep) int { return cmp.Compare(use(x), use(y)) })
}

func (b *builder) pileMethod(d *analysis.Deep, table lang.Text) {
	p := d.Piling
	clay := t("API'nin α kuralıyla", "by the API α rule")
	switch {
	case p.ShaftMethod.V == site.LambdaMethod:
		clay = t("λ yöntemiyle ({})", "by the λ method of {}").With(b.cite(refFocht))
	case p.ShaftMethod.V == site.KraftMethod:
		clay = t("λ yöntemiyle ({})", "by the λ method of {}").With(b.cite(refKraft))
	case p.Alpha.Known():
		clay = t("α = {} ile", "with α = {}").With(lang.Sig(p.Alpha.V, 3))
	}
	b.say(t("Çevre sürtünmesi drenajsız tabakalarda {}, drenajlı tabakalarda β = (1 − sin φ′)·tan φ′·√OCR ile boy boyunca toplanmıştır.", "Shaft friction is summed along the pile: {} in undrained layers, and with β = (1 − sin φ′)·tan φ′·√OCR in drained ones.").With(clay),
		t("Uç direnci drenajsız zeminde {}, drenajlı zeminde {} katsayılarıyla bulunmuştur.", "The tip uses the factors of {} in undrained soil and of {} in drained soil.").With(b.cite(refSkempton1951), b.cite(refJanbu)),
		either(b.Settings.Piles.Excavated.V == site.Yes, t("σ′_{v} temel tabanından başlatılmıştır.", "σ′_{v} starts at the base."), t("σ′_{v} kazılmamış zeminindir.", "σ′_{v} is that of the undisturbed ground.")),
		t("Uzun vadede bütün tabakalar drenajlıdır; depremde sıvılaşan kesimler yük taşımaz. Dayanım katsayıları TBDY Tablo 16.4'tendir ({}).",
			"In the long term every layer is drained, and in the earthquake what liquefies carries nothing. The resistance factors are those of TBDY Table 16.4 ({}).").With(table))
}

func (b *builder) loadTestDuty() {
	counted := filter(b.Deep, func(d *analysis.Deep) bool { return !d.In.Aside })
	if level := b.Seismicity.DTS.Level; len(counted) > 0 && (level == 1 || level == 2) {
		b.duty(t("Kazık taşıma gücü en az iki statik yükleme deneyiyle doğrulanmalıdır (TBDY 16.9.3.4).", "The piles' capacity must be confirmed by at least two static load tests (TBDY 16.9.3.4)."))
	}
	if slices.ContainsFunc(counted, func(d *analysis.Deep) bool { return d.Factors == pile.Tested }) {
		b.duty(t("Kullanılan deneyli katsayılar için her yapının altında en az bir kazık ve sahadaki kazıkların en az %1'i denenmelidir (TBDY 16.9.2.2).",
			"The factors used need load tests on at least one pile under each building and on at least 1 % of the site's piles (TBDY 16.9.2.2)."))
	}
}

func (b *builder) pileCalculation(load *analysis.PileCase) {
	d, in := load.Of, load.Single.In
	c := b.calculation(lang.Same("{}: {}, {}, {}").With(analysis.PileCapacity.Name, d.Name(), load.Case.User(), analysis.Terms.Name(in.Term)))
	c.eq(shaftLabel, "Q_{ks}", "π·[D]·[Σf_{s}h]", in.Shaft, unit.KN, d.Diameter, in.Shaft/d.Perimeter())
	switch u, label := in.Under, t("Birim uç direnci", "Unit tip resistance"); u.Rule {
	case analysis.ByAlpha:
		c.eq(label, "q_{b}", "min(9; 6·(1 + 0.2·[L]/[D]))·[c_{u}]", u.Unit, unit.KPa, d.Piling.Length.V, d.Diameter, u.C).from(b.cite(refSkempton1951))
	case analysis.ByBeta:
		c.eq(t("Taşıma gücü katsayısı", "Bearing factor"), "N_{q}", "(tan([φ′°]) + 1/cos([φ′°]))²·exp(2·[ψ]·tan([φ′°]))", u.Nq, unit.None, u.Phi, unit.Radians(d.Piling.Psi.V)).from(b.cite(refJanbu))
		c.eq(label, "q_{b}", "[c′]·[N_{c}] + [σ′_{v}]·[N_{q}]", u.Unit, unit.KPa, u.C, u.Nc, u.Sigma, u.Nq)
	default:
		c.data(label, given{"q_{b}", u.Unit, unit.KPa}).from(analysis.Rules.Name(u.Rule))
	}
	c.eq(tipLabel, "Q_{ku}", "[q_{b}]·π·[D]²/4", in.Tip, unit.KN, in.Under.Unit, d.Diameter)
	if d.Piling.Tested.Known() {
		c.eq(pileDesign, "Q_{tv}", "[Q_{ktv}]/[γ_{Rt}]", in.Design, unit.KN, in.Design*d.Factors.Total, d.Factors.Total).from(tbdyEq("16.15b"))
	} else {
		c.eq(pileDesign, "Q_{tv}", "[Q_{ks}]/[γ_{Rsb}] + [Q_{ku}]/[γ_{Ru}]", in.Design, unit.KN, in.Shaft, d.Factors.Shaft, in.Tip, d.Factors.Tip).from(tbdyEq("16.15a"))
	}
	c.eq(t("En yüklü kazık", "Heaviest pile"), "P_{tv}", "[P]/[n] + [P_{M}] + [γ_{G}]·[W_{net}]", load.Single.Demand, unit.KN, load.Mean*d.Count(), d.Count(), load.Max-load.Mean, load.WeightFactor(), in.NetWeight)
	c.verdict(load.Single.OK(), given{"P_{tv}", load.Single.Demand, unit.KN}, given{"Q_{tv}", in.Design, unit.KN}, tbdyEq("16.14"))
}

func (b *builder) groupCalculation(load *analysis.PileCase) {
	d, in := load.Of, load.Group.In
	if d.Count() == 1 {
		return
	}
	c, grid := b.calculation(lang.Same("{}: {}, {}, {}").With(analysis.PileGroup.Name, d.Name(), load.Case.User(), analysis.Terms.Name(in.Term))), d.Piling
	together := t("Kazıkların toplamı", "The piles together")
	if b.Settings.Piles.Efficiency.V == site.Yes {
		angle := func(spacing float64) float64 { return unit.Degrees(math.Atan2(d.Diameter, spacing)) }
		c.eq(t("Grup verimi; θ = atan(D/s), derece", "Efficiency; θ = atan(D/s) in degrees"), "E_{g}", "1 − ([θ_{x}]·(1 − 1/[n_{x}]) + [θ_{y}]·(1 − 1/[n_{y}]))/90", d.Efficiency, unit.None,
			angle(grid.Spacing.X), grid.Count.X, angle(grid.Spacing.Y), grid.Count.Y).from(lang.Same("Converse-Labarre"))
		c.eq(together, "Q_{n}", "[E_{g}]·[n]·[Q_{tv}]", in.Together, unit.KN, d.Efficiency, d.Count(), in.Design)
	} else {
		c.eq(together, "Q_{n}", "[n]·[Q_{tv}]", in.Together, unit.KN, d.Count(), in.Design)
	}
	c.data(t("Bloğun alanı ve çevresi", "The block's area and perimeter"), given{"A_{b}", d.Block.Area, unit.M2}, given{"U_{b}", d.Block.Perimeter, unit.M})
	c.eq(t("Blok", "Block"), "Q_{b}", "[U_{b}]·[Στh]/[γ_{Rsb}] + [A_{b}]·[q_{b}]/[γ_{Ru}]", in.BlockDesign, unit.KN, d.Block.Perimeter, in.BlockShaft/d.Block.Perimeter, d.Factors.Shaft, d.Block.Area, in.BlockTip/d.Block.Area, d.Factors.Tip)
	c.eq(t("Grup", "Group"), "Q_{g}", "min([Q_{n}]; [Q_{b}])", in.Group, unit.KN, in.Together, in.BlockDesign)
	c.verdict(load.Group.OK(), given{"P + n·γ_{G}·W_{net}", load.Group.Demand, unit.KN}, given{"Q_{g}", in.Group, unit.KN}, lang.Same("TBDY 16.9.3.3"))
}
