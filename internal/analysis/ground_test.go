package analysis_test

import (
	"math"
	"strings"
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/booktest"
	"github.com/zeminrapor/zeminrapor/internal/near"
)

// with returns a workbook's text with pairs of old and new text exchanged.
func with(t *testing.T, text string, changes ...string) string {
	t.Helper()
	for i := 0; i < len(changes); i += 2 {
		if !strings.Contains(text, changes[i]) {
			t.Fatalf("the workbook has no %q", changes[i])
		}
		text = strings.Replace(text, changes[i], changes[i+1], 1)
	}
	return text
}

const twoLayers = `
# settings
gamma_w | 10
# materials
id | gamma | gamma_sat | phi
Silt | 17 | 19 | 30
Sand | 18 | 20 | 30
# boreholes
id | water_depth
B1 | 3
# layers
borehole | top | bottom | material | capillary_rise | artesian
B1 | 0 | 6 | Silt | 1 |
B1 | 6 | 10 | Sand | | 25
# mpm
borehole | depth | em | pl
B1 | 8 | 9000 | 900
`

// All in closed form.
func TestStresses(t *testing.T) {
	r := booktest.Run(t, twoLayers)
	g := r.Results.Grounds[0]
	near.Abs(t, "suction", g.At(2).Pore, -10, 1e-9)
	near.Abs(t, "σ′ in the fringe", g.At(2.5).Effective, 34+9.5+5, 1e-9)
	near.Abs(t, "σ′ without suction", g.At(2.5).Buoyant(), 43.5, 1e-9)
	near.Abs(t, "artesian u", g.At(8).Pore, 75, 1e-9)
	r.Want("mpm", "", "pl_net", 900-(0.5*(150-75)+75), 1e-9)

	flooded := booktest.Run(t, with(t, twoLayers, "B1 | 3", "B1 | -2")).Results.Grounds[0]
	near.Abs(t, "σ under a lake", flooded.At(4).Total, 20+76, 1e-9)
	near.Abs(t, "σ′ under a lake", flooded.At(4).Effective, 36, 1e-9)

	booktest.Run(t, with(t, twoLayers, "| 25", "| 250")).WantErrors("negative_stress layers!F3")
}

// γk = 18.5/1.25, e = 2.7·9.81/γk − 1, and the other definitions.
func TestMaterialsFromSpecimens(t *testing.T) {
	const text = `
# materials
id | cu | c
Clay | | 5
# boreholes
id | water_depth
B1 | none
# layers
borehole | top | bottom | material
B1 | 0 | 9 | Clay
# lab
borehole | depth | gamma | w | gs | ll | pl | cu | c
B1 | 2 | 18.5 | 25 | 2.7 | 45 | 20 | 40 | 9
B1 | 4 | | | | | | 60 | 9
`
	r := booktest.Run(t, text)
	e := 2.7*9.81/14.8 - 1
	for key, want := range map[string]float64{"cu": 50, "c": 5, "pi": 25, "e0": e, "liquidity_index": 0.2, "gamma_sat": (2.7 + e) / (1 + e) * 9.81, "saturation": 67.5 / e} {
		r.Want("parameters", "parameter="+key, "value", want, 1e-9)
	}
	if basis := r.Text("parameters", "parameter=cu", "basis"); basis != "lab mean (n = 2)" {
		t.Errorf("basis of cu = %q", basis)
	}
	spoilt := booktest.Run(t, with(t, text, "| 60 |", "| sixty |"))
	spoilt.WantErrors("not_a_number lab!H3")
	if len(spoilt.Rows("parameters", "parameter=cu")) > 0 {
		t.Error("a mean was taken without the unreadable specimen")
	}
}

const sptSite = `
# project
ss | 1
s1 | 0.3
# materials
id | uscs | gamma | fines | pi | w | cu | ucs
Sand | SP | 19 | 3 | NP
Soft | CH | 16 | 95 | 35 | 55 | 20
Fat | CH | 17 | 95 | 60 | 35 | 90
Rock | ROCK | 24
# boreholes
id | water_depth | ce
B1 | none | 1.2
# layers
borehole | top | bottom | material
B1 | 0 | 4 | Sand
B1 | 4 | 40 | Sand
# spt
borehole | depth | n | cr
B1 | 10 | 20 | 1
B1 | 20 | R | 1
`

// The rules are those of TBDY Table 16.1 and 16.4.3.
func TestSiteClassRules(t *testing.T) {
	booktest.Run(t, sptSite).Want("site_class", "basis=spt", "value", 30/(15.0/24+15.0/60), 1e-9)
	const fast = "# vs\nprofile | top | bottom | vs\nM | 0 | 4 | 600\nM | 4 | 40 | 1400\n# spt"
	for name, c := range map[string]struct {
		changes        []string
		class, factors string
	}{
		"by SPT":            {nil, "ZD", "ZD"},
		"N of zero":         {[]string{"10 | 20", "10 | 0"}, "ZE", "ZE"},
		"soft clay":         {[]string{"4 | Sand", "4 | Soft"}, "ZE", "ZE"},
		"plastic clay":      {[]string{"40 | Sand", "40 | Fat"}, "ZF", "ZD"},
		"liquefaction":      {[]string{"none", "1", "10 | 20", "10 | 12"}, "ZF", "ZD"},
		"soil over rock":    {[]string{"# spt", fast}, "ZC", "ZC"},
		"rock near enough":  {[]string{"# spt", fast, "0 | 4 | Sand", "0 | 2 | Sand", "4 | 40 | Sand", "2 | 40 | Rock"}, "ZB", "ZB"},
		"engineer's choice": {[]string{"ss | 1", "ss | 1\nsite_class | ZE"}, "ZE", "ZE"},
	} {
		r := booktest.Run(t, with(t, sptSite, c.changes...))
		if class, factors := r.Text("seismic", "", "site_class"), r.Text("seismic", "", "spectrum_class"); class != c.class || factors != c.factors {
			t.Errorf("%s: %s with the factors of %s, want %s and %s", name, class, factors, c.class, c.factors)
		}
	}
	if r := booktest.Run(t, with(t, sptSite, "10 | 20", "10 | 2o")); len(r.Rows("seismic", "")) > 0 {
		t.Error("a class was given although a blow count is unreadable")
	}
}

func TestLiquefactionNamesWhatItLacks(t *testing.T) {
	r := booktest.Run(t, with(t, sptSite, "none", "1", "19 | 3", "19 |", "10 | 20", "10 | 12"))
	r.WantWarning("missing spt!")
	r.WantWarning("untested_layer layers!B2")
	if len(r.Rows("liquefaction", "depth=10"))+len(r.Rows("liquefaction_effects", "")) > 0 {
		t.Error("a test without fines was assessed")
	}
}

const wetPad = `
# materials
id | gamma | gamma_sat | c | phi | cu
Sand | 18 | 20 | 0 | 30 |
# boreholes
id | water_depth
B1 | 1
# layers
borehole | top | bottom | material | drainage
B1 | 0 | 30 | Sand | drained
# foundations
id | borehole | shape | size_x | size_y | depth | tan_delta
T1 | B1 | rectangle | 3 | 4 | 2 | 0.5
# loads
foundation | case | kind | p | mx | my | vx | vy
T1 | L1 | static | 1200 | 240 | 360 | 100 | 50
`

// TBDY 16.8.4 in closed form.
func TestSlidingUnderWater(t *testing.T) {
	booktest.Run(t, wetPad).Want("sliding", "", "r_th", (1200-9.81*12)*0.5/1.1, 1e-9)
	seismic := with(t, wetPad, "static", "seismic")
	r := booktest.Run(t, seismic)
	if r.WantWarning("missing materials!F2"); len(r.Rows("sliding", "")) > 0 {
		t.Error("seismic sliding under water was computed without an undrained strength")
	}
	booktest.Run(t, with(t, seismic, "30 |", "30 | 40", "240 | 360", "0 | 1200")).Want("sliding", "condition=undrained", "r_th", 1.5*4*40/1.1, 1e-6)
}

func TestBearingIsSymmetric(t *testing.T) {
	const where = "method=tbdy"
	want := booktest.Run(t, wetPad).Num("bearing", where, "q_k")
	booktest.Run(t, with(t, wetPad, "240 | 360 | 100 | 50", "-240 | -360 | -100 | 50")).Want("bearing", where, "q_k", want, 1e-9)
	booktest.Run(t, with(t, wetPad, "3 | 4 | 2", "4 | 3 | 2", "240 | 360 | 100 | 50", "360 | 240 | 50 | 100")).Want("bearing", where, "q_k", want, 1e-9)
	booktest.Run(t, with(t, wetPad, "0 | 30 | Sand | drained", "0 | 3.3 | Sand | drained\nB1 | 3.3 | 30 | Sand | drained")).Want("bearing", where, "q_k", want, 1e-9)
	last := math.Inf(1)
	for _, depth := range []string{"none", "5", "3.5", "2", "0"} {
		qk := booktest.Run(t, with(t, wetPad, "B1 | 1", "B1 | "+depth)).Num("bearing", where, "q_k")
		if qk > last {
			t.Errorf("resistance rises with the water at %s", depth)
		}
		last = qk
	}
}

func TestNoEquilibriumIsAFailedCheck(t *testing.T) {
	for loads, reason := range map[string]string{"1200 | 0 | 1900": "outside the base", "100 | 0 | 0": "upward"} {
		r := booktest.Run(t, with(t, wetPad, "1200 | 240 | 360", loads))
		row := r.Rows("bearing", "method=tbdy")[0]
		if row.Text("ok") != "false" || row.Text("q_k") != "null" || !strings.Contains(row.Text("reason"), reason) || !r.Results.Fails() {
			t.Errorf("%s: %s", loads, row)
		}
	}
}
