package analysis

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/liquefaction"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// The subjects of liquefaction.
var (
	Triggering    = lang.Opt("liquefaction", "Sıvılaşma", "Liquefaction")
	Aftermath     = lang.Opt("liquefaction_effects", "Sıvılaşma sonrası oturma", "Settlement after liquefaction")
	LateralSpread = lang.Opt("lateral_spread", "Yanal yayılma", "Lateral spread")
)

// Status is the outcome at one test, or why it was not assessed.
type Status string

// The statuses. Of those after Safe, the first that applies is given.
const (
	Liquefies  Status = "liquefies"
	Safe       Status = "safe"
	AboveWater Status = "above_water"
	TooDeep    Status = "too_deep"
	Plastic    Status = "plastic"
	Dense      Status = "dense"
)

// Statuses names the statuses.
var Statuses = lang.Options[Status]{
	lang.Opt(Liquefies, "Sıvılaşır", "Liquefies"), lang.Opt(Safe, "Sıvılaşmaz", "Safe"),
	lang.Opt(AboveWater, "Su üstünde", "Above water"), lang.Opt(TooDeep, "20 m'den derin", "Below 20 m"),
	lang.Opt(Plastic, "Plastik", "Plastic"), lang.Opt(Dense, "Sıkı", "Dense"),
}

// Trial is the assessment of one SPT. Trigger and Slice are set only when it is Assessed.
type Trial struct {
	Blows
	Status   Status
	HasFines bool
	liquefaction.CleanSand
	Trigger liquefaction.Trigger
	Slice   liquefaction.Slice
}

// Assessed reports whether the test has a factor of safety.
func (t *Trial) Assessed() bool { return t.Status == Liquefies || t.Status == Safe }

// Liquefaction is the assessment of one borehole.
type Liquefaction struct {
	*Ground
	Quake  liquefaction.Earthquake
	Trials []*Trial
	Worst  *Trial // nil when no test was assessed
	// Complete is false when a test is missing; Effects and Spread are then not computed.
	Complete  bool
	Effects   liquefaction.Effects
	HasSpread bool
	Spread    float64
}

// Liquefies reports whether any test fails Eq 16.3.
func (l *Liquefaction) Liquefies() bool { return l.Worst != nil && l.Worst.Status == Liquefies }

func (r *Results) liquefaction(log *Log, g *Ground) *Liquefaction {
	t := log.task(Triggering, g.Name())
	r.warnUntested(t, g)
	if len(g.SPTs) == 0 {
		return nil
	}
	l := &Liquefaction{Ground: g, Quake: liquefaction.Earthquake{SDS: r.sds(t), Mw: t.num(r.Info.Mw)}, Complete: g.AllBlows}
	if !t.ready() {
		return nil
	}
	var slices []liquefaction.Slice
	for i := range g.Blows {
		trial := l.try(log.task(Triggering, g.Name()), i)
		if trial == nil {
			l.Complete = false
			continue
		}
		if l.Trials = append(l.Trials, trial); trial.Assessed() {
			slices = append(slices, trial.Slice)
			if l.Worst == nil || trial.Trigger.FS < l.Worst.Trigger.FS {
				l.Worst = trial
			}
		}
	}
	if l.Worst != nil && (l.Complete || l.Liquefies()) {
		t.check(Check{Case: metres(l.Worst.Depth), Demand: liquefaction.RequiredFS, Resistance: l.Worst.Trigger.FS, Digits: 2, OK: !l.Liquefies()})
	}
	if after := log.task(Aftermath, g.Name()); !l.Complete {
		after.block(lang.T("bazı deneyler değerlendirilemedi", "some tests could not be assessed"))
		after.ready()
		return l
	}
	l.Effects = liquefaction.Sum(slices)
	l.spread(log.task(LateralSpread, g.Name()))
	return l
}

// submerged reports whether the ground at a stress point is under water.
func (g *Ground) submerged(s site.Stress) bool { return s.Depth >= g.WaterDepth || s.Pore > 0 }

func (l *Liquefaction) try(t *task, i int) *Trial {
	b := l.Blows[i]
	trial := &Trial{Blows: b, HasFines: b.Fines.Known() && !b.Plastic}
	if trial.HasFines {
		trial.CleanSand = liquefaction.ForFines(b.N160, b.Fines.V)
	}
	switch {
	case !l.submerged(b.Stress):
		trial.Status = AboveWater
	case b.Depth > liquefaction.MaxDepth:
		trial.Status = TooDeep
	case b.Plastic:
		trial.Status = Plastic
		if !b.PI.Known() {
			t.assume(lang.T("PI verilmeyen kil", "Clay without PI"), lang.T("plastik, sıvılaşmaz", "plastic, not liquefiable"))
		}
	case b.Test.N.Flag || max(b.N160, trial.N160f) >= liquefaction.DenseBlows || b.Layer.Material.To.Kind() == site.Rock:
		trial.Status = Dense
	}
	if trial.Status != "" {
		return trial
	}
	if t.needs(b.Fines.Input); b.Effective <= 0 {
		t.block(lang.T("deney derinliğinde efektif gerilme sıfır", "the effective stress at a test is zero"))
	}
	if !t.ready() {
		return nil
	}
	if !b.PI.Known() {
		t.assume(lang.T("PI verilmeyen kum ve silt", "Sand and silt without PI"), lang.T("plastik değil", "not plastic"))
	}
	trial.Trigger = liquefaction.Assess(liquefaction.Point{Depth: b.Depth, N160f: trial.N160f, Total: b.Total, Effective: b.Effective}, l.Quake)
	if trial.Status = Safe; trial.Trigger.FS < liquefaction.RequiredFS {
		trial.Status = Liquefies
		trial.Slice.ChartStrain = liquefaction.TokimatsuSeed(b.N160, trial.Trigger.CSR)
	}
	trial.Slice.Top, trial.Slice.Bottom = l.reach(i)
	trial.Slice.FS, trial.Slice.Strains = trial.Trigger.FS, liquefaction.IshiharaYoshimine(trial.N160f, trial.Trigger.FS)
	return trial
}

// reach returns the submerged ground that a test stands for: halfway to its neighbours in the
// same layer, and otherwise to the layer's boundary. The last test reaches half a spacing down.
func (g *Ground) reach(i int) (top, bottom float64) {
	b := g.Blows[i]
	top, bottom = b.Layer.Top.V, min(b.Layer.Bottom.V, liquefaction.MaxDepth)
	if i > 0 && g.Blows[i-1].Layer == b.Layer && g.submerged(g.Blows[i-1].Stress) {
		top = (g.Blows[i-1].Depth + b.Depth) / 2
	}
	switch last := i+1 == len(g.Blows); {
	case !last && g.Blows[i+1].Layer == b.Layer:
		bottom = min(bottom, (b.Depth+g.Blows[i+1].Depth)/2)
	case last && i > 0:
		bottom = min(bottom, b.Depth+(b.Depth-g.Blows[i-1].Depth)/2)
	case last:
		bottom = min(bottom, b.Depth+lastReach)
	}
	if b.Layer.Artesian.V == 0 {
		top = max(top, g.WaterDepth)
	}
	return top, bottom
}

// warnUntested names submerged cohesionless layers of the top 20 m that no test speaks for.
func (r *Results) warnUntested(t *task, g *Ground) {
	for _, part := range g.Parts(max(0, min(g.WaterDepth, 1e6)), min(g.Bottom(), liquefaction.MaxDepth)) {
		m := part.Material.To
		cohesionless := m.Coarse() || !part.Undrained() && m.Kind() != site.Rock && m.Kind() != site.Clay
		tested := slices.ContainsFunc(g.SPTs, func(test *site.SPT) bool {
			return test.Broken || g.At(test.Depth.V).Layer == part.Layer && test.Depth.V >= part.From
		})
		if cohesionless && m.P[site.PI].V < liquefaction.PlasticPI && !tested && part.H >= 0.5 {
			span := lang.Same("{}–{}").With(lang.Sig(part.From, 4), metres(part.From+part.H))
			t.Findings.Warn("untested_layer", part.Top.At, lang.T("{} sondajında {} arasındaki su altı tabakasında SPT yok; sıvılaşması incelenemedi. Deney ekleyin.",
				"The submerged layer at {2} in {1} has no SPT, so its liquefaction was not assessed. Add a test.").With(g.Name(), span))
			t.Skipped = append(t.Skipped, Skip{Triggering, g.Name(), lang.T("{} arasında SPT yok", "no SPT at {}").With(span)})
		}
	}
}

func (l *Liquefaction) spread(t *task) {
	take := func(at site.Num, spread float64, inRange bool) {
		l.HasSpread, l.Spread = true, max(l.Spread, spread)
		if !inRange {
			t.Findings.Warn("method_range", at.At, lang.T("Geometri, Zhang vd. (2004) verilerinin (eğim %0,2–3,5; L/H 4–40) dışında; yanal yayılma yalnız bir göstergedir.",
				"The geometry is outside the data of Zhang et al. (2004) (slope 0.2–3.5 %; L/H 4–40); the lateral spread is only an indication."))
		}
	}
	if t.optional(l.Slope) > 0 {
		spread, inRange := liquefaction.SpreadOnSlope(l.Effects.LDI, l.Slope.V)
		take(l.Slope, spread, inRange)
	}
	if (t.has(l.FaceHeight.Input) || t.has(l.FaceDistance.Input)) && t.needs(l.FaceHeight.Input) && t.needs(l.FaceDistance.Input) {
		spread, inRange := liquefaction.SpreadToFace(l.Effects.LDI, l.FaceDistance.V, l.FaceHeight.V)
		take(l.FaceDistance, spread, inRange)
	}
	l.HasSpread = t.ready() && l.HasSpread
}

// liquefiedBetween returns the thickness that liquefies within a depth range of a ground.
func (r *Results) liquefiedBetween(g *Ground, top, bottom float64) float64 {
	thickness := 0.0
	for _, s := range r.LiquefiedSlices(g) {
		thickness += geom.Overlap(s.Top, s.Bottom, top, bottom)
	}
	return thickness
}

// LiquefiedSlices returns the depth ranges of a ground that fail Eq 16.3.
func (r *Results) LiquefiedSlices(g *Ground) []liquefaction.Slice {
	var failing []liquefaction.Slice
	for _, l := range r.Liquefaction {
		for _, trial := range l.Trials {
			if l.Ground == g && trial.Status == Liquefies {
				failing = append(failing, trial.Slice)
			}
		}
	}
	return failing
}
