package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var metresOrCM = lang.T("Başlıktaki birimi kontrol edin: m mi, cm mi?", "Check the unit in the header: m or cm?")

var pilesSheet = table("piles", lang.T("Kazıklar", "Piles"),
	lang.T("Kazıklı ya da altı kolonlarla iyileştirilmiş her temel için bir satır. Seçenekleri karşılaştırmak için temeli başka bir modelde yineleyin.",
		"One row for each foundation on piles or on ground improved by columns. To compare alternatives, repeat the foundation in another model."),
	500, func(p *site.Project) *[]*site.Piling { return &p.Pilings },
	func(p *site.Piling) (*site.Row, []*column) {
		return &p.Row, []*column{
			ref(&p.Foundation.Text, "foundation", "Temel", "Foundation", "foundations").needs(identity),
			choice(&p.Type, "type", "Tür", "Type", site.PileTypes).needs(required).help("Kazıklar bütün yükü taşır; kolonlar zeminle birlikte çalışır.", "Piles carry the whole load; columns work with the soil."),
			length(&p.Diameter, "diameter", "Çap", "Diameter", "D", 5).within(0.05, 5).usually(0.2, 3).beware(metresOrCM).needs(required).help("Dolu dairesel kesit.", "Of a solid round section."),
			length(&p.Length, "length", "Boy", "Length", "L", 150).within(0.5, 150).needs(required).help("Temel tabanından uca.", "From the foundation's base to the tip."),
			modulus(&p.Modulus, "modulus", "Elastisite modülü", "Modulus", "E").usually(2e4, 2.1e8).help("Boşsa kazıkta beton sınıfından, derin karıştırmada dayanımdan. Jet groutta gereklidir.", "Blank: from the concrete class for a pile, and from the strength for deep mixing. Jet grout needs it."),
			count(&p.CountX, "count_x", "x yönünde sayı", "Count along x", 1, 500).help("Karelaj temelde ortalanır. İki sayı da boşsa tabana sığdırılır.", "The grid is centred on the base. With both counts blank it is fitted to the base."),
			count(&p.CountY, "count_y", "y yönünde sayı", "Count along y", 1, 500).help("Şerit temelde kullanılmaz.", "Not used under a strip."),
			length(&p.SpacingX, "spacing_x", "x yönünde aralık", "Spacing along x", "", 50).beware(metresOrCM).help("Eksenden eksene. Halka yerleşiminde tek aralık budur.", "Centre to centre. Rings use this spacing alone."),
			length(&p.SpacingY, "spacing_y", "y yönünde aralık", "Spacing along y", "", 50).beware(metresOrCM).help("Tabana sığdırırken boşsa x yönündeki aralık.", "When fitting to the base, blank: that along x."),
			yesNo(&p.LoadTest, "load_test", "Yükleme deneyi", "Load test").help("Evet: TBDY Tablo 16.4'ün deneyli katsayıları (16.9.2.2).", "Yes: the factors of TBDY Table 16.4 with load tests (16.9.2.2)."),
			number(&p.Qu, "qu", "Kolonun serbest basınç dayanımı", "Unconfined strength of a column", "q_{u}", unit.KPa).within(50, 5e4).usually(200, 2e4).beware(kPaOrMPa).help("Derin karıştırma ve jet grout için; karotlardan ya da şartnameden.", "For deep mixing and jet grout; from cores or the specification."),
			number(&p.Binder, "binder", "Bağlayıcı dozajı", "Binder factor", "α_{b}", unit.KNPerM3).in(unit.KgPerM3).within(0.2, 15).help("Bir m³ zemine katılan bağlayıcı; karışım değerleri ve metraj için.", "Binder added to each m³ of soil; for the mix and the quantities."),
			choice(&p.Layout, "layout", "Yerleşim", "Layout", site.Layouts).seldom().help("Boşsa: konumlar yazılıysa onlar, sayılar yazılıysa karelaj, değilse tabana sığdırılır.", "Blank: the listed positions if any, else a grid if it has counts, else fitted to the base."),
			length(&p.Edge, "edge", "Kenar mesafesi", "Edge distance", "", 20).seldom().help("Kazık ekseninden temel kenarına; sığdırma ve halkalar için. Boşsa bir çap.", "From a pile's centre to the edge, for fitted grids and rings. Blank: one diameter."),
			choice(&p.ShaftMethod, "shaft_method", "Kilde çevre sürtünmesi", "Shaft method in clay", site.ShaftMethods).orKey("alpha").seldom().help("Drenajsız tabakalar için; drenajlı tabakalarda β kullanılır.", "For undrained layers; drained ones use β."),
			ratio(&p.Alpha, "alpha", "Sabit adezyon katsayısı", "Constant adhesion factor", "α", 0.05, 1).seldom().help("Boşsa çakma kazıklar için türetilmiş API kuralı. Fore kazıkta 0,45 ile 0,55 olağandır.", "Blank: the API rule, which was made for driven piles. For bored piles 0.45 to 0.55 is usual."),
			number(&p.Psi, "psi", "Janbu açısı", "Janbu's angle", "ψ", unit.Degree).within(45, 110).or(60).seldom().help("Yumuşak zeminde 60°, sıkı zeminde 105°.", "60° in soft soil and 105° in dense soil."),
			number(&p.Tested, "tested_capacity", "Deneyden taşıma gücü", "Tested capacity", "Q_{ktv}", unit.KN).positive(1e6).seldom().help("Yükleme deneyinden karakteristik toplam değer; verilirse TBDY Denk. 16.15b kullanılır.", "The characteristic total from load tests; if given, TBDY Eq 16.15b is used."),
			yesNo(&p.Downdrag, "downdrag", "Negatif çevre sürtünmesi", "Negative skin friction").seldom().help("Kazıkların çevresindeki zemin oturuyorsa Evet.", "Yes where the soil around the piles settles."),
			movement(&p.GroundSettlement, "ground_settlement", "Çevre zemininin oturması", "Settlement of the soil around").seldom().help("Dolgu ya da su çekiminden. Boşsa kazıklı bölgenin yapı yükü altındaki sıkışması.", "From fill or dewatering. Blank: the compression of the piled zone under the building."),
			choice(&p.Mixing, "mixing", "Karıştırma yöntemi", "Mixing method", site.MixingMethods).orKey("wet").seldom().help("Derin karıştırma için.", "For deep mixing."),
			ratio(&p.WaterBinder, "water_binder", "Şerbette su/bağlayıcı", "Water to binder in the slurry", "w:b", 0.3, 3).or(1).seldom().help("Ağırlıkça; ıslak yöntem ve jet grout için.", "By weight; for wet mixing and jet grout."),
			ratio(&p.BinderGs, "binder_gs", "Bağlayıcının özgül ağırlığı", "Specific gravity of the binder", "G_{b}", 2, 3.5).or(3.15).seldom().help("Çimento 3,15.", "Cement has 3.15."),
			ratio(&p.StrengthFactor, "strength_factor", "Dayanım çarpanı", "Strength factor", "f", 0.1, 1.5).or(1).seldom().help("Sünme, kür ve değişkenlik çarpanlarının çarpımı; FHWA örneğinde 0,5.", "The product of the factors for creep, curing and variability; 0.5 in FHWA's example."),
		}
	})

var pilePositionsSheet = table("pile_positions", lang.T("Kazık Konumları", "Pile Positions"),
	lang.T("Düzensiz yerleşimlerde her kazık için bir satır, saha koordinatlarında.", "For an irregular layout, one row for each pile, in site coordinates."),
	20000, func(p *site.Project) *[]*site.PilePosition { return &p.PilePositions },
	func(p *site.PilePosition) (*site.Row, []*column) {
		return &p.Row, []*column{foundationOf(&p.Foundation), coordinate(&p.X, "x").needs(required), coordinate(&p.Y, "y").needs(required)}
	})

func pileSettings(s *site.PileSettings) []*column {
	return []*column{
		yesNo(&s.Excavated, "pile_excavated_stress", "Kazı sonrası gerilme", "Stress after excavation").under("Kazıklar", "Piles").help("Evet: taşıma gücünde σ′_{v} temel tabanından başlar. Hayır: kazılmamış zemininki.", "Yes: σ′_{v} for capacity starts at the base. No: that of the undisturbed ground."),
		choice(&s.Efficiency, "pile_efficiency", "Grup verimi uygulansın", "Apply group efficiency", site.Answers).orKey("yes").help("Converse-Labarre. TBDY 16.9.3.3 yalnız toplamı ve bloğu ister.", "Converse-Labarre. TBDY 16.9.3.3 asks only for the sum and the block."),
		choice(&s.Settlement, "pile_settlement", "Kazıklarda oturma yöntemi", "Settlement method for piles", site.PileSettlements).orKey("mindlin").help("İyileştirme kolonlarında hep eşdeğer modül kullanılır.", "Columns always use the equivalent modulus."),
		ratio(&s.ShaftShare, "pile_shaft_share", "Yükün çevreye düşen payı", "Share of the load on the shaft", "", 0, 1).help("Oturma için. Boşsa taşıma güçlerinin oranı.", "For settlement. Blank: in the ratio of the capacities."),
		choice(&s.Distribution, "pile_shaft_distribution", "Çevre yükünün dağılımı", "Distribution of the shaft load", site.ShaftDistributions).orKey("uniform").help("Geddes çözümünde.", "In Geddes' solution."),
		movement(&s.Mobilisation, "downdrag_movement", "Negatif sürtünmeyi uyandıran oturma", "Settlement that mobilises the drag").or(0.01).help("Daha küçük oturmada kuvvet orantılı azalır.", "Under less, the drag falls in proportion."),
		choice(&s.Head, "pile_head", "Kazık başı", "Pile head", site.Heads).orKey("fixed").help("Yatay kontrolde; iki durum da raporlanır.", "For the lateral check; both are reported."),
		movement(&s.LateralLimit, "pile_deflection_limit", "Kazık başı yer değiştirme sınırı", "Limit of pile head deflection").or(0.025).help("TBDY sayı vermez (16.9.4.2).", "TBDY gives no number (16.9.4.2)."),
		ratio(&s.LateralFactor, "pile_lateral_factor", "Yatay dayanım katsayısı", "Factor on lateral resistance", "γ_{Ry}", 1, 5).or(1.5).help("TBDY Denk. 16.16 katsayı vermez.", "TBDY Eq 16.16 gives no factor."),
	}
}
