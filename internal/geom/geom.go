// Package geom is plane geometry: points, outlines with holes, and their moments.
package geom

import "math"

// Point is a point or a vector of the plane.
type Point struct{ X, Y float64 }

// Pt makes a Point.
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k·p.
func (p Point) Scale(k float64) Point { return Point{k * p.X, k * p.Y} }

// Dot returns the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross returns the z component of the vector product.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Norm returns the length.
func (p Point) Norm() float64 { return math.Hypot(p.X, p.Y) }

// Left returns p turned a quarter turn anticlockwise.
func (p Point) Left() Point { return Point{-p.Y, p.X} }

// Rotate turns p anticlockwise about the origin by an angle in radians.
func (p Point) Rotate(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}
}

// Lerp returns the point a share t of the way from p to q.
func (p Point) Lerp(q Point, t float64) Point { return p.Add(q.Sub(p).Scale(t)) }

// Polar returns the point at a distance r from the origin and an angle in radians.
func Polar(r, angle float64) Point { return Point{r, 0}.Rotate(angle) }

// Box is a rectangle with sides along the axes.
type Box struct{ Min, Max Point }

// Bounds returns the smallest box that holds the points.
func Bounds(points []Point) Box {
	if len(points) == 0 {
		return Box{}
	}
	b := Box{points[0], points[0]}
	for _, p := range points {
		b.Min, b.Max = Pt(min(b.Min.X, p.X), min(b.Min.Y, p.Y)), Pt(max(b.Max.X, p.X), max(b.Max.Y, p.Y))
	}
	return b
}

// Size returns the box's width and height.
func (b Box) Size() Point { return b.Max.Sub(b.Min) }

// Centre returns the middle of the box.
func (b Box) Centre() Point { return b.Min.Lerp(b.Max, 0.5) }

// Grow widens the box by d on every side.
func (b Box) Grow(d float64) Box { return Box{b.Min.Sub(Pt(d, d)), b.Max.Add(Pt(d, d))} }

// Ring returns the box's corners, anticlockwise.
func (b Box) Ring() Ring { return Ring{b.Min, {b.Max.X, b.Min.Y}, b.Max, {b.Min.X, b.Max.Y}} }

// Overlaps reports whether two boxes share area.
func (b Box) Overlaps(o Box) bool {
	return b.Min.X < o.Max.X && o.Min.X < b.Max.X && b.Min.Y < o.Max.Y && o.Min.Y < b.Max.Y
}

// Interpolate reads a table of points, sorted by X, linearly at x. It keeps the end values beyond the ends.
func Interpolate(table []Point, x float64) float64 {
	if x <= table[0].X {
		return table[0].Y
	}
	for i, b := range table[1:] {
		if a := table[i]; x <= b.X {
			return a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
		}
	}
	return table[len(table)-1].Y
}

// Overlap returns the length that the intervals [a0, a1] and [b0, b1] share.
func Overlap(a0, a1, b0, b1 float64) float64 { return max(0, min(a1, b1)-max(a0, b0)) }

// Bisect returns the point of [lo, hi] at which beyond turns from false to true.
func Bisect(lo, hi float64, beyond func(float64) bool) float64 {
	for range 48 {
		if mid := (lo + hi) / 2; beyond(mid) {
			hi = mid
		} else {
			lo = mid
		}
	}
	return (lo + hi) / 2
}

// Root returns a zero of a continuous f that is negative at lo and positive at hi, by the Illinois method.
func Root(lo, hi float64, f func(float64) float64) float64 {
	a, b, fa, fb := lo, hi, f(lo), f(hi)
	for i := 0; i < 100 && fa*fb < 0 && math.Abs(b-a) > 1e-11*(hi-lo); i++ {
		c := (a*fb - b*fa) / (fb - fa)
		fc := f(c)
		if fc*fb < 0 {
			a, fa = b, fb
		} else {
			fa /= 2
		}
		b, fb = c, fc
	}
	if math.Abs(fa) < math.Abs(fb) {
		return a
	}
	return b
}
