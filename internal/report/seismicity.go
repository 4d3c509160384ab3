package report

import (
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var seismicSheet = t("Depremsellik", "Seismicity")

func (b *builder) seismicityChapter() {
	b.chapter("DEPREMSELLİK", "SEISMICITY")
	b.siteClassSection()
	b.spectrumSection()
	b.liquefactionSection()
}

func class(c seismic.Class) lang.Text { return lang.User(string(c)) }

var basisUnits = map[analysis.Basis]unit.Unit{analysis.ByVs: unit.MPerS, analysis.ByCu: unit.KPa}

func (b *builder) siteClassSection() {
	s := &b.Site
	table := b.result(seismicSheet, document.NewTable("site_class", t("Üst 30 m ortalamaları", "Averages of the top 30 m"), s.Averages, func(r *document.Row, a analysis.Average) {
		document.Choice(r, "basis", t("Ölçüt", "Basis"), analysis.Bases, a.Basis)
		r.Text("profile", t("Profil", "Profile"), a.Profile.User())
		r.Add(document.Column{Key: "value", Label: t("Değer", "Value")}, document.Quantity(a.Value, basisUnits[a.Basis], 1))
		r.Num("extended", t("Uzatılan kısım", "Part continued"), "", unit.M, 1, a.Extended)
		r.Text("class", t("Sınıf", "Class"), class(a.Class))
	}))
	b.section(2, "Yerel Zemin Sınıfı", "Site Class")
	if len(s.Averages) > 0 {
		where := either(len(b.Foundations) > 0, t("en sığ temelin tabanından ({})", "the base of the shallowest foundation ({})").With(b.metres(s.Base)), t("zemin yüzeyinden", "the ground surface"))
		b.say(t("Ortalamalar, {} aşağı 30 m için TBDY Denk. 16.2 ile hesaplanmıştır ({}).", "The averages are taken by TBDY Eq 16.2 over 30 m below {} ({}).").With(where, b.tableOrAnnex(table)),
			t("Yönetmelik ölçütler arasında öncelik vermez; burada V_{s}, yoksa SPT, o da yoksa c_{u} ve bunların en yumuşak profili esas alınmıştır.",
				"The regulation ranks none of the criteria first; here V_{s} governs, then SPT, then c_{u}, each by its softest profile."), b.vsFigure())
	}
	if b.skipped(analysis.Classification) && s.Class == "" {
		return
	}
	if a := s.Governing; a != nil {
		b.averageCalculation(a)
	}
	sentence := t("Yerel zemin sınıfı {} olarak belirlenmiştir.", "The site class is {}.").With(lang.Bold(class(s.Class)))
	shown := class(s.Class)
	if s.Class == seismic.ZF {
		sentence = t("Yerel zemin sınıfı {} olarak belirlenmiştir, çünkü {} (TBDY Tablo 16.1). ZF için sahaya özel zemin davranış analizi zorunludur (TBDY 16.5).",
			"The site class is {}, because {} (TBDY Table 16.1). For ZF a site-specific response analysis is compulsory (TBDY 16.5).").With(lang.Bold(shown), lang.Join("; ", s.ZF...))
		if s.Spectral != "" {
			sentence = lang.Join(" ", sentence, t("Bu rapordaki spektrum değerleri {} sınıfıyla bulunmuş ön değerlerdir.", "The spectral values in this report are provisional, found with class {}.").With(class(s.Spectral)))
			shown = t("ZF (ön hesap: {})", "ZF (provisionally {})").With(class(s.Spectral))
		}
	}
	b.say(append(slices.Clone(s.Rules), sentence)...)
	b.wordValue("site_class", analysis.Classification.Name, shown)
	b.conclude(sentence)
}

func (b *builder) averageCalculation(a *analysis.Average) {
	const mostTerms = 8
	symbol := map[analysis.Basis]string{analysis.ByVs: "V_{s}", analysis.BySPT: "N_{60}", analysis.ByCu: "c_{u}"}[a.Basis]
	c := b.calculation(t("Belirleyici profil: {}", "Governing profile: {}").With(a.Profile.User()))
	label := t("30 m ortalaması", "30 m average")
	switch {
	case a.Value == 0:
		c.words(label, t("Profilde N = 0 bulunduğundan ortalama sıfırdır.", "The profile has N = 0, so the average is zero."))
	case len(a.Bands) > mostTerms:
		c.eq(label, "("+symbol+")_{30}", "30 / [Σ(h/"+symbol+")]", a.Value, basisUnits[a.Basis], a.Sum)
	default:
		var terms []string
		var values []float64
		for i, band := range a.Bands {
			n := lang.Int(i + 1).EN
			terms, values = append(terms, "[h_{"+n+"}]/["+strings.TrimSuffix(symbol, "}")+","+n+"}]"), append(values, band.Bottom-band.Top, band.Value)
		}
		c.eq(label, "("+symbol+")_{30}", "30 / ("+strings.Join(terms, " + ")+")", a.Value, basisUnits[a.Basis], values...)
	}
	c.from(tbdyEq("16.2")).words(t("Ortalamaya göre sınıf", "Class by the average"), lang.Bold(class(a.Class))).from(tbdyTable("16.1")).print()
}

func (b *builder) vsFigure() lang.Text {
	p := &figure.Panel{X: axis(t("Kayma dalgası hızı V_{s}", "Shear wave velocity V_{s}"), unit.MPerS), Y: depthAxis()}
	for i, profile := range b.VsProfiles {
		var steps []geom.Point
		for _, l := range profile.Layers {
			steps = append(steps, pt(l.Vs.V, l.Top.V), pt(l.Vs.V, l.Bottom.V))
		}
		if !profile.Broken {
			p.Line(i, profile.Name(), steps)
		}
	}
	if len(p.Shapes) == 0 {
		return lang.Text{}
	}
	for _, depth := range []float64{b.Site.Base, b.Site.Base + seismic.AveragingDepth} {
		p.Level(t("Ortalamanın alındığı 30 m", "The 30 m averaged"), figure.Dashed, depth)
		p.Y.Include = append(p.Y.Include, depth+1)
	}
	return t("Hız profilleri şekilde verilmiştir ({}).", "The velocity profiles are drawn ({}).").With(
		b.figure(t("Kayma dalgası hızı profilleri", "Shear wave velocity profiles"), figure.Figure{Height: 52, Panels: []*figure.Panel{p}}))
}

func (b *builder) levelsTable() *document.Table {
	s := &b.Seismicity
	return document.NewTable("seismic", t("Spektral ivme katsayıları", "Spectral acceleration coefficients"), s.Levels, func(r *document.Row, l *analysis.Level) {
		r.Text("level", t("Düzey", "Level"), lang.User(l.Name))
		r.Text("site_class", analysis.Classification.Name, class(b.Site.Class))
		r.Text("spectrum_class", t("Katsayıların sınıfı", "Class of the factors"), class(b.Site.Spectral))
		r.Num("ss", t("Harita ivmesi, kısa periyot", "Map acceleration, short period"), "S_{S}", unit.None, 3, l.SS.V).If(l.SS.Known())
		r.Num("s1", t("Harita ivmesi, 1 s", "Map acceleration, 1 s"), "S_{1}", unit.None, 3, l.S1.V).If(l.S1.Known())
		r.Num("fs", t("Zemin katsayısı, kısa periyot", "Site factor, short period"), "F_{S}", unit.None, 3, l.Fs).If(l.Fs > 0)
		r.Num("f1", t("Zemin katsayısı, 1 s", "Site factor, 1 s"), "F_{1}", unit.None, 3, l.F1).If(l.F1 > 0)
		r.Num("sds", t("Tasarım ivmesi, kısa periyot", "Design acceleration, short period"), "S_{DS}", unit.None, 3, l.SDS)
		r.Num("sd1", t("Tasarım ivmesi, 1 s", "Design acceleration, 1 s"), "S_{D1}", unit.None, 3, l.SD1).If(l.SD1 > 0)
		r.Num("ta", t("Alt köşe periyodu", "Lower corner period"), "T_{A}", unit.Period, 3, l.TA()).If(l.SD1 > 0)
		r.Num("tb", t("Üst köşe periyodu", "Upper corner period"), "T_{B}", unit.Period, 3, l.TB()).If(l.SD1 > 0)
		r.Text("dts", lang.Same("DTS"), when(s.DTS.Level > 0, lang.User(s.DTS.String())))
		r.Num("bys", lang.Same("BYS"), "", unit.None, 0, float64(s.BYS)).If(s.BYS > 0)
	})
}

// periods returns the periods at which a spectrum is tabulated: its corners and a regular run.
func periods(s seismic.Spectrum) []float64 {
	all := []float64{0, s.TA() / 3, s.TB() / 3, s.TA(), s.TB()}
	for i := 1; i <= 60; i++ {
		all = append(all, float64(min(i, 40))/20+float64(max(0, i-40))*0.3)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func (b *builder) spectrumSection() {
	s := &b.Seismicity
	table := b.result(seismicSheet, b.levelsTable())
	whole := filter(s.Levels, func(l *analysis.Level) bool { return l.SD1 > 0 })
	b.result(t("Spektrum", "Spectrum"), document.NewTable("spectrum", t("Elastik tasarım spektrumları", "Elastic design spectra"),
		pairs(whole, func(l *analysis.Level) []float64 { return periods(l.Spectrum) }), func(r *document.Row, o owned[*analysis.Level, float64]) {
			vertical, defined := o.owner.Vertical(o.item)
			r.Text("level", t("Düzey", "Level"), lang.User(o.owner.Name))
			r.Num("period", t("Periyot", "Period"), "T", unit.Period, 3, o.item)
			r.Num("sae", t("Yatay ivme", "Horizontal acceleration"), "S_{ae}", unit.G, 4, o.owner.Horizontal(o.item))
			r.Num("saed", t("Düşey ivme", "Vertical acceleration"), "S_{aeD}", unit.G, 4, vertical).If(defined)
		}), document.Chart{Values: []string{"sae"}, Along: "period", GroupBy: "level"})
	b.section(2, "Tasarım Spektrumu", "Design Spectrum")
	if b.skipped(analysis.DesignSpectrum, analysis.BuildingClasses); len(s.Levels) == 0 {
		return
	}
	drawn := lang.Text{}
	listed := t("Tasarım ivmeleri, harita değerlerinin TBDY Tablo 2.1 ve 2.2'deki yerel zemin katsayılarıyla çarpımıdır ({}).",
		"The design accelerations are the map values times the site factors of TBDY Tables 2.1 and 2.2 ({}).").With(b.table(table.Without("site_class", "spectrum_class", "dts", "bys")))
	if len(whole) > 0 {
		drawn = t("Yatay ve düşey elastik spektrumlar Denk. 2.2 ve 2.5 ile çizilmiştir ({}).", "The horizontal and vertical elastic spectra are drawn by Eq 2.2 and 2.5 ({}).").With(
			b.figure(t("Elastik tasarım spektrumları (%5 sönüm)", "Elastic design spectra (5 % damping)"), spectraFigure(whole)))
	}
	b.say(listed, drawn)
	if s.Design != nil {
		b.designLevel(s.Design)
	}
}

func (b *builder) designLevel(l *analysis.Level) {
	s := &b.Seismicity
	c := b.calculation(t("Standart tasarım düzeyi DD-2", "The standard design level, DD-2"))
	var summary []lang.Text
	acceleration := func(key string, name lang.Text, symbol, pattern string, design, mapped, factor float64) {
		if factor > 0 {
			c.eq(name, symbol, pattern, design, unit.None, mapped, factor).from(tbdyEq("2.1"))
		} else {
			c.data(name, given{symbol, design, unit.None}).from(t("girildi", "entered"))
		}
		b.value(key, lang.Join(" ", name, lang.Same(symbol+" (DD-2)")), lang.Text{}, design, unit.None, 3)
		summary = append(summary, lang.Same(symbol+"\u00a0=\u00a0{}").With(lang.Num(design, 3)))
	}
	acceleration("sds", t("Kısa periyot tasarım ivmesi", "Short-period design acceleration"), "S_{DS}", "[S_{S}]·[F_{S}]", l.SDS, l.SS.V, l.Fs)
	if l.SD1 > 0 {
		acceleration("sd1", t("1 s periyot tasarım ivmesi", "One-second design acceleration"), "S_{D1}", "[S_{1}]·[F_{1}]", l.SD1, l.S1.V, l.F1)
		c.eq(t("Köşe periyotları", "Corner periods"), "T_{A}", "0.2·[S_{D1}]/[S_{DS}]", l.TA(), unit.Period, l.SD1, l.SDS).from(tbdyEq("2.3"))
		c.eq(lang.Text{}, "T_{B}", "[S_{D1}]/[S_{DS}]", l.TB(), unit.Period, l.SD1, l.SDS).from(tbdyEq("2.3"))
	}
	var classes []lang.Text
	if s.DTS.Level > 0 {
		classes = append(classes, lang.Same("DTS\u00a0=\u00a0{}").With(lang.User(s.DTS.String())))
		c.words(t("Deprem tasarım sınıfı", "Earthquake design class"), lang.Same("BKS = {} → {}").With(lang.Num(b.Info.BKS.V, 0), lang.Bold(classes[0]))).from(tbdyTable("3.2"))
	}
	if s.BYS > 0 {
		classes = append(classes, lang.Same("BYS\u00a0=\u00a0{}").With(lang.Int(s.BYS)))
		c.words(t("Bina yükseklik sınıfı", "Building height class"), lang.Same("H_{N} = {} → {}").With(b.metres(b.Info.Height.V), lang.Bold(classes[1]))).from(tbdyTable("3.3"))
	}
	c.print()
	if len(classes) > 0 {
		b.wordValue("building_classes", t("Deprem tasarım ve bina yükseklik sınıfı", "Earthquake design and height class"), lang.Join("; ", classes...))
	}
	b.conclude(t("DD-2 düzeyi için {} bulunmuştur.", "At level DD-2, {}.").With(lang.List(append(summary, classes...))))
}

func spectraFigure(levels []*analysis.Level) figure.Figure {
	period := axis(t("Periyot T", "Period T"), unit.Period)
	horizontal := &figure.Panel{X: period, Y: axis(t("Spektral ivme", "Spectral acceleration"), unit.G), Title: t("Yatay", "Horizontal"), Share: 1.4}
	vertical := &figure.Panel{X: period, Title: t("Düşey", "Vertical")}
	for i, l := range levels {
		var h, v []geom.Point
		for _, period := range periods(l.Spectrum) {
			h = append(h, pt(period, l.Horizontal(period)))
			if sa, defined := l.Vertical(period); defined {
				v = append(v, pt(period, sa))
			}
		}
		horizontal.Line(i, lang.User(l.Name), h)
		vertical.Line(i, lang.User(l.Name), v)
	}
	return figure.Figure{Height: 50, SharedY: true, Panels: []*figure.Panel{horizontal, vertical}}
}
