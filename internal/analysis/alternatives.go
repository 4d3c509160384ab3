package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/pile"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Quantities are the works under a foundation; for a strip, under one metre of it.
type Quantities struct {
	Count, Length, Volume float64
	Concrete, Binder      float64 // m³ in piles; tonnes in columns, 0 where the dosage is not given
}

// QuantitiesOf returns the quantities of a foundation that is not Broken.
func QuantitiesOf(f *site.Foundation) Quantities {
	p := f.Piling
	if p == nil || p.Broken || f.Broken {
		return Quantities{}
	}
	q := Quantities{Count: float64(len(p.Piles)) / p.Bay}
	q.Length = q.Count * p.Length.V
	if q.Volume = q.Length * (pile.Section{Diameter: p.Diameter.V}).Area(); p.Improves() {
		q.Binder = unit.TF.FromBase(q.Volume * p.Binder.Or(0))
	} else {
		q.Concrete = q.Volume
	}
	return q
}

// Alternative sums up one model.
type Alternative struct {
	*site.Model
	Quantities
	Checks        []Check
	Strength      float64 // the highest ratio among the checks of strength; 0 without any
	Settlement    float64
	HasSettlement bool
	Liquefies     bool // under a base that has no piles
	Incomplete    bool // something of it was not computed
}

// Passes reports whether the model was checked and every check is met.
func (a *Alternative) Passes() bool {
	return len(a.Checks) > 0 && !slices.ContainsFunc(a.Checks, func(c Check) bool { return !c.OK })
}

func (r *Results) alternative(_ *Log, m *site.Model) *Alternative {
	a := &Alternative{Model: m, Checks: slices.DeleteFunc(slices.Clone(r.Checks), func(c Check) bool { return c.In() != m })}
	for _, c := range a.Checks {
		if ratio, ok := c.Ratio(); ok && c.Subject != Settlement && c.Subject != Distortion && c.Subject != Differential {
			a.Strength = max(a.Strength, ratio)
		}
	}
	for _, f := range m.Foundations {
		q := QuantitiesOf(f)
		a.Length, a.Concrete, a.Binder = a.Length+q.Length, a.Concrete+q.Concrete, a.Binder+q.Binder
		a.Liquefies = a.Liquefies || slices.ContainsFunc(r.Shallow, func(s *Shallow) bool { return s.Foundation == f && s.Liquefied > 0 })
		a.Incomplete = a.Incomplete || slices.ContainsFunc(r.Skipped, func(s Skip) bool { return s.Item == f.Name() || s.Item == cmp.Or(m.Name, f.Name()) })
	}
	for _, settled := range r.Settlements {
		if settled.Model == m && settled.Main != nil {
			a.Settlement, a.HasSettlement = math.Abs(settled.Main.Result.Worst.Total()), true
		}
	}
	return a
}
