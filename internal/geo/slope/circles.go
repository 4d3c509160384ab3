package slope

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geom"
)

// trial names a circle by where it leaves and enters the ground, as distances along the ground, and by its
// sag: a share of the most that its floor allows. The floors are the base and each layer's top, so a
// sag of 1 grazes the bottom of a weak layer however thin that is.
type trial struct {
	exit, entry, sag float64
	floor            int // 0 is the base
	side             int // 1 is the mirrored section
}

// facing is a section seen from one side.
type facing struct {
	*model
	along []float64 // the distance along the ground to each of its points
}

func newFacing(s Section) facing {
	f, ground := facing{compile(s), []float64{0}}, s.Ground()
	for i, p := range ground[1:] {
		f.along = append(f.along, f.along[i]+p.Sub(ground[i]).Norm())
	}
	return f
}

func (f facing) length() float64 { return f.along[len(f.along)-1] }

func (f facing) point(distance float64) geom.Point {
	i, _ := slices.BinarySearch(f.along, distance)
	i = min(max(i, 1), len(f.along)-1)
	return f.Ground()[i-1].Lerp(f.Ground()[i], (distance-f.along[i-1])/max(1e-12, f.along[i]-f.along[i-1]))
}

// chord is the line between a circle's ends. The centre lies at some height along up from its middle.
type chord struct {
	from, to, middle, up geom.Point
	half                 float64
}

// through returns the height of the centre of the circle through a point below the chord.
func (c chord) through(p geom.Point) float64 {
	d := p.Sub(c.middle)
	if p.X <= c.from.X || p.X >= c.to.X || d.Dot(c.up) >= -1e-9 {
		return math.Inf(-1)
	}
	return (d.Dot(d) - c.half*c.half) / (2 * d.Dot(c.up))
}

// grazing returns the lowest centre whose arc stays above those parts of a line that lie below the chord.
func (c chord) grazing(l Line) float64 {
	lowest := math.Inf(-1)
	for i, b := range l {
		if lowest = max(lowest, c.through(b)); i == 0 || b.X == l[i-1].X || b.X < c.from.X || l[i-1].X > c.to.X {
			continue
		}
		a := l[i-1]
		normal := b.Sub(a).Left().Scale(1 / b.Sub(a).Norm())
		d, k := c.middle.Sub(a).Dot(normal), c.up.Dot(normal)
		// The centre is as far from the line as from the ends: d + k·h = √(half² + h²).
		if square := d*d - (1-k*k)*c.half*c.half; square >= 0 && d > 0 {
			h := (c.half*c.half - d*d) / (d*k + math.Sqrt(square))
			if x := c.middle.X + h*c.up.X - (d+k*h)*normal.X; max(a.X, c.from.X) <= x && x <= min(b.X, c.to.X) {
				lowest = max(lowest, h)
			}
		}
	}
	return lowest
}

// circle returns a trial's surface, or false if there is no such circle.
func (f facing) circle(t trial) (Surface, bool) {
	c := chord{from: f.point(t.exit), to: f.point(t.entry)}
	span := c.to.Sub(c.from)
	if span.X < 1e-3 {
		return Surface{}, false
	}
	c.half = math.Sqrt(span.Dot(span)) / 2
	c.middle, c.up = c.from.Lerp(c.to, 0.5), span.Left().Scale(0.5/c.half)
	base := [2]geom.Point{{X: c.from.X, Y: f.Base}, {X: c.to.X, Y: f.Base}}
	lowest := max(math.Abs(span.Y)/2/c.up.Y, c.grazing(base[:])) // neither end may overhang
	if t.floor > 0 {
		own := c.grazing(f.Layers[t.floor].Top)
		if own <= lowest { // the base's circles cover it
			return Surface{}, false
		}
		lowest = own
	}
	widest, narrowest := math.Atan2(c.half, lowest), 0.0
	for _, p := range f.Under {
		if p.X <= c.from.X || p.X >= c.to.X {
			return Surface{}, false
		}
		if h := c.through(p); !math.IsInf(h, 0) {
			narrowest = max(narrowest, math.Atan2(c.half, h))
		}
	}
	sin, cos := math.Sincos(narrowest + t.sag*(widest-narrowest))
	return Surface{Centre: c.middle.Add(c.up.Scale(c.half * cos / sin)), Radius: c.half / sin, From: c.from.X, To: c.to.X}, widest >= narrowest && sin > 1e-4
}

// stations returns the distances along the ground at which the first circles end: evenly spread, at the loads'
// edges and the outcrops, and crowded about the sharpest corners at the scale of their own faces.
func (f facing) stations() []float64 {
	const even, mostCorners, mostMarks = 12, 8, 16
	ground, total := f.Ground(), f.length()
	type corner struct{ at, turn, scale float64 }
	var corners []corner
	for i := 1; i < len(ground)-1; i++ {
		before, after := ground[i].Sub(ground[i-1]), ground[i+1].Sub(ground[i])
		scale := max(math.Abs(before.Y), math.Abs(after.Y))
		corners = append(corners, corner{f.along[i], scale * math.Abs(math.Atan2(before.Cross(after), before.Dot(after))), scale})
	}
	slices.SortStableFunc(corners, func(a, b corner) int { return cmp.Compare(b.turn, a.turn) })
	var all []float64
	add := func(at, gap float64) {
		if at >= 0 && at <= total && !slices.ContainsFunc(all, func(other float64) bool { return math.Abs(other-at) <= gap }) {
			all = append(all, at)
		}
	}
	for _, c := range corners[:min(len(corners), 3*mostCorners)] {
		add(c.at, 0)
	}
	for _, at := range f.marks(mostMarks) {
		add(at, total/500)
	}
	for i := range even + 1 {
		add(total*float64(i)/even, total/100)
	}
	for _, c := range corners[:min(len(corners), mostCorners)] {
		for _, reach := range []float64{0.25, 0.6, 1.1, 2} {
			add(c.at-reach*c.scale, 0.2*reach*c.scale)
			add(c.at+reach*c.scale, 0.2*reach*c.scale)
		}
	}
	slices.Sort(all)
	return all
}

// marks returns some of the distances along the ground at which the load or the soil changes, or a support has its head.
func (f facing) marks(most int) []float64 {
	ground := f.Ground()
	var marks []float64
	mark := func(p geom.Point) {
		at, _ := ground.Nearest(p)
		marks = append(marks, at)
	}
	for i, st := range f.strips[1:] {
		if before := f.strips[i]; st.q != before.q || st.bands[0].layer != before.bands[0].layer {
			mark(geom.Pt(st.from, st.bands[0].top.z))
		}
		if step := st.bands[0].top.z - f.strips[i].bands[0].top.at(st.from-f.strips[i].from); step > 1e-6 { // outcrops on a vertical face
			for _, b := range st.bands[1:] {
				mark(geom.Pt(st.from, max(b.top.z, st.bands[0].top.z-step)))
			}
		}
	}
	for _, s := range f.Supports {
		mark(s.Head.Add(geom.Pt(0, 0.01))) // just above, where it no longer helps
	}
	return marks[:min(len(marks), most)]
}
