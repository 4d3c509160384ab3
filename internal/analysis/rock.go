package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/geo/rock"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// RockCheck is the subject of bearing on rock.
var RockCheck = lang.Opt("rock_bearing", "Kayada taşıma gücü", "Bearing on rock")

// RockMethod names a method for bearing on rock.
type RockMethod string

// The methods for rock.
const (
	Wyllie    RockMethod = "wyllie"
	HoekBrown RockMethod = "hoek_brown"
	Ksp       RockMethod = "ksp"
	RMR       RockMethod = "rmr"
	AnnexG    RockMethod = "ec7"
)

// RockMethods names the methods for rock.
var RockMethods = lang.Options[RockMethod]{
	lang.Opt(Wyllie, "Wyllie", "Wyllie"), lang.Opt(HoekBrown, "Hoek-Brown", "Hoek-Brown"), lang.Opt(Ksp, "K_{sp}", "K_{sp}"),
	lang.Opt(RMR, "RMR", "RMR"), lang.Opt(AnnexG, "Eurocode 7 Ek G", "Eurocode 7 Annex G"),
}

// RockBearing is one method's result for the weakest rock within B below the base.
type RockBearing struct {
	Method              RockMethod
	Material            *site.Material
	Mass                rock.Mass
	Factor              float64 // Cf or Ksp
	Ultimate, Allowable float64 // a method that gives only an allowable pressure has no ultimate one
}

// Resistance returns the pressure that a kind of load may put on the effective area.
func (b RockBearing) Resistance(kind site.LoadKind) float64 {
	switch {
	case kind != site.Service && b.Ultimate > 0:
		return b.Ultimate / bearing.GammaRv
	case kind == site.Seismic && b.Method == RMR:
		return rock.SeismicRMR * b.Allowable
	}
	return b.Allowable
}

// Rock is a foundation that bears on rock.
type Rock struct {
	Plan       rock.Plan
	Safety     float64
	Methods    []RockBearing
	Settlement *RockSettlement
}

// RockSettlement is the elastic settlement under the heaviest service load.
type RockSettlement struct {
	Cd, At                rock.Influence
	Pressure, Nu, Modulus float64
	Estimated             bool // the modulus is that of Hoek and Diederichs
}

// Governing returns the method with the lowest resistance to a kind of load.
func (r *Rock) Governing(kind site.LoadKind) RockBearing {
	return slices.MinFunc(r.Methods, func(a, b RockBearing) int { return cmp.Compare(a.Resistance(kind), b.Resistance(kind)) })
}

func (r *Rock) check(t *task, c *LoadCase) {
	if r == nil {
		return
	}
	check := Check{Subject: RockCheck, Case: c.Case.User(), Foundation: c.Of.Foundation, Unit: unit.KPa, Reason: c.Failure}
	if c.Stable() {
		check.Demand, check.Resistance = c.V/c.Footing.Area(), r.Governing(c.Kind.V).Resistance(c.Kind.V)
		check.OK = check.Demand <= check.Resistance
	}
	t.check(check)
}

func (r *Results) onRock(t *task, s *Shallow) *Rock {
	result := &Rock{Plan: rock.Plan{Aspect: s.L / s.B, Circle: s.Form == site.Circle}, Safety: t.num(r.Settings.RockSafety)}
	if s.Form == site.Strip {
		result.Plan.Aspect = math.Inf(1)
	}
	for _, part := range s.Ground.Parts(s.Depth.V, s.Depth.V+s.B) {
		if !isRock(part.Layer) {
			continue
		}
		found := r.rockMethods(t, s, result, part.Material.To)
		if len(found) == 0 {
			for _, p := range []site.Property{site.UCS, site.GSI, site.Mi} {
				t.needs(part.P(p).Input)
			}
		}
		for _, b := range found {
			if i := slices.IndexFunc(result.Methods, func(o RockBearing) bool { return o.Method == b.Method }); i < 0 {
				result.Methods = append(result.Methods, b)
			} else if b.Allowable < result.Methods[i].Allowable {
				result.Methods[i] = b
			}
		}
	}
	if service := s.Service(); service != nil {
		result.Settlement = rockSettlement(s, result.Plan, service)
	}
	return result
}

// rockMass returns a material's Hoek-Brown constants, if it has the data.
func rockMass(t *task, m *site.Material) (rock.Mass, bool) {
	if !t.has(m.P[site.UCS].Input) || !t.has(m.P[site.GSI].Input) || !t.has(m.P[site.Mi].Input) {
		return rock.Mass{}, false
	}
	d := m.P[site.Disturbance]
	if !t.has(d.Input) {
		t.assume(d.Name(), lang.Int(0))
	}
	return rock.NewMass(m.P[site.UCS].V, m.P[site.GSI].V, m.P[site.Mi].V, d.V), true
}

// rockMethods applies every method that the material has data for.
func (r *Results) rockMethods(t *task, s *Shallow, on *Rock, m *site.Material) []RockBearing {
	var found []RockBearing
	ucs := m.P[site.UCS]
	if mass, ok := rockMass(t, m); ok {
		cf := on.Plan.ShapeFactor()
		found = append(found,
			RockBearing{Wyllie, m, mass, cf, cf * mass.Wyllie(), cf * mass.Wyllie() / on.Safety},
			RockBearing{HoekBrown, m, mass, cf, cf * mass.Generalised(), cf * mass.Generalised() / on.Safety})
	}
	if spacing, aperture := m.P[site.JointSpacing], m.P[site.JointAperture]; t.has(spacing.Input) && t.needs(ucs.Input) {
		ksp, inRange := rock.KspBySpacing(spacing.V)
		if t.has(aperture.Input) {
			ksp, inRange = rock.Ksp(spacing.V, aperture.V, s.B)
		}
		if !inRange {
			t.Findings.Warn("method_range", spacing.At, lang.T("K_{sp} yöntemi, aralığı 0,3 m'den ve 0,05B'den büyük, açıklığı 5 mm'den küçük süreksizlikler içindir; {} için yine de kullanıldı.",
				"The K_{sp} method is for joints spaced over 0.3 m and 0.05B, and open less than 5 mm; it was used for {} all the same.").With(s.Name()))
		}
		found = append(found, RockBearing{Method: Ksp, Material: m, Factor: ksp, Ultimate: rock.KspSafety * ksp * ucs.V, Allowable: ksp * ucs.V})
	}
	if rmr := m.P[site.RMR]; t.has(rmr.Input) {
		found = append(found, RockBearing{Method: RMR, Material: m, Allowable: rock.ByRMR(rmr.V)})
	}
	if t.has(m.ChartPressure.Input) && t.needs(ucs.Input) {
		open := !t.has(m.OpenJoints.Input) || m.OpenJoints.V == site.Yes
		found = append(found, RockBearing{Method: AnnexG, Material: m, Allowable: rock.AnnexG(m.ChartPressure.V, t.num(r.Settings.TargetSettlement)/s.B, ucs.V, open)})
	}
	return found
}

// rockSettlement treats the rock at the base as a half-space, so it is given only where rock continues for 2B.
func rockSettlement(s *Shallow, plan rock.Plan, service *LoadCase) *RockSettlement {
	t, parts := quiet(), s.Ground.Parts(s.Depth.V, s.Depth.V+2*s.B)
	result := &RockSettlement{Cd: plan.Influence(), Pressure: service.V / s.Area(), Nu: t.num(parts[0].P(site.Nu)), Modulus: math.Inf(1)}
	for _, part := range parts {
		modulus, estimated := part.P(site.EDrained).V, !t.has(part.P(site.EDrained).Input)
		if estimated {
			modulus = rock.Modulus(t.num(part.P(site.GSI)), t.optional(part.P(site.Disturbance)), t.optional(part.P(site.EIntact)))
		}
		if modulus < result.Modulus {
			result.Modulus, result.Estimated = modulus, estimated
		}
		if !isRock(part.Layer) {
			return nil
		}
	}
	if !t.ready() {
		return nil
	}
	at := func(cd float64) float64 { return rock.Settlement(cd, result.Pressure, s.B, result.Nu, result.Modulus) }
	result.At = rock.Influence{Centre: at(result.Cd.Centre), Corner: at(result.Cd.Corner), Mean: at(result.Cd.Mean)}
	return result
}
