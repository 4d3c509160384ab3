package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/concrete"
	"github.com/zeminrapor/zeminrapor/internal/geo/fieldtest"
	"github.com/zeminrapor/zeminrapor/internal/geo/settlement"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// The subjects of the subgrade modulus and of settlement from the pressuremeter.
var (
	SubgradeModulus  = lang.Opt("subgrade", "Yatak katsayısı", "Subgrade modulus")
	MenardSettlement = lang.Opt("menard_settlement", "Ménard oturması", "Ménard settlement")
)

// Subgrade is a foundation's modulus of subgrade reaction by each method that has its data; the others are 0.
type Subgrade struct {
	Axes                 [2]float64 // from the elastic settlement along each axis
	ShortTerm, LongTerm  float64    // from the elastic and from the total settlement
	Vesic, Plate, Bowles float64
	Recommended          float64
	// What went into Vesić's value.
	Modulus, Nu, Rigidity float64
}

func (r *Results) subgrade(t *task, l *Loaded) *Subgrade {
	k := &Subgrade{}
	lowest := t.enabled(r.Settings.LowerAxis)
	along := func(settles func(*Vertical) float64) (axes [2]float64, both float64) {
		for i, points := range l.Axes {
			if len(points) == 0 || slices.ContainsFunc(points, func(v *Vertical) bool { return settles(v) < 1e-6 }) {
				return [2]float64{}, 0 // a base that heaves has no spring
			}
			axes[i] = average(points, func(v *Vertical) float64 { return l.Gross / settles(v) })
		}
		if lowest {
			return axes, min(axes[0], axes[1])
		}
		return axes, (axes[0] + axes[1]) / 2
	}
	k.Axes, k.ShortTerm = along(func(v *Vertical) float64 { return v.Elastic })
	_, k.LongTerm = along((*Vertical).Total)
	if l.Zone == nil {
		r.otherModuli(t, l, k)
	}
	if k.Recommended = k.LongTerm; k.Recommended == 0 {
		k.Recommended = slices.Min(append(slices.DeleteFunc([]float64{k.Vesic, k.Plate, k.Bowles}, func(v float64) bool { return v == 0 }), math.Inf(1)))
	}
	if !t.ready() || math.IsInf(k.Recommended, 0) {
		return nil
	}
	return k
}

func (r *Results) otherModuli(t *task, l *Loaded, k *Subgrade) {
	parts, optional := l.Ground.Parts(l.Depth.V, l.Depth.V+l.B), quiet()
	k.Modulus = 1 / weighted(parts, func(p site.Part) float64 { return 1 / stiffness(optional, p.Layer) })
	k.Nu = weighted(parts, func(p site.Part) float64 { nu, _ := poisson(p.Layer); return nu })
	if thickness := optional.num(l.Thickness); optional.ready() {
		k.Rigidity = concrete.Class(t.num(r.Settings.Concrete)).Modulus() * l.B * math.Pow(thickness, 3) / 12
		k.Vesic = settlement.VesicModulus(k.Modulus, k.Nu, l.B, k.Rigidity)
	}
	if len(l.Plates) > 0 && !slices.ContainsFunc(l.Plates, func(p *site.Plate) bool { return p.Broken || !p.Shape.Known() }) {
		k.Plate = average(l.Plates, func(p *site.Plate) float64 {
			return settlement.PlateModulus(p.Load.V/plateOf(p).Area/p.Settlement.V, p.Size.V, l.B, parts[0].Undrained())
		})
	}
	for _, s := range r.Shallow {
		if service := s.Service(); s.Foundation == l.Foundation && service != nil {
			k.Bowles = settlement.BowlesModulus(service.Allowable * s.rules.safety)
		}
	}
}

// menardSettlement adds the settlement of one foundation alone from its borehole's pressuremeter tests.
func (s *Shallow) menardSettlement(t *task) {
	bands, service := s.pressuremeterBands(), s.Service()
	if bands == nil || service == nil {
		return
	}
	g, f := s.Ground, s.fieldFooting()
	m := g.At(f.Depth + f.B/4).Layer.Material.To
	alpha := m.P[site.Rheology].V
	if !t.has(m.P[site.Rheology].Input) {
		band := bands[slices.IndexFunc(bands, func(b fieldtest.Band) bool { return b.Bottom > f.Depth+f.B/4 })]
		alpha = fieldtest.Rheology(map[site.Kind]fieldtest.Group{site.Clay: fieldtest.Clay, site.Silt: fieldtest.Silt, site.Sand: fieldtest.FineSand, site.Gravel: fieldtest.Gravel}[m.Kind()], band.Modulus/band.Net)
		if m.Kind() == site.Peat {
			alpha = 1
		}
		t.assume(lang.Join(": ", m.P[site.Rheology].Name(), m.Name()), lang.Sig(alpha, 3))
	}
	if net := service.V/s.Area() - g.At(f.Depth).Total; t.ready() && net > 0 {
		result := fieldtest.Settle(bands, g.Limits[len(g.Limits)-1].Depth, f, s.Form == site.Circle, net, alpha)
		s.Menard = &result
	}
}
