package analysis

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Method names a bearing capacity method.
type Method string

// TBDY is the method whose verdict counts.
const TBDY Method = "tbdy"

// Methods names the methods.
var Methods = lang.Options[Method]{lang.Opt(TBDY, "TBDY-2018", "TBDY-2018")}

// Bearing is the lowest resistance of one load case by one method in one drainage condition.
// A case that is not Stable has only its condition.
type Bearing struct {
	Case     *LoadCase
	Method   Method
	Mode     Mode
	Equation bearing.Result // at the level of the mode
	Qk, Qt   float64        // at the base
	Q0       float64
	OK       bool
}

// Ratio returns q0/qt, or a very large number where there is no resistance.
func (b *Bearing) Ratio() float64 {
	if b.Qt <= 0 {
		return 1e9
	}
	return b.Q0 / b.Qt
}

// Governing returns the case's lowest result by a method, or nil.
func (c *LoadCase) Governing(method Method) *Bearing {
	var worst *Bearing
	for _, b := range c.Bearing {
		if b.Method == method && (worst == nil || b.Qk < worst.Qk) {
			worst = b
		}
	}
	return worst
}

// Critical returns the foundation's TBDY result with the highest ratio among stable cases, or nil.
func (s *Shallow) Critical() *Bearing {
	var worst *Bearing
	for _, c := range s.Cases {
		if b := c.Governing(TBDY); b != nil && c.Stable() && (worst == nil || b.Ratio() > worst.Ratio()) {
			worst = b
		}
	}
	return worst
}

func (r *Results) checkBearing(t *task, s *Shallow) {
	method := bearing.TBDY
	method.Inclination = pick(t, r.Settings.Inclination)
	t.optional(s.BaseTilt)
	t.optional(s.GroundSlope)
	if s.modes = findModes(t, s.Ground, s.Depth.V, s.B); !t.ready() {
		return
	}
	s.warnOfLimits(t)
	for _, c := range s.Cases {
		if !c.Factored() {
			continue
		}
		c.Bearing = s.byCondition(c, TBDY, method)
		worst := c.Governing(TBDY)
		t.check(Check{Case: c.Case.User(), Foundation: s.Foundation, Demand: worst.Q0, Resistance: worst.Qt, Unit: unit.KPa, OK: worst.OK, Reason: c.Failure, Caveat: s.caveat(c)})
	}
}

// caveat says what a seismic verdict leaves out.
func (s *Shallow) caveat(c *LoadCase) lang.Text {
	if c.Kind.V == site.Seismic && s.Liquefied > 0 {
		return lang.T("sıvılaşma hariç", "liquefaction aside")
	}
	return lang.Text{}
}

// byCondition returns the lowest result of each drainage condition. A layer more than 2B down
// is reported only if it is the lowest of all.
func (s *Shallow) byCondition(c *LoadCase, name Method, method bearing.Method) []*Bearing {
	if !c.Stable() {
		return []*Bearing{{Case: c, Method: name, Mode: s.modes[0]}}
	}
	var lowest []*Bearing
	for _, mode := range s.modes {
		b := s.resist(c, method, mode)
		b.Method = name
		if mode.Below >= 2*s.B && slices.ContainsFunc(lowest, func(o *Bearing) bool { return o.Qk <= b.Qk }) {
			continue
		}
		switch i := slices.IndexFunc(lowest, func(o *Bearing) bool { return o.Mode.Condition == mode.Condition }); {
		case i < 0:
			lowest = append(lowest, b)
		case b.Qk < lowest[i].Qk:
			lowest[i] = b
		}
	}
	return lowest
}

func (s *Shallow) resist(c *LoadCase, method bearing.Method, mode Mode) *Bearing {
	problem := bearing.Case{Footing: c.Footing, Soil: mode.Soil, Load: bearing.Load{V: c.V, H: c.H.Norm()}}
	if problem.H > 0 {
		along := c.H.Dot(c.Effective.Long) / problem.H
		problem.Along = along * along
	}
	if mode.Condition == site.Drained {
		problem.V -= s.Water
	}
	if mode.Below > 0 {
		problem.Footing = c.Footing.Spread(mode.Below)
		problem.V += max(0, mode.Q-mode.BaseQ) * problem.Area()
	}
	b := &Bearing{Case: c, Mode: mode, Equation: method.Solve(problem), Q0: c.V / c.Footing.Area()}
	if b.Qk = b.Equation.Qk; mode.Below > 0 {
		b.Qk = bearing.AtBase(b.Equation, c.Footing, mode.BaseQ)
	}
	b.Qt = b.Qk / bearing.GammaRv
	b.OK = b.Q0 <= b.Qt
	return b
}

// warnOfLimits names what the equation does not cover for this foundation.
func (s *Shallow) warnOfLimits(t *task) {
	if short := s.Depth.V + s.B - s.Ground.Bottom(); short > 0.01 {
		t.Findings.Warn("short_borehole", s.Borehole.At, lang.T("{} sondajı, {} temelinin altında B derinliğine ulaşmıyor; taşıma gücü için son tabaka {} uzatıldı. Daha derin bir sondajla doğrulayın.",
			"Borehole {} does not reach B below foundation {}; for bearing its last layer was continued for {}. Confirm it with a deeper borehole.").With(s.Ground.Name(), s.Name(), metres(short)))
	}
	if s.Liquefied > 0 {
		t.Findings.Warn("liquefied_zone", s.ID.At, lang.T("{} temelinin etki derinliğinde {} zemin sıvılaşıyor. Depremli kontroller bu dayanım kaybını içermez (TBDY 16.6.9, 16.8.1.2); zemini iyileştirin ya da kazık kullanın.",
			"{2} of soil liquefies within the depth of influence of {1}. The seismic checks leave that loss of strength out (TBDY 16.6.9, 16.8.1.2); improve the ground or use piles.").With(s.Name(), metres(s.Liquefied)))
	}
	if beta := s.GroundSlope; beta.V > 0 {
		t.Findings.Note("near_slope", beta.At, lang.T("Şeve yakın temelde toptan göçme de kontrol edilmelidir (TBDY 16.7.1.2).", "Near a slope, overall stability must be checked too (TBDY 16.7.1.2)."))
		if beta.V >= 45 || slices.ContainsFunc(s.modes, func(m Mode) bool { return m.Below == 0 && !m.Frictionless() && beta.V >= m.Phi }) {
			t.Findings.Warn("method_range", beta.At, lang.T("Zemin eğimi katsayıları β < φ′ ve β < 45° için geçerlidir; yine de kullanıldı. Şev analiziyle doğrulayın.",
				"The ground slope factors hold for β < φ′ and β < 45°; they were used all the same. Confirm with a slope analysis."))
		}
	}
}
