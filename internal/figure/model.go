package figure

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Model returns a drawing to scale in its own coordinates, with a layer for each entry of the legend.
func (p *Panel) Model(l lang.Lang) []document.Layer {
	layers := []document.Layer{{}}
	xs, ys := p.extents()
	size := max(slices.Max(xs)-slices.Min(xs), slices.Max(ys)-slices.Min(ys)) / 70 // of text and arrows
	for _, s := range p.Shapes {
		i := slices.IndexFunc(layers, func(layer document.Layer) bool { return layer.Name == s.Name.Plain(l) })
		if i < 0 {
			i, layers = len(layers), append(layers, document.Layer{Name: s.Name.Plain(l)})
		}
		for _, ring := range append([]geom.Ring{s.Points}, s.Holes...) {
			if len(ring) > 1 {
				layers[i].Paths = append(layers[i].Paths, document.Path{Points: ring, Closed: s.Closed})
			}
		}
		if n := len(s.Points); s.Arrow && s.Points[n-2] != s.Points[n-1] {
			tip, back := s.Points[n-1], s.Points[n-2].Sub(s.Points[n-1])
			back = back.Scale(0.6 * size / back.Norm())
			layers[i].Paths = append(layers[i].Paths, document.Path{Points: []geom.Point{tip.Add(back.Rotate(0.3)), tip, tip.Add(back.Rotate(-0.3))}})
		}
	}
	for _, label := range p.Labels {
		side := [...]geom.Point{Right: {X: 1}, Left: {X: -1}, Above: {Y: 1}, Below: {Y: -1}}[label.Anchor]
		if !label.Text.Empty() {
			layers[0].Texts = append(layers[0].Texts, document.Lettering{Text: label.Text.Plain(l), At: label.At.Add(side.Scale(size / 3)), Side: side, Height: size, Upright: label.Upright})
		}
	}
	return layers
}
