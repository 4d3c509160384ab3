package site

import (
	"github.com/zeminrapor/zeminrapor/internal/geo/settlement"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Point is a place at which settlement or, with a depth, stress is wanted.
type Point struct {
	Named
	Borehole    Ref[Borehole]
	InReport    Choice[Answer]
	X, Y, Depth Num
}

// Model is a set of foundations that load the ground together. Different models are alternatives.
type Model struct {
	Name        lang.Text // empty for the foundations that name none
	Foundations []*Foundation
	// Aside is set when the settings choose another model: this one is shown, but its checks do not count.
	Aside bool
}

// Excesses names the shapes of the initial excess pore pressure.
var Excesses = lang.Options[settlement.Excess]{
	lang.Opt(settlement.Uniform, "Düzgün", "Uniform"),
	lang.Opt(settlement.PeakAtDrain, "Drenaj yüzünde en büyük", "Peak at the drained face"),
	lang.Opt(settlement.ZeroAtDrain, "Drenaj yüzünde sıfır", "Zero at the drained face"),
}

func (l *linker) linkPoints() {
	for _, points := range [][]*Point{l.Points, l.StressPoints} {
		newIndex(l, points, lang.Text{})
		for _, p := range points {
			l.boreholes.resolve(&p.Borehole, &p.Row)
		}
	}
	models := map[string]*Model{}
	for _, f := range l.Foundations {
		key := foldID(f.Model.V)
		if models[key] == nil {
			models[key] = &Model{Name: f.Model.User()}
			l.Models = append(l.Models, models[key])
		}
		models[key].Foundations = append(models[key].Foundations, f)
		f.In = models[key]
	}
	if name := &l.Settings.ChosenModel; name.Known() && models[foldID(name.V)] == nil {
		l.reject(&name.Input, "unknown_id", lang.T("Temeller sayfasında “{}” adlı bir model yok. Adı düzeltin ya da hücreyi boşaltın.",
			"No model on the Foundations sheet is named “{}”. Correct the name or clear the cell.").With(name.User()))
	} else if name.Known() {
		for key, m := range models {
			m.Aside = key != foldID(name.V)
		}
	}
}
