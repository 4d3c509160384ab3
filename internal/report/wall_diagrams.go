package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/wall"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// beamPanels are those of displacement, moment and shear.
func beamPanels() []*figure.Panel {
	panels := []*figure.Panel{{X: axis(lang.Same("δ"), unit.MM)}, {X: axis(lang.Same("M"), unit.KNMPerM)}, {X: axis(lang.Same("V"), unit.KNPerM)}}
	for _, p := range panels {
		p.Upright(none, figure.Thin, 0)
	}
	return panels
}

func pressurePanel(x *wall.Result) *figure.Panel {
	p := &figure.Panel{X: axis(t("Basınç", "Pressure"), unit.KPa), Share: 1.35}
	curve := func(name lang.Text, pen figure.Pen, loose bool, value func(wall.Station) float64) {
		p.Add(figure.Shape{Name: name, Pen: pen, Loose: loose, Points: mapped(x.Stations, func(s wall.Station) geom.Point { return pt(value(s), s.Z) })})
	}
	acting, _ := figure.Series(0)
	p.Upright(none, figure.Thin, 0)
	curve(t("Aktif sınır", "Active limit"), figure.Dashed, false, func(s wall.Station) float64 { return s.Behind.Active + s.Quake })
	curve(t("Pasif sınır", "Passive limit"), figure.Limit, true, func(s wall.Station) float64 { return -s.Front.Passive })
	curve(t("Toprak (önde eksi)", "Soil (negative in front)"), acting, false, func(s wall.Station) float64 { return s.Behind.Acting + s.Quake })
	curve(none, acting, false, func(s wall.Station) float64 { return -s.Front.Acting })
	if slices.ContainsFunc(x.Stations, func(s wall.Station) bool { return s.Water != 0 }) {
		curve(t("Net su", "Net water"), figure.Pen{Colour: figure.Water, Width: 0.25, Dash: []float64{0.5, 0.6}}, false, func(s wall.Station) float64 { return s.Water })
	}
	return p
}

// stageFigure is a stage's section with its diagrams on one depth axis; a nailed face has the section alone.
func (b *builder) stageFigure(w *analysis.Wall, s *analysis.WallStage) figure.Figure {
	x := s.Result
	if x == nil {
		section := b.wallSection(w, s.Stage, s.Index)
		return figure.Figure{Height: 42, Panels: []*figure.Panel{section}}
	}
	sketch := b.sketch(w, s.Stage, s.Index)
	panels := append([]*figure.Panel{pressurePanel(x)}, beamPanels()...)
	for i, points := range [][]geom.Point{along(x.Y, x.Z, 0), along(x.Moment, x.Z, 0), shears(&x.State, x.Z, 0)} {
		panels[i+1].Line(0, none, points)
	}
	for _, p := range panels {
		p.Level(none, figure.Thin, s.Excavation)
	}
	return figure.Figure{Height: 44, SharedY: true, Panels: append([]*figure.Panel{sketch}, panels...)}
}

// sketch is a narrow section on a depth axis, with the supports as stubs.
func (b *builder) sketch(w *analysis.Wall, s wall.Stage, index int) *figure.Panel {
	p, bottom := &figure.Panel{Y: depthAxis(), X: figure.Axis{Hidden: true}, Share: 0.8}, 1.04*w.Length.V
	for _, part := range w.Ground.Parts(0, bottom) {
		behind := b.soil(part.Material.To, box(0, part.From, 1, part.From+part.H))
		if behind.Name = none; part.From+part.H > s.Excavation {
			front := behind
			front.Points = box(-1, max(part.From, s.Excavation), 0, part.From+part.H)
			p.Add(front)
		}
		p.Add(behind)
	}
	for side, level := range []float64{s.WaterFront, s.WaterBehind} {
		if level < bottom {
			waterLine(p, pt(0, level), pt(2*float64(side)-1, level))
		}
	}
	p.Add(figure.Shape{Points: box(-0.06, 0, 0.06, w.Length.V), Closed: true, Fill: pileFill, Pen: figure.Thin})
	for _, h := range w.Holds {
		if h.Model.Acts(index) {
			p.Add(figure.Shape{Points: []geom.Point{pt(-0.5, h.Depth.V), pt(-0.06, h.Depth.V)}, Pen: figure.Pen{Colour: figure.Blue, Width: 0.35}, Arrow: true})
			p.Write(figure.Label{At: pt(-0.45, h.Depth.V), Text: h.Name(), Anchor: figure.Left, Optional: true})
		}
	}
	return p
}

// envelopeFigure draws the least and the most of the static stages, and each seismic one.
func (b *builder) envelopeFigure(w *analysis.Wall) figure.Figure {
	panels, last, static := beamPanels(), w.Stages[len(w.Stages)-1], w.Static()
	for i, values := range []func(*wall.Result) [][]float64{
		func(x *wall.Result) [][]float64 { return [][]float64{x.Y} },
		func(x *wall.Result) [][]float64 { return [][]float64{x.Moment} },
		func(x *wall.Result) [][]float64 { return [][]float64{x.ShearAbove, x.ShearBelow} },
	} {
		var least, most []geom.Point
		for node, z := range last.Result.Z {
			for side := range values(last.Result) {
				all := append(mapped(static, func(s *analysis.WallStage) float64 { return values(s.Result)[side][node] }), 0)
				least, most = append(least, pt(slices.Min(all), z)), append(most, pt(slices.Max(all), z))
			}
		}
		slices.Reverse(least)
		panels[i].Shapes = slices.Insert(panels[i].Shapes, 0, figure.Shape{Name: t("Statik aşamaların zarfı", "Envelope of the static stages"), Points: append(most, least...), Closed: true, Fill: 0xd3e1f2, Pen: figure.Pen{Colour: figure.Blue, Width: 0.3}})
	}
	for n, s := range filter(w.Stages, func(s *analysis.WallStage) bool { return s.Kh > 0 }) {
		x := s.Result
		for i, points := range [][]geom.Point{along(x.Y, x.Z, 0), along(x.Moment, x.Z, 0), shears(&x.State, x.Z, 0)} {
			panels[i].Line(n+1, s.Name(), points)
		}
	}
	return figure.Figure{Height: 62, SharedY: true, Panels: append([]*figure.Panel{b.sketch(w, last.Stage, last.Index)}, panels...)}
}

func (b *builder) troughFigure(w *analysis.Wall) figure.Figure {
	p := &figure.Panel{X: axis(t("Duvardan uzaklık", "Distance from the wall"), unit.M), Y: axis(t("Oturma", "Settlement"), unit.MM)}
	p.Y.Down = true
	curve := func(from, to float64) []geom.Point {
		var points []geom.Point
		for i := 0.0; i <= 30; i++ {
			x := from + (to-from)*i/30
			points = append(points, pt(x, w.Trough.At(x)))
		}
		return points
	}
	if p.Line(0, none, curve(0, w.Trough.Reach)); w.Worst(analysis.NeighbourTilt) != nil {
		p.Add(figure.Shape{Name: t("Komşu yapının altı", "Under the neighbour"), Points: curve(w.BuildingDistance.V, w.BuildingDistance.V+w.BuildingWidth.V), Pen: figure.Pen{Colour: figure.Red, Width: 0.9}})
	}
	return figure.Figure{Height: 28, Panels: []*figure.Panel{p}}
}
