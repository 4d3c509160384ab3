package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/fieldtest"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type fieldRow = owned[*analysis.Shallow, analysis.FieldPressure]

func (b *builder) fieldTopic() {
	rows := pairs(b.Shallow, func(s *analysis.Shallow) []analysis.FieldPressure { return s.Field })
	table := b.result(t("Arazi Deneyleriyle Taşıma", "Bearing from Field Tests"), document.NewTable("field_bearing", t("Arazi deneylerinden emniyetli net basınç", "Net allowable pressure from field tests"), rows, func(r *document.Row, o fieldRow) {
		p, measured := o.item, unit.KPa
		if p.Method == analysis.SPTBowles {
			measured = unit.None
		}
		r.Text("foundation", foundationLabel, o.owner.Name())
		document.Choice(r, "method", methodLabel, analysis.FieldMethods, p.Method)
		r.Add(document.Column{Key: "measured", Label: t("Ortalama ölçüm", "Mean measurement")}, document.Quantity(p.Measured, measured, 1)).If(p.Measured > 0)
		r.Num("settlement", t("Karşılık gelen oturma", "For a settlement of"), "", unit.MM, 0, p.Settlement).If(p.Settlement > 0)
		r.Num("q_allow", t("Emniyetli basınç", "Allowable pressure"), "q_{a}", unit.KPa, 0, p.Allowable)
	}))
	if len(rows) == 0 {
		b.skipped(analysis.FromFieldTests)
		return
	}
	b.topic(analysis.FromFieldTests.Name)
	b.skipped(analysis.FromFieldTests)
	s := slices.MaxFunc(b.Shallow, func(x, y *analysis.Shallow) int { return cmp.Compare(len(x.Field), len(y.Field)) })
	drawn := none
	if len(s.Field) > 1 {
		drawn = t("{} temeli için değerler şekilde karşılaştırılmıştır ({}).", "They are compared for foundation {} ({}).").With(s.Name(),
			b.figure(t("{} temeli için arazi deneylerinden emniyetli basınç", "Allowable pressure of foundation {} from field tests").With(s.Name()), fieldFigure(s)))
	}
	b.say(t("Bu ampirik değerler servis yükü içindir, tasarım dayanımı değildir ve yalnız karşılaştırma amacıyla verilmiştir ({}).",
		"These empirical values are for service loads. They are not design resistances, and are given only for comparison ({}).").With(b.tableOrAnnex(table.Without())), drawn)
	c := b.calculation(lang.Join(": ", analysis.FromFieldTests.Name, s.Name()))
	for _, p := range s.Field {
		c.fieldStep(s, p)
	}
	c.print()
}

func (c *calc) fieldStep(s *analysis.Shallow, p analysis.FieldPressure) {
	label := analysis.FieldMethods.Name(p.Method)
	step := func(pattern string, source reference, values ...float64) {
		c.eq(label, "q_{a}", pattern, p.Allowable, unit.KPa, values...).from(c.b.cite(source))
	}
	switch narrow := s.B <= 1.2; p.Method {
	case analysis.SPTBowles:
		if narrow {
			step("19.16·[N]·[F_{d}]·[s]/25.4", refBowles, p.Measured, p.Factor, 1000*p.Settlement)
		} else {
			step("11.98·[N]·(([B] + 0.305)/[B])²·[F_{d}]·[s]/25.4", refBowles, p.Measured, s.B, p.Factor, 1000*p.Settlement)
		}
	case analysis.CPTHerminier:
		step("[q_{c}]/10", refHerminier, p.Measured)
	case analysis.CPTMeyerhof:
		if narrow {
			step("[q_{c}]/30", refMeyerhof1956, p.Measured)
		} else {
			step("[q_{c}]/50·(([B] + 0.3)/[B])²", refMeyerhof1956, p.Measured, s.B)
		}
	case analysis.MPMBaguelin:
		step("[p_{L}*]/3", refBaguelin, p.Measured)
	case analysis.MPMMenard:
		step("[k_{p}]·[p_{Le}*]·[i_{δ}]/[γ_{R}]", refNFP94, p.Menard.Kp, p.Menard.Ple, p.Menard.IDelta, fieldtest.ServiceDivisor)
	case analysis.PlateHousel:
		step("[m] + [n]·[U]/[A]", refHousel, p.M, p.N, s.Perimeter(), s.Area())
	case analysis.PresumedValue:
		c.words(label, t("{} (aralık {} – {}); yalnız ön boyutlandırma için", "{} (range {} – {}); for first sizing only").With(
			lang.Bold(c.result(p.Allowable, unit.KPa)), lang.Num(p.Presumed.Low, 0), unit.KPa.After(lang.Num(p.Presumed.High, 0))))
	}
}

// barsFigure has a horizontal bar for each named pressure, and a line at the foundation's mean service pressure.
func barsFigure(s *analysis.Shallow, names []lang.Text, pressures []float64) figure.Figure {
	p := &figure.Panel{X: axis(t("Emniyetli basınç", "Allowable pressure"), unit.KPa), Y: figure.Axis{Names: names, Down: true}}
	for i, q := range pressures {
		p.Add(figure.Shape{Points: box(0, float64(i)+0.7, q, float64(i)+1.3), Closed: true, Fill: 0xc9d6e8, Pen: figure.Thin})
	}
	if service := s.Service(); service != nil {
		p.Upright(t("Ortalama servis basıncı", "Mean service pressure"), figure.Limit, service.V/s.Area())
	}
	return figure.Figure{Height: 5*float64(len(names)) + 4, Panels: []*figure.Panel{p}}
}

func fieldFigure(s *analysis.Shallow) figure.Figure {
	return barsFigure(s, mapped(s.Field, func(p analysis.FieldPressure) lang.Text { return analysis.FieldMethods.Name(p.Method) }),
		mapped(s.Field, func(p analysis.FieldPressure) float64 { return p.Allowable }))
}
