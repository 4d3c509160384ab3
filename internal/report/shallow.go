package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) shallowSection() {
	b.section(3, "Yüzeysel Temeller", "Shallow Foundations")
	if !slices.ContainsFunc(b.Foundations, func(f *site.Foundation) bool { return !f.Piled() }) {
		b.say(t("Yüzeysel temel tanımlanmamıştır.", "No shallow foundation is defined."))
	}
	results := flatten(b.loadCases(), func(c *analysis.LoadCase) []*analysis.Bearing { return c.Bearing })
	b.skipped(analysis.BearingCheck)
	b.pressureTopic()
	b.comparisonTopic(b.bearingTopic(results), results)
	b.rockTopic()
	b.fieldTopic()
	b.slidingTopic()
	b.sizingTopic()
	b.combinedTopic()
}

func (b *builder) loadCases() []*analysis.LoadCase {
	return flatten(b.Shallow, func(s *analysis.Shallow) []*analysis.LoadCase { return s.Cases })
}

var conditionLabel = t("Koşul", "Condition")

func caseCells(r *document.Row, c *analysis.LoadCase) {
	r.Text("foundation", foundationLabel, c.Of.Name())
	r.Text("case", caseLabel, c.Case.User())
}

func caseTitle(subject lang.Text, c *analysis.LoadCase) lang.Text {
	return lang.Same("{}: {}, {}").With(subject, c.Of.Name(), c.Case.User())
}

var designResistance = t("Taşıma gücü tasarım dayanımı q_{t}", "Design bearing resistance q_{t}")

func (b *builder) bearingTopic(results []*analysis.Bearing) *document.Table {
	table := b.result(t("Taşıma Gücü", "Bearing"), bearingTable(results))
	if len(results) == 0 {
		return table
	}
	b.topic(analysis.BearingCheck.Name)
	b.mark(analysis.BearingCheck.Key)
	b.say(t("Taşıma gücü her statik ve depremli birleşim için TBDY 16.8.3'e göre kontrol edilmiştir: q_{0} ≤ q_{t} = q_{k}/γ_{Rv}, γ_{Rv} = 1,4.",
		"Bearing is checked for every static and seismic case by TBDY 16.8.3: q_{0} ≤ q_{t} = q_{k}/γ_{Rv}, with γ_{Rv} = 1.4."),
		t("Dışmerkezlik, {} etkin alanıyla hesaba katılmıştır. Yönetmelik düzeltme katsayılarını literatüre bırakır; kullanılanlar hesapta yazarlarıyla belirtilmiştir.",
			"Eccentricity is allowed for by the effective area of {}. The regulation leaves the correction factors to the literature; those used are named in the calculation.").With(b.cite(refMeyerhof1953)))
	set := &b.Settings
	b.say(either(set.Layering.V == site.WeakestLayer, t("Dayanım, tabandan B derinliğe kadarki en zayıf tabakanınkidir.", "Strength is that of the weakest layer down to B below the base."),
		t("Dayanım, tabandan B derinliğe kadar aynı drenaj koşulundaki tabakaların kalınlıkla ağırlıklı ortalamasıdır.", "Strength is the thickness-weighted mean of like layers down to B below the base.")),
		t("Alttaki her tabaka ayrıca {} kontrol edilmiş, en küçük sonuç alınmıştır (16.8.3.3).", "Each deeper layer is also checked {}, and the lowest result is taken (16.8.3.3).").With(
			either(set.WeakLayer.V == site.Punching, t("zımbalamaya karşı", "for punching"), t("2:1 yayılan yük altında", "under the load spread at 2:1"))),
		when(len(b.Improved) > 0, t("Kolonlarla iyileştirilen temellerde Bölüm 9.2'deki kompozit dayanım kullanılmıştır.", "Foundations on columns use the composite strength of section 9.2.")),
		when(set.LocalShear.V == site.Yes, t("Yerel kayma için c ve tan φ üçte ikiye indirilmiştir.", "For local shear, c and tan φ are reduced to two thirds.")),
		when(set.TotalStress.V == site.Yes, t("Drenajsız durumda c_{u} yerine toplam gerilme c ve φ değerleri kullanılmıştır.", "The undrained case uses the total-stress c and φ in place of c_{u}.")),
		t("Drenajsız tabakalar c_{u} ile, c′ ve φ′ verilmişse drenajlı olarak da hesaplanmıştır ({}).", "Undrained layers are checked with c_{u}, and drained as well where they have c′ and φ′ ({}).").With(
			b.tableOrAnnex(table.Where(func(i int) bool { return results[i].Method == analysis.TBDY }).Pick("foundation", "case", "condition", "layer", "b_eff", "l_eff", "q_k", "q_t", "q_0", "ratio", "ok", "reason"))))
	critical := filter(mapped(b.Shallow, (*analysis.Shallow).Critical), func(x *analysis.Bearing) bool { return x != nil && x.Case.Of.Rock == nil })
	for _, x := range critical {
		b.valueOf(x.Case.Of.Foundation, "q_t", designResistance, lang.Join(", ", x.Case.Of.Name(), x.Case.Case.User()), x.Qt, unit.KPa)
	}
	if worst := b.CriticalBearing(); worst != nil {
		s := worst.Case.Of
		b.say(t("En yüksek oran {} temelindedir ({}); hesabı aşağıdadır.", "The highest ratio is that of foundation {} ({}); its calculation follows.").With(
			s.Name(), b.figure(t("{} temelinin kesiti", "Section of foundation {}").With(s.Name()), b.footingFigure(s))))
		b.bearingCalculation(worst)
	}
	return table
}

// footingFigure is a section across the width, with the zone that was averaged and the 2:1 spread.
func (b *builder) footingFigure(s *analysis.Shallow) figure.Figure {
	half, depth := s.B/2, s.Depth.V
	bottom := depth + 1.15*s.B
	p := &figure.Panel{ToScale: true, X: figure.Axis{Hidden: true}, Y: depthAxis()}
	p.Y.Tight = false
	b.strata(p, s.Ground, -1.5*s.B, 1.5*s.B, bottom)
	b.footing(p, s.Foundation, -half, half)
	for _, side := range []float64{-1, 1} {
		p.Add(figure.Shape{Name: t("2:1 yük yayılımı", "2:1 load spread"), Pen: figure.Pen{Colour: figure.Red, Width: 0.25, Dash: []float64{1.5, 1}},
			Points: []geom.Point{pt(side*half, depth), pt(side*(half+(bottom-depth)/2), bottom)}})
	}
	p.Dimension(pt(-half, 0), pt(half, 0), pt(0, -0.07*bottom), lang.Same("B = {}").With(b.metres(s.B)))
	p.Write(figure.Label{At: pt(0, depth), Text: lang.Same("D_{f} = {}").With(b.metres(depth)), Anchor: figure.Below, Plate: true})
	return figure.Figure{Height: 62, Panels: []*figure.Panel{p}}
}

// footing draws a foundation in its pit between x0 and x1, on a panel whose y is depth.
func (b *builder) footing(p *figure.Panel, f *site.Foundation, x0, x1 float64) {
	depth := f.Depth.V
	p.Add(figure.Shape{Points: box(x0, 0, x1, depth), Closed: true, Fill: document.Paper, Pen: figure.Thin},
		figure.Shape{Name: foundationLabel, Points: box(x0, depth-f.Thickness.Or(min(0.5, (x1-x0)/5)), x1, depth), Closed: true, Fill: concreteFill, Pen: figure.Solid})
}
