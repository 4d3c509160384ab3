package site

import (
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Shape is the plan of a foundation.
type Shape string

// The shapes. A strip runs along its own y axis and is loaded per metre.
const (
	Rectangle Shape = "rectangle"
	Strip     Shape = "strip"
	Circle    Shape = "circle"
)

// Shapes names the shapes.
var Shapes = lang.Options[Shape]{
	lang.Opt(Rectangle, "Dikdörtgen", "Rectangle"), lang.Opt(Strip, "Şerit", "Strip"), lang.Opt(Circle, "Daire", "Circle"),
}

// Foundation is a pad, strip or raft. It is Broken when its plan, depth or borehole is not known.
type Foundation struct {
	Named
	Model                           Text
	Borehole                        Ref[Borehole]
	Shape                           Choice[Shape]
	X, Y, SizeX, SizeY              Num
	Depth, Thickness                Num
	BaseTilt, GroundSlope, TanDelta Num

	Loads []*Load
	// Base is the plan about its centroid; for a strip, one metre of it.
	Base geom.Outline
}

// Area returns the area of the base.
func (f *Foundation) Area() float64 { return f.Base.Moments().Area }

// LoadKind says what a load case is used for.
type LoadKind string

// Service loads get settlement; the other two are factored and get the strength checks.
const (
	Service LoadKind = "service"
	Static  LoadKind = "static"
	Seismic LoadKind = "seismic"
)

// LoadKinds names the kinds of load.
var LoadKinds = lang.Options[LoadKind]{
	lang.Opt(Service, "Servis", "Service"), lang.Opt(Static, "Statik", "Static"), lang.Opt(Seismic, "Depremli", "Seismic"),
}

// Load is one load case of a foundation, at the centroid of its base, own weight included.
type Load struct {
	Row
	Foundation        Ref[Foundation]
	Case              Text
	Kind              Choice[LoadKind]
	P, Mx, My, Vx, Vy Num
}

// circleSides makes a circle's second moment right to one part in ten million.
const circleSides = 128

func (l *linker) shapeFoundation(f *Foundation) {
	if !l.need(&f.Row, f.Shape.Input, f.SizeX.Input) {
		return
	}
	switch f.Shape.V {
	case Rectangle:
		if l.need(&f.Row, f.SizeY.Input) {
			f.Base = geom.Outline{geom.Rectangle(f.SizeX.V, f.SizeY.V)}
		}
	case Strip:
		f.Base = geom.Outline{geom.Rectangle(f.SizeX.V, 1)}
	case Circle:
		f.Base = geom.Outline{geom.Circle(f.SizeX.V, circleSides)}
	}
}

func (l *linker) linkFoundations() {
	for _, f := range l.Foundations {
		l.boreholes.resolve(&f.Borehole, &f.Row)
		l.shapeFoundation(f)
		if b := f.Borehole.To; b != nil && !b.Broken && f.Depth.Known() && f.Depth.V >= b.Bottom() {
			f.Broken = true
			l.findings.Error("below_borehole", f.Depth.At, lang.T("Temel tabanı, {} m'de biten {} sondajının altında. Derinliği düzeltin ya da sondajın tabakalarını tamamlayın.",
				"The base is below the end of borehole {2}, at {1} m. Correct the depth or complete the borehole's layers.").With(lang.Sig(b.Bottom(), 4), b.Name()))
		}
	}
	type loadCase struct {
		foundation *Foundation
		name       string
	}
	seen := map[loadCase]*Load{}
	for _, load := range l.Loads {
		f := l.foundations.resolve(&load.Foundation, &load.Row)
		if f == nil {
			continue
		}
		f.Loads = append(f.Loads, load)
		key := loadCase{f, foldCase(load.Case.V)}
		if first := seen[key]; first != nil && load.Case.Known() {
			first.Broken, load.Broken = true, true
			l.duplicate(load.Case, first.Case)
		}
		seen[key] = load
	}
}
