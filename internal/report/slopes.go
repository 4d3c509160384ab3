package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/slope"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	slopeLabel  = t("Şev", "Slope")
	slopesSheet = t("Şev Duraylılığı", "Slope Stability")
)

type slopeCase = owned[*analysis.Slope, *analysis.SlopeCase]

func (b *builder) slopesSection() {
	cases := pairs(b.Slopes, func(s *analysis.Slope) []*analysis.SlopeCase { return s.Cases })
	results := pairs(cases, func(o slopeCase) []slope.Result {
		return filter(o.item.Results, func(x slope.Result) bool { return x.Fault == slope.Sound })
	})
	judged := filter(cases, func(o slopeCase) bool { return o.item.Verdict != nil })
	factors := b.result(slopesSheet, slopeTable(results))
	searches := b.result(slopesSheet, searchTable(filter(judged, func(o slopeCase) bool { return o.owner.Given == nil })))
	b.result(slopesSheet, document.NewTable("slope_yield", t("Yenilme ivmesi", "Yield acceleration"), filter(b.Slopes, func(s *analysis.Slope) bool { return s.HasYield }), func(r *document.Row, s *analysis.Slope) {
		r.Text("slope", slopeLabel, s.Name())
		r.Num("ky", t("Yenilme ivmesi", "Yield acceleration"), "k_{y}", unit.G, 3, s.Yield)
	}))
	terms := pairs(judged, func(o slopeCase) []slope.Term { return o.item.Verdict.Terms })
	slicesTable := b.result(t("Dilimler", "Slices"), termsTable(terms))
	if len(b.Project.Slopes) == 0 {
		return
	}
	b.section(2, "Şev Duraylılığı", "Slope Stability")
	if b.skipped(analysis.SlopeStability); len(results) == 0 {
		return
	}
	b.slopeMethod(searches)
	for _, s := range b.Slopes {
		own := filter(judged, func(o slopeCase) bool { return o.owner == s })
		if len(own) == 0 {
			continue
		}
		worst := slices.MinFunc(own, func(x, y slopeCase) int {
			return cmp.Compare(x.item.Verdict.FS/x.item.Required, y.item.Verdict.FS/y.item.Required)
		}).item
		b.topic(lang.Join(": ", slopeLabel, s.Name()))
		b.say(t("Kesitin yüksekliği {} olup kullanılan dayanımlar tabloda verilmiştir ({}).", "The section is {} high, with the strengths tabled ({}).").With(b.metres(s.Drawn.Height()), b.tableOrAnnex(strengthsTable(s))),
			when(len(s.Drawn.Supports) > 0, t("Ankraj kuvveti kök boyunca sıfıra iner; çivi, sıyrılma ve kopma dayanımlarının küçüğünü taşır ({}).", "An anchor's force falls to zero along its bond; a nail carries the lesser of pull-out and rupture ({}).").With(b.tableIf(len(s.Drawn.Supports) > 0, slopeSupportsTable(s)))),
			when(s.Drawn.Ru > 0, lang.Same("r_{u} = {}.").With(lang.Sig(s.Drawn.Ru, 3))),
			t("Her yöntemin en küçük güvenlik sayısı verilmiştir ({}).", "Each method's lowest factor of safety is given ({}).").With(
				b.tableOrAnnex(factors.Where(func(i int) bool { return results[i].owner.owner == s }).Pick("case", "method", "kh", "kv", "circle_x", "circle_z", "circle_r", "depth", "fs", "required", "ok").Titled(lang.Join(": ", factors.Title, s.Name())))),
			when(s.HasYield, t("Yenilme ivmesi k_{y} = {} g bulunmuştur.", "The yield acceleration is k_{y} = {} g.").With(lang.Num(s.Yield, 3))))
		state := lang.Join(", ", s.Name(), analysis.SlopeStates.Name(worst.State))
		b.say(t("Belirleyici durumun kritik yüzeyi çizilmiş ({}), dilimleri ekte verilmiştir ({}).", "The critical surface of the governing case is drawn ({}), and its slices are annexed ({}).").With(
			b.figure(t("Kritik kayma yüzeyi: {}", "Critical slip surface: {}").With(state), b.slopeFigure(s.Drawn, worst)),
			b.annexTable(slicesTable.Where(func(i int) bool { return terms[i].owner.item == worst }).Without("slope", "case").Titled(lang.Join(": ", slicesTable.Title, state)))))
		b.slopeCalculation(state, s, worst)
		b.slopeConclusion(s, own)
	}
}

// tableIf numbers a table only if the condition holds.
func (b *builder) tableIf(condition bool, table *document.Table) lang.Text {
	if !condition {
		return none
	}
	return b.tableOrAnnex(table)
}

func (b *builder) slopeMethod(searches *document.Table) {
	b.say(t("Duraylılık, en az 50 dilimle limit denge yöntemleriyle hesaplanmıştır: {}, {}, {} ve yarım sinüs fonksiyonuyla {}.", "Stability is found by limit equilibrium with at least 50 slices, by the methods of {}, {}, {} and, with a half-sine, {}.").With(
		b.cite(refFellenius1936), b.cite(refBishop), b.cite(refSpencer), b.cite(refMorgenstern)),
		t("Sonuç, dairelerde sadeleştirilmiş Bishop, verilen kırık yüzeyde Spencer yöntemine göredir.", "The verdict is by the simplified Bishop method on circles, and by Spencer's on a given polyline."),
		t("Depremde, girilmemişse k_{h} = 0,2·S_{DS}·S_{T} ve k_{v} = ±0,5·k_{h} alınmış (TBDY Denk. 16.28), c_{u} değeri olan zeminler drenajsız sayılmıştır (16.13.5). Artı k_{v} yukarı doğrudur.",
			"In the earthquake, unless they are entered, k_{h} = 0.2·S_{DS}·S_{T} and k_{v} = ±0.5·k_{h} (TBDY Eq 16.28), and soil that has a c_{u} is undrained (16.13.5). A positive k_{v} acts upward."),
		t("TBDY 16.13.7 bu yöntemi, topoğrafyası ya da tabakalanması ani değişen yerlerde de geçersiz sayar.", "TBDY 16.13.7 also bars that method where the topography or the layering changes abruptly."),
		when(len(searches.Rows) > 0, t("Topuk, şev yüzü, derin ve zayıf tabaka daireleri taranıp yerel olarak inceltilmiştir; denenen ve elenen yüzeyler sayılmıştır ({}).",
			"Toe, face, deep and weak-layer circles are searched and refined locally; the surfaces tried and rejected are counted ({}).").With(b.tableIf(len(searches.Rows) > 0, searches.Without()))))
}

func (b *builder) slopeConclusion(s *analysis.Slope, cases []slopeCase) {
	parts := mapped(cases, func(o slopeCase) lang.Text {
		return t("{}: {} (gereken {})", "{}: {} ({} required)").With(analysis.SlopeStates.Name(o.item.State), lang.Num(o.item.Verdict.FS, 2), lang.Num(o.item.Required, 2))
	})
	ok := !slices.ContainsFunc(cases, func(o slopeCase) bool { return !o.item.OK() })
	b.conclude(either(ok, t("{} şevinin güvenlik sayıları yeterlidir. {}.", "The factors of safety of slope {} are adequate. {}."),
		t("{} şevinin güvenliği yetersizdir; yatırılmalı, drene edilmeli ya da desteklenmelidir. {}.", "Slope {} is not safe enough; it must be flattened, drained or supported. {}.")).With(s.Name(), lang.Join("; ", parts...)))
	if s.Barred {
		b.duty(t("{} şevinde sıvılaşan ya da hassas zemin bulunduğundan deprem durumu dinamik analizle incelenmelidir (TBDY 16.13.7).", "Slope {} has soil that liquefies or is sensitive, so its seismic case needs a dynamic analysis (TBDY 16.13.7).").With(s.Name()))
	}
}

func (b *builder) slopeCalculation(title lang.Text, s *analysis.Slope, in *analysis.SlopeCase) {
	x := in.Verdict
	c := b.calculation(lang.Same("{}: {}, {}").With(analysis.SlopeStability.Name, title, analysis.SlopeMethods.Name(x.Method)))
	if in.State == analysis.SeismicSlope && !s.Kh.Known() {
		c.eq(t("Deprem katsayısı", "Seismic coefficient"), "k_{h}", "0.2·[S_{DS}]·[S_{T}]", x.Quake.Kh, unit.None, b.Seismicity.Design.SDS, s.ST.V).from(tbdyEq("16.28"))
	}
	c.slices(in)
}

// slices works the slice that drives most among those without a support, and then the sums.
func (c *calc) slices(in *analysis.SlopeCase) {
	x := in.Verdict
	var resisting, driving, most float64
	var shown slope.Term
	var number int
	for i, s := range x.Terms {
		if resisting, driving = resisting+s.Resisting, driving+s.Driving; s.Driving > most && s.Nails.H == 0 && s.Outer.H == 0 {
			most, shown, number = s.Driving, s, i+1
		}
	}
	if s := shown; x.Method == slope.Bishop && number > 0 && x.FS > 0 {
		alpha, phi := unit.Degrees(math.Asin(s.Sin)), unit.Degrees(math.Atan(s.Tan))
		label := func(what lang.Text) lang.Text { return t("{}, dilim {}", "{}, slice {}").With(what, lang.Int(number)) }
		c.eq(label(t("Taban çarpanı", "Base factor")), "m_{α}", "cos([α°]) + sin([α°])·tan([φ°])/[FS]", s.M, unit.None, alpha, phi, x.FS).from(tbdyEq("16.32"))
		c.eq(label(t("Direnen", "Resisting")), "R_{i}", "([c]·[b] + max(0; [W]·(1 − [k_{v}]) + [Q] − [u]·[b])·tan([φ°]))/[m_{α}]", s.Resisting, unit.KNPerM, s.C, s.B, s.W, x.Quake.Kv, s.Outer.V, s.U, phi, s.M).from(c.b.cite(refBishop))
		c.eq(label(t("Kaydıran", "Driving")), "E_{i}", "([W]·(1 − [k_{v}]) + [Q])·sin([α°]) + [k_{h}]·[W]·(cos([α°]) − [H_{c}]/[R])", s.Driving, unit.KNPerM, s.W, x.Quake.Kv, s.Outer.V, alpha, x.Quake.Kh, s.Lift/max(s.W, 1e-9), x.Surface.Radius).from(tbdyEq("16.31"))
	}
	c.eq(t("Bütün dilimler", "All the slices"), "FS", "[ΣR_{i}]/[ΣE_{i}]", x.FS, unit.None, resisting, driving).safety(x.FS, in.Required, when(in.State == analysis.SeismicSlope, lang.Same("TBDY 16.13.11")))
}

func slopeCaseCells(r *document.Row, o slopeCase) {
	r.Text("slope", slopeLabel, o.owner.Name())
	document.Choice(r, "case", termLabel, analysis.SlopeStates, o.item.State)
}

func slopeTable(results []owned[slopeCase, slope.Result]) *document.Table {
	return document.NewTable("slope", t("Güvenlik sayıları", "Factors of safety"), results, func(r *document.Row, o owned[slopeCase, slope.Result]) {
		x, c := o.item, o.owner.item
		round, judged := x.Surface.Radius > 0, c.Verdict != nil && c.Verdict.Method == x.Method
		slopeCaseCells(r, o.owner)
		document.Choice(r, "method", methodLabel, analysis.SlopeMethods, x.Method)
		r.Num("kh", t("Yatay deprem katsayısı", "Horizontal seismic coefficient"), "k_{h}", unit.None, 3, x.Quake.Kh).If(c.State == analysis.SeismicSlope)
		r.Num("kv", t("Düşey deprem katsayısı", "Vertical seismic coefficient"), "k_{v}", unit.None, 3, x.Quake.Kv).If(c.State == analysis.SeismicSlope)
		r.Num("circle_x", t("Merkez", "Centre"), "x_{c}", unit.M, 2, x.Surface.Centre.X).If(round)
		r.Num("circle_z", t("Merkezin kotu", "Elevation of the centre"), "z_{c}", unit.M, 2, x.Surface.Centre.Y).If(round)
		r.Num("circle_r", t("Yarıçap", "Radius"), "R", unit.M, 2, x.Surface.Radius).If(round)
		r.Num("from", t("Sol uç", "Left end"), "x_{1}", unit.M, 2, x.Surface.From)
		r.Num("to", t("Sağ uç", "Right end"), "x_{2}", unit.M, 2, x.Surface.To)
		r.Num("depth", t("Kütlenin kalınlığı", "Thickness of the mass"), "d", unit.M, 1, x.Depth)
		r.Num("lambda", t("Dilimler arası kesme ölçeği", "Scale of the interslice shear"), "λ", unit.None, 3, x.Lambda).If(x.Method == slope.Spencer || x.Method == slope.MorgensternPrice)
		r.Num("fs", safetyLabel, "FS", unit.None, 3, x.FS)
		r.Num("required", t("Gereken", "Required"), "", unit.None, 2, c.Required).If(judged)
		r.Verdict("ok", verdictLabel, x.FS >= c.Required).If(judged)
	})
}

func searchTable(cases []slopeCase) *document.Table {
	return document.NewTable("slope_search", t("Bishop aramasında denenen yüzeyler", "Surfaces tried in the search by Bishop's method"), cases, func(r *document.Row, o slopeCase) {
		tried, total := o.item.Verdict.Tried, 0
		for _, n := range tried {
			total += n
		}
		slopeCaseCells(r, o)
		r.Num("tried", t("Denenen", "Tried"), "", unit.None, 0, float64(total))
		r.Num("sound", t("Geçerli", "Valid"), "", unit.None, 0, float64(tried[slope.Sound]))
		for i, key := range []string{"outside", "shallow", "no_drive", "steep", "diverged"} {
			r.Num(key, analysis.Faults[i+1], "", unit.None, 0, float64(tried[i+1]))
		}
	})
}

func termsTable(terms []owned[slopeCase, slope.Term]) *document.Table {
	var of slopeCase
	number := 0
	table := document.NewTable("slope_slices", t("Dilimler", "Slices"), terms, func(r *document.Row, o owned[slopeCase, slope.Term]) {
		if number++; o.owner != of {
			of, number = o.owner, 1
		}
		s := o.item
		slopeCaseCells(r, o.owner)
		r.Num("slice", t("No", "No"), "", unit.None, 0, float64(number))
		r.Num("x", t("Orta nokta", "Middle"), "x", unit.M, 2, s.X)
		r.Num("width", t("Genişlik", "Width"), "b", unit.M, 3, s.B)
		r.Num("alpha", t("Taban açısı", "Base angle"), "α", unit.Degree, 1, unit.Degrees(math.Asin(s.Sin)))
		r.Num("weight", t("Ağırlık", "Weight"), "W", unit.KNPerM, 1, s.W)
		r.Num("vertical", t("Dış düşey yük", "Outer vertical load"), "Q", unit.KNPerM, 1, s.Outer.V+s.Nails.V).If(s.Outer.V+s.Nails.V != 0)
		r.Num("horizontal", t("Dış yatay yük", "Outer horizontal load"), "H", unit.KNPerM, 1, s.Outer.H+s.Nails.H).If(s.Outer.H+s.Nails.H != 0)
		r.Num("u", t("Su basıncı", "Pore pressure"), "u", unit.KPa, 1, s.U).If(s.U > 0)
		r.Num("c", t("Kohezyon", "Cohesion"), "c", unit.KPa, 1, s.C)
		r.Num("phi", t("Kayma direnci açısı", "Friction angle"), "φ", unit.Degree, 1, unit.Degrees(math.Atan(s.Tan)))
		r.Num("m_alpha", t("Taban çarpanı", "Base factor"), "m_{α}", unit.None, 3, s.M).If(s.M != 0)
		r.Num("resisting", t("Direnen", "Resisting"), "R_{i}", unit.KNPerM, 2, s.Resisting)
		r.Num("driving", t("Kaydıran", "Driving"), "E_{i}", unit.KNPerM, 2, s.Driving)
	})
	table.Note = t("FS = ΣR_{i}/ΣE_{i}. Dış yükler sürşarj, serbest su ve desteklerdir.", "FS = ΣR_{i}/ΣE_{i}. The outer loads are surcharge, free water and supports.")
	return table
}

func strengthsTable(s *analysis.Slope) *document.Table {
	var used []int
	for i, layer := range s.Cases[0].Section.Layers {
		if layer.Gamma > 0 && !slices.ContainsFunc(used, func(k int) bool { return s.Strata[k] == s.Strata[i] }) {
			used = append(used, i)
		}
	}
	return document.NewTable("", t("{} kesitinin zeminleri", "Soils of section {}").With(s.Name()), used, func(r *document.Row, i int) {
		first := s.Cases[0].Section.Layers[i]
		r.Text("material", materialLabel, s.Strata[i].Name())
		r.Num("gamma", t("Birim hacim ağırlık", "Unit weight"), "γ", unit.KNPerM3, 1, first.Gamma)
		r.Num("gamma_sat", t("Doygun", "Saturated"), "γ_{sat}", unit.KNPerM3, 1, first.GammaSat).If(first.GammaSat > 0)
		for _, c := range s.Cases {
			soil, state := c.Section.Layers[i], analysis.SlopeStates.Name(c.State)
			r.Num("c"+string(c.State), lang.Join(" ", state, lang.Same("c")), "", unit.KPa, 1, soil.C)
			r.Num("phi"+string(c.State), lang.Join(" ", state, lang.Same("φ")), "", unit.Degree, 1, soil.Phi)
		}
	}).Without()
}

func slopeSupportsTable(s *analysis.Slope) *document.Table {
	i := -1
	return document.NewTable("", t("{} kesitinin destekleri", "Supports of section {}").With(s.Name()), s.Slope.Supports, func(r *document.Row, row *site.SlopeSupport) {
		i++
		r.Text("type", row.Type.Label, row.Type.Shown)
		for _, n := range []site.Num{row.Z, row.Angle, row.Spacing, row.Free, row.Bond, row.Force} {
			entered(r, n, "", 1)
		}
		r.Num("pull_out", t("Sıyrılma direnci", "Pull-out resistance"), "", unit.KNPerM, 1, s.Drawn.Supports[i].PullOut*row.Spacing.V).If(row.Type.V == site.Nail)
	}).Without()
}
