package workbook

import (
	"fmt"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var projectSheet = list("project", lang.T("Proje", "Project"),
	lang.T("Parsel, yapı ve deprem tehlikesi.", "The parcel, the building and the seismic hazard."),
	func(p *site.Project) []*column {
		i := &p.Info
		columns := []*column{
			text(&i.Name, "name", "Proje adı", "Project name").needs(expected).under("Rapor", "Report").help("Kapakta ve her sayfanın başında yazar.", "Printed on the cover and on every page."),
			text(&i.Title, "title", "Rapor başlığı", "Report title").help("Boşsa olağan başlık.", "Blank: the usual title."),
			text(&i.Client, "client", "İşveren", "Client").help("Yapı sahibi.", "The owner."),
			text(&i.Firm, "firm", "Raporu hazırlayan firma", "Firm").help("Kapakta yazar.", "Printed on the cover."),
			text(&i.ReportNo, "report_no", "Rapor no", "Report number").help("Kapakta yazar.", "Printed on the cover."),
			date(&i.Date, "date", "Rapor tarihi", "Report date").help("Gün.ay.yıl. Program tarihi kendisi koymaz.", "Day.month.year. The program never fills it in."),
			text(&i.Revision, "revision", "Revizyon", "Revision").help("Kapakta yazar.", "Printed on the cover."),
			text(&i.DataReport, "data_report", "Dayanak veri raporu", "Data report").help("Kullanılan Veri Raporu'nun adı ve tarihi.", "The name and date of the data report relied on."),

			text(&i.Province, "province", "İl", "Province").under("Parsel", "Parcel").help("Tapudaki gibi.", "As on the title deed."),
			text(&i.District, "district", "İlçe", "District").help("Tapudaki gibi.", "As on the title deed."),
			text(&i.Neighbourhood, "neighbourhood", "Mahalle", "Neighbourhood").help("Tapudaki gibi.", "As on the title deed."),
			text(&i.MapSheet, "map_sheet", "Pafta", "Map sheet").help("Tapudaki gibi.", "As on the title deed."),
			text(&i.Block, "block", "Ada", "Block").help("Tapudaki gibi.", "As on the title deed."),
			text(&i.Parcel, "parcel", "Parsel no", "Parcel number").help("Tapudaki gibi.", "As on the title deed."),
			number(&i.ParcelArea, "parcel_area", "Parsel alanı", "Parcel area", "", unit.M2).positive(1e8).help("Tapudaki gibi.", "As on the title deed."),
			number(&i.Latitude, "latitude", "Enlem", "Latitude", "", unit.Degree).within(-90, 90).help("Ondalık derece.", "Decimal degrees."),
			number(&i.Longitude, "longitude", "Boylam", "Longitude", "", unit.Degree).within(-180, 180).help("Ondalık derece.", "Decimal degrees."),

			text(&i.Use, "use", "Kullanım amacı", "Use").under("Yapı", "Building").help("Konut, okul, depo gibi.", "Such as housing, school or warehouse."),
			text(&i.Structure, "structure", "Taşıyıcı sistem", "Structural system").help("Betonarme çerçeve gibi.", "Such as a reinforced concrete frame."),
			count(&i.Storeys, "storeys", "Kat sayısı", "Storeys", 0, 200).help("Bodrumlar hariç.", "Without basements."),
			count(&i.Basements, "basements", "Bodrum sayısı", "Basements", 0, 20).help("Bodrum katlarının sayısı.", "The number of basement storeys."),
			number(&i.Height, "height", "Bina yüksekliği", "Building height", "H_{N}", unit.M).positive(1000).needs(expected).help("TBDY 3.3.1'e göre; BYS için gerekir.", "By TBDY 3.3.1; needed for the height class BYS."),
			number(&i.Footprint, "footprint", "Oturum alanı", "Footprint", "", unit.M2).positive(1e7).help("Sondaj sayısı için. Boşsa temelleri saran alan.", "For the number of boreholes. Blank: the area around the foundations."),
			count(&i.BKS, "bks", "Bina kullanım sınıfı BKS", "Building use class BKS", 1, 3).needs(expected).help("TBDY Tablo 3.1: 1 hastane, okul; 2 yoğun kullanım; 3 diğerleri.", "TBDY Table 3.1: 1 hospitals, schools; 2 dense occupancy; 3 all others."),
			count(&i.Category, "category", "Etüt kategorisi", "Investigation category", 1, 3).help("1, 2 ya da 3; mühendis belirler.", "1, 2 or 3, as the engineer decides."),
		}
		for n := range i.Hazard {
			suffix, name, h := fmt.Sprintf("_dd%d", n+1), fmt.Sprintf("DD-%d", n+1), &i.Hazard[n]
			needed := optional
			if n == site.DesignLevel {
				suffix, needed = "", expected
			}
			ss := number(&h.SS, "ss"+suffix, name+" kısa periyot ivmesi", name+" short-period acceleration", "S_{S}", unit.G).positive(5)
			s1 := number(&h.S1, "s1"+suffix, name+" 1 s periyot ivmesi", name+" one-second acceleration", "S_{1}", unit.G).positive(3)
			if n == 0 {
				ss.under("Deprem tehlikesi", "Seismic hazard")
			}
			for _, c := range []*column{ss, s1} {
				columns = append(columns, c.needs(needed).help("AFAD Türkiye Deprem Tehlike Haritaları'ndan.", "From AFAD's Turkish earthquake hazard maps."))
			}
		}
		columns = append(columns,
			number(&i.Mw, "mw", "Moment büyüklüğü", "Moment magnitude", "M_{w}", unit.None).within(4, 9.5).or(7.5).help("Sıvılaşma hesabı için.", "For liquefaction."),
			choice(&i.SiteClass, "site_class", "Yerel zemin sınıfı", "Site class", site.SiteClasses).help("Yalnız hesaplanan sınıfın yerine geçmesi için doldurun.", "Fill in only to override the computed class."),
			number(&i.SDS, "sds", "Kısa periyot tasarım ivmesi", "Short-period design acceleration", "S_{DS}", unit.G).positive(5).help("Yalnız DD-2 için hesaplananın yerine geçmesi için doldurun.", "Fill in only to override the computed DD-2 value."),
			number(&i.SD1, "sd1", "1 s periyot tasarım ivmesi", "One-second design acceleration", "S_{D1}", unit.G).positive(5).help("Yalnız DD-2 için hesaplananın yerine geçmesi için doldurun.", "Fill in only to override the computed DD-2 value."),
		)
		return columns
	})
