package report

import (
	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	staticPressure  = t("Statik toprak basıncı", "Static earth pressure")
	seismicPressure = t("Deprem ek basıncı", "Seismic addition")
)

func (b *builder) basementSection(sheet lang.Text) {
	table := b.result(sheet, basementTable(b.Basements))
	if len(b.BasementWalls) == 0 {
		return
	}
	b.section(2, "Bodrum Perdeleri", "Basement Walls")
	if b.skipped(analysis.BasementPressure); len(b.Basements) == 0 {
		return
	}
	b.say(t("Basınçlar TBDY 16.11'e göredir ve katsayısızdır ({}). Toprak basınçları yükseklik boyunca düzgündür; kısmen su altındaki perdede γ*·H_{b}, her yükseklik kendi birim hacim ağırlığıyla toplanarak bulunmuştur.",
		"The pressures follow TBDY 16.11 and are unfactored ({}). The earth pressures are uniform over the height; for a wall partly under water, γ*·H_{b} sums each height at its own unit weight.").With(b.tableOrAnnex(table.Without())))
	for _, w := range b.Basements {
		fill := w.Backfill
		b.say(t("{} perdesinin basınç diyagramı çizilmiştir ({}).", "The pressure diagram of wall {} is drawn ({}).").With(w.Name(), b.figure(t("{} bodrum perdesine etkiyen basınçlar", "Pressures on basement wall {}").With(w.Name()), b.basementFigure(w))))
		c := b.calculation(lang.Join(": ", analysis.BasementPressure.Name, w.Name()))
		c.eq(staticPressure, "p", "[K]·([γ]·[h_{1}] + [γ′]·[d_{su}] + [q])", w.Lower*fill.Overburden(), unit.KPa, w.Lower, fill.Gamma, fill.Height-fill.Wet, fill.GammaSat-fill.GammaW, fill.Wet, fill.Surcharge).from(tbdyTable("16.6"))
		b.value("basement_static", t("Bodrum perdesinde statik basınç p", "Static pressure on a basement wall p"), w.Name(), w.Lower*fill.Overburden(), unit.KPa, 1)
		if w.SDS > 0 {
			c.eq(seismicPressure, "Δp", "0.4·[S_{DS}]·[γ]·[H_{b}]", fill.BasementIncrement(w.SDS), unit.KPa, w.SDS, fill.Gamma, fill.Height).from(tbdyEq("16.18"))
			b.value("basement_seismic", t("Bodrum perdesinde deprem ek basıncı Δp", "Seismic addition on a basement wall Δp"), w.Name(), fill.BasementIncrement(w.SDS), unit.KPa, 1)
		}
		if w.Sloshes() {
			c.eq(t("Dinamik su kuvveti", "Dynamic water force"), "ΔP_{su}", "7/12·0.4·[S_{DS}]·[γ_{su}]·[d_{su}]²", fill.Sloshing(w.SDS), unit.KNPerM, w.SDS, fill.GammaW, fill.Wet).from(tbdyEq("16.20"))
		}
		c.print()
		b.conclude(t("{} bodrum perdesinde statik toprak basıncı {} alınmalıdır.", "Basement wall {} takes a static earth pressure of {}.").With(w.Name(), b.q(w.Lower*fill.Overburden(), unit.KPa, 1)),
			when(w.SDS > 0, t("Depremde buna {} eklenir.", "The earthquake adds {}.").With(b.q(fill.BasementIncrement(w.SDS), unit.KPa, 1))), when(fill.Wet > 0, t("Su basınçları ayrıca eklenir.", "The water pressures come on top.")))
	}
}

func basementTable(walls []*analysis.Basement) *document.Table {
	return document.NewTable("basement_pressure", t("Bodrum perdelerinde basınçlar", "Pressures on basement walls"), walls, func(r *document.Row, w *analysis.Basement) {
		fill := w.Backfill
		r.Text("wall", wallLabel, w.Name())
		document.Choice(r, "soil", w.Soil.Label, site.BasementSoils, w.Soil.V)
		r.Num("height", w.Height.Label, "H_{b}", unit.M, 2, fill.Height)
		r.Num("p_top", t("Üst beşte birde", "Over the top fifth"), "p_{0}", unit.KPa, 1, w.Upper*fill.Overburden())
		r.Num("p_static", staticPressure, "p", unit.KPa, 1, w.Lower*fill.Overburden())
		r.Num("p_seismic", seismicPressure, "Δp", unit.KPa, 1, fill.BasementIncrement(w.SDS)).If(w.SDS > 0)
		r.Num("p_water", t("Tabanda su basıncı", "Water pressure at the base"), "p_{su}", unit.KPa, 1, fill.GammaW*fill.Wet).If(fill.Wet > 0)
		r.Num("p_water_seismic", t("Tabanda dinamik su basıncı", "Dynamic water pressure at the base"), "Δp_{su}", unit.KPa, 1, fill.SloshingAt(w.SDS, fill.Wet)).If(w.Sloshes())
		r.Num("water_force_seismic", t("Dinamik su kuvveti", "Dynamic water force"), "ΔP_{su}", unit.KNPerM, 1, fill.Sloshing(w.SDS)).If(w.Sloshes())
	})
}

func (b *builder) basementFigure(w *analysis.Basement) figure.Figure {
	fill, f := w.Backfill, figure.Figure{Height: 38, SharedY: true}
	h, dry := fill.Height, fill.Height-fill.Wet
	var axes []float64
	diagram := func(name lang.Text, points ...geom.Point) {
		p, foot := &figure.Panel{X: axis(name, unit.KPa), Y: depthAxis()}, points[len(points)-1]
		p.Add(figure.Shape{Points: append(points, pt(0, h), pt(0, points[0].Y)), Closed: true, Fill: 0xd3e1f2, Pen: figure.Pen{Colour: figure.Blue, Width: 0.3}})
		p.Write(figure.Label{At: pt(foot.X, 0.9*h), Anchor: figure.Right, Bold: true, Text: b.q(foot.X, unit.KPa, 1)})
		f.Panels, axes = append(f.Panels, p), append(axes, 1.6*foot.X)
	}
	upper, lower := w.Upper*fill.Overburden(), w.Lower*fill.Overburden()
	if diagram(lang.Math("p"), pt(upper, 0), pt(upper, h/5), pt(lower, h/5), pt(lower, h)); fill.Wet > 0 {
		diagram(lang.Math("p_{su}"), pt(0, dry), pt(fill.GammaW*fill.Wet, h))
	}
	if added := fill.BasementIncrement(w.SDS); added > 0 {
		diagram(lang.Math("Δp"), pt(added, 0), pt(added, h))
	}
	if w.Sloshes() {
		var points []geom.Point
		for i := 0.0; i <= 12; i++ {
			points = append(points, pt(fill.SloshingAt(w.SDS, fill.Wet*i*i/144), dry+fill.Wet*i*i/144))
		}
		diagram(lang.Math("Δp_{su}"), points...)
	}
	for _, p := range f.Panels {
		p.X.Include = append(p.X.Include, axes...)
	}
	return f
}
