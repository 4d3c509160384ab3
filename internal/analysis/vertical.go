package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/rock"
	"github.com/zeminrapor/zeminrapor/internal/geo/settlement"
	"github.com/zeminrapor/zeminrapor/internal/geo/stress"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Sublayer is a slice of the ground under a point, taken at its middle.
type Sublayer struct {
	Layer             *site.Layer
	Top, Bottom       float64
	Counted           float64 // the thickness above the depth of influence
	Overburden, Added float64 // σ′v0 and Δσz of the net pressure
	Vertical, Lateral float64 // the σz and σx + σy of the elastic strain
	Zone              *Zone   // that stiffens it, if any
	Modulus, Nu       float64
	SigmaP            float64 // 0 where mv is used
	settlement.Path
	Elastic, Consolidation float64
}

// Middle returns the depth of the sublayer's middle.
func (s *Sublayer) Middle() float64 { return (s.Top + s.Bottom) / 2 }

// Vertical is the settlement at one point of the plan.
type Vertical struct {
	Name   lang.Text
	At     geom.Point
	Ground *Ground
	On     *Loaded // the foundation that it lies in, or nil

	Sublayers                    []Sublayer
	Influence                    float64 // the depth at which the sum ends
	Short                        bool    // the borehole ends before that
	Elastic, Consolidation       float64
	Shortening                   float64 // of the pile, which Elastic includes
	HasElastic, HasConsolidation bool
	Course                       *settlement.Course // nil without cv
	T50, T90, AtTime             float64
}

// Total returns the final settlement.
func (v *Vertical) Total() float64 { return v.Elastic + v.Consolidation }

// Complete reports whether both parts of the settlement are known.
func (v *Vertical) Complete() bool { return v.HasElastic && v.HasConsolidation }

// divide cuts the ground under a point into sublayers. Unless a layer gives their number, they start
// thin under each base and thicken with depth, which keeps the sum within about 0.2 % of the integral.
func (m *Model) divide(t *task, v *Vertical, near *Loaded) {
	g, offset := v.Ground, m.datum(v.Ground)
	var levels []float64
	for _, l := range m.Loaded {
		if l == near || v.At.Sub(l.Centre).Norm() < 2*max(l.L, l.B) {
			levels = append(levels, max(0, l.Level-offset))
		}
	}
	start, thinnest, growth := slices.Min(levels), 0.02*near.B, 0.06
	if v.On != nil {
		start = max(0, v.On.Level-offset)
	}
	zone, tip := m.zoneAt(v), start
	if near.Piling != nil {
		levels = append(levels, max(0, near.Level-offset+near.Piling.Length.V))
	}
	switch {
	case zone != nil:
		tip = min(g.Bottom(), start+near.Piling.Length.V)
	case v.On != nil && v.On.onPiles(): // the piles carry the ground above their tips with them
		start, thinnest, growth = start+v.On.Piling.Length.V, 0.1*v.On.Piles.Diameter, 0.12
		tip = start
	}
	slices.Sort(levels)
	for _, part := range slices.Concat(g.Parts(start, tip), g.Parts(tip, g.Bottom())) {
		end := part.From + part.H
		if n := t.optional(part.Sublayers); n > 0 {
			for i := range int(n) {
				v.Sublayers = append(v.Sublayers, Sublayer{Layer: part.Layer, Top: part.From + part.H*float64(i)/n, Bottom: part.From + part.H*float64(i+1)/n})
			}
			continue
		}
		for z := part.From; z < end-1e-9; {
			next, _ := slices.BinarySearch(levels, z+1e-6)
			limit, below := end, z-levels[max(0, next-1)]
			if next < len(levels) {
				limit = min(end, levels[next])
			}
			step := min(thinnest+growth*max(0, below), 0.05+0.12*z)
			step = (limit - z) / max(1, math.Round((limit-z)/step))
			v.Sublayers = append(v.Sublayers, Sublayer{Layer: part.Layer, Top: z, Bottom: z + step})
			z += step
		}
	}
	for i := 0; i < len(v.Sublayers) && v.Sublayers[i].Middle() < tip; i++ {
		v.Sublayers[i].Zone = zone
	}
}

// zoneAt returns the stiffened zone that a vertical passes through, or nil.
func (m *Model) zoneAt(v *Vertical) *Zone {
	if v.On == nil || m.untreated && v.On.Piles == nil {
		return nil
	}
	return v.On.Zone
}

// load finds the stresses in every sublayer.
func (m *Model) load(v *Vertical) {
	samples := make([]stress.Sample, len(v.Sublayers))
	for i := range v.Sublayers {
		s := &v.Sublayers[i]
		if s.Nu, _ = poisson(s.Layer); s.Zone != nil {
			s.Nu = zoneNu
		}
		s.Overburden = v.Ground.At(s.Middle()).Effective
		samples[i] = stress.Sample{Z: s.Middle() + m.datum(v.Ground), Nu: s.Nu}
	}
	elastic, sources := samples, m.net
	if m.elastic != nil {
		elastic, sources = slices.Clone(samples), m.elastic
		sources.AddTo(v.At, elastic)
	}
	m.net.AddTo(v.At, samples)
	for i := range v.Sublayers {
		s := &v.Sublayers[i]
		if s.Added, s.Vertical, s.Lateral = samples[i].Vertical, elastic[i].Vertical, elastic[i].Lateral; m.equalLateral {
			s.Lateral = 2 * sources.At(v.At, samples[i].Z, s.Nu).X
		}
	}
}

// cut ends the sum where the added stress has fallen below its share of the overburden for good.
func (m *Model) cut(v *Vertical) {
	spare := func(i int) float64 {
		s := &v.Sublayers[i]
		return max(math.Abs(s.Added), math.Abs(s.Vertical)) - m.ratio*s.Overburden
	}
	last := len(v.Sublayers) - 1
	for last >= 0 && spare(last) < 0 {
		last--
	}
	if last < 0 {
		return
	}
	s := &v.Sublayers[last]
	v.Influence, v.Short = s.Bottom, last == len(v.Sublayers)-1 && m.ratio > 0 && !isRock(s.Layer)
	if last+1 < len(v.Sublayers) && !s.Layer.Sublayers.Known() && !v.Sublayers[last+1].Layer.Sublayers.Known() {
		v.Influence = s.Middle() + (v.Sublayers[last+1].Middle()-s.Middle())*spare(last)/(spare(last)-spare(last+1))
	}
	for i := range v.Sublayers {
		s := &v.Sublayers[i]
		s.Counted = geom.Overlap(s.Top, s.Bottom, 0, v.Influence)
	}
}

// vertical computes the settlement at a point on a ground. item names it among what was not computed.
func (r *Results) vertical(log *Log, m *Model, v *Vertical, item lang.Text) *Vertical {
	near, inside := m.nearest(v.At)
	if v.On != nil {
		near = v.On
	} else if inside {
		v.On = near
	}
	elastic, slow := log.task(Settlement, item), log.task(Settlement, item)
	m.divide(elastic, v, near)
	slow.block(elastic.reason)
	m.load(v)
	m.cut(v)
	var layer *site.Layer
	var zone *Zone
	var modulus float64
	var clay compressible
	for i := range v.Sublayers {
		s := &v.Sublayers[i]
		if s.Counted == 0 {
			continue
		}
		switch {
		case s.Layer == layer && s.Zone == zone:
		case s.Zone != nil:
			modulus, clay = s.Zone.modulus(elastic, s.Layer), compressible{}
		default:
			modulus, clay = stiffness(elastic, s.Layer), r.compressible(slow, v.Ground, s.Layer)
		}
		layer, zone = s.Layer, s.Zone
		if s.Modulus = modulus; modulus > 0 {
			s.Elastic = settlement.Elastic(s.Vertical, s.Lateral, modulus, s.Nu) * s.Counted
		}
		clay.compress(slow, s)
		v.Elastic, v.Consolidation = v.Elastic+s.Elastic, v.Consolidation+s.Consolidation
	}
	if v.On != nil && v.On.onPiles() {
		v.Shortening = v.On.Piles.shortening(v.At, !m.untreated)
		v.Elastic += v.Shortening
	}
	if len(v.Sublayers) == 0 {
		elastic.block(lang.T("sondaj bu derinliğin altına inmiyor", "the borehole does not reach below this depth"))
	}
	v.HasElastic, v.HasConsolidation = elastic.ready(), slow.ready()
	return v
}

// stiffness returns the modulus of a layer's immediate strain.
func stiffness(t *task, l *site.Layer) float64 {
	if pick(t, l.Drainage) == site.Undrained {
		return t.num(l.P(site.EUndrained))
	}
	t.num(l.P(site.Nu))
	if e := l.P(site.EDrained); e.Origin == site.Blank && isRock(l) && l.P(site.GSI).Known() {
		t.assume(lang.Join(": ", e.Name(), l.Material.To.Name()), lang.Same("Hoek-Diederichs"))
		return rock.Modulus(l.P(site.GSI).V, t.optional(l.P(site.Disturbance)), t.optional(l.P(site.EIntact)))
	}
	return t.num(l.P(site.EDrained))
}

// compressible is how an undrained layer consolidates: σ′p = ocr·σ′v0 + margin, or by mv. The zero value does not.
type compressible struct {
	settlement.Clay
	ocr, margin, mv float64
}

func (r *Results) compressible(t *task, g *Ground, l *site.Layer) compressible {
	m := l.Material.To
	switch {
	case !l.Undrained():
		return compressible{}
	case m.P[site.Cc].Origin == site.Blank && t.has(m.P[site.Mv].Input):
		return compressible{mv: m.P[site.Mv].V}
	}
	c := compressible{Clay: settlement.Clay{Cc: t.num(m.P[site.Cc]), E0: t.num(m.P[site.E0]), Cr: m.P[site.Cr].V}}
	c.ocr, c.margin = r.history(t, g, l)
	return c
}

// history returns σ′p as ocr·σ′v0 + margin for a layer.
func (r *Results) history(t *task, g *Ground, l *site.Layer) (ocr, margin float64) {
	m := l.Material.To
	switch {
	case usesOCR(m):
		return t.num(m.P[site.OCR]), 0
	case t.has(m.P[site.SigmaP].Input):
		at, fromLab := r.specimenOverburden(m)
		if !fromLab {
			at = g.At(l.Top.V + l.Thickness()/2).Effective
		}
		return 1, m.P[site.SigmaP].V - at
	}
	t.assume(lang.Join(": ", m.P[site.OCR].Name(), m.Name()), lang.T("1 (normal konsolide)", "1 (normally consolidated)"))
	return 1, 0
}

func (c compressible) compress(t *task, s *Sublayer) {
	if s.Consolidation = c.mv * s.Added * s.Counted; c.Cc == 0 || s.Overburden <= 0 {
		return
	}
	// A margin below zero would leave no stress history near the surface.
	s.SigmaP = max(c.ocr*s.Overburden+c.margin, 0.1*s.Overburden)
	if s.Path = settlement.Follow(s.Overburden, s.SigmaP, s.Added); math.Abs(s.Recompression) > 1e-9 && !s.Layer.P(site.Cr).Known() && t.reason.Empty() {
		t.needs(s.Layer.P(site.Cr).Input)
	}
	s.Consolidation = c.Strain(s.Path) * s.Counted
}

// followInTime adds the course in time to a complete vertical. Each layer drains on its own, over its whole thickness below the base.
func (r *Results) followInTime(t *task, v *Vertical) {
	course := settlement.Course{Immediate: v.Elastic}
	for rest := v.Sublayers; len(rest) > 0; {
		layer, final, top := rest[0].Layer, 0.0, rest[0].Top
		for ; len(rest) > 0 && rest[0].Layer == layer; rest = rest[1:] {
			final += rest[0].Consolidation
		}
		if final == 0 {
			continue
		}
		paths, excess := t.num(layer.DrainagePaths), settlement.Uniform
		if paths == 1 {
			excess = pick(t, layer.Excess)
		}
		course.Layers = append(course.Layers, settlement.Layer{Final: final, Cv: t.num(layer.P(site.Cv)), Path: (layer.Bottom.V - top) / paths, Excess: excess})
	}
	if len(course.Layers) == 0 {
		v.Course, v.AtTime = &course, v.Elastic
		return
	}
	if when, construction := t.num(r.Settings.Time), t.num(r.Settings.ConstructionTime); t.ready() {
		v.Course, v.AtTime = &course, course.At(when, construction)
		v.T50, _ = course.Time(0.5)
		v.T90, _ = course.Time(0.9)
	}
}
