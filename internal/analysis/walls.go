package analysis

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/geo/wall"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of excavation walls.
var (
	WallAnalysis  = lang.Opt("wall", "İksa duvarı", "Excavation wall")
	WallMovement  = lang.Opt("wall_displacement", "Duvar yer değiştirmesi", "Wall displacement")
	WallEmbedment = lang.Opt("wall_embedment", "Gömme derinliği", "Embedment")
	WallPassive   = lang.Opt("wall_passive", "Pasif direnç", "Passive resistance")
	BaseHeave     = lang.Opt("base_heave", "Taban kabarması", "Base heave")
	BasePiping    = lang.Opt("piping", "Borulanma", "Piping")
	BaseUplift    = lang.Opt("base_uplift", "Tabanın kalkması", "Uplift of the floor")
	NeighbourTilt = lang.Opt("neighbour_tilt", "Komşu yapının dönmesi", "Tilt of the neighbour")

	// WallSubjects are all the subjects of excavation walls, in the report's order.
	WallSubjects = []Subject{WallAnalysis, WallMovement, WallEmbedment, WallPassive, SupportPullOut, SupportSteel, TendonBond, FreeLength, InternalStability,
		BaseHeave, BasePiping, BaseUplift, OverallStability, WallBending, WallShear, WalingSection, NeighbourTilt}
)

// Wall is an excavation wall with its stages.
type Wall struct {
	*site.Wall
	Ground  *Ground
	Model   *wall.Wall
	Step    earth.Load // the ground above the wall's top, if it is stepped; the last of the model's loads
	Drained bool
	// Oedometric is the modulus of each layer whose springs are Schmitt's.
	Oedometric []float64
	Stages     []*WallStage // up to the first without equilibrium
	Holds      []*Hold
	Checks     []WallCheck

	// These exist when the wall stands to the end.
	Steel    []*WallSteel
	Walings  []*Waling
	Trough   *wall.Trough
	Tilt     float64
	Quantity *WallQuantities
}

// WallStage is a stage that stands.
type WallStage struct {
	wall.Stage
	Index, Number int
	Result        *wall.Result // nil for a nailed face
	Forces        []float64    // along one support of each row
	Action        float64      // the factor on them and on the passive force used
	Drawn         *Drawn
	Overall       *SlopeCase
}

// Name returns the stage's name in a check.
func (s *WallStage) Name() lang.Text { return StageName(s.Number, s.Kh > 0) }

// StageName words a stage.
func StageName(number int, seismic bool) lang.Text {
	if seismic {
		return lang.T("Aşama {}, deprem", "Stage {}, seismic").With(lang.Int(number))
	}
	return lang.T("Aşama {}", "Stage {}").With(lang.Int(number))
}

// WallCheck is a check of a wall with what it was worked from.
type WallCheck struct {
	Check
	Stage   *WallStage // nil for one of the envelope
	Hold    *Hold
	Block   *AnchorBlock
	Balance *wall.Balance
}

// Nailed reports whether the wall is a face without embedment.
func (w *Wall) Nailed() bool { return w.Type.V == site.Shotcrete }

// Fallen returns the first stage without equilibrium, or nil.
func (w *Wall) Fallen() *site.Stage {
	if len(w.Stages) == len(w.Wall.Stages) {
		return nil
	}
	return w.Wall.Stages[len(w.Stages)]
}

// Worst returns the governing check of a subject, or nil.
func (w *Wall) Worst(subject Subject) *WallCheck {
	var worst *WallCheck
	for i := range w.Checks {
		if c := &w.Checks[i]; c.Subject == subject && (worst == nil || c.Severity() > worst.Severity()) {
			worst = c
		}
	}
	return worst
}

// record adds a check that holds if the demand is within the resistance.
func (w *Wall) record(c WallCheck) {
	c.Item, c.OK = w.Name(), c.Demand <= c.Resistance && c.Reason.Empty()
	if c.Hold != nil {
		c.Case = c.Hold.Name()
	}
	if c.Stage != nil {
		c.Case = lang.Join(", ", c.Case, c.Stage.Name())
	}
	w.Checks = append(w.Checks, c)
}

func safety(subject Subject, required, fs float64) Check {
	return Check{Subject: subject, Demand: required, Resistance: fs, Digits: 2}
}

func (r *Results) wall(log *Log, in *site.Wall) *Wall {
	t, w := log.task(WallAnalysis, in.Name()), &Wall{Wall: in}
	if t.sound(in.Row, in.Name()) {
		if w.Ground = r.groundOf(t, in.Borehole); w.Ground != nil {
			r.buildWall(t, w)
		}
	}
	action := t.num(r.Settings.Walls.Action)
	if !t.ready() {
		return nil
	}
	w.solve(action)
	if s := w.Fallen(); s != nil {
		reason := lang.T("denge yok", "no equilibrium")
		w.record(WallCheck{Check: Check{Subject: WallEmbedment, Case: StageName(int(s.Number.V), s.Quake()), Reason: reason}})
		t.Findings.Warn("unstable", s.Excavation.At, lang.T("{} duvarı {}. aşamada denge bulamıyor; bu ve sonraki aşamaların sonucu yoktur. Duvarı uzatın ya da destek ekleyin.",
			"Wall {} finds no equilibrium in stage {}, so that stage and the later ones have no results. Lengthen the wall or add a support.").With(in.Name(), lang.Int(int(s.Number.V))))
	}
	r.checkStages(log, w)
	r.checkSupports(log, w)
	r.overallStability(log, w)
	if w.Fallen() == nil {
		r.designWall(log, w)
		r.groundMovement(log.task(NeighbourTilt, w.Name()), w)
	}
	r.reportChecks(t, w)
	return w
}

// reportChecks passes on the worst check of each kind.
func (r *Results) reportChecks(t *task, w *Wall) {
	liquefies := r.liquefiedBetween(w.Ground, 0, w.Length.V) > 0
	if liquefies {
		t.Findings.Warn("liquefied_zone", w.ID.At, lang.T("{} duvarı boyunca sıvılaşan zemin var; depremli aşama bu dayanım kaybını içermez. Zemini iyileştirin ya da dinamik analiz yaptırın.",
			"Soil liquefies along wall {}, and a seismic stage leaves that loss of strength out. Improve the ground or commission a dynamic analysis.").With(w.Name()))
	}
	for _, subject := range WallSubjects {
		if c := w.Worst(subject); c != nil {
			if liquefies && subject == WallEmbedment {
				c.Caveat = lang.T("sıvılaşma hariç", "liquefaction aside")
			}
			t.check(c.Check)
		}
	}
}

func (w *Wall) solve(action float64) {
	results := make([]*wall.Result, len(w.Model.Stages))
	if !w.Nailed() {
		results = w.Model.Solve()
	}
	for i, result := range results {
		s := &WallStage{Stage: w.Model.Stages[i], Index: i, Number: int(w.Wall.Stages[i].Number.V), Result: result, Action: action}
		if s.Kh > 0 {
			s.Action = 1
		}
		if result != nil {
			s.Forces = result.Forces
		} else {
			s.Forces = w.Model.Tributary(i)
		}
		w.Stages = append(w.Stages, s)
	}
}

func (r *Results) checkStages(log *Log, w *Wall) {
	set, t := &r.Settings.Walls, log.task(WallAnalysis, w.Name())
	var checks []WallCheck
	for _, s := range w.Stages {
		floor := func(subject Subject, required site.Num, b *wall.Balance) {
			if b != nil && s.Kh == 0 && s.Excavation > 0 {
				checks = append(checks, WallCheck{Check: safety(subject, t.num(required), b.FS()), Stage: s, Balance: b})
			}
		}
		floor(BaseUplift, r.Settings.UpliftSafety, w.Model.Uplift(s.Stage))
		x := s.Result
		if x == nil {
			floor(BaseHeave, set.Heave, w.Model.Heave(s.Index, s.Excavation))
			continue
		}
		floor(BaseHeave, set.Heave, w.Model.Heave(s.Index, w.Length.V))
		floor(BasePiping, set.Piping, w.Model.Piping(s.Stage))
		passive := t.num(set.Passive)
		checks = append(checks, WallCheck{Stage: s, Check: safety(WallEmbedment, s.Action*passive, x.Reserve)},
			WallCheck{Stage: s, Check: Check{Subject: WallPassive, Demand: s.Action * x.Used, Resistance: x.Available / passive, Unit: unit.KNPerM}})
		if s.Kh == 0 {
			checks = append(checks, WallCheck{Stage: s, Check: Check{Subject: WallMovement, Demand: beam.Peak(x.Y), Resistance: r.movementLimit(t, w), Unit: unit.MM, Digits: 1}})
		}
	}
	if t.ready() {
		for _, c := range checks {
			w.record(c)
		}
	}
}

func (r *Results) movementLimit(t *task, w *Wall) float64 {
	switch {
	case t.has(w.Limit.Input):
		return w.Limit.V
	case len(w.Supports) > 0:
		return t.num(r.Settings.Walls.Supported) / 100 * w.Deepest()
	}
	return t.num(r.Settings.Walls.Cantilever) / 100 * w.Deepest()
}

// Static returns the stages that are no earthquake.
func (w *Wall) Static() []*WallStage {
	return slices.DeleteFunc(slices.Clone(w.Stages), func(s *WallStage) bool { return s.Kh > 0 })
}

// groundMovement finds the deepest trough of any stage, and the neighbour's tilt in it.
func (r *Results) groundMovement(t *task, w *Wall) {
	width, neighbour := t.optional(w.PitWidth), w.BuildingDistance.Origin != site.Blank || w.BuildingWidth.Origin != site.Blank
	if w.Nailed() && neighbour {
		t.block(lang.T("limit denge yer değiştirme vermez", "limit equilibrium gives no displacement"))
	}
	if !t.ready() || w.Nailed() {
		return
	}
	if width == 0 {
		t.assume(lang.T("Oturma çukurunun derinliği: {}", "Depth of the settling ground: {}").With(w.Name()), lang.T("duvarın ucuna kadar", "down to the wall's toe"))
	}
	for _, s := range w.Static() {
		if trough := w.Model.Trough(s.Result, width); w.Trough == nil || trough.Peak > w.Trough.Peak {
			w.Trough = &trough
		}
	}
	if !neighbour || w.Trough == nil {
		return
	}
	near, across, limit := t.num(w.BuildingDistance), t.num(w.BuildingWidth), t.num(r.Settings.Walls.Tilt)
	if t.ready() {
		w.Tilt = (w.Trough.At(near) - w.Trough.At(near+across)) / across
		w.record(WallCheck{Check: Check{Subject: NeighbourTilt, Demand: 100 * w.Tilt, Resistance: 100 / limit, Unit: unit.Percent, Digits: 3}})
	}
}
