package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

func (b *builder) investigationChapter() {
	b.chapter("MEVCUT ZEMİN ARAŞTIRMALARI", "EXISTING GROUND INVESTIGATION")
	boreholes := filter(b.Boreholes, func(h *site.Borehole) bool { return !h.Broken })
	if len(boreholes) == 0 {
		b.say(t("Kullanılabilir bir sondaj verisi girilmemiştir.", "No usable borehole was entered."))
		return
	}
	length := 0.0
	for _, h := range boreholes {
		length += h.Bottom()
	}
	var counts []lang.Text
	count := func(n int, what lang.Text) { counts = append(counts, when(n > 0, what.With(lang.Int(n)))) }
	count(len(boreholes), t("toplam {2} uzunluğunda {1} sondaj", "boreholes: {1}, {2} in all").With(lang.Same("{1}"), b.metres(length)))
	count(len(b.SPTs), t("{} standart penetrasyon deneyi (SPT)", "standard penetration tests (SPT): {}"))
	count(len(b.MPMs), t("{} presiyometre deneyi", "pressuremeter tests: {}"))
	count(len(b.CPTs), t("{} koni penetrasyon okuması", "cone penetration readings: {}"))
	count(len(b.Plates), t("{} plaka yükleme deneyi", "plate load tests: {}"))
	count(len(b.VsProfiles), t("{} kayma dalgası hızı profili", "shear wave velocity profiles: {}"))
	count(len(b.Specimens), t("{} laboratuvar numunesi", "laboratory specimens: {}"))
	logs := mapped(b.Grounds, func(g *analysis.Ground) lang.Text {
		return b.annexFigure(t("{} sondaj logu", "Log of borehole {}").With(g.Name()), b.logFigure(g))
	})
	b.say(when(b.Info.Category.Known(), t("Etüt, Kategori {} kapsamında değerlendirilmiştir.", "The investigation is of Category {}.").With(lang.Num(b.Info.Category.V, 0))),
		t("Değerlendirme şu verilere dayanır: {}.", "The assessment rests on these data – {}.").With(lang.Join("; ", counts...)),
		t("Sondajların konumları ve su düzeyleri tabloda verilmiştir ({}).", "The boreholes are listed with their positions and water levels ({}).").With(b.tableOrAnnex(boreholesTable(boreholes))),
		when(len(logs) > 0, t("Loglar ektedir ({}).", "Their logs are annexed ({}).").With(labelRange(logs))),
		b.specimenTables())
	b.sitePictures()
}

func boreholesTable(boreholes []*site.Borehole) *document.Table {
	return document.NewTable("", t("Sondajlar", "Boreholes"), boreholes, func(r *document.Row, h *site.Borehole) {
		r.Text("borehole", boreholeLabel, h.Name())
		entered(r, h.X, "x", 1)
		entered(r, h.Y, "y", 1)
		entered(r, h.Elevation, "", 2)
		r.Num("depth", t("Derinlik", "Depth"), "", unit.M, 2, h.Bottom())
		if water := entered(r, h.Water.Num, "", 2); h.Water.Flag {
			*water = document.Cell{Kind: document.Words, Text: t("yok", "none")}
		}
		r.Num("spt", lang.Same("SPT"), "", unit.None, 0, float64(len(h.SPTs))).If(len(h.SPTs) > 0)
		r.Num("mpm", t("Presiyometre", "Pressuremeter"), "", unit.None, 0, float64(len(h.MPMs))).If(len(h.MPMs) > 0)
	}).Without()
}

func (b *builder) specimenTables() lang.Text {
	table := b.result(t("Numuneler", "Specimens"), document.NewTable("specimens", t("Laboratuvar sonuçları", "Laboratory results"), b.Specimens, func(r *document.Row, s *site.Specimen) {
		borehole, material := s.Borehole.User(), lang.Text{}
		if s.Borehole.To != nil {
			borehole = s.Borehole.To.Name()
		}
		if s.Material.To != nil {
			material = s.Material.To.Name()
		}
		r.Text("borehole", boreholeLabel, borehole)
		entered(r, s.Depth, "z", 2)
		r.Text("material", materialLabel, material)
		r.Text("uscs", lang.Same("USCS"), s.USCS.User())
		r.Text("uscs_computed", t("USCS (hesapla)", "USCS (computed)"), lang.User(s.P.Classify()))
		for p, n := range s.P {
			propertyCell(r, site.Property(p), n)
		}
	}))
	if len(b.Specimens) == 0 {
		return lang.Text{}
	}
	// As many tables as it takes to keep each one legible.
	const across = 11
	var labels []lang.Text
	keys := mapped(table.Without("borehole", "depth", "material", "uscs").Columns, func(c document.Column) string { return c.Key })
	for chunk := range slices.Chunk(keys, across) {
		part := table.Pick(slices.Concat([]string{"borehole", "depth", "material", "uscs"}, chunk)...)
		labels = append(labels, b.annexTable(part.Titled(lang.Join(" ", table.Title, when(len(keys) > across, lang.Same("({})").With(lang.Int(len(labels)+1)))))))
	}
	return when(len(labels) > 0, t("Laboratuvar sonuçları, türetilen değerlerle birlikte ektedir ({}).", "The laboratory results are annexed with the values derived from them ({}).").With(labelRange(labels)))
}
