package analysis

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/geo/contact"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// The subjects of shallow foundations.
var (
	BearingCheck = lang.Opt("bearing", "Taşıma gücü", "Bearing")
	SlidingCheck = lang.Opt("sliding", "Yatayda kayma", "Sliding")
)

// Shallow is a foundation that bears on its base, with its load cases.
type Shallow struct {
	*site.Foundation
	Ground *Ground
	B, L   float64
	Water  float64 // upward force of the water on the base
	Cases  []*LoadCase
	// Liquefied is the thickness that liquefies within B below the base.
	Liquefied float64

	modes []Mode
}

// LoadCase is one load on a base. When it has a Failure, it has no pressure or effective area.
type LoadCase struct {
	*site.Load
	Of        *Shallow
	V         float64
	H, E      geom.Point // horizontal force; position of the resultant
	Failure   lang.Text
	Pressure  contact.Pressure
	Effective contact.Effective
	Footing   bearing.Footing

	Bearing []*Bearing
	Sliding []*Sliding
}

// Stable reports whether the base can balance the load.
func (c *LoadCase) Stable() bool { return c.Failure.Empty() }

// Factored reports whether the case gets the strength checks.
func (c *LoadCase) Factored() bool { return c.Kind.V != site.Service }

func (r *Results) shallow(log *Log, f *site.Foundation) *Shallow {
	t := log.task(BearingCheck, f.Name())
	s := &Shallow{Foundation: f}
	if t.sound(f.Row, f.Name()) {
		s.Ground = r.groundOf(t, f.Borehole)
	}
	if !t.ready() {
		return nil
	}
	s.B, s.L = sides(f)
	s.Water = max(0, s.Ground.At(f.Depth.V).Pore) * f.Area()
	s.Liquefied = r.liquefiedBetween(s.Ground, f.Depth.V, f.Depth.V+s.B)
	factored := false
	for _, load := range f.Loads {
		factored = factored || load.Kind.V != site.Service
		if c := s.loadCase(log.task(BearingCheck, lang.Join(", ", f.Name(), load.Case.User())), load); c != nil {
			s.Cases = append(s.Cases, c)
		}
	}
	if !factored {
		t.Findings.Warn("missing", f.ID.At, lang.T("{} temelinin Statik ya da Depremli yükü yok; taşıma gücü ve kayma kontrol edilmedi. Yükler sayfasına ekleyin.",
			"Foundation {} has no Static or Seismic load, so bearing and sliding were not checked. Add them on the Loads sheet.").With(f.Name()))
		t.block(lang.T("katsayılı yük verilmemiş", "no factored load is given"))
		t.ready()
		return s
	}
	r.checkBearing(t, s)
	for _, c := range s.Cases {
		if c.Factored() && c.Stable() {
			s.checkSliding(log, c)
		}
	}
	return s
}

// sides returns a base's true width and length.
func sides(f *site.Foundation) (b, l float64) {
	switch f.Shape.V {
	case site.Strip:
		return f.SizeX.V, 1
	case site.Circle:
		return f.SizeX.V, f.SizeX.V
	}
	return min(f.SizeX.V, f.SizeY.V), max(f.SizeX.V, f.SizeY.V)
}

func (s *Shallow) loadCase(t *task, load *site.Load) *LoadCase {
	t.sound(load.Row, lang.T("yük", "the load"))
	c := &LoadCase{Load: load, Of: s, V: load.P.V, H: geom.Pt(t.optional(load.Vx), t.optional(load.Vy))}
	moment := geom.Pt(t.optional(load.My), t.optional(load.Mx))
	if !t.ready() {
		return nil
	}
	if s.Shape.V == site.Strip && moment.Y != 0 {
		moment.Y = 0
		t.Findings.Warn("strip_moment", load.Mx.At, lang.T("Şerit temel y yönünde sonsuzdur; M_{x} hesaba katılmadı. Enine moment için M_{y} sütununu kullanın.",
			"A strip is endless along y, so M_{x} was left out. Use the M_{y} column for the moment across it."))
	}
	if c.V <= s.Water {
		c.Failure = lang.T("net yük yukarı doğru", "the net load is upward")
		return c
	}
	c.E = moment.Scale(1 / c.V)
	var stable bool
	if c.Pressure, stable = contact.Solve(s.Base, c.V, c.E); !stable || s.Shape.V == site.Circle && c.E.Norm() >= s.B/2 {
		c.Failure = lang.T("bileşke tabanın dışında", "the resultant is outside the base")
		return c
	}
	c.Effective = s.effective(c.E)
	c.Footing = bearing.Footing{
		B: s.B, L: s.L, Be: c.Effective.B, Le: c.Effective.L, Depth: s.Depth.V, Tilt: s.BaseTilt.V, Slope: s.GroundSlope.V,
		Strip: s.Shape.V == site.Strip, Circle: s.Shape.V == site.Circle,
	}
	return c
}

func (s *Shallow) effective(e geom.Point) contact.Effective {
	switch s.Shape.V {
	case site.Strip:
		a := contact.OfRectangle(geom.Pt(s.B, 1), 0, e)
		a.B, a.L, a.Long = s.B-2*math.Abs(e.X), 1, geom.Pt(0, 1)
		return a
	case site.Circle:
		return contact.OfCircle(s.B, e)
	}
	return contact.OfRectangle(geom.Pt(s.SizeX.V, s.SizeY.V), 0, e)
}
