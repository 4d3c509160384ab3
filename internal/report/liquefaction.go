package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/liquefaction"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type trial = owned[*analysis.Liquefaction, *analysis.Trial]

func trialsTable(trials []trial) *document.Table {
	tones := map[analysis.Status]document.Tone{analysis.Liquefies: document.Bad, analysis.Safe: document.Good}
	table := document.NewTable("liquefaction", t("Sıvılaşma değerlendirmesi (TBDY EK 16B)", "Liquefaction assessment (TBDY Annex 16B)"), trials, func(r *document.Row, o trial) {
		x, on := o.item, o.item.Assessed()
		r.Text("borehole", boreholeLabel, o.owner.Name())
		depthCell(r, x.Depth)
		blowsCell(r, x.Blows)
		totalCell(r, x.Stress)
		effectiveCell(r, x.Stress)
		correctionCells(r, x.Blows)
		n160Cell(r, x.Blows)
		r.Num("fines", t("İnce dane içeriği", "Fines content"), "IDI", unit.Percent, 0, x.Fines.V).If(x.Fines.Known())
		r.Num("pi", t("Plastisite indisi", "Plasticity index"), "PI", unit.Percent, 0, x.PI.V).If(x.PI.Known())
		r.Num("alpha", t("İnce dane katsayısı", "Fines coefficient"), "α", unit.None, 2, x.Alpha).If(x.HasFines).By("IF([fines]<=5,0,IF([fines]>=35,5,EXP(1.76-190/[fines]^2)))")
		r.Num("beta", t("İnce dane çarpanı", "Fines multiplier"), "β", unit.None, 3, x.Beta).If(x.HasFines).By("IF([fines]<=5,1,IF([fines]>=35,1.2,0.99+[fines]^1.5/1000))")
		r.Num("n1_60f", t("İnce daneye göre düzeltilmiş", "Corrected for fines"), "N_{1,60f}", unit.None, 1, x.N160f).If(x.HasFines).By("[alpha]+[beta]*[n1_60]")
		r.Num("crr", t("Çevrimsel dayanım oranı", "Cyclic resistance ratio"), "CRR", unit.None, 3, x.Trigger.CRR).If(on).By("1/(34-[n1_60f])+[n1_60f]/135+50/(10*[n1_60f]+45)^2-1/200")
		r.Num("mw", t("Moment büyüklüğü", "Moment magnitude"), "M_{w}", unit.None, 1, o.owner.Quake.Mw).If(on)
		r.Num("cm", t("Büyüklük düzeltmesi", "Magnitude correction"), "C_{M}", unit.None, 3, x.Trigger.CM).If(on).By("10^2.24/[mw]^2.56")
		r.Num("tau_r", t("Sıvılaşma direnci", "Liquefaction resistance"), "τ_{R}", unit.KPa, 1, x.Trigger.Resistance).If(on).By("[crr]*[cm]*[sigma_v_eff]")
		r.Num("sds", t("Tasarım ivmesi", "Design acceleration"), "S_{DS}", unit.None, 3, o.owner.Quake.SDS).If(on)
		r.Num("rd", t("Gerilme azaltma katsayısı", "Stress reduction factor"), "r_{d}", unit.None, 3, x.Trigger.Rd).If(on).By("IF([depth]<=9.15,1-0.00765*[depth],1.174-0.0267*[depth])")
		r.Num("tau_eq", t("Depremde oluşan kayma gerilmesi", "Earthquake shear stress"), "τ_{dep}", unit.KPa, 1, x.Trigger.Demand).If(on).By("0.65*[sigma_v]*0.4*[sds]*[rd]")
		r.Num("fs", safetyLabel, "FS", unit.None, 2, x.Trigger.FS).If(on).By("[tau_r]/[tau_eq]")
		r.Num("thickness", t("Temsil ettiği kalınlık", "Thickness represented"), "h", unit.M, 2, x.Slice.Bottom-x.Slice.Top).If(on)
		r.Num("strain", t("Hacimsel şekil değiştirme", "Volumetric strain"), "ε_{v}", unit.Percent, 2, 100*x.Slice.Volume).If(on)
		document.Choice(r, "status", t("Durum", "Status"), analysis.Statuses, x.Status).Tone = tones[x.Status]
	})
	table.Note = t("Değerlendirilmeyenler: su üstünde, 20 m'den derin ya da plastik (PI ≥ 12) zemin (TBDY 16.6.2); refü veya N_{1,60} ≥ 30 (16.6.5) ya da CRR eğrisinin bittiği N_{1,60f} ≥ 30 olan sıkı zemin.",
		"Not assessed: soil above water, below 20 m or plastic (PI ≥ 12) (TBDY 16.6.2); dense soil, with a refusal or N_{1,60} ≥ 30 (16.6.5), or N_{1,60f} ≥ 30, where the CRR curve ends.")
	return table
}

var safetyLabel = t("Güvenlik sayısı", "Factor of safety")

func effectsTable(boreholes []*analysis.Liquefaction) *document.Table {
	return document.NewTable("liquefaction_effects", t("Sıvılaşmanın sonuçları", "Consequences of liquefaction"), boreholes, func(r *document.Row, l *analysis.Liquefaction) {
		e, least := l.Effects, 0.0
		if l.Worst != nil {
			least = l.Worst.Trigger.FS
		}
		r.Text("borehole", boreholeLabel, l.Name())
		r.Num("fs_min", t("En küçük güvenlik sayısı", "Least factor of safety"), "FS_{min}", unit.None, 2, least).If(l.Worst != nil)
		r.Num("thickness", t("Sıvılaşan kalınlık", "Liquefying thickness"), "H", unit.M, 2, e.Thickness)
		r.Num("settlement", t("Oturma, Ishihara-Yoshimine", "Settlement, Ishihara-Yoshimine"), "s_{IY}", unit.MM, 0, e.Settlement)
		r.Num("settlement_tokimatsu_seed", t("Oturma, Tokimatsu-Seed (yaklaşık)", "Settlement, Tokimatsu-Seed (approximate)"), "s_{TS}", unit.MM, 0, e.ChartSettlement)
		r.Num("lpi", t("Sıvılaşma potansiyeli indisi", "Liquefaction potential index"), "LPI", unit.None, 1, e.LPI)
		r.Num("lsn", t("Sıvılaşma şiddeti sayısı", "Liquefaction severity number"), "LSN", unit.None, 1, e.LSN)
		r.Num("lateral_spread", t("Yanal yayılma", "Lateral spread"), "LD", unit.MM, 0, l.Spread).If(l.HasSpread)
	})
}

func (b *builder) liquefactionSection() {
	trials := pairs(b.Liquefaction, func(l *analysis.Liquefaction) []*analysis.Trial { return l.Trials })
	table := b.result(analysis.Triggering.Name, trialsTable(trials), document.Chart{Values: []string{"fs"}, Along: "depth", GroupBy: "borehole", Depth: true, Dots: true})
	complete := filter(b.Liquefaction, func(l *analysis.Liquefaction) bool { return l.Complete })
	effects := b.result(seismicSheet, effectsTable(complete))
	b.section(2, "Sıvılaşma", "Liquefaction")
	gaps := b.skipped(analysis.Triggering, analysis.Aftermath, analysis.LateralSpread)
	if len(trials) == 0 {
		b.say(when(len(b.SPTs) == 0, t("SPT verisi bulunmadığından sıvılaşma hesabı yapılmamıştır.", "There is no SPT data, so liquefaction was not calculated.")),
			when(b.nothingToLiquefy(), t("Girilen profillerin ilk 20 m'sinde, su altında 0,5 m ya da daha kalın kohezyonsuz tabaka yoktur.", "In the top 20 m of the profiles entered, no cohesionless layer of 0.5 m or more lies under water.")))
		return
	}
	quake := b.Liquefaction[0].Quake
	b.say(t("Sıvılaşma, her SPT derinliğinde TBDY EK 16B'ye göre, S_{DS} = {} ve M_{w} = {} ile değerlendirilmiştir. Güvenlik koşulu τ_{R}/τ_{deprem} ≥ 1,10'dur (Denk. 16.3).",
		"Liquefaction is assessed at every SPT by TBDY Annex 16B, with S_{DS} = {} and M_{w} = {}. The condition is τ_{R}/τ_{deprem} ≥ 1.10 (Eq 16.3).").With(lang.Num(quake.SDS, 3), lang.Sig(quake.Mw, 3)),
		t("Bütün deneyler, değerlendirilmeyenlerin nedenleriyle birlikte ektedir ({}).", "Every test is annexed, with the reason where it was not assessed ({}).").With(
			b.annexTable(table.Without("cn", "cr", "cs", "cb", "ce", "alpha", "beta", "mw", "cm", "sds", "n", "pi"))))
	assessed := filter(b.Liquefaction, func(l *analysis.Liquefaction) bool { return l.Worst != nil })
	if len(assessed) > 0 {
		worst := slices.MinFunc(assessed, func(x, y *analysis.Liquefaction) int { return cmp.Compare(x.Worst.Trigger.FS, y.Worst.Trigger.FS) })
		b.liquefactionFigures(assessed, worst)
		b.triggerCalculation(worst)
		if worst.Liquefies() {
			b.consequences(assessed, complete, effects)
			return
		}
	}
	verdict := either(gaps, t("Değerlendirilebilen deneylerde sıvılaşma beklenmemektedir; ancak değerlendirme eksiktir.", "No liquefaction is expected at the tests that could be assessed, but the assessment is incomplete."),
		t("İncelenen sondajlarda sıvılaşma beklenmemektedir.", "No liquefaction is expected in the boreholes examined."))
	b.say(verdict)
	b.conclude(verdict)
	b.wordValue("liquefaction", analysis.Triggering.Name, either(gaps, t("değerlendirme eksik", "assessment incomplete"), t("beklenmiyor", "not expected")))
}

// nothingToLiquefy reports whether the site has no SPT, and no layer that would have called for one.
func (b *builder) nothingToLiquefy() bool {
	return len(b.SPTs) == 0 && len(b.Grounds) > 0 && b.worked(true, true, analysis.Triggering, analysis.InSituStresses).status == met && !b.waterUnknown()
}

func (b *builder) waterUnknown() bool {
	return slices.ContainsFunc(b.Grounds, func(g *analysis.Ground) bool { return !g.Water.Known() })
}

func (b *builder) liquefactionFigures(assessed []*analysis.Liquefaction, worst *analysis.Liquefaction) {
	caption := t("{} sondajında sıvılaşma", "Liquefaction in borehole {}")
	var others []lang.Text
	for _, l := range assessed {
		if l != worst {
			others = append(others, b.annexFigure(caption.With(l.Name()), b.liquefactionFigure(l, 80)))
		}
	}
	b.say(t("En küçük güvenlik sayısı {} sondajındadır ({}); hesabı aşağıda verilmiştir.", "The least factor of safety is in borehole {} ({}); its calculation follows.").With(
		worst.Name(), b.figure(caption.With(worst.Name()), b.liquefactionFigure(worst, 66))),
		when(len(others) > 0, t("Diğer sondajlar ekte çizilmiştir ({}).", "The other boreholes are drawn in the annex ({}).").With(labelRange(others))))
}

func (b *builder) consequences(assessed, complete []*analysis.Liquefaction, effects *document.Table) {
	failing := filter(assessed, (*analysis.Liquefaction).Liquefies)
	slicesOf := flatten(failing, func(l *analysis.Liquefaction) []liquefaction.Slice { return b.LiquefiedSlices(l.Ground) })
	top := slices.Min(mapped(slicesOf, func(s liquefaction.Slice) float64 { return s.Top }))
	bottom := slices.Max(mapped(slicesOf, func(s liquefaction.Slice) float64 { return s.Bottom }))
	span := lang.Join(" – ", lang.Num(top, 1), b.q(bottom, unit.M, 1))
	verdict := t("{} derinlikleri arasında sıvılaşma beklenmektedir ({}).", "Liquefaction is expected between the depths of {} ({}).").With(span, firstOf(mapped(failing, func(l *analysis.Liquefaction) lang.Text { return l.Name() }), 8, ", "))
	b.wordValue("liquefaction", analysis.Triggering.Name, t("bekleniyor, {}", "expected, {}").With(span))
	b.duty(t("Sıvılaşmanın yol açacağı dayanım kaybının ve yer değiştirmelerin yapıya etkisi değerlendirilmeli, gerekiyorsa zemin ya da temel iyileştirilmelidir (TBDY 16.6.9, 16.6.10).",
		"The effect on the structure of the strength loss and displacements from liquefaction must be assessed, and the ground or the foundation improved if need be (TBDY 16.6.9, 16.6.10)."))
	if len(complete) > 0 {
		most := slices.Max(mapped(complete, func(l *analysis.Liquefaction) float64 { return l.Effects.Settlement }))
		verdict = lang.Join(" ", verdict, t("Serbest sahada sıvılaşma sonrası oturma en çok {} hesaplanmıştır.", "The free-field settlement afterwards is at most {}.").With(b.q(most, unit.MM, 0)))
		b.value("liquefaction_settlement", analysis.Aftermath.Name, lang.Text{}, most, unit.MM, 0)
		spread := lang.Text{}
		if slices.ContainsFunc(complete, func(l *analysis.Liquefaction) bool { return l.HasSpread }) {
			spread = t("Yanal yayılma {} yöntemiyle bulunmuştur.", "Lateral spread is by {}.").With(b.cite(refZhang))
		}
		b.say(t("Yönetmelik sıvılaşmanın sonuçları için yöntem vermez. Oturma, s = Σ ε_{v}·h olarak, {} eğrilerinin {} biçimiyle hesaplanmıştır; {} abağına uydurulmuş yaklaşık bir bağıntının sonucu karşılaştırma içindir.",
			"The regulation gives no method for the consequences. Settlement is s = Σ ε_{v}·h, by the curves of {} in the form of {}; an approximate fit to the chart of {} is shown for comparison.").With(b.cite(refIshihara), b.cite(refIdriss), b.cite(refTokimatsu)),
			spread, t("LPI {}, LSN {} tanımına göredir ({}).", "LPI is that of {} and LSN that of {} ({}).").With(b.cite(refIwasaki), b.cite(refVanBallegooy), b.tableOrAnnex(effects.Without())))
	}
	b.notice(document.Bad, verdict)
	b.conclude(verdict)
}

func (b *builder) triggerCalculation(l *analysis.Liquefaction) {
	x, k := l.Worst, l.Worst.Trigger
	c := b.calculation(t("Sıvılaşma: {}, z = {}", "Liquefaction: {}, z = {}").With(l.Name(), b.metres(x.Depth)))
	c.data(t("Veriler", "Data"), given{"N", x.N, unit.None}, given{"IDI", x.Fines.V, unit.Percent}, given{"σ_{v0}", x.Total, unit.KPa}, given{"σ′_{v0}", x.Effective, unit.KPa})
	c.eq(t("Örtü yükü düzeltmesi", "Overburden correction"), "C_{N}", "min(1.7; 9.78/√([σ′_{v0}]))", x.CN, unit.None, x.Effective).from(tbdyEq("16B.2"))
	c.eq(t("Düzeltilmiş darbe sayısı", "Corrected blow count"), "N_{1,60}", "[N]·[C_{N}]·[C_{R}]·[C_{S}]·[C_{B}]·[C_{E}]", x.N160, unit.None, x.N, x.CN, x.CR, x.CS, x.CB, x.CE).from(tbdyEq("16B.1"))
	if label := t("İnce dane katsayıları", "Fines coefficients"); x.Fines.V > 5 && x.Fines.V < 35 {
		c.eq(label, "α", "exp(1.76 − 190/[IDI]²)", x.Alpha, unit.None, x.Fines.V).from(tbdyEq("16B.3b"))
		c.eq(lang.Text{}, "β", "0.99 + [IDI]^{1.5}/1000", x.Beta, unit.None, x.Fines.V).from(tbdyEq("16B.3b"))
	} else {
		c.data(label, given{"α", x.Alpha, unit.None}, given{"β", x.Beta, unit.None}).from(tbdyEq("16B.3b"))
	}
	c.eq(t("İnce dane düzeltmesi", "Fines correction"), "N_{1,60f}", "[α] + [β]·[N_{1,60}]", x.N160f, unit.None, x.Alpha, x.Beta, x.N160).from(tbdyEq("16B.3a"))
	c.eq(t("Çevrimsel dayanım oranı", "Cyclic resistance ratio"), "CRR_{M7.5}", "1/(34 − [N_{1,60f}]) + [N_{1,60f}]/135 + 50/(10·[N_{1,60f}] + 45)² − 1/200", k.CRR, unit.None, x.N160f).from(tbdyEq("16B.4b"))
	c.eq(t("Büyüklük düzeltmesi", "Magnitude correction"), "C_{M}", "10^{2.24}/[M_{w}]^{2.56}", k.CM, unit.None, l.Quake.Mw).from(tbdyEq("16B.4c"))
	c.eq(t("Sıvılaşma direnci", "Liquefaction resistance"), "τ_{R}", "[CRR_{M7.5}]·[C_{M}]·[σ′_{v0}]", k.Resistance, unit.KPa, k.CRR, k.CM, x.Effective).from(tbdyEq("16B.4a"))
	intercept, slope := liquefaction.RdLine(x.Depth)
	c.eq(t("Gerilme azaltma katsayısı", "Stress reduction factor"), "r_{d}", lang.Sig(intercept, 4).EN+" − "+lang.Sig(slope, 4).EN+"·[z]", k.Rd, unit.None, x.Depth).from(tbdyEq("16B.6"))
	c.eq(t("Depremde kayma gerilmesi", "Earthquake shear stress"), "τ_{deprem}", "0.65·[σ_{v0}]·0.4·[S_{DS}]·[r_{d}]", k.Demand, unit.KPa, x.Total, l.Quake.SDS, k.Rd).from(tbdyEq("16B.5"))
	c.eq(safetyLabel, "FS", "[τ_{R}]/[τ_{deprem}]", k.FS, unit.None, k.Resistance, k.Demand)
	c.safety(k.FS, liquefaction.RequiredFS, tbdyEq("16.3"))
}

func (b *builder) liquefactionFigure(l *analysis.Liquefaction, height float64) figure.Figure {
	const mostFS = 2
	assessed := filter(l.Trials, (*analysis.Trial).Assessed)
	points := func(trials []*analysis.Trial, value func(*analysis.Trial) float64) []geom.Point {
		return mapped(trials, func(x *analysis.Trial) geom.Point { return pt(value(x), x.Depth) })
	}
	blows := &figure.Panel{X: axis(lang.Same("N_{1,60}"), unit.None)}
	blows.Dots(5, lang.Same("N_{1,60}"), points(l.Trials, func(x *analysis.Trial) float64 { return x.N160 }))
	stress := &figure.Panel{X: axis(t("Kayma gerilmesi", "Shear stress"), unit.KPa)}
	stress.Marked(2, lang.Same("τ_{R}"), points(assessed, func(x *analysis.Trial) float64 { return x.Trigger.Resistance }))
	stress.Marked(3, lang.Same("τ_{deprem}"), points(assessed, func(x *analysis.Trial) float64 { return x.Trigger.Demand }))
	safety := &figure.Panel{X: axis(safetyLabel, unit.None)}
	safety.X.Limit = mostFS
	for _, s := range b.LiquefiedSlices(l.Ground) {
		safety.Add(figure.Shape{Name: t("Sıvılaşan zemin", "Liquefying soil"), Points: box(0, s.Top, mostFS, s.Bottom), Closed: true, Fill: 0xfadbd8})
	}
	safety.Upright(lang.Math("FS = 1.10"), figure.Limit, liquefaction.RequiredFS)
	safety.Dots(1, t("FS (2'de kesilmiştir)", "FS (cut at 2)"), points(assessed, func(x *analysis.Trial) float64 { return min(mostFS, x.Trigger.FS) }))
	for _, x := range l.Trials {
		if !x.Assessed() {
			safety.Write(figure.Label{At: pt(0, x.Depth), Text: analysis.Statuses.Name(x.Status), Anchor: figure.Right, Colour: document.Grey, Optional: true})
		}
	}
	return b.profileFigure(l.Ground, height, min(l.Bottom(), liquefaction.MaxDepth+2), blows, stress, safety)
}
