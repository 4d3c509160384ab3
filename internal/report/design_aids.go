package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var aidsSheet = t("Boyutlandırma", "Sizing")

func (b *builder) sizingTopic() {
	sized := filter(b.Shallow, func(s *analysis.Shallow) bool { return s.Least != nil })
	least := b.result(aidsSheet, document.NewTable("least_size", t("Taşıma gücünü sağlayan en küçük boyut", "Least size that passes bearing"), sized, func(r *document.Row, s *analysis.Shallow) {
		r.Text("foundation", foundationLabel, s.Name())
		r.Num("b", t("Seçilen genişlik", "Width chosen"), "B", unit.M, 2, s.B)
		r.Num("b_least", t("En küçük genişlik", "Least width"), "B_{min}", unit.M, 2, s.Least.B).If(s.Least.Found)
		r.Num("l_least", t("Buna karşı uzunluk", "Its length"), "L_{min}", unit.M, 2, s.Least.L).If(s.Least.Found && s.Form != site.Strip)
		r.Text("note", t("Not", "Note"), when(!s.Least.Found, t("dört katı da yetmiyor", "four times the size does not pass")))
	}))
	var curves []analysis.Curve
	if b.Chart != nil {
		curves = b.Chart.Curves
	}
	b.result(t("Dayanım Abağı", "Resistance Chart"), document.NewTable("bearing_chart", t("Genişlik ve derinliğe göre tasarım dayanımı", "Design resistance by width and depth"),
		pairs(curves, func(c analysis.Curve) []geom.Point { return c.Points }), func(r *document.Row, o owned[analysis.Curve, geom.Point]) {
			r.Text("foundation", foundationLabel, b.Chart.Name())
			r.Num("depth", t("Taban derinliği", "Base depth"), "D_{f}", unit.M, 2, o.owner.Depth)
			r.Num("b", t("Genişlik", "Width"), "B", unit.M, 2, o.item.X)
			r.Num("q_t", t("Tasarım dayanımı", "Design resistance"), "q_{t}", unit.KPa, 0, o.item.Y)
		}), document.Chart{Values: []string{"q_t"}, Along: "b", GroupBy: "depth"})
	if len(sized) == 0 {
		return
	}
	b.topic(aidsSheet)
	listed := t("Aynı yükler ve plan oranlarıyla yalnız taşıma gücünü sağlayan en küçük boyutlar verilmiştir; oturma ve kayma daha büyüğünü gerektirebilir ({}).",
		"The least sizes that pass bearing alone, with the same loads and proportions, are given; settlement and sliding may need more ({}).").With(b.tableOrAnnex(least.Without()))
	if len(curves) == 0 {
		b.say(listed)
		return
	}
	p := &figure.Panel{X: axis(t("Genişlik B", "Width B"), unit.M), Y: axis(lang.Same("q_{t}"), unit.KPa)}
	for i, c := range curves {
		p.Line(i, lang.Same("D_{f} = {}").With(b.metres(c.Depth)), c.Points)
	}
	p.Upright(t("Seçilen genişlik", "Width chosen"), figure.Dashed, b.Chart.B)
	b.say(listed, t("Merkezî düşey yük için tasarım dayanımının boyutla değişimi çizilmiştir ({}).", "The design resistance to a central vertical load is drawn against size ({}).").With(
		b.figure(t("{} temelinde genişlik ve derinliğe göre tasarım dayanımı", "Design resistance of foundation {} by width and depth").With(b.Chart.Name()), figure.Figure{Height: 46, Panels: []*figure.Panel{p}})))
}

func (b *builder) combinedTopic() {
	table := b.result(aidsSheet, document.NewTable("combined_footing", t("Birleşik temel boyutları", "Sizes of combined footings"), b.Sized, func(r *document.Row, s *analysis.SizedFooting) {
		r.Text("footing", foundationLabel, s.Input.Name())
		r.Num("load", t("Toplam yük", "Total load"), "ΣP", unit.KN, 0, s.Load)
		r.Num("centroid", t("Bileşkenin baştan uzaklığı", "Resultant from the start"), "x′", unit.M, 2, s.Centroid)
		r.Num("area", t("Gereken alan", "Area needed"), "A", unit.M2, 2, s.Area)
		r.Num("length", t("Uzunluk", "Length"), "L", unit.M, 2, s.Length).If(s.Possible)
		r.Num("b1", t("Baştaki genişlik", "Width at the start"), "B_{1}", unit.M, 2, s.B1).If(s.Possible)
		r.Num("b2", t("Sondaki genişlik", "Width at the end"), "B_{2}", unit.M, 2, s.B2).If(s.Possible)
		r.Text("note", t("Not", "Note"), when(!s.Possible, t("düzgün basınç sağlanamıyor", "no uniform pressure is possible")))
	}))
	if len(b.Combined) == 0 {
		return
	}
	b.topic(t("Birleşik temeller", "Combined footings"))
	if b.skipped(analysis.Sizing); len(b.Sized) == 0 {
		return
	}
	listed := t("Birleşik temeller, ağırlık merkezleri kolon yüklerinin bileşkesine gelecek biçimde, girilen emniyetli basınç için boyutlandırılmıştır ({}).",
		"Combined footings are sized for the allowable pressure entered, with their centroid under the resultant of the columns ({}).").With(b.tableOrAnnex(table.Without()))
	i := slices.IndexFunc(b.Sized, func(s *analysis.SizedFooting) bool { return s.Possible })
	if i < 0 {
		b.say(listed)
		return
	}
	s := b.Sized[i]
	b.say(listed, t("İlki planda çizilmiştir ({}).", "The first is drawn in plan ({}).").With(b.figure(lang.Join(": ", analysis.Sizing.Name, s.Input.Name()), b.combinedFigure(s))))
	c := b.calculation(lang.Join(": ", analysis.Sizing.Name, s.Input.Name()))
	c.eq(t("Alan", "Area"), "A", "[ΣP]/[q_{a}]", s.Area, unit.M2, s.Load, s.Input.Limit.V)
	c.eq(t("Uç genişlikleri", "End widths"), "B_{1}", "2·[A]/[L]·(2 − 3·[x′]/[L])", s.B1, unit.M, s.Area, s.Length, s.Centroid)
	c.eq(none, "B_{2}", "2·[A]/[L]·(3·[x′]/[L] − 1)", s.B2, unit.M, s.Area, s.Length, s.Centroid).print()
}

func (b *builder) combinedFigure(s *analysis.SizedFooting) figure.Figure {
	p := &figure.Panel{ToScale: true, X: figure.Axis{Hidden: true}, Y: figure.Axis{Hidden: true}}
	half, gap := max(s.B1, s.B2)/2, 0.1*s.Length
	p.Add(region(none, geom.Outline{{pt(0, -s.B1/2), pt(s.Length, -s.B2/2), pt(s.Length, s.B2/2), pt(0, s.B1/2)}}, 0xe3e5e8, figure.Solid))
	for _, column := range s.Columns {
		p.Add(figure.Shape{Name: t("Kolon", "Column"), Points: []geom.Point{pt(column.At, 0)}, Marker: figure.Square, Pen: figure.Pen{Colour: document.Ink}})
		p.Write(figure.Label{At: pt(column.At, 0), Text: b.q(column.Load, unit.KN, 0), Anchor: figure.Above, Plate: true})
	}
	p.Dots(1, t("Bileşke", "Resultant"), []geom.Point{pt(s.Centroid, 0)})
	p.Dimension(pt(0, -half), pt(s.Length, -half), pt(0, -gap), b.q(s.Length, unit.M, 2))
	p.Dimension(pt(0, -s.B1/2), pt(0, s.B1/2), pt(-gap, 0), b.q(s.B1, unit.M, 2))
	p.Dimension(pt(s.Length, -s.B2/2), pt(s.Length, s.B2/2), pt(gap, 0), b.q(s.B2, unit.M, 2))
	return figure.Figure{Height: 44, Panels: []*figure.Panel{p}}
}

func (b *builder) upliftTopic() {
	wet := filter(b.bases(), func(s *analysis.Shallow) bool { return s.Uplift != nil })
	table := b.result(aidsSheet, document.NewTable("uplift", t("Yüzme kontrolü", "Uplift check"), wet, func(r *document.Row, s *analysis.Shallow) {
		r.Text("foundation", foundationLabel, s.Name())
		r.Num("permanent", t("Kalıcı yük", "Permanent load"), "G", unit.KN, 0, s.Uplift.Permanent)
		r.Num("piles", t("Kazıkların çekme dayanımı", "Tension resistance of the piles"), "ΣQ_{tc}", unit.KN, 0, s.Uplift.Held).If(s.Uplift.Held > 0)
		r.Num("water", t("Suyun kaldırması", "Uplift of the water"), "U", unit.KN, 0, s.Water)
		r.Num("fs", safetyLabel, "FS", unit.None, 2, s.Uplift.FS)
		r.Verdict("ok", verdictLabel, s.Uplift.FS >= s.Uplift.Required)
	}))
	if b.skipped(analysis.UpliftCheck); len(wet) == 0 {
		return
	}
	s := slices.MinFunc(wet, func(x, y *analysis.Shallow) int { return cmp.Compare(x.Uplift.FS, y.Uplift.FS) })
	u := s.Uplift
	b.topic(analysis.UpliftCheck.Name)
	b.say(t("Su altındaki temellerde, bitmiş yapının kalıcı yükü suyun kaldırmasıyla karşılaştırılmıştır; inşaat sırasındaki durum ayrıca kontrol edilmelidir. TBDY bu kontrol için katsayı vermez ({}).",
		"For bases under water, the finished structure's permanent load is set against the water's uplift; the state during construction needs its own check. TBDY gives no factor for this ({}).").With(b.tableOrAnnex(table)))
	c := b.calculation(lang.Join(": ", analysis.UpliftCheck.Name, s.Name()))
	c.eq(t("Suyun kaldırması", "Uplift of the water"), "U", "[u]·[A]", s.Water, unit.KN, s.Water/s.Area(), s.Area())
	held := ""
	if u.Held > 0 {
		held = " + [ΣQ_{tc}]"
	}
	c.eq(safetyLabel, "FS", "1/[U]·max(0; (1 − [Q/(G+Q)])·[P]"+held+")", u.FS, unit.None, s.Water, u.Live, u.Service, u.Held).safety(u.FS, u.Required, none)
}

func (b *builder) tieBeamTopic() {
	tied := filter(b.bases(), func(s *analysis.Shallow) bool { return s.TieForce > 0 })
	table := b.result(aidsSheet, document.NewTable("tie_beam", t("Bağ kirişi kuvvetleri", "Tie beam forces"), tied, func(r *document.Row, s *analysis.Shallow) {
		r.Text("foundation", foundationLabel, s.Name())
		entered(r, s.ColumnLoad, "", 0)
		r.Num("force", t("Eksenel kuvvet", "Axial force"), "N_{b}", unit.KN, 1, s.TieForce)
	}))
	if b.skipped(analysis.TieBeam); len(tied) == 0 {
		return
	}
	b.topic(t("Bağ kirişleri", "Tie beams"))
	b.mark(analysis.TieBeam.Key)
	b.say(t("Bağ kirişleri, hem çekmede hem basınçta N_{b} = 0,10·S_{DS}·N_{k} kuvvetine göre tasarlanmalıdır (TBDY Denk. 16.13; {}). En küçük kesit 300 × 300 mm, donatı oranı %0,5, etriye Ø8/200 mm'dir.",
		"Tie beams must be designed for N_{b} = 0.10·S_{DS}·N_{k} in both tension and compression (TBDY Eq 16.13; {}). The least section is 300 × 300 mm, with 0.5 % steel and Ø8 ties at 200 mm.").With(b.tableOrAnnex(table)))
}
