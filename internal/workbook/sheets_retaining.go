package workbook

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

func retained(w *site.Retained) []*column {
	return []*column{
		id(&w.Named, "Duvar", "Wall"),
		ref(&w.Material.Text, "material", "Malzeme", "Material", "materials").needs(required).help("Duvarın arkasındaki dolgu.", "The backfill behind the wall."),
		length(&w.Height, "height", "Yükseklik", "Height", "H", 60).within(0.3, 60).needs(required).help("Taban altından duvarın üstüne.", "From the underside of the base to the top."),
		surcharge(&w.Surcharge),
		level(&w.Water, "water_depth", "Su derinliği", "Water depth").within(0, 1000).help("Duvarın üstünden; “yok” ya da boş kuru dolgudur.", "From the wall's top; “none” or blank is dry backfill."),
	}
}

var retainingWallsSheet = table("retaining_walls", lang.T("İstinat Duvarları", "Retaining Walls"),
	lang.T("Her ağırlık ya da konsol duvar için bir satır. Yalnız dolgu verilirse itki, ölçüler de verilirse duraylılık hesaplanır.", "One row for each gravity or cantilever wall. The backfill alone gives the thrust; with the sizes, stability is checked too."),
	200, func(p *site.Project) *[]*site.RetainingWall { return &p.RetainingWalls },
	func(w *site.RetainingWall) (*site.Row, []*column) {
		size := func(to *site.Num, key, tr, en string) *column {
			return length(to, key, tr, en, "", 30).beware(metresOrCM)
		}
		return &w.Row, slices.Concat(retained(&w.Retained), []*column{
			angle(&w.Delta, "delta", "Duvar sürtünmesi", "Wall friction", "δ", 0, 40).or(0).help("En çok 2φ′/3 (TBDY 16.12.2.9).", "At most 2φ′/3 (TBDY 16.12.2.9)."),
			angle(&w.Slope, "backfill_slope", "Dolgu eğimi", "Backfill slope", "β", 0, 45).or(0).help("Duvardan uzaklaştıkça yükselir.", "Rising away from the wall."),
			ratio(&w.R, "r", "Deprem azaltma katsayısı", "Seismic reduction factor", "r", 1, 2).or(1).help("TBDY Tablo 16.7.", "TBDY Table 16.7."),
			onBorehole(&w.Borehole).needs(optional).help("Duvarın önündeki zemin; derinlikleri öndeki yüzeyden başlar.", "The ground in front of the wall; its depths start at that surface."),
			size(&w.Base, "base_width", "Taban genişliği", "Base width").help("Burundan topuğa.", "From toe to heel."),
			size(&w.Slab, "base_thickness", "Taban kalınlığı", "Base thickness").within(0, 30).help("Tabansız ağırlık duvarında 0.", "0 for a gravity wall without a slab."),
			size(&w.Toe, "toe", "Ön ampatman", "Toe length").within(0, 30).help("Burundan gövdeye; yoksa 0.", "From the toe to the stem; 0 for none."),
			size(&w.StemFoot, "stem_foot", "Gövde alt kalınlığı", "Stem at the foot").help("Tabanın üstünde.", "On top of the base."),
			size(&w.StemTop, "stem_top", "Gövde üst kalınlığı", "Stem at the top").help("Duvarın üstünde.", "At the wall's top."),
			depth(&w.Embedment, "embedment", "Gömme derinliği", "Embedment").help("Öndeki yüzeyden taban altına.", "From the ground in front to the underside of the base."),
			size(&w.Batter, "batter", "Arka yüzün yatıklığı", "Batter of the back").within(0, 30).seldom().help("Arka yüzün üst ucu alt ucundan bu kadar öndedir. Boşsa düşey.", "The back's top is this far in front of its foot. Blank: vertical."),
			weight(&w.UnitWeight, "gamma", "Duvarın birim hacim ağırlığı", "Unit weight of the wall", "γ_{c}").or(25).seldom().help("Taş duvarda değiştirin.", "Change it for masonry."),
			ratio(&w.TanDelta, "tan_delta", "Taban sürtünmesi", "Base friction", "tan δ", 0.1, 1).seldom().help("TBDY Tablo 16.3. Boşsa tan φ′, en çok 0,6.", "TBDY Table 16.3. Blank: tan φ′, at most 0.6."),
			choice(&w.Pervious, "pervious", "Geçirimli dolgu", "Pervious backfill", site.Answers).seldom().help("Geçirimlilik 5×10⁻⁴ m/s üstündeyse Evet. Boşsa elverişsiz olan.", "Yes for a permeability over 5×10⁻⁴ m/s. Blank: whichever is worse."),
			angle(&w.BackAngle, "back_angle", "Arka yüz açısı", "Angle of the back", "ψ", 60, 110).or(90).seldom().help("Yalnız itki hesabında; yataydan, ön taraftan ölçülür.", "For the thrust alone; from the horizontal, on the front side."),
		}, trace(&w.Trace))
	})

var basementWallsSheet = table("basement_walls", lang.T("Bodrum Perdeleri", "Basement Walls"),
	lang.T("TBDY 16.11'e göre basınçları istenen her rijit bodrum perdesi için bir satır.", "One row for each rigid basement wall whose pressures by TBDY 16.11 are wanted."),
	200, func(p *site.Project) *[]*site.BasementWall { return &p.BasementWalls },
	func(w *site.BasementWall) (*site.Row, []*column) {
		return &w.Row, append(retained(&w.Retained), choice(&w.Soil, "soil", "Zemin türü", "Kind of soil", site.BasementSoils).needs(required).help("TBDY Tablo 16.6.", "TBDY Table 16.6."))
	})
