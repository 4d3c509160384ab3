package fieldtest

// Group is a row of the table of presumed allowable pressures.
type Group string

// The groups.
const (
	MassiveRock     Group = "massive"
	FoliatedRock    Group = "foliated"
	SedimentaryRock Group = "sedimentary"
	WeatheredRock   Group = "weathered"
	Shale           Group = "shale"
	GradedMixture   Group = "graded_mixture"
	Gravel          Group = "gravel"
	CoarseSand      Group = "coarse_sand"
	FineSand        Group = "fine_sand"
	Clay            Group = "clay"
	Silt            Group = "silt"
)

// State is how dense or stiff a soil is.
type State uint8

// The states: loose or soft; medium to dense, or firm to stiff; very dense, or very stiff to hard.
const (
	Weak State = iota
	Medium
	Strong
)

// Presumed is a range of allowable pressure and the value recommended within it.
type Presumed struct{ Low, High, Value float64 }

// Presume reads the table. A graded mixture that is not very dense counts as gravel.
func Presume(g Group, s State) (Presumed, bool) {
	if g == GradedMixture && s != Strong {
		g = Gravel
	}
	if p, ok := map[Group]Presumed{
		MassiveRock: {6000, 10000, 8000}, FoliatedRock: {3000, 4000, 3500}, SedimentaryRock: {1500, 2500, 2000},
		WeatheredRock: {800, 1200, 1000}, Shale: {800, 1200, 1000}, GradedMixture: {800, 1200, 1000},
	}[g]; ok {
		return p, true
	}
	states, ok := map[Group][3]Presumed{
		Gravel:     {{200, 600, 300}, {400, 700, 500}, {600, 1000, 700}},
		CoarseSand: {{100, 300, 150}, {200, 400, 300}, {400, 600, 400}},
		FineSand:   {{100, 200, 150}, {200, 400, 200}, {300, 500, 300}},
		Clay:       {{50, 100, 50}, {100, 300, 200}, {300, 600, 400}},
		Silt:       {{50, 100, 50}, {100, 300, 150}, {200, 400, 300}},
	}[g]
	return states[s], ok
}
