package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func wallOf(to *site.Ref[site.Wall]) *column {
	return parent(&to.Text, "wall", "Duvar", "Wall", "walls")
}

func stageNumber(to *site.Num, key, tr, en string) *column { return count(to, key, tr, en, 0, 999) }

func trace(t *site.Trace) []*column {
	columns := []*column{coordinate(&t.X1, "x1"), coordinate(&t.Y1, "y1"), coordinate(&t.X2, "x2"), coordinate(&t.Y2, "y2")}
	for _, c := range columns {
		c.seldom().help("Duvarın plandaki iki ucu; vaziyet planı ve metraj için.", "The wall's two ends in plan; for the site plan and the quantities.")
	}
	return columns
}

func wallSection(s *site.WallSection) []*column {
	return []*column{
		length(&s.Size, "thickness", "Çap ya da kalınlık", "Diameter or thickness", "D", 4).within(0.05, 4).beware(metresOrCM).help("Kazıkta çap, diğer beton duvarlarda kalınlık.", "A pile's diameter, or another concrete wall's thickness."),
		number(&s.EI, "ei", "Eğilme rijitliği", "Bending stiffness", "EI", unit.KNM2).within(50, 1e9).orPerMetre().help("Duvarın bir metresi için. Boşsa çatlamamış beton kesitten.", "For one metre of wall. Blank: from the uncracked concrete section."),
		number(&s.Capacity, "moment_capacity", "Moment dayanımı", "Moment resistance", "M_{r}", unit.KNMPerM).positive(1e5).seldom().help("Palplanş için tasarım değeri.", "The design value, for a sheet pile."),
	}
}

var wallsSheet = table("walls", lang.T("İksa Duvarları", "Walls"),
	lang.T("Her iksa kesiti için bir satır. Duvarın üstü sondajın zemin yüzeyindedir; derinlikler oradan ölçülür.", "One row for each section of excavation support. The wall's top is at its borehole's ground, from which depths are taken."),
	100, func(p *site.Project) *[]*site.Wall { return &p.Walls },
	func(w *site.Wall) (*site.Row, []*column) {
		return &w.Row, slices.Concat([]*column{
			id(&w.Named, "Duvar", "Wall"), onBorehole(&w.Borehole),
			choice(&w.Type, "type", "Tür", "Type", site.WallTypes).needs(required).help("Püskürtme beton limit dengeyle, diğerleri yaylı kiriş olarak çözülür.", "Shotcrete is designed by limit equilibrium, and the others as a beam on springs."),
			length(&w.Length, "length", "Boy", "Length", "L", 100).within(0.5, 100).needs(required).help("Üstten uca.", "From top to toe."),
		}, wallSection(&w.Top), []*column{
			spacing(&w.Spacing).help("Kazıklı duvarda eksenden eksene.", "Centre to centre, in a pile wall."),
			surcharge(&w.Surcharge).help("Duvarın arkasında her yerde. Sınırlı yükler Duvar Yükleri sayfasına yazılır.", "Everywhere behind the wall. Loads of limited size go on the Wall Loads sheet."),
			length(&w.BuildingDistance, "building_distance", "Komşu yapının uzaklığı", "Distance to a neighbour", "", 200).within(0, 200).help("Dönme kontrolü için; ağırlığını ayrıca yük olarak yazın.", "For the check of its tilt; enter its weight as a load too."),
			length(&w.BuildingWidth, "building_width", "Komşu yapının genişliği", "Width of the neighbour", "", 200).help("Duvara dik.", "At right angles to the wall."),
			length(&w.PitWidth, "pit_width", "Kazı genişliği", "Width of the pit", "B", 500).help("Duvar arkasındaki oturma için.", "For the settlement behind the wall."),
			angle(&w.Slope, "ground_slope", "Arkadaki eğim", "Slope behind", "β", 0, 90).seldom().help("Duvardan uzaklaştıkça yükselir.", "Rising away from the wall."),
			length(&w.StepHeight, "step_height", "Eğimin yüksekliği", "Height of the slope", "", 50).seldom().help("Zemin bu kadar yükselip düzleşir. Boşsa eğim sonsuzdur.", "The ground rises this much and is then level. Blank: the slope is endless."),
			length(&w.StepDistance, "step_distance", "Palye genişliği", "Width of the berm", "", 200).within(0, 200).seldom().help("Duvardan eğimin başladığı yere.", "From the wall to the foot of the slope."),
			yesNo(&w.LongTerm, "long_term", "Uzun vade", "Long term").seldom().help("Evet: bütün tabakalar drenajlı alınır.", "Yes: every layer is taken as drained."),
			movement(&w.Limit, "displacement_limit", "Yer değiştirme sınırı", "Limit of displacement").seldom().help("Boşsa Ayarlar'daki orandan.", "Blank: from the share on the Settings sheet."),
			length(&w.WalingHeight, "waling_height", "Kuşak yüksekliği", "Height of the waling", "", 3).within(0.2, 3).or(0.7).beware(metresOrCM).seldom().help("Kazıklı duvarın betonarme kuşak kirişi.", "A pile wall's concrete waling."),
			length(&w.WalingThickness, "waling_thickness", "Kuşak kalınlığı", "Thickness of the waling", "", 3).within(0.25, 3).or(0.45).beware(metresOrCM).seldom().help("Duvara dik.", "At right angles to the wall."),
		}, trace(&w.Trace))
	})

var wallSectionsSheet = table("wall_sections", lang.T("Duvar Kesitleri", "Wall Sections"),
	lang.T("Yalnız kesiti derinlikle değişen duvarlar için: her değişime bir satır.", "Only for a wall whose section changes with depth: one row for each change."),
	500, func(p *site.Project) *[]*site.WallSection { return &p.WallSections },
	func(s *site.WallSection) (*site.Row, []*column) {
		return &s.Row, append([]*column{wallOf(&s.Wall), depth(&s.From, "top", "Başlangıç derinliği", "From depth").needs(required)}, wallSection(s)...)
	})

var stagesSheet = table("stages", lang.T("Kazı Aşamaları", "Stages"),
	lang.T("Her duvarın yapım aşamaları. Bir aşamada önce o aşamanın destekleri yapılır, sonra kazılır.", "The stages of work of each wall. In a stage its supports are installed first, and then the pit is dug."),
	500, func(p *site.Project) *[]*site.Stage { return &p.Stages },
	func(s *site.Stage) (*site.Row, []*column) {
		return &s.Row, []*column{
			wallOf(&s.Wall), stageNumber(&s.Number, "stage", "Aşama", "Stage").needs(required).help("Aşamalar bu sırayla çözülür.", "Stages are solved in this order."),
			depth(&s.Excavation, "excavation", "Kazı derinliği", "Excavation").needs(required).help("Duvarın üstünden kazı tabanına.", "From the wall's top to the pit's floor."),
			level(&s.WaterBehind, "water_behind", "Arkadaki su", "Water behind").within(0, 1000).help("Derinlik ya da “yok”. Boşsa sondajınki.", "A depth, or “none”. Blank: that of the borehole."),
			level(&s.WaterFront, "water_front", "Öndeki su", "Water in front").within(0, 1000).help("Derinlik ya da “yok”. Boşsa su kazı tabanına indirilir.", "A depth, or “none”. Blank: the water is drawn down to the pit's floor."),
			yesNo(&s.Seismic, "seismic", "Deprem", "Earthquake").help("Evet: eşdeğer statik aşama; sonraki aşamaları etkilemez.", "Yes: a pseudo-static stage, which later stages do not feel."),
			quakeFactor(&s.Kh).seldom().help("Boşsa TBDY Denk. 16.22, r = 1.", "Blank: TBDY Eq 16.22 with r = 1."),
		}
	})

var supportsSheet = table("supports", lang.T("Destekler", "Supports"),
	lang.T("Her ankraj, çivi ya da yatay destek sırası için bir satır. Değerler tek elemanındır.", "One row for each row of anchors, nails or struts. The values are those of one."),
	2000, func(p *site.Project) *[]*site.Support { return &p.Supports },
	func(s *site.Support) (*site.Row, []*column) {
		force := func(to *site.Num, key, tr, en string) *column {
			return number(to, key, tr, en, "", unit.KN).within(0, 5e4)
		}
		return &s.Row, []*column{
			wallOf(&s.Wall), id(&s.Named, "Destek", "Support"),
			choice(&s.Type, "type", "Tür", "Type", site.SupportTypes).needs(required).help("Ankraj ve çivi yalnız çekme, yatay destek yalnız basınç taşır.", "An anchor or a nail takes only tension, and a strut only compression."),
			stageNumber(&s.Stage, "stage", "Aşama", "Stage").needs(required).help("Yapıldığı aşama.", "The stage that installs it."),
			depth(&s.Depth, "depth", "Derinlik", "Depth").needs(required), inclination(&s.Angle).or(0), spacing(&s.Spacing).needs(required),
			length(&s.Free, "free_length", "Serbest boy", "Free length", "", 100).within(0, 100).help("Yatay destekte sabit noktaya kadarki boy: simetrik kazıda yarısı.", "For a strut, its length to the fixed point: half of it in a symmetric pit."),
			length(&s.Bond, "bond_length", "Kök boyu", "Bond length", "", 60).help("Çivide bütün boy.", "A nail's whole length."),
			number(&s.Area, "area", "Çelik alanı", "Steel area", "A", unit.M2).in(unit.MM2).within(1e-5, 0.5).needs(expected).beware(lang.T("Başlıktaki birimi kontrol edin: m² mi, mm² mi?", "Check the unit in the header: m² or mm²?")).help("Toplam; 0,6 inçlik bir halat 140 mm².", "In all; one 0.6 inch strand has 140 mm²."),
			modulus(&s.Modulus, "modulus", "Elastisite modülü", "Modulus", "E").usually(2e7, 2.2e8).or(2e8).help("Çeliğin.", "Of the steel."),
			force(&s.Prestress, "prestress", "Öngerme", "Prestress").help("Kilitleme yükü; yoksa boş.", "The lock-off load; blank for none."),
			number(&s.Strength, "strength", "Çelik dayanımı", "Steel strength", "f", unit.KPa).in(unit.MPa).within(1e5, 2.5e6).beware(kPaOrMPa).help("Halatta kopma, çivi ve yatay destekte akma dayanımı.", "A strand's breaking strength; the yield strength of a nail or a strut."),
			hole(&s.Hole), grip(&s.Grip),
			number(&s.Grout, "grout", "Enjeksiyon dayanımı", "Grout strength", "f_{c}", unit.KPa).in(unit.MPa).within(5e3, 1e5).beware(kPaOrMPa).help("Ankrajda halat-enjeksiyon aderansı için.", "For an anchor's bond between tendon and grout."),
			count(&s.Strands, "strands", "Halat sayısı", "Strands", 1, 40).help("Metraj ve çizim için.", "For the quantities and the drawing."),
			force(&s.PullOut, "pull_out", "Sıyrılma yükü", "Pull-out load").positive(5e4).seldom().help("Deneyden nihai değer. Boşsa aderanstan.", "The ultimate value from tests. Blank: from the bond."),
			number(&s.Gyration, "gyration", "Atalet yarıçapı", "Radius of gyration", "i", unit.M).in(unit.MM).within(0.005, 0.9).beware(metresOrMM).seldom().help("Yatay desteğin en küçük değeri.", "A strut's least."),
			length(&s.Buckling, "buckling_length", "Burkulma boyu", "Buckling length", "", 200).seldom().help("Boşsa serbest boyun iki katı.", "Blank: twice the free length."),
			stageNumber(&s.RestressStage, "restress_stage", "Yeniden germe aşaması", "Stage of restressing").seldom().help("Kuvvetin yeniden ayarlandığı aşama.", "The stage in which the force is set again."),
			force(&s.Restress, "restress", "Yeni öngerme", "New prestress").seldom().help("Yeniden germede kilitleme yükü.", "The lock-off load at restressing."),
			stageNumber(&s.Removed, "removed", "Söküldüğü aşama", "Stage of removal").seldom().help("Bu aşamadan itibaren yoktur.", "It is gone from this stage on."),
		}
	})

var wallLoadsSheet = table("wall_loads", lang.T("Duvar Yükleri", "Wall Loads"),
	lang.T("İksa duvarının arkasındaki sınırlı yükler: komşu yapılar, vinçler, yollar.", "Loads of limited size behind an excavation wall: neighbours, cranes and roads."),
	1000, func(p *site.Project) *[]*site.WallLoad { return &p.WallLoads },
	func(q *site.WallLoad) (*site.Row, []*column) {
		return &q.Row, []*column{
			wallOf(&q.Wall),
			choice(&q.Kind, "type", "Tür", "Type", site.SurchargeKinds).needs(required).help("Trapez, genişliği boyunca sıfırdan artar ve sonsuza uzanır.", "A trapezoid rises from zero over its width and then goes on for ever."),
			length(&q.X, "distance", "Uzaklık", "Distance", "x", 500).within(0, 500).needs(required).help("Duvardan yükün yakın kenarına.", "From the wall to the load's near edge."),
			length(&q.Width, "width", "Genişlik", "Width", "B", 500).help("Duvara dik; şerit, alan ve trapez için.", "At right angles to the wall; for a strip, an area or a trapezoid."),
			length(&q.Length, "length", "Uzunluk", "Length", "L", 1000).help("Duvar boyunca; alan için.", "Along the wall; for an area."),
			surcharge(&q.Pressure).help("Şerit, alan ve trapez için.", "For a strip, an area or a trapezoid."),
			number(&q.Force, "force", "Kuvvet", "Force", "P", unit.KN).positive(1e5).orPerMetre().help("Noktasal yük için; çizgisel yükte metre başına.", "For a point load; per metre for a line."),
			depth(&q.Depth, "depth", "Derinlik", "Depth").help("Yükün etkidiği düzey. Boşsa yüzey.", "The level at which it acts. Blank: the ground."),
			stageNumber(&q.Stage, "stage", "Aşama", "Stage").help("Etkimeye başladığı aşama. Boşsa baştan.", "The stage from which it acts. Blank: from the start."),
		}
	})

func wallSettings(s *site.WallSettings) []*column {
	factor := func(to *site.Num, key, tr, en, symbol string, preset float64) *column {
		return ratio(to, key, tr, en, symbol, 1, 5).or(preset)
	}
	const own, ownEN = "Olağan bir değerdir; bir yönetmelikten alınmamıştır.", "A customary value, not taken from a regulation."
	return []*column{
		choice(&s.Theory, "earth_pressure", "Toprak basıncı kuramı", "Theory of earth pressure", site.PressureTheories).orKey("rankine").under("Duvarlar", "Walls").help("İksa için; malzemede verilen katsayılar önceliklidir.", "For excavation walls; coefficients given on a material come first."),
		ratio(&s.Friction, "wall_friction", "Arkada duvar sürtünmesi", "Wall friction behind", "δ/φ′", 0, 1).or(2.0/3).help("Coulomb kuramında.", "In Coulomb's theory."),
		ratio(&s.FrictionFront, "wall_friction_front", "Önde duvar sürtünmesi", "Wall friction in front", "δ/φ′", 0, 0.67).or(1.0/3).help("Üçte birin üstünde düzlem kama K_{p} değerini abartır.", "Above one third, a plane wedge overstates K_{p}."),
		ratio(&s.Adhesion, "wall_adhesion", "Duvar adezyonu", "Wall adhesion", "a/c_{u}", 0, 1).or(0).help("Drenajsız tabakalarda.", "In undrained layers."),
		ratio(&s.Least, "least_active", "En küçük aktif basınç oranı", "Least active pressure ratio", "", 0, 0.5).or(0).help("σ′_{v} değerinin payı; kohezyon basıncı bunun altına indirmez.", "A share of σ′_{v} below which cohesion does not take the pressure."),
		ratio(&s.LoadFactor, "wall_load_factor", "Sınırlı yüklerde çarpan", "Factor on limited loads", "", 1, 2).or(1).help("1 serbest alan gerilmesi, 2 hiç hareket etmeyen duvar.", "1 is the free-field stress, and 2 a wall that does not yield."),
		choice(&s.Springs, "wall_springs", "Duvarda yatak katsayısı", "Subgrade modulus of a wall", site.SpringTheories).orKey("schmitt").help("Malzemede verilen değer önceliklidir.", "A value given on a material comes first."),
		ratio(&s.Ap, "chadeisson_ap", "Chadeisson kohezyon katsayısı", "Chadeisson's cohesion factor", "A_{p}", 1, 15).or(1).help("1 ile 15 arasında.", "From 1 to 15."),
		ratio(&s.GroutK, "bond_k", "Kökte basınç katsayısı", "Pressure coefficient on a bond", "K_{1}", 0.3, 3).or(1).help("Aderans verilmemişse K_{1}·σ′_{v}·tan φ′. İnce kum ve siltte 1–1,5; iri danede 1,4–2,3.", "Without a bond stress, K_{1}·σ′_{v}·tan φ′. 1 to 1.5 in fine sand and silt; 1.4 to 2.3 in coarse soil."),
		ratio(&s.GroutAlpha, "bond_alpha", "Kökte adezyon katsayısı", "Adhesion factor on a bond", "α_{a}", 0.1, 1).or(0.3).help("Aderans verilmemişse drenajsız tabakada α_{a}·c_{u}.", "Without a bond stress, α_{a}·c_{u} in an undrained layer."),
		factor(&s.Action, "wall_action_factor", "İksada etki katsayısı", "Action factor for excavation walls", "γ_{E}", 1.35).help("Geoteknik kontrollerde; depremde 1.", "In the geotechnical checks; 1 in an earthquake."),
		factor(&s.Structure, "wall_section_factor", "Kesit hesabında yük katsayısı", "Load factor for sections", "γ_{H}", 1.6).help("TS 500'de toprak itkisi için; depremde 1.", "That of TS 500 for earth pressure; 1 in an earthquake."),
		factor(&s.Passive, "wall_passive_factor", "Pasif direnç katsayısı", "Factor on passive resistance", "γ_{Re}", 1.4).help(own, ownEN),
		factor(&s.PullOut, "pull_out_factor", "Sıyrılma katsayısı", "Factor on pull-out", "γ_{a}", 1.5).help("Etki katsayısıyla birlikte 2 eder.", "With the action factor it makes 2."),
		factor(&s.Tendon, "steel_factor", "Destek çeliği katsayısı", "Factor on a support's steel", "γ_{s}", 1.25).help("Etki katsayısıyla birlikte yükü dayanımın 0,6'sıyla sınırlar.", "With the action factor it holds the load to 0.6 of the strength."),
		factor(&s.Block, "block_safety", "İç stabilitede güvenlik sayısı", "Safety factor for internal stability", "", 1.5).help(own, ownEN),
		factor(&s.Heave, "heave_safety", "Taban kabarmasında güvenlik sayısı", "Safety factor against base heave", "", 1.5).help(own, ownEN),
		factor(&s.Piping, "piping_safety", "Borulanmada güvenlik sayısı", "Safety factor against piping", "", 1.5).help(own, ownEN),
		number(&s.Supported, "wall_movement", "Destekli duvarda hareket sınırı", "Movement limit of a supported wall", "", unit.Percent).within(0.05, 5).or(0.5).help("Kazı derinliğinin yüzdesi.", "A percentage of the pit's depth."),
		number(&s.Cantilever, "cantilever_movement", "Konsol duvarda hareket sınırı", "Movement limit of a cantilever", "", unit.Percent).within(0.05, 5).or(1).help("Kazı derinliğinin yüzdesi.", "A percentage of the pit's depth."),
		ratio(&s.Tilt, "neighbour_tilt", "Komşu yapıda dönme sınırının paydası", "Denominator of a neighbour's tilt limit", "", 50, 5000).or(500).help("1/500 için 500 yazın.", "Type 500 for 1/500."),
		ratio(&s.Overturning, "overturning_factor", "Devrilme katsayısı", "Factor against overturning", "γ_{Rdev}", 1.3, 5).or(1.3).help("TBDY Denk. 16.21.", "TBDY Eq 16.21."),
	}
}
