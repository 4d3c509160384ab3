// Package pdf renders a document on A4 pages. maroto lays out each row; which rows go on which
// page is decided here, so that the contents can be numbered in one pass.
package pdf

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/johnfercher/maroto/v2/pkg/components/page"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"
	"github.com/johnfercher/maroto/v2/pkg/props"
	"github.com/phpdave11/gofpdf"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

// The page, mm.
const (
	pageWidth, pageHeight = 210.0, 297.0
	marginLeft, marginTop = 22.0, 24.0
	bodyWidth, bodyHeight = 170.0, 252.0
	gridPerMM             = 10 // maroto's columns are whole numbers of these
)

// writer renders one document.
type writer struct {
	*provider
	doc     *document.Document
	targets map[string]*target
	widths  map[int]bool // of the pictures so far
}

// target is a place that links and page numbers point to.
type target struct{ page, link int }

// Render returns the document as a PDF. The same document gives the same bytes.
func Render(doc *document.Document) ([]byte, error) {
	w := &writer{provider: &provider{pdf: newFile(doc)}, doc: doc, targets: map[string]*target{}, widths: map[int]bool{}}
	groups := w.cover()
	for _, block := range doc.Blocks {
		if _, signs := block.(document.Signatures); signs {
			stick(groups[len(groups)-1].lines...) // nobody signs a page without text
		}
		groups = append(groups, w.layout(block)...)
	}
	pages := paginate(groups)
	for number, lines := range pages {
		y := marginTop
		for _, l := range lines {
			if l.anchor != "" {
				t := w.target(l.anchor)
				t.page = number + 1
				w.pdf.SetLink(t.link, y, t.page)
			}
			y += l.height
		}
	}
	config := &entity.Config{MaxGridSize: bodyWidth * gridPerMM, DefaultFont: &props.Font{Family: family, Size: bodyStyle.Size, Color: toProps(document.Ink)}}
	for number, lines := range pages {
		w.pdf.AddPage()
		w.furniture(number+1, len(pages))
		sheet := page.New()
		for _, l := range lines {
			sheet.Add(l.row)
		}
		sheet.SetConfig(config)
		w.cursor = geom.Pt(marginLeft, marginTop)
		sheet.Render(w.provider, entity.Cell{X: marginLeft, Y: marginTop, Width: bodyWidth, Height: bodyHeight})
	}
	var out bytes.Buffer
	if err := w.pdf.Output(&out); err != nil {
		return nil, fmt.Errorf("writing the PDF: %w", err)
	}
	return out.Bytes(), nil
}

func newFile(doc *document.Document) *gofpdf.Fpdf {
	f := gofpdf.New("P", "mm", "A4", "")
	f.SetAutoPageBreak(false, 0)
	f.SetCompression(true)
	f.SetCatalogSort(true)
	fixed := time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC) // no clock, or no two runs would agree
	f.SetCreationDate(fixed)
	f.SetModificationDate(fixed)
	// gofpdf writes into the font's bytes when it subsets them, and reports may be made in parallel.
	f.AddUTF8FontFromBytes(family, "", bytes.Clone(typeface.RegularTTF))
	f.AddUTF8FontFromBytes(family, "B", bytes.Clone(typeface.BoldTTF))
	f.SetTitle(plain(lang.Join(" – ", doc.Title, doc.Project).In(doc.Lang)), true)
	f.SetCreator(doc.Program, true)
	f.SetKeywords(Mark(doc.Stamp)+" "+strings.Join(doc.Seal, "."), false)
	return f
}

// plain makes text safe for the PDF's outline and properties.
func plain(text string) string {
	out := ""
	for _, run := range bodyStyle.Runs(text) {
		out += run.Text
	}
	return out
}

func (w *writer) target(anchor string) *target {
	if w.targets[anchor] == nil {
		w.targets[anchor] = &target{link: w.pdf.AddLink()}
	}
	return w.targets[anchor]
}

func (w *writer) in(t lang.Text) string { return t.In(w.doc.Lang) }

// furniture draws what every page has: the draft mark, the header and the footer.
func (w *writer) furniture(number, total int) {
	d := w.doc
	draft := lang.T("TASLAK", "DRAFT")
	if d.Draft {
		style := typeface.Style{Size: 96, Bold: true}
		at := geom.Pt(pageWidth/2, pageHeight/2+10).Sub(geom.Polar(style.Width(w.in(draft))/2, -0.785))
		w.drawing(document.Drawing{Marks: []document.Mark{{Text: w.in(draft), Style: style, Fill: 0xf6e4e2, At: at, Angle: 45}}}, geom.Point{})
	}
	if number == 1 {
		return
	}
	const left, right = marginLeft, marginLeft + bodyWidth
	style := typeface.Style{Size: 7.5}
	band := func(y, ruleY float64, leftText, rightText lang.Text) {
		text := style.Fit(w.in(rightText), bodyWidth/2)
		w.text(style.Fit(w.in(leftText), bodyWidth-style.Width(text)-6), style, document.Grey, geom.Pt(left, y))
		w.text(text, style, document.Grey, geom.Pt(right-style.Width(text), y))
		w.path(document.Mark{Paths: [][]geom.Point{{geom.Pt(left, ruleY), geom.Pt(right, ruleY)}}, Stroke: document.Rule, Width: 0.2}, geom.Point{})
	}
	band(15, 17, d.Project, d.Parcel)
	stamp := lang.T("{} · girdi izi {}", "{} · input fingerprint {}").With(lang.User(d.Program), lang.User(d.Fingerprint))
	if d.Draft {
		stamp = lang.Join(" · ", lang.Bold(draft), stamp)
	}
	band(285, 281, stamp, lang.T("Sayfa {} / {}", "Page {} / {}").With(lang.Int(number), lang.Int(total)))
}

// Mark is the text by which a PDF's bytes show the run that made it.
func Mark(stamp string) string { return "zeminrapor:" + stamp }

var markShape = regexp.MustCompile(Mark("") + `([0-9a-f-]{18,}) ([0-9a-f.]*)`)

// ReadMark returns the stamp of the run that made a PDF and the digests of its result sheets, or nothing.
func ReadMark(data []byte) (stamp string, digests []string) {
	if m := markShape.FindSubmatch(data); m != nil {
		return string(m[1]), strings.Split(string(m[2]), ".")
	}
	return "", nil
}
