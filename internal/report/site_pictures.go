package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// wallLine is a wall in plan, with the depths of its top and its foot.
type wallLine struct {
	name, kind  lang.Text
	from, to    geom.Point
	top, bottom float64
	colour      document.Colour
}

func (b *builder) wallLines() (lines []wallLine) {
	for _, w := range b.Excavations {
		if from, to, given := w.Ends(); given {
			lines = append(lines, wallLine{w.Name(), analysis.WallAnalysis.Name, from, to, 0, w.Length.V, figure.Blue})
		}
	}
	for _, w := range b.Retaining {
		if from, to, given := w.Ends(); given {
			lines = append(lines, wallLine{w.Name(), t("İstinat duvarı", "Retaining wall"), from, to, w.Embedment.V - w.Height.V, w.Embedment.V, figure.Green})
		}
	}
	return lines
}

func position(h *site.Borehole) geom.Point { return pt(h.X.V, h.Y.V) }

func placed(g *analysis.Ground) bool { return g.X.Known() && g.Y.Known() }

// drawnFoundations are those of the chosen model, or else of the first.
func (b *builder) drawnFoundations() []*site.Foundation {
	i := slices.IndexFunc(b.Models, func(m *site.Model) bool { return !m.Aside })
	if i < 0 {
		return nil
	}
	return filter(b.Models[i].Foundations, func(f *site.Foundation) bool { return !f.Broken })
}

// sitePictures draws the plan and the view, where two things at least have a place.
func (b *builder) sitePictures() {
	grounds, foundations, walls := filter(b.Grounds, placed), b.drawnFoundations(), b.wallLines()
	if len(grounds) == 0 || len(grounds)+len(foundations)+len(walls) < 2 {
		return
	}
	b.say(t("Araştırma noktaları ve yapılar vaziyet planında gösterilmiştir ({}).", "The boreholes and the structures are shown on the site plan ({}).").With(
		b.figure(t("Vaziyet planı", "Site plan"), b.planFigure(grounds, foundations, walls))),
		t("Model ayrıca üç boyutlu çizilmiştir ({}).", "The model is also drawn in three dimensions ({}).").With(b.figure(t("Modelin üç boyutlu görünüşü", "The model in three dimensions"), b.viewFigure(grounds, foundations, walls))))
}

func (b *builder) planFigure(grounds []*analysis.Ground, foundations []*site.Foundation, walls []wallLine) figure.Figure {
	p := planPanel()
	for _, f := range foundations {
		if p.Add(region(foundationLabel, outlineOf(f), 0xeceef1, figure.Solid)); analysis.QuantitiesOf(f).Count > 0 {
			pilePlan(p, f)
		}
	}
	for _, s := range filter(b.groundSections(), func(s groundSection) bool { return s.measured }) {
		p.Add(figure.Shape{Name: t("Kesit hattı", "Line of a section"), Points: mapped(s.grounds, func(g *analysis.Ground) geom.Point { return position(g.Borehole) }), Pen: figure.Dashed})
	}
	mark := func(kind, name lang.Text, at geom.Point, marker figure.Marker, colour document.Colour) {
		p.Add(figure.Shape{Name: kind, Points: []geom.Point{at}, Marker: marker, Pen: figure.Pen{Colour: colour}})
		p.Write(figure.Label{At: at, Text: lang.Same(" {}").With(name), Anchor: figure.Right, Colour: colour, Bold: marker == figure.Diamond, Plate: true, Optional: true})
	}
	for _, g := range grounds {
		mark(boreholeLabel, g.Name(), position(g.Borehole), figure.Diamond, figure.Red)
	}
	for _, w := range walls {
		p.Add(figure.Shape{Name: w.kind, Points: []geom.Point{w.from, w.to}, Pen: figure.Pen{Colour: w.colour, Width: 0.9}})
		p.Write(figure.Label{At: w.from.Lerp(w.to, 0.5), Text: w.name, Colour: w.colour, Plate: true, Optional: true})
	}
	for _, point := range slices.Concat(b.Points, b.StressPoints) {
		if !point.Broken && point.InReport.V != site.No {
			mark(t("Hesap noktası", "Point of calculation"), point.Name(), pt(point.X.V, point.Y.V), figure.Cross, figure.Purple)
		}
	}
	for _, f := range foundations {
		p.Write(figure.Label{At: f.Centre.Add(pt(0, f.Size.Y/4)), Text: f.Name(), Plate: f.Piling != nil, Optional: true})
	}
	return figure.Figure{Height: 92, Panels: []*figure.Panel{p}}
}

// viewFigure is an axonometric view from the south-west, with depths from one level. Nearer things are drawn later.
func (b *builder) viewFigure(grounds []*analysis.Ground, foundations []*site.Foundation, walls []wallLine) figure.Figure {
	const turn, tilt = 0.55, 0.42
	origin, p := position(grounds[0].Borehole), bare()
	away := func(at geom.Point) float64 { return at.Sub(origin).Rotate(turn).Y }
	view := func(at geom.Point, depth float64) geom.Point {
		return pt(at.Sub(origin).Rotate(turn).X, away(at)*math.Sin(tilt)-depth*math.Cos(tilt))
	}
	face := func(from, to geom.Point, top, bottom float64) geom.Outline {
		return geom.Outline{{view(from, top), view(to, top), view(to, bottom), view(from, bottom)}}
	}
	corners := mapped(grounds, func(g *analysis.Ground) geom.Point { return position(g.Borehole) })
	for _, w := range walls {
		corners = append(corners, w.from, w.to)
		sheet := region(w.kind, face(w.from, w.to, w.top, w.bottom), 0, figure.Pen{Colour: w.colour, Width: 0.3})
		for share := 0.05; share < 1; share += 0.05 {
			p.Stroke(figure.Pen{Colour: w.colour, Width: 0.08}, view(w.from.Lerp(w.to, share), w.top), view(w.from.Lerp(w.to, share), w.bottom))
		}
		p.Add(sheet)
		p.Write(figure.Label{At: view(w.from.Lerp(w.to, 0.5), w.top), Text: w.name, Colour: w.colour, Anchor: figure.Above, Optional: true})
	}
	for _, f := range slices.SortedStableFunc(slices.Values(foundations), func(x, y *site.Foundation) int { return cmp.Compare(away(y.Centre), away(x.Centre)) }) {
		if analysis.QuantitiesOf(f).Count > 0 {
			for _, at := range f.Piling.Piles {
				p.Add(figure.Shape{Name: f.Piling.Type.Shown, Points: []geom.Point{view(at.Add(f.Centre), f.Depth.V), view(at.Add(f.Centre), f.Piling.Tip())}, Pen: figure.Pen{Colour: pileFill, Width: 0.45}})
			}
		}
		outline, top := outlineOf(f), f.Depth.V-f.Thickness.Or(0.5)
		for from, to := range outline.Edges() {
			p.Add(region(none, face(from, to, top, f.Depth.V), pileFill, figure.Pen{}))
		}
		corners = append(corners, outline[0]...)
		p.Add(region(foundationLabel, outline.Map(func(at geom.Point) geom.Point { return view(at, top) }), 0xdfe2e6, figure.Thin))
	}
	plot := geom.Bounds(corners)
	span := max(plot.Size().X, plot.Size().Y, 10)
	p.Add(region(t("Zemin yüzeyi", "Ground surface"), geom.Outline{plot.Grow(0.12 * span).Ring()}.Map(func(at geom.Point) geom.Point { return view(at, 0) }), 0, figure.Dashed))
	half := pt(0.02*max(span, grounds[0].Bottom()), 0).Rotate(-turn)
	for _, g := range slices.SortedStableFunc(slices.Values(grounds), func(x, y *analysis.Ground) int {
		return cmp.Compare(away(position(y.Borehole)), away(position(x.Borehole)))
	}) {
		at := position(g.Borehole)
		for _, part := range g.Parts(0, g.Bottom()) {
			p.Add(b.soil(part.Material.To, face(at.Sub(half), at.Add(half), part.From, part.From+part.H)[0]))
		}
		p.Write(figure.Label{At: view(at, 0), Text: g.Name(), Anchor: figure.Above, Bold: true, Plate: true, Optional: true})
	}
	corner, deep := plot.Grow(0.2 * span).Ring()[3], 0.8*grounds[0].Bottom()
	for i, axis := range []geom.Point{{X: 0.15 * span}, {Y: 0.15 * span}} {
		p.Add(figure.Shape{Points: []geom.Point{view(corner, deep), view(corner.Add(axis), deep)}, Pen: figure.Solid, Arrow: true})
		p.Write(figure.Label{At: view(corner.Add(axis), deep), Text: lang.Same([]string{"x", "y"}[i]), Anchor: figure.Below})
	}
	return figure.Figure{Height: 100, Panels: []*figure.Panel{p}}
}
