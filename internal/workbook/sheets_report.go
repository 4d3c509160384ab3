package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

func reportSection(to *site.Text) *column {
	return text(to, "section", "Bölüm", "Section").needs(identity).help("Rapordaki numarası: 2 ya da 9.3 gibi.", "Its number in the report, such as 2 or 9.3.")
}

func prose(to *site.Text, key, tr, en string) *column {
	c := text(to, key, tr, en)
	c.long = true
	return c
}

func inReport(to *site.Choice[site.Answer]) *column {
	return choice(to, "in_report", "Raporda", "In the report", site.Answers).orKey("yes").seldom().
		help("Hayır: satırları PDF tablolarından çıkar. Sağlanmayan kontroller ve belirleyici hesap yine yazılır.", "No: its rows leave the PDF's tables. Failed checks and the governing calculation are still printed.")
}

var textsSheet = table("texts", lang.T("Rapor Metinleri", "Texts"),
	lang.T("Rapora kendi metninizi ekleyin, bizimkinin yerine koyun, bir başlığı değiştirin ya da bir bölümü çıkarın.", "Add your own text to the report, put it in place of ours, change a heading or leave a section out."),
	500, func(p *site.Project) *[]*site.Passage { return &p.Passages },
	func(p *site.Passage) (*site.Row, []*column) {
		return &p.Row, []*column{
			reportSection(&p.Section),
			choice(&p.Action, "action", "İşlem", "Action", site.Actions).orKey("after").help("Metin değişse de tablolar, hesaplar ve uyarılar kalır.", "Tables, calculations and warnings stay when the text is replaced."),
			prose(&p.Text, "text", "Metin", "Text").needs(expected).help("Her satır (Alt+Enter) bir paragraftır; “- ” ile başlayan madde olur.", "Each line (Alt+Enter) is a paragraph; one that starts with “- ” is a bullet."),
		}
	})

var picturesSheet = table("pictures", lang.T("Resimler", "Pictures"),
	lang.T("Her resim için bir satır yazın ve resmi (PNG ya da JPEG), sol üst köşesi o satırda olacak biçimde sağına ekleyin.", "Write a row for each picture, and insert the picture (PNG or JPEG) to its right, with its top left corner on that row."),
	mostPictures, func(p *site.Project) *[]*site.Picture { return &p.Pictures },
	func(p *site.Picture) (*site.Row, []*column) {
		return &p.Row, []*column{
			reportSection(&p.Section).help("Rapordaki numarası; kapaktaki logo için “logo”.", "Its number in the report, or “logo” for the cover."),
			prose(&p.Caption, "caption", "Alt yazı", "Caption").help("Şeklin altında yazar.", "Printed under the figure."),
		}
	})

var signersSheet = table("signers", lang.T("İmzalar", "Signers"),
	lang.T("Raporu imzalayan her kişi için bir satır.", "One row for each person who signs the report."),
	12, func(p *site.Project) *[]*site.Signer { return &p.Signers },
	func(s *site.Signer) (*site.Row, []*column) {
		const tr, en = "İmza bloğunda yazar.", "Printed in the signature block."
		return &s.Row, []*column{
			text(&s.Role, "role", "Görevi", "Role").needs(expected).help("İnşaat Mühendisi, Jeoloji Mühendisi gibi.", "Such as Civil Engineer or Geological Engineer."),
			text(&s.Name, "name", "Adı soyadı", "Name").help(tr, en), text(&s.Registration, "registration", "Oda sicil no", "Chamber number").help(tr, en),
		}
	})

var revisionsSheet = table("revisions", lang.T("Revizyonlar", "Revisions"),
	lang.T("Raporun her yayımı için bir satır.", "One row for each issue of the report."),
	100, func(p *site.Project) *[]*site.Revision { return &p.Revisions },
	func(r *site.Revision) (*site.Row, []*column) {
		const tr, en = "Giriş bölümünde yazar.", "Printed in the introduction."
		return &r.Row, []*column{
			text(&r.Number, "revision", "Revizyon", "Revision").needs(expected).help(tr, en), date(&r.Date, "date", "Tarih", "Date").help(tr, en),
			prose(&r.Change, "change", "Değişiklik", "Change").help(tr, en), text(&r.Author, "author", "Hazırlayan", "Author").help(tr, en),
		}
	})

var sectionsSheet = table("sections", lang.T("Zemin Kesitleri", "Ground Sections"),
	lang.T("Çizilecek her kesitin sondajları, sırasıyla. Boşsa bütün sondajlardan geçen kesit çizilir.", "The boreholes of each section to be drawn, in order. Blank: a section through them all."),
	200, func(p *site.Project) *[]*site.SectionStop { return &p.SectionStops },
	func(s *site.SectionStop) (*site.Row, []*column) {
		name := text(&s.Section, "section", "Kesit", "Section").needs(identity).help("A-A gibi. Boş bırakılırsa üstteki satırınki geçerlidir.", "Such as A-A. A blank repeats the row above.")
		name.carried = true
		return &s.Row, []*column{name, onBorehole(&s.Borehole).help("Kesitin geçtiği sondaj.", "A borehole that the section passes through.")}
	})
