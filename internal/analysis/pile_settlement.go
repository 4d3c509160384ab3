package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/mixing"
	"github.com/zeminrapor/zeminrapor/internal/geo/pile"
	"github.com/zeminrapor/zeminrapor/internal/geo/stress"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Downdrag is the subject of negative skin friction.
var Downdrag = lang.Opt("downdrag", "Negatif çevre sürtünmesi", "Negative skin friction")

// Drag is the negative skin friction on the most heavily loaded pile, under the service load.
type Drag struct {
	In                *Capacity
	Load, Plane, Full float64 // Plane is the depth of the neutral plane
	Movement, Share   float64 // of the soil, and the part of Full that it mobilises
	Force, Peak       float64
	Coming, Resisting []geom.Point // the load-transfer curves: force against depth
}

func (r *Results) downdrag(t *task, d *Deep) {
	p, service := d.Piling, d.Service()
	if !t.enabled(p.Downdrag) && !t.has(p.GroundSettlement.Input) {
		t.ready()
		return
	}
	if service == nil {
		t.block(lang.T("Servis yükü verilmemiş", "no Service load is given"))
		t.ready()
		return
	}
	all := Applicable(d.Capacities, site.Static)
	x := &Drag{In: all[len(all)-1], Load: service.Max, Movement: p.GroundSettlement.V}
	var carried bool
	if x.Plane, x.Full, carried = pile.NeutralPlane(x.In.cumulative, x.In.Tip, x.Load); !carried {
		t.check(Check{Case: service.Case.User(), Foundation: d.Foundation, Reason: lang.T("yük taşıma gücünü aşıyor", "the load exceeds the capacity")})
		return
	}
	if !p.GroundSettlement.Known() {
		net := max(0, service.P.V/d.Plan.Area()-d.Ground.At(d.Depth.V).Total)
		for _, part := range d.Ground.Parts(d.Depth.V, x.Plane) {
			x.Movement += net * part.H / d.zone().modulus(t, part.Layer)
		}
	}
	x.Share = min(1, x.Movement/t.num(r.Settings.Piles.Mobilisation))
	x.Force = x.Share * x.Full
	x.Peak = x.Load + x.Force
	for _, at := range x.In.cumulative {
		x.Coming, x.Resisting = append(x.Coming, geom.Pt(x.Load+at.Y, at.X)), append(x.Resisting, geom.Pt(x.In.Tip+x.In.Shaft-at.Y, at.X))
	}
	if t.ready() {
		d.Drag = x
	}
}

// Zone is ground stiffened by piles or columns down to a depth.
type Zone struct{ Tip, Share, Modulus float64 }

// zoneNu is Poisson's ratio in a Zone.
const zoneNu = 0.3

func newZone(f *site.Foundation, modulus float64) *Zone {
	p := f.Piling
	inside := slices.DeleteFunc(slices.Clone(p.Piles), func(at geom.Point) bool { return f.Base.Depth(at) < -1e-6 })
	return &Zone{p.Tip(), min(1, float64(len(inside))*pile.Section{Diameter: p.Diameter.V}.Area()/(f.Area()*p.Bay)), modulus}
}

func (d *Deep) zone() *Zone { return newZone(d.Foundation, d.Modulus) }

// lasting returns a layer's long-term modulus where it has one.
func lasting(t *task, l *site.Layer) float64 {
	if e := l.P(site.EDrained); e.Origin != site.Blank {
		return t.num(e)
	}
	return stiffness(t, l)
}

func (z *Zone) modulus(t *task, l *site.Layer) float64 {
	return mixing.Composite(z.Share, z.Modulus, lasting(t, l))
}

// Transfer is how the piles of a Loaded foundation pass their service load to the ground.
type Transfer struct {
	*Deep
	Case       *PileCase
	ShaftShare float64
	Rising     bool
	Heads      []float64 // the settlement of each pile, if all are known
}

// underpin gives a loaded foundation its piles or its stiffened zone.
func (r *Results) underpin(t *task, l *Loaded) {
	if !l.Piled() {
		if im := r.improvementOf(t, l.Foundation); im != nil {
			l.Zone = im.Zone
		}
		return
	}
	s, i := &r.Settings.Piles, slices.IndexFunc(r.Deep, func(d *Deep) bool { return d.Foundation == l.Foundation })
	if i < 0 || r.Deep[i].Service() == nil || r.Deep[i].Service().Load != l.Load {
		t.sound(site.Row{Broken: true}, lang.T("{} altındaki kazıkların", "the piles under {}").With(l.Name()))
		return
	}
	d := r.Deep[i]
	x := &Transfer{Deep: d, Case: d.Service(), ShaftShare: s.ShaftShare.V, Rising: pick(t, s.Distribution) == site.RisingShaft}
	switch {
	case t.has(s.ShaftShare.Input):
	case len(d.Capacities) > 0:
		x.ShaftShare = d.Capacities[0].Shaft / max(1e-9, d.Capacities[0].Shaft+d.Capacities[0].Tip)
		t.assume(s.ShaftShare.Name(), lang.T("taşıma güçlerinin oranı", "in the ratio of the capacities"))
	default:
		t.block(lang.T("kazık taşıma gücü hesaplanamadı", "the piles' capacity is not known"))
	}
	if l.Piles = x; pick(t, s.Settlement) == site.ByComposite {
		l.Zone = d.zone()
	}
}

// onPiles reports whether the foundation's stresses come from Mindlin and Geddes.
func (l *Loaded) onPiles() bool { return l.Piles != nil && l.Zone == nil }

// positions returns every pile about the centre; a strip's bay is repeated for as far as it matters.
func (x *Transfer) positions() []geom.Point {
	p := x.Piling
	if x.Form != site.Strip {
		return p.Piles
	}
	var all []geom.Point
	for i, bays := 0.0, math.Ceil(min(100, 4*p.Length.V/p.Bay)); i <= 2*bays; i++ {
		all = append(all, geom.Outline{p.Piles}.Shift(geom.Polar((i-bays)*p.Bay, x.Angle+math.Pi/2))[0]...)
	}
	return all
}

// source is one pile under a load.
func (x *Transfer) source(at geom.Point, level, load float64) stress.Pile {
	return stress.Pile{Centre: at, Level: level, Length: x.Piling.Length.V, Radius: x.Diameter / 2, Shaft: x.ShaftShare * load, Tip: (1 - x.ShaftShare) * load, Rising: x.Rising}
}

// pileSources returns each pile with its own load, less its part of a pressure that the excavation relieved.
func (l *Loaded) pileSources(relief float64) (all stress.Sources) {
	x := l.Piles
	for _, at := range x.positions() {
		all = append(all, x.source(l.Centre.Add(at), l.Level, x.Case.At(at)-relief*l.Area()*l.Piling.Bay/x.Count()))
	}
	return all
}

// dragSources returns the drag of every pile, as a load on its part below the neutral plane.
func (l *Loaded) dragSources() (all stress.Sources) {
	if l.Piles == nil || l.Piles.Drag == nil {
		return nil
	}
	x := l.Piles
	above := min(x.Drag.Plane-l.Depth.V, 0.99*l.Piling.Length.V)
	for _, at := range x.positions() {
		lower := x.source(l.Centre.Add(at), l.Level+above, x.Drag.Force)
		lower.Length -= above
		all = append(all, lower)
	}
	return all
}

// nearest returns the pile closest to a point, both about the centre.
func (x *Transfer) nearest(at geom.Point) geom.Point {
	return slices.MinFunc(x.Piling.Piles, func(a, b geom.Point) int { return cmp.Compare(a.Sub(at).Norm(), b.Sub(at).Norm()) })
}

// shortening returns the compression of the pile nearest to a point.
func (x *Transfer) shortening(at geom.Point, dragged bool) float64 {
	load, length := x.Case.At(x.nearest(at.Sub(x.Centre))), x.Piling.Length.V
	total := x.Shortening(length, x.ShaftShare*load, (1-x.ShaftShare)*load, x.Rising)
	if dragged && x.Drag != nil {
		total += x.Shortening(length, x.Drag.Force, 0, false)
	}
	return total
}

// settlePiles finds every pile's settlement.
func (r *Results) settlePiles(m *Model, l *Loaded) {
	heads := each(r, l.Piling.Piles, func(_ *Log, at geom.Point) *Vertical {
		v := r.vertical(&Log{}, m, &Vertical{At: l.Centre.Add(at), Ground: l.Ground, On: l}, lang.Text{})
		if v.Sublayers = nil; !v.Complete() {
			return nil
		}
		return v
	})
	if len(heads) == len(l.Piling.Piles) {
		l.Piles.Heads = mapped(heads, (*Vertical).Total)
	}
}

// between returns the cap's settlement at a point, as a smooth mean of the piles around it.
func (x *Transfer) between(at geom.Point) float64 {
	at = at.Sub(x.Centre)
	closest := x.nearest(at).Sub(at)
	sum, weights := 0.0, 0.0
	for i, p := range x.Piling.Piles {
		d := p.Sub(at)
		weight := math.Exp(-2 * (d.Dot(d) - closest.Dot(closest)) / math.Pow(max(x.Piling.Spacing.X, x.Piling.Spacing.Y, x.Diameter), 2))
		sum, weights = sum+weight*x.Heads[i], weights+weight
	}
	return sum / weights
}

// Springs are a pile's vertical springs for the structural model, from its settlement when it stands alone.
type Springs struct {
	ShaftLoad, TipLoad, ShaftSettles, TipSettles float64
	Shaft, Tip                                   float64 // kN/m³; 0 for a part that carries nothing
	Alone, InGroup                               float64 // kN/m at the head; InGroup is 0 where the cap heaves
}

func (r *Results) pileSprings(m *Model, l *Loaded) {
	x := l.Piles
	if x.Case.Mean <= 0 {
		return
	}
	s := &Springs{ShaftLoad: x.ShaftShare * x.Case.Mean, TipLoad: (1 - x.ShaftShare) * x.Case.Mean}
	for _, part := range []struct {
		share, area   float64
		settles, into *float64
	}{{1, x.Perimeter() * l.Piling.Length.V, &s.ShaftSettles, &s.Shaft}, {0, x.Section.Area(), &s.TipSettles, &s.Tip}} {
		load, one, lone := part.share*s.ShaftLoad+(1-part.share)*s.TipLoad, *x, *l
		if load == 0 {
			continue
		}
		one.ShaftShare, one.Case, lone.Piles, lone.Zone = part.share, &PileCase{Share: pile.Share{Mean: load}}, &one, nil
		alone := Model{Loaded: []*Loaded{&lone}, net: stress.Sources{one.source(l.Centre, l.Level, load)}, datum: m.datum, untreated: true}
		v := r.vertical(&Log{}, &alone, &Vertical{At: l.Centre, Ground: l.Ground, On: &lone}, lang.Text{})
		if !v.HasElastic {
			return
		}
		*part.settles, *part.into = v.Elastic, load/part.area/v.Elastic
	}
	if s.Alone = x.Case.Mean / (s.ShaftSettles + s.TipSettles); l.Result != nil && l.Result.Rigid > 1e-6 {
		s.InGroup = x.Case.Mean / l.Result.Rigid
	}
	x.Springs = s
}
