package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var materialsSheet = table("materials", lang.T("Malzemeler", "Materials"),
	lang.T("Her zemin ya da kaya birimi için bir satır. Boş değerler Laboratuvar sayfasındaki numunelerin ortalamasından gelir.",
		"One row for each soil or rock unit. Blank values come from the mean of its specimens on the Lab sheet."),
	500, func(p *site.Project) *[]*site.Material { return &p.Materials },
	func(m *site.Material) (*site.Row, []*column) {
		columns := append([]*column{
			id(&m.Named, "Malzeme", "Material"),
			text(&m.Description, "description", "Tanım", "Description").help("Sondaj loglarında ve raporda yazar.", "Printed in the borehole logs and the report."),
			uscs(&m.USCS),
		}, properties(&m.P, expected)...)
		for i, e := range site.Estimated {
			of := columns[slices.IndexFunc(columns, func(c *column) bool { return c.input == &m.P[e.Property].Input })]
			columns = append(columns, choice(&m.Picks[i], of.Key+"_from", of.Symbol.Plain(lang.TR)+" korelasyonu", "Correlation for "+of.Symbol.Plain(lang.EN), site.Correlations(e.Quantity)).seldom().
				help("Seçilirse, değer girilmemişse bu korelasyonla bulunur.", "If picked, a value that is not entered is found by this correlation."))
		}
		return &m.Row, append(columns,
			choice(&m.RockType, "rock_type", "Kaya türü", "Rock type", site.RockTypes).seldom().help("Tablodan taşıma basıncı için.", "For the presumed pressure."),
			choice(&m.OpenJoints, "open_joints", "Açık süreksizlik", "Open joints", site.Answers).seldom().help("Eurocode 7 Ek G sınırını yarıya indirir. Boşsa açık sayılır.", "Halves the limit of Eurocode 7 Annex G. Blank: taken as open."),
			count(&m.RockGroup, "rock_group", "Eurocode 7 kaya grubu", "Eurocode 7 rock group", 1, 4).seldom().help("1 saf kireçtaşı, dolomit; 2 magmatik, iyi çimentolu kumtaşı; 3 marnlı kireçtaşı, zayıf kumtaşı; 4 çamurtaşı, şeyl.", "1 pure limestone, dolomite; 2 igneous, well-cemented sandstone; 3 marly limestone, weak sandstone; 4 mudstone, shale."),
			number(&m.ChartPressure, "ec7_pressure", "Eurocode 7 abak basıncı", "Eurocode 7 chart pressure", "", unit.KPa).in(unit.MPa).within(100, 2e4).beware(kPaOrMPa).seldom().help("Ek G abağından sizin okuduğunuz değer.", "Your reading of the chart in Annex G."),
			choice(&m.Hazard, "hazard", "Özel zemin", "Special soil", site.SoilHazards).seldom().help("Sahayı ZF yapabilen özellik (TBDY Tablo 16.1).", "A trait that can make the site ZF (TBDY Table 16.1)."))
	}).mainly()

var labSheet = table("lab", lang.T("Laboratuvar", "Lab"),
	lang.T("Her numune için bir satır. Numune, derinliğindeki tabakanın malzemesine sayılır.", "One row for each specimen. It counts toward the material of the layer at its depth."),
	5000, func(p *site.Project) *[]*site.Specimen { return &p.Specimens },
	func(s *site.Specimen) (*site.Row, []*column) {
		columns := append([]*column{boreholeOf(&s.Borehole).needs(expected), depth(&s.Depth, "depth", "Derinlik", "Depth").needs(expected), uscs(&s.USCS)}, properties(&s.P, optional)...)
		return &s.Row, append(columns,
			ref(&s.Material.Text, "material", "Malzeme", "Material", "materials").seldom().help("Boşsa derinliğindeki tabakanın malzemesi.", "Blank: the material of the layer at its depth."))
	})

func uscs(to *site.Text) *column {
	return text(to, "uscs", "Zemin sınıfı USCS", "Soil class USCS").help("CL, SM, GW-GM gibi bir simge; dolgu için DOLGU, kaya için KAYA. Boşsa elek ve limitlerden bulunur.", "A symbol such as CL, SM or GW-GM; FILL for fill and ROCK for rock. Blank: from the grading and limits.")
}

// properties declares the columns that materials and specimens share.
func properties(p *site.Properties, gamma need) []*column {
	percent := func(i site.Property, key, tr, en, symbol string, hi float64) *column {
		return number(&p[i], key, tr, en, symbol, unit.Percent).within(0, hi).notFraction()
	}
	const reported, reportedEN = "Raporda gösterilir; hesaba girmez.", "Shown in the report; no analysis uses it."
	grain := func(i site.Property, passing string) *column {
		return number(&p[i], "d"+passing, "Yüzde "+passing+" dane çapı", "Grain size at "+passing+" percent", "D_{"+passing+"}", unit.M).in(unit.MM).positive(0.5).seldom().help("USCS sınıfı için.", "For the USCS class.")
	}
	compressibility := func(i site.Property, key, tr, en, symbol string) *column {
		return number(&p[i], key, tr, en, symbol, unit.M2PerKN).in(unit.M2PerMN).positive(0.02).usually(1e-6, 0.005).seldom()
	}
	oedometer := func(i site.Property, degree string) *column {
		return number(&p[i], "t"+degree, "Yüzde "+degree+" konsolidasyon süresi", "Time to "+degree+" percent consolidation", "t_{"+degree+"}", unit.Year).in(unit.Minute).positive(0.02).seldom().help("Ödometre deneyinde; c_{v} için.", "In the oedometer; for c_{v}.")
	}
	return []*column{
		weight(&p[site.Gamma], "gamma", "Doğal birim hacim ağırlık", "Natural unit weight", "γ_{n}").needs(gamma).help("Su düzeyinin üstünde kullanılır.", "Used above the water table."),
		weight(&p[site.GammaSat], "gamma_sat", "Doygun birim hacim ağırlık", "Saturated unit weight", "γ_{d}").within(10, 35).help("Boşsa G_{s} ve e_{0} ile bulunur; onlar da yoksa γ_{n} alınır.", "Blank: from G_{s} and e_{0}, or else γ_{n}."),
		number(&p[site.C], "c", "Efektif kohezyon", "Effective cohesion", "c′", unit.KPa).within(0, 1e5).usually(0, 2000).help("Drenajlı hesaplar için. Kumda 0 yazın.", "For drained analyses. Type 0 for sand."),
		number(&p[site.Phi], "phi", "Efektif kayma direnci açısı", "Effective friction angle", "φ′", unit.Degree).within(0, 60).usually(0, 48).help("Drenajlı hesaplar için.", "For drained analyses."),
		number(&p[site.Cu], "cu", "Drenajsız kayma direnci", "Undrained shear strength", "c_{u}", unit.KPa).positive(1e5).usually(5, 1000).help("Drenajsız tabakalar ve su altındaki temelin depremde kayması için.", "For undrained layers, and for seismic sliding under water."),
		modulus(&p[site.EDrained], "e_drained", "Drenajlı elastisite modülü", "Drained modulus", "E′").help("Drenajlı tabakaların ani oturması için.", "For the elastic settlement of drained layers."),
		number(&p[site.Nu], "nu", "Poisson oranı", "Poisson's ratio", "ν′", unit.None).within(0, 0.5).help("Drenajlı değer. Drenajsız tabakalarda 0,5 kullanılır.", "The drained value. Undrained layers use 0.5."),
		modulus(&p[site.EUndrained], "e_undrained", "Drenajsız elastisite modülü", "Undrained modulus", "E_{u}").help("Drenajsız tabakaların ani oturması için.", "For the elastic settlement of undrained layers."),
		percent(site.Fines, "fines", "İnce dane içeriği", "Fines content", "IDI", 100).help("200 no'lu elekten geçen.", "Passing the No. 200 sieve."),
		percent(site.W, "w", "Su içeriği", "Water content", "w_{n}", 1500).help("Doğal su içeriği.", "The natural water content."),
		percent(site.LL, "ll", "Likit limit", "Liquid limit", "w_{L}", 1000).orNP().help("Plastik değilse NP.", "NP if not plastic."),
		percent(site.PL, "pl", "Plastik limit", "Plastic limit", "w_{P}", 500).orNP().help("Plastik değilse NP.", "NP if not plastic."),
		plasticity(&p[site.PI]).help("Boşsa limitlerden bulunur. Plastik değilse NP.", "Blank: from the limits. NP if not plastic."),
		number(&p[site.Gs], "gs", "Özgül ağırlık", "Specific gravity", "G_{s}", unit.None).within(1, 5).usually(2.2, 3.1).help("Danelerin özgül ağırlığı.", "Of the grains."),
		number(&p[site.E0], "e0", "Boşluk oranı", "Void ratio", "e_{0}", unit.None).positive(20).usually(0.15, 4).help("Boşsa γ_{n}, w_{n} ve G_{s} ile bulunur.", "Blank: from γ_{n}, w_{n} and G_{s}."),
		ratio(&p[site.Cc], "cc", "Sıkışma indisi", "Compression index", "C_{c}", 0.001, 15).usually(0.01, 3).help("Konsolidasyon oturması için.", "For consolidation settlement."),
		ratio(&p[site.Cr], "cr", "Yeniden yükleme indisi", "Recompression index", "C_{r}", 0, 3).usually(0, 0.4).help("Aşırı konsolide kil ve kabarma için.", "For overconsolidated clay and for heave."),
		number(&p[site.SigmaP], "sigma_p", "Ön konsolidasyon basıncı", "Preconsolidation pressure", "σ′_{p}", unit.KPa).within(5, 5e4).beware(kPaOrMPa).help("Numune derinliğinde, numune yoksa tabaka ortasında. Ya bunu ya OCR'yi verin.", "At the specimen's depth, else at mid-layer. Give this or OCR."),
		ratio(&p[site.OCR], "ocr", "Aşırı konsolidasyon oranı", "Overconsolidation ratio", "OCR", 0.1, 100).help("Tabakanın her derinliğinde geçerlidir.", "Holds at every depth of a layer."),
		consolidation(&p[site.Cv], "cv", "Konsolidasyon katsayısı", "Coefficient of consolidation", "c_{v}").help("Boşsa t_{90} ya da t_{50} ile bulunur.", "Blank: from t_{90} or t_{50}."),
		number(&p[site.K0], "k0", "Sükûnet basıncı katsayısı", "At-rest coefficient", "K_{0}", unit.None).positive(5).seldom().help("Boşsa φ′ ile bulunur.", "Blank: from φ′."),
		number(&p[site.Ka], "ka", "Aktif basınç katsayısı", "Active coefficient", "K_{a}", unit.None).positive(1).seldom().help("İksa için yatay bileşen. Boşsa kuramdan.", "The horizontal component, for excavation walls. Blank: from the theory."),
		number(&p[site.Kp], "kp", "Pasif basınç katsayısı", "Passive coefficient", "K_{p}", unit.None).within(1, 40).seldom().help("İksa için yatay bileşen. Boşsa kuramdan.", "The horizontal component, for excavation walls. Blank: from the theory."),
		number(&p[site.Kh], "kh", "Yatay yatak katsayısı", "Horizontal subgrade modulus", "k_{h}", unit.KNPerM3).within(10, 1e8).usually(300, 5e6).seldom().help("Kazık ve iksa için. Boşsa rijitlikten.", "For piles and excavation walls. Blank: from the stiffness."),
		number(&p[site.ShaftFriction], "shaft_friction", "Birim çevre sürtünmesi", "Unit shaft friction", "f_{s}", unit.KPa).within(0, 5000).seldom().help("Kazıklar için karakteristik değer. Boşsa dayanımdan; kayada gereklidir.", "The characteristic value for piles. Blank: from the strength; rock needs it."),
		number(&p[site.TipResistance], "tip_resistance", "Birim uç direnci", "Unit tip resistance", "q_{b}", unit.KPa).within(0, 1e5).seldom().help("Kazıklar için karakteristik değer. Boşsa dayanımdan; kayada gereklidir.", "The characteristic value for piles. Blank: from the strength; rock needs it."),
		number(&p[site.Bond], "bond", "Enjeksiyon-zemin aderansı", "Grout to ground bond", "τ_{f}", unit.KPa).within(5, 5000).beware(kPaOrMPa).seldom().help("Ankraj ve çiviler için nihai değer.", "The ultimate value, for anchors and nails."),
		weight(&p[site.GammaDry], "gamma_dry", "Kuru birim hacim ağırlık", "Dry unit weight", "γ_{k}").within(3, 35).usually(5, 29).seldom().help("Boşsa γ_{n} ve w_{n} ile bulunur.", "Blank: from γ_{n} and w_{n}."),
		percent(site.Porosity, "porosity", "Porozite", "Porosity", "n", 95).positive(95).seldom().help("Boşsa e_{0} ile bulunur.", "Blank: from e_{0}."),
		percent(site.Saturation, "saturation", "Doygunluk derecesi", "Degree of saturation", "S_{r}", 100).seldom().help("Boşsa w_{n}, G_{s} ve e_{0} ile bulunur.", "Blank: from w_{n}, G_{s} and e_{0}."),
		number(&p[site.LiquidityIndex], "liquidity_index", "Sıvılık indisi", "Liquidity index", "I_{L}", unit.None).within(-10, 10).seldom().help("Oran olarak; boşsa limitlerden bulunur.", "As a ratio; blank: from the limits."),
		number(&p[site.ConsistencyIndex], "consistency_index", "Kıvam indisi", "Consistency index", "I_{c}", unit.None).within(-10, 10).seldom().help("Oran olarak; boşsa 1 − I_{L}.", "As a ratio; blank: 1 − I_{L}."),
		number(&p[site.GammaSub], "gamma_sub", "Batık birim hacim ağırlık", "Submerged unit weight", "γ′", unit.KNPerM3).within(0, 25).seldom().help(reported, reportedEN),
		percent(site.Shrinkage, "sl", "Büzülme limiti", "Shrinkage limit", "w_{s}", 100).seldom().help(reported, reportedEN),
		percent(site.GravelShare, "gravel", "Çakıl içeriği", "Gravel content", "", 100).seldom().help("4 no'lu elekte kalan; USCS sınıfı için.", "Retained on the No. 4 sieve; for the USCS class."),
		grain(site.D10, "10"), grain(site.D30, "30"), grain(site.D60, "60"),
		number(&p[site.CTotal], "c_total", "Toplam gerilme kohezyonu", "Total-stress cohesion", "c_{t}", unit.KPa).within(0, 1e4).seldom().help("CU deneyinden; “Drenajsız durumda c-φ” ayarı için.", "From a CU test; for the setting “Undrained c-φ”."),
		number(&p[site.PhiTotal], "phi_total", "Toplam gerilme açısı", "Total-stress friction angle", "φ_{t}", unit.Degree).within(0, 45).seldom().help("CU deneyinden; “Drenajsız durumda c-φ” ayarı için.", "From a CU test; for the setting “Undrained c-φ”."),
		modulus(&p[site.ShearModulus], "shear_modulus", "Kayma modülü", "Shear modulus", "G").seldom().help("E′, ν′, E_{u} ve G birbirinden bulunur.", "E′, ν′, E_{u} and G are found from each other."),
		modulus(&p[site.GMax], "g_max", "En büyük kayma modülü", "Small-strain shear modulus", "G_{max}").seldom().help(reported, reportedEN),
		compressibility(site.Av, "av", "Sıkışma katsayısı", "Coefficient of compressibility", "a_{v}").help("m_{v} = a_{v}/(1 + e_{0}).", "m_{v} = a_{v}/(1 + e_{0})."),
		compressibility(site.Mv, "mv", "Hacimsel sıkışma katsayısı", "Volume compressibility", "m_{v}").help("C_{c} yoksa konsolidasyon bununla hesaplanır.", "Consolidation uses it where there is no C_{c}."),
		oedometer(site.T50, "50"), oedometer(site.T90, "90"),
		consolidation(&p[site.Ch], "ch", "Yatay konsolidasyon katsayısı", "Horizontal coefficient of consolidation", "c_{h}").seldom().help(reported, reportedEN),
		ratio(&p[site.Rheology], "menard_alpha", "Ménard reolojik katsayısı", "Ménard rheological factor", "α_{M}", 0.2, 1).seldom().help("Boşsa zemin türünden ve E_{M}/p_{L}* oranından.", "Blank: from the soil type and E_{M}/p_{L}*."),
		percent(site.WOpt, "w_opt", "Optimum su içeriği", "Optimum water content", "w_{opt}", 100).seldom().help(reported, reportedEN),
		weight(&p[site.GammaDryMax], "gamma_dry_max", "En büyük kuru birim hacim ağırlık", "Maximum dry unit weight", "γ_{k,max}").seldom().help(reported, reportedEN),
		percent(site.CBR, "cbr", "Kaliforniya taşıma oranı", "California bearing ratio", "CBR", 300).seldom().help(reported, reportedEN),
		number(&p[site.UCS], "ucs", "Tek eksenli basınç dayanımı", "Uniaxial compressive strength", "σ_{ci}", unit.KPa).in(unit.MPa).within(10, 6e5).usually(250, 3.5e5).beware(kPaOrMPa).seldom().help("Kaya malzemesinin dayanımı.", "Of the intact rock."),
		ratio(&p[site.GSI], "gsi", "Jeolojik dayanım indisi", "Geological strength index", "GSI", 5, 100).seldom().help("Hoek-Brown ölçütü için.", "For the Hoek-Brown criterion."),
		ratio(&p[site.Mi], "mi", "Hoek-Brown sabiti", "Hoek-Brown constant", "m_{i}", 1, 50).seldom().help("Kaya malzemesinin sabiti.", "Of the intact rock."),
		ratio(&p[site.Disturbance], "disturbance", "Örselenme faktörü", "Disturbance factor", "D", 0, 1).seldom().help("0 örselenmemiş, 1 patlatmayla çok örselenmiş. Boşsa 0.", "0 undisturbed, 1 heavily blasted. Blank: 0."),
		ratio(&p[site.RMR], "rmr", "Kaya kütlesi puanı", "Rock mass rating", "RMR", 0, 100).seldom().help("Tabandan B derinliğe kadar.", "From the base to B below it."),
		modulus(&p[site.EIntact], "e_intact", "Kaya malzemesinin modülü", "Intact rock modulus", "E_{i}").seldom().help("Boşsa Hoek-Diederichs'in sade biçimi kullanılır.", "Blank: the simplified form of Hoek and Diederichs is used."),
		length(&p[site.JointSpacing], "joint_spacing", "Süreksizlik aralığı", "Joint spacing", "", 50).seldom().help("K_{sp} yöntemi için.", "For the K_{sp} method."),
		movement(&p[site.JointAperture], "joint_aperture", "Süreksizlik açıklığı", "Joint aperture").within(0, 0.1).seldom().help("K_{sp} bağıntısı için; boşsa tablosu kullanılır.", "For the K_{sp} formula; blank: its table is used."),
	}
}

func consolidation(to *site.Num, key, tr, en, symbol string) *column {
	return number(to, key, tr, en, symbol, unit.M2PerYear).within(0.005, 1e5).usually(0.05, 500).beware(lang.T("Değer cm²/s ise başlıktaki birimi değiştirin.", "If it is in cm²/s, change the unit in the header."))
}

func plasticity(to *site.Num) *column {
	return number(to, "pi", "Plastisite indisi", "Plasticity index", "PI", unit.Percent).within(0, 800).notFraction().orNP()
}
