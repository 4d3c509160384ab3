package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of the checks on settlement.
var (
	Differential = lang.Opt("differential_settlement", "Farklı oturma", "Differential settlement")
	Distortion   = lang.Opt("angular_distortion", "Açısal dönme", "Angular distortion")
)

// Settled sums up one foundation's settlement.
type Settled struct {
	Worst       *Vertical
	Least       float64 // of the flexible base
	Rigid, Tilt float64 // from the characteristic points
	Clay        bool    // most of it comes from undrained layers
	Limit       float64
}

// Pair is the difference in settlement of two foundations, or of two of the user's points.
type Pair struct {
	Names                lang.Text
	Distance, Difference float64
}

// characteristicReach is how far toward a corner a flexible base settles as much as a rigid one (Grasshoff 1955).
const characteristicReach = 0.74

// keyPoints returns a base's centre, corners and characteristic points, about its centre.
func (l *Loaded) keyPoints() (centre geom.Point, corners, characteristic []geom.Point) {
	reach := characteristicReach
	switch corners = geom.Hull(l.Base[0]); {
	case l.Form == site.Strip:
		corners = []geom.Point{geom.Polar(-l.B/2, l.Angle), geom.Polar(l.B/2, l.Angle)}
	case len(corners) > 8:
		n := len(corners)
		corners, reach = []geom.Point{corners[0], corners[n/4], corners[n/2], corners[3*n/4]}, 0.845
	}
	if l.Base.Depth(centre) <= 0 { // a ring, or an L: take the middle of the band nearest to the centroid
		for _, direction := range []geom.Point{geom.Pt(1, 0), geom.Pt(0, 1), corners[0].Scale(1 / corners[0].Norm())} {
			for cuts := l.Base.Crossings(geom.Point{}, direction); len(cuts) > 1; cuts = cuts[2:] {
				if middle := direction.Scale((cuts[0] + cuts[1]) / 2); l.Base.Depth(middle) > l.Base.Depth(centre) {
					centre = middle
				}
			}
		}
	}
	for _, corner := range corners {
		if p := corner.Scale(reach); l.Base.Depth(p) > 0 {
			characteristic = append(characteristic, p)
		}
	}
	return centre, corners, characteristic
}

func (r *Results) settle(m *Model) {
	for _, l := range m.Loaded {
		if l.onPiles() {
			r.settlePiles(m, l)
		}
	}
	each(r, m.Loaded, func(log *Log, l *Loaded) *Loaded {
		r.settleFoundation(log, m, l)
		return l
	})
	m.Points = each(r, r.Points, func(log *Log, p *site.Point) *Vertical {
		t := log.task(Settlement, p.Name())
		var g *Ground
		if t.sound(p.Row, p.Name()) {
			g = r.groundOf(t, p.Borehole)
		}
		if !t.ready() {
			return nil
		}
		return r.reported(log, m, &Vertical{Name: p.Name(), At: geom.Pt(p.X.V, p.Y.V), Ground: g}, p.Name())
	})
	settled := slices.DeleteFunc(slices.Clone(m.Loaded), func(l *Loaded) bool { return l.Result == nil })
	if len(settled) == 0 {
		return
	}
	m.Main = slices.MaxFunc(settled, func(a, b *Loaded) int {
		return cmp.Compare(math.Abs(a.Result.Worst.Total()), math.Abs(b.Result.Worst.Total()))
	})
	r.comparePairs(m, settled)
	r.survey(m)
}

// reported computes a vertical whose result is listed, with its course in time; nil if nothing of it is known.
func (r *Results) reported(log *Log, m *Model, v *Vertical, item lang.Text) *Vertical {
	if r.vertical(log, m, v, item); v.HasConsolidation {
		r.followInTime(log.task(SettlementTime, item), v)
	}
	if v.Short {
		log.Findings.Warn("short_borehole", v.Ground.ID.At, lang.T("{} sondajı oturmanın etki derinliğinden önce bitiyor; oturma yalnız {} derinliğe kadar toplandı ve eksiktir. Daha derin sondaj yapın.",
			"Borehole {} ends above the depth of influence, so settlement was summed only to {} and is too small. Drill deeper.").With(v.Ground.Name(), metres(v.Ground.Bottom())))
	}
	if !v.HasElastic && (!v.HasConsolidation || v.Consolidation == 0) {
		return nil
	}
	return v
}

func (r *Results) settleFoundation(log *Log, m *Model, l *Loaded) {
	complete := true
	add := func(name lang.Text, offset geom.Point) *Vertical {
		if l.onPiles() { // the cap settles with its piles, not with the soil between them
			offset = l.Piles.nearest(offset)
		}
		v := &Vertical{Name: lang.Join(" ", l.Name(), name), At: l.Centre.Add(offset), Ground: l.Ground, On: l}
		if r.reported(log, m, v, l.Name()) != nil {
			l.Points = append(l.Points, v)
		}
		complete = complete && v.Complete()
		return v
	}
	centre, corners, characteristic := l.keyPoints()
	middle := add(lang.T("merkez", "centre"), centre)
	for i, corner := range corners {
		add(lang.T("köşe {}", "corner {}").With(lang.Int(i+1)), corner)
	}
	if l.onPiles() && len(l.Piles.Heads) > 0 {
		add(lang.T("en çok oturan kazık", "worst pile"), l.Piling.Piles[slices.Index(l.Piles.Heads, slices.Max(l.Piles.Heads))])
	}
	var rigid []*Vertical
	for i, p := range characteristic {
		rigid = append(rigid, add(lang.T("karakteristik {}", "characteristic {}").With(lang.Int(i+1)), p))
	}
	if complete {
		if len(rigid) == 0 {
			rigid = append(rigid, middle)
		}
		r.judgeSettlement(log.task(Settlement, l.Name()), l, rigid)
	}
	if complete && l.Piling != nil && (l.Piles == nil || l.Piles.Drag != nil) {
		if v := r.vertical(&Log{}, m.withoutTreatment(), &Vertical{At: l.Result.Worst.At, Ground: l.Ground, On: l}, lang.Text{}); v.Complete() {
			l.Untreated = v
		}
	}
	if l.Piles != nil {
		r.pileSprings(m, l)
		return
	}
	if complete {
		r.walkAxes(m, l, centre)
	}
	l.Subgrade = r.subgrade(log.task(SubgradeModulus, l.Name()), l)
}

// raftWidth, m, parts a raft from a pad or strip for the limits of settlement.
const raftWidth = 5

func (r *Results) judgeSettlement(t *task, l *Loaded, rigid []*Vertical) {
	byTotal := func(a, b *Vertical) int { return cmp.Compare(math.Abs(a.Total()), math.Abs(b.Total())) }
	s := &Settled{Worst: slices.MaxFunc(l.Points, byTotal), Least: slices.MinFunc(l.Points, byTotal).Total(), Rigid: average(rigid, (*Vertical).Total)}
	inClay := 0.0
	for _, sub := range s.Worst.Sublayers {
		if sub.Layer.Undrained() {
			inClay += sub.Elastic + sub.Consolidation
		}
	}
	for i, a := range rigid {
		for _, b := range rigid[:i] {
			if apart := a.At.Sub(b.At).Norm(); apart > 1e-6 {
				s.Tilt = max(s.Tilt, math.Abs(a.Total()-b.Total())/apart)
			}
		}
	}
	s.Clay = math.Abs(inClay) > math.Abs(s.Worst.Total())/2
	published := 0.040
	switch raft := l.B >= raftWidth; {
	case raft && s.Clay:
		published = 0.100
	case raft || s.Clay:
		published = 0.065
	}
	s.Limit = limitOr(t, r.Settings.SettlementLimit, published)
	slope := 1 / t.num(r.Settings.DistortionLimit)
	if l.Result = s; !t.ready() {
		return
	}
	caveat := lang.Text{}
	if s.Worst.Short {
		caveat = lang.T("sondaj kısa", "borehole too short")
	}
	total := math.Abs(s.Worst.Total())
	t.check(Check{Case: l.Load.Case.User(), Foundation: l.Foundation, Demand: total, Resistance: s.Limit, Unit: unit.MM, Digits: 1, OK: total <= s.Limit, Caveat: caveat})
	if s.Tilt > slope/20 { // a symmetric base has none to speak of
		t.check(Check{Subject: Distortion, Case: l.Load.Case.User(), Foundation: l.Foundation, Demand: 100 * s.Tilt, Resistance: 100 * slope, Unit: unit.Percent, Digits: 3, OK: s.Tilt <= slope})
	}
}

// limitOr returns a limit as set, or else that of Skempton and MacDonald (1956).
func limitOr(t *task, set site.Num, published float64) float64 {
	if t.has(set.Input) {
		return set.V
	}
	t.assume(set.Name(), lang.T("Skempton ve MacDonald (1956)", "Skempton and MacDonald (1956)"))
	return published
}

// comparePairs sets each foundation, taken as rigid, and each of the user's points against its neighbours.
func (r *Results) comparePairs(m *Model, settled []*Loaded) {
	var foundations, points []*Vertical
	for _, l := range settled {
		foundations = append(foundations, &Vertical{Name: l.Name(), At: l.Centre, Elastic: l.Result.Rigid})
	}
	for _, v := range m.Points {
		if v.Complete() {
			points = append(points, v)
		}
	}
	if m.Pairs = slices.Concat(neighbours(foundations), neighbours(points)); len(m.Pairs) == 0 {
		return
	}
	widest := slices.MaxFunc(m.Pairs, func(a, b Pair) int { return cmp.Compare(a.Difference, b.Difference) })
	steepest := slices.MaxFunc(m.Pairs, func(a, b Pair) int { return cmp.Compare(a.Difference/a.Distance, b.Difference/b.Distance) })
	t, published := r.task(Differential, m.Name), 0.025
	if m.Main.Result.Clay {
		published = 0.040
	}
	limit, slope := limitOr(t, r.Settings.DifferentialLimit, published), 1/t.num(r.Settings.DistortionLimit)
	if t.ready() {
		beta := steepest.Difference / steepest.Distance
		t.check(Check{Case: widest.Names, Model: m.Model, Demand: widest.Difference, Resistance: limit, Unit: unit.MM, Digits: 1, OK: widest.Difference <= limit})
		t.check(Check{Subject: Distortion, Case: steepest.Names, Model: m.Model, Demand: 100 * beta, Resistance: 100 * slope, Unit: unit.Percent, Digits: 3, OK: beta <= slope})
	}
}

// neighbours pairs each point with those no more than half as far again as its nearest.
func neighbours(points []*Vertical) []Pair {
	nearest := make([]float64, len(points))
	for i, a := range points {
		nearest[i] = math.Inf(1)
		for _, b := range points {
			if d := a.At.Sub(b.At).Norm(); d > 0.01 {
				nearest[i] = min(nearest[i], d)
			}
		}
	}
	var pairs []Pair
	for i, a := range points {
		for j, b := range points[:i] {
			if d := a.At.Sub(b.At).Norm(); d > 0.01 && d <= 1.5*max(nearest[i], nearest[j]) {
				pairs = append(pairs, Pair{lang.Join(" – ", b.Name, a.Name), d, math.Abs(a.Total() - b.Total())})
			}
		}
	}
	return pairs
}
