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
			choice(&f.Shape, "shape", "Şekil", "Shape", site.Shapes).orKey("rectangle").help("Şerit y yönünde uzanır ve yükleri metre başınadır. Poligonun köşeleri Poligonlar sayfasına yazılır.", "A strip runs along y and its loads are per metre. A polygon has its corners on the Outlines sheet."),
			coordinate(&f.X, "x").or(0).help("Temelin merkezi.", "The centre of the foundation."),
			coordinate(&f.Y, "y").or(0).help("Temelin merkezi.", "The centre of the foundation."),
			length(&f.SizeX, "size_x", "x boyutu", "Size along x", "", 1000).usually(0.3, 300).needs(expected).help("Dairede çap, şeritte genişlik.", "The diameter of a circle, the width of a strip."),
			length(&f.SizeY, "size_y", "y boyutu", "Size along y", "", 1000).usually(0.3, 500).help("Yalnız dikdörtgen için.", "For a rectangle only."),
			depth(&f.Depth, "depth", "Taban derinliği", "Base depth").within(0, 100).needs(required),
			length(&f.Thickness, "thickness", "Kalınlık", "Thickness", "", 30).help("Kaymada pasif direnç için; boşsa pasif direnç sayılmaz.", "For passive resistance to sliding; blank: none is counted."),
			number(&f.TanDelta, "tan_delta", "Taban sürtünme katsayısı", "Base friction", "tan δ", unit.None).positive(1.2).usually(0.15, 0.6).help("TBDY Tablo 16.3. Boşsa tan φ′, en çok 0,6.", "TBDY Table 16.3. Blank: tan φ′, at most 0.6."),
			inReport(&f.InReport),
			number(&f.Rotation, "rotation", "Dönme açısı", "Rotation", "", unit.Degree).within(-360, 360).or(0).seldom().help("Ağırlık merkezi çevresinde, saatin tersine. Yükler saha eksenlerinde kalır.", "Anticlockwise about the centroid. Loads stay in the site's axes."),
			length(&f.InnerDiameter, "inner_diameter", "İç çap", "Inner diameter", "", 1000).seldom().help("Yalnız halka için.", "For a ring only."),
			choice(&f.Backfill, "backfill", "Geri dolgu", "Backfill", site.Backfills).orKey("included").seldom().help("Dolgulu: örtü yükü basınca eklenir. Dolgusuz: basınç net dayanımla karşılaştırılır.", "Backfilled: the overburden is added to the pressure. Not backfilled: the pressure meets the net resistance."),
			number(&f.ColumnLoad, "column_load", "En büyük kolon yükü", "Largest column load", "N_{k}", unit.KN).positive(1e7).seldom().help("Bağ kirişi kuvveti için (TBDY 16.8.5).", "For the tie beam force (TBDY 16.8.5)."),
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

var outlinesSheet = table("outlines", lang.T("Poligonlar", "Outlines"),
	lang.T("Poligon temellerin köşeleri, çevre boyunca sırayla ve saha koordinatlarında; herhangi bir temeldeki boşluklar.", "The corners of polygonal foundations, in order around the edge and in site coordinates, and holes in any foundation."),
	10000, func(p *site.Project) *[]*site.Vertex { return &p.Vertices },
	func(v *site.Vertex) (*site.Row, []*column) {
		return &v.Row, []*column{
			foundationOf(&v.Foundation),
			count(&v.Ring, "ring", "Halka", "Ring", 0, 1000).or(0).help("0 dış çevre; 1, 2, … boşluklar.", "0 is the outside; 1, 2, … are holes."),
			coordinate(&v.X, "x").needs(required), coordinate(&v.Y, "y").needs(required),
			length(&v.Diameter, "diameter", "Çap", "Diameter", "", 1000).help("Verilirse halka, bu merkezli tek bir dairedir.", "If given, the ring is one circle about this point."),
		}
	})

var platesSheet = table("plates", lang.T("Plaka Deneyleri", "Plate Tests"),
	lang.T("Temel düzeyinde plaka yükleme deneyleri. Housel yöntemi, aynı oturmada okunmuş farklı boyda iki plaka ister.", "Plate load tests at foundation level. Housel's method needs two plates of different size, read at the same settlement."),
	1000, func(p *site.Project) *[]*site.Plate { return &p.Plates },
	func(p *site.Plate) (*site.Row, []*column) {
		return &p.Row, []*column{
			foundationOf(&p.Foundation),
			choice(&p.Shape, "shape", "Şekil", "Shape", site.PlateShapes).orKey("circle").help("Plakanın şekli.", "The plate's shape."),
			length(&p.Size, "size", "Plaka boyutu", "Plate size", "", 3).usually(0.25, 1).needs(required).help("Çap ya da kenar.", "Its diameter or side."),
			number(&p.Load, "load", "Yük", "Load", "Q", unit.KN).positive(1e5).needs(required).help("Okunan oturmadaki yük.", "The load at the settlement read."),
			movement(&p.Settlement, "settlement", "Oturma", "Settlement").needs(required).help("Plakanın oturması.", "The plate's settlement."),
		}
	})

var combinedSheet = table("combined_footings", lang.T("Birleşik Temeller", "Combined Footings"),
	lang.T("Aynı doğrudaki iki ya da üç kolon için, taban basıncı düzgün olacak biçimde boyutlandırılacak temeller.", "Footings to be sized for a uniform pressure under two or three columns in a line."),
	200, func(p *site.Project) *[]*site.Combined { return &p.Combined },
	func(c *site.Combined) (*site.Row, []*column) {
		load := func(i int, n string) *column {
			return number(&c.Loads[i], "p"+n, n+". kolonun yükü", "Load of column "+n, "P_{"+n+"}", unit.KN).positive(1e7).help("Servis yükü.", "The service load.")
		}
		span := func(i int, n string) *column {
			return length(&c.Spans[i], "spacing_"+n, n+". açıklık", "Spacing "+n, "", 50).help("Bu kolondan sonrakine, eksenden eksene.", "From this column to the next, centre to centre.")
		}
		return &c.Row, []*column{
			id(&c.Named, "Birleşik temel", "Combined footing"),
			load(0, "1").needs(required), load(1, "2").needs(required), span(0, "1").needs(required),
			length(&c.Start, "start", "Baş konsolu", "Overhang at the start", "", 20).needs(required).help("İlk kolonun ekseninden temelin ucuna (parsel sınırına).", "From the first column's centre to the end of the footing (the property line)."),
			length(&c.End, "end", "Son konsolu", "Overhang at the end", "", 20).help("Verilirse temel yamuk, boşsa dikdörtgen boyutlandırılır.", "If given, the footing is a trapezoid; blank: a rectangle."),
			number(&c.Limit, "pressure", "Emniyetli basınç", "Allowable pressure", "", unit.KPa).within(10, 2e4).needs(required).help("Kolon yüklerine kalan net basınç.", "The net pressure left for the column loads."),
			load(2, "3").seldom(), span(1, "2").seldom(),
		}
	})
