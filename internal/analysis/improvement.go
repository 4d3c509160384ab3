package analysis

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/geo/mixing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Improvement is the subject of deep mixing and jet grout.
var Improvement = lang.Opt("improvement", "Zemin iyileştirme", "Ground improvement")

// Improved is the ground under a foundation, treated with columns.
type Improved struct {
	*site.Foundation
	*Zone
	Strength float64 // Sdm
	Layers   []Treated
	// Before is the foundation on the untreated ground; nil if its bearing could not be computed.
	Before *Shallow

	composite *Ground
}

// Treated is one layer within the columns' length. Mix is nil without the binder or the soil's phases.
type Treated struct {
	site.Part
	Mix                *mixing.Mix
	Soil, Composite    float64 // moduli; 0 where the soil has none
	Cohesion, Friction float64 // composite: cu, or c′ and φ′
}

func (r *Results) improve(log *Log, f *site.Foundation) *Improved {
	p := f.Piling
	if p == nil || f.Piled() {
		return nil
	}
	t := log.task(Improvement, f.Name())
	var g *Ground
	if t.sound(f.Row, f.Name()) && t.sound(p.Row, lang.T("kolon", "the columns")) {
		g = r.groundOf(t, f.Borehole)
	}
	modulus, water, times := p.Modulus.V, 0.0, float64(mixing.DryModulus)
	if p.Type.V == site.JetGrout || pick(t, p.Mixing) == site.WetMixing {
		water, times = t.num(p.WaterBinder), mixing.WetModulus
	}
	if qu := t.num(p.Qu); p.Type.V == site.JetGrout {
		t.needs(p.Modulus.Input)
	} else if !t.has(p.Modulus.Input) {
		modulus = times * qu
		t.assume(lang.T("Kolon modülü E_{dm}", "Column modulus E_{dm}"), lang.Same("{}·q_{u}").With(lang.Num(times, 0)))
	}
	strength, binder := mixing.Strength(p.Qu.V, t.num(p.StrengthFactor)), t.optional(p.Binder)
	if t.has(p.BinderGs.Input); !t.ready() {
		return nil
	}
	im := &Improved{Foundation: f, Zone: newZone(f, modulus), Strength: strength}
	im.treat(g)
	for i := range im.Layers {
		layer := &im.Layers[i]
		if w, gs, s := layer.P(site.W), layer.P(site.Gs), layer.P(site.Saturation); binder > 0 && w.V > 0 && gs.Known() && p.Type.V == site.DeepMixing {
			soil := mixing.Soil{W: w.V / 100, Gs: gs.V, Saturation: min(1, max(0.01, s.Or(100)/100))}
			layer.Mix = new(soil.Mixed(binder, water, t.num(p.BinderGs), g.GammaW))
		}
		optional := quiet()
		if soil := lasting(optional, layer.Layer); optional.ready() {
			layer.Soil, layer.Composite = soil, im.modulus(optional, layer.Layer)
		}
	}
	if before := newShallow(&Log{}, f, g); r.checkBearing(quiet(), before) {
		im.Before = before
	}
	return im
}

// treat makes the ground whose layers have the composite strengths down to the tips. The weights stay those of the soil.
func (im *Improved) treat(g *Ground) {
	borehole := *g.Borehole
	borehole.Layers = nil
	for _, span := range [][2]float64{{0, im.Depth.V}, {im.Depth.V, im.Tip}, {im.Tip, g.Bottom()}} {
		for _, part := range g.Parts(span[0], span[1]) {
			layer := *part.Layer
			layer.Top.V, layer.Bottom.V = part.From, part.From+part.H
			if borehole.Layers = append(borehole.Layers, &layer); span[0] != im.Depth.V || span[1] != im.Tip || isRock(part.Layer) {
				continue
			}
			m := *layer.Material.To
			for _, p := range []site.Property{site.Cu, site.C, site.CTotal} {
				m.P[p].V = mixing.Composite(im.Share, im.Strength, m.P[p].V)
			}
			for _, p := range []site.Property{site.Phi, site.PhiTotal} {
				m.P[p].V = unit.Degrees(math.Atan(mixing.Composite(im.Share, 0, math.Tan(unit.Radians(m.P[p].V)))))
			}
			treated := Treated{Part: part, Cohesion: m.P[site.C].Or(0), Friction: m.P[site.Phi].Or(0)}
			if layer.Material.To = &m; part.Undrained() {
				treated.Cohesion, treated.Friction = m.P[site.Cu].Or(0), 0
			}
			im.Layers = append(im.Layers, treated)
		}
	}
	if im.Tip >= g.Bottom()-1e-6 { // below the log the last layer continues, and it must do so untreated
		last := *g.Layers[len(g.Layers)-1]
		last.Top.V, last.Bottom.V = im.Tip, im.Tip+0.01
		borehole.Layers = append(borehole.Layers, &last)
	}
	im.composite = &Ground{Profile: site.NewProfile(&borehole, g.GammaW, func(n site.Num) float64 { return n.V })}
}

// Crushing bounds a treated base: its columns fail in compression as the soil between them fails in bearing.
type Crushing struct {
	Composite, Soil, Limit float64 // qk of the composite ground and of the soil alone, and the bound
}

// bound lowers a result on composite ground to what the columns can carry.
func (im *Improved) bound(b *Bearing, method bearing.Method) {
	soil := math.Inf(1)
	for _, mode := range im.Before.modes {
		if mode.Below < im.Piling.Length.V {
			soil = min(soil, im.Before.resist(b.Case, method, mode).Qk)
		}
	}
	if limit := mixing.Composite(im.Share, 2*im.Strength, soil); limit < b.Qk {
		b.Crushing, b.Qk = &Crushing{b.Qk, soil, limit}, limit
	}
}

// improvementOf returns the columns under a foundation, or blocks the task if it should have some.
func (r *Results) improvementOf(t *task, f *site.Foundation) *Improved {
	if i := slices.IndexFunc(r.Improved, func(im *Improved) bool { return im.Foundation == f }); i >= 0 {
		return r.Improved[i]
	}
	if f.Piling != nil {
		t.sound(site.Row{Broken: true}, lang.T("{} altındaki kolonların", "the columns under {}").With(f.Name()))
	}
	return nil
}
