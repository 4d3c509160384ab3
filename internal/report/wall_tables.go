package report

import (
	"math"
	"strconv"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/geo/concrete"
	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/geo/wall"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type wallStage = owned[*analysis.Wall, *analysis.WallStage]

var supportLabel = t("Destek", "Support")

func stagesOf(walls []*analysis.Wall) []wallStage {
	return pairs(walls, func(w *analysis.Wall) []*analysis.WallStage { return w.Stages })
}

func (b *builder) wallResults() {
	sheet, walls := t("İksa", "Excavation Support"), b.Excavations
	b.result(sheet, wallStagesTable(walls))
	b.result(sheet, wallSupportsTable(walls))
	b.result(sheet, wallSteelTable(walls))
	b.result(sheet, walingsTable(walls))
	b.result(sheet, wallQuantitiesTable(walls))
	b.result(sheet, document.NewTable("wall_settlement", t("Duvar arkasında oturma", "Settlement behind the wall"), filter(walls, func(w *analysis.Wall) bool { return w.Trough != nil }), func(r *document.Row, w *analysis.Wall) {
		r.Text("wall", wallLabel, w.Name())
		r.Num("settlement", t("Duvar yanında oturma", "Settlement at the wall"), "δ_{vm}", unit.MM, 1, w.Trough.Peak)
		r.Num("reach", t("Etki uzaklığı", "Reach"), "D", unit.M, 1, w.Trough.Reach)
		r.Num("tilt", analysis.NeighbourTilt.Name, "", unit.Percent, 3, 100*w.Tilt).If(w.Worst(analysis.NeighbourTilt) != nil)
	}))
	all := checksTable(flatten(walls, func(w *analysis.Wall) []analysis.Check {
		return mapped(w.Checks, func(c analysis.WallCheck) analysis.Check { return c.Check })
	})).Titled(t("Her aşamanın kontrolleri", "Checks of every stage"))
	all.Key = "wall_checks"
	b.result(t("İksa Kontrolleri", "Wall Checks"), all)
	b.result(t("İksa Diyagramları", "Wall Diagrams"), diagramsTable(walls), document.Chart{Values: []string{"displacement"}, Along: "depth", GroupBy: "series", Depth: true}, document.Chart{Values: []string{"moment"}, Along: "depth", GroupBy: "series", Depth: true})
}

func stageCells(r *document.Row, o wallStage) {
	r.Text("wall", wallLabel, o.owner.Name())
	r.Num("stage", stageLabel, "", unit.None, 0, float64(o.item.Number))
}

func wallStagesTable(walls []*analysis.Wall) *document.Table {
	return document.NewTable("wall_stages", t("İksa aşamaları", "Stages of the walls"), stagesOf(walls), func(r *document.Row, o wallStage) {
		s, x, solved := o.item, o.item.Result, o.item.Result != nil
		if !solved {
			x = &wall.Result{State: beam.State{Y: []float64{0}, Moment: []float64{0}, ShearAbove: []float64{0}, ShearBelow: []float64{0}}}
		}
		stageCells(r, o)
		r.Flag("seismic", t("Deprem", "Earthquake"), s.Kh > 0, t("evet", "yes"))
		r.Num("excavation", t("Kazı", "Excavation"), "H", unit.M, 2, s.Excavation)
		r.Num("water_behind", t("Arkadaki su", "Water behind"), "z_{w1}", unit.M, 2, s.WaterBehind).If(s.WaterBehind < o.owner.Ground.Bottom())
		r.Num("water_front", t("Öndeki su", "Water in front"), "z_{w2}", unit.M, 2, s.WaterFront).If(s.WaterFront < o.owner.Ground.Bottom())
		r.Num("kh", t("Yatay deprem katsayısı", "Horizontal seismic coefficient"), "k_{h}", unit.None, 3, s.Kh).If(s.Kh > 0)
		r.Num("moment_max", t("En büyük moment", "Largest moment"), "M", unit.KNMPerM, 1, beam.Peak(x.Moment)).If(solved)
		r.Num("shear_max", t("En büyük kesme", "Largest shear"), "V", unit.KNPerM, 1, beam.Peak(x.ShearAbove, x.ShearBelow)).If(solved)
		r.Num("displacement_max", t("En büyük yer değiştirme", "Largest displacement"), "δ", unit.MM, 1, beam.Peak(x.Y)).If(solved)
		r.Num("displacement_top", t("Üstte yer değiştirme", "Displacement at the top"), "δ_{0}", unit.MM, 1, x.Y[0]).If(solved)
		r.Num("passive_used", t("Kullanılan pasif direnç", "Passive resistance used"), "P/P_{p}", unit.Percent, 0, 100*x.Used/x.Available).If(x.Available > 0)
		overall := 0.0
		if s.Overall != nil {
			overall = s.Overall.Verdict.FS
		}
		r.Num("fs", analysis.OverallStability.Name, "FS", unit.None, 2, overall).If(s.Overall != nil)
	})
}

func wallSupportsTable(walls []*analysis.Wall) *document.Table {
	rows := pairs(stagesOf(walls), func(o wallStage) []*analysis.Hold {
		return filter(o.owner.Holds, func(h *analysis.Hold) bool { return h.Model.Acts(o.item.Index) })
	})
	return document.NewTable("wall_supports", t("Destek kuvvetleri", "Support forces"), rows, func(r *document.Row, o owned[wallStage, *analysis.Hold]) {
		stageCells(r, o.owner)
		r.Text("support", supportLabel, o.item.Name())
		r.Num("force", t("Tek elemanda kuvvet", "Force in one"), "F", unit.KN, 1, o.owner.item.Forces[o.item.Index])
	})
}

// forcesMatrix has a column for each support, or is the plain list when they are many.
func forcesMatrix(w *analysis.Wall) *document.Table {
	title := t("{} duvarında tek desteğin kuvveti", "Force in one support of wall {}").With(w.Name())
	if len(w.Holds) > 10 {
		return wallSupportsTable([]*analysis.Wall{w}).Without("wall").Titled(title)
	}
	return document.NewTable("", title, w.Stages, func(r *document.Row, s *analysis.WallStage) {
		r.Text("stage", stageLabel, s.Name())
		for _, h := range w.Holds {
			r.Num(strconv.Itoa(h.Index), h.Name(), "", unit.KN, 1, s.Forces[h.Index]).If(h.Model.Acts(s.Index))
		}
	})
}

func diagramsTable(walls []*analysis.Wall) *document.Table {
	const every = 10 // stations: a quarter of a metre
	rows := pairs(filter(stagesOf(walls), func(o wallStage) bool { return o.item.Result != nil }), func(o wallStage) []int {
		var picked []int
		last := len(o.item.Result.Stations) - 1
		for i := 0; i < last; i += every {
			picked = append(picked, i)
		}
		return append(picked, last)
	})
	return document.NewTable("wall_diagrams", t("Duvar boyunca sonuçlar", "Results along the wall"), rows, func(r *document.Row, o owned[wallStage, int]) {
		x, node := o.owner.item.Result, (o.item+1)/2
		s := x.Stations[o.item]
		stageCells(r, o.owner)
		r.Text("series", t("Eğri", "Curve"), lang.Join(" ", o.owner.owner.Name(), lang.Int(o.owner.item.Number)))
		depthCell(r, s.Z)
		r.Num("displacement", deflectionLabel, "δ", unit.MM, 2, x.Y[node])
		r.Num("moment", momentLabel, "M", unit.KNMPerM, 1, x.Moment[node])
		r.Num("shear", shearLabel, "V", unit.KNPerM, 1, x.ShearBelow[node])
		r.Num("behind", t("Arkada toprak basıncı", "Soil pressure behind"), "σ′_{1}", unit.KPa, 1, s.Behind.Acting+s.Quake)
		r.Num("front", t("Önde toprak basıncı", "Soil pressure in front"), "σ′_{2}", unit.KPa, 1, s.Front.Acting)
		r.Num("water", t("Net su basıncı", "Net water pressure"), "Δu", unit.KPa, 1, s.Water)
	})
}

func wallSoilsTable(w *analysis.Wall) *document.Table {
	i := -1
	return document.NewTable("", t("{} duvarının zeminleri", "Soils of wall {}").With(w.Name()), w.Ground.Parts(0, w.Length.V), func(r *document.Row, part site.Part) {
		i++
		s := w.Model.Soils[i]
		r.Text("material", materialLabel, part.Material.To.Name())
		r.Num("top", topLabel, "", unit.M, 2, part.From)
		r.Num("c", t("Kohezyon; drenajsızda c_{u}", "Cohesion; c_{u} if undrained"), "c", unit.KPa, 1, s.C)
		r.Num("phi", t("Kayma direnci açısı", "Friction angle"), "φ′", unit.Degree, 1, s.Phi).If(!s.Undrained)
		r.Num("delta", t("Duvar sürtünmesi", "Wall friction"), "δ", unit.Degree, 1, s.Delta).If(s.Delta > 0)
		r.Num("ka", t("Aktif, yatay", "Active, horizontal"), "K_{a}", unit.None, 3, s.Ka).If(!s.Undrained)
		r.Num("k0", t("Sükûnet", "At rest"), "K_{0}", unit.None, 3, s.K0).If(!w.Nailed())
		r.Num("kp", t("Pasif, yatay", "Passive, horizontal"), "K_{p}", unit.None, 3, s.Kp).If(!s.Undrained && !w.Nailed())
		r.Num("ku", t("Drenajsız katsayı", "Undrained factor"), "K_{u}", unit.None, 2, earth.Undrained(s.Adhesion)).If(s.Undrained)
		if !w.Nailed() {
			r.Num("kh", t("Yatak katsayısı", "Subgrade modulus"), "k_{h}", unit.KNPerM3, 0, w.Model.SectionAt(part.From).Kh[i])
		}
	}).Without()
}

func holdsTable(w *analysis.Wall) *document.Table {
	return document.NewTable("", t("{} duvarının destekleri", "Supports of wall {}").With(w.Name()), w.Holds, func(r *document.Row, h *analysis.Hold) {
		r.Text("support", supportLabel, h.Name())
		r.Text("type", h.Type.Label, h.Type.Shown)
		entered(r, h.Depth, "z", 2)
		entered(r, h.Angle, "α", 0)
		entered(r, h.Spacing, "", 2)
		entered(r, h.Free, "L_{s}", 1)
		entered(r, h.Bond, "L_{k}", 1)
		r.Num("area", h.Area.Label, "A", unit.MM2, 0, h.Area.V).If(h.Area.Known())
		entered(r, h.Prestress, "P_{0}", 0)
		r.Num("tau", h.Grip.Label, "τ_{f}", unit.KPa, 0, h.BondStress).If(h.BondStress > 0)
		r.Num("pull_out", t("Sıyrılma dayanımı", "Pull-out resistance"), "T_{f}", unit.KN, 0, h.PerMetre*h.Bond.V).If(h.PerMetre > 0)
		r.Num("steel", t("Çeliğin dayanımı", "Resistance of the steel"), "F_{u}", unit.KN, 0, h.Steel).If(h.Steel > 0)
	}).Without()
}

func wallLoadsTable(w *analysis.Wall) *document.Table {
	return document.NewTable("", t("{} duvarının arkasındaki yükler", "Loads behind wall {}").With(w.Name()), w.Loads, func(r *document.Row, q *site.WallLoad) {
		r.Text("type", q.Kind.Label, q.Kind.Shown)
		for _, n := range []site.Num{q.X, q.Width, q.Length, q.Depth, q.Pressure, q.Force} {
			entered(r, n, "", 1)
		}
		entered(r, q.Stage, "", 0)
	}).Without()
}

// barsText words bars as drawings do: 12Ø22, or Ø10/15 with the spacing in centimetres.
func barsText(b concrete.Bars) lang.Text {
	size := lang.Same("Ø{}").With(lang.Int(int(math.Round(1000 * b.Diameter))))
	switch {
	case b.Diameter == 0:
		return none
	case b.Spacing == 0:
		return lang.Join("", lang.Int(int(b.Count)), size)
	}
	return lang.Join("/", lang.Join("", when(b.Count > 2, lang.Same("{}×").With(lang.Int(int(b.Count)))), size), lang.Int(int(math.Round(100*b.Spacing))))
}

func memberCells(r *document.Row, x analysis.Reinforced) {
	sized := x.Web.Depth > 0 && !x.Crowded
	r.Num("moment", t("Tasarım momenti", "Design moment"), "M_{d}", unit.KNM, 1, x.Moment)
	r.Num("shear", t("Tasarım kesmesi", "Design shear"), "V_{d}", unit.KN, 1, x.Shear)
	r.Num("needed", t("Gereken donatı", "Steel needed"), "A_{s}", unit.CM2, 1, max(x.Needed, x.Least)).If(sized)
	r.Num("least", t("En az donatı", "Least steel"), "A_{s.min}", unit.CM2, 1, x.Least).If(sized)
	r.Text("bars", t("Boyuna donatı", "Main bars"), when(sized, barsText(x.Main)))
	r.Text("links", t("Enine donatı", "Links"), when(sized, barsText(x.Links)))
	r.Num("resistance", t("Moment dayanımı", "Moment resistance"), "M_{r}", unit.KNM, 1, x.Resistance).If(x.Resistance > 0 && !x.Crowded)
}

func wallSteelTable(walls []*analysis.Wall) *document.Table {
	table := document.NewTable("wall_steel", t("Duvar kesitleri", "Wall sections"), pairs(walls, func(w *analysis.Wall) []*analysis.WallSteel { return w.Steel }), func(r *document.Row, o owned[*analysis.Wall, *analysis.WallSteel]) {
		r.Text("wall", wallLabel, o.owner.Name())
		r.Num("top", topLabel, "", unit.M, 2, o.item.Top)
		r.Num("bottom", footLabel, "", unit.M, 2, o.item.Bottom)
		r.Num("thickness", o.owner.Top.Size.Label, "D", unit.M, 2, o.item.Size).If(o.item.Size > 0)
		r.Num("ei", o.owner.Top.EI.Label, "EI", unit.KNM2, 0, o.owner.Model.SectionAt(o.item.Top).EI).If(!o.owner.Nailed())
		memberCells(r, o.item.Reinforced)
		r.Text("distribution", t("Yatay donatı", "Horizontal bars"), barsText(o.item.Distribution))
	})
	table.Note = t("Kuvvetler kazıklı duvarda bir kazığın, diğerlerinde bir metrenindir. Perdede donatı her yüzdedir; püskürtme betonda ortada tek sıradır. Aralıklar cm'dir.",
		"The forces are those of one pile, or of one metre of another wall. A wall has its bars on each face, and shotcrete one layer in the middle. Spacings are in cm.")
	return table
}

func walingsTable(walls []*analysis.Wall) *document.Table {
	table := document.NewTable("walings", t("Kuşak kirişleri", "Walings"), pairs(walls, func(w *analysis.Wall) []*analysis.Waling { return w.Walings }), func(r *document.Row, o owned[*analysis.Wall, *analysis.Waling]) {
		r.Text("wall", wallLabel, o.owner.Name())
		r.Text("support", supportLabel, o.item.Hold.Name())
		r.Num("load", t("Tasarım yükü", "Design load"), "w", unit.KNPerM, 1, o.item.Load)
		memberCells(r, o.item.Reinforced)
	})
	table.Note = t("M_{d} = w·s²/10, V_{d} = 0,6·w·s. Boyuna donatı iki yüzde de vardır.", "M_{d} = w·s²/10 and V_{d} = 0.6·w·s. Both faces have the main bars.")
	return table
}

func wallQuantitiesTable(walls []*analysis.Wall) *document.Table {
	return document.NewTable("wall_quantities", t("İksa metrajı", "Quantities of the walls"), filter(walls, func(w *analysis.Wall) bool { return w.Quantity != nil }), func(r *document.Row, w *analysis.Wall) {
		q := w.Quantity
		amount := func(key, tr, en string, u unit.Unit, digits int, v float64) {
			r.Num(key, t(tr, en), "", u, digits, v).If(v > 0)
		}
		r.Text("wall", wallLabel, w.Name())
		amount("length", "Plandaki boy", "Length in plan", unit.M, 1, q.Length)
		amount("concrete", "Beton", "Concrete", unit.M3, 1, q.Concrete)
		amount("steel", "Donatı", "Bars", unit.Tonnes, 2, q.Steel)
		amount("boring", "Kazık delgisi", "Pile boring", unit.M, 0, q.Boring)
		amount("drilling", "Ankraj ve çivi delgisi", "Anchor and nail drilling", unit.M, 0, q.Drilling)
		amount("strand", "Halat", "Strand", unit.M, 0, q.Strand)
		amount("strut_steel", "Yatay destek çeliği", "Strut steel", unit.Tonnes, 2, q.StrutSteel)
	})
}
