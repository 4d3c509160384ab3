package analysis

import (
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Mode is one way in which the ground under a base may fail: the zone just below it, or a deeper layer.
type Mode struct {
	Condition site.Drainage
	bearing.Soil
	Parts []site.Part // the layers whose strength was averaged
	Below float64     // from the base down to a deeper layer; 0 for the zone below the base
	BaseQ float64     // the overburden at the real base, total or effective like Q
}

// findModes lists the ways of failing under a base B wide at a depth. A layer within 2B of the
// base must have its strength; one further down is checked if it has.
func findModes(t *task, g *Ground, depth, b float64) []Mode {
	first := g.At(depth).Layer
	var like []site.Part
	for _, part := range g.Parts(depth, depth+b) {
		if part.Undrained() == first.Undrained() && (part.Layer == first || part.Material.To.Kind() != site.Rock) {
			like = append(like, part)
		}
	}
	modes := g.modesOf(t, like, depth, 0, b)
	for _, part := range g.Parts(depth, g.Bottom())[1:] {
		below := part.From - depth
		given := part.P(site.Cu).Origin != site.Blank
		if !part.Undrained() {
			given = hasDrained(part.Layer)
		}
		if given || below < 2*b && part.Material.To.Kind() != site.Rock {
			modes = append(modes, g.modesOf(t, []site.Part{part}, depth, below, b+below)...)
		}
	}
	return modes
}

func hasDrained(l *site.Layer) bool {
	return l.P(site.C).Origin != site.Blank && l.P(site.Phi).Origin != site.Blank
}

// modesOf averages the strength of layers that drain alike. Undrained ones are also checked
// drained when the first has c′ and φ′.
func (g *Ground) modesOf(t *task, parts []site.Part, depth, below, width float64) []Mode {
	top := depth + below
	base, here := g.At(depth), g.At(top)
	var modes []Mode
	if pick(t, parts[0].Drainage) == site.Undrained {
		soil := bearing.Soil{C: mean(t, parts, site.Cu), Gamma: g.MeanWeight(top, top+width, false), Q: here.Total}
		modes = append(modes, Mode{site.Undrained, soil, parts, below, base.Total})
		if !hasDrained(parts[0].Layer) {
			return modes
		}
		var tested []site.Part
		for _, part := range parts {
			if hasDrained(part.Layer) {
				tested = append(tested, part)
			}
		}
		parts = tested
	}
	soil := bearing.Soil{C: mean(t, parts, site.C), Phi: mean(t, parts, site.Phi), Gamma: g.MeanWeight(top, top+width, true), Q: here.Buoyant()}
	if m := parts[0].Material.To; soil.C == 0 && soil.Frictionless() && t.reason.Empty() {
		t.Findings.Warn("no_strength", m.P[site.Phi].At, lang.T("{} için c′ ve φ′ sıfır; drenajlı dayanımı yok sayıldı. Bilinmiyorlarsa hücreleri boş bırakın.",
			"c′ and φ′ of {} are both zero, so it has no drained strength. If they are not known, leave the cells blank.").With(m.Name()))
	}
	return append(modes, Mode{site.Drained, soil, parts, below, base.Buoyant()})
}

// mean returns a property's thickness-weighted mean.
func mean(t *task, parts []site.Part, p site.Property) float64 {
	sum, thickness := 0.0, 0.0
	for _, part := range parts {
		sum, thickness = sum+t.num(part.P(p))*part.H, thickness+part.H
	}
	return sum / thickness
}
