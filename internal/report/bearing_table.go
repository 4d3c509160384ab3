package report

import (
	"strconv"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func bearingTable(results []*analysis.Bearing) *document.Table {
	return document.NewTable("bearing", t("Taşıma gücü kontrolü", "Bearing check"), results, func(r *document.Row, x *analysis.Bearing) {
		e, on, formulas := x.Equation, x.Case.Stable(), bearingFormulas(x)
		number := func(key string, label lang.Text, symbol string, u unit.Unit, digits int, v float64) {
			r.Num(key, label, symbol, u, digits, v).If(on).By(formulas[key])
		}
		caseCells(r, x.Case)
		document.Choice(r, "method", methodLabel, analysis.Methods, x.Method)
		document.Choice(r, "condition", conditionLabel, site.Drainages, x.Mode.Condition)
		r.Text("layer", t("Alt tabaka", "Deeper layer"), when(x.Mode.Below > 0, x.Mode.Parts[0].Material.To.Name()))
		number("p", t("Düşey yük", "Vertical load"), "P", unit.KN, 0, x.Case.V)
		number("b_eff", t("Etkin genişlik", "Effective width"), "B′", unit.M, 2, x.Case.Footing.Be)
		number("l_eff", t("Etkin uzunluk", "Effective length"), "L′", unit.M, 2, x.Case.Footing.Le)
		number("below", t("Kontrol düzeyinin tabana uzaklığı", "Level checked, below the base"), "z", unit.M, 2, x.Mode.Below)
		number("c", t("Kohezyon", "Cohesion"), "c", unit.KPa, 1, e.C)
		number("phi", t("Kayma direnci açısı", "Friction angle"), "φ", unit.Degree, 1, e.Phi)
		number("gamma", t("Birim hacim ağırlık", "Unit weight"), "γ", unit.KNPerM3, 2, e.Gamma)
		number("q", t("Örtü yükü", "Overburden"), "q", unit.KPa, 1, e.Q)
		number("q_base", t("Tabandaki örtü yükü", "Overburden at the base"), "q_{f}", unit.KPa, 1, x.Mode.BaseQ)
		number("v", t("Yük eğimindeki düşey kuvvet", "Vertical force of the inclination"), "V", unit.KN, 0, e.V)
		number("h", t("Yatay kuvvet", "Horizontal force"), "H", unit.KN, 0, e.H)
		number("m", t("Yük eğimi üssü", "Inclination exponent"), "m", unit.None, 3, e.M)
		number("k", t("Derinlik oranı", "Depth ratio"), "k", unit.None, 3, e.K)
		number("r_gamma", t("Boyut etkisi", "Size effect"), "r_{γ}", unit.None, 3, e.RGamma)
		for _, f := range factorFamilies(e) {
			number(f.letter+"_c", f.name, f.symbol+"_{c}", unit.None, 3, f.C)
			number(f.letter+"_q", f.name, f.symbol+"_{q}", unit.None, 3, f.Q)
			number(f.letter+"_gamma", f.name, f.symbol+"_{γ}", unit.None, 3, f.G)
		}
		number("q_k", t("Karakteristik dayanım", "Characteristic resistance"), "q_{k}", unit.KPa, 1, x.Qk)
		number("q_net", t("Net dayanım", "Net resistance"), "q_{k,net}", unit.KPa, 1, x.Net)
		number("q_allow", t("Emniyetli basınç", "Allowable pressure"), "q_{a}", unit.KPa, 1, x.Allowable)
		number("q_allow_net", t("Net emniyetli basınç", "Net allowable pressure"), "q_{a,net}", unit.KPa, 1, x.NetAllowable)
		number("q_t", t("Tasarım dayanımı", "Design resistance"), "q_{t}", unit.KPa, 1, x.Qt)
		number("q_0", t("Taban basıncı", "Base pressure"), "q_{0}", unit.KPa, 1, x.Q0)
		r.Num("ratio", t("Oran", "Ratio"), "q_{0}/q_{t}", unit.None, 2, x.Ratio()).If(x.Qt > 0).By(formulas["ratio"])
		r.Verdict("ok", verdictLabel, x.OK)
		r.Text("reason", t("Neden", "Reason"), x.Case.Failure)
		r.Text("limits", limitsLabel, when(on, limits(e)))
	})
}

// bearingFormulas returns the spreadsheet formulas of a TBDY row by column. The factors of other sets than the customary ones stay values.
func bearingFormulas(x *analysis.Bearing) map[string]string {
	if x.Method != analysis.TBDY || !x.Case.Stable() {
		return nil
	}
	e, backfill := x.Equation, x.Case.Of.Backfill.V
	f := map[string]string{
		"q_net": "MAX(0,[q_k]-[q_base])", "ratio": "[q_0]/[q_t]",
		"q_t": either(backfill == site.Basement, "[q_net]", "[q_k]") + "/1.4",
		"q_0": "[p]/([b_eff]*[l_eff])" + when(backfill == site.Backfilled, "+[q_base]"),
	}
	if x.Punched != nil {
		return f
	}
	const tan = "TAN(RADIANS([phi]))"
	width, length := "[b_eff]", "[l_eff]"
	if x.Mode.Below > 0 {
		width, length = "([b_eff]+[below])", either(e.Strip, length, "([l_eff]+[below])")
	}
	rough, ratio, area := !e.Frictionless(), width+"/"+length, width+"*"+length
	if e.Method.NGamma == bearing.NGammaTBDY {
		f["n_c"] = either(rough, "([n_q]-1)/"+tan, "2+PI()")
		f["n_q"], f["n_gamma"] = "EXP(PI()*"+tan+")*TAN(RADIANS(45+[phi]/2))^2", "2*([n_q]-1)*"+tan
	}
	if e.Method.Shape == bearing.ShapeVesic && !e.Strip {
		f["s_c"], f["s_q"], f["s_gamma"] = "1+"+ratio+"*[n_q]/[n_c]", "1+"+ratio+"*"+tan, "1-0.4*"+ratio
	}
	if e.Method.Depth == bearing.DepthHansen1970 {
		f["d_c"], f["d_q"] = "1+0.4*[k]", "1+2*"+tan+"*(1-SIN(RADIANS([phi])))^2*[k]"
	}
	grip := area + "*[c]" + when(e.Method.Adhesion != 1, "*"+strconv.FormatFloat(e.Method.Adhesion, 'f', -1, 64))
	switch rest := "MAX(0,1-[h]/([v]+" + grip + "/" + tan + "))"; {
	case e.Method.Inclination != bearing.InclineVesic || e.H == 0:
	case rough:
		f["i_c"], f["i_q"], f["i_gamma"] = "MAX(0,[i_q]-(1-[i_q])/([n_q]-1))", rest+"^[m]", rest+"^([m]+1)"
	case e.C*e.Method.Adhesion > 0:
		f["i_c"] = "MAX(0,1-[m]*[h]/(" + grip + "*[n_c]))"
	}
	factors := func(term string) string { return strings.ReplaceAll("*[n_#]*[s_#]*[d_#]*[i_#]*[g_#]*[b_#]", "#", term) }
	sum := "[c]" + factors("c") + "+[q]" + factors("q") + "+0.5*[gamma]*" + width + "*[r_gamma]" + factors("gamma")
	if x.Crushing == nil {
		f["q_k"] = either(x.Mode.Below > 0, "MAX(0,[q_base]+("+sum+"-[q])*"+area+"/([b_eff]*[l_eff]))", sum)
	}
	return f
}
