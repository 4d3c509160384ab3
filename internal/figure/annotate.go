package figure

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

var (
	tickStyle  = typeface.Style{Size: 7}
	titleStyle = typeface.Style{Size: 7.5}
)

// place returns the box of a line of text that lies at one side of a point, kept within the figure.
func (c *canvas) place(text string, style typeface.Style, at geom.Point, anchor Anchor, upright bool) geom.Box {
	size := geom.Pt(style.Width(text), style.Size*typeface.MMPerPoint)
	if upright {
		size = geom.Pt(size.Y, size.X)
	}
	const gap = 1
	shift := [...]geom.Point{Right: {X: size.X/2 + gap}, Left: {X: -size.X/2 - gap}, Above: {Y: -size.Y/2 - gap}, Below: {Y: size.Y/2 + gap}}[anchor]
	corner := at.Add(shift).Sub(size.Scale(0.5))
	corner = geom.Pt(max(0, min(corner.X, Width-size.X)), max(0, min(corner.Y, c.height-size.Y)))
	return geom.Box{Min: corner, Max: corner.Add(size)}
}

func (c *canvas) print(text string, style typeface.Style, colour document.Colour, box geom.Box, upright bool) {
	descent := 0.17 * style.Size * typeface.MMPerPoint
	m := document.Mark{Text: text, Style: style, Fill: colour, At: geom.Pt(box.Min.X, box.Max.Y-descent)}
	if upright {
		m.At, m.Angle = geom.Pt(box.Max.X-descent, box.Max.Y), 90
	}
	c.draw(m)
}

func (c *canvas) text(t lang.Text, style typeface.Style, room float64, at geom.Point, anchor Anchor, upright bool) {
	text := style.Fit(t.In(c.lang), room)
	c.print(text, style, document.Ink, c.place(text, style, at, anchor, upright), upright)
}

// tickRoom returns the width of an axis's widest tick label.
func (c *canvas) tickRoom(s *scale) float64 {
	room := 4.0
	for _, t := range s.ticks() {
		room = max(room, tickStyle.Width(t.text.In(c.lang)))
	}
	return min(room, 50)
}

func (c *canvas) grid(p *plot) {
	p.x.Domain, p.y.Domain = int(p.box.Size().X*perMM), int(p.box.Size().Y*perMM)
	if p.ToScale || p.X.Hidden {
		return
	}
	pen := Pen{Colour: 0xe0e0e0, Width: 0.1}
	for _, t := range p.x.ticks() {
		x := p.box.Min.X + float64(t.position)/perMM
		c.line(pen, geom.Pt(x, p.box.Min.Y), geom.Pt(x, p.box.Max.Y))
	}
	for _, t := range p.y.ticks() {
		y := p.box.Max.Y - float64(t.position)/perMM
		c.line(pen, geom.Pt(p.box.Min.X, y), geom.Pt(p.box.Max.X, y))
	}
}

func (c *canvas) axes(p *plot) {
	box, centre := p.box, p.box.Centre()
	room := box.Size().X + panelGap - 1
	titleY := box.Min.Y
	if !p.X.Hidden {
		c.area(0, Pen{Colour: document.Grey, Width: 0.2}, geom.Outline{box.Ring()})
		edge, out, side := box.Max.Y, 1.0, Below
		if p.y.Down {
			edge, out, side, titleY = box.Min.Y, -1, Above, box.Min.Y-axisMargin+1
		}
		ticks, reached := p.x.ticks(), 0.0
		for _, t := range ticks {
			x := box.Min.X + float64(t.position)/perMM
			c.line(Thin, geom.Pt(x, edge), geom.Pt(x, edge+out))
			text := tickStyle.Fit(t.text.In(c.lang), box.Size().X/float64(len(ticks))+6)
			spare := max(0, tickStyle.Width(text)/2-panelGap/2+0.6) // keeps clear of the next panel's labels
			x = max(box.Min.X+spare, min(x, box.Max.X-spare))
			if at := c.place(text, tickStyle, geom.Pt(x, edge+0.6*out), side, false); at.Min.X >= reached {
				c.print(text, tickStyle, document.Ink, at, false)
				reached = at.Max.X + 1
			}
		}
		c.text(p.x.title(), titleStyle, room, geom.Pt(centre.X, edge+4.8*out), side, false)
	}
	if p.showY {
		c.line(Thin, box.Min, geom.Pt(box.Min.X, box.Max.Y))
		for _, t := range p.y.ticks() {
			y := box.Max.Y - float64(t.position)/perMM
			c.line(Thin, geom.Pt(box.Min.X, y), geom.Pt(box.Min.X-1, y))
			c.text(t.text, tickStyle, 50, geom.Pt(box.Min.X-0.6, y), Left, false)
		}
		c.text(p.y.title(), titleStyle, c.height, geom.Pt(box.Min.X-c.tickRoom(p.y)-2, centre.Y), Left, true)
	}
	c.text(p.Title, typeface.Style{Size: 7.5, Bold: true}, room, geom.Pt(centre.X, titleY-0.8), Above, false)
}

func (c *canvas) labels(p *plot) {
	for _, l := range p.Labels {
		at := p.onPage(l.At)
		if !finite(l.At.X) || !finite(l.At.Y) || !p.box.Grow(1).Overlaps(geom.Box{Min: at, Max: at}) {
			continue
		}
		style := typeface.Style{Size: 6.8, Bold: l.Bold}
		room := max(p.box.Size().X, 20)
		if l.Anchor == Right && !l.Upright && p.X.Hidden {
			room = max(20, p.box.Max.X+panelGap-3-at.X)
		}
		text := style.Fit(l.Text.In(c.lang), room)
		box := c.place(text, style, at, l.Anchor, l.Upright)
		if l.Optional && slices.ContainsFunc(c.taken, box.Grow(0.25).Overlaps) {
			continue
		}
		c.taken = append(c.taken, box)
		if l.Plate {
			c.area(document.Paper, Pen{}, geom.Outline{box.Grow(0.3).Ring()})
		}
		c.print(text, style, cmp.Or(l.Colour, document.Ink), box, l.Upright)
	}
}

// legend lists the named shapes under the plots, in centred rows.
func (c *canvas) legend(f Figure) {
	const swatch, spacing, rowHeight, mostRows = 8.5, 5, 4.6, 8
	type entry struct {
		Shape
		text  string
		width float64
	}
	var rows [][]entry
	seen, used := map[lang.Text]bool{{}: true}, 2.0*Width
	for _, panel := range f.Panels {
		for _, s := range panel.Shapes {
			if seen[s.Name] || len(s.Points) == 0 {
				continue
			}
			seen[s.Name] = true
			text := tickStyle.Fit(s.Name.In(c.lang), 70)
			e := entry{s, text, swatch + tickStyle.Width(text) + spacing}
			if used += e.width; used > Width {
				rows, used = append(rows, nil), e.width
			}
			rows[len(rows)-1] = append(rows[len(rows)-1], e)
		}
	}
	for _, row := range rows[:min(len(rows), mostRows)] {
		x, y := (Width+spacing)/2.0, c.height+rowHeight/2+0.3
		c.height += rowHeight
		for _, e := range row {
			x -= e.width / 2
		}
		for _, e := range row {
			from, to := geom.Pt(x, y), geom.Pt(x+swatch-1.5, y)
			if e.Arrow = false; e.Closed {
				c.decorate(e.Shape, geom.Outline{geom.Box{Min: from.Sub(geom.Pt(0, 1.5)), Max: to.Add(geom.Pt(0, 1.5))}.Ring()})
			} else {
				c.line(e.Pen, from, to)
				c.marker(e.Marker, e.Pen.Colour, from.Lerp(to, 0.5))
			}
			c.print(e.text, tickStyle, document.Ink, c.place(e.text, tickStyle, to.Add(geom.Pt(0.5, 0)), Right, false), false)
			x += e.width
		}
	}
}
