package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func foundationOf(to *site.Ref[site.Foundation]) *column {
	return parent(&to.Text, "foundation", "Temel", "Foundation", "foundations")
}

// length is a positive size in metres.
func length(to *site.Num, key, tr, en, symbol string, hi float64) *column {
	return number(to, key, tr, en, symbol, unit.M).within(0.01, hi)
}

var foundationsSheet = table("foundations", lang.T("Temeller", "Foundations"),
	lang.T("Her tekil temel, şerit temel ya da radye için bir satır.", "One row for each pad, strip or raft."),
	500, func(p *site.Project) *[]*site.Foundation { return &p.Foundations },
	func(f *site.Foundation) (*site.Row, []*column) {
		return &f.Row, []*column{
			id(&f.Named, "Temel", "Foundation"),
			text(&f.Model, "model", "Model", "Model").help("Aynı modeldeki temeller zemini birlikte yükler; farklı modeller birbirinin seçeneğidir.", "Foundations of one model load the ground together; different models are alternatives."),
			onBorehole(&f.Borehole),
			choice(&f.Shape, "shape", "Şekil", "Shape", site.Shapes).orKey("rectangle").help("Şerit y yönünde uzanır ve yükleri metre başınadır.", "A strip runs along y and its loads are per metre."),
			coordinate(&f.X, "x").or(0).help("Temelin merkezi.", "The centre of the foundation."),
			coordinate(&f.Y, "y").or(0).help("Temelin merkezi.", "The centre of the foundation."),
			length(&f.SizeX, "size_x", "x boyutu", "Size along x", "", 1000).usually(0.3, 300).needs(expected).help("Dairede çap, şeritte genişlik.", "The diameter of a circle, the width of a strip."),
			length(&f.SizeY, "size_y", "y boyutu", "Size along y", "", 1000).usually(0.3, 500).help("Yalnız dikdörtgen için.", "For a rectangle only."),
			depth(&f.Depth, "depth", "Taban derinliği", "Base depth").within(0, 100).needs(required),
			length(&f.Thickness, "thickness", "Kalınlık", "Thickness", "", 30).help("Kaymada pasif direnç için; boşsa pasif direnç sayılmaz.", "For passive resistance to sliding; blank: none is counted."),
			number(&f.TanDelta, "tan_delta", "Taban sürtünme katsayısı", "Base friction", "tan δ", unit.None).positive(1.2).usually(0.15, 0.6).help("TBDY Tablo 16.3. Boşsa tan φ′, en çok 0,6.", "TBDY Table 16.3. Blank: tan φ′, at most 0.6."),
			number(&f.BaseTilt, "base_tilt", "Taban eğimi", "Base tilt", "α", unit.Degree).within(0, 45).seldom().help("Tabanın yatayla açısı.", "The base's angle to the horizontal."),
			number(&f.GroundSlope, "ground_slope", "Zemin eğimi", "Ground slope", "β", unit.Degree).within(0, 45).seldom().help("Temelin yanındaki şevin yatayla açısı.", "The angle of the slope beside the foundation."),
		}
	}).mainly()

var loadsSheet = table("loads", lang.T("Yükler", "Loads"),
	lang.T("Taban merkezindeki yükler, temel ağırlığı dâhil. Statik (1,4G + 1,6Q) ve Depremli (G + Q + E) yükleri katsayılarıyla çarpılmış yazın; Servis (G + Q) oturma içindir.",
		"Loads at the centre of the base, its weight included. Type Static (1.4G + 1.6Q) and Seismic (G + Q + E) loads already factored; Service (G + Q) is for settlement."),
	5000, func(p *site.Project) *[]*site.Load { return &p.Loads },
	func(l *site.Load) (*site.Row, []*column) {
		action := func(to *site.Num, key, tr, en, symbol string, u unit.Unit) *column {
			return number(to, key, tr, en, symbol, u).within(-1e9, 1e9).orPerMetre()
		}
		return &l.Row, []*column{
			foundationOf(&l.Foundation),
			text(&l.Case, "case", "Yük birleşimi", "Load case").needs(required).help("Birleşimin adı; 1,4G+1,6Q gibi.", "The name of the combination, such as 1.4G+1.6Q."),
			choice(&l.Kind, "kind", "Tür", "Kind", site.LoadKinds).needs(required).help("Statik ve Depremli yükler katsayılıdır ve dayanım kontrollerine girer; Servis yükü oturmaya girer.", "Static and Seismic loads are factored and get the strength checks; Service loads get settlement."),
			action(&l.P, "p", "Düşey yük", "Vertical load", "P", unit.KN).needs(required).help("Basınç artıdır. Şeritte metre başına.", "Compression is positive. Per metre on a strip."),
			action(&l.Mx, "mx", "x ekseni çevresinde moment", "Moment about x", "M_{x}", unit.KNM).help("Bileşkeyi +y yönüne kaydırır.", "Moves the resultant toward +y."),
			action(&l.My, "my", "y ekseni çevresinde moment", "Moment about y", "M_{y}", unit.KNM).help("Bileşkeyi +x yönüne kaydırır.", "Moves the resultant toward +x."),
			action(&l.Vx, "vx", "x yönünde yatay yük", "Horizontal load along x", "V_{x}", unit.KN).help("Taban düzeyinde.", "At base level."),
			action(&l.Vy, "vy", "y yönünde yatay yük", "Horizontal load along y", "V_{y}", unit.KN).help("Taban düzeyinde.", "At base level."),
		}
	}).mainly()
