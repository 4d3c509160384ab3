package analysis

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/geo/wall"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// The subjects of a wall's supports.
var (
	SupportPullOut    = lang.Opt("pull_out", "Kökün sıyrılması", "Pull-out")
	SupportSteel      = lang.Opt("support_steel", "Destek çeliği", "Steel of a support")
	TendonBond        = lang.Opt("tendon_bond", "Halat-enjeksiyon aderansı", "Tendon to grout bond")
	FreeLength        = lang.Opt("free_length", "Serbest boy", "Free length")
	InternalStability = lang.Opt("internal_stability", "İç stabilite (Kranz)", "Internal stability (Kranz)")
)

// Hold is a row of supports with the ultimate resistances of one. Those that could not be found are zero.
type Hold struct {
	*site.Support
	Model *wall.Support
	Index int

	BondStress, PerMetre float64 // the mean between grout and ground, and what a metre of bond takes
	Stress, Steel        float64 // a strut's Stress is that of buckling
	Euler, Slenderness   float64
	TS500, ACI, Tendon   float64 // the two bond stresses on the tendon, and its diameter
}

// Gripping returns the length of bond that counts in a pit of a depth: a nail's lies behind the active wedge.
func (w *Wall) Gripping(h *Hold, excavation float64) float64 {
	if h.Type.V != site.Nail {
		return h.Bond.V
	}
	phi, _ := w.Model.MeanPhi(0, excavation)
	return max(0, min(h.Bond.V, h.Free.V+h.Bond.V-h.Model.WedgeDistance(excavation, phi)))
}

// NeededFree returns the length to the active wedge, the margin past it, and the free length that an anchor needs (FHWA 1999).
func (w *Wall) NeededFree(h *Hold, excavation float64) (phi, wedge, needed float64) {
	phi, _ = w.Model.MeanPhi(0, excavation)
	wedge = h.Model.WedgeDistance(excavation, phi)
	return phi, wedge, max(4.5, wedge+max(1.5, 0.2*excavation))
}

func (r *Results) checkSupports(log *Log, w *Wall) {
	for i, s := range w.Supports {
		w.Holds = append(w.Holds, &Hold{Support: s, Model: &w.Model.Supports[i], Index: i})
	}
	set := &r.Settings.Walls
	for _, h := range w.Holds {
		// try finds a resistance, and checks the force of every stage against it.
		try := func(subject Subject, factor site.Num, find func(*task) func(*WallStage) float64) {
			t := log.task(subject, lang.Join(", ", w.Name(), h.Name()))
			resistance, gamma := find(t), t.num(factor)
			if !t.ready() {
				return
			}
			for _, s := range w.Stages {
				if h.Model.Acts(s.Index) {
					w.record(WallCheck{Stage: s, Hold: h, Check: Check{Subject: subject, Demand: s.Action * s.Forces[h.Index], Resistance: resistance(s) / gamma, Unit: unit.KN}})
				}
			}
		}
		try(SupportSteel, set.Tendon, h.steel)
		if h.Type.V != site.Strut {
			try(SupportPullOut, set.PullOut, func(t *task) func(*WallStage) float64 {
				r.grip(t, w, h)
				return func(s *WallStage) float64 { return h.PerMetre * w.Gripping(h, s.Excavation) }
			})
		}
		if h.Type.V == site.Anchor {
			try(TendonBond, set.PullOut, h.tendonBond)
			r.checkAnchor(log.task(InternalStability, lang.Join(", ", w.Name(), h.Name())), w, h)
		}
	}
}

func (h *Hold) steel(t *task) func(*WallStage) float64 {
	stress := t.num(h.Strength)
	if h.Type.V == site.Strut {
		length := h.Buckling.V
		if !t.has(h.Buckling.Input) {
			length = 2 * h.Free.V
			t.assume(h.Buckling.Name(), lang.T("serbest boyun iki katı", "twice the free length"))
		}
		h.Slenderness = length / t.num(h.Gyration)
		stress, h.Euler = wall.BucklingStress(stress, h.Modulus.V, h.Slenderness)
	}
	if area := t.num(h.Area); t.reason.Empty() {
		h.Stress, h.Steel = stress, area*stress
	}
	return func(*WallStage) float64 { return h.Steel }
}

// tendonBond takes the strands as one bar of their area, which has the least perimeter.
func (h *Hold) tendonBond(t *task) func(*WallStage) float64 {
	h.TS500, h.ACI = wall.GroutBond(t.num(h.Grout))
	h.Tendon = math.Sqrt(4 * t.num(h.Area) / math.Pi)
	force := math.Pi * h.Tendon * t.num(h.Bond) * min(h.TS500, h.ACI)
	return func(*WallStage) float64 { return force }
}

// grip finds the bond to the ground: as tested, as entered, from the materials, or from their strength under the highest water.
func (r *Results) grip(t *task, w *Wall, h *Hold) {
	bond := t.num(h.Bond)
	if t.has(h.PullOut.Input) && t.reason.Empty() {
		h.PerMetre = h.PullOut.V / bond
		return
	}
	const samples = 20
	stress, face := t.optional(h.Grip), wall.Face{Water: noWater}
	for _, s := range w.Model.Stages {
		face.Water = min(face.Water, s.WaterBehind)
	}
	for i := 0.5; i < samples && !h.Grip.Known(); i++ {
		z := h.Model.Point(h.Free.V + bond*i/samples).Y
		index := w.Model.Index(z)
		switch layer, soil := w.Ground.Layers[index], w.Model.Soils[index]; {
		case layer.P(site.Bond).Origin != site.Blank || isRock(layer):
			stress += t.num(layer.P(site.Bond)) / samples
		case soil.Undrained:
			stress += t.num(r.Settings.Walls.GroutAlpha) * soil.C / samples
		default:
			stress += t.num(r.Settings.Walls.GroutK) * w.Model.At(face, index, z).Effective * math.Tan(unit.Radians(soil.Phi)) / samples
		}
	}
	if hole := t.num(h.Hole); t.reason.Empty() {
		h.BondStress, h.PerMetre = stress, math.Pi*hole*stress
	}
}

// AnchorBlock is Kranz's block with the pull of all the anchors whose bonds are centred in it.
type AnchorBlock struct {
	wall.Block
	Pull float64
}

func (r *Results) checkAnchor(t *task, w *Wall, h *Hold) {
	t.needs(h.Bond.Input)
	required := t.num(r.Settings.Walls.Block)
	ready := t.ready()
	for _, s := range w.Static() {
		if !h.Model.Acts(s.Index) {
			continue
		}
		_, _, needed := w.NeededFree(h, s.Excavation)
		w.record(WallCheck{Stage: s, Hold: h, Check: Check{Subject: FreeLength, Demand: needed, Resistance: h.Free.V, Unit: unit.M, Digits: 1}})
		if !ready || s.Result == nil {
			continue
		}
		b := &AnchorBlock{Block: w.Model.Block(s.Index, s.Result.Pivot(), h.Model.Point(h.Free.V+h.Bond.V/2))}
		for _, other := range w.Holds {
			if other.Type.V != site.Strut && b.Holds(other.Model.Point(other.Free.V+other.Bond.V/2)) {
				b.Pull += s.Forces[other.Index] / other.Spacing.V * max(0, b.Factor(other.Model.Angle))
			}
		}
		w.record(WallCheck{Stage: s, Hold: h, Block: b, Check: Check{Subject: InternalStability, Demand: required * b.Pull, Resistance: max(0, b.Resistance()), Unit: unit.KNPerM}})
	}
}
