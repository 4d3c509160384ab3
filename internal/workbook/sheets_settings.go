package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var settingsSheet = list("settings", lang.T("Ayarlar", "Settings"),
	lang.T("Yöntem seçimleri. Boş bırakılan ayar varsayılanını alır; rapor hangisinin kullanıldığını yazar.", "Choices of method. A blank takes its default, and the report says which was used."),
	func(p *site.Project) []*column {
		s := &p.Settings
		return slices.Concat([]*column{
			choice(&s.Language, "language", "Rapor dili", "Report language", site.Languages).orKey("tr").under("Genel", "General").help("Raporun, sonuç sayfalarının ve iletilerin dili.", "The language of the report, the result sheets and the messages."),
			choice(&s.PressureUnit, "pressure_unit", "Sonuçlarda gerilme birimi", "Unit of stress in the results", site.PressureUnits).orKey("kpa").help("Rapor ve sonuç sayfaları için; girdileri etkilemez.", "For the report and the result sheets; the inputs keep their own."),
			choice(&s.ForceUnit, "force_unit", "Sonuçlarda kuvvet birimi", "Unit of force in the results", site.ForceUnits).orKey("kn").help("Moment, birim hacim ağırlık ve yatak katsayısı da buna uyar.", "Moments, unit weights and subgrade moduli follow it."),
			count(&s.Format, "format", "Çalışma kitabı biçimi", "Workbook format", 1, 1000).or(1).help("Değiştirmeyin.", "Leave it as it is."),
			weight(&s.GammaW, "gamma_w", "Suyun birim hacim ağırlığı", "Unit weight of water", "γ_{w}").within(9, 12).usually(9, 12).or(9.81).help("Boşluk suyu basınçları için.", "For pore pressures."),
			number(&s.Concrete, "fck", "Beton dayanımı", "Concrete strength", "f_{ck}", unit.KPa).in(unit.MPa).within(14e3, 100e3).or(30e3).beware(kPaOrMPa).help("Temel, kazık ve duvarların rijitliği ve donatısı için.", "For the stiffness and steel of foundations, piles and walls."),
			number(&s.Steel, "fyk", "Donatı akma dayanımı", "Yield strength of the bars", "f_{yk}", unit.KPa).in(unit.MPa).within(220e3, 600e3).or(420e3).beware(kPaOrMPa).help("Kazık ve duvar donatısı için.", "For the steel of piles and walls."),
			number(&s.Cover, "cover", "Pas payı", "Cover", "", unit.M).in(unit.MM).within(0.02, 0.2).or(0.075).beware(metresOrMM).help("Beton yüzünden boyuna donatının eksenine.", "From the face to the centre of the main bars."),
			text(&s.ChosenModel, "chosen_model", "Önerilen model", "Recommended model").help("Temeller sayfasındaki bir model adı. Diğer modeller karşılaştırılır, ama genel sonuca girmez. Boşsa hepsi girer.", "A model on the Foundations sheet. The others are compared but do not enter the overall verdict. Blank: all do."),
			movement(&s.SpecimenHeight, "specimen_height", "Ödometre numunesinin yüksekliği", "Oedometer specimen height").or(0.02).help("t_{50} ve t_{90} değerlerinden c_{v} için; iki yönlü drenaj.", "For c_{v} from t_{50} and t_{90}; drained both ways."),
			choice(&s.CvFrom, "cv_from", "cv için süre", "Time for cv", site.CvSources).orKey("t90").help("İkisi de verilmişse hangisinin kullanılacağı.", "Which is used when both are given."),

			factors(choice(&s.ShapeFactors, "shape_factors", "Şekil katsayıları", "Shape factors", site.ShapeFactors)).orKey("vesic").under("Yüzeysel temeller", "Shallow foundations"),
			factors(choice(&s.DepthFactors, "depth_factors", "Derinlik katsayıları", "Depth factors", site.DepthFactors)).orKey("hansen_1970"),
			factors(choice(&s.Inclination, "inclination_factors", "Yük eğimi katsayıları", "Load inclination factors", site.Inclinations)).orKey("vesic"),
			factors(choice(&s.Geometry, "slope_factors", "Zemin ve taban eğimi katsayıları", "Ground slope and base tilt factors", site.Geometries)).orKey("vesic"),
			choice(&s.NGamma, "n_gamma", "Nγ bağıntısı", "Formula for Nγ", site.NGammas).orKey("tbdy").help("TBDY dışındaki seçimler Denk. 16.8b'den ayrılır ve uyarı verir.", "Any but TBDY departs from Eq 16.8b, with a warning."),
			choice(&s.Layering, "layering", "Tabakalı zeminde dayanım", "Strength of layered ground", site.Layerings).orKey("mean").help("Tabandan B derinliğe kadar.", "From the base to B below it."),
			choice(&s.WeakLayer, "weak_layer", "Alttaki zayıf tabaka", "Weak layer below", site.WeakLayers).orKey("spread").help("Zımbalama, Meyerhof ve Hanna yöntemidir.", "Punching is the method of Meyerhof and Hanna."),
			ratio(&s.PunchingKs, "punching_ks", "Zımbalama katsayısı", "Punching coefficient", "K_{s}", 0.1, 40).help("Meyerhof ve Hanna abağından. Boşsa güvenli taraftaki 1 − sin φ′.", "From Meyerhof and Hanna's chart. Blank: 1 − sin φ′, on the safe side."),
			yesNo(&s.LocalShear, "local_shear", "Yerel kayma", "Local shear").help("c ve tan φ üçte ikiye indirilir.", "Reduces c and tan φ to two thirds."),
			yesNo(&s.TotalStress, "total_stress", "Drenajsız durumda c-φ", "Undrained c-φ").help("c_{u} yerine CU deneyinin toplam gerilme değerleri kullanılır.", "Uses the total-stress values of a CU test in place of c_{u}."),
			yesNo(&s.SizeEffect, "size_effect", "Genişlik azaltması rγ", "Width reduction rγ").help("2 m'den geniş temelde ağırlık terimini azaltır.", "Reduces the weight term of a base wider than 2 m."),
			yesNo(&s.Reduction, "meyerhof_reduction", "Meyerhof yönteminde Re", "Re in Meyerhof's method").help("Etkin boyutlar yerine azaltma katsayısı.", "A reduction factor in place of effective sizes."),
			ratio(&s.Adhesion, "base_adhesion", "Taban adezyonu oranı", "Base adhesion ratio", "", 0.1, 1).or(1).help("Yük eğimi katsayılarında c_{a}/c.", "c_{a}/c in the inclination factors."),
			ratio(&s.Safety, "safety_factor", "Geleneksel güvenlik sayısı", "Traditional safety factor", "", 1, 10).or(3).help("Emniyetli taşıma gücü için; TBDY kontrolünü etkilemez.", "For the allowable pressure; the TBDY check does not use it."),
			ratio(&s.RockSafety, "rock_safety_factor", "Kayada güvenlik sayısı", "Safety factor on rock", "", 1, 10).or(3).help("Wyllie ve Hoek-Brown yöntemleri için.", "For the methods of Wyllie and Hoek-Brown."),
			ratio(&s.LiveShare, "live_share", "Hareketli yük payı", "Live load share", "", 0, 0.9).or(0.25).help("Q/(G + Q); Eurocode 7 yaklaşımları ve yüzme kontrolü için.", "Q/(G + Q); for the Eurocode 7 approaches and the uplift check."),
			ratio(&s.UpliftSafety, "uplift_safety", "Yüzmeye karşı güvenlik sayısı", "Safety factor against uplift", "", 1, 3).or(1.1).help("TBDY değer vermez.", "TBDY gives none."),
			choice(&s.SPTCount, "spt_count", "SPT ile taşıma gücünde darbe sayısı", "Blow count for bearing from SPT", site.SPTCounts).orKey("n1_60").help("Ortalaması alınan değer.", "The count that is averaged."),
			movement(&s.TargetSettlement, "target_settlement", "Hedef oturma", "Target settlement").or(0.025).help("SPT ile ve kayada Eurocode 7 abağıyla bulunan basınç için.", "For the pressure from SPT, and from the Eurocode 7 chart on rock."),

			ratio(&s.InfluenceRatio, "influence_ratio", "Etki derinliği oranı", "Influence ratio", "", 0, 1).or(0.1).under("Oturma", "Settlement").help("Toplam, Δσ_{z}/σ′_{v0} bunun altına inince biter. 0: sondajın sonuna kadar.", "The sum ends where Δσ_{z}/σ′_{v0} falls below this. 0: to the end of the borehole."),
			yesNo(&s.GrossPressure, "gross_pressure", "Ani oturmada brüt basınç", "Gross pressure for elastic settlement").help("Konsolidasyon hep net basınçladır.", "Consolidation always uses the net pressure."),
			yesNo(&s.LinearPressure, "linear_pressure", "Dışmerkez yükte doğrusal basınç", "Linear pressure under eccentric loads").help("Hayır: servis yükü düzgün yayılır.", "No: the service load is spread evenly."),
			yesNo(&s.EqualLateral, "equal_lateral", "σy = σx alınsın", "Take σy = σx").help("Elastik şekil değiştirmede.", "In the elastic strain."),
			number(&s.ConstructionTime, "construction_time", "İnşaat süresi", "Construction time", "", unit.Year).within(0, 50).or(0).help("Oturma-zaman eğrisinin düzeltmesi için.", "For the correction of the settlement-time curve."),
			number(&s.Time, "settlement_time", "Oturması istenen süre", "Time for settlement", "", unit.Year).positive(1000).or(5).help("İnşaatın başından itibaren.", "From the start of construction."),
			movement(&s.SettlementLimit, "settlement_limit", "Toplam oturma sınırı", "Limit of total settlement").help("Boşsa Skempton ve MacDonald: tekil ve şerit temelde kum 40, kil 65 mm; radyede 65 ve 100 mm.", "Blank: Skempton and MacDonald: for pads and strips 40 mm on sand and 65 on clay; for rafts 65 and 100."),
			movement(&s.DifferentialLimit, "differential_limit", "Farklı oturma sınırı", "Limit of differential settlement").help("Boşsa Skempton ve MacDonald: kum 25, kil 40 mm.", "Blank: Skempton and MacDonald: 25 mm on sand and 40 on clay."),
			ratio(&s.DistortionLimit, "distortion_limit", "Açısal dönme sınırının paydası", "Denominator of the distortion limit", "", 50, 5000).or(300).help("1/300 için 300 yazın.", "Type 300 for 1/300."),
			yesNo(&s.LowerAxis, "subgrade_lower_axis", "Yatak katsayısında küçük eksen", "Lower axis for the subgrade modulus").help("Hayır: iki eksenin ortalaması.", "No: the mean of the two axes."),
		}, pileSettings(&s.Piles), wallSettings(&s.Walls), slopeSettings(s))
	})

func factors(c *column) *column {
	return c.help("TBDY Denk. 16.8'de kullanılır.", "Used in TBDY Eq 16.8.")
}

func yesNo(to *site.Choice[site.Answer], key, tr, en string) *column {
	return choice(to, key, tr, en, site.Answers).orKey(string(site.No))
}

// ratio is a pure number within a range.
func ratio(to *site.Num, key, tr, en, symbol string, lo, hi float64) *column {
	return number(to, key, tr, en, symbol, unit.None).within(lo, hi)
}

// movement is a small length; the template asks for it in millimetres.
func movement(to *site.Num, key, tr, en string) *column {
	return number(to, key, tr, en, "", unit.M).in(unit.MM).within(0.0001, 0.9).beware(metresOrMM)
}

var metresOrMM = lang.T("Başlıktaki birimi kontrol edin: m mi, mm mi?", "Check the unit in the header: m or mm?")

// weight is a unit weight, with the slip that Turkish reports invite.
func weight(to *site.Num, key, tr, en, symbol string) *column {
	return number(to, key, tr, en, symbol, unit.KNPerM3).within(5, 35).usually(10, 29).
		beware(lang.T("Değer t/m³ ya da g/cm³ ise başlıktaki birimi [t/m³] yapın.", "If it is in t/m³ or g/cm³, change the unit in the header to [t/m³]."))
}

// modulus is a stiffness; the template asks for it in MPa.
func modulus(to *site.Num, key, tr, en, symbol string) *column {
	return number(to, key, tr, en, symbol, unit.KPa).in(unit.MPa).within(100, 3e8).usually(500, 1e8).beware(kPaOrMPa)
}

var kPaOrMPa = lang.T("Başlıktaki birimi kontrol edin: kPa mı, MPa mı?", "Check the unit in the header: kPa or MPa?")

// depth is a depth below the ground.
func depth(to *site.Num, key, tr, en string) *column {
	return number(to, key, tr, en, "", unit.M).within(0, 500).help("Zemin yüzeyinden aşağı doğru.", "Down from the ground surface.").
		beware(lang.T("Kot değil, yüzeyden aşağı derinlik yazın.", "Type a depth below the ground, not an elevation."))
}

// coordinate is a position in plan; UTM values are allowed.
func coordinate(to *site.Num, key string) *column {
	return number(to, key, key+" koordinatı", key+" coordinate", "", unit.M).within(-2e7, 2e7).
		help("Planda; yerel ya da UTM, bütün sayfalarda aynı sistem.", "In plan; local or UTM, the same system on every sheet.")
}
