package report

import (
	"math"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// family is one family of factors of the bearing equation.
type family struct {
	bearing.Triple
	letter, symbol string
	name           lang.Text
}

func factorFamilies(e bearing.Result) []family {
	return []family{
		{e.N, "n", "N", t("Taşıma gücü katsayısı", "Bearing factor")},
		{e.S, "s", "s", t("Şekil katsayısı", "Shape factor")},
		{e.D, "d", "d", t("Derinlik katsayısı", "Depth factor")},
		{e.I, "i", "i", t("Yük eğimi katsayısı", "Inclination factor")},
		{e.G, "g", "g", t("Zemin eğimi katsayısı", "Ground slope factor")},
		{e.T, "b", "b", t("Taban eğimi katsayısı", "Base tilt factor")},
	}
}

func (f family) plain() bool { return f.Triple == bearing.Triple{C: 1, Q: 1, G: 1} }

func (c *calc) family(f family) *calc {
	return c.data(f.name, given{f.symbol + "_{c}", f.C, unit.None}, given{f.symbol + "_{q}", f.Q, unit.None}, given{f.symbol + "_{γ}", f.G, unit.None})
}

var none lang.Text

func (b *builder) bearingCalculation(x *analysis.Bearing) {
	load, e := x.Case, x.Equation
	c := b.calculation(lang.Join(", ", caseTitle(analysis.BearingCheck.Name, load), site.Drainages.Name(x.Mode.Condition)))
	c.effectiveArea(load)
	width := "B′"
	if z := x.Mode.Below; x.Punched != nil {
		c.words(t("Belirleyici tabaka", "Governing layer"), t("{}; üstü tabandan H = {} aşağıda.", "{}, with its top H = {} below the base.").With(x.Mode.Parts[0].Material.To.Name(), b.metres(z)))
	} else if z > 0 {
		width = "B′_{z}"
		c.words(t("Belirleyici tabaka", "Governing layer"), t("{}; üstü tabandan z = {} aşağıda. Katsayılar bu düzeydeki yayılmış temel içindir.",
			"{}, with its top z = {} below the base. The factors are those of the spread footing at that level.").With(x.Mode.Parts[0].Material.To.Name(), b.metres(z)))
		c.data(t("Yayılmış temel (2:1)", "Spread footing (2:1)"), given{"B", e.B, unit.M}, given{"B′_{z}", e.Be, unit.M}, given{"L′_{z}", e.Le, unit.M}, given{"D_{f}", e.Depth, unit.M})
	}
	c.soil(x.Mode, e)
	families := factorFamilies(e)
	c.capacityFactors(e, families[0])
	c.shapeFactors(e, families[1], strings.TrimPrefix(width, "B′"))
	c.depthFactors(e, families[2])
	c.inclinationFactors(e, families[3])
	for _, f := range families[4:] {
		if !f.plain() {
			c.family(f).from(site.Geometries.Name(e.Method.Geometry))
		}
	}
	term := func(label lang.Text, symbol, lead, suffix string, pick func(bearing.Triple) float64, values ...float64) {
		for _, f := range families {
			if !f.plain() {
				lead, values = lead+"·["+f.symbol+"_{"+suffix+"}]", append(values, pick(f.Triple))
			}
		}
		c.eq(label, symbol, lead, pick(e.Terms), unit.KPa, values...)
	}
	term(t("Kohezyon terimi", "Cohesion term"), "q_{c}", "[c]", "c", func(f bearing.Triple) float64 { return f.C }, e.C)
	term(t("Örtü yükü terimi", "Surcharge term"), "q_{q}", "[q]", "q", func(f bearing.Triple) float64 { return f.Q }, e.Q)
	weight, values := "0.5·[γ]·["+width+"]", []float64{e.Gamma, e.Be}
	if e.RGamma < 1 {
		c.eq(t("Genişlik azaltması", "Width reduction"), "r_{γ}", "1 − 0.25·log(["+width+"]/2)", e.RGamma, unit.None, e.Be).from(b.cite(refBowles))
		weight, values = weight+"·[r_{γ}]", append(values, e.RGamma)
	}
	if !e.Frictionless() {
		term(t("Ağırlık terimi", "Weight term"), "q_{γ}", weight, "γ", func(f bearing.Triple) float64 { return f.G }, values...)
	}
	c.resistance(x)
}

// resistance goes from the equation's three terms to the verdict.
func (c *calc) resistance(x *analysis.Bearing) {
	load, e := x.Case, x.Equation
	characteristic := t("Karakteristik dayanım", "Characteristic resistance")
	qk := x.Qk
	if x.Crushing != nil {
		qk = x.Crushing.Composite
	}
	if x.Mode.Below > 0 {
		c.eq(t("Tabakanın dayanımı", "Resistance of the layer"), "q_{k,z}", "[q_{c}] + [q_{q}] + [q_{γ}]", e.Qk, unit.KPa, e.Terms.C, e.Terms.Q, e.Terms.G).from(tbdyEq("16.8a"))
	}
	if p := x.Punched; p != nil {
		c.eq(t("Zımbalanan bloğun yanları", "Sides of the punched block"), "q_{s}", "2·(1 + [B′/L′])·[H]·([c_{a}] + ([q_{Df}] + [γ]·[H]/2)·[K_{s}]·tan([φ_{1}°]))/[B′]", p.Sides, unit.KPa,
			load.Footing.Ratio(), p.Thickness, p.Adhesion, p.Q, p.Gamma, p.Ks, p.Phi, load.Footing.Be).from(c.b.cite(refHanna))
		c.eq(characteristic, "q_{k}", "max(0; [q_{k,z}] + [q_{s}] − [γH])", qk, unit.KPa, e.Qk, p.Sides, p.Weight)
	} else if x.Mode.Below > 0 {
		c.eq(characteristic, "q_{k}", "max(0; [q_{Df}] + ([q_{k,z}] − [q])·[B′_{z}]·[L′_{z}]/([B′]·[L′]))", qk, unit.KPa, x.Mode.BaseQ, e.Qk, e.Q, e.Be, e.Le, load.Footing.Be, load.Footing.Le).from(t("tabana indirgenmiş", "brought to the base"))
	} else {
		c.eq(characteristic, "q_{k}", "[q_{c}] + [q_{q}] + [q_{γ}]", qk, unit.KPa, e.Terms.C, e.Terms.Q, e.Terms.G).from(tbdyEq("16.8a"))
	}
	if im := load.Of.Improved; x.Crushing != nil {
		c.eq(t("Kolonların ezilmesiyle sınırlı", "Bounded by crushing of the columns"), "q_{k}", "[a]·2·[S_{dm}] + (1 − [a])·[q_{k,0}]", x.Qk, unit.KPa, im.Share, im.Strength, x.Crushing.Soil)
	}
	resisting, pressing := "[q_{k}]/[γ_{Rv}]", "[P]/([B′]·[L′])"
	values := []float64{x.Qk, bearing.GammaRv}
	switch load.Of.Backfill.V {
	case site.Basement:
		resisting, values = "max(0; [q_{k}] − [q_{Df}])/[γ_{Rv}]", []float64{x.Qk, x.Mode.BaseQ, bearing.GammaRv}
	case site.Backfilled:
		pressing += " + [q_{Df}]"
	}
	c.eq(t("Tasarım dayanımı", "Design resistance"), "q_{t}", resisting, x.Qt, unit.KPa, values...).from(tbdyEq("16.7"))
	c.eq(t("Taban basıncı", "Base pressure"), "q_{0}", pressing, x.Q0, unit.KPa, load.V, load.Footing.Be, load.Footing.Le, x.Mode.BaseQ)
	c.verdict(x.OK, given{"q_{0}", x.Q0, unit.KPa}, given{"q_{t}", x.Qt, unit.KPa}, tbdyEq("16.6"))
}

func (c *calc) effectiveArea(load *analysis.LoadCase) {
	s := load.Of
	c.data(t("Temel ve yük", "Foundation and load"), given{"B", s.B, unit.M}, given{"L", s.L, unit.M}, given{"D_{f}", s.Depth.V, unit.M}, given{"P", load.V, unit.KN}, given{"H", load.H.Norm(), unit.KN})
	label := t("Dışmerkezlik", "Eccentricity")
	if load.E.X != 0 {
		c.eq(label, "e_{x}", "[M_{y}]/[P]", load.E.X, unit.M, load.My.V, load.V)
		label = none
	}
	if load.E.Y != 0 {
		c.eq(label, "e_{y}", "[M_{x}]/[P]", load.E.Y, unit.M, load.Mx.V, load.V)
	}
	label = t("Etkin boyutlar", "Effective sizes")
	if s.Form != site.Rectangle || s.Angle != 0 || load.E.Norm() == 0 {
		c.data(label, given{"B′", load.Footing.Be, unit.M}, given{"L′", load.Footing.Le, unit.M})
		return
	}
	symbols := [2]string{"B′", "L′"}
	x, y := s.Size.X-2*math.Abs(load.E.X), s.Size.Y-2*math.Abs(load.E.Y)
	if x > y {
		symbols = [2]string{"L′", "B′"}
	}
	c.eq(label, symbols[0], "[B_{x}] − 2·[e_{x}]", x, unit.M, s.Size.X, math.Abs(load.E.X)).from(c.b.cite(refMeyerhof1953))
	c.eq(none, symbols[1], "[B_{y}] − 2·[e_{y}]", y, unit.M, s.Size.Y, math.Abs(load.E.Y))
}

func (c *calc) soil(mode analysis.Mode, e bearing.Result) {
	if len(mode.Parts) > 1 {
		c.words(t("Ortalaması alınan tabakalar", "Layers averaged"), lang.Join("; ", mapped(mode.Parts, func(p site.Part) lang.Text {
			return lang.Join(" ", p.Material.To.Name(), c.b.metres(p.H))
		})...))
	}
	if mode.Condition == site.Undrained && e.Frictionless() {
		c.data(t("Zemin (toplam gerilme)", "Soil (total stress)"), given{"c = c_{u}", e.C, unit.KPa}, given{"φ", 0, unit.Degree}, given{"q", e.Q, unit.KPa})
		return
	}
	c.data(either(mode.Condition == site.Drained, t("Zemin (efektif gerilme)", "Soil (effective stress)"), t("Zemin (toplam gerilme)", "Soil (total stress)")),
		given{"c", e.C, unit.KPa}, given{"φ", e.Phi, unit.Degree}, given{"γ", e.Gamma, unit.KNPerM3}, given{"q", e.Q, unit.KPa})
}

func (c *calc) capacityFactors(e bearing.Result, f family) {
	if e.Frictionless() {
		c.family(f).from(lang.Same("φ = 0"))
		return
	}
	c.eq(f.name, "N_{q}", "exp(π·tan([φ°]))·tan²(45° + [φ°]/2)", f.Q, unit.None, e.Phi).from(tbdyEq("16.8b"))
	c.eq(none, "N_{c}", "([N_{q}] − 1)/tan([φ°])", f.C, unit.None, f.Q, e.Phi)
	c.eq(none, "N_{γ}", map[bearing.NGamma]string{
		bearing.NGammaTBDY: "2·([N_{q}] − 1)·tan([φ°])", bearing.NGammaVesic: "2·([N_{q}] + 1)·tan([φ°])", bearing.NGammaMeyerhof: "([N_{q}] − 1)·tan(1.4·[φ°])",
		bearing.NGammaHansen1961: "1.8·([N_{q}] − 1)·tan([φ°])", bearing.NGammaHansen1970: "1.5·([N_{q}] − 1)·tan([φ°])",
	}[e.Method.NGamma], f.G, unit.None, f.Q, e.Phi).from(site.NGammas.Name(e.Method.NGamma))
}

func (c *calc) shapeFactors(e bearing.Result, f family, suffix string) {
	if f.plain() {
		return
	}
	if e.Method.Shape != bearing.ShapeVesic {
		c.family(f).from(site.ShapeFactors.Name(e.Method.Shape))
		return
	}
	ratio := "[B′" + suffix + "]/[L′" + suffix + "]"
	c.eq(f.name, "s_{c}", "1 + ("+ratio+")·[N_{q}]/[N_{c}]", f.C, unit.None, e.Be, e.Le, e.N.Q, e.N.C).from(c.b.cite(refVesic1975))
	if !e.Frictionless() {
		c.eq(none, "s_{q}", "1 + ("+ratio+")·tan([φ°])", f.Q, unit.None, e.Be, e.Le, e.Phi)
		c.eq(none, "s_{γ}", "1 − 0.4·"+ratio, f.G, unit.None, e.Be, e.Le)
	}
}

func (c *calc) depthFactors(e bearing.Result, f family) {
	if f.plain() {
		return
	}
	if e.Method.Depth != bearing.DepthHansen1970 {
		c.family(f).from(site.DepthFactors.Name(e.Method.Depth))
		return
	}
	k := "[D_{f}]/[B]"
	if e.Depth > e.B {
		k = "atan(" + k + ")"
	}
	c.eq(f.name, "d_{c}", "1 + 0.4·"+k, f.C, unit.None, e.Depth, e.B).from(c.b.cite(refHansen1970))
	if !e.Frictionless() {
		c.eq(none, "d_{q}", "1 + 2·tan([φ°])·(1 − sin([φ°]))²·"+k, f.Q, unit.None, e.Phi, e.Depth, e.B)
	}
}

func (c *calc) inclinationFactors(e bearing.Result, f family) {
	if f.plain() {
		return
	}
	switch kind := e.Method.Inclination; {
	case kind != bearing.InclineVesic:
		c.data(t("Tabandaki kuvvetler", "Forces on the base"), given{"V", e.V, unit.KN}, given{"H", e.H, unit.KN}, given{"θ", e.Angle(), unit.Degree})
		c.family(f).from(c.b.cite(map[bearing.Inclination]reference{bearing.InclineMeyerhof: refMeyerhof1953, bearing.InclineHansen: refHansen1970, bearing.InclineHansen1961: refHansen1961}[kind]))
	case e.Frictionless():
		c.eq(f.name, "i_{c}", "max(0; 1 − [m]·[H]/([A′]·[c_{a}]·[N_{c}]))", f.C, unit.None, e.M, e.H, e.Area(), e.C*e.Method.Adhesion, e.N.C).from(c.b.cite(refVesic1975))
	default:
		base := "max(0; 1 − [H]/([V] + [A′]·[c_{a}]/tan([φ°])))"
		values := []float64{e.H, e.V, e.Area(), e.C * e.Method.Adhesion, e.Phi, e.M}
		c.eq(f.name, "i_{q}", base+"^{[m]}", f.Q, unit.None, values...).from(c.b.cite(refVesic1975))
		c.eq(none, "i_{γ}", base+"^{[m]+1}", f.G, unit.None, values...)
		c.eq(none, "i_{c}", "max(0; [i_{q}] − (1 − [i_{q}])/([N_{q}] − 1))", f.C, unit.None, f.Q, e.N.Q)
	}
}
