package pdf

import (
	"slices"
	"strings"

	"github.com/johnfercher/maroto/v2/pkg/consts/align"
	"github.com/johnfercher/maroto/v2/pkg/consts/border"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

var (
	bodyStyle    = typeface.Style{Size: 9.5}
	smallStyle   = typeface.Style{Size: 8.5}
	noteStyle    = typeface.Style{Size: 7}
	captionStyle = typeface.Style{Size: 8.5}
)

func (w *writer) layout(block document.Block) []group {
	var g group
	switch b := block.(type) {
	case document.Heading:
		g = group{lines: w.heading(b), heading: true}
	case document.Paragraph:
		g.lines = w.paragraph(b)
	case document.Notice:
		g.lines = append(w.notice(b, bodyStyle), space(3))
	case document.Facts:
		g.lines = append(keepEnds(w.facts(b, smallStyle, 0.9), 3), space(4))
	case document.Calculation:
		g.lines = w.calculation(b)
	case document.Exhibit:
		g.lines = w.table(b)
	case document.Figure:
		g = group{lines: w.figure(b), floats: true}
	case document.Signatures:
		g.lines = w.signatures(b)
	case document.PageBreak:
		g.newPage = true
	case document.Contents:
		return w.contents()
	}
	return []group{g}
}

func (w *writer) heading(h document.Heading) []line {
	sizes, above := [...]float64{12, 10.5, 9.5, 9.5}, [...]float64{7, 4.5, 3, 2}
	title := w.in(lang.Join("  ", lang.User(h.Number), h.Text))
	c := cell{text: w.in(h.Text), width: bodyWidth, style: typeface.Style{Size: sizes[h.Level-1], Bold: true}, colour: document.Navy}
	if h.Level == 1 {
		c.edge = edge{border.Bottom, document.Navy, 0.35}
	}
	if h.Anchor != "" && h.Level < document.Topic {
		c.paint = func(at *entity.Cell) { w.pdf.Bookmark(plain(title), h.Level-1, at.Y) }
	}
	cells := []cell{c}
	if h.Number != "" {
		number := cell{text: h.Number, width: c.style.Width(h.Number) + 3.5, style: c.style, colour: c.colour, edge: c.edge}
		c.width -= number.width
		cells = []cell{number, c}
	}
	lines := cellLines(cells, 0.8, tallestRow)
	lines[0].anchor = h.Anchor
	return stick(slices.Concat([]line{space(above[h.Level-1])}, lines, []line{space(1.8)})...)
}

// unbroken keeps a symbol and its value on one line.
var unbroken = strings.NewReplacer(" = ", "\u00a0=\u00a0", " ≤ ", "\u00a0≤\u00a0", " ≥ ", "\u00a0≥\u00a0")

func (w *writer) paragraph(p document.Paragraph) []line {
	style, after := bodyStyle, 2.4
	if p.Small {
		style, after = smallStyle, 1.2
	}
	cells := []cell{{text: unbroken.Replace(w.in(p.Text)), width: bodyWidth, style: style}}
	if p.Bullet != "" {
		const indent = 7
		cells[0].width -= indent
		cells, after = append([]cell{{text: p.Bullet, width: indent, style: style}}, cells...), 1.3
	}
	return append(keepEnds(cellLines(cells, 0, 1), 2), space(after))
}

func (w *writer) notice(n document.Notice, style typeface.Style) []line {
	colour, fill := n.Tone.Colours()
	return cellLines([]cell{{text: w.in(n.Text), width: bodyWidth, style: style, colour: colour, fill: fill, padX: 3, edge: edge{border.Left, colour, 0.7}}}, 1.6, tallestRow)
}

func (w *writer) facts(facts []document.Fact, style typeface.Style, padY float64) []line {
	const nameWidth = 62
	var lines []line
	for _, f := range facts {
		lines = append(lines, cellLines([]cell{
			{text: w.in(f.Name), width: nameWidth, style: style, colour: document.Grey, padX: 1.5, edge: hairline},
			{text: w.in(f.Value), width: bodyWidth - nameWidth, style: style, padX: 1.5, edge: hairline},
		}, padY, tallestRow)...)
	}
	return lines
}

func (w *writer) caption(label, text lang.Text, a align.Type) []line {
	lines := cellLines([]cell{{text: w.in(lang.Join(" ", lang.Bold(lang.Same("{}.").With(label)), text)), width: bodyWidth, style: captionStyle, align: a}}, 1, tallestRow)
	lines[0].anchor = label.EN
	return lines
}

func (w *writer) figure(f document.Figure) []line {
	picture := painted(f.Drawing.Height+0.5, func(at *entity.Cell) { w.drawing(f.Drawing, geom.Pt(at.X, at.Y)) })
	if f.Picture != nil {
		picture = w.picture(f.Picture, bodyWidth, 105)
	}
	caption := w.caption(f.Label, f.Caption, align.Center)
	picture.anchor, caption[0].anchor = caption[0].anchor, ""
	return slices.Concat(stick(space(1), picture), caption, []line{space(3.5)})
}

func (w *writer) calculation(c document.Calculation) []line {
	const labelWidth, sourceWidth = 38, 25
	const mathWidth = bodyWidth - labelWidth - sourceWidth
	title := func(text lang.Text) []line {
		return stick(cellLines([]cell{{text: w.in(text), width: bodyWidth, style: typeface.Style{Size: 8.5, Bold: true}, colour: document.Navy, fill: document.Tint, padX: 1.5}}, 1.2, tallestRow)...)
	}
	continued := title(lang.T("{} (devam)", "{} (continued)").With(c.Title))
	var steps []line
	for _, s := range c.Steps {
		math := w.in(lang.Join(" = ", s.Symbol, s.Formula, s.Numbers, lang.Bold(s.Result)))
		if !s.Formula.Empty() && !s.Numbers.Empty() && smallStyle.Width(math) > mathWidth-3 {
			math = w.in(lang.Join(" = ", s.Symbol, s.Formula)) + "\n= " + w.in(lang.Join(" = ", s.Numbers, lang.Bold(s.Result)))
		}
		steps = append(steps, cellLines([]cell{
			{text: w.in(s.Label), width: labelWidth, style: typeface.Style{Size: 7.8}, colour: document.Grey, padX: 1.5, edge: hairline},
			{text: math, width: mathWidth, style: smallStyle, padX: 1.5, edge: hairline},
			{text: w.in(s.Source), width: sourceWidth, style: noteStyle, colour: document.Grey, padX: 0.5, align: align.Right, edge: hairline},
		}, 0.8, tallestRow)...)
	}
	if !c.Verdict.Text.Empty() {
		steps = append(steps, w.notice(c.Verdict, smallStyle)...)
	}
	for i := range steps {
		steps[i].header = continued
	}
	return slices.Concat(stick(space(1)), title(c.Title), keepEnds(steps, 4), []line{space(4)})
}

func (w *writer) signatures(blocks document.Signatures) []line {
	const across = 3
	var lines []line
	for chunk := range slices.Chunk(blocks, across) {
		width := bodyWidth / float64(max(2, len(chunk)))
		var roles, bodies []cell
		for _, b := range chunk {
			body := ""
			for _, f := range b.Facts {
				body += w.in(f.Name) + ": " + w.in(f.Value) + "\n"
			}
			roles = append(roles, cell{text: w.in(b.Role), width: width, style: typeface.Style{Size: 8.5, Bold: true}, fill: document.Tint, padX: 2, edge: edge{border.Left, document.Rule, 0.2}})
			bodies = append(bodies, cell{text: body + "\n\n\n", width: width, style: smallStyle, padX: 2, edge: edge{border.Left, document.Rule, 0.2}})
		}
		lines = slices.Concat(lines, stick(space(4)), stick(cellLines(roles, 1.4, tallestRow)...), cellLines(bodies, 2, tallestRow))
	}
	return lines
}
