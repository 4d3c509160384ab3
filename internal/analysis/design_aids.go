package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/contact"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// The subjects of the design aids.
var (
	UpliftCheck = lang.Opt("uplift", "Yüzme", "Uplift")
	TieBeam     = lang.Opt("tie_beam", "Bağ kirişi", "Tie beam")
	Sizing      = lang.Opt("combined_footing", "Birleşik temel", "Combined footing")
)

// resized returns the foundation grown by a factor and set at another depth, under the given loads,
// or nil if the ground there lacks a value.
func (s *Shallow) resized(factor, depth float64, loads []*site.Load) *Shallow {
	f, t := *s.Foundation, quiet()
	f.Plan, f.Depth.V, f.Loads = f.Scaled(factor), depth, loads
	other := newShallow(t.Log, &f, s.Ground)
	other.rules = s.rules
	if other.modes = other.findModes(t); !t.ready() || isRock(s.Ground.At(depth).Layer) {
		return nil
	}
	return other
}

// LeastSize is the smallest base of the same proportions that passes the TBDY bearing check.
type LeastSize struct {
	Found bool
	B, L  float64
}

// findLeastSize steps down from the size given, or up to four times it, and then narrows in to 5 cm.
// Going in steps keeps it from jumping over sizes that fail, as a wider base that reaches a weak layer may.
func (s *Shallow) findLeastSize() {
	const grid, step, smallest, largest = 0.05, 1.15, 0.3, 4
	if s.Rock != nil || s.Improved != nil || !slices.ContainsFunc(s.Cases, (*LoadCase).Factored) {
		return
	}
	passes := func(b float64) bool {
		other := s.resized(b/s.B, s.Depth.V, s.Loads)
		return other != nil && !slices.ContainsFunc(other.Cases, func(c *LoadCase) bool {
			return c.Factored() && !weakest(other.lowest(c, TBDY, s.rules.method)).OK
		})
	}
	s.Least = &LeastSize{}
	good := s.B
	for ; !passes(good); good *= step {
		if good > largest*s.B {
			return
		}
	}
	for good/step >= smallest && good <= s.B && passes(good/step) {
		good /= step
	}
	lo, hi := math.Floor(max(good/step, min(good, smallest)-grid)/grid), math.Ceil(good/grid-1e-9)
	for hi-lo > 1 {
		if mid := math.Floor((lo + hi) / 2); passes(mid * grid) {
			hi = mid
		} else {
			lo = mid
		}
	}
	b, l := sides(s.Scaled(hi * grid / s.B))
	s.Least = &LeastSize{true, b, l}
}

// DesignChart is the design resistance of one foundation against its width, at several depths, under a central vertical load.
type DesignChart struct {
	*Shallow
	Curves []Curve
}

// Curve holds widths in X and qt in Y.
type Curve struct {
	Depth  float64
	Points []geom.Point
}

// CriticalBearing returns the TBDY result with the highest ratio of all, or nil.
func (r *Results) CriticalBearing() *Bearing {
	var all []*Bearing
	for _, s := range r.Shallow {
		if b := s.Critical(); b != nil {
			all = append(all, b)
		}
	}
	if len(all) == 0 {
		return nil
	}
	return weakest(all)
}

func (r *Results) designChart() *DesignChart {
	critical := r.CriticalBearing()
	if critical == nil || critical.Case.Of.Rock != nil || critical.Case.Of.Improved != nil {
		return nil
	}
	s := critical.Case.Of
	chart := &DesignChart{Shallow: s}
	load := &site.Load{P: site.Num{V: 1e12}} // only its direction matters
	for _, depth := range []float64{s.Depth.V / 2, s.Depth.V, s.Depth.V + 1, s.Depth.V + 2} {
		curve := Curve{Depth: depth}
		for i := 2.0; i <= 16 && depth < s.Ground.Bottom(); i++ {
			if other := s.resized(i/8, depth, []*site.Load{load}); other != nil {
				curve.Points = append(curve.Points, geom.Pt(other.B, weakest(other.lowest(other.Cases[0], TBDY, s.rules.method)).Qt))
			}
		}
		if len(curve.Points) > 0 && !slices.ContainsFunc(chart.Curves, func(c Curve) bool { return c.Depth == depth }) {
			chart.Curves = append(chart.Curves, curve)
		}
	}
	return chart
}

// Uplift is the check of a base under water against floating. Held is the design tension resistance of its piles.
type Uplift struct{ Service, Live, Permanent, Held, FS, Required float64 }

func (r *Results) checkUplift(t *task, s *Shallow, held float64) {
	if s.Water == 0 {
		return
	}
	u := &Uplift{Service: math.Inf(1), Held: held}
	for _, load := range s.Loads {
		if load.Kind.V == site.Service && t.sound(load.Row, lang.T("yük", "the load")) {
			u.Service = min(u.Service, load.P.V)
		}
	}
	if math.IsInf(u.Service, 0) && t.reason.Empty() {
		t.block(lang.T("Servis yükü verilmemiş", "no Service load is given"))
		t.Findings.Warn("missing", s.ID.At, lang.T("{} temeli su altında, ama Servis yükü yok; yüzme kontrol edilmedi. Yükler sayfasına ekleyin.",
			"Foundation {} is under water but has no Service load, so uplift was not checked. Add one on the Loads sheet.").With(s.Name()))
	}
	if u.Live, u.Required = t.num(r.Settings.LiveShare), t.num(r.Settings.UpliftSafety); !t.ready() {
		return
	}
	u.Permanent = max(0, (1-u.Live)*u.Service)
	u.FS, s.Uplift = (u.Permanent+held)/s.Water, u
	t.check(Check{Foundation: s.Foundation, Demand: u.Required, Resistance: u.FS, Digits: 2, OK: u.FS >= u.Required})
}

// tieBeam is TBDY Eq 16.13.
func (r *Results) tieBeam(t *task, s *Shallow) {
	if s.ColumnLoad.Origin == site.Blank {
		return
	}
	if force := 0.10 * r.sds(t) * t.num(s.ColumnLoad); t.ready() {
		s.TieForce = force
	}
}

// SizedFooting is a combined footing with its size.
type SizedFooting struct {
	Input   *site.Combined
	Columns []contact.Column
	contact.Combined
}

func sizeCombined(log *Log, in *site.Combined) *SizedFooting {
	t := log.task(Sizing, in.Name())
	t.sound(in.Row, in.Name())
	columns := []contact.Column{{Load: in.Loads[0].V, At: in.Start.V}, {Load: in.Loads[1].V, At: in.Start.V + in.Spans[0].V}}
	if t.has(in.Loads[2].Input) || t.has(in.Spans[1].Input) {
		columns = append(columns, contact.Column{Load: t.num(in.Loads[2]), At: columns[1].At + t.num(in.Spans[1])})
	}
	length := 0.0
	if t.has(in.End.Input) {
		length = columns[len(columns)-1].At + in.End.V
	}
	if !t.ready() {
		return nil
	}
	sized := &SizedFooting{in, columns, contact.Combine(columns, in.Limit.V, length)}
	if !sized.Possible {
		t.Findings.Warn("no_size", in.End.At, lang.T("{} için bu konsollarla düzgün basınç sağlanamıyor. Dikdörtgen son kolona ulaşmıyorsa son konsolunu yazın; yamukta bileşke boyun ortadaki üçte birinde kalmalıdır.",
			"{} cannot have a uniform pressure with these overhangs. If a rectangle falls short of the last column, give the end overhang; in a trapezoid the resultant must lie in the middle third.").With(in.Name()))
	}
	return sized
}
