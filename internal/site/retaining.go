package site

import (
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Retained is the soil behind a permanent wall.
type Retained struct {
	Named
	Material          Ref[Material]
	Height, Surcharge Num
	Water             Flagged // depth below the wall's top
}

// RetainingWall is a gravity or cantilever wall. Without a base it has only a thrust.
type RetainingWall struct {
	Retained
	Trace
	Delta, Slope, R, BackAngle Num
	Pervious                   Choice[Answer]

	Borehole                                Ref[Borehole] // at the toe
	Base, Slab, Toe, StemFoot, StemTop      Num
	Batter, Embedment, TanDelta, UnitWeight Num
}

// HasBody reports whether any size of the wall itself is given.
func (w *RetainingWall) HasBody() bool {
	return w.Base.Origin != Blank || w.StemTop.Origin != Blank || w.StemFoot.Origin != Blank
}

// Body returns the wall's section, from its toe at the origin toward the backfill.
func (w *RetainingWall) Body() geom.Ring {
	back, slab := w.Toe.V+w.StemFoot.V, w.Slab.V
	top := back - w.Batter.V
	return geom.Ring{{}, {X: w.Base.V}, {X: w.Base.V, Y: slab}, {X: back, Y: slab}, {X: top, Y: w.Height.V}, {X: top - w.StemTop.V, Y: w.Height.V}, {X: w.Toe.V, Y: slab}, {Y: slab}}
}

// Footing returns the wall's base as a strip foundation without loads.
func (w *RetainingWall) Footing() *Foundation {
	f := &Foundation{Named: w.Named, Borehole: w.Borehole, Depth: w.Embedment, Thickness: w.Slab, TanDelta: w.TanDelta, SizeX: w.Base}
	f.Shape.V, f.Plan = Strip, Plan{Form: Strip, Size: geom.Pt(w.Base.V, 1), Base: geom.Outline{geom.Rectangle(w.Base.V, 1)}}
	return f
}

// BasementSoil is a row of TBDY Tablo 16.6.
type BasementSoil string

// The rows.
const (
	Cohesionless BasementSoil = "cohesionless"
	SoftClay     BasementSoil = "soft_clay"
	StiffClay    BasementSoil = "stiff_clay"
)

// BasementSoils names the rows.
var BasementSoils = lang.Options[BasementSoil]{lang.Opt(Cohesionless, "Kohezyonsuz", "Cohesionless"), lang.Opt(SoftClay, "Yumuşak-orta katı kil", "Soft to firm clay"), lang.Opt(StiffClay, "Katı-sert kil", "Stiff to hard clay")}

// BasementWall is a rigid wall of a basement.
type BasementWall struct {
	Retained
	Soil Choice[BasementSoil]
}

func (l *linker) linkRetainingWalls() {
	newIndex(l, l.BasementWalls, lang.Text{})
	newIndex(l, l.RetainingWalls, lang.Text{})
	for _, w := range l.BasementWalls {
		l.materials.resolve(&w.Material, &w.Row)
	}
	for _, w := range l.RetainingWalls {
		l.materials.resolve(&w.Material, &w.Row)
		l.boreholes.resolve(&w.Borehole, &w.Row)
		if w.Broken || !w.Base.Known() || !w.StemFoot.Known() || !w.StemTop.Known() {
			continue
		}
		rule := func(holds bool, at Num, fault lang.Text) { l.wallRule(&w.Named, holds, at.Input, fault) }
		rule(w.Toe.V+w.StemFoot.V <= w.Base.V+1e-9, w.Base, lang.T("taban, ön ampatman ile gövdenin toplamından dar. Ölçüleri düzeltin.", "the base is narrower than the toe and the stem together. Correct the sizes."))
		rule(w.StemTop.V+w.Batter.V <= w.StemFoot.V+1e-9, w.StemTop, lang.T("gövde yukarı doğru genişliyor. Ölçüleri düzeltin.", "the stem widens upward. Correct the sizes."))
		rule(w.Slab.V < w.Height.V && w.Embedment.V < w.Height.V, w.Height, lang.T("yükseklik taban altından ölçülür; taban kalınlığından ve gömme derinliğinden büyük olmalıdır.", "the height is taken from the underside of the base, and must exceed its thickness and its embedment."))
		rule(w.BackAngle.Or(90) == 90, w.BackAngle, lang.T("ölçüleri verilen duvarda itki topuktan geçen düşeye etkir. Bu hücreyi boşaltıp arka yüzün yatıklığını yazın.", "on a wall with sizes the thrust acts on the vertical through the heel. Clear this cell and give the batter of the back."))
		if b := w.Borehole.To; b != nil && !b.Broken {
			rule(w.Embedment.V < b.Bottom(), w.Embedment, lang.T("taban sondajın altında. Derinliği düzeltin.", "the base is below the borehole. Correct the depth."))
		}
	}
}
