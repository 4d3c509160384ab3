package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/concrete"
	"github.com/zeminrapor/zeminrapor/internal/geo/pile"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of piles.
var (
	PileCapacity = lang.Opt("pile_capacity", "Kazık taşıma gücü", "Pile capacity")
	PileTension  = lang.Opt("pile_tension", "Kazıkta çekme", "Pile in tension")
	PileGroup    = lang.Opt("pile_group", "Kazık grubu", "Pile group")
)

// Deep is a foundation on piles. The cap is rigid and the soil under it carries nothing.
type Deep struct {
	*site.Foundation
	Ground *Ground
	pile.Section
	Cap        *Shallow // for uplift and tie beams
	Efficiency float64
	Block      pile.Block
	Factors    pile.Factors
	Cases      []*PileCase
	// Capacities has the layers as they are marked first, and then the long term and the earthquake where they differ.
	Capacities []*Capacity
	Lengths    []Trialled
	Shortest   float64 // 0 where no length passes

	Drag    *Drag
	Springs *Springs
	Lateral *Lateral
	Steel   *PileSteel

	columns  []*soilColumn
	grouping float64 // the efficiency that the check uses
}

// PileCase is one load shared among the piles. Its forces are those of one bay of a strip.
type PileCase struct {
	*site.Load
	Of *Deep
	pile.Share
	Max, Min, Shear float64 // on one pile
	// The rest is set for a factored case whose piles have a capacity.
	Single, Pull, Group PileVerdict
}

// PileVerdict is one axial check in its worst condition; the demand includes the piles' weight.
type PileVerdict struct {
	In                 *Capacity
	Demand, Resistance float64
}

// OK reports whether the check holds.
func (v PileVerdict) OK() bool { return v.Demand <= v.Resistance }

// Ratio returns demand over resistance, or a very large number where there is no resistance.
func (v PileVerdict) Ratio() float64 { return v.Demand / max(v.Resistance, 1e-9) }

// Trialled is the design capacity of a pile of another length.
type Trialled struct {
	Length, Static, Seismic float64
	OK                      bool
}

// The factors on a pile's own weight: as a load in the static case, and against uplift.
const (
	DeadFactor    = 1.4
	HoldingFactor = 0.9
)

// WeightFactor returns the factor on the pile's weight as a load.
func (c *PileCase) WeightFactor() float64 {
	if c.Kind.V == site.Static {
		return DeadFactor
	}
	return 1
}

// Count returns the number of piles, in one bay of a strip.
func (d *Deep) Count() float64 { return float64(len(d.Piling.Piles)) }

func (r *Results) deep(log *Log, f *site.Foundation) *Deep {
	if !f.Piled() {
		return nil
	}
	t, p := log.task(PileCapacity, f.Name()), f.Piling
	d := &Deep{Foundation: f, Factors: pile.Untested}
	if t.sound(f.Row, f.Name()) && t.sound(p.Row, lang.T("kazık", "the piles")) {
		d.Ground = r.groundOf(t, f.Borehole)
	}
	if d.Diameter, d.Modulus = p.Diameter.V, p.Modulus.V; !t.has(p.Modulus.Input) {
		d.Modulus = concrete.Class(t.num(r.Settings.Concrete)).Modulus()
		t.assume(lang.T("Kazığın elastisite modülü", "Modulus of the piles"), lang.Same("3250·√f_{ck} + 14000 (TS 500)"))
	}
	if !t.ready() {
		return nil
	}
	d.Efficiency, d.Block = pile.Efficiency(p.Count, p.Spacing, d.Diameter), pile.NewBlock(p.Piles, d.Diameter)
	if width := d.Block.Area/d.Diameter + d.Diameter*(1-math.Pi/4); f.Form == site.Strip {
		d.Block = pile.Block{Area: width * p.Bay, Perimeter: 2 * p.Bay, Width: width}
	}
	d.Cap = &Shallow{Foundation: f, Ground: d.Ground, Water: max(0, d.Ground.At(f.Depth.V).Pore) * f.Area()}
	for _, load := range f.Loads {
		d.share(log.task(PileCapacity, lang.Join(", ", f.Name(), load.Case.User())), load)
	}
	if r.pileCapacities(t, d); t.ready() {
		d.judgeCases(t)
		d.tryLengths()
		r.checkUplift(log.task(UpliftCheck, f.Name()), d.Cap, d.Count()/p.Bay*slices.Min(mapped(Applicable(d.Capacities, site.Static), func(c *Capacity) float64 { return c.Pull })))
		r.downdrag(log.task(Downdrag, f.Name()), d)
	} else {
		d.Capacities = nil
	}
	r.tieBeam(log.task(TieBeam, f.Name()), d.Cap)
	r.lateral(log.task(LateralPile, f.Name()), d)
	r.pileSteel(log.task(PileSection, f.Name()), d)
	return d
}

func (d *Deep) share(t *task, load *site.Load) {
	t.sound(load.Row, lang.T("yük", "the load"))
	bay := d.Piling.Bay
	moment, shear := geom.Pt(t.optional(load.My), t.optional(load.Mx)).Scale(bay), geom.Pt(t.optional(load.Vx), t.optional(load.Vy)).Scale(bay)
	if !t.ready() {
		return
	}
	c := &PileCase{Load: load, Of: d, Share: pile.Distribute(d.Piling.Piles, load.P.V*bay, moment), Max: math.Inf(-1), Min: math.Inf(1), Shear: shear.Norm() / d.Count()}
	for _, at := range d.Piling.Piles {
		c.Max, c.Min = max(c.Max, c.At(at)), min(c.Min, c.At(at))
	}
	if d.Cases = append(d.Cases, c); c.Bends() {
		t.Findings.Warn("unbalanced_moment", load.Case.At, lang.T("{} temelinin kazıkları tek sırada; {} moment eksenel kuvvetlerle karşılanamıyor ve hesaba girmedi. Bağ kirişine ya da kazık eğilmesine verin, veya ikinci bir sıra ekleyin.",
			"The piles of {} are in one row, so their axial forces cannot take a moment of {}, which is left out. Carry it by tie beams or by bending of the piles, or add a second row.").With(d.Name(), quantity(c.Unbalanced.Norm(), unit.KNM)))
	}
}

// Bends reports whether a moment of any size is left that the piles cannot take axially.
func (c *PileCase) Bends() bool { return c.Unbalanced.Norm() > 0.02*math.Abs(c.P.V)+1e-6 }

// Factored lists the static and seismic cases.
func (d *Deep) Factored() []*PileCase {
	return slices.DeleteFunc(slices.Clone(d.Cases), func(c *PileCase) bool { return c.Kind.V == site.Service })
}

// Service returns the heaviest service case, or nil.
func (d *Deep) Service() *PileCase {
	var found *PileCase
	for _, c := range d.Cases {
		if c.Kind.V == site.Service && (found == nil || c.Mean > found.Mean) {
			found = c
		}
	}
	return found
}

// Applicable returns the capacities that a kind of load meets: the earthquake is too quick to drain.
func Applicable(all []*Capacity, kind site.LoadKind) []*Capacity {
	if last := all[len(all)-1]; kind == site.Seismic && last.Term == Earthquake {
		return []*Capacity{last}
	}
	return slices.DeleteFunc(slices.Clone(all), func(c *Capacity) bool { return c.Term == Earthquake || kind == site.Seismic && c.Term == LongTerm })
}

// Weakest returns the lowest of the capacities that a kind of load meets.
func Weakest(all []*Capacity, kind site.LoadKind) *Capacity {
	return slices.MinFunc(Applicable(all, kind), func(a, b *Capacity) int { return cmp.Compare(a.Design, b.Design) })
}

// judge returns a case's three checks against a set of capacities.
func (c *PileCase) judge(all []*Capacity) (single, pull, group PileVerdict) {
	worse := func(v *PileVerdict, other PileVerdict) {
		if v.In == nil || other.Ratio() > v.Ratio() {
			*v = other
		}
	}
	for _, in := range Applicable(all, c.Kind.V) {
		weight := c.WeightFactor() * in.NetWeight
		worse(&single, PileVerdict{in, c.Max + weight, in.Design})
		worse(&pull, PileVerdict{in, max(0, c.Of.Cap.Water*c.Of.Piling.Bay/c.Of.Count()-c.Min), in.Pull})
		worse(&group, PileVerdict{in, c.Of.Count() * (c.Mean + weight), in.Group})
	}
	return single, pull, group
}

func (d *Deep) judgeCases(t *task) {
	if len(d.Factored()) == 0 {
		t.Findings.Warn("missing", d.ID.At, lang.T("{} temelinin Statik ya da Depremli yükü yok; kazıklar kontrol edilmedi. Yükler sayfasına ekleyin.",
			"Foundation {} has no Static or Seismic load, so its piles were not checked. Add them on the Loads sheet.").With(d.Name()))
		t.Skipped = append(t.Skipped, Skip{PileCapacity, d.Name(), lang.T("katsayılı yük verilmemiş", "no factored load is given")})
	}
	for _, c := range d.Factored() {
		c.Single, c.Pull, c.Group = c.judge(d.Capacities)
		check := func(subject Subject, v PileVerdict) {
			verdict := Check{Subject: subject, Case: c.Case.User(), Foundation: d.Foundation, Demand: max(0, v.Demand), Resistance: v.Resistance, Unit: unit.KN, OK: v.OK()}
			if c.Bends() {
				verdict.Caveat = lang.T("sıraya dik moment hariç", "moment across the row aside")
			}
			t.check(verdict)
		}
		if check(PileCapacity, c.Single); c.Pull.Demand > 0 {
			check(PileTension, c.Pull)
		}
		if d.Count() > 1 || d.Form == site.Strip {
			check(PileGroup, c.Group)
		}
	}
}

// tryLengths steps down the borehole for as far as its layers have their strengths. A load test speaks for one length only.
func (d *Deep) tryLengths() {
	const step = 0.5
	for length := 2.0; !d.Piling.Tested.Known() && d.Depth.V+length <= d.Ground.Bottom()+1e-9 && length <= max(60, 2*d.Piling.Length.V); length += step {
		var all []*Capacity
		for _, column := range d.columns {
			if c := d.capacity(column, length); c != nil {
				all = append(all, c)
			}
		}
		if len(all) < len(d.columns) {
			return
		}
		trial := Trialled{length, Weakest(all, site.Static).Design, Weakest(all, site.Seismic).Design, len(d.Factored()) > 0}
		for _, c := range d.Factored() {
			single, pull, group := c.judge(all)
			trial.OK = trial.OK && single.OK() && pull.OK() && group.OK()
		}
		if d.Lengths = append(d.Lengths, trial); trial.OK && d.Shortest == 0 {
			d.Shortest = length
		}
	}
}
