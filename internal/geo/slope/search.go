package slope

import (
	"cmp"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// rated is a trial with its factor; that of a faulty one is +Inf.
type rated struct {
	trial
	fs    float64
	fault Fault
}

// noCircle marks a trial that names no circle, and so is not counted.
const noCircle = Faults

func (v *Solver) rate(m *mass, t trial, method Method, q Quake) rated {
	surface, exists := v.sides[t.side].circle(t)
	if !exists {
		return rated{t, math.Inf(1), noCircle}
	}
	m.model = v.sides[t.side].model
	x := solution{fault: m.cut(surface)}
	if x.fault == Sound && m.depth < m.MinDepth {
		x.fault = Shallow
	}
	if x.fault == Sound {
		x = m.solve(method, q)
	}
	if x.fault != Sound {
		x.fs = math.Inf(1)
	}
	return rated{t, x.fs, x.fault}
}

// spread runs n jobs on all cores. Each writes only its own result, so the outcome does not depend on timing.
func spread(n int, job func(m *mass, i int)) {
	var next atomic.Int64
	var running sync.WaitGroup
	batch := 1 + n/64
	for range runtime.GOMAXPROCS(0) {
		running.Go(func() {
			m := &mass{}
			for end := int(next.Add(int64(batch))); end-batch < n; end = int(next.Add(int64(batch))) {
				for i := end - batch; i < min(n, end); i++ {
					job(m, i)
				}
			}
		})
	}
	running.Wait()
}

// grid returns the first trials: every pair of stations that is not uphill for the mass, at several sags and on every floor.
func (v *Solver) grid() []trial {
	var trials []trial
	for side, f := range v.sides {
		stations := f.stations()
		for i, exit := range stations {
			for _, entry := range stations[i+1:] {
				from, to := f.point(exit), f.point(entry)
				if to.Y < from.Y-0.1*(to.X-from.X) {
					continue
				}
				for _, sag := range []float64{0.12, 0.35, 0.65, 1} {
					trials = append(trials, trial{exit, entry, sag, 0, side})
				}
				for floor := 1; floor < len(f.Layers); floor++ {
					trials = append(trials, trial{exit, entry, 1, floor, side})
				}
			}
		}
	}
	return trials
}

// ranked rates the trials, counts their faults and returns the sound ones, the lowest first.
func (v *Solver) ranked(trials []trial, method Method, q Quake, tried *[Faults + 1]int) []rated {
	all := make([]rated, len(trials))
	spread(len(trials), func(m *mass, i int) { all[i] = v.rate(m, trials[i], method, q) })
	for _, r := range all {
		tried[r.fault]++
	}
	all = slices.DeleteFunc(all, func(r rated) bool { return r.fault != Sound })
	slices.SortStableFunc(all, func(a, b rated) int { return cmp.Compare(a.fs, b.fs) })
	return all
}

// distinct returns the lowest trials that are not neighbours; apart is a share of a circle's span.
func distinct(all []rated, most int, apart float64) []rated {
	var kept []rated
	for _, r := range all {
		if len(kept) < most && !slices.ContainsFunc(kept, func(k rated) bool {
			gap := apart * min(k.entry-k.exit, r.entry-r.exit)
			return k.side == r.side && k.floor == r.floor && math.Abs(k.exit-r.exit) < gap && math.Abs(k.entry-r.entry) < gap && math.Abs(k.sag-r.sag) < 2*apart
		}) {
			kept = append(kept, r)
		}
	}
	return kept
}

// refine walks a trial downhill by the pattern search of Hooke and Jeeves, which a kink or a bound does not stop.
func (v *Solver) refine(m *mass, best rated, method Method, q Quake, tried *[Faults + 1]int) rated {
	span, length := best.entry-best.exit, v.sides[best.side].length()
	moved := func(t trial, exit, entry, sag float64) rated {
		t.exit, t.entry, t.sag = max(0, t.exit+exit), min(length, t.entry+entry), max(0.004, min(1, t.sag+sag))
		r := v.rate(m, t, method, q)
		tried[r.fault]++
		return r
	}
	explore := func(r rated, step float64) rated {
		for _, d := range [...][3]float64{{span, 0, 0}, {0, span, 0}, {0, 0, 1}} {
			for _, s := range [...]float64{step, -step} {
				if next := moved(r.trial, s*d[0], s*d[1], s*d[2]); next.fs < r.fs-1e-7 {
					r = next
					break
				}
			}
		}
		return r
	}
	for step, moves := 0.1, 0; step > 0.001 && moves < 120; moves++ {
		next := explore(best, step)
		if next == best {
			step /= 2.5
		}
		for ; next.fs < best.fs && moves < 120; moves++ {
			leap := moved(next.trial, next.exit-best.exit, next.entry-best.entry, next.sag-best.sag)
			best, next = next, explore(leap, step)
		}
	}
	return best
}

// Search returns each method's own critical circle. A coarse grid of toe, face, deep and weak-layer circles is
// ranked by Bishop's method; each method then refines the best of those that lie apart.
func (v *Solver) Search(q Quake, methods ...Method) []Result {
	const seeds, shortlist, shown = 8, 60, 14
	trials := v.grid()
	var surveyed [Faults + 1]int
	survey := v.ranked(trials, Bishop, q, &surveyed)
	var results []Result
	var found []rated // by the methods so far; they seed the next
	for _, method := range methods {
		tried, own := surveyed, survey
		switch method {
		case Bishop:
		case Fellenius:
			tried = [Faults + 1]int{}
			own = v.ranked(trials, method, q, &tried)
		default:
			tried = [Faults + 1]int{}
			var again []trial
			for _, r := range slices.Concat(found, distinct(survey, shortlist, 0.05)) {
				again = append(again, r.trial)
			}
			own = v.ranked(again, method, q, &tried)
		}
		starts := distinct(own, seeds, 0.25)
		counts := make([][Faults + 1]int, len(starts))
		spread(len(starts), func(m *mass, i int) { starts[i] = v.refine(m, starts[i], method, q, &counts[i]) })
		for _, count := range counts {
			for fault, n := range count {
				tried[fault] += n
			}
		}
		r := Result{Method: method, Quake: q, Fault: NoDrive}
		if len(starts) > 0 {
			slices.SortStableFunc(starts, func(a, b rated) int { return cmp.Compare(a.fs, b.fs) })
			r, found = v.critical(starts[0], method, q), append(found, starts...)
			r.Next = v.surfaces(distinct(slices.Concat(starts[:1], own), shown+1, 0.15)[1:])
		} else if tried[Diverged] > 0 {
			r.Fault = Diverged
		}
		r.Tried = [Faults]int(tried[:Faults])
		results = append(results, r)
	}
	return results
}

func (v *Solver) critical(best rated, method Method, q Quake) Result {
	f := v.sides[best.side]
	surface, _ := f.circle(best.trial)
	r := v.result(best.side, surface, method, q)
	margin := 0.005 * (best.entry - best.exit)
	r.AtSide = best.exit < margin || best.entry > f.length()-margin
	r.AtBase = surface.From < surface.Centre.X && surface.Centre.X < surface.To && surface.Centre.Y-surface.Radius < f.Base+margin
	return r
}

func (v *Solver) surfaces(trials []rated) []Rated {
	var all []Rated
	for _, t := range trials {
		surface, _ := v.sides[t.side].circle(t.trial)
		if t.side == 1 {
			surface = surface.mirrored()
		}
		all = append(all, Rated{surface, t.fs})
	}
	return all
}

// Yield returns the horizontal coefficient at which a critical result falls to 1, or false if that is above 1.5.
// With search set, the critical circle is looked for again at each estimate.
func (v *Solver) Yield(critical Result, search bool) (float64, bool) {
	const most = 1.5
	kh := math.Inf(1)
	for range 5 {
		side, surface := 0, critical.Surface
		if critical.Rightward {
			side, surface = 1, surface.mirrored()
		}
		if m := v.sides[side]; m.Crack > 0 {
			surface.To += 1e-6 // so that the crack is found again
		}
		fails := func(k float64) bool {
			r := v.result(side, surface, critical.Method, Quake{Kh: k})
			return r.Fault == Sound && r.FS < 1
		}
		lo, hi := 0.0, 0.0
		for ; hi <= most && !fails(hi); hi += 0.1 {
			lo = hi
		}
		previous := kh
		if kh = min(kh, geom.Bisect(lo, hi, fails)); !search || kh == 0 || previous-kh < 5e-4 {
			break
		}
		if critical = v.Search(Quake{Kh: kh}, critical.Method)[0]; critical.Fault != Sound || critical.FS > 0.999 {
			break
		}
	}
	return kh, kh <= most
}
