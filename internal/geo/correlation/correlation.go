// Package correlation estimates one soil property from others. Each correlation carries its
// formula and author, to be printed beside its result.
package correlation

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geo/rock"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Quantity is an input or a result of a correlation.
type Quantity uint8

// The quantities. SigmaV is the effective overburden, and Net the cone resistance less the total overburden.
const (
	LL Quantity = iota
	PI
	W
	E0
	Gs
	LI
	Nu
	N60
	N160
	SigmaV
	Cone
	Net
	GSI
	Disturbance
	Cc
	Cr
	OCR
	SigmaP
	Cu
	Phi
	K0
	Modulus
	GMax
	Count
)

// Soil holds a value for each quantity.
type Soil [Count]float64

// Ground is the kind of ground that a correlation was made for.
type Ground uint8

// The kinds of ground.
const (
	Fine Ground = 1 << iota
	Coarse
	Rock
)

// Correlation is one published relation. Its Formula names the inputs in brackets, in the order of Needs.
type Correlation struct {
	Target      Quantity
	Key, Author string
	For         Ground
	Formula     string
	Needs       []Quantity
	Value       func(s *Soil) float64
}

const pa = 101.3 // kPa

func of(needs ...Quantity) []Quantity { return needs }
func sin(degrees float64) float64     { return math.Sin(unit.Radians(degrees)) }

// HardinExponent is the power of OCR in Hardin's Gmax (FHWA GEC-5).
func HardinExponent(pi float64) float64 {
	return geom.Interpolate([]geom.Point{{}, geom.Pt(20, 0.18), geom.Pt(40, 0.30), geom.Pt(60, 0.41), geom.Pt(80, 0.48), geom.Pt(100, 0.5)}, pi)
}

// hardin is the part that both forms of Gmax share.
func hardin(s *Soil) float64 {
	return pa * math.Pow(s[OCR], HardinExponent(s[PI])) * math.Sqrt(s[SigmaV]*(1+2*s[K0])/(3*pa))
}

const hardinFormula = "·101.3·[OCR]^{k}·√([σ′_{v0}]·(1 + 2·[K_{0}])/(3·101.3))"

// All lists the correlations, so that a result comes before those that need it.
var All = []Correlation{
	{Cc, "skempton", "Skempton (1944)", Fine, "0.007·([w_{L}] − 10)", of(LL), func(s *Soil) float64 { return 0.007 * (s[LL] - 10) }},
	{Cc, "terzaghi_peck", "Terzaghi & Peck (1967)", Fine, "0.009·([w_{L}] − 10)", of(LL), func(s *Soil) float64 { return 0.009 * (s[LL] - 10) }},
	{Cc, "azzouz_e", "Azzouz (1976) e", Fine, "0.40·([e_{0}] − 0.25)", of(E0), func(s *Soil) float64 { return 0.4 * (s[E0] - 0.25) }},
	{Cc, "azzouz_w", "Azzouz (1976) w", Fine, "0.01·([w_{n}] − 5)", of(W), func(s *Soil) float64 { return 0.01 * (s[W] - 5) }},
	{Cc, "azzouz_ll", "Azzouz (1976) LL", Fine, "0.006·([w_{L}] − 9)", of(LL), func(s *Soil) float64 { return 0.006 * (s[LL] - 9) }},
	{Cc, "azzouz", "Azzouz (1976) e+LL+w", Fine, "0.37·([e_{0}] + 0.003·[w_{L}] + 0.0004·[w_{n}] − 0.34)", of(E0, LL, W), func(s *Soil) float64 { return 0.37 * (s[E0] + 0.003*s[LL] + 0.0004*s[W] - 0.34) }},
	{Cc, "wroth_wood", "Wroth & Wood (1978)", Fine, "0.5·[G_{s}]·[PI]/100", of(Gs, PI), func(s *Soil) float64 { return 0.005 * s[Gs] * s[PI] }},
	{Cc, "nagaraj_murthy", "Nagaraj & Murthy (1986)", Fine, "0.2343·[G_{s}]·[w_{L}]/100", of(Gs, LL), func(s *Soil) float64 { return 0.002343 * s[Gs] * s[LL] }},

	{Cr, "azzouz_e", "Azzouz (1976) e", Fine, "0.14·([e_{0}] + 0.007)", of(E0), func(s *Soil) float64 { return 0.14 * (s[E0] + 0.007) }},
	{Cr, "azzouz_w", "Azzouz (1976) w", Fine, "0.003·([w_{n}] + 7)", of(W), func(s *Soil) float64 { return 0.003 * (s[W] + 7) }},
	{Cr, "azzouz", "Azzouz (1976) e+LL", Fine, "0.126·([e_{0}] + 0.003·[w_{L}] − 0.06)", of(E0, LL), func(s *Soil) float64 { return 0.126 * (s[E0] + 0.003*s[LL] - 0.06) }},
	{Cr, "wroth_wood", "Wroth & Wood (1978)", Fine, "[PI]/370", of(PI), func(s *Soil) float64 { return s[PI] / 370 }},
	{Cr, "nagaraj_murthy", "Nagaraj & Murthy (1985)", Fine, "0.0463·[G_{s}]·[w_{L}]/100", of(Gs, LL), func(s *Soil) float64 { return 0.000463 * s[Gs] * s[LL] }},

	{SigmaP, "kulhawy_mayne_spt", "Kulhawy & Mayne (1990) SPT", Fine, "0.47·101.3·[N_{60}]", of(N60), func(s *Soil) float64 { return 0.47 * pa * s[N60] }},
	{SigmaP, "kulhawy_mayne_cpt", "Kulhawy & Mayne (1990) CPT", Fine, "0.33·[q_{net}]", of(Net), func(s *Soil) float64 { return 0.33 * s[Net] }},
	{SigmaP, "stas_kulhawy", "Stas & Kulhawy (1984)", Fine, "101.3·10^{1.11 − 1.62·[I_{L}]}", of(LI), func(s *Soil) float64 { return pa * math.Pow(10, 1.11-1.62*s[LI]) }},
	{OCR, "kulhawy_mayne", "Kulhawy & Mayne (1990)", Fine, "0.58·101.3·[N_{60}]/[σ′_{v0}]", of(N60, SigmaV), func(s *Soil) float64 { return 0.58 * pa * s[N60] / s[SigmaV] }},

	{Cu, "skempton", "Skempton (1957)", Fine, "(0.11 + 0.0037·[PI])·[σ′_{v0}]", of(PI, SigmaV), func(s *Soil) float64 { return (0.11 + 0.0037*s[PI]) * s[SigmaV] }},
	{Cu, "mesri", "Ladd (1977) Mesri", Fine, "0.22·[OCR]^{0.8}·[σ′_{v0}]", of(OCR, SigmaV), func(s *Soil) float64 { return 0.22 * math.Pow(s[OCR], 0.8) * s[SigmaV] }},
	{Cu, "jamiolkowski", "Ladd (1977) Jamiolkowski", Fine, "0.23·[OCR]^{0.8}·[σ′_{v0}]", of(OCR, SigmaV), func(s *Soil) float64 { return 0.23 * math.Pow(s[OCR], 0.8) * s[SigmaV] }},
	{Cu, "ladd_degroot", "Ladd & DeGroot (2003)", Fine, "(0.22 + 0.05·[PI]/100)·[OCR]^{0.8}·[σ′_{v0}]", of(PI, OCR, SigmaV), func(s *Soil) float64 { return (0.22 + 0.0005*s[PI]) * math.Pow(s[OCR], 0.8) * s[SigmaV] }},
	{Cu, "hara", "Hara (1974)", Fine, "29·[N_{60}]^{0.72}", of(N60), func(s *Soil) float64 { return 29 * math.Pow(s[N60], 0.72) }},
	{Cu, "sivrikaya_togrol", "Sivrikaya & Toğrol (2006)", Fine, "4.32·[N_{60}]", of(N60), func(s *Soil) float64 { return 4.32 * s[N60] }},

	{Phi, "mitchell", "Mitchell (1976)", Fine, "asin(0.8 − 0.094·ln([PI]))", of(PI), func(s *Soil) float64 { return unit.Degrees(math.Asin(0.8 - 0.094*math.Log(s[PI]))) }},
	{Phi, "sorensen_okkels", "Sorensen & Okkels (2013)", Fine, "43° − 10°·log([PI])", of(PI), func(s *Soil) float64 { return 43 - 10*math.Log10(s[PI]) }},
	{Phi, "wolff", "Wolff (1989)", Coarse, "27.1° + 0.3°·[N_{1,60}] − 0.00054°·[N_{1,60}]²", of(N160), func(s *Soil) float64 { return 27.1 + 0.3*s[N160] - 0.00054*s[N160]*s[N160] }},
	{Phi, "hatanaka_uchida", "Hatanaka & Uchida (1996)", Coarse, "20° + 1°·√(15.4·[N_{1,60}])", of(N160), func(s *Soil) float64 { return 20 + math.Sqrt(15.4*s[N160]) }},
	{Phi, "kulhawy_mayne_spt", "Kulhawy & Mayne (1990) SPT", Coarse, "atan(([N_{60}]/(12.2 + 20.3·[σ′_{v0}]/101.3))^{0.34})", of(N60, SigmaV), func(s *Soil) float64 {
		return unit.Degrees(math.Atan(math.Pow(s[N60]/(12.2+20.3*s[SigmaV]/pa), 0.34)))
	}},
	{Phi, "kulhawy_mayne_cpt", "Kulhawy & Mayne (1990) CPT", Coarse, "17.6° + 11°·log([q_{c}]/√(101.3·[σ′_{v0}]))", of(Cone, SigmaV), func(s *Soil) float64 { return 17.6 + 11*math.Log10(s[Cone]/math.Sqrt(pa*s[SigmaV])) }},

	{K0, "jaky", "Jaky (1944)", Fine | Coarse, "1 − sin([φ′°])", of(Phi), func(s *Soil) float64 { return 1 - sin(s[Phi]) }},
	{K0, "mayne_kulhawy", "Mayne & Kulhawy (1982)", Fine | Coarse, "(1 − sin([φ′°]))·[OCR]^{sin([φ′°])}", of(Phi, OCR), func(s *Soil) float64 { return (1 - sin(s[Phi])) * math.Pow(s[OCR], sin(s[Phi])) }},
	{K0, "alpan", "Alpan (1967)", Fine, "0.19 + 0.233·log([PI])", of(PI), func(s *Soil) float64 { return 0.19 + 0.233*math.Log10(s[PI]) }},
	{K0, "brooker_ireland", "Brooker & Ireland (1965)", Fine, "0.95 − sin([φ′°])", of(Phi), func(s *Soil) float64 { return 0.95 - sin(s[Phi]) }},
	{K0, "massarsch", "Massarsch (1979)", Fine, "0.44 + 0.0042·[PI]", of(PI), func(s *Soil) float64 { return 0.44 + 0.0042*s[PI] }},
	{K0, "elastic", "Hooke", Fine | Coarse | Rock, "[ν′]/(1 − [ν′])", of(Nu), func(s *Soil) float64 { return s[Nu] / (1 - s[Nu]) }},

	{Modulus, "sand_with_fines", "Kulhawy & Mayne (1990) 5N", Coarse, "5·101.3·[N_{60}]", of(N60), func(s *Soil) float64 { return 5 * pa * s[N60] }},
	{Modulus, "clean_sand", "Kulhawy & Mayne (1990) 10N", Coarse, "10·101.3·[N_{60}]", of(N60), func(s *Soil) float64 { return 10 * pa * s[N60] }},
	{Modulus, "overconsolidated_sand", "Kulhawy & Mayne (1990) 15N", Coarse, "15·101.3·[N_{60}]", of(N60), func(s *Soil) float64 { return 15 * pa * s[N60] }},
	{Modulus, "hoek_diederichs", "Hoek & Diederichs (2006)", Rock, "10^{8}·(1 − [D]/2)/(1 + exp((75 + 25·[D] − [GSI])/11))", of(Disturbance, GSI), func(s *Soil) float64 { return rock.Modulus(s[GSI], s[Disturbance], 0) }},

	{GMax, "hardin_drnevich", "Hardin & Drnevich (1972)", Fine | Coarse, "321·(2.97 − [e_{0}])²/(1 + [e_{0}])" + hardinFormula, of(E0, OCR, SigmaV, K0, PI), func(s *Soil) float64 {
		return 321 * math.Pow(max(0, 2.97-s[E0]), 2) / (1 + s[E0]) * hardin(s)
	}},
	{GMax, "hardin", "Hardin (1978)", Fine | Coarse, "625/(0.3 + 0.7·[e_{0}]²)" + hardinFormula, of(E0, OCR, SigmaV, K0, PI), func(s *Soil) float64 { return 625 / (0.3 + 0.7*s[E0]*s[E0]) * hardin(s) }},
}
