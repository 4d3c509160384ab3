package report

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var countLabel = t("Adet", "Count")

func pilingsTable(title lang.Text, foundations []*site.Foundation) *document.Table {
	table := document.NewTable("", title, foundations, func(r *document.Row, f *site.Foundation) {
		p := f.Piling
		r.Text("foundation", foundationLabel, f.Name())
		r.Text("type", p.Type.Label, p.Type.Shown)
		entered(r, p.Diameter, "", 2)
		entered(r, p.Length, "", 1)
		r.Num("tip", t("Uç derinliği", "Tip depth"), "", unit.M, 2, p.Tip())
		r.Text("layout", p.Layout.Label, site.Layouts.Name(p.Layout.V))
		r.Num("count", countLabel, "n", unit.None, 0, float64(len(p.Piles)))
		if math.IsInf(p.Least, 0) {
			r.Num("spacing", t("En küçük aralık", "Least spacing"), "s", unit.M, 2, 0).If(false)
		} else {
			r.Num("spacing", t("En küçük aralık", "Least spacing"), "s", unit.M, 2, p.Least)
		}
	}).Without()
	table.Note = when(!perMetreNote(foundations).Empty(), t("Şerit temellerde sayı ve kuvvetler bir sıra kazık içindir.", "For a strip, counts and forces are those of one row of piles."))
	return table
}

func pileCapacityTable(rated []*analysis.Deep) *document.Table {
	return document.NewTable("pile_capacity", t("Bir kazığın taşıma gücü", "Capacity of one pile"), rated, func(r *document.Row, d *analysis.Deep) {
		c := d.Capacities[0]
		r.Text("foundation", foundationLabel, d.Name())
		r.Num("count", countLabel, "n", unit.None, 0, d.Count())
		r.Num("q_shaft", t("Kısa vadede çevre direnci", "Short-term shaft resistance"), "Q_{ks}", unit.KN, 0, c.Shaft)
		r.Num("q_tip", t("Kısa vadede uç direnci", "Short-term tip resistance"), "Q_{ku}", unit.KN, 0, c.Tip)
		r.Num("q_design", t("Kısa vadede tasarım dayanımı", "Short-term design resistance"), "Q_{tv}", unit.KN, 0, c.Design)
		r.Num("q_static", t("Statik yükte geçerli", "Governing under static load"), "Q_{tv}", unit.KN, 0, analysis.Weakest(d.Capacities, site.Static).Design)
		r.Num("q_seismic", t("Depremde geçerli", "Governing in the earthquake"), "Q_{tv}", unit.KN, 0, analysis.Weakest(d.Capacities, site.Seismic).Design)
		r.Num("efficiency", t("Grup verimi", "Group efficiency"), "E_{g}", unit.None, 3, d.Efficiency)
		r.Num("shortest", t("Yeterli en kısa boy", "Shortest length that passes"), "L_{min}", unit.M, 1, d.Shortest).If(d.Shortest > 0)
	})
}

func pileTermsTable(capacities []pileCapacity) *document.Table {
	return document.NewTable("pile_terms", t("Kazık ve grup dayanımları", "Resistances of a pile and of the group"), capacities, func(r *document.Row, o pileCapacity) {
		c := o.item
		r.Text("foundation", foundationLabel, o.owner.Name())
		document.Choice(r, "term", termLabel, analysis.Terms, c.Term)
		r.Num("q_shaft", shaftLabel, "Q_{ks}", unit.KN, 0, c.Shaft)
		r.Num("q_tip", tipLabel, "Q_{ku}", unit.KN, 0, c.Tip)
		r.Num("q_design", pileDesign, "Q_{tv}", unit.KN, 0, c.Design)
		r.Num("q_tension", t("Çekme dayanımı", "Tension resistance"), "Q_{tc}", unit.KN, 0, c.Pull)
		r.Num("weight", t("Net ağırlık", "Net weight"), "W_{net}", unit.KN, 0, c.NetWeight)
		r.Num("q_together", t("Kazıkların toplamı", "The piles together"), "Q_{n}", unit.KN, 0, c.Together)
		r.Num("q_block", t("Blok", "Block"), "Q_{b}", unit.KN, 0, c.BlockDesign).If(o.owner.Count() > 1)
	})
}

func pileLoadsTable(cases []*analysis.PileCase) *document.Table {
	return document.NewTable("pile_loads", t("Kazık yükleri ve eksenel kontroller", "Loads on the piles and axial checks"), cases, func(r *document.Row, c *analysis.PileCase) {
		judged := c.Single.In != nil
		ratio := func(key string, label lang.Text, v analysis.PileVerdict) {
			r.Num(key, label, "", unit.None, 2, v.Ratio()).If(v.Demand > 0 && v.Resistance > 0)
		}
		r.Text("foundation", foundationLabel, c.Of.Name())
		r.Text("case", caseLabel, c.Case.User())
		r.Num("p_max", t("En büyük yük", "Largest load"), "P_{max}", unit.KN, 0, c.Max)
		r.Num("p_min", t("En küçük yük", "Least load"), "P_{min}", unit.KN, 0, c.Min)
		r.Num("shear", t("Yatay yük", "Horizontal load"), "P_{ty}", unit.KN, 0, c.Shear)
		r.Num("unbalanced", t("Karşılanmayan moment", "Moment left over"), "M", unit.KNM, 0, c.Unbalanced.Norm()).If(c.Bends())
		r.Num("p_design", t("Ağırlıkla", "With the weight"), "P_{tv}", unit.KN, 0, c.Single.Demand).If(judged)
		r.Num("q_design", pileDesign, "Q_{tv}", unit.KN, 0, c.Single.Resistance).If(judged)
		ratio("ratio", t("Basınç oranı", "Compression ratio"), c.Single)
		ratio("tension_ratio", t("Çekme oranı", "Tension ratio"), c.Pull)
		ratio("group_ratio", t("Grup oranı", "Group ratio"), c.Group)
		r.Verdict("ok", verdictLabel, c.Single.OK() && c.Pull.OK() && c.Group.OK()).If(judged)
	})
}

func shaftTable(bands []owned[pileCapacity, analysis.Band]) *document.Table {
	table := document.NewTable("pile_shaft", shaftLabel, bands, func(r *document.Row, o owned[pileCapacity, analysis.Band]) {
		s := o.item
		r.Text("foundation", foundationLabel, o.owner.owner.Name())
		document.Choice(r, "term", termLabel, analysis.Terms, o.owner.item.Term)
		r.Text("material", materialLabel, s.Layer.Material.To.Name())
		r.Num("top", topLabel, "", unit.M, 2, s.Top)
		r.Num("bottom", footLabel, "", unit.M, 2, s.Bottom)
		document.Choice(r, "method", methodLabel, analysis.Rules, s.Rule)
		effectiveCell(r, site.Stress{Effective: s.Sigma})
		r.Num("cu", t("Drenajsız dayanım", "Undrained strength"), "c_{u}", unit.KPa, 0, s.Cu).If(s.Rule == analysis.ByAlpha || s.Rule == analysis.ByLambda)
		r.Num("factor", t("Katsayı", "Factor"), "", unit.None, 3, s.Factor).If(s.Factor > 0)
		r.Num("friction", t("Birim sürtünme", "Unit friction"), "f_{s}", unit.KPa, 1, s.Unit)
		r.Num("force", t("Kuvvet", "Force"), "π·D·f_{s}·h", unit.KN, 1, s.Force)
	})
	table.Note = t("Gerilme, katsayı ve sürtünme, kesimin boyunca ortalamadır.", "Stress, factor and friction are the means over each length.")
	return table
}

func lengthsTable(rated []*analysis.Deep) *document.Table {
	trials := pairs(rated, func(d *analysis.Deep) []analysis.Trialled { return d.Lengths })
	return document.NewTable("pile_lengths", t("Boya göre kazık dayanımı", "Pile resistance by length"), trials, func(r *document.Row, o owned[*analysis.Deep, analysis.Trialled]) {
		r.Text("foundation", foundationLabel, o.owner.Name())
		r.Num("length", t("Boy", "Length"), "L", unit.M, 1, o.item.Length)
		r.Num("q_static", t("Statik", "Static"), "Q_{tv}", unit.KN, 0, o.item.Static)
		r.Num("q_seismic", t("Depremli", "Seismic"), "Q_{tv}", unit.KN, 0, o.item.Seismic)
		r.Verdict("ok", t("Eksenel kontroller", "Axial checks"), o.item.OK).If(len(o.owner.Factored()) > 0)
	})
}

// transferOf returns how a foundation's piles settle, or nil.
func (b *builder) transferOf(d *analysis.Deep) *analysis.Loaded {
	for _, o := range b.loadedFoundations() {
		if o.item.Foundation == d.Foundation {
			return o.item
		}
	}
	return nil
}

func (b *builder) scheduleTable() *document.Table {
	type entry struct {
		*analysis.Deep
		i     int
		heads []float64
	}
	var entries []entry
	for _, d := range b.Deep {
		var heads []float64
		if l := b.transferOf(d); l != nil {
			heads = l.Piles.Heads
		}
		for i := range d.Piling.Piles {
			entries = append(entries, entry{d, i, heads})
		}
	}
	return document.NewTable("pile_schedule", t("Kazık listesi", "Pile schedule"), entries, func(r *document.Row, e entry) {
		at, most, least, settles := e.Piling.Piles[e.i], math.Inf(-1), math.Inf(1), 0.0
		for _, c := range e.Factored() {
			most, least = max(most, c.At(at)), min(least, c.At(at))
		}
		if len(e.heads) > 0 {
			settles = e.heads[e.i]
		}
		r.Text("foundation", foundationLabel, e.Name())
		r.Num("pile", t("Kazık", "Pile"), "", unit.None, 0, float64(e.i+1))
		positionCells(r, at.Add(e.Centre))
		r.Num("p_max", t("En büyük katsayılı yük", "Largest factored load"), "P_{max}", unit.KN, 0, most).If(most >= least)
		r.Num("p_min", t("En küçük katsayılı yük", "Least factored load"), "P_{min}", unit.KN, 0, least).If(most >= least)
		r.Num("settlement", analysis.Settlement.Name, "s", unit.MM, 1, settles).If(len(e.heads) > 0)
	})
}
