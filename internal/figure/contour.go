package figure

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Contours draws labelled level lines, at round values of a unit, of a grid of values that spans a box row by row.
func (p *Panel) Contours(box geom.Box, values [][]float64, u unit.Unit, colour document.Colour) {
	s := newScale(Axis{Unit: u, Tight: true}, unit.System{}, slices.Concat(values...), 9)
	decimals := max(0, int(-math.Floor(math.Log10(s.step)+1e-9)))
	for i := math.Floor(s.Min/s.step) + 1; i*s.step < s.Max; i++ {
		if i == 0 {
			continue // the edge of the influence, which has no shape of its own
		}
		for _, line := range levelLines(box, values, u.ToBase(i*s.step)) {
			p.Add(Shape{Points: line, Pen: Pen{Colour: colour, Width: 0.28}, Loose: true})
			if len(line) > 6 {
				at := line[(len(line)*(2+3*int(math.Abs(i)))/11)%len(line)] // staggered, to keep clear of each other
				p.Write(Label{At: at, Text: lang.Num(i*s.step, decimals), Colour: colour, Plate: true, Optional: true})
			}
		}
	}
}

// levelLines is marching squares: it cuts each cell's edges at the level, then chains the pieces.
func levelLines(box geom.Box, values [][]float64, level float64) [][]geom.Point {
	type node struct{ row, col int }
	type edge [2]node
	position := func(n node) geom.Point {
		return box.Min.Add(geom.Pt(box.Size().X*float64(n.col)/float64(len(values[0])-1), box.Size().Y*float64(n.row)/float64(len(values)-1)))
	}
	height := func(n node) float64 { return values[n.row][n.col] - level }
	next := map[edge][]edge{}
	var order []edge
	for r := range len(values) - 1 {
		for c := range len(values[0]) - 1 {
			var cut []edge
			for _, e := range []edge{{{r, c}, {r, c + 1}}, {{r, c + 1}, {r + 1, c + 1}}, {{r + 1, c}, {r + 1, c + 1}}, {{r, c}, {r + 1, c}}} {
				if (height(e[0]) > 0) != (height(e[1]) > 0) {
					cut = append(cut, e)
				}
			}
			for ; len(cut) > 1; cut = cut[2:] {
				next[cut[0]], next[cut[1]], order = append(next[cut[0]], cut[1]), append(next[cut[1]], cut[0]), append(order, cut[:2]...)
			}
		}
	}
	// Open lines are started from their ends, before the closed ones.
	slices.SortStableFunc(order, func(a, b edge) int { return len(next[a]) - len(next[b]) })
	var lines [][]geom.Point
	for _, e := range order {
		var line []geom.Point
		for {
			line = append(line, position(e[0]).Lerp(position(e[1]), height(e[0])/(height(e[0])-height(e[1]))))
			if len(next[e]) == 0 {
				break
			}
			to := next[e][0]
			next[e], next[to] = next[e][1:], slices.DeleteFunc(next[to], func(o edge) bool { return o == e })
			e = to
		}
		if len(line) > 1 {
			lines = append(lines, line)
		}
	}
	return lines
}
