package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// byBorehole draws one value of each ground's tests against depth.
func byBorehole[T any](grounds []*analysis.Ground, x figure.Axis, tests func(*analysis.Ground) []T, point func(T) geom.Point) *figure.Panel {
	p := &figure.Panel{X: x, Y: depthAxis()}
	p.Y.Tight = false
	for i, g := range grounds {
		p.Marked(i, g.Name(), mapped(tests(g), point))
	}
	return p
}

func blowsOf(g *analysis.Ground) []analysis.Blows { return g.Blows }

func blowsCell(r *document.Row, n analysis.Blows) {
	r.Num("n", t("Ham darbe sayısı", "Field blow count"), "N", unit.None, 0, n.N).Text = when(n.Test.N.Flag, lang.Same("\u00a0R"))
}

func correctionCells(r *document.Row, n analysis.Blows) {
	r.Num("cn", t("Örtü yükü düzeltmesi", "Overburden correction"), "C_{N}", unit.None, 2, n.CN).By(when(!n.Plastic && n.Effective > 0, "MIN(1.7,9.78/SQRT([sigma_v_eff]))"))
	r.Num("cr", t("Tij boyu düzeltmesi", "Rod correction"), "C_{R}", unit.None, 2, n.CR)
	r.Num("cs", t("Numune alıcı düzeltmesi", "Sampler correction"), "C_{S}", unit.None, 2, n.CS)
	r.Num("cb", t("Delik çapı düzeltmesi", "Diameter correction"), "C_{B}", unit.None, 2, n.CB)
	r.Num("ce", t("Enerji düzeltmesi", "Energy correction"), "C_{E}", unit.None, 2, n.CE)
}

func n160Cell(r *document.Row, n analysis.Blows) {
	r.Num("n1_60", t("Düzeltilmiş darbe sayısı", "Corrected blow count"), "N_{1,60}", unit.None, 1, n.N160).By("[n]*[cn]*[cr]*[cs]*[cb]*[ce]")
}

func (b *builder) sptSection() {
	tests := pairs(b.Grounds, blowsOf)
	table := b.result(t("SPT Düzeltmeleri", "SPT Corrections"), document.NewTable("spt", t("SPT düzeltmeleri", "SPT corrections"), tests, func(r *document.Row, o owned[*analysis.Ground, analysis.Blows]) {
		n := o.item
		r.Text("borehole", boreholeLabel, o.owner.Name())
		depthCell(r, n.Depth)
		r.Text("material", materialLabel, n.Layer.Material.To.Name())
		blowsCell(r, n)
		r.Flag("refusal", t("Refü", "Refusal"), n.Test.N.Flag, t("Refü", "Refusal"))
		effectiveCell(r, n.Stress)
		correctionCells(r, n)
		r.Num("n1", t("Örtü yüküne göre düzeltilmiş", "Corrected for overburden"), "N_{1}", unit.None, 1, n.N1)
		r.Num("n60", t("Donanıma göre düzeltilmiş", "Corrected for equipment"), "N_{60}", unit.None, 1, n.N60)
		n160Cell(r, n)
	}), document.Chart{Values: []string{"n60"}, Along: "depth", GroupBy: "borehole", Depth: true, Dots: true})
	if len(b.SPTs) == 0 {
		return
	}
	b.section(2, "Standart Penetrasyon Deneyleri", "Standard Penetration Tests")
	if b.skipped(analysis.SPTCorrection); len(tests) == 0 {
		b.say(t("Düzeltilebilen bir deney yoktur.", "No test could be corrected."))
		return
	}
	panel := func(label string, value func(analysis.Blows) float64) *figure.Panel {
		return byBorehole(b.Grounds, axis(lang.Same(label), unit.None), blowsOf, func(n analysis.Blows) geom.Point { return pt(value(n), n.Depth) })
	}
	chart := figure.Figure{Height: 72, SharedY: true, Panels: []*figure.Panel{
		panel("N", func(n analysis.Blows) float64 { return n.N }), panel("N_{60}", func(n analysis.Blows) float64 { return n.N60 }), panel("N_{1,60}", func(n analysis.Blows) float64 { return n.N160 }),
	}}
	b.say(t("Darbe sayıları TBDY Denk. 16B.1'e göre düzeltilmiştir: N_{60} = N·C_{R}·C_{S}·C_{B}·C_{E} ve N_{1,60} = C_{N}·N_{60}.", "Blow counts are corrected by TBDY Eq 16B.1: N_{60} = N·C_{R}·C_{S}·C_{B}·C_{E} and N_{1,60} = C_{N}·N_{60}."),
		t("C_{N} kohezyonsuz zeminde Denk. 16B.2'den alınmış, plastik zeminde 1 kabul edilmiştir.", "C_{N} is from Eq 16B.2 in cohesionless soil and is taken as 1 in plastic soil."),
		when(slices.ContainsFunc(flatten(b.Grounds, blowsOf), func(n analysis.Blows) bool { return n.Test.N.Flag }),
			t("Refü (R), ortalamalarda ve çizimlerde N = 50, sıvılaşmada sıkı zemin sayılmıştır.", "A refusal (R) counts as N = 50 in averages and charts, and as dense soil in liquefaction.")),
		t("Sonuçlar derinliğe göre çizilmiş ({}) ve ekte listelenmiştir ({}).", "The results are drawn against depth ({}) and listed in the annex ({}).").With(
			b.figure(t("SPT darbe sayılarının derinlikle değişimi", "SPT blow counts with depth"), chart), b.annexTable(table.Without("refusal", "n1"))))
}

func limitsOf(g *analysis.Ground) []analysis.Limit { return g.Limits }

func (b *builder) pressuremeterSection() {
	tests := pairs(b.Grounds, limitsOf)
	table := b.result(t("Presiyometre Sonuçları", "Pressuremeter Results"), document.NewTable("mpm", t("Presiyometre deneyleri", "Pressuremeter tests"), tests, func(r *document.Row, o owned[*analysis.Ground, analysis.Limit]) {
		l := o.item
		r.Text("borehole", boreholeLabel, o.owner.Name())
		depthCell(r, l.Depth)
		r.Text("material", materialLabel, l.Layer.Material.To.Name())
		entered(r, l.Test.EM, "", 0)
		entered(r, l.Test.PL, "", 0)
		r.Num("sigma_h", t("Yatay toplam gerilme", "Total horizontal stress"), "σ_{h0}", unit.KPa, 0, l.HorizontalTotal)
		r.Num("pl_net", t("Net limit basınç", "Net limit pressure"), "p_{L}*", unit.KPa, 0, l.Net)
		r.Num("ratio", t("Modül oranı", "Modulus ratio"), "E_{M}/p_{L}*", unit.None, 1, l.Test.EM.V/l.Net)
	}), document.Chart{Values: []string{"pl_net"}, Along: "depth", GroupBy: "borehole", Depth: true, Dots: true})
	if len(b.MPMs) == 0 {
		return
	}
	b.section(2, "Presiyometre Deneyleri", "Pressuremeter Tests")
	if b.skipped(analysis.NetLimit); len(tests) == 0 {
		b.say(t("Değerlendirilebilen bir deney yoktur.", "No test could be evaluated."))
		return
	}
	panel := func(label string, u unit.Unit, value func(analysis.Limit) float64) *figure.Panel {
		return byBorehole(b.Grounds, axis(lang.Same(label), u), limitsOf, func(l analysis.Limit) geom.Point { return pt(value(l), l.Depth) })
	}
	chart := figure.Figure{Height: 55, SharedY: true, Panels: []*figure.Panel{
		panel("E_{M}", unit.MPa, func(l analysis.Limit) float64 { return l.Test.EM.V }),
		panel("p_{L}", unit.KPa, func(l analysis.Limit) float64 { return l.Test.PL.V }),
		panel("p_{L}*", unit.KPa, func(l analysis.Limit) float64 { return l.Net }),
	}}
	b.say(t("Net limit basınç, ölçülen limit basınçtan yatay toplam gerilme çıkarılarak bulunmuştur: p_{L}* = p_{L} − σ_{h0} ({}, {}).",
		"The net limit pressure is the measured one less the total horizontal stress: p_{L}* = p_{L} − σ_{h0} ({}, {}).").With(
		b.tableOrAnnex(table), b.figure(t("Presiyometre sonuçlarının derinlikle değişimi", "Pressuremeter results with depth"), chart)))
}
