package report

import (
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// facts keeps those that have a value.
func facts(all ...document.Fact) document.Facts {
	return filter(all, func(f document.Fact) bool { return !f.Value.Empty() })
}

func textFact(in site.Text) document.Fact { return document.Fact{Name: in.Label, Value: in.User()} }

func numFact(n site.Num) document.Fact {
	return document.Fact{Name: n.Name(), Value: when(n.Known(), n.Unit.After(lang.Sig(n.V, 8)))}
}

func (b *builder) cover() {
	i := &b.Info
	part := func(label lang.Text, in site.Text) lang.Text {
		return when(in.Known(), lang.Join(" ", label, in.User()))
	}
	place := lang.Join(" / ", i.Province.User(), i.District.User(), i.Neighbourhood.User())
	parcel := lang.Join(", ", part(t("Pafta", "Sheet"), i.MapSheet), part(t("Ada", "Block"), i.Block), part(t("Parsel", "Parcel"), i.Parcel))
	b.doc.Parcel = lang.Join(" · ", i.District.User(), parcel)
	b.doc.Cover = document.Cover{Firm: i.Firm.User(), Facts: facts(
		textFact(i.Client), document.Fact{Name: t("İl / ilçe / mahalle", "Location"), Value: place}, document.Fact{Name: t("İmar bilgileri", "Parcel"), Value: parcel},
		textFact(i.ReportNo), textFact(i.Date), textFact(i.Revision),
	)}
	for _, s := range b.Signers[:min(len(b.Signers), 3)] {
		b.doc.Cover.Facts = append(b.doc.Cover.Facts, facts(document.Fact{Name: s.Role.User(), Value: s.Name.User()})...)
	}
	if logos := flatten(filter(b.Pictures, (*site.Picture).IsLogo), b.images); len(logos) > 0 {
		b.doc.Cover.Logo = &logos[0]
	}
}

func (b *builder) introduction() {
	b.chapter("GİRİŞ", "INTRODUCTION")
	i := &b.Info
	project := either(i.Name.Known(), t("“{}” projesinin", "the project “{}”").With(i.Name.User()), t("planlanan yapının", "the planned structure"))
	b.say(t("Bu rapor, {} zemin ve temel tasarımına esas olmak üzere, Türkiye Bina Deprem Yönetmeliği'nin ({}) 16. Bölümüne göre hazırlanmıştır.",
		"This report is the basis of the foundation design of {}. It follows chapter 16 of the Turkish Building Earthquake Code ({}).").With(project, b.cite(refTBDY)),
		t("Zemin modelini, tasarım parametrelerini, depremselliği ve temel sistemine ilişkin kontrolleri verir.", "It gives the ground model, the design parameters, the seismicity and the checks of the foundation system."),
		when(i.DataReport.Known(), t("Arazi ve laboratuvar verileri şu belgeden alınmıştır: {}.", "The field and laboratory data are from: {}.").With(i.DataReport.User())))
	b.say(t("Derinlikler zemin yüzeyinden aşağı ölçülür; basınç artıdır. Her analizde belirleyici durum adım adım, diğerleri tablo hâlinde verilmiştir.",
		"Depths run down from the ground surface and compression is positive. Each analysis shows its governing case step by step and the others in a table."),
		t("Hesaplar yuvarlanmamış sayılarla yapıldığından, basılı sayılarla tekrarlandığında son basamak farklı çıkabilir.", "The calculations use unrounded numbers, so repeating one from the printed numbers may change its last digit."),
		t("Yönetmeliğin yöntem vermediği konularda kullanılan yöntemler yazarlarıyla belirtilmiştir.", "Where the regulation gives no method, the one used is named with its authors."),
		t("Yönetmeliğin maddeleri ekte tek tek karşılanmıştır ({}).", "The annex answers the regulation clause by clause ({}).").With(checklistTable))
	if len(b.Revisions) > 0 {
		b.say(t("Raporun yayımları aşağıdadır ({}).", "The issues of the report are listed ({}).").With(b.table(document.NewTable("", t("Revizyon geçmişi", "Revision history"), b.Revisions, func(r *document.Row, v *site.Revision) {
			for _, in := range []site.Text{v.Number, v.Date, v.Change, v.Author} {
				r.Text(in.Key, in.Label, in.User())
			}
		}).Without())))
	}
}

func (b *builder) siteChapter() {
	b.chapter("İNŞAAT SAHASI HAKKINDA BİLGİLER", "THE SITE")
	i := &b.Info
	list := facts(textFact(i.Province), textFact(i.District), textFact(i.Neighbourhood), textFact(i.MapSheet), textFact(i.Block), textFact(i.Parcel),
		numFact(i.ParcelArea), numFact(i.Latitude), numFact(i.Longitude))
	if len(list) == 0 {
		b.say(t("Parsel bilgileri girilmemiştir.", "No details of the parcel were entered."))
		return
	}
	b.say(t("İnceleme alanının imar ve konum bilgileri aşağıdadır.", "The parcel and its position are as follows."))
	b.add(list)
}

func (b *builder) buildingChapter() {
	b.chapter("YAPI HAKKINDA BİLGİLER", "THE BUILDING")
	i := &b.Info
	list := facts(textFact(i.Use), textFact(i.Structure), numFact(i.Storeys), numFact(i.Basements), numFact(i.Height), numFact(i.Footprint), numFact(i.BKS),
		document.Fact{Name: t("Bina önem katsayısı I", "Importance factor I"), Value: when(i.BKS.Known(), lang.Num(seismic.Importance(int(i.BKS.V)), 1))})
	if len(list) > 0 {
		b.say(t("Yapının tasarıma esas özellikleri aşağıdadır.", "The features of the building that bear on the design are as follows."))
		b.add(list)
	}
	foundations := filter(b.Foundations, func(f *site.Foundation) bool { return !f.Broken })
	if len(foundations) == 0 {
		b.say(t("Hesaplanabilir bir temel tanımlanmamıştır.", "No foundation that can be analysed is defined."))
		return
	}
	loads := filter(flatten(foundations, func(f *site.Foundation) []*site.Load { return f.Loads }), func(l *site.Load) bool { return !l.Broken })
	sentence := t("İncelenen temellerin boyutları tabloda verilmiştir ({}).", "The foundations that were analysed are listed with their sizes ({}).").With(b.tableOrAnnex(foundationsTable(foundations)))
	if len(loads) == 0 {
		b.say(sentence)
		return
	}
	b.say(sentence, t("Yükler taban merkezinde etkir ve temel ağırlığını içerir; statik ve depremli birleşimler katsayılı, servis birleşimi katsayısızdır ({}).",
		"The loads act at the centre of the base and include its weight; static and seismic combinations are factored, service ones are not ({}).").With(b.tableOrAnnex(loadsTable(loads))))
}

var (
	foundationLabel = t("Temel", "Foundation")
	caseLabel       = t("Birleşim", "Case")
	boreholeLabel   = t("Sondaj", "Borehole")
	materialLabel   = t("Malzeme", "Material")
)

// entered adds an input as it was given, under its own name.
func entered(r *document.Row, n site.Num, symbol string, digits int) *document.Cell {
	column := document.Column{Key: n.Key, Label: n.Label, Symbol: either(symbol == "", n.Symbol, lang.Math(symbol)), Unit: n.Unit}
	return r.Add(column, document.Quantity(n.V, n.Unit, digits)).If(n.Known())
}

func foundationsTable(foundations []*site.Foundation) *document.Table {
	return document.NewTable("", t("Temeller", "Foundations"), foundations, func(r *document.Row, f *site.Foundation) {
		r.Text("foundation", foundationLabel, f.Name())
		r.Text("model", f.Model.Label, f.Model.User())
		r.Text("borehole", boreholeLabel, f.Borehole.To.Name())
		r.Text("shape", f.Shape.Label, f.Shape.Shown)
		entered(r, f.SizeX, "B_{x}", 2).If(f.Shape.V != site.Polygon)
		entered(r, f.SizeY, "B_{y}", 2).If(f.Shape.V == site.Rectangle)
		r.Num("area", t("Taban alanı", "Base area"), "A", unit.M2, 2, f.Area())
		entered(r, f.Depth, "D_{f}", 2)
		entered(r, f.Thickness, "t", 2)
		entered(r, f.Rotation, "θ", 1).If(f.Rotation.V != 0)
		entered(r, f.BaseTilt, "", 1)
		entered(r, f.GroundSlope, "", 1)
	}).Without()
}

func loadsTable(loads []*site.Load) *document.Table {
	table := document.NewTable("", t("Temel yükleri", "Foundation loads"), loads, func(r *document.Row, l *site.Load) {
		f := l.Foundation.To
		r.Text("foundation", foundationLabel, f.Name())
		r.Text("case", caseLabel, l.Case.User())
		r.Text("kind", l.Kind.Label, l.Kind.Shown)
		for _, n := range []site.Num{l.P, l.Mx, l.My, l.Vx, l.Vy} {
			entered(r, n, "", 0)
		}
		r.Num("q", t("Ortalama taban basıncı", "Mean base pressure"), "P/A", unit.KPa, 1, l.P.V/f.Area())
	}).Without()
	table.Note = perMetreNote(mapped(loads, func(l *site.Load) *site.Foundation { return l.Foundation.To }))
	return table
}

func perMetreNote(foundations []*site.Foundation) lang.Text {
	strips := filter(foundations, func(f *site.Foundation) bool { return f.Shape.V == site.Strip })
	return when(len(strips) > 0, t("Şerit temellerde kuvvet, moment ve alanlar metre başınadır.", "For a strip, forces, moments and areas are per metre."))
}
