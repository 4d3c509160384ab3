package analysis

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// rules are the settings that bearing is computed under.
type rules struct {
	method                                                bearing.Method // for TBDY
	localShear, totalStress, weakest, punching, reduction bool
	ks, safety, live                                      float64
	backfill                                              site.Backfill
}

func (r *Results) rules(t *task, f *site.Foundation) rules {
	s := &r.Settings
	t.optional(f.BaseTilt)
	t.optional(f.GroundSlope)
	t.has(f.Backfill.Input)
	t.has(s.Geometry.Input)
	t.has(s.Adhesion.Input)
	return rules{
		method: bearing.Method{
			NGamma: pick(t, s.NGamma), Shape: pick(t, s.ShapeFactors), Depth: pick(t, s.DepthFactors), Inclination: pick(t, s.Inclination),
			Geometry: s.Geometry.V, Adhesion: s.Adhesion.V, SizeEffect: t.enabled(s.SizeEffect),
		},
		localShear: t.enabled(s.LocalShear), totalStress: t.enabled(s.TotalStress), reduction: t.enabled(s.Reduction),
		weakest: pick(t, s.Layering) == site.WeakestLayer, punching: pick(t, s.WeakLayer) == site.Punching,
		ks: t.optional(s.PunchingKs), safety: t.num(s.Safety), live: t.num(s.LiveShare), backfill: f.Backfill.V,
	}
}

// Mode is one way in which the ground under a base may fail: the zone just below it, or a deeper layer.
type Mode struct {
	Condition site.Drainage
	bearing.Soil
	Parts []site.Part // the layers whose strength was averaged
	Below float64     // from the base down to a deeper layer; 0 for the zone below the base
	BaseQ float64     // the overburden at the real base, total or effective like Q
}

func isRock(l *site.Layer) bool { return l.Material.To.Kind() == site.Rock }

// strata returns the ground whose strength carries the base.
func (s *Shallow) strata() *Ground {
	if s.Improved != nil {
		return s.Improved.composite
	}
	return s.Ground
}

// findModes lists the ways in which soil can fail under the base. A layer within 2B of the
// base must have its strength; one further down is checked if it has.
func (s *Shallow) findModes(t *task) []Mode {
	g, depth := s.strata(), s.Depth.V
	first := g.At(depth).Layer
	var modes []Mode
	zone := slices.DeleteFunc(g.Parts(depth, depth+s.B), func(p site.Part) bool { return isRock(p.Layer) })
	switch {
	case isRock(first):
	case s.rules.weakest:
		for _, part := range zone {
			modes = append(modes, s.modesOf(t, []site.Part{part}, 0)...)
		}
	default:
		modes = s.modesOf(t, slices.DeleteFunc(zone, func(p site.Part) bool { return p.Undrained() != first.Undrained() }), 0)
	}
	for _, part := range g.Parts(depth, g.Bottom()) {
		below := part.From - depth
		given := part.P(site.Cu).Origin != site.Blank
		if !part.Undrained() {
			given = hasDrained(part.Layer)
		}
		if below > 0 && (given && (!isRock(part.Layer) || !isRock(first)) || below < 2*s.B && !isRock(part.Layer)) {
			modes = append(modes, s.modesOf(t, []site.Part{part}, below)...)
		}
	}
	slices.SortStableFunc(modes, func(a, b Mode) int { return cmp.Compare(a.Below, b.Below) })
	return modes
}

func hasDrained(l *site.Layer) bool {
	return l.P(site.C).Origin != site.Blank && l.P(site.Phi).Origin != site.Blank
}

// modesOf averages the strength of layers that drain alike. Undrained ones are also checked
// drained when the first has c′ and φ′.
func (s *Shallow) modesOf(t *task, parts []site.Part, below float64) []Mode {
	g, top := s.strata(), s.Depth.V+below
	base, here, bottom := g.At(s.Depth.V), g.At(top), top+s.B+below
	var modes []Mode
	add := func(condition site.Drainage, soil bearing.Soil, baseQ float64) {
		if s.rules.localShear {
			soil = soil.LocalShear()
		}
		modes = append(modes, Mode{condition, soil, parts, below, baseQ})
	}
	if pick(t, parts[0].Drainage) == site.Undrained {
		soil := bearing.Soil{Gamma: g.MeanWeight(top, bottom, false), Q: here.Total}
		if s.rules.totalStress {
			soil.C, soil.Phi = mean(t, parts, site.CTotal), mean(t, parts, site.PhiTotal)
		} else {
			soil.C = mean(t, parts, site.Cu)
		}
		if add(site.Undrained, soil, base.Total); !hasDrained(parts[0].Layer) {
			return modes
		}
		parts = slices.DeleteFunc(slices.Clone(parts), func(p site.Part) bool { return !hasDrained(p.Layer) })
	}
	soil := bearing.Soil{C: mean(t, parts, site.C), Phi: mean(t, parts, site.Phi), Gamma: g.MeanWeight(top, bottom, true), Q: here.Buoyant()}
	if m := parts[0].Material.To; soil.C == 0 && soil.Frictionless() && t.reason.Empty() {
		t.Findings.Warn("no_strength", m.P[site.Phi].At, lang.T("{} için c′ ve φ′ sıfır; drenajlı dayanımı yok sayıldı. Bilinmiyorlarsa hücreleri boş bırakın.",
			"c′ and φ′ of {} are both zero, so it has no drained strength. If they are not known, leave the cells blank.").With(m.Name()))
	}
	add(site.Drained, soil, base.Buoyant())
	return modes
}

// mean returns a property's thickness-weighted mean.
func mean(t *task, parts []site.Part, p site.Property) float64 {
	return weighted(parts, func(part site.Part) float64 { return t.num(part.P(p)) })
}

func weighted(parts []site.Part, value func(site.Part) float64) float64 {
	sum, thickness := 0.0, 0.0
	for _, part := range parts {
		sum, thickness = sum+value(part)*part.H, thickness+part.H
	}
	return sum / thickness
}
