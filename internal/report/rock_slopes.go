package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/figure"
	"github.com/zeminrapor/zeminrapor/internal/geo/rock"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type rockBlock = owned[*analysis.RockSlope, analysis.Block]

func (b *builder) rockSlopesSection() {
	blocks := pairs(b.RockSlopes, func(s *analysis.RockSlope) []analysis.Block { return s.Blocks })
	table := b.result(slopesSheet, blocksTable(blocks))
	if len(b.Project.RockSlopes) == 0 {
		return
	}
	b.section(2, "Kaya Şevleri", "Rock Slopes")
	if b.skipped(analysis.RockStability); len(blocks) == 0 {
		return
	}
	b.say(t("TBDY kaya şevleri için yöntem vermez. Kinematik kontroller ve topuktan geçen düzlem ile kamanın dengesi {} yaklaşımıyla yapılmıştır. Eğim yönü şevinkinden düzlemsel kaymada en çok 20°, devrilmede karşı yönden en çok 30° sapabilir.",
		"TBDY gives no method for rock slopes. The kinematic checks, and the balance of a plane and a wedge through the toe, follow {}. The dip direction may be up to 20° from the face's for a planar slide, and up to 30° from its opposite for toppling.").With(b.cite(refHoekBray)))
	for _, s := range b.RockSlopes {
		b.topic(lang.Join(": ", analysis.RockStability.Name, s.Name()))
		b.say(t("Yüz {} yüksekliğinde ve {}/{} konumundadır ({}; {}).", "The face is {} high and dips {}/{} ({}; {}).").With(b.metres(s.Face.Height), lang.Num(s.Face.Dip, 0), lang.Num(s.Face.Direction, 0),
			b.figure(t("{} için stereonet: alt yarım küre, eşit açı", "Stereonet of {}: lower hemisphere, equal angle").With(s.Name()), stereonet(s)),
			b.tableOrAnnex(table.Where(func(i int) bool { return blocks[i].owner == s }).Without("slope", "weight").Titled(lang.Join(": ", table.Title, s.Name())))))
		if sliding := filter(s.Blocks, func(x analysis.Block) bool { return x.Static != nil }); len(sliding) > 0 {
			b.blockCalculation(s, slices.MinFunc(sliding, func(x, y analysis.Block) int { return cmp.Compare(x.Static.FS(), y.Static.FS()) }))
		}
		failed := filter(b.Checks, func(c analysis.Check) bool { return c.Subject == analysis.RockStability && c.Item == s.Name() && !c.OK })
		b.conclude(either(len(failed) == 0, t("{} kaya şevinde verilen süreksizlik takımlarıyla yetersiz bir mekanizma bulunmamıştır.", "With the joint sets given, no mechanism of rock slope {} is inadequate.").With(s.Name()),
			t("{} kaya şevi yatırılmalı ya da desteklenmelidir; sağlanmayanlar: {}.", "Rock slope {} must be flattened or supported; not met: {}.").With(s.Name(), firstOf(mapped(failed, func(c analysis.Check) lang.Text { return c.Case }), 4, "; "))))
	}
}

func blocksTable(blocks []rockBlock) *document.Table {
	return document.NewTable("rock_slope", t("Süreksizliklerin denetlediği mekanizmalar", "Mechanisms controlled by joints"), blocks, func(r *document.Row, o rockBlock) {
		x, none := o.item, &rock.Slide{Driving: 1}
		r.Text("slope", slopeLabel, o.owner.Name())
		document.Choice(r, "mechanism", t("Mekanizma", "Mechanism"), analysis.Mechanisms, x.Mechanism)
		r.Text("sets", t("Takım", "Sets"), x.Names)
		r.Num("dip", t("Eğim", "Dip"), "", unit.Degree, 0, x.Joint.Dip)
		r.Num("direction", t("Yön", "Direction"), "", unit.Degree, 0, x.Joint.Direction)
		r.Num("phi", t("Sürtünme açısı", "Friction angle"), "φ", unit.Degree, 0, x.Joint.Phi)
		r.Flag("free", t("Serbest", "Free"), x.Free, t("evet", "yes"))
		r.Flag("possible", t("Kinematik olarak mümkün", "Kinematically possible"), x.Possible, t("evet", "yes"))
		r.Num("weight", t("Ağırlık; düzlemde metre başına", "Weight; per metre for a plane"), "W", unit.KN, 0, cmp.Or(x.Static, none).Weight).If(x.Static != nil)
		r.Num("fs", t("Statik FS", "Static FS"), "", unit.None, 2, cmp.Or(x.Static, none).FS()).If(x.Static != nil)
		r.Num("fs_seismic", t("Depremli FS", "Seismic FS"), "", unit.None, 2, cmp.Or(x.Seismic, none).FS()).If(x.Seismic != nil)
	})
}

func (b *builder) blockCalculation(s *analysis.RockSlope, x analysis.Block) {
	c, slide := b.calculation(lang.Same("{}: {}, {} {}").With(analysis.RockStability.Name, s.Name(), analysis.Mechanisms.Name(x.Mechanism), x.Names)), x.Static
	if x.Mechanism == analysis.Planar {
		c.eq(t("Direnen", "Resisting"), "R", "[c]·[A] + max(0; [W]·cos([ψ°]) − [U] − [V]·sin([ψ°]))·tan([φ°])", slide.Resisting, unit.KNPerM, x.Joint.C, slide.Area, slide.Weight, x.Joint.Dip, slide.Uplift, slide.Thrust, x.Joint.Phi)
		c.eq(t("Kaydıran", "Driving"), "E", "[W]·sin([ψ°]) + [V]·cos([ψ°])", slide.Driving, unit.KNPerM, slide.Weight, x.Joint.Dip, slide.Thrust)
	} else {
		c.data(t("Kama", "The wedge"), given{"W", slide.Weight, unit.KN}, given{"ΣA", slide.Area, unit.M2}, given{"ΣU", slide.Uplift, unit.KN}, given{"ψ", x.Joint.Dip, unit.Degree})
		c.words(t("Direnen", "Resisting"), lang.Math("R = Σ(c·A + N′·tan φ)"))
	}
	c.eq(safetyLabel, "FS", "[R]/[E]", slide.FS(), unit.None, slide.Resisting, slide.Driving).from(b.cite(refHoekBray)).safety(slide.FS(), b.Settings.SlopeSafety.V, none)
}

func stereonet(s *analysis.RockSlope) figure.Figure {
	hidden := figure.Axis{Hidden: true, Include: []float64{-1.15, 1.15}}
	p := &figure.Panel{ToScale: true, X: hidden, Y: hidden}
	phi := slices.Min(mapped(s.Sets, func(j rock.Joint) float64 { return j.Phi }))
	var zone, inner []geom.Point // where a line of intersection daylights and is steeper than φ
	for turn := -90.0; turn <= 90; turn++ {
		if direction := s.Face.Direction + turn; s.Face.Apparent(direction) > phi {
			zone, inner = append(zone, rock.Orientation{Dip: phi, Direction: direction}.Projected()), append(inner, rock.Orientation{Dip: s.Face.Apparent(direction), Direction: direction}.Projected())
		}
	}
	if slices.Reverse(inner); len(zone) > 0 {
		p.Add(figure.Shape{Name: t("Kayma bölgesi", "Zone of sliding"), Points: append(zone, inner...), Closed: true, Fill: 0xf9dedb})
	}
	p.Add(figure.Shape{Points: geom.Circle(2, 90), Closed: true, Pen: figure.Solid}, figure.Shape{Points: []geom.Point{{}}, Marker: figure.Cross, Pen: figure.Pen{Colour: document.Ink}},
		figure.Shape{Name: t("Sürtünme dairesi", "Friction circle"), Points: geom.Circle(2*rock.Orientation{Dip: phi}.Projected().Norm(), 72), Closed: true, Pen: figure.Dashed},
		figure.Shape{Name: t("Şev yüzü", "Face"), Points: s.Face.GreatCircle(), Pen: figure.Pen{Colour: document.Ink, Width: 0.6}})
	p.Write(figure.Label{At: pt(0, 1), Text: t("K", "N"), Anchor: figure.Above, Bold: true})
	for i, j := range s.Sets {
		p.Line(i, s.Joints[i].Name(), j.GreatCircle())
		p.Dots(i, none, []geom.Point{j.Pole().Projected()})
		p.Write(figure.Label{At: j.Pole().Projected(), Text: t(" {} kutbu", " pole of {}").With(s.Joints[i].Name()), Anchor: figure.Right, Optional: true})
	}
	for _, x := range filter(s.Blocks, func(x analysis.Block) bool { return x.Mechanism == analysis.Wedge }) {
		p.Add(figure.Shape{Name: t("Arakesit", "Intersection"), Points: []geom.Point{x.Joint.Projected()}, Marker: figure.Diamond, Pen: figure.Pen{Colour: document.Ink}})
	}
	return figure.Figure{Height: 70, Panels: []*figure.Panel{p}}
}
