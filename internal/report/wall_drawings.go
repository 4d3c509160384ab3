package report

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/slope"
	"github.com/zeminrapor/zeminrapor/internal/geo/wall"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// drawing keeps a figure's first panel for CAD, at its true size, and returns the figure.
func (b *builder) drawing(name lang.Text, f figure.Figure) figure.Figure {
	b.doc.Drawings = append(b.doc.Drawings, document.CAD{Name: name, Layers: f.Panels[0].Model(b.doc.Lang)})
	return f
}

func bare() *figure.Panel {
	return &figure.Panel{ToScale: true, X: figure.Axis{Hidden: true}, Y: figure.Axis{Hidden: true}}
}

// thickness is that of a section for drawing; a sheet pile has none given.
func thickness(s *site.WallSection) float64 { return s.Size.Or(0.15) }

// wallBody draws the wall in front of x = 0, with z upward. A face ends at the pit's floor.
func wallBody(w *analysis.Wall, s wall.Stage) []figure.Shape {
	var shapes []figure.Shape
	for i, section := range w.Sections {
		bottom := w.Model.Sections[i].Bottom
		if w.Nailed() {
			bottom = min(bottom, s.Excavation)
		}
		if bottom > section.From.V {
			shapes = append(shapes, region(w.Type.Shown, geom.Outline{box(-thickness(section), -bottom, 0, -section.From.V)}, pileFill, figure.Thin))
		}
	}
	return shapes
}

// wallSection draws a stage to scale, with z upward from the wall's top.
func (b *builder) wallSection(w *analysis.Wall, s wall.Stage, index int) *figure.Panel {
	p := bare()
	p.Y = figure.Axis{Label: t("Duvar üstüne göre kot", "Level from the wall's top"), Unit: unit.M, Tight: true}
	left, right, bottom := 0.45*w.Length.V, 0.8*w.Length.V, 1.1*w.Length.V
	for _, h := range w.Holds {
		if end := h.Model.Point(h.Free.V + h.Bond.V); h.Type.V != site.Strut {
			right, bottom = max(right, end.X+0.1*w.Length.V), max(bottom, end.Y+0.05*w.Length.V)
		}
	}
	surface := w.Surface(s.Excavation, right)
	ground := append(geom.Ring(within(surface, -left, right)), pt(right, -bottom), pt(-left, -bottom))
	for i, part := range w.Ground.Parts(0, bottom) {
		shown := geom.Outline{ground}.Clip(pt(0, 1), part.From+part.H)
		if i > 0 {
			shown = shown.Clip(pt(0, -1), -part.From)
		}
		if len(shown) > 0 {
			shape := b.soil(part.Material.To, shown[0])
			shape.Pen = figure.Pen{}
			p.Add(shape)
			p.Stroke(figure.Thin, pt(-left*min(1, math.Floor((part.From+part.H)/max(1e-9, s.Excavation))), -part.From-part.H), pt(right, -part.From-part.H))
		}
	}
	p.Stroke(figure.Solid, within(surface, -left, right)...)
	for side, level := range []float64{s.WaterFront, s.WaterBehind} {
		if level < bottom {
			waterLine(p, pt(0, -level), pt([]float64{-left, right}[side], -level))
		}
	}
	p.Add(wallBody(w, s)...)
	for _, h := range w.Holds {
		if h.Model.Acts(index) {
			supportLine(p, h.Line())
		}
	}
	b.wallLoads(p, w, index, surface, right)
	return p
}

func (b *builder) wallLoads(p *figure.Panel, w *analysis.Wall, index int, surface slope.Line, right float64) {
	arrow := 0.05 * w.Length.V
	if w.Model.Surcharge > 0 {
		b.pressureArrows(p, within(surface, 1e-6, right), arrow, w.Model.Surcharge)
	}
	for _, l := range w.Model.Loads[:len(w.Loads)] {
		switch {
		case l.From > index || l.X >= right:
		case l.Width == 0:
			p.Add(figure.Shape{Name: surchargeLabel, Points: []geom.Point{pt(l.X, 3*arrow-l.Depth), pt(l.X, -l.Depth)}, Pen: figure.Pen{Colour: figure.Purple, Width: 0.45}, Arrow: true})
		case l.Depth == 0: // above the uniform load
			b.pressureArrows(p, slope.Line(geom.Outline{within(surface, l.X+1e-6, min(right, l.X+l.Width))}.Shift(pt(0, 2*arrow*min(1, w.Model.Surcharge)))[0]), arrow, l.Value)
		default:
			b.pressureArrows(p, slope.Line{pt(l.X, -l.Depth), pt(min(right, l.X+l.Width), -l.Depth)}, arrow, l.Value)
		}
	}
	p.Y.Include = append(p.Y.Include, surface.At(right)+4.5*arrow)
}

// wallSectionFigure is the last stage with its dimensions.
func (b *builder) wallSectionFigure(w *analysis.Wall, last wall.Stage) figure.Figure {
	p, length := b.wallSection(w, last, len(w.Model.Stages)-1), w.Length.V
	p.Dimension(pt(0, 0), pt(0, -last.Excavation), pt(-0.33*length, 0), lang.Same("H = {}").With(b.metres(last.Excavation)))
	if length > last.Excavation {
		p.Dimension(pt(-0.45*length, 0), pt(-0.45*length, -length), pt(-0.05*length, 0), lang.Same("L = {}").With(b.metres(length)))
	}
	for _, h := range filter(w.Holds, func(h *analysis.Hold) bool { return h.Model.Acts(len(w.Model.Stages) - 1) }) {
		line := h.Line()
		name := figure.Label{At: line.Head, Anchor: figure.Right, Plate: true, Optional: true, Text: lang.Join("  ", lang.Bold(h.Name()), lang.Num(-h.Depth.V, 2))}
		if h.Type.V != site.Strut {
			name.At.X, name.Anchor = -thickness(&w.Top), figure.Left
			lengths := lang.Join(" + ", when(h.Free.V > 0, lang.Sig(h.Free.V, 3)), b.metres(h.Bond.V))
			p.Write(figure.Label{At: line.Head.Lerp(line.End(), 0.3), Plate: true, Optional: true, Text: lang.Join(", ", lengths, unit.Degree.After(lang.Sig(h.Model.Angle, 3)))})
		}
		p.Write(name)
	}
	return figure.Figure{Height: 82, Panels: []*figure.Panel{p}}
}

// wallDetailFigure is a stretch of the elevation beside a plan of the section that bends most.
func (b *builder) wallDetailFigure(w *analysis.Wall) figure.Figure {
	panels := b.drawing(t("{} görünüş", "{} elevation").With(w.Name()), figure.Figure{Panels: []*figure.Panel{b.elevation(w)}}).Panels
	if s := slices.MaxFunc(w.Steel, func(x, y *analysis.WallSteel) int { return cmp.Compare(x.Moment, y.Moment) }); s.Size > 0 && !s.Crowded {
		panels = append(panels, b.drawing(t("{} donatı", "{} steel").With(w.Name()), figure.Figure{Panels: []*figure.Panel{b.steelDetail(w, s)}}).Panels...)
	}
	return figure.Figure{Height: 62, Panels: panels}
}

func (b *builder) elevation(w *analysis.Wall) *figure.Panel {
	p, length := bare(), w.Length.V
	width := 0.8 * length
	if step := w.Spacing.V; w.Type.V == site.PileWall && step > 0 {
		for x := step / 2; x < width; x += step {
			p.Add(region(w.Type.Shown, geom.Outline{box(x-thickness(&w.Top)/2, -length, x+thickness(&w.Top)/2, 0)}, 0xeceef1, figure.Thin))
		}
		p.Dimension(pt(step/2, 0), pt(1.5*step, 0), pt(0, 0.05*length), b.metres(step))
	} else {
		p.Add(region(w.Type.Shown, geom.Outline{box(0, -length, width, 0)}, 0xeceef1, figure.Thin))
	}
	for _, x := range w.Walings {
		half := w.WalingHeight.V / 2
		p.Add(region(analysis.WalingSection.Name, geom.Outline{box(0, -x.Hold.Depth.V-half, width, -x.Hold.Depth.V+half)}, concreteFill, figure.Thin))
	}
	for _, h := range w.Holds {
		for x := h.Spacing.V / 2; x < width; x += max(h.Spacing.V, 0.2) {
			p.Add(region(h.Type.Shown, geom.Outline{geom.Rectangle(0.3, 0.3)}.Shift(pt(x, -h.Depth.V)), figure.Blue, figure.Pen{}))
		}
		p.Write(figure.Label{At: pt(width, -h.Depth.V), Anchor: figure.Right, Optional: true, Text: lang.Same("{}, s = {}").With(h.Name(), b.metres(h.Spacing.V))})
	}
	p.Add(figure.Shape{Name: t("Kazı tabanı", "Pit floor"), Points: []geom.Point{pt(0, -w.Deepest()), pt(width, -w.Deepest())}, Pen: figure.Limit})
	p.Dimension(pt(0, 0), pt(0, -length), pt(-0.06*length, 0), b.metres(length))
	p.X.Include = append(p.X.Include, width+0.35*length)
	return p
}

func (b *builder) steelDetail(w *analysis.Wall, s *analysis.WallSteel) *figure.Panel {
	p, half, core := bare(), s.Size/2, s.Size/2-s.Cover
	steel := figure.Pen{Colour: figure.Red, Width: 0.35}
	bar := func(at geom.Point) {
		p.Add(region(t("Boyuna donatı {}", "Main bars {}").With(barsText(s.Main)), geom.Outline{geom.Circle(s.Main.Diameter, 12)}.Shift(at), document.Ink, figure.Pen{}))
	}
	if w.Type.V == site.PileWall {
		p.Add(region(none, geom.Outline{geom.Circle(s.Size, 64)}, 0xeceef1, figure.Solid),
			region(t("Fret {}", "Spiral {}").With(barsText(s.Links)), geom.Outline{geom.Circle(2*core+s.Main.Diameter+s.Links.Diameter, 64)}, 0, steel))
		for i := 0.0; i < s.Main.Count; i++ {
			bar(geom.Polar(core, 2*math.Pi*i/s.Main.Count))
		}
		p.Dimension(pt(-half, -half), pt(half, -half), pt(0, -0.08*s.Size), lang.Same("Ø{}").With(b.metres(s.Size)))
	} else {
		p.Add(region(none, geom.Outline{geom.Rectangle(1, s.Size)}, 0xeceef1, figure.Solid))
		for _, y := range slices.Compact([]float64{-core, core}) {
			outer := y + math.Copysign(s.Main.Diameter+s.Distribution.Diameter, y)/2
			p.Add(figure.Shape{Name: t("Yatay donatı {}", "Horizontal bars {}").With(barsText(s.Distribution)), Points: []geom.Point{pt(-0.5, outer), pt(0.5, outer)}, Pen: steel})
			for x := s.Main.Spacing/2 - 0.5; x < 0.5; x += s.Main.Spacing {
				bar(pt(x, y))
			}
		}
		for i := 0.5; i < s.Links.Count; i++ {
			p.Add(figure.Shape{Name: t("Çiroz {}", "Links {}").With(barsText(s.Links)), Points: []geom.Point{pt(i/s.Links.Count-0.5, -core), pt(i/s.Links.Count-0.5, core)}, Pen: figure.Pen{Colour: figure.Green, Width: 0.3}})
		}
		p.Dimension(pt(-0.5, -half), pt(0.5, -half), pt(0, -0.08), b.metres(1))
		p.Dimension(pt(0.5, -half), pt(0.5, half), pt(0.08, 0), b.metres(s.Size))
	}
	p.Write(figure.Label{At: pt(0, 1.05*half), Anchor: figure.Above, Text: lang.Join(", ", barsText(s.Main), barsText(s.Distribution), barsText(s.Links), t("eksene {}", "{} to centre").With(b.q(s.Cover, unit.MM, 0)))})
	p.Y.Include = append(p.Y.Include, 1.3*half)
	return p
}
