package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/stress"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Adequacy sets the investigation against TBDY EK 16A.
type Adequacy struct {
	Footprint, Width, Base float64 // the footprint is 0 when it is not known
	Needed                 int
	// The depths below the ground that each rule asks for; 0 where it does not apply.
	ByWidth, ByStress, ByLiquefaction, ByPiles float64
	Boreholes                                  []BoreholeDepth
}

// BoreholeDepth is whether one borehole is deep enough.
type BoreholeDepth struct {
	*Ground
	Needed     float64
	InRock, OK bool
}

func (r *Results) adequacy() *Adequacy {
	if len(r.Foundations) == 0 || len(r.Grounds) == 0 || slices.ContainsFunc(r.Foundations, func(f *site.Foundation) bool { return f.Broken }) || r.Info.Footprint.Origin == site.Invalid {
		return nil
	}
	a := &Adequacy{}
	var corners []geom.Point
	for _, f := range r.Foundations {
		corners, a.Base = append(corners, f.Base.Shift(f.Centre.Sub(r.Foundations[0].Centre))[0]...), max(a.Base, f.Depth.V)
	}
	hull := geom.Outline{geom.Hull(corners)}
	strips := slices.ContainsFunc(r.Foundations, func(f *site.Foundation) bool { return f.Form == site.Strip })
	if a.Footprint, a.Width = r.Info.Footprint.V, hull.Narrowest(); strips {
		lo, hi := hull.Extent(geom.Polar(1, r.Foundations[0].Angle))
		a.Width = hi - lo
	} else if a.Footprint == 0 {
		a.Footprint = hull.Moments().Area
	}
	a.countBoreholes(r.Seismicity.BYS)
	if len(r.Boreholes) < a.Needed {
		r.Findings.Warn("few_boreholes", r.Boreholes[0].ID.At, lang.T("{} m² oturum için en az {} sondaj gerekir (TBDY 16A.1.2); {} var. Sondaj ekleyin ya da oturum alanını Proje sayfasına yazın.",
			"A footprint of {} m² needs at least {} boreholes (TBDY 16A.1.2), and there are {}. Add some, or give the footprint on the Project sheet.").With(lang.Num(a.Footprint, 0), lang.Int(a.Needed), lang.Int(len(r.Boreholes))))
	}
	a.ByWidth = a.Base + 1.5*a.Width
	for _, m := range r.Settlements {
		a.ByStress = max(a.ByStress, m.tenthDepth())
	}
	for _, d := range r.Deep {
		a.ByPiles = max(a.ByPiles, d.Piling.Tip()+3*d.Diameter)
	}
	if dts := r.Seismicity.DTS.Level; (dts == 1 || dts == 2) && slices.ContainsFunc(r.Grounds, func(g *Ground) bool {
		return g.WaterDepth <= a.Base+10 && slices.ContainsFunc(g.Blows, func(b Blows) bool { return !b.Plastic && b.N <= 10 && g.submerged(b.Stress) })
	}) {
		a.ByLiquefaction = 20
	}
	for _, g := range r.Grounds {
		last := g.Layers[len(g.Layers)-1]
		d := BoreholeDepth{Ground: g, Needed: max(a.ByWidth, a.ByStress, a.ByLiquefaction, a.ByPiles), InRock: isRock(last) && last.Bottom.V-max(last.Top.V, a.Base) >= 3 && g.Bottom() >= a.ByPiles}
		if d.OK = d.InRock || g.Bottom() >= d.Needed-0.005; !d.OK {
			r.Findings.Warn("shallow_borehole", g.ID.At, lang.T("{} sondajı {} derinlikte bitiyor; TBDY 16A.1.4 {} ister. Derinleştirin ya da sağlam tabakada bittiğini gösterin.",
				"Borehole {} ends at {}, and TBDY 16A.1.4 asks for {}. Deepen it, or show that it ends in a strong layer.").With(g.Name(), metres(g.Bottom()), metres(d.Needed)))
		}
		a.Boreholes = append(a.Boreholes, d)
	}
	return a
}

// countBoreholes is TBDY 16A.1.2.
func (a *Adequacy) countBoreholes(bys int) {
	if a.Needed = max(1, int(math.Ceil(a.Footprint/300-1e-9))); bys >= 1 && bys <= 3 {
		a.Needed = max(a.Needed, 3)
	}
	if a.Footprint > 1000 {
		a.Needed = max(a.Needed, 5)
	}
}

// tenthDepth returns the deepest that Δσz stays above a tenth of σ′v0 under any foundation, the last layer continuing.
func (m *Model) tenthDepth() float64 {
	deepest := 0.0
	for _, l := range m.Loaded {
		centre, _, _ := l.keyPoints()
		spare := func(z float64) float64 {
			sample := []stress.Sample{{Z: z + m.datum(l.Ground), Nu: 0.3}}
			m.net.AddTo(l.Centre.Add(centre), sample)
			return 0.1*l.Ground.At(z).Effective - sample[0].Vertical
		}
		// Coming up from far below finds the last crossing, not the first.
		for below, z := 400.0, 320.0; z > l.Depth.V && z > 0.1 && below > deepest; below, z = z, 0.8*z {
			if spare(z) < 0 {
				deepest = max(deepest, geom.Root(z, below, spare))
				break
			}
		}
	}
	return deepest
}
