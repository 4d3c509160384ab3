package report

import (
	"errors"
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/picture"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// passages returns the engineer's texts of one kind for the current section, and whether there is such a row.
func (b *builder) passages(action site.Action) (texts []string, given bool) {
	for _, p := range b.Passages {
		if !p.Broken && p.Action.Known() && p.Action.V == action && site.SectionNumber(p.Section) == b.number {
			texts, given = append(texts, p.Text.V), true
		}
	}
	return texts, given
}

// ownText prints the engineer's paragraphs, which are never taken for ours.
func (b *builder) ownText(action site.Action) bool {
	texts, given := b.passages(action)
	for line := range strings.Lines(strings.Join(texts, "\n")) {
		p := document.Paragraph{}
		if rest, listed := strings.CutPrefix(strings.TrimSpace(line), "- "); listed {
			p.Bullet, line = "•", rest
		}
		if p.Text = lang.User(strings.TrimSpace(line)); !p.Text.Empty() && b.muted == 0 {
			b.doc.Blocks = append(b.doc.Blocks, p)
		}
	}
	return given
}

// open starts the section whose number has been set: its heading, and what the engineer puts first.
func (b *builder) open(level int, title lang.Text) {
	if level <= b.muted {
		b.muted = 0
	}
	if titles, _ := b.passages(site.Retitle); len(titles) > 0 && titles[0] != "" {
		title = lang.User(strings.Join(strings.Fields(titles[0]), " "))
	}
	if b.muted == 0 {
		b.sections, b.anchor = append(b.sections, b.number), b.number
	}
	b.add(document.Heading{Level: level, Number: b.number, Text: title, Anchor: b.number})
	b.ownText(site.Before)
	if _, omitted := b.passages(site.Omit); omitted {
		b.mute(t("Bu bölüm rapora alınmamıştır; sonuçları çalışma kitabındadır.", "This section is left out of the report; its results are in the workbook."))
	}
	b.replaced = b.ownText(site.Replace)
}

// mute says why the current section, with those under it, prints nothing more. Its results are still registered.
func (b *builder) mute(why lang.Text) {
	if b.say(why); b.muted == 0 {
		b.finish()
		b.muted = strings.Count(b.number, ".") + 1
	}
}

// finish ends the current section with the engineer's text and pictures.
func (b *builder) finish() {
	if b.muted > 0 || b.finished == b.number {
		return
	}
	b.finished, b.replaced = b.number, false
	b.ownText(site.After)
	for _, p := range b.Pictures {
		if site.SectionNumber(p.Section) == b.number {
			for _, image := range b.images(p) {
				b.add(document.Figure{Label: b.nextFigure(), Caption: p.Caption.User(), Picture: &image})
			}
		}
	}
}

func (b *builder) images(p *site.Picture) []picture.Image {
	var images []picture.Image
	for _, data := range p.Images {
		switch image, err := picture.Prepare(data); {
		case errors.Is(err, picture.ErrTooLarge):
			b.doc.Findings.Error("bad_picture", p.Section.At, t("Bu satırdaki resim 25 megapikselden büyük. Küçültüp yeniden ekleyin.", "The picture on this row is over 25 megapixels. Make it smaller and insert it again."))
		case err != nil:
			b.doc.Findings.Error("bad_picture", p.Section.At, t("Bu satırdaki resim okunamıyor. PNG ya da JPEG olarak kaydedip yeniden ekleyin.", "The picture on this row cannot be read. Save it as PNG or JPEG and insert it again."))
		default:
			images = append(images, image)
		}
	}
	return images
}

// unplaced reports the texts and pictures whose section the report does not have; none is dropped in silence.
func (b *builder) unplaced() {
	pictures := filter(b.Pictures, func(p *site.Picture) bool { return !p.IsLogo() })
	for _, in := range slices.Concat(mapped(b.Passages, func(p *site.Passage) site.Text { return p.Section }), mapped(pictures, func(p *site.Picture) site.Text { return p.Section })) {
		if in.Known() && !slices.Contains(b.sections, site.SectionNumber(in)) {
			b.doc.Findings.Error("unknown_section", in.At, t("Raporda bu numarada bir bölüm yok. Şunlardan birini yazın: {}.", "The report has no section of this number. Type one of: {}.").With(lang.User(strings.Join(b.sections, ", "))))
		}
	}
}

// chosen returns a table without the rows of the foundations and points that the engineer leaves out. A row that fails stays.
func (b *builder) chosen(table *document.Table) *document.Table {
	if len(b.left) == 0 {
		return table
	}
	kept := table.Where(func(i int) bool {
		row := table.Rows[i]
		return slices.ContainsFunc(row, func(c document.Cell) bool { return c.Tone == document.Bad }) || !slices.ContainsFunc([]string{"foundation", "point"}, func(key string) bool {
			return table.Index(key) >= 0 && b.left[key+row[table.Index(key)].Text.EN]
		})
	})
	if len(kept.Rows) == 0 || len(kept.Rows) == len(table.Rows) {
		return table
	}
	kept.Note = lang.Join(" ", kept.Note, t("Rapora alınmayan {} satır çalışma kitabındadır.", "The {} rows left out of the report are in the workbook.").With(lang.Int(len(table.Rows)-len(kept.Rows))))
	return kept
}

// leftOut names the foundations and points that are not wanted in the report, each after its column's key.
func leftOut(p *site.Project) map[string]bool {
	left := map[string]bool{}
	for _, f := range filter(p.Foundations, func(f *site.Foundation) bool { return f.InReport.V == site.No }) {
		left["foundation"+f.Name().EN] = true
	}
	for _, point := range filter(slices.Concat(p.Points, p.StressPoints), func(p *site.Point) bool { return p.InReport.V == site.No }) {
		left["point"+point.Name().EN] = true
	}
	return left
}
