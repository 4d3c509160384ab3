package site

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// WallType is a kind of excavation wall.
type WallType string

// The types.
const (
	PileWall  WallType = "piles"
	Diaphragm WallType = "diaphragm"
	Shotcrete WallType = "shotcrete"
	Well      WallType = "well"
	SheetPile WallType = "sheet_pile"
)

// The theories of walls.
const (
	Rankine    Option = "rankine"
	Coulomb    Option = "coulomb"
	Schmitt    Option = "schmitt"
	Chadeisson Option = "chadeisson"
)

// The names of the choices of walls.
var (
	WallTypes = lang.Options[WallType]{lang.Opt(PileWall, "Fore kazık", "Bored piles"), lang.Opt(Diaphragm, "Diyafram duvar", "Diaphragm"),
		lang.Opt(Shotcrete, "Püskürtme beton", "Shotcrete"), lang.Opt(Well, "Kuyu perde", "Well"), lang.Opt(SheetPile, "Palplanş", "Sheet pile")}
	SurchargeKinds = lang.Options[earth.Kind]{lang.Opt(earth.Point, "Noktasal", "Point"), lang.Opt(earth.Line, "Çizgisel", "Line"),
		lang.Opt(earth.Strip, "Şerit", "Strip"), lang.Opt(earth.Area, "Alan", "Area"), lang.Opt(earth.Trapezoid, "Trapez", "Trapezoid")}
	PressureTheories = lang.Options[Option]{author(Rankine, "Rankine"), author(Coulomb, "Coulomb")}
	SpringTheories   = lang.Options[Option]{author(Schmitt, "Schmitt"), author(Chadeisson, "Chadeisson")}
)

// WallSettings are the methods, factors and limits of walls.
type WallSettings struct {
	Theory, Springs                                          Choice[Option]
	Friction, FrictionFront, Adhesion, Ap, Least, LoadFactor Num
	GroutK, GroutAlpha                                       Num
	Action, Structure, Passive, PullOut, Tendon              Num
	Block, Heave, Piping, Overturning                        Num
	Supported, Cantilever, Tilt                              Num
}

// Trace is a wall's line in plan.
type Trace struct{ X1, Y1, X2, Y2 Num }

// Ends returns the line, and false if it is not given.
func (t Trace) Ends() (from, to geom.Point, given bool) {
	from, to = geom.Pt(t.X1.V, t.Y1.V), geom.Pt(t.X2.V, t.Y2.V)
	return from, to, t.X1.Known() && t.Y1.Known() && t.X2.Known() && t.Y2.Known() && from != to
}

// Wall is an excavation wall. Its top is at its borehole's ground.
type Wall struct {
	Named
	Borehole Ref[Borehole]
	Type     Choice[WallType]
	Top      WallSection
	Trace
	Length, Spacing, Surcharge                       Num
	Slope, StepHeight, StepDistance                  Num
	PitWidth, Limit, BuildingDistance, BuildingWidth Num
	WalingHeight, WalingThickness                    Num
	LongTerm                                         Choice[Answer]

	// These are made by Link, each in order.
	Sections []*WallSection // Top first
	Stages   []*Stage
	Supports []*Support
	Loads    []*WallLoad
}

// WallSection is a wall's section from a depth down.
type WallSection struct {
	Row
	Wall                     Ref[Wall]
	From, Size, EI, Capacity Num
}

// Stage is a step of an excavation.
type Stage struct {
	Row
	Wall                    Ref[Wall]
	Number, Excavation, Kh  Num
	WaterBehind, WaterFront Flagged
	Seismic                 Choice[Answer]
}

// Quake reports whether the stage is an earthquake.
func (s *Stage) Quake() bool { return s.Seismic.V == Yes || s.Kh.V > 0 }

// Support is a row of anchors, nails or struts in a wall. Its values are those of one.
type Support struct {
	Named
	Wall                                           Ref[Wall]
	Type                                           Choice[SupportType]
	Stage, Removed, RestressStage, Restress        Num
	Depth, Angle, Spacing, Free, Bond              Num
	Area, Modulus, Prestress, Strength, Strands    Num
	Hole, Grip, PullOut, Grout, Gyration, Buckling Num
}

// WallLoad is a surcharge behind a wall.
type WallLoad struct {
	Row
	Wall                                            Ref[Wall]
	Kind                                            Choice[earth.Kind]
	X, Width, Length, Depth, Pressure, Force, Stage Num
}

// StageIndex returns the position of the stage with a number, or −1.
func (w *Wall) StageIndex(number Num) int {
	return slices.IndexFunc(w.Stages, func(s *Stage) bool { return s.Number.V == number.V })
}

// Deepest returns the depth of the finished pit.
func (w *Wall) Deepest() float64 {
	return slices.MaxFunc(w.Stages, func(a, b *Stage) int { return cmp.Compare(a.Excavation.V, b.Excavation.V) }).Excavation.V
}

func (l *linker) linkWalls() {
	walls := newIndex(l, l.Walls, lang.T("İksa Duvarları", "Walls"))
	strays := []bool{
		adopt(walls, l.WallSections, func(s *WallSection) (*Ref[Wall], *Row) { return &s.Wall, &s.Row }, func(w *Wall, s *WallSection) { w.Sections, w.Broken = append(w.Sections, s), w.Broken || s.Broken }),
		adopt(walls, l.Stages, func(s *Stage) (*Ref[Wall], *Row) { return &s.Wall, &s.Row }, func(w *Wall, s *Stage) { w.Stages, w.Broken = append(w.Stages, s), w.Broken || s.Broken }),
		adopt(walls, l.Supports, func(s *Support) (*Ref[Wall], *Row) { return &s.Wall, &s.Row }, func(w *Wall, s *Support) { w.Supports = append(w.Supports, s) }),
		adopt(walls, l.WallLoads, func(q *WallLoad) (*Ref[Wall], *Row) { return &q.Wall, &q.Row }, func(w *Wall, q *WallLoad) { w.Loads, w.Broken = append(w.Loads, q), w.Broken || q.Broken }),
	}
	for _, w := range l.Walls {
		l.boreholes.resolve(&w.Borehole, &w.Row)
		newIndex(l, w.Supports, lang.Text{})
		slices.SortStableFunc(w.Sections, func(a, b *WallSection) int { return cmp.Compare(a.From.V, b.From.V) })
		slices.SortStableFunc(w.Stages, func(a, b *Stage) int { return cmp.Compare(a.Number.V, b.Number.V) })
		w.Sections = slices.Insert(w.Sections, 0, &w.Top)
		if w.Broken = w.Broken || slices.Contains(strays, true) || slices.ContainsFunc(w.Supports, func(s *Support) bool { return s.Broken }); !w.Broken {
			l.checkWall(w)
		}
	}
	l.linkRetainingWalls()
}

// The most that one wall may have.
const mostStages, mostSupports, mostWallLoads = 60, 40, 40

// wallRule reports an error at an input unless a rule holds.
func (l *linker) wallRule(w *Named, holds bool, at Input, fault lang.Text) {
	if !holds {
		w.Broken = true
		l.findings.Error("bad_wall", at.At, lang.Same("{}: {}").With(w.Name(), fault))
	}
}

func (l *linker) checkWall(w *Wall) {
	if len(w.Stages) == 0 {
		w.Broken = true
		l.findings.Warn("missing", w.ID.At, lang.T("{} duvarının kazı aşaması yok; hesaplanmadı. Kazı Aşamaları sayfasına ekleyin.", "Wall {} has no stages and was not computed. Add them on the Stages sheet.").With(w.Name()))
		return
	}
	rule := func(holds bool, at Num, fault lang.Text) { l.wallRule(&w.Named, holds, at.Input, fault) }
	l.wallRule(&w.Named, len(w.Stages) <= mostStages && len(w.Supports) <= mostSupports && len(w.Loads) <= mostWallLoads && len(w.Sections) <= mostSupports, w.ID.Input,
		lang.T("bir duvarda en çok {} aşama, {} destek sırası, kesit ya da yük olabilir. Sayıyı azaltın.", "a wall may have at most {} stages, and {} rows of supports, sections or loads. Use fewer.").With(lang.Int(mostStages), lang.Int(mostSupports)))
	if b := w.Borehole.To; !b.Broken {
		rule(w.Length.V <= b.Bottom()+depthSlack, w.Length, lang.T("duvar, {} m'de biten {} sondajından uzun. Boyu düzeltin ya da sondajı tamamlayın.",
			"the wall is longer than borehole {2}, which ends at {1} m. Correct the length or complete the borehole.").With(lang.Sig(b.Bottom(), 4), b.Name()))
	}
	for i, s := range w.Sections[1:] {
		rule(s.From.V > w.Sections[i].From.V && s.From.V < w.Length.V, s.From, lang.T("kesit duvarın içinde, öncekinden aşağıda başlamalıdır. Derinliği düzeltin.", "a section must start within the wall, below the one before. Correct the depth."))
	}
	dug := 0.0
	for i, s := range w.Stages {
		rule(i == 0 || s.Number.V != w.Stages[i-1].Number.V, s.Number, lang.T("bu aşama numarası iki kez verilmiş. Birini değiştirin.", "this stage number is given twice. Change one."))
		rule(s.Excavation.V >= dug, s.Excavation, lang.T("kazı önceki aşamadan sığ; geri dolgu hesaplanmaz. Toplam kazı derinliğini yazın.", "the pit is shallower than in the stage before, and backfilling is not computed. Type the whole depth dug."))
		rule(s.Excavation.V < w.Length.V || w.Type.V == Shotcrete && s.Excavation.V == w.Length.V, s.Excavation, lang.T("kazı duvarın ucuna ulaşıyor. Duvarı uzatın ya da derinliği düzeltin.", "the pit reaches the wall's toe. Lengthen the wall or correct the depth."))
		if !s.Quake() {
			dug = s.Excavation.V
		}
	}
	rule(w.Deepest() >= 0.1, w.Stages[0].Excavation, lang.T("hiçbir aşamada kazı yok. Kazı derinliğini yazın.", "no stage has an excavation. Type the depth dug."))
	for _, s := range w.Supports {
		l.checkSupport(w, s)
	}
	for _, q := range w.Loads {
		l.stageOf(w, q.Stage)
	}
}

// stageOf returns the stage that an input names, or nil.
func (l *linker) stageOf(w *Wall, number Num) *Stage {
	if !number.Known() {
		return nil
	}
	i := w.StageIndex(number)
	l.wallRule(&w.Named, i >= 0 && !w.Stages[i].Quake(), number.Input, lang.T("bu numarada bir yapım aşaması yok; depremli aşamada imalat yapılmaz. Numarayı düzeltin.",
		"there is no stage of work with this number, and nothing is built in a seismic stage. Correct the number."))
	if i < 0 {
		return nil
	}
	return w.Stages[i]
}

func (l *linker) checkSupport(w *Wall, s *Support) {
	if stage := l.stageOf(w, s.Stage); stage != nil {
		l.wallRule(&w.Named, s.Depth.V <= stage.Excavation.V, s.Depth.Input, lang.T("destek, yapıldığı aşamada kazı tabanının altında kalıyor. Derinliği ya da aşamayı düzeltin.",
			"the support is below the pit's floor in the stage that installs it. Correct its depth or its stage."))
	}
	for _, later := range []Num{s.RestressStage, s.Removed} {
		if l.stageOf(w, later) != nil {
			l.wallRule(&w.Named, later.V > s.Stage.V && (!s.Removed.Known() || later == s.Removed || later.V < s.Removed.V), later.Input,
				lang.T("sıra yapım, yeniden germe, sökme olmalıdır. Aşama numaralarını düzeltin.", "the order must be installing, restressing, removing. Correct the stage numbers."))
		}
	}
	l.wallRule(&w.Named, w.Type.V != Shotcrete || s.Type.V != Strut, s.Type.Input, lang.T("püskürtme beton yüzde yatay destek hesaplanmaz. Çivi ya da ankraj seçin.", "a shotcrete face takes no struts. Choose a nail or an anchor."))
}
