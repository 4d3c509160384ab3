package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func boreholeOf(to *site.Ref[site.Borehole]) *column {
	return parent(&to.Text, "borehole", "Sondaj", "Borehole", "boreholes")
}

// onBorehole names the borehole whose ground something stands on.
func onBorehole(to *site.Ref[site.Borehole]) *column {
	return ref(&to.Text, "borehole", "Sondaj", "Borehole", "boreholes").needs(required).help("Hesapta zemin profili kullanılacak sondaj.", "The borehole whose profile is used.")
}

var boreholesSheet = table("boreholes", lang.T("Sondajlar", "Boreholes"),
	lang.T("Her sondaj ya da araştırma çukuru için bir satır.", "One row for each borehole or trial pit."),
	500, func(p *site.Project) *[]*site.Borehole { return &p.Boreholes },
	func(b *site.Borehole) (*site.Row, []*column) {
		return &b.Row, []*column{
			id(&b.Named, "Sondaj", "Borehole"),
			coordinate(&b.X, "x"), coordinate(&b.Y, "y"),
			number(&b.Elevation, "elevation", "Ağız kotu", "Ground elevation", "", unit.M).within(-500, 6000).help("Sondaj yerinde zemin yüzeyinin kotu.", "The level of the ground at the borehole."),
			level(&b.Water, "water_depth", "Yeraltı suyu derinliği", "Water depth").needs(expected).help("Su yoksa “yok” yazın. 0 yüzeyde, eksi değer yüzeyin üstünde su demektir.", "Type “none” if dry. 0 is water at the surface; a negative depth is above it."),
			number(&b.CE, "ce", "Enerji düzeltmesi", "Energy correction", "C_{E}", unit.None).within(0.3, 2).usually(0.45, 1.6).or(1).help("Tokmağın enerji oranı / 60 (TBDY Tablo 16B.1).", "The hammer's energy ratio / 60 (TBDY Table 16B.1)."),
			number(&b.CB, "cb", "Delik çapı düzeltmesi", "Diameter correction", "C_{B}", unit.None).within(0.8, 1.5).usually(1, 1.15).or(1).help("65–115 mm: 1,00; 150 mm: 1,05; 200 mm: 1,15.", "65–115 mm: 1.00; 150 mm: 1.05; 200 mm: 1.15."),
			number(&b.CS, "cs", "Numune alıcı düzeltmesi", "Sampler correction", "C_{S}", unit.None).within(0.8, 1.5).usually(1, 1.3).or(1).help("İç tüplü: 1,00; iç tüpsüz: 1,10–1,30.", "With a liner: 1.00; without: 1.10–1.30."),
			number(&b.RodStickup, "rod_stickup", "Yüzey üstündeki tij boyu", "Rod above ground", "", unit.M).within(0, 50).or(0).help("C_{R} için deney derinliğine eklenir.", "Added to the test depth for C_{R}."),
			number(&b.Slope, "surface_slope", "Arazi eğimi", "Surface slope", "S", unit.Percent).within(0, 100).seldom().help("Sıvılaşmada yanal yayılma için.", "For lateral spread after liquefaction."),
			number(&b.FaceHeight, "free_face_height", "Serbest yüz yüksekliği", "Free face height", "H", unit.M).positive(100).seldom().help("Yanal yayılma için: dere ya da kıyı şevinin yüksekliği.", "For lateral spread: the height of a river bank or quay."),
			number(&b.FaceDistance, "free_face_distance", "Serbest yüze uzaklık", "Distance to free face", "L", unit.M).positive(5000).seldom().help("Yanal yayılma için: şev topuğuna uzaklık.", "For lateral spread: the distance to its toe."),
		}
	}).mainly()

var layersSheet = table("layers", lang.T("Tabakalar", "Layers"),
	lang.T("Her sondajın tabakaları, 0'dan başlayarak boşluksuz.", "The layers of each borehole, from 0 down without gaps."),
	5000, func(p *site.Project) *[]*site.Layer { return &p.Layers },
	func(l *site.Layer) (*site.Row, []*column) {
		return &l.Row, []*column{
			boreholeOf(&l.Borehole),
			depth(&l.Top, "top", "Üst derinlik", "Top").needs(required),
			depth(&l.Bottom, "bottom", "Alt derinlik", "Bottom").needs(required),
			ref(&l.Material.Text, "material", "Malzeme", "Material", "materials").needs(required),
			choice(&l.Drainage, "drainage", "Drenaj", "Drainage", site.Drainages).help("Kil drenajsız, kum ve çakıl drenajlıdır. Boşsa killer ve c_{u} verilen ince daneliler drenajsız sayılır.", "Clay is undrained, sand and gravel drained. Blank: undrained for clay and for fine soil with c_{u}."),
			count(&l.DrainagePaths, "drainage_paths", "Drenaj yolu sayısı", "Drainage paths", 1, 2).or(2).help("Kil iki yüzünden drene oluyorsa 2, birinden oluyorsa 1.", "2 if the clay drains at both faces, 1 if at one."),
			count(&l.Sublayers, "sublayers", "Alt katman sayısı", "Sublayers", 1, 200).seldom().help("Oturma için. Boşsa sonuç yakınsayacak kadar.", "For settlement. Blank: enough to converge."),
			choice(&l.Excess, "excess_pressure", "Başlangıç boşluk suyu basıncı", "Initial excess pressure", site.Excesses).orKey("uniform").seldom().help("Tek yönlü drenajda dağılımın biçimi.", "Its shape, with one-way drainage."),
			number(&l.Capillary, "capillary_rise", "Kılcal yükselme", "Capillary rise", "h_{c}", unit.M).within(0, 30).seldom().help("Su düzeyinin üstünde doygun kalan yükseklik.", "The height above the water table that stays saturated."),
			number(&l.Artesian, "artesian", "Artezyen basıncı", "Artesian pressure", "Δu", unit.KPa).within(0, 2000).seldom().help("Bu tabakada hidrostatik basıncın üstündeki kısım.", "The pressure above hydrostatic in this layer."),
		}
	}).mainly()

var sptSheet = table("spt", lang.Same("SPT"),
	lang.T("Her standart penetrasyon deneyi için bir satır.", "One row for each standard penetration test."),
	10000, func(p *site.Project) *[]*site.SPT { return &p.SPTs },
	func(t *site.SPT) (*site.Row, []*column) {
		increment := func(i int, key, span string) *column {
			return blows(&t.Increments[i], key, span+" cm darbe", "Blows "+span+" cm", "").seldom().help("N yerine üç kademe ayrı yazılabilir.", "The three increments may be given in place of N.")
		}
		return &t.Row, []*column{
			boreholeOf(&t.Borehole),
			depth(&t.Depth, "depth", "Derinlik", "Depth").needs(required),
			blows(&t.N, "n", "Darbe sayısı", "Blow count", "N").needs(expected).help("Ham N (16), üç kademe (5-7-9) ya da refü (R, 50/12, >50).", "Field N (16), three increments (5-7-9) or a refusal (R, 50/12, >50)."),
			number(&t.Fines, "fines", "İnce dane içeriği", "Fines content", "IDI", unit.Percent).within(0, 100).notFraction().help("Boşsa aynı derinlikteki numuneden, o da yoksa malzemeden.", "Blank: from a specimen at this depth, or else the material."),
			plasticity(&t.PI).help("Boşsa aynı derinlikteki numuneden, o da yoksa malzemeden. Plastik değilse NP.", "Blank: from a specimen at this depth, or else the material. NP if not plastic."),
			number(&t.CR, "cr", "Tij boyu düzeltmesi", "Rod length correction", "C_{R}", unit.None).within(0.5, 1.2).usually(0.75, 1).seldom().help("Boşsa tij boyundan (TBDY Tablo 16B.1).", "Blank: from the rod length (TBDY Table 16B.1)."),
			increment(0, "n_0_15", "0–15"), increment(1, "n_15_30", "15–30"), increment(2, "n_30_45", "30–45"),
		}
	})

var mpmSheet = table("mpm", lang.T("Presiyometre", "Pressuremeter"),
	lang.T("Her Ménard presiyometre deneyi için bir satır.", "One row for each Ménard pressuremeter test."),
	5000, func(p *site.Project) *[]*site.MPM { return &p.MPMs },
	func(t *site.MPM) (*site.Row, []*column) {
		return &t.Row, []*column{
			boreholeOf(&t.Borehole),
			depth(&t.Depth, "depth", "Derinlik", "Depth").needs(required),
			modulus(&t.EM, "em", "Ménard modülü", "Ménard modulus", "E_{M}").in(unit.KPa).needs(required).help("Föy kg/cm² ise başlıktaki birimi değiştirin.", "If the test sheet is in kg/cm², change the unit in the header."),
			number(&t.PL, "pl", "Limit basınç", "Limit pressure", "p_{L}", unit.KPa).within(20, 5e4).beware(kPaOrMPa).needs(required).help("Brüt değer; net değeri program bulur.", "The gross value; the program finds the net one."),
		}
	})

var vsSheet = table("vs", lang.T("Jeofizik", "Geophysics"),
	lang.T("Kayma dalgası hızı profilleri (MASW), tabaka tabaka. Verilirse zemin sınıfını bunlar belirler.", "Shear wave velocity profiles (MASW), layer by layer. When given, they decide the site class."),
	2000, func(p *site.Project) *[]*site.VsLayer { return &p.VsLayers },
	func(v *site.VsLayer) (*site.Row, []*column) {
		return &v.Row, []*column{
			parent(&v.Profile, "profile", "Profil", "Profile", "").help("Serimin adı. Boş bırakılırsa üstteki satırınki geçerlidir.", "The name of the line. A blank repeats the row above."),
			depth(&v.Top, "top", "Üst derinlik", "Top").needs(required),
			depth(&v.Bottom, "bottom", "Alt derinlik", "Bottom").needs(required),
			number(&v.Vs, "vs", "Kayma dalgası hızı", "Shear wave velocity", "V_{s}", unit.MPerS).within(20, 5000).needs(required).help("Tabakanın hızı.", "The layer's velocity."),
		}
	})

var cptSheet = table("cpt", lang.Same("CPT"),
	lang.T("Koni penetrasyon okumaları; her deney, yanındaki sondajın adıyla.", "Cone penetration readings, each test under the name of the borehole beside it."),
	30000, func(p *site.Project) *[]*site.CPT { return &p.CPTs },
	func(t *site.CPT) (*site.Row, []*column) {
		return &t.Row, []*column{
			boreholeOf(&t.Borehole),
			depth(&t.Depth, "depth", "Derinlik", "Depth").needs(required),
			number(&t.Qc, "qc", "Koni uç direnci", "Cone resistance", "q_{c}", unit.KPa).in(unit.MPa).within(0, 1.5e5).usually(100, 8e4).beware(kPaOrMPa).needs(required).help("Ölçülen uç direnci.", "The measured tip resistance."),
		}
	})
