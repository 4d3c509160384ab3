package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) profileChapter() {
	b.chapter("İDEALİZE ZEMİN PROFİLLERİ (ARAZİ ZEMİN MODELİ) VE YERALTI SUYU DURUMLARI", "IDEALISED SOIL PROFILES (GROUND MODEL) AND GROUNDWATER")
	stresses := b.result(t("Doğal Gerilmeler", "In-situ Stresses"), stressesTable(b.Grounds), document.Chart{Values: []string{"sigma_v_eff"}, Along: "depth", GroupBy: "borehole", Depth: true})
	if b.skipped(analysis.InSituStresses); len(b.Grounds) == 0 {
		b.say(t("Zemin profili kurulabilen bir sondaj yoktur.", "There is no borehole from which a profile can be built."))
		return
	}
	b.section(2, "Zemin Profili", "Soil Profile")
	b.say(t("Sondajlarda geçilen birimler ve derinlik aralıkları tabloda özetlenmiştir ({}).", "The units met in the boreholes are summarised with their depths ({}).").With(b.table(b.unitsTable())),
		t("İdealize kesit çizilmiştir ({}).", "The ground is drawn in idealised section ({}).").With(labelRange(mapped(b.groundSections(), func(s groundSection) lang.Text {
			return b.figure(t("İdealize zemin kesiti: {}", "Idealised ground section: {}").With(s.name), b.groundSectionFigure(s))
		}))), when(len(b.Grounds) > 1, t("Sondajlar arasındaki sınırlar doğrusal bir yorumdur ve ölçekler farklıdır; hesaplar sondajların kendi profillerini kullanır.",
			"The boundaries between boreholes are a straight-line interpretation, and the two scales differ; the calculations use each borehole's own profile.")))
	b.section(2, "Yeraltı Suyu", "Groundwater")
	b.groundwater()
	b.section(2, "Doğal Gerilmeler", "In-situ Stresses")
	g, jaky := b.mainGround(), lang.Text{}
	if slices.ContainsFunc(flatten(b.Grounds, states), func(s analysis.State) bool { return s.HasK0 && !s.Layer.P(site.K0).Known() }) {
		jaky = t("K_{0} verilmeyen birimlerde {} bağıntısı kullanılmıştır.", "Where K_{0} is not given, the relation of {} is used.").With(b.cite(refJaky))
	}
	b.say(t("Toplam, boşluk suyu ve efektif gerilmeler birim hacim ağırlıklardan ve su düzeyinden hesaplanmıştır; yatay gerilmeler sükûnet durumu içindir.",
		"Total, pore and effective stresses follow from the unit weights and the water level; horizontal stresses are those at rest."),
		jaky,
		t("{} için gerilmeler şekilde ({}), bütün sondajlar için ekte ({}) verilmiştir.", "They are drawn for {} ({}) and tabulated for every borehole ({}).").With(
			g.Name(), b.figure(t("{} sondajında doğal gerilmeler", "In-situ stresses in borehole {}").With(g.Name()), b.stressFigure(g)), b.annexTable(stresses.Without())))
}

func states(g *analysis.Ground) []analysis.State { return g.States }

// mainGround is that of the first foundation, or else the deepest.
func (b *builder) mainGround() *analysis.Ground {
	if len(b.Shallow) > 0 {
		return b.Shallow[0].Ground
	}
	return slices.MaxFunc(b.Grounds, func(x, y *analysis.Ground) int { return cmp.Compare(x.Bottom(), y.Bottom()) })
}

func (b *builder) unitsTable() *document.Table {
	layers := flatten(b.Grounds, func(g *analysis.Ground) []*site.Layer { return g.Layers })
	of := func(m *site.Material) []*site.Layer {
		return filter(layers, func(l *site.Layer) bool { return l.Material.To == m })
	}
	spread := func(values []float64) lang.Text {
		lo, hi := lang.Num(slices.Min(values), 1), lang.Num(slices.Max(values), 1)
		return either(lo == hi, lo, lang.Join("–", lo, hi))
	}
	met := filter(b.Materials, func(m *site.Material) bool { return len(of(m)) > 0 })
	return document.NewTable("", t("Zemin birimleri", "Soil units"), met, func(r *document.Row, m *site.Material) {
		r.Text("material", materialLabel, m.Name())
		r.Text("description", m.Description.Label, m.Description.User())
		r.Text("uscs", lang.Same("USCS"), m.USCS.User())
		r.Text("top", t("Üst derinlik [m]", "Top [m]"), spread(mapped(of(m), func(l *site.Layer) float64 { return l.Top.V })))
		r.Text("thickness", t("Kalınlık [m]", "Thickness [m]"), spread(mapped(of(m), (*site.Layer).Thickness)))
		r.Text("drainage", t("Drenaj", "Drainage"), lang.Join(", ", slices.Compact(mapped(of(m), func(l *site.Layer) lang.Text { return l.Drainage.Shown }))...))
	}).Without()
}

func (b *builder) groundwater() {
	depths := filter(mapped(b.Grounds, func(g *analysis.Ground) float64 { return g.WaterDepth }), func(d float64) bool { return !math.IsInf(d, 0) })
	layers := flatten(b.Grounds, func(g *analysis.Ground) []*site.Layer { return g.Layers })
	unrecorded := slices.ContainsFunc(b.Grounds, func(g *analysis.Ground) bool { return !g.Water.Known() })
	var sentence lang.Text
	switch {
	case len(depths) == 0 && unrecorded:
		sentence = t("Yeraltı suyu derinliği girilmemiş, hesaplarda su yok sayılmıştır.", "No water depth was entered, and the calculations take the ground as dry.")
	case len(depths) == 0:
		sentence = t("Sondajlarda yeraltı suyuna rastlanmamıştır.", "No groundwater was met in the boreholes.")
		b.wordValue("water_depth", t("Yeraltı suyu derinliği", "Water depth"), t("yok", "none"))
	default:
		lo, hi := slices.Min(depths), slices.Max(depths)
		span := either(lo == hi, b.q(lo, unit.M, 2), lang.Join(" – ", lang.Num(lo, 2), b.q(hi, unit.M, 2)))
		sentence = lang.Join(" ", t("Yeraltı suyu {} derinliktedir.", "The water table is at a depth of {}.").With(span),
			when(lo < 0, t("Eksi derinlik, yüzeyin üstündeki suyu gösterir.", "A negative depth is water above the ground.")),
			when(len(depths) < len(b.Grounds), t("Diğer sondajlar kuru alınmıştır.", "The other boreholes are taken as dry.")))
		b.value("water_depth", t("En sığ yeraltı suyu derinliği", "Shallowest water depth"), lang.Text{}, lo, unit.M, 2)
	}
	b.conclude(sentence)
	b.say(sentence, t("Her hesapta ilgili sondajın kendi su düzeyi kullanılmıştır.", "Each calculation uses the water level of its own borehole."),
		when(slices.ContainsFunc(layers, func(l *site.Layer) bool { return l.Capillary.V > 0 }), t("Kılcal bölge doygun ve emmeli alınmış, emme dayanıma katılmamıştır.", "The capillary zone is saturated and under suction, which is not counted toward strength.")),
		when(slices.ContainsFunc(layers, func(l *site.Layer) bool { return l.Artesian.V > 0 }), t("Artezyen basıncı, verildiği tabakalarda boşluk suyu basıncına eklenmiştir.", "Artesian pressure is added to the pore pressure of the layers that have it.")))
}

func depthCell(r *document.Row, z float64) { r.Num("depth", depthLabel, "z", unit.M, 2, z) }

func effectiveCell(r *document.Row, s site.Stress) {
	r.Num("sigma_v_eff", t("Düşey efektif gerilme", "Effective vertical stress"), "σ′_{v0}", unit.KPa, 1, s.Effective)
}

func totalCell(r *document.Row, s site.Stress) {
	r.Num("sigma_v", t("Düşey toplam gerilme", "Total vertical stress"), "σ_{v0}", unit.KPa, 1, s.Total)
}

func stressesTable(grounds []*analysis.Ground) *document.Table {
	return document.NewTable("in_situ_stress", t("Doğal gerilmeler", "In-situ stresses"), pairs(grounds, states), func(r *document.Row, o owned[*analysis.Ground, analysis.State]) {
		s := o.item
		r.Text("borehole", boreholeLabel, o.owner.Name())
		depthCell(r, s.Depth)
		r.Text("material", materialLabel, s.Layer.Material.To.Name())
		totalCell(r, s.Stress)
		r.Num("u", t("Boşluk suyu basıncı", "Pore pressure"), "u", unit.KPa, 1, s.Pore)
		effectiveCell(r, s.Stress)
		r.Num("k0", t("Sükûnet katsayısı", "At-rest coefficient"), "K_{0}", unit.None, 2, s.K0).If(s.HasK0)
		r.Num("sigma_h_eff", t("Yatay efektif gerilme", "Effective horizontal stress"), "σ′_{h0}", unit.KPa, 1, s.Horizontal).If(s.HasK0)
		r.Num("sigma_h", t("Yatay toplam gerilme", "Total horizontal stress"), "σ_{h0}", unit.KPa, 1, s.HorizontalTotal).If(s.HasK0)
	})
}

func (b *builder) stressFigure(g *analysis.Ground) figure.Figure {
	line := func(states []analysis.State, value func(analysis.State) float64) []geom.Point {
		return mapped(states, func(s analysis.State) geom.Point { return pt(value(s), s.Depth) })
	}
	vertical := &figure.Panel{X: axis(t("Düşey gerilme", "Vertical stress"), unit.KPa)}
	vertical.Line(0, t("Efektif", "Effective"), line(g.States, func(s analysis.State) float64 { return s.Effective }))
	vertical.Line(1, t("Toplam", "Total"), line(g.States, func(s analysis.State) float64 { return s.Total }))
	vertical.Line(2, t("Boşluk suyu basıncı", "Pore pressure"), line(g.States, func(s analysis.State) float64 { return s.Pore }))
	panels := []*figure.Panel{vertical}
	horizontal := &figure.Panel{X: axis(t("Yatay gerilme", "Horizontal stress"), unit.KPa)}
	for rest := g.States; len(rest) > 0; { // one line for each run of layers that have K0
		n := slices.IndexFunc(rest, func(s analysis.State) bool { return s.HasK0 != rest[0].HasK0 })
		if n < 0 {
			n = len(rest)
		}
		if rest[0].HasK0 {
			horizontal.Line(0, lang.Text{}, line(rest[:n], func(s analysis.State) float64 { return s.Horizontal }))
			horizontal.Line(1, lang.Text{}, line(rest[:n], func(s analysis.State) float64 { return s.HorizontalTotal }))
		}
		rest = rest[n:]
	}
	if len(horizontal.Shapes) > 0 {
		panels = append(panels, horizontal)
	}
	return b.profileFigure(g, 72, g.Bottom(), panels...)
}
