package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func slopeOf(to *site.Ref[site.Slope]) *column {
	return parent(&to.Text, "slope", "Şev", "Slope", "slopes")
}

func station(to *site.Num, key, tr, en string) *column {
	return number(to, key, tr, en, "", unit.M).within(-2e7, 2e7).help("Kesit boyunca yatay uzaklık.", "The horizontal distance along the section.")
}

func elevation(to *site.Num, key, tr, en string) *column {
	return number(to, key, tr, en, "", unit.M).within(-1e4, 1e4).help("Kot; yukarı doğru artar.", "An elevation; it runs up.")
}

func angle(to *site.Num, key, tr, en, symbol string, lo, hi float64) *column {
	return number(to, key, tr, en, symbol, unit.Degree).within(lo, hi)
}

func surcharge(to *site.Num) *column {
	return number(to, "surcharge", "Sürşarj", "Surcharge", "q", unit.KPa).within(0, 5000).usually(0, 500).help("Üstteki zeminde düzgün yayılı yük.", "A uniform load on the ground above.")
}

func quakeFactor(to *site.Num) *column {
	return ratio(to, "kh", "Yatay deprem katsayısı", "Horizontal seismic coefficient", "k_{h}", 0, 1).help("Boşsa TBDY 16.13'ten.", "Blank: from TBDY 16.13.")
}

func inclination(to *site.Num) *column {
	return angle(to, "angle", "Eğim", "Angle", "", 0, 60).help("Yataydan aşağı doğru.", "Down from the horizontal.")
}

func spacing(to *site.Num) *column {
	return length(to, "spacing", "Yatay aralık", "Spacing", "s", 30).beware(metresOrCM).help("Sıradaki iki eleman arası.", "Between two of the row.")
}

func hole(to *site.Num) *column {
	return number(to, "hole", "Delgi çapı", "Hole diameter", "D", unit.M).in(unit.MM).within(0.03, 0.6).beware(metresOrMM).help("Sıyrılma direnci için.", "For the pull-out resistance.")
}

func grip(to *site.Num) *column {
	return number(to, "bond", "Enjeksiyon-zemin aderansı", "Grout to ground bond", "τ_{f}", unit.KPa).within(5, 5000).beware(kPaOrMPa).help("Nihai değer. Boşsa kökün geçtiği malzemelerinki.", "The ultimate value. Blank: that of the materials along the bond.")
}

var slopesSheet = table("slopes", lang.T("Şevler", "Slopes"),
	lang.T("Her kesit için bir satır. Basit bir yarma için sondaj, yükseklik ve açı yeter; başka kesitler Şev Kesitleri sayfasında çizilir.",
		"One row for each section. A borehole, a height and an angle make a simple cut; any other section is drawn on the Slope Lines sheet."),
	100, func(p *site.Project) *[]*site.Slope { return &p.Slopes },
	func(s *site.Slope) (*site.Row, []*column) {
		const circle, circleEN = "Üçü de verilirse yalnız bu daire hesaplanır; boşsa aranır.", "With all three, only this circle is computed; blank: a search."
		return &s.Row, []*column{
			id(&s.Named, "Şev", "Slope"),
			onBorehole(&s.Borehole).needs(optional).help("Basit yarmada tepedeki zemin profili.", "The profile at the crest of a simple cut."),
			length(&s.Height, "height", "Yükseklik", "Height", "H", 500).within(0.5, 500).help("Yalnız basit yarma için. Topuk x = 0, z = 0'dadır.", "For a simple cut only. Its toe is at x = 0, z = 0."),
			angle(&s.Angle, "angle", "Şev açısı", "Angle", "β", 2, 90).help("Yalnız basit yarma için; yataydan.", "For a simple cut only; from the horizontal."),
			surcharge(&s.Surcharge).help("Basit yarmanın tepesinde. Başka yükler Şev Yükleri sayfasına yazılır.", "On the crest of a simple cut. Other loads go on the Slope Loads sheet."),
			elevation(&s.Base, "base", "Sağlam taban kotu", "Firm base").help("Hiçbir yüzey bunun altına inmez. Boşsa sondajın sonu ya da topuğun bir şev yüksekliği altı.", "No surface goes below it. Blank: the end of the borehole, or one slope height below the toe."),
			ratio(&s.Ru, "ru", "Boşluk basıncı oranı", "Pore pressure ratio", "r_{u}", 0, 0.9).help("Su çizgisi de varsa büyük olan basınç alınır.", "With a water line too, the larger pressure holds."),
			quakeFactor(&s.Kh),
			ratio(&s.Kv, "kv", "Düşey deprem katsayısı", "Vertical seismic coefficient", "k_{v}", 0, 0.6).seldom().help("İki işaretle de denenir. Boşsa yatayın yarısı.", "Tried with both signs. Blank: half the horizontal one."),
			ratio(&s.ST, "st", "Topoğrafik büyütme", "Topographic factor", "S_{T}", 1, 2).or(1).seldom().help("TBDY 16.13.10.", "TBDY 16.13.10."),
			length(&s.Crack, "crack", "Çekme çatlağı derinliği", "Depth of tension crack", "", 100).seldom().help("Yüzey bu derinlikte kesilir.", "The surface is cut off at this depth."),
			ratio(&s.CrackWater, "crack_water", "Çatlağın dolu payı", "Share of the crack filled", "", 0, 1).or(1).seldom().help("0 kuru, 1 suyla dolu.", "0 is dry and 1 is full of water."),
			length(&s.MinDepth, "min_depth", "En küçük kayma derinliği", "Least depth of a slide", "", 200).seldom().help("Aramada daha sığ yüzeyler elenir. Boşsa yüksekliğin %3'ü.", "The search drops shallower surfaces. Blank: 3 % of the height."),
			station(&s.CircleX, "circle_x", "Daire merkezi x", "Circle centre x").seldom().help(circle, circleEN),
			elevation(&s.CircleZ, "circle_z", "Daire merkezi z", "Circle centre z").seldom().help(circle, circleEN),
			length(&s.CircleR, "circle_r", "Daire yarıçapı", "Circle radius", "R", 1e4).seldom().help(circle, circleEN),
		}
	})

var slopeLinesSheet = table("slope_lines", lang.T("Şev Kesitleri", "Slope Lines"),
	lang.T("Kesit çizgilerinin noktaları, x sırasıyla. İlk çizgi zemin yüzeyidir; her malzemenin çizgisi onun üst sınırıdır.", "The points of each line, in order of x. The first line is the ground; a material's line is its top."),
	20000, func(p *site.Project) *[]*site.SlopePoint { return &p.SlopePoints },
	func(p *site.SlopePoint) (*site.Row, []*column) {
		return &p.Row, []*column{
			slopeOf(&p.Slope),
			parent(&p.Line.Text, "line", "Çizgi", "Line", "").help("Bir malzemenin adı, su düzeyi için “su” ya da verilen kayma yüzeyi için “kayma”. Boşsa üstteki satırınki.", "A material's name, “water”, or “slip” for a given surface. A blank repeats the row above."),
			station(&p.X, "x", "Uzaklık x", "Distance x").needs(required), elevation(&p.Z, "z", "Kot z", "Elevation z").needs(required),
			choice(&p.Drainage, "drainage", "Drenaj", "Drainage", site.Drainages).help("Drenajsız: statik durumda da c_{u} kullanılır. Boşsa drenajlı.", "Undrained: c_{u} is used in the static case too. Blank: drained."),
		}
	})

var slopeLoadsSheet = table("slope_loads", lang.T("Şev Yükleri", "Slope Loads"),
	lang.T("Şev yüzeyindeki düşey yayılı yükler.", "Vertical pressures on a slope's ground."),
	1000, func(p *site.Project) *[]*site.SlopeLoad { return &p.SlopeLoads },
	func(l *site.SlopeLoad) (*site.Row, []*column) {
		return &l.Row, []*column{slopeOf(&l.Slope), station(&l.From, "from", "Başlangıç x", "From x").needs(required), station(&l.To, "to", "Bitiş x", "To x").needs(required), surcharge(&l.Q).needs(required)}
	})

var slopeSupportsSheet = table("slope_supports", lang.T("Şev Destekleri", "Slope Supports"),
	lang.T("Şevdeki her ankraj ya da çivi sırası için bir satır. Kuvvetler bir eleman içindir.", "One row for each row of anchors or nails in a slope. Forces are those of one."),
	1000, func(p *site.Project) *[]*site.SlopeSupport { return &p.SlopeSupports },
	func(s *site.SlopeSupport) (*site.Row, []*column) {
		return &s.Row, []*column{
			slopeOf(&s.Slope),
			choice(&s.Type, "type", "Tür", "Type", site.SupportTypes[:2]).needs(required).help("Ankraj kaydırıcı etkiyi azaltır; çivi dayanıma eklenir.", "An anchor reduces the driving forces; a nail adds to the resistance."),
			elevation(&s.Z, "z", "Baş kotu z", "Head elevation z").needs(required),
			station(&s.X, "x", "Baş konumu x", "Head position x").help("Boşsa yüzeyin o kottaki noktası.", "Blank: where the ground has that elevation."),
			inclination(&s.Angle).needs(required), spacing(&s.Spacing).needs(required),
			length(&s.Free, "free_length", "Serbest boy", "Free length", "", 100).within(0, 100).help("Ankraj için gereklidir.", "An anchor needs it."),
			length(&s.Bond, "bond_length", "Kök boyu", "Bond length", "", 60).needs(required).help("Çivide bütün boy.", "A nail's whole length."),
			number(&s.Force, "force", "Kuvvet", "Force", "", unit.KN).positive(2e4).needs(required).help("Ankrajda öngerme kuvveti, çivide kopma yükü.", "An anchor's prestress, or a nail's breaking load."),
			hole(&s.Hole), grip(&s.Grip),
		}
	})

var rockSlopesSheet = table("rock_slopes", lang.T("Kaya Şevleri", "Rock Slopes"),
	lang.T("Süreksizliklere göre kontrol edilecek her kaya yüzü için bir satır; üstündeki zemin yataydır.", "One row for each rock face to be checked against its joints; the ground above it is level."),
	100, func(p *site.Project) *[]*site.RockSlope { return &p.RockSlopes },
	func(s *site.RockSlope) (*site.Row, []*column) {
		return &s.Row, []*column{
			id(&s.Named, "Kaya şevi", "Rock slope"),
			ref(&s.Material.Text, "material", "Malzeme", "Material", "materials").needs(required),
			length(&s.Height, "height", "Yükseklik", "Height", "H", 500).needs(required).help("Topuktan tepeye.", "From toe to crest."),
			dip(&s.Dip).within(10, 90), dipDirection(&s.Direction),
			ratio(&s.Water, "water", "Islak pay", "Share that is wet", "", 0, 1).or(0).help("Yüksekliğin, çatlak varsa düzlemsel kaymada çatlağın su dolu payı.", "Of the height; for a planar slide with a crack, of the crack."),
			length(&s.Crack, "crack", "Çekme çatlağı derinliği", "Depth of tension crack", "", 300).help("Düzlemsel kayma için, tepenin gerisinde.", "For a planar slide, behind the crest."),
			quakeFactor(&s.Kh),
		}
	})

func dip(to *site.Num) *column {
	return angle(to, "dip", "Eğim", "Dip", "", 0, 90).needs(required).help("Yataydan.", "From the horizontal.")
}

func dipDirection(to *site.Num) *column {
	return angle(to, "dip_direction", "Eğim yönü", "Dip direction", "", 0, 360).needs(required).help("Kuzeyden saat yönünde; doğrultu değil.", "Clockwise from north; not the strike.")
}

var jointsSheet = table("joints", lang.T("Süreksizlikler", "Joints"),
	lang.T("Her kaya şevinin süreksizlik takımları; tek tek ölçümler değil.", "The joint sets of each rock slope; not single readings."),
	1000, func(p *site.Project) *[]*site.Joint { return &p.Joints },
	func(j *site.Joint) (*site.Row, []*column) {
		return &j.Row, []*column{
			parent(&j.Slope.Text, "slope", "Kaya şevi", "Rock slope", "rock_slopes"), id(&j.Named, "Takım", "Set"), dip(&j.Dip), dipDirection(&j.Direction),
			number(&j.C, "c", "Kohezyon", "Cohesion", "c", unit.KPa).within(0, 5000).needs(required).help("Süreksizliğin; yoksa 0 yazın.", "Of the joint; type 0 for none."),
			angle(&j.Phi, "phi", "Sürtünme açısı", "Friction angle", "φ", 1, 65).needs(required).help("Süreksizliğin.", "Of the joint."),
		}
	})

func slopeSettings(s *site.Settings) []*column {
	return []*column{
		ratio(&s.SlopeSafety, "slope_safety", "Şevde statik güvenlik sayısı", "Static safety factor of a slope", "", 1, 3).or(1.5).under("Şevler", "Slopes").help("TBDY statik durum için ayrı bir değer vermez.", "TBDY gives no separate value for the static case."),
		ratio(&s.SlopeQuakeSafety, "slope_seismic_safety", "Şevde depremli güvenlik sayısı", "Seismic safety factor of a slope", "γ_{Rk}", 1.1, 3).or(1.1).help("TBDY 16.13.11.", "TBDY 16.13.11."),
	}
}
