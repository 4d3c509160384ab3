package report

import (
	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) furtherInvestigationChapter() {
	b.chapter("İLAVE ZEMİN ARAŞTIRMALARI", "FURTHER GROUND INVESTIGATION")
	needs := b.adequacy()
	for _, w := range b.shallowPits() {
		needs = append(needs, t("{} sondajı, {} kazısının tabanından kazı derinliğinin yarısı kadar aşağıya, {} derinliğe indirilmelidir (TBDY 16A.1.4c).",
			"Borehole {} must reach half the pit's depth below the floor of {}, which is {} (TBDY 16A.1.4c).").With(w.Ground.Name(), w.Name(), b.metres(1.5*w.Deepest())))
	}
	if b.Site.Class == seismic.ZF {
		needs = append(needs, t("Saha ZF sınıfında olduğundan sahaya özel zemin davranış analizi yapılmalıdır (TBDY 16.5).", "The site is class ZF, so a site-specific response analysis must be made (TBDY 16.5)."))
	}
	if a := b.Site.Governing; a != nil && a.Extended > 0.01 {
		needs = append(needs, t("Zemin sınıfını belirleyen {} profili temel altında 30 m'ye ulaşmamaktadır; eksik {} jeofizik ölçümle doğrulanmalıdır.",
			"Profile {}, which decides the site class, does not reach 30 m below the foundation; the missing {} should be confirmed by geophysics.").With(a.Profile.User(), b.metres(a.Extended)))
	}
	if len(needs) == 0 {
		b.say(either(b.Adequacy != nil, t("Bu rapordaki analizler ilave bir araştırma gereği göstermemiştir.", "The analyses of this report show no need for further investigation."),
			t("Temel ya da sondaj verisi olmadığından araştırmanın yeterliliği değerlendirilmemiştir.", "For want of a foundation or of boreholes, the adequacy of the investigation was not assessed.")))
		return
	}
	b.say(t("Aşağıdaki ilave çalışmalar gereklidir.", "The following further work is needed."))
	b.bullets(needs)
	for _, need := range needs {
		b.duty(need)
	}
}

// shallowPits lists the walls whose boreholes are too short for TBDY 16A.1.4c.
func (b *builder) shallowPits() []*analysis.Wall {
	return filter(b.Excavations, func(w *analysis.Wall) bool { return w.Ground.Bottom() < 1.5*w.Deepest() })
}

// adequacy prints the check against EK 16A and returns what it finds wanting.
func (b *builder) adequacy() (needs []lang.Text) {
	a := b.Adequacy
	var boreholes []analysis.BoreholeDepth
	if a != nil {
		boreholes = a.Boreholes
	}
	table := b.result(t("Etüt Yeterliliği", "Adequacy"), document.NewTable("borehole_depth", t("Sondaj derinliklerinin yeterliliği", "Adequacy of the boreholes' depths"), boreholes, func(r *document.Row, d analysis.BoreholeDepth) {
		r.Text("borehole", boreholeLabel, d.Name())
		r.Num("depth", depthLabel, "", unit.M, 1, d.Bottom())
		r.Num("needed", t("Gereken", "Needed"), "", unit.M, 1, d.Needed)
		r.Verdict("ok", verdictLabel, d.OK)
		r.Text("note", t("Not", "Note"), when(d.InRock, t("kayada en az 3 m (16A.1.4a)", "at least 3 m into rock (16A.1.4a)")))
	}))
	if a == nil {
		return nil
	}
	rules := []lang.Text{t("yapı genişliğinin ({}) 1,5 katı için {}", "{2} for 1.5 times the building's width of {1}").With(b.metres(a.Width), b.q(a.ByWidth, unit.M, 1))}
	if a.ByStress > 0 {
		rules = append(rules, t("Δσ = 0,10·σ′_{v0} için {}", "{} for Δσ = 0.10·σ′_{v0}").With(b.q(a.ByStress, unit.M, 1)))
	}
	if a.ByLiquefaction > 0 {
		rules = append(rules, t("su altındaki gevşek zemin için {}", "{} for the loose soil under water").With(b.metres(a.ByLiquefaction)))
	}
	if a.ByPiles > 0 {
		rules = append(rules, t("kazık uçlarının üç çap altı için {}", "{} for three diameters below the pile tips").With(b.q(a.ByPiles, unit.M, 1)))
	}
	b.say(when(a.Footprint > 0, t("Yapının oturumu {} için TBDY 16A.1.2 en az {} sondaj ister; {} sondaj vardır.", "For the footprint of {}, the least number of boreholes by TBDY 16A.1.2 is {}; the number made is {}.").With(
		b.q(a.Footprint, unit.M2, 0), lang.Int(a.Needed), lang.Int(len(b.Boreholes)))),
		t("16A.1.4'e göre yüzeyden gereken derinlik {} olup en büyüğü esas alınır ({}).", "By 16A.1.4 the depth needed from the surface is {}, and the largest governs ({}).").With(lang.List(rules), b.tableOrAnnex(table.Without())))
	if missing := a.Needed - len(b.Boreholes); missing > 0 {
		needs = append(needs, t("En az {} sondaj daha yapılmalıdır (TBDY 16A.1.2).", "More boreholes must be made, at least {} (TBDY 16A.1.2).").With(lang.Int(missing)))
	}
	if short := filter(boreholes, func(d analysis.BoreholeDepth) bool { return !d.OK }); len(short) > 0 {
		needs = append(needs, t("Araştırma {} derinliğe indirilmelidir; kısa kalan sondajlar: {} (TBDY 16A.1.4).", "The investigation must reach {}; too short: {} (TBDY 16A.1.4).").With(
			b.q(short[0].Needed, unit.M, 1), firstOf(mapped(short, func(d analysis.BoreholeDepth) lang.Text { return d.Name() }), 8, ", ")))
	}
	return needs
}
