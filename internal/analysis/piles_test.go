package analysis_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/booktest"
	"github.com/zeminrapor/zeminrapor/internal/near"
)

const piledRaft = `
# settings
gamma_w | 10
influence_ratio | 0
# materials
id | gamma | c | phi | cu | e_drained | nu | e_undrained | mv
Sand | 20 | 0 | 30 | | 30000 | 0.3
Clay | 20 | | | 60 | 12000 | 0.3 | 20000 | 0.0001
# boreholes
id | water_depth
B1 | none
# layers
borehole | top | bottom | material | drainage
B1 | 0 | 120 | Sand | drained
# foundations
id | borehole | shape | x | y | size_x | size_y | depth
T1 | B1 | rectangle | 0 | 0 | 9 | 9 | 0
# loads
foundation | case | kind | p | my | vx
T1 | S | service | 4500
T1 | U | static | 6300 | 5400 | 450
# piles
foundation | type | diameter | length | modulus | count_x | count_y | spacing_x | spacing_y | qu | ground_settlement | tested_capacity | layout
T1 | bored | 0.6 | 15 | 30000000 | 3 | 3 | 3 | 3
`

// Das's pipe pile: λ = 0.136 at 30 m gives 1727 kN.
func TestLambdaMethod(t *testing.T) {
	r := booktest.Run(t, `
# materials
id | gamma | cu
Soft | 18 | 30
Stiff | 19.6 | 100
# boreholes
id | water_depth
B1 | 5
# layers
borehole | top | bottom | material | drainage
B1 | 0 | 10 | Soft | undrained
B1 | 10 | 40 | Stiff | undrained
# foundations
id | borehole | size_x | size_y | depth
T1 | B1 | 1 | 1 | 0
# piles
foundation | type | diameter | length | count_x | count_y | shaft_method
T1 | driven | 0.406 | 30 | 1 | 1 | lambda
`)
	r.Want("pile_capacity", "foundation=T1", "q_shaft", 1727, 0.002)
	r.Want("pile_capacity", "foundation=T1", "q_tip", 116.5, 0.001)
}

// In dry uniform sand everything has a closed form.
func TestPileGroupByHand(t *testing.T) {
	r := booktest.Run(t, piledRaft)
	area, shaft := math.Pi*0.09, 0.5*math.Tan(math.Pi/6)*150*15*math.Pi*0.6
	design := shaft/1.5 + 10.05*300*area/2
	r.Want("pile_capacity", "foundation=T1", "q_design", design, 1e-3)
	r.Want("pile_loads", "case=U", "p_design", 700+300+1.4*25*15*area, 1e-6)
	r.Want("pile_terms", "term=short_term", "q_tension", shaft/1.6+0.9*25*15*area, 1e-3)
	shortest := r.Num("pile_capacity", "foundation=T1", "shortest")
	for length, ok := range map[float64]string{shortest: "true", shortest - 0.5: "false"} {
		if got := booktest.Run(t, with(t, piledRaft, "0.6 | 15", "0.6 | "+number(length))).Text("pile_loads", "case=U", "ok"); got != ok {
			t.Errorf("at %g m, ok = %s", length, got)
		}
	}
	booktest.Run(t, with(t, piledRaft, "3 | 3 | 3 | 3", "3 | 3 | 3 | 3 | | | 2700")).Want("pile_capacity", "foundation=T1", "q_design", 2700/1.4, 1e-9)
	dragged := booktest.Run(t, with(t, piledRaft, "3 | 3 | 3 | 3", "3 | 3 | 3 | 3 | | 0.005"))
	full := (shaft + 10.05*300*area - 500) / 2
	dragged.Want("downdrag", "foundation=T1", "drag", full/2, 1e-3)
	dragged.Want("downdrag", "foundation=T1", "neutral_plane", 15*math.Sqrt(full/shaft), 1e-3)
	dragged.Want("downdrag", "foundation=T1", "added_settlement", dragged.Num("foundation_settlement", "foundation=T1", "max")-r.Num("foundation_settlement", "foundation=T1", "max"), 1e-6)
}

// Randolph and Wroth's (1978) closed form for a rigid pile is a second method; it is itself good to about a tenth.
func TestSinglePileStiffness(t *testing.T) {
	const g, nu, radius, length = 30000 / 2.6, 0.3, 0.3, 15
	shaft, tip := 2*math.Pi*g*length/math.Log(2.5*length*(1-nu)/radius), 4*g*radius/(1-nu)
	r := booktest.Run(t, with(t, piledRaft, "30000000 | 3 | 3", "200000000 | 1 | 1", "gamma_w | 10", "pile_shaft_share | "+number(shaft/(shaft+tip))))
	r.Want("pile_springs", "foundation=T1", "k_alone", shaft+tip, 0.25)
}

func TestLiquefiedSoilCarriesNothing(t *testing.T) {
	r := booktest.Analyse(t, booktest.Example(t, "piled", "en"))
	lost := r.Num("pile_shaft", "term=short_term, material=Loose Sand", "force") - r.Num("pile_shaft", "term=seismic, material=Loose Sand, method=beta", "force")
	r.Want("pile_terms", "term=seismic", "q_shaft", r.Num("pile_terms", "term=short_term", "q_shaft")-lost, 1e-4)
	if r.Text("alternatives", "model=Raft", "ok") != "false" || slices.ContainsFunc(r.Results.Counted(), func(c analysis.Check) bool { return c.Foundation != nil && !c.OK }) {
		t.Error("the raft should fail without failing the chosen model")
	}
}

func TestLayouts(t *testing.T) {
	count := func(changes ...string) float64 {
		return booktest.Run(t, with(t, piledRaft, changes...)).Num("pile_capacity", "foundation=T1", "count")
	}
	const grid = "3 | 3 | 3 | 3"
	near.Abs(t, "fitted", count(grid, "| | 1.95"), 25, 0)
	near.Abs(t, "around a hole", count(grid, "| | 1.95\n# outlines\nfoundation | ring | x | y | diameter\nT1 | 1 | 0 | 0 | 3"), 20, 0)
	near.Abs(t, "rings", count("rectangle", "circle", grid, "| | 1.9 | | | | | rings"), 12+6+1, 0)
	listed := booktest.Run(t, with(t, piledRaft, grid, "\n# pile_positions\nfoundation | x | y\nT1 | -2 | 0\nT1 | 4 | 0"))
	listed.Want("pile_loads", "case=S", "p_max", 3000, 1e-9) // the lever rule
	strip := booktest.Run(t, with(t, piledRaft, "rectangle", "strip", grid, "2 | | 6 | 2"))
	strip.Want("pile_loads", "case=U", "p_max", 6300+2*5400/6.0, 1e-9)
	booktest.Run(t, with(t, piledRaft, grid, "3 | 3 | 1 | 3")).WantWarning("close_piles piles!H2")
	booktest.Run(t, with(t, piledRaft, grid, "3 | 3 | 5 | 3")).WantWarning("pile_outside piles!H2")
	booktest.Run(t, with(t, piledRaft, grid, "1 | 3 | | 3")).WantWarning("unbalanced_moment loads!B3")
	long := booktest.Run(t, with(t, piledRaft, "0.6 | 15", "0.6 | 125"))
	if long.WantErrors("below_borehole piles!D2"); len(long.Tables["pile_capacity"])+len(long.Tables["settlement"])+len(long.Tables["bearing"]) > 0 {
		t.Error("a pile below its borehole was computed")
	}
}

// Far from a group, its piles and a footing beside it add their stresses as they do alone.
func TestMixedModelSuperposes(t *testing.T) {
	const point = "\n# stress_points\nid | borehole | x | y | depth\nG | B1 | 8 | 1 | 20"
	footing := []string{"9 | 9 | 0\n", "9 | 9 | 0\nT2 | B1 | rectangle | 12 | 0 | 3 | 3 | 0\n", "T1 | U", "T2 | S | service | 900\nT1 | U"}
	stress := func(text string) float64 { return booktest.Run(t, text+point).Num("stress", "point=G", "sigma_z") }
	both := with(t, piledRaft, footing...)
	near.Rel(t, "sum", stress(both), stress(piledRaft)+stress(with(t, both, "T1 | S | service | 4500\n", "")), 1e-9)
}

func TestColumnsImproveClay(t *testing.T) {
	r := booktest.Run(t, with(t, piledRaft, "Sand | drained", "Clay | undrained", "bored | 0.6 | 15 | 30000000 | 3 | 3 | 3 | 3", "deep_mixing | 0.8 | 15 | | 6 | 6 | 1.5 | 1.5 | 1000", "6300 | 5400 | 450", "6300"))
	share := 36 * math.Pi * 0.16 / 81
	r.Want("composite_ground", "foundation=T1", "modulus", share*300000+(1-share)*12000, 1e-9)
	r.Want("composite_ground", "foundation=T1", "cohesion", share*500+(1-share)*60, 1e-9)
	before := r.Num("improvement", "foundation=T1", "q_t_before")
	r.Want("improvement", "foundation=T1", "q_t_after", share*1000/1.4+(1-share)*before, 1e-9)
	plain := booktest.Run(t, with(t, piledRaft, "Sand | drained", "Clay | undrained", "T1 | bored", "# unused\n"))
	r.Want("improvement", "foundation=T1", "settlement_before", plain.Num("foundation_settlement", "foundation=T1", "max"), 0.005)
	if r.Num("improvement", "foundation=T1", "settlement_after") > 0.6*plain.Num("foundation_settlement", "foundation=T1", "max") {
		t.Error("the columns do not cut the settlement")
	}
}

func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
