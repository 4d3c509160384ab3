package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// standing is how a clause of the regulation stands, and why.
type standing struct {
	status string
	note   lang.Text
}

const (
	met           = "met"
	notMet        = "not_met"
	notApplicable = "not_applicable"
	notAssessed   = "not_assessed"
)

var standings = lang.Options[string]{lang.Opt(met, "Sağlandı", "Met"), lang.Opt(notMet, "Sağlanmadı", "Not met"),
	lang.Opt(notApplicable, "Uygulanmaz", "Not\u00a0applicable"), lang.Opt(notAssessed, "Değerlendirilmedi", "Not\u00a0assessed")}

// clause is a row of the checklist; place is a subject's key or a section's number.
type clause struct {
	number, place string
	subject       lang.Text
	standing
}

// outside is the standing of a clause that this program does not assess.
func outside(applies bool, note lang.Text) standing {
	if applies {
		return standing{notAssessed, note}
	}
	return standing{status: notApplicable}
}

// worked is the standing of a clause that asks for something to be worked out.
func (b *builder) worked(applies, done bool, subjects ...analysis.Subject) standing {
	if i := slices.IndexFunc(b.Skipped, func(s analysis.Skip) bool { return slices.Contains(subjects, s.Subject) }); applies && i >= 0 {
		return standing{notAssessed, lang.Join(": ", b.Skipped[i].Item, b.Skipped[i].Reason)}
	}
	if applies && done {
		return standing{status: met}
	}
	return outside(applies, t("veri girilmemiş", "no data was entered"))
}

// judged is the standing of a clause by the checks that count.
func (b *builder) judged(applies bool, among func(analysis.Check) bool, subjects ...analysis.Subject) standing {
	checks := governing(filter(b.Counted(), func(c analysis.Check) bool { return slices.Contains(subjects, c.Subject) && among(c) }))
	if failed := filter(checks, func(c analysis.Check) bool { return !c.OK }); len(failed) > 0 {
		return standing{notMet, firstOf(slices.Compact(mapped(failed, func(c analysis.Check) lang.Text { return c.Item })), 3, ", ")}
	}
	s := b.worked(applies, len(checks) > 0, subjects...)
	for _, c := range checks {
		s.note = cmp.Or(s.note, c.Caveat)
	}
	return s
}

// bothKinds withholds a pass from foundations that lack the static or the seismic case, which the regulation asks for.
func bothKinds(s standing, foundations []*site.Foundation) standing {
	for _, f := range foundations {
		for _, kind := range []site.LoadKind{site.Static, site.Seismic} {
			if s.status == met && !slices.ContainsFunc(f.Loads, func(l *site.Load) bool { return l.Kind.V == kind }) {
				return standing{notAssessed, t("{}: {} yük verilmemiş", "{}: no {} load is given").With(f.Name(), site.LoadKinds.Name(kind))}
			}
		}
	}
	return s
}

func anyCheck(analysis.Check) bool     { return true }
func ofBuilding(c analysis.Check) bool { return c.In() != nil }

var engineersPart = t("mühendisin değerlendirmesi gerekir", "for the engineer to assess")

func (b *builder) groundClauses() []clause {
	count := outside(true, t("temel ya da sondaj verisi yok", "no foundations or boreholes"))
	depth := count
	verdict := func(ok bool) standing { return standing{status: either(ok, met, notMet)} }
	if a := b.Adequacy; a != nil {
		if depth = verdict(!slices.ContainsFunc(a.Boreholes, func(d analysis.BoreholeDepth) bool { return !d.OK })); a.Footprint > 0 {
			count = verdict(len(b.Boreholes) >= a.Needed)
		}
	}
	pits := b.worked(len(b.Walls) > 0, len(b.Excavations) > 0, analysis.WallAnalysis)
	if len(b.shallowPits()) > 0 {
		pits = verdict(false)
	}
	rock := slices.ContainsFunc(b.Shallow, func(s *analysis.Shallow) bool { return s.Rock != nil })
	liquefies := slices.ContainsFunc(b.Liquefaction, (*analysis.Liquefaction).Liquefies)
	assessed := b.worked(true, len(b.Grounds) > 0, analysis.Triggering, analysis.InSituStresses, analysis.SPTCorrection)
	if b.waterUnknown() {
		assessed = standing{notAssessed, t("su derinliği girilmemiş", "no water depth was entered")}
	}
	if b.nothingToLiquefy() {
		assessed = standing{notApplicable, t("su altında kohezyonsuz tabaka yok", "no cohesionless layer under water")}
	}
	tried := slices.ContainsFunc(b.Liquefaction, func(l *analysis.Liquefaction) bool { return l.Worst != nil })
	safe := b.judged(tried || assessed.status == notAssessed, anyCheck, analysis.Triggering)
	if safe.status == met && assessed.status == notAssessed {
		safe = assessed
	}
	response := outside(b.Site.Class == seismic.ZF, t("ZF için zorunludur; ayrıca yapılmalıdır", "compulsory for ZF; to be made separately"))
	if b.Site.Class == "" {
		response = outside(true, t("zemin sınıfı bilinmiyor", "the site class is not known"))
	}
	return []clause{
		{"16.2.2.1", "4", t("Veri Raporu", "Data report"), outside(true, t("ayrı bir belgedir", "a separate document"))},
		{"16.2.2.2", "6", t("Arazi zemin modeli ve tasarım parametreleri", "Ground model and design parameters"), b.worked(true, len(b.Grounds) > 0, analysis.InSituStresses)},
		{"16A.1.2", "5", t("Sondaj sayısı", "Number of boreholes"), count},
		{"16A.1.4", "5", t("Temel altında sondaj derinliği", "Depth of boreholes below the foundation"), depth},
		{"16A.1.4c", "5", t("Derin kazıda sondaj derinliği", "Depth of boreholes for a deep excavation"), pits},
		{"16A.1.3, 16A.2, 16A.3", "4", t("Sondaj yerleri, arazi ve laboratuvar deneylerinin kuralları", "Positions of boreholes; rules for field and laboratory tests"), outside(true, engineersPart)},
		{"16.3.1–16.3.4", "7", t("Drenaj koşulu; dayanımların depremdeki kaybı içermesi", "Drainage condition; strengths that allow for the earthquake"), outside(true, t("dayanımlar girildiği gibi kullanılır", "strengths are used as entered"))},
		{"16.3.5", analysis.RockCheck.Key, t("Kayada q_{u} ve kütle özellikleri", "q_{u} and mass properties of rock"), outside(rock, engineersPart)},
		{"16.4", analysis.Classification.Key, t("Yerel zemin sınıfı", "Site class"), b.worked(true, b.Site.Class != "", analysis.Classification)},
		{"16.5", "5", t("Sahaya özel zemin davranış analizi", "Site response analysis"), response},
		{"16.6.1–16.6.8", analysis.Triggering.Key, t("Sıvılaşmanın değerlendirilmesi", "Assessment of liquefaction"), assessed},
		{"16.6.9", analysis.Triggering.Key, t("Sıvılaşmaya karşı güvenlik (Denk. 16.3)", "Safety against liquefaction (Eq 16.3)"), safe},
		{"16.6.10", analysis.Triggering.Key, t("Sıvılaşmanın yapıya etkisi", "Effect of liquefaction on the structure"), outside(liquefies || assessed.status == notAssessed, engineersPart)},
	}
}

func (b *builder) foundationClauses() []clause {
	counted := filter(b.Foundations, func(f *site.Foundation) bool { return !f.In.Aside })
	piled, shallow := filter(counted, (*site.Foundation).Piled), filter(counted, func(f *site.Foundation) bool { return !f.Piled() })
	onBase, onPiles, dts := len(shallow) > 0, len(piled) > 0, b.Seismicity.DTS.Level
	wet := slices.ContainsFunc(b.Shallow, func(s *analysis.Shallow) bool { return !s.In.Aside && s.Ground.WaterDepth < s.Depth.V+s.B })
	nonlinear := dts == 0 || b.Seismicity.BYS == 1 && b.Site.Class > seismic.ZB || dts <= 2 && b.Site.Class > seismic.ZC
	sliding := b.judged(onBase, ofBuilding, analysis.SlidingCheck)
	return []clause{
		{"16.7.1.2", "10", t("Şev ya da kazı yakınında temelin toptan göçmesi", "Overall stability of a foundation near a slope or a pit"),
			outside(len(counted) > 0 && (len(b.Project.Slopes)+len(b.Walls) > 0 || slices.ContainsFunc(counted, func(f *site.Foundation) bool { return f.GroundSlope.V > 0 })), t("yapı yükü kesitlere yazıldığı kadar sayılır", "the building counts only as loaded on the sections"))},
		{"16.7.3.1", "3", t("Yük birleşimleri", "Load combinations"), outside(len(counted) > 0, t("katsayılı yükler girildiği gibi kullanılır", "the factored loads are used as entered"))},
		{"16.8.1.2", "9.1.1", t("Depremde boşluk suyu basıncı artışı", "Rise of pore pressure in the earthquake"), outside(wet, engineersPart)},
		{"16.8.3", analysis.BearingCheck.Key, t("Yüzeysel temelde taşıma gücü (Denk. 16.6)", "Bearing of shallow foundations (Eq 16.6)"), bothKinds(b.judged(onBase, ofBuilding, analysis.BearingCheck, analysis.RockCheck), shallow)},
		{"16.8.3.4", analysis.Settlement.Key, t("Oturmalar (sınırlar yönetmelikten değildir)", "Settlement (the limits are not the regulation's)"), b.judged(len(counted) > 0, anyCheck, analysis.Settlement, analysis.Differential, analysis.Distortion)},
		{"16.8.3.4a, b", analysis.Settlement.Key, t("Depremde kalıcı yer değiştirme", "Permanent displacement in the earthquake"), outside(onBase && (wet || nonlinear), t("gerekiyorsa doğrusal olmayan analizle", "by nonlinear analysis, where required"))},
		{"16.8.4", analysis.SlidingCheck.Key, t("Yatayda kayma (Denk. 16.9)", "Sliding (Eq 16.9)"), bothKinds(sliding, shallow)},
		{"16.8.5", analysis.TieBeam.Key, t("Temel bağ kirişleri", "Tie beams"), outside(len(counted) > 1, t("statik projede boyutlandırılır", "sized in the structural design"))},
		{"16.9.3", analysis.PileCapacity.Key, t("Kazıkların düşey taşıma gücü (Denk. 16.14)", "Vertical resistance of piles (Eq 16.14)"), bothKinds(b.judged(onPiles, anyCheck, analysis.PileCapacity, analysis.PileTension, analysis.PileGroup, analysis.Downdrag), piled)},
		{"16.9.3.4", analysis.PileCapacity.Key, t("En az iki statik yükleme deneyi", "At least two static load tests"), outside(onPiles && dts <= 2, t("sahada yapılmalıdır", "to be made on site"))},
		{"16.9.4", analysis.LateralPile.Key, t("Kazıkların yatay taşıma gücü (Denk. 16.16)", "Lateral resistance of piles (Eq 16.16)"), b.judged(onPiles, anyCheck, analysis.LateralPile)},
		{"16.10.2", analysis.PileSection.Key, t("Kazık kesiti ve en az donatı", "Section and least steel of piles"), b.judged(onPiles, anyCheck, analysis.PileSection)},
		{"16.10", analysis.PileSection.Key, t("Yapı-kazık-zemin etkileşimi (Tablo 16.5)", "Structure–pile–soil interaction (Table 16.5)"), outside(onPiles && (b.Site.Class == "" || b.Site.Class >= seismic.ZD), t("ayrıca yapılmalıdır", "to be made separately"))},
	}
}

func (b *builder) wallClauses() []clause {
	retaining, slopes := len(b.RetainingWalls) > 0, len(b.Project.Slopes)+len(b.Project.RockSlopes) > 0
	ofWall := func(c analysis.Check) bool {
		return c.In() == nil && slices.ContainsFunc(b.Retaining, func(w *analysis.Retaining) bool { return w.Name() == c.Item })
	}
	stands := b.judged(retaining, ofWall, retainingSubjects...)
	if stands.status == met && slices.ContainsFunc(b.Retaining, func(w *analysis.Retaining) bool { return w.Cases == nil || w.Seismic == nil }) {
		stands = outside(true, t("ölçüsü ya da deprem verisi eksik duvar var", "some wall lacks its sizes or its earthquake"))
	}
	pits := b.judged(len(b.Walls) > 0, func(c analysis.Check) bool { return !ofWall(c) }, analysis.WallSubjects...)
	if pits.status == met && slices.ContainsFunc(b.Excavations, func(w *analysis.Wall) bool { return len(w.Static()) == len(w.Stages) }) {
		pits.note = t("depremli aşaması olmayan duvar var", "some wall has no seismic stage")
	}
	barred := slices.ContainsFunc(b.Slopes, func(s *analysis.Slope) bool { return s.Barred })
	return []clause{
		{"16.11", analysis.BasementPressure.Key, t("Bodrum perdelerine etkiyen basınçlar", "Pressures on basement walls"), b.worked(len(b.BasementWalls) > 0 || b.Info.Basements.V > 0, len(b.Basements) > 0, analysis.BasementPressure)},
		{"16.12.1", analysis.EarthThrust.Key, t("İstinat duvarında devrilme, kayma, taşıma gücü, toptan göçme", "Overturning, sliding, bearing and overall stability of retaining walls"), stands},
		{"16.12.2", analysis.EarthThrust.Key, t("Statik ve dinamik toprak itkisi", "Static and dynamic earth thrust"), b.worked(retaining, len(b.Retaining) > 0, analysis.EarthThrust)},
		{"16.12.3.1", analysis.EarthThrust.Key, t("Dolgunun drenajı", "Drainage of the backfill"), outside(retaining, engineersPart)},
		{"16.2.2.2d, 16.13.2", analysis.WallAnalysis.Key, t("İksanın aşamalı analizi (katsayılar yönetmelikten değildir)", "Staged analysis of excavation support (the factors are not the regulation's)"), pits},
		{"16.13.4, 16.13.11", analysis.SlopeStability.Key, t("Şev duraylılığı (Denk. 16.27)", "Slope stability (Eq 16.27)"), b.judged(slopes, anyCheck, analysis.SlopeStability, analysis.RockStability)},
		{"16.13.6, 16.13.7", analysis.SlopeStability.Key, t("Eski heyelanlar; eşdeğer statik yöntemin geçerliliği", "Old landslides; validity of the pseudo-static method"), outside(slopes, either(barred, t("dinamik analiz gerekir", "a dynamic analysis is needed"), engineersPart))},
	}
}

func (b *builder) checklistSection() {
	b.section(2, "TBDY Bölüm 16 Kontrol Listesi", "TBDY Chapter 16 Checklist")
	tones := map[string]document.Tone{met: document.Good, notMet: document.Bad, notAssessed: document.Caution}
	table := b.result(t("Kontrol Listesi", "Checklist"), document.NewTable("checklist", t("TBDY-2018 Bölüm 16 kontrol listesi", "Checklist of TBDY-2018 chapter 16"),
		slices.Concat(b.groundClauses(), b.foundationClauses(), b.wallClauses()), func(r *document.Row, c clause) {
			at := b.places[c.place]
			r.Text("clause", t("Madde", "Clause"), lang.Same(c.number))
			r.Text("subject", t("Konu", "Subject"), c.subject)
			if status := document.Choice(r, "status", t("Durum", "Status"), standings, c.status); c.status != met || c.note.Empty() {
				status.Tone = tones[c.status]
			} else {
				status.Tone = document.Caution
			}
			r.Text("note", t("Not", "Note"), c.note)
			r.Text("section", t("Bölüm", "Section"), lang.User(at.number)).Anchor = at.anchor
		}))
	b.say(t("Yönetmeliğin maddeleri bu rapordaki karşılıklarıyla aşağıdadır ({}). “Değerlendirilmedi”, maddenin bu programla kontrol edilmediğini; “Uygulanmaz”, girilen verilere göre gerekmediğini gösterir.",
		"The regulation's clauses are set against this report ({}). “Not assessed” means that this program did not check the clause, and “Not applicable” that the data entered do not call for it.").With(checklistTable))
	b.add(document.Exhibit{Label: checklistTable, Table: table})
}
