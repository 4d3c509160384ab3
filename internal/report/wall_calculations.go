package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// earthCalculation works the limits at the pit's floor and at the toe.
func (b *builder) earthCalculation(w *analysis.Wall, s *analysis.WallStage) {
	m, c := w.Model, b.calculation(t("Toprak basınçları: {}, {}", "Earth pressures: {}, {}").With(w.Name(), s.Name()))
	i := m.Index(s.Excavation - 1e-6)
	soil, stress, label := &m.Soils[i], m.At(m.Behind(s.Stage), i, s.Excavation).Effective, t("Arkada aktif, kazı tabanında", "Active behind, at the pit's floor")
	if lateral := m.Lateral(s.Index, s.Excavation); soil.Undrained {
		c.eq(label, "σ′_{a}", "max([σ_{min}]; [σ′_{v}] − [K_{u}]·[c_{u}]) + [Δσ_{x}]", m.Active(soil, stress)+lateral, unit.KPa, m.LeastActive*stress, stress, earth.Undrained(soil.Adhesion), soil.C, lateral)
	} else {
		c.eq(label, "σ′_{a}", "max([σ_{min}]; [K_{a}]·[σ′_{v}] − 2·[c′]·√([K_{a}])) + [Δσ_{x}]", m.Active(soil, stress)+lateral, unit.KPa, m.LeastActive*stress, soil.Ka, stress, soil.C, lateral)
	}
	if s.Result == nil {
		c.print()
		return
	}
	i = m.Index(m.Length() - 1e-6)
	soil, stress, label = &m.Soils[i], m.At(s.Front(), i, m.Length()).Effective, t("Önde pasif, duvarın ucunda", "Passive in front, at the toe")
	if soil.Undrained {
		c.eq(label, "σ′_{p}", "[σ′_{v}] + [K_{u}]·[c_{u}]", soil.Passive(stress), unit.KPa, stress, earth.Undrained(soil.Adhesion), soil.C)
	} else {
		c.eq(label, "σ′_{p}", "[K_{p}]·[σ′_{v}] + 2·[c′]·√([K_{p}])", soil.Passive(stress), unit.KPa, soil.Kp, stress, soil.C)
	}
	if section := m.SectionAt(m.Length()); w.Oedometric[i] > 0 {
		c.eq(t("Yatak katsayısı, uçta", "Subgrade modulus, at the toe"), "k_{h}", "2.1·[E_{oed}]·([E_{oed}]/[EI])^{1/3}", section.Kh[i], unit.KNPerM3, w.Oedometric[i], section.EI).from(b.cite(refSchmitt))
	}
	demand, resistance := s.Action*s.Result.Used, s.Result.Available/b.Settings.Walls.Passive.V
	c.eq(t("Önde uyanan kuvvet", "Force taken in front"), "P_{d}", "[γ_{E}]·[P]", demand, unit.KNPerM, s.Action, s.Result.Used)
	c.eq(t("Pasif direnç", "Passive resistance"), "R_{d}", "[P_{p}]/[γ_{Re}]", resistance, unit.KNPerM, s.Result.Available, b.Settings.Walls.Passive.V)
	c.verdict(demand <= resistance, given{"P_{d}", demand, unit.KNPerM}, given{"R_{d}", resistance, unit.KNPerM}, none)
}

// wallCalculations works the governing case of each check that has a formula.
func (b *builder) wallCalculations(w *analysis.Wall) {
	for _, work := range []struct {
		subject analysis.Subject
		steps   func(*calc, *analysis.Wall, *analysis.WallCheck)
	}{
		{analysis.SupportPullOut, (*calc).pullOut}, {analysis.SupportSteel, (*calc).supportSteel}, {analysis.TendonBond, (*calc).tendonBond},
		{analysis.FreeLength, (*calc).freeLength}, {analysis.InternalStability, (*calc).anchorBlock}, {analysis.BaseHeave, (*calc).heave},
		{analysis.BasePiping, (*calc).floorWater}, {analysis.BaseUplift, (*calc).floorWater},
	} {
		if x := w.Worst(work.subject); x != nil {
			work.steps(b.calculation(lang.Same("{}: {}, {}").With(work.subject.Name, w.Name(), x.Case)), w, x)
		}
	}
}

// supportVerdict closes with the design force of a support.
func (c *calc) supportVerdict(x *analysis.WallCheck) {
	c.eq(t("Tasarım kuvveti", "Design force"), "F_{d}", "[γ_{E}]·[F]", x.Demand, unit.KN, x.Stage.Action, x.Stage.Forces[x.Hold.Index])
	c.verdict(x.OK, given{"F_{d}", x.Demand, unit.KN}, given{"R_{d}", x.Resistance, unit.KN}, none)
}

var designResistanceLabel = t("Tasarım dayanımı", "Design resistance")

func (c *calc) pullOut(w *analysis.Wall, x *analysis.WallCheck) {
	h, length, factor := x.Hold, w.Gripping(x.Hold, x.Stage.Excavation), c.b.Settings.Walls.PullOut.V
	if h.Type.V == site.Nail {
		c.data(t("Aktif kamanın arkasındaki boy", "Length behind the active wedge"), given{"L_{k}", length, unit.M})
	}
	if h.PullOut.Known() {
		c.eq(designResistanceLabel, "R_{d}", "[T_{f}]/[γ_{a}]", x.Resistance, unit.KN, h.PerMetre*length, factor)
	} else {
		c.eq(designResistanceLabel, "R_{d}", "π·[D]·[L_{k}]·[τ_{f}]/[γ_{a}]", x.Resistance, unit.KN, h.Hole.V, length, h.BondStress, factor)
	}
	c.supportVerdict(x)
}

func (c *calc) supportSteel(_ *analysis.Wall, x *analysis.WallCheck) {
	h := x.Hold
	if label := t("Burkulma gerilmesi", "Buckling stress"); h.Type.V == site.Strut {
		c.eq(t("Euler gerilmesi", "Euler stress"), "f_{e}", "π²·[E]/[λ]²", h.Euler, unit.KPa, h.Modulus.V, h.Slenderness)
		if h.Strength.V > 2.25*h.Euler {
			c.eq(label, "f", "0.877·[f_{e}]", h.Stress, unit.KPa, h.Euler)
		} else {
			c.eq(label, "f", "0.658^{[fy]/[fe]}·[fy]", h.Stress, unit.KPa, h.Strength.V, h.Euler)
		}
		c.from(c.b.cite(refAISC))
	}
	c.eq(designResistanceLabel, "R_{d}", "[A]·[f]/[γ_{s}]", x.Resistance, unit.KN, h.Area.V, h.Stress, c.b.Settings.Walls.Tendon.V)
	c.supportVerdict(x)
}

func (c *calc) tendonBond(_ *analysis.Wall, x *analysis.WallCheck) {
	h := x.Hold
	c.eq(t("Aderans", "Bond"), "τ_{1}", "350·√([f_{c}]/1000)/(4·0.24)", h.TS500, unit.KPa, h.Grout.V).from(c.b.cite(refTS500))
	c.eq(none, "τ_{2}", "3.3·√(6.895·[f_{c}])", h.ACI, unit.KPa, h.Grout.V).from(lang.Same("ACI"))
	c.eq(designResistanceLabel, "R_{d}", "π·[D_{s}]·[L_{k}]·min([τ_{1}]; [τ_{2}])/[γ_{a}]", x.Resistance, unit.KN, h.Tendon, h.Bond.V, h.TS500, h.ACI, c.b.Settings.Walls.PullOut.V)
	c.supportVerdict(x)
}

func (c *calc) freeLength(w *analysis.Wall, x *analysis.WallCheck) {
	h, dug := x.Hold, x.Stage.Excavation
	phi, wedge, _ := w.NeededFree(h, dug)
	c.eq(t("Aktif kamaya kadar", "To the active wedge"), "L_{a}", "([H] − [z])·cos(45° + [φ°]/2)/sin(45° + [φ°]/2 + [α°])", wedge, unit.M, dug, h.Depth.V, phi, h.Model.Angle)
	c.eq(t("Gereken", "Needed"), "L", "max(4.5; [L_{a}] + max(1.5; 0.2·[H]))", x.Demand, unit.M, wedge, dug).from(c.b.cite(refFHWAAnchors))
	c.verdict(x.OK, given{"L", x.Demand, unit.M}, given{"L_{s}", x.Resistance, unit.M}, none)
}

func (c *calc) anchorBlock(_ *analysis.Wall, x *analysis.WallCheck) {
	k := x.Block
	c.data(t("Derin kayma çizgisi", "Deep slip line"), given{"z_{1}", k.Pivot, unit.M}, given{"z_{2}", k.Far.Y, unit.M}, given{"x", k.Far.X, unit.M}, given{"θ", k.Theta(), unit.Degree}, given{"φ", k.Phi, unit.Degree})
	c.eq(t("Bloğun taşıdığı", "Taken by the block"), "R", "max(0; [E_{a}] − [E_{o}] + [G]·[tan(φ − θ)] + [c]·[x])", x.Resistance, unit.KNPerM, k.Wall, k.Rear, k.Weight, k.Lean(), k.C, k.Far.X).from(c.b.cite(refKranz))
	c.eq(t("Bloktaki ankrajların çekmesi", "Pull of the anchors in the block"), "E", "[FS]·[ΣP]", x.Demand, unit.KNPerM, c.b.Settings.Walls.Block.V, k.Pull)
	c.verdict(x.OK, given{"E", x.Demand, unit.KNPerM}, given{"R", x.Resistance, unit.KNPerM}, none)
}

func (c *calc) heave(w *analysis.Wall, x *analysis.WallCheck) {
	k := x.Balance
	c.eq(t("{} derinlikte", "At a depth of {}").With(c.b.metres(k.Depth)), "FS", "([N_{q}]·[σ_{v2}] + [N_{c}]·[c])/[σ_{v1}]", k.FS(), unit.None, k.Nq, k.Front, k.Nc, w.Model.Soils[k.Soil].C, k.Driving).from(lang.Same("Prandtl"))
	c.safety(x.Resistance, x.Demand, none)
}

func (c *calc) floorWater(_ *analysis.Wall, x *analysis.WallCheck) {
	k, label := x.Balance, t("{} derinlikte", "At a depth of {}").With(c.b.metres(x.Balance.Depth))
	if x.Subject == analysis.BasePiping {
		c.eq(label, "FS", "[σ′_{v2}]/([Δu]/2)", k.FS(), unit.None, k.Resisting, 2*k.Driving).from(c.b.cite(refTerzaghi))
	} else {
		c.eq(label, "FS", "[σ_{v2}]/[u]", k.FS(), unit.None, k.Resisting, k.Driving)
	}
	c.safety(x.Resistance, x.Demand, none)
}

func (b *builder) steelCalculation(w *analysis.Wall) {
	s := slices.MaxFunc(w.Steel, func(x, y *analysis.WallSteel) int { return cmp.Compare(x.Moment, y.Moment) })
	if s.Web.Depth == 0 || s.Crowded {
		return
	}
	c, web := b.calculation(t("Betonarme: {}", "Reinforced concrete: {}").With(w.Name())), s.Web
	c.data(t("Malzemeler", "Materials"), given{"f_{cd}", web.Design(), unit.MPa}, given{"f_{ctd}", web.Tensile(), unit.MPa}, given{"f_{yd}", web.Fyd(), unit.MPa})
	if label := t("Eğilme, {}", "Bending, {}").With(barsText(s.Main)); w.Type.V == site.PileWall {
		c.data(label, given{"M_{d}", s.Moment, unit.KNM}, given{"A_{s}", s.Main.Area(), unit.CM2}, given{"M_{r}", s.Resistance, unit.KNM}).from(t("şekil değiştirme uyumu", "strain compatibility"))
	} else {
		c.eq(label, "M_{r}", "[A_{s}]·[f_{yd}]·([d] − [A_{s}]·[f_{yd}]/(1.7·[f_{cd}]·[b]))", s.Resistance, unit.KNM, min(s.Main.Area(), web.MostSteel()), web.Fyd(), web.Depth, web.Design(), web.Width).from(b.cite(refTS500))
	}
	c.eq(t("Eğik çatlama", "Diagonal cracking"), "V_{cr}", "0.65·[f_{ctd}]·[b]·[d]", web.Cracking(), unit.KN, web.Tensile(), web.Width, web.Depth).from(b.cite(refTS500))
	if s.Links.Diameter > 0 {
		c.eq(t("Kesme, {}", "Shear, {}").With(barsText(s.Links)), "V_{r}", "min([V_{max}]; 0.8·[V_{cr}] + [A_{sw}/s]·[f_{yd}]·[d])", s.ShearResistance(), unit.KN, web.ShearCeiling(), web.Cracking(), s.Links.Area(), web.Fyd(), web.Depth)
	}
	c.verdict(s.Shear <= s.ShearResistance(), given{"V_{d}", s.Shear, unit.KN}, given{"V_{r}", s.ShearResistance(), unit.KN}, none)
}

func (b *builder) troughCalculation(w *analysis.Wall) {
	k, c := w.Trough, b.calculation(t("Duvar arkasında oturma: {}", "Settlement behind wall {}").With(w.Name()))
	c.eq(t("Etki uzaklığı", "Reach"), "D", "([H] + [H_{d}])·tan(45° − [φ°]/2)", k.Reach, unit.M, k.Dug, k.Below, k.Phi)
	c.eq(t("Duvar yanında", "At the wall"), "δ_{vm}", "1000·4·[A]/[D]", k.Peak, unit.MM, k.Area, k.Reach).from(b.cite(refBowles))
	x := w.Worst(analysis.NeighbourTilt)
	if x == nil {
		c.print()
		return
	}
	near, width := w.BuildingDistance.V, w.BuildingWidth.V
	c.eq(analysis.NeighbourTilt.Name, "θ", "100·([δ_{1}] − [δ_{2}])/[B]", x.Demand, unit.Percent, k.At(near), k.At(near+width), width)
	c.verdict(x.OK, given{"θ", x.Demand, unit.Percent}, given{"θ_{max}", x.Resistance, unit.Percent}, none)
}
