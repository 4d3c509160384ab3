package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/liquefaction"
	"github.com/zeminrapor/zeminrapor/internal/geo/spt"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of the ground model.
var (
	InSituStresses = lang.Opt("stresses", "Doğal gerilmeler", "In-situ stresses")
	SPTCorrection  = lang.Opt("spt", "SPT düzeltmeleri", "SPT corrections")
	NetLimit       = lang.Opt("mpm", "Net limit basınç", "Net limit pressure")
)

// Ground is a borehole with its stresses and corrected tests.
type Ground struct {
	*site.Profile
	States []State // at every break of the profile
	Blows  []Blows
	// AllBlows is false when an SPT that belongs, or may belong, here could not be corrected.
	AllBlows bool
	Limits   []Limit
}

// State is the in-situ stress at a depth. The horizontal values exist only where K0 does.
type State struct {
	site.Stress
	HasK0                           bool
	K0, Horizontal, HorizontalTotal float64
}

// Blows is a corrected SPT, with the soil's values at its depth.
type Blows struct {
	Test *site.SPT
	site.Stress
	spt.Corrected
	Fines, PI site.Num
	Plastic   bool
}

// Limit is a pressuremeter test with its net limit pressure.
type Limit struct {
	Test *site.MPM
	State
	Net float64
}

func (r *Results) ground(log *Log, b *site.Borehole) *Ground {
	t := log.task(InSituStresses, b.Name())
	if t.has(b.Water.Input); !t.sound(b.Row, b.Name()) {
		t.ready()
		return nil
	}
	g := &Ground{Profile: site.NewProfile(b, t.num(r.Settings.GammaW), t.num)}
	if !t.ready() {
		return nil
	}
	for _, span := range g.Spans(0, b.Bottom()) {
		for _, s := range []site.Stress{span.Top, span.Bottom} {
			if artesian := s.Layer.Artesian; s.Effective < -1e-9 && artesian.V > 0 {
				t.Findings.Error("negative_stress", artesian.At, lang.T("Artezyen basıncı {} derinlikte örtü yükünü aşıyor; zemin bu hâliyle duramaz. Yalnız hidrostatiğin üstündeki kısmı yazın.",
					"The artesian pressure exceeds the overburden at {}; the ground could not stand. Type only the part above hydrostatic.").With(metres(span.Top.Depth)))
				t.has(site.Input{Origin: site.Invalid, At: artesian.At, Field: artesian.Field})
			}
		}
	}
	if !t.ready() {
		return nil
	}
	g.AllBlows = !slices.ContainsFunc(r.SPTs, func(test *site.SPT) bool { return test.Borehole.To == nil })
	for _, test := range b.SPTs {
		g.correct(log.task(SPTCorrection, b.Name()), test)
	}
	return g
}

// atRest adds what depends on K0, which a correlation may have given meanwhile.
func (l *Log) atRest(g *Ground) *Ground {
	t := l.task(InSituStresses, g.Name())
	for _, span := range g.Spans(0, g.Bottom()) {
		g.States = slices.Compact(append(g.States, atRest(t, span.Top), atRest(t, span.Bottom)))
	}
	for _, test := range g.MPMs {
		g.netLimit(l.task(NetLimit, g.Name()), test)
	}
	return g
}

// groundOf returns the ground of the borehole that something stands on, or blocks the task.
func (r *Results) groundOf(t *task, ref site.Ref[site.Borehole]) *Ground {
	g := r.GroundAt(ref.To)
	t.sound(site.Row{Broken: g == nil}, lang.T("{} sondajının", "borehole {}").With(ref.User()))
	return g
}

// GroundAt returns a borehole's ground, or nil.
func (r *Results) GroundAt(b *site.Borehole) *Ground {
	for _, g := range r.Grounds {
		if g.Borehole == b {
			return g
		}
	}
	return nil
}

// restCoefficient returns the material's K0, or else Jaky's value.
func restCoefficient(t *task, m *site.Material) (float64, bool) {
	k0, phi := m.P[site.K0], m.P[site.Phi]
	if k0.Origin != site.Blank || !phi.Known() {
		return k0.V, k0.Known()
	}
	t.assume(k0.Name(), lang.Same("1 − sin φ′ (Jaky)"))
	return 1 - math.Sin(unit.Radians(phi.V)), true
}

func atRest(t *task, s site.Stress) State {
	state := State{Stress: s}
	if state.K0, state.HasK0 = restCoefficient(t, s.Layer.Material.To); state.HasK0 {
		state.Horizontal = state.K0 * s.Effective
		state.HorizontalTotal = state.Horizontal + s.Pore
	}
	return state
}

func (g *Ground) netLimit(t *task, test *site.MPM) {
	if !t.sound(test.Row, lang.T("presiyometre", "a pressuremeter test")) {
		t.ready()
		return
	}
	l := Limit{Test: test, State: atRest(t, g.At(test.Depth.V))}
	if !l.HasK0 {
		t.needs(l.Layer.P(site.K0).Input)
	}
	if l.Net = test.PL.V - l.HorizontalTotal; l.HasK0 && l.Net <= 0 {
		t.Findings.Error("inconsistent", test.PL.At, lang.T("Limit basınç, o derinlikteki yatay toplam gerilmeden ({}) küçük. Değeri ve birimini kontrol edin.",
			"The limit pressure is below the total horizontal stress at its depth ({}). Check the value and its unit.").With(quantity(l.HorizontalTotal, unit.KPa)))
		t.sound(site.Row{Broken: true}, lang.T("presiyometre", "a pressuremeter test"))
	}
	if t.ready() {
		g.Limits = append(g.Limits, l)
	}
}

func (g *Ground) correct(t *task, test *site.SPT) {
	t.sound(test.Row, lang.T("SPT", "an SPT"))
	z := test.Depth.V
	b := Blows{Test: test, Stress: g.At(z)}
	f := spt.Factors{CE: t.num(g.CE), CB: t.num(g.CB), CS: t.num(g.CS), CR: test.CR.V}
	if !t.has(test.CR.Input) {
		f.CR = spt.RodFactor(z + t.num(g.RodStickup))
	}
	b.Fines, b.PI = g.valueAt(test.Fines, z, site.Fines), g.valueAt(test.PI, z, site.PI)
	kind := b.Layer.Material.To.Kind()
	b.Plastic = kind == site.Clay || kind == site.Peat || lang.Fold(b.Layer.Material.To.USCS.V) == "mh"
	if t.has(b.PI.Input) {
		b.Plastic = b.PI.V >= liquefaction.PlasticPI
	}
	if !t.ready() {
		g.AllBlows = false
		return
	}
	n, cn := test.N.V, spt.Overburden(b.Effective)
	if test.N.Flag {
		n = spt.RefusalBlows
	}
	if b.Plastic {
		cn = 1 // Eq 16B.2 is for cohesionless soil
	}
	b.Corrected = spt.Correct(n, cn, f)
	g.Blows = append(g.Blows, b)
}

// valueAt returns a test's own value, else that of a specimen from the same drive, else the material's.
func (g *Ground) valueAt(own site.Num, z float64, p site.Property) site.Num {
	const sameDrive = 0.5 // m
	if own.Origin != site.Blank {
		return own
	}
	m := g.At(z).Layer.Material.To
	for _, s := range m.Specimens {
		if s.Borehole.To == g.Borehole && s.Depth.Known() && math.Abs(s.Depth.V-z) <= sameDrive && s.P[p].Origin != site.Blank {
			return s.P[p]
		}
	}
	if m.P[p].Origin != site.Blank {
		return m.P[p]
	}
	return own
}
