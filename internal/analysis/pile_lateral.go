package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/geo/concrete"
	"github.com/zeminrapor/zeminrapor/internal/geo/pile"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/geo/settlement"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of a pile's bending.
var (
	LateralPile = lang.Opt("pile_lateral", "Kazıkta yatay yük", "Lateral load on piles")
	PileSection = lang.Opt("pile_section", "Kazık kesiti", "Pile section")
)

// Bed is the horizontal modulus of subgrade reaction in one layer, for a single pile.
type Bed struct {
	site.Part
	Oedometric, Kh float64
}

// Lateral is the piles on their horizontal springs.
type Lateral struct {
	Beds      []Bed
	Shadowing float64
	Responses []*Response
}

// Response is one pile under the largest horizontal load of a kind. Without an equilibrium it has no State.
type Response struct {
	Case *PileCase
	Head site.Option
	Z    []float64 // below the head
	*beam.State
	// Ultimate is the load at which the soil gives way, AtLimit that which moves the head to its limit.
	Ultimate, AtLimit, Resistance float64
	Judged                        bool // it has the head of the settings
}

// oedometric returns a layer's constrained modulus, through its shear modulus where only the undrained one is given.
func oedometric(t *task, l *site.Layer) float64 {
	const mostNu = 0.45 // the modulus grows without bound toward 0.5
	nu := t.num(l.P(site.Nu))
	if nu > mostNu {
		nu = mostNu
		t.assume(lang.T("Yatak katsayısı için ν′: {}", "ν′ for the subgrade modulus: {}").With(l.Material.To.Name()), lang.Sig(nu, 2))
	}
	e := l.P(site.EDrained)
	if e.Origin != site.Blank && l.Undrained() {
		return 2 * (1 - nu) / (1 - 2*nu) * t.num(e) / (2 * (1 + nu))
	}
	own, _ := poisson(l)
	return 2 * (1 - nu) / (1 - 2*nu) * stiffness(t, l) / (2 * (1 + own))
}

func (r *Results) lateral(t *task, d *Deep) {
	loaded := slices.DeleteFunc(d.Factored(), func(c *PileCase) bool { return c.Shear == 0 })
	if len(loaded) == 0 {
		t = quiet() // the springs are then only an extra
	}
	l := &Lateral{Shadowing: pile.Shadowing(d.Piling.Least / d.Diameter)}
	for _, part := range d.Ground.Parts(d.Depth.V, d.Piling.Tip()) {
		bed := Bed{Part: part, Kh: part.P(site.Kh).V}
		if !t.has(part.P(site.Kh).Input) {
			bed.Oedometric = oedometric(t, part.Layer)
			bed.Kh = settlement.SchmittModulus(bed.Oedometric, d.Rigidity()/d.Diameter)
		}
		l.Beds = append(l.Beds, bed)
	}
	s := &r.Settings.Piles
	limit, factor, head := t.num(s.LateralLimit), t.num(s.LateralFactor), pick(t, s.Head)
	for _, kind := range []site.LoadKind{site.Static, site.Seismic} {
		if cases := slices.DeleteFunc(slices.Clone(loaded), func(c *PileCase) bool { return c.Kind.V != kind }); len(cases) > 0 {
			c := slices.MaxFunc(cases, func(a, b *PileCase) int { return cmp.Compare(a.Shear, b.Shear) })
			shaft, springs := r.bedded(t, d, l, kind)
			for _, end := range []site.Option{site.FixedHead, site.FreeHead} {
				if shaft.FixedHead = end == site.FixedHead; t.reason.Empty() {
					l.Responses = append(l.Responses, respond(shaft, springs, Response{Case: c, Head: end, Judged: end == head}, limit, factor))
				}
			}
		}
	}
	if !t.ready() {
		return
	}
	d.Lateral = l
	for _, x := range l.Responses {
		if x.Judged {
			t.check(Check{Case: x.Case.Case.User(), Foundation: d.Foundation, Demand: x.Case.Shear, Resistance: x.Resistance, Unit: unit.KN, OK: x.Case.Shear <= x.Resistance})
		}
	}
}

// bedded sets a pile on its springs. The soil above the base is taken as dug out, and what liquefies as gone.
func (r *Results) bedded(t *task, d *Deep, l *Lateral, kind site.LoadKind) (beam.Beam, []beam.Spring) {
	g, base := d.Ground, d.Depth.V
	shaft := beam.Beam{Z: beam.Mesh(d.Piling.Length.V, 0.2, mapped(l.Beds, func(b Bed) float64 { return b.From - base }))}
	shaft.EI = slices.Repeat([]float64{d.Rigidity()}, len(shaft.Z)-1)
	var springs []beam.Spring
	for _, bed := range l.Beds {
		var c, phi float64
		if pick(t, bed.Drainage) == site.Undrained {
			c = t.num(bed.P(site.Cu))
		} else {
			c, phi = drainedStrength(t, bed.Material.To, g.At(bed.From+bed.H).Total)
		}
		for e := shaft.Nearest(bed.From - base); e < shaft.Nearest(bed.From+bed.H-base); e++ {
			top, bottom := shaft.Z[e], shaft.Z[e+1]
			length, sigma := bottom-top, max(0, g.At(base+(top+bottom)/2).Buoyant()-g.At(base).Buoyant())
			if kind == site.Seismic {
				length = max(0, length-r.liquefiedBetween(g, base+top, base+bottom))
			}
			limit, face := pile.SandResistance(c, phi, sigma), length/2*d.Diameter
			if bed.Undrained() {
				limit = pile.ClayResistance(c, sigma, (top+bottom)/2, d.Diameter)
			}
			for i, side := range []beam.Side{beam.Below, beam.Above} {
				springs = append(springs, beam.Spring{Node: e + i, Side: side, K: l.Shadowing * bed.Kh * face, Lo: -limit * face, Hi: limit * face})
			}
		}
	}
	return shaft, springs
}

// drainedStrength returns c′ and φ′; a rock without them gets those fitted to Hoek-Brown under an overburden.
func drainedStrength(t *task, m *site.Material, overburden float64) (c, phi float64) {
	if m.Kind() != site.Rock || m.P[site.C].Origin != site.Blank || m.P[site.Phi].Origin != site.Blank {
		return t.num(m.P[site.C]), t.num(m.P[site.Phi])
	}
	mass, known := rockMass(t, m)
	if !known {
		return t.num(m.P[site.C]), t.num(m.P[site.Phi])
	}
	t.assume(lang.T("{} için c′ ve φ′", "c′ and φ′ of {}").With(m.Name()), lang.T("Hoek-Brown ölçütünden", "from the Hoek-Brown criterion"))
	return mass.MohrCoulomb(mass.SlopeConfinement(overburden))
}

func respond(shaft beam.Beam, springs []beam.Spring, x Response, limit, factor float64) *Response {
	pushed := func(force float64) []beam.Spring {
		return append(slices.Clip(springs), beam.Load(0, beam.AtNode, force))
	}
	most := 0.0
	for _, s := range springs {
		most += s.Hi
	}
	x.Z, x.Ultimate = shaft.Z, geom.Bisect(0, most, func(force float64) bool { return !shaft.Holds(pushed(force)) })
	// A very stiff spring that is at rest at the limit holds the head there.
	const jack = 1e10
	if held, ok := shaft.Solve(append(slices.Clip(springs), beam.Spring{K: jack, Zero: jack * limit, Lo: math.Inf(-1), Hi: math.Inf(1)})); ok {
		x.AtLimit = held.ShearBelow[0]
	}
	x.Resistance = min(x.Ultimate/factor, x.AtLimit)
	if state, ok := shaft.Solve(pushed(x.Case.Shear)); ok {
		x.State = &state
	}
	return &x
}

// PileSteel is the longitudinal steel at the piles' heads, and what TBDY 16.10 asks.
type PileSteel struct {
	Method              int // of Tablo 16.5; 0 where it asks for none
	Least, Needed       float64
	Spiral, Length      float64 // the least bar, and the length from the head over which the least steel holds
	Moment, Axial       float64 // that govern
	Force, Crushing     float64 // the largest axial force, and its limit
	Shear, ShearCeiling float64
}

// interactionMethod is TBDY Tablo 16.5.
func (r *Results) interactionMethod() int {
	dts, bys := r.Seismicity.DTS, r.Seismicity.BYS
	switch severe := dts.Level <= 2; {
	case r.Site.Class < seismic.ZD || dts.Level == 0 || bys == 0 || dts.Level == 4 && bys > 1:
		return 0
	case severe && bys == 1:
		return 1
	case bys == 1 || severe && dts.Essential && bys <= 3:
		return 2
	}
	return 3
}

func (r *Results) materials(t *task) concrete.Materials {
	return concrete.Materials{Class: concrete.Class(t.num(r.Settings.Concrete)), Fyk: t.num(r.Settings.Steel)}
}

// pileSteel designs the head for each case's extreme axial forces with the largest moment of its kind.
func (r *Results) pileSteel(t *task, d *Deep) {
	if len(d.Factored()) == 0 {
		return
	}
	section := concrete.Circle{Materials: r.materials(t), Diameter: d.Diameter, Cover: min(t.num(r.Settings.Cover), d.Diameter/4)}
	s := &PileSteel{Method: r.interactionMethod(), Least: 0.01, Spiral: 0.010, Length: min(d.Piling.Length.V, max(3, d.Piling.Length.V/3))}
	if r.Seismicity.DTS.Level > 2 {
		s.Least, s.Spiral = 0.008, 0.008
	}
	if !t.ready() {
		return
	}
	s.Crushing, s.ShearCeiling = 0.9*section.Design()*section.Area(), section.Web().ShearCeiling()
	verdict := Check{Case: lang.T("boyuna donatı", "longitudinal steel"), Foundation: d.Foundation, Resistance: 100 * concrete.MostColumnRatio, Unit: unit.Percent, Digits: 2}
	for _, c := range d.Factored() {
		moment, known := d.moment(c)
		if !known {
			verdict.Caveat = lang.T("eğilme hariç", "bending aside")
		}
		for _, axial := range []float64{c.Min, c.Max} {
			if ratio := section.Steel(moment, axial) / section.Area(); ratio > s.Needed || s.Needed == 0 && moment >= s.Moment {
				s.Needed, s.Moment, s.Axial = ratio, moment, axial
			}
		}
		s.Force, s.Shear = max(s.Force, c.Max), max(s.Shear, c.Shear)
	}
	if d.Drag != nil {
		s.Force = max(s.Force, DeadFactor*d.Drag.Peak)
	}
	d.Steel, verdict.Demand = s, 100*max(s.Needed, s.Least)
	verdict.OK = verdict.Demand <= verdict.Resistance
	t.check(verdict)
	t.check(Check{Case: lang.T("eksenel kuvvet", "axial force"), Foundation: d.Foundation, Demand: s.Force, Resistance: s.Crushing, Unit: unit.KN, OK: s.Force <= s.Crushing})
	if s.Shear > 0 {
		t.check(Check{Case: lang.T("kesme üst sınırı", "ceiling of shear"), Foundation: d.Foundation, Demand: s.Shear, Resistance: s.ShearCeiling, Unit: unit.KN, OK: s.Shear <= s.ShearCeiling})
	}
	if d.Diameter < 0.35 {
		t.Findings.Warn("method_range", d.Piling.Diameter.At, lang.T("TBDY 16.10.2.2, betonarme kazıkta en az 35 cm çap ister. Çapı büyütün.", "TBDY 16.10.2.2 asks for a concrete pile of at least 35 cm. Increase the diameter."))
	}
}

// moment returns the largest bending moment of a case, in proportion to the largest horizontal load of its kind, which errs high.
func (d *Deep) moment(c *PileCase) (moment float64, known bool) {
	if c.Shear == 0 || d.Lateral == nil {
		return 0, c.Shear == 0
	}
	for _, x := range d.Lateral.Responses {
		if x.Judged && x.Case.Kind.V == c.Kind.V && x.State != nil {
			return beam.Peak(x.Moment) * c.Shear / x.Case.Shear, true
		}
	}
	return 0, false
}
