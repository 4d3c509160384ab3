package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/beam"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var (
	wallLabel  = t("Duvar", "Wall")
	stageLabel = t("Aşama", "Stage")
)

func (b *builder) wallsSection() {
	b.wallResults()
	if len(b.Walls) == 0 {
		return
	}
	b.section(2, "İksa Sistemleri", "Excavation Support")
	if b.skipped(analysis.WallSubjects...); len(b.Excavations) == 0 {
		return
	}
	b.wallMethod()
	for _, w := range b.Excavations {
		b.topic(lang.Same("{}: {} ({})").With(wallLabel, w.Name(), w.Type.Shown))
		b.wallData(w)
		b.wallStages(w)
		b.wallChecks(w)
		b.wallDesign(w)
		b.wallConclusion(w)
	}
	b.duty(t("İksa, yürürlükteki kazı destek yapıları mevzuatına göre ayrıca gözden geçirilmeli; ankrajlar deneylerle, hareketler aletsel gözlemle doğrulanmalıdır.",
		"The excavation support must be reviewed against the excavation regulation in force; anchors must be proved by tests, and movements by monitoring."))
}

func (b *builder) wallMethod() {
	set := &b.Settings.Walls
	embedded := slices.ContainsFunc(b.Excavations, func(w *analysis.Wall) bool { return !w.Nailed() })
	b.say(when(embedded, t("Gömülü duvarlar bağlı basınçlar yöntemiyle, iki yüzünde elastoplastik yaylar bulunan kiriş olarak aşama aşama çözülmüştür. Basınç sükûnetten başlar ve aktif ile pasif sınırlar arasında kalır.",
		"Embedded walls are solved stage by stage by the method of dependent pressures, as a beam with elastoplastic springs on both faces. The pressure starts at rest and stays between its active and passive limits.")),
		when(slices.ContainsFunc(b.Excavations, (*analysis.Wall).Nailed), t("Püskürtme beton yüzler gömülü olmadığından limit dengeyle hesaplanmış, her çiviye kendi payına düşen aktif basınç verilmiştir.",
			"Shotcrete faces have no embedment and are designed by limit equilibrium, with each nail taking the active pressure on its share of the face.")),
		t("Girilmeyen basınç katsayıları {} kuramındandır; su her yüzde kendi düzeyinden hidrostatiktir.", "Pressure coefficients that were not entered follow {}; the water on each face is hydrostatic from its own level.").With(set.Theory.Shown),
		t("Statik aşamalarda etkiler geoteknik kontrollerde {}, kesit hesabında {} ile çarpılmıştır. Bu katsayılar ve sınırlar projenin seçimidir; Kazı Destek Yapıları Hakkında Yönetmelik'e uygunluk değerlendirilmemiştir.",
			"In static stages the effects are multiplied by {} for the geotechnical checks and by {} for the sections. These factors and the limits are the project's choice; compliance with the excavation regulation is not assessed.").With(lang.Sig(set.Action.V, 3), lang.Sig(set.Structure.V, 3)))
}

func (b *builder) wallData(w *analysis.Wall) {
	last := w.Model.Stages[len(w.Model.Stages)-1]
	b.say(t("{} boyundaki duvar, {} sondajının profilinde {} derinliğindeki kazıyı tutar ({}).", "The wall is {} long and, in the profile of borehole {}, holds a pit {} deep ({}).").With(
		b.metres(w.Length.V), w.Ground.Name(), b.metres(w.Deepest()), b.figure(t("{} duvarının kesiti", "Section of wall {}").With(w.Name()), b.drawing(t("{} kesit", "{} section").With(w.Name()), b.wallSectionFigure(w, last)))),
		when(w.Drained, t("Bütün tabakalar drenajlı alınmıştır.", "Every layer is taken as drained.")),
		t("Hesapta kullanılan zemin değerleri tablodadır ({}).", "The soil values used are tabled ({}).").With(b.tableOrAnnex(wallSoilsTable(w))),
		when(len(w.Holds) > 0, t("Destekler ve tek elemanın nihai dayanımları verilmiştir ({}).", "The supports are listed with the ultimate resistances of one ({}).").With(b.tableIf(len(w.Holds) > 0, holdsTable(w)))),
		when(len(w.Loads) > 0, t("Sınırlı yüklerin yatay gerilmesi Boussinesq çözümüyle eklenmiştir ({}).", "The horizontal stress of the limited loads is added by Boussinesq's solution ({}).").With(b.tableIf(len(w.Loads) > 0, wallLoadsTable(w)))))
}

func (b *builder) wallStages(w *analysis.Wall) {
	if s := w.Fallen(); s != nil {
		b.notice(document.Bad, t("{}: duvar denge bulamamaktadır. Bu ve sonraki aşamalar için sonuç, donatı ve metraj verilmemiştir.", "{}: the wall finds no equilibrium. No results, steel or quantities are given for that stage or later ones.").With(analysis.StageName(int(s.Number.V), s.Quake())))
	}
	if len(w.Stages) == 0 {
		return
	}
	one := []*analysis.Wall{w}
	sentences := []lang.Text{t("Aşamaların katsayısız sonuçları tablodadır ({}).", "The unfactored results of the stages are tabled ({}).").With(b.tableOrAnnex(wallStagesTable(one).Without("wall", "seismic", "displacement_top").Titled(t("{} duvarının aşamaları", "Stages of wall {}").With(w.Name()))))}
	if len(w.Holds) > 0 {
		sentences = append(sentences, t("Destek kuvvetleri aşama aşama verilmiştir ({}).", "The support forces are given stage by stage ({}).").With(b.tableOrAnnex(forcesMatrix(w))))
	}
	if i := slices.IndexFunc(w.Stages, func(s *analysis.WallStage) bool { return s.Kh > 0 }); i >= 0 {
		sentences = append(sentences, t("Depremli aşamada k_{h} = {} ve k_{v} = ±0,5·k_{h} alınmış; dinamik itki kazı derinliği boyunca eklenmiş, pasif direnç azaltılmıştır.",
			"The seismic stage has k_{h} = {} and k_{v} = ±0.5·k_{h}; the dynamic thrust is added over the pit's depth and the passive resistance is reduced.").With(lang.Num(w.Stages[i].Kh, 3)))
	}
	if !w.Nailed() {
		sentences = append(sentences, t("Bütün aşamaların zarfları çizilmiştir ({}).", "The envelopes of all the stages are drawn ({}).").With(b.figure(t("{} duvarının zarfları", "Envelopes of wall {}").With(w.Name()), b.envelopeFigure(w))))
	}
	sentences = append(sentences, t("Her aşamanın çizimi ektedir ({}).", "Each stage is drawn in the annex ({}).").With(labelRange(mapped(w.Stages, func(s *analysis.WallStage) lang.Text {
		return b.annexFigure(lang.Join(", ", w.Name(), s.Name()), b.stageFigure(w, s))
	}))))
	b.say(sentences...)
	if static := w.Static(); len(static) > 0 {
		b.earthCalculation(w, static[len(static)-1])
	}
}

func (b *builder) wallChecks(w *analysis.Wall) {
	var worst []analysis.Check
	for _, subject := range analysis.WallSubjects {
		if c := w.Worst(subject); c != nil {
			worst = append(worst, c.Check)
		}
	}
	if len(worst) == 0 {
		return
	}
	table := checksTable(worst).Without("item").Titled(t("{} duvarının kontrolleri", "Checks of wall {}").With(w.Name()))
	table.Note = t("Etkiler ve dayanımlar tasarım değeridir. Güvenlik sayılarında etki, gereken değerdir; gömme derinliğinde en çok 10 aranır.", "Demands and resistances are design values. For a factor of safety the demand is the factor required; that of embedment is sought up to 10.")
	overall := w.Worst(analysis.OverallStability)
	sentences := []lang.Text{t("Her kontrolün belirleyici aşaması tabloda ({}), bütün aşamalar çalışma kitabındadır.", "Each check is tabled for its governing stage ({}); the workbook has every stage.").With(b.table(table))}
	if overall != nil {
		s := overall.Stage
		sentences = append(sentences, t("Toptan göçme, {} yöntemiyle duvarın altından geçen dairelerde aranmıştır ({}).", "Overall stability is searched by the method of {} on circles that pass under the wall ({}).").With(b.cite(refBishop),
			b.figure(t("Toptan göçme: {}, {}", "Overall stability: {}, {}").With(w.Name(), s.Name()), b.slopeFigure(s.Drawn, s.Overall, wallBody(w, s.Stage)...))))
	}
	b.say(sentences...)
	b.wallCalculations(w)
}

func (b *builder) wallDesign(w *analysis.Wall) {
	if w.Steel != nil {
		one := []*analysis.Wall{w}
		sentences := []lang.Text{t("Kesitler katsayılı zarflara göre, eksenel kuvvet alınmadan hesaplanmıştır ({}).", "The sections are designed for the factored envelopes, without axial force ({}).").With(
			b.table(wallSteelTable(one).Without("wall", "least").Titled(t("{} duvarının kesitleri", "Sections of wall {}").With(w.Name())))),
			when(len(w.Walings) > 0, t("Kuşak kirişleri destekler üstünde sürekli kiriş alınmıştır ({}).", "The walings are continuous beams over the supports ({}).").With(
				b.tableIf(len(w.Walings) > 0, walingsTable(one).Without("wall", "least").Titled(t("{} duvarının kuşak kirişleri", "Walings of wall {}").With(w.Name())))))}
		if w.Type.V != site.SheetPile {
			sentences = append(sentences, t("Donatı {} kurallarıyla seçilmiştir.", "The steel is chosen by the rules of {}.").With(b.cite(refTS500)))
		}
		b.say(append(sentences, t("Görünüş ve ayrıntı çizilmiştir ({}). Metraj bindirme, başlık kirişi ve zayiat içermez ({}).", "The elevation and the detail are drawn ({}). The quantities leave out laps, the capping beam and waste ({}).").With(
			b.figure(t("{} duvarının görünüşü ve ayrıntısı", "Elevation and detail of wall {}").With(w.Name()), b.wallDetailFigure(w)), b.table(wallQuantitiesTable(one).Without("wall").Titled(t("{} duvarının metrajı", "Quantities of wall {}").With(w.Name())))))...)
		b.steelCalculation(w)
	}
	if w.Trough != nil && w.Trough.Peak > 0 {
		b.say(t("Duvar arkasındaki oturma, duvarın taradığı alandan {} yöntemiyle kestirilmiştir ({}); su çekiminden ve imalattan gelen oturmayı içermez.",
			"The settlement behind the wall is estimated from the area that the wall sweeps, after {} ({}); it leaves out that from dewatering and from building the wall.").With(b.cite(refBowles),
			b.figure(t("{} duvarının arkasında oturma", "Settlement behind wall {}").With(w.Name()), b.troughFigure(w))))
		b.troughCalculation(w)
	}
}

func (b *builder) wallConclusion(w *analysis.Wall) {
	var moved lang.Text
	if static := w.Static(); !w.Nailed() && w.Fallen() == nil && len(static) > 0 {
		most := slices.MaxFunc(static, func(x, y *analysis.WallStage) int { return cmp.Compare(beam.Peak(x.Result.Y), beam.Peak(y.Result.Y)) })
		b.value("wall_displacement", t("En büyük duvar yer değiştirmesi", "Largest wall displacement"), w.Name(), beam.Peak(most.Result.Y), unit.MM, 1)
		moved = t("En büyük yer değiştirme {} bulunmuştur.", "Its largest displacement is {}.").With(b.q(beam.Peak(most.Result.Y), unit.MM, 1))
	}
	b.conclude(b.verdictOn(t("{} iksası", "Excavation wall {}").With(w.Name()), w.Name(), analysis.WallSubjects...), moved)
}

// verdictOn words the checks of some subjects on one item.
func (b *builder) verdictOn(name, item lang.Text, subjects ...analysis.Subject) lang.Text {
	own := governing(filter(b.Checks, func(c analysis.Check) bool {
		return c.Item == item && c.In() == nil && slices.Contains(subjects, c.Subject)
	}))
	failed := mapped(filter(own, func(c analysis.Check) bool { return !c.OK }), func(c analysis.Check) lang.Text { return c.Subject.Name })
	switch {
	case len(own) == 0:
		return t("{} kontrol edilememiştir.", "{} could not be checked.").With(name)
	case len(failed) > 0:
		return t("{} bu hâliyle yeterli değildir; sağlanmayanlar: {}.", "{} is not adequate as it stands; not met: {}.").With(name, lang.Join("; ", failed...))
	}
	return t("{} yapılan kontrolleri sağlamaktadır.", "{} meets the checks that were made.").With(name)
}
