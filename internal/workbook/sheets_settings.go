package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var settingsSheet = list("settings", lang.T("Ayarlar", "Settings"),
	lang.T("Yöntem seçimleri. Boş bırakılan ayar varsayılanını alır; rapor hangisinin kullanıldığını yazar.", "Choices of method. A blank takes its default, and the report says which was used."),
	func(p *site.Project) []*column {
		s := &p.Settings
		return []*column{
			choice(&s.Language, "language", "Rapor dili", "Report language", site.Languages).orKey("tr").under("Genel", "General").help("Raporun, sonuç sayfalarının ve iletilerin dili.", "The language of the report, the result sheets and the messages."),
			count(&s.Format, "format", "Çalışma kitabı biçimi", "Workbook format", 1, 1000).or(1).help("Değiştirmeyin.", "Leave it as it is."),
			weight(&s.GammaW, "gamma_w", "Suyun birim hacim ağırlığı", "Unit weight of water", "γ_{w}").within(9, 12).usually(9, 12).or(9.81).help("Boşluk suyu basınçları için.", "For pore pressures."),

			choice(&s.Inclination, "inclination_factors", "Yük eğimi katsayıları", "Load inclination factors", site.Inclinations).orKey("vesic").under("Yüzeysel temeller", "Shallow foundations").help("TBDY Denk. 16.8'de kullanılır.", "Used in TBDY Eq 16.8."),
		}
	})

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
