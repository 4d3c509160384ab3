package pdf

import (
	"slices"
	"strconv"

	"github.com/johnfercher/maroto/v2/pkg/consts/align"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

func (w *writer) cover() []group {
	d := w.doc
	centred := func(t lang.Text, size float64, colour, fill document.Colour, padY float64) []line {
		style := typeface.Style{Size: size, Bold: true}
		return cellLines([]cell{{text: style.Fit(w.in(t), 2.5*bodyWidth), width: bodyWidth, style: style, colour: colour, fill: fill, padX: 14, align: align.Center}}, padY, tallestRow)
	}
	gap := func(height float64) []line { return []line{painted(height, func(*entity.Cell) {})} }
	facts := slices.Clone(d.Cover.Facts)
	for i, f := range facts {
		facts[i].Value = lang.User(bodyStyle.Fit(w.in(f.Value), 190))
	}
	top := gap(22)
	if d.Cover.Logo != nil {
		top = append([]line{w.picture(d.Cover.Logo, 70, 26)}, gap(4)...)
	}
	lines := slices.Concat(
		top, centred(d.Cover.Firm, 13, document.Grey, 0, 0), gap(24),
		centred(lang.Upper(d.Title), 19, document.Paper, document.Navy, 11), gap(14),
		centred(d.Project, 15, document.Navy, 0, 0), gap(20),
		w.facts(facts, bodyStyle, 1.6),
	)
	return []group{{lines: lines}, {newPage: true}}
}

// pageNumber paints the page of an anchor at the right of its cell, and links a stretch of the row to it.
func (w *writer) pageNumber(anchor string, style typeface.Style, padY float64) painter {
	return func(at *entity.Cell) {
		t := w.targets[anchor]
		if t == nil {
			return
		}
		number := strconv.Itoa(t.page)
		w.text(number, style, document.Ink, geom.Pt(at.X+at.Width-style.Width(number)-1, at.Y+padY+0.74*style.LineHeight()))
		w.pdf.Link(marginLeft, at.Y, bodyWidth, at.Height, t.link)
	}
}

func (w *writer) contents() []group {
	var headings, figures, tables []line
	entry := func(anchor, label string, text lang.Text, indent, labelWidth float64, style typeface.Style, padY float64) []line {
		const numberWidth = 10
		return cellLines([]cell{
			{width: indent, style: style},
			{text: label, width: labelWidth, style: style},
			{text: w.in(text), width: bodyWidth - indent - labelWidth - numberWidth, style: style},
			{width: numberWidth, style: style, paint: w.pageNumber(anchor, style, padY)},
		}, padY, tallestRow)
	}
	listStyle := typeface.Style{Size: 8}
	for _, block := range w.doc.Blocks {
		switch b := block.(type) {
		case document.Heading:
			if b.Anchor != "" && b.Level == 1 {
				headings = append(headings, entry(b.Anchor, b.Number, b.Text, 0.1, 8, typeface.Style{Size: 8.5, Bold: true}, 0.75)...)
			} else if b.Anchor != "" && b.Level < document.Topic {
				indent := 8 + 11*float64(b.Level-2)
				headings = append(headings, entry(b.Anchor, b.Number, b.Text, indent, 5+3*float64(b.Level), smallStyle, 0.2)...)
			}
		case document.Figure:
			figures = append(figures, entry(b.Label.EN, w.in(b.Label), b.Caption, 0.1, 21, listStyle, 0.15)...)
		case document.Exhibit:
			if !b.Label.Empty() {
				tables = append(tables, entry(b.Label.EN, w.in(b.Label), b.Title, 0.1, 21, listStyle, 0.15)...)
			}
		}
	}
	var groups []group
	list := func(title lang.Text, lines []line) {
		if len(lines) > 0 {
			groups = append(groups, group{lines: append(w.heading(document.Heading{Level: 1, Text: title}), keepEnds(lines, 3)...)})
		}
	}
	list(lang.T("İÇİNDEKİLER", "CONTENTS"), headings)
	list(lang.T("ŞEKİLLER", "FIGURES"), figures)
	list(lang.T("TABLOLAR", "TABLES"), tables)
	return groups
}
