package pdf

import (
	"cmp"
	"math"
	"strings"

	"github.com/johnfercher/maroto/v2/pkg/components/col"
	"github.com/johnfercher/maroto/v2/pkg/components/row"
	"github.com/johnfercher/maroto/v2/pkg/components/text"
	"github.com/johnfercher/maroto/v2/pkg/consts/align"
	"github.com/johnfercher/maroto/v2/pkg/consts/border"
	"github.com/johnfercher/maroto/v2/pkg/consts/fontstyle"
	"github.com/johnfercher/maroto/v2/pkg/props"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

// cell is text in one column of a row. Lengths are in millimetres.
type cell struct {
	text         string
	width        float64
	style        typeface.Style
	align        align.Type
	colour, fill document.Colour
	padX, indent float64
	edge         edge
	paint        painter
}

// edge is a rule along one side of a cell.
type edge struct {
	side   border.Type
	colour document.Colour
	width  float64
}

var hairline = edge{border.Bottom, document.Rule, 0.12}

// cellLines lays cells side by side with padY above and below. A row whose text runs to more
// than perRow lines is cut into several, so that no text can run off a page.
func cellLines(cells []cell, padY float64, perRow int) []line {
	wrapped, most := make([][]string, len(cells)), 1
	for i, c := range cells {
		wrapped[i] = c.style.Wrap(c.text, c.width-2*c.padX-c.indent)
		most = max(most, len(wrapped[i]))
	}
	var lines []line
	for from := 0; from < most; from += perRow {
		top, bottom := padY, padY
		if from > 0 {
			top = 0
		}
		if from+perRow < most {
			bottom = 0
		}
		parts, height := make([][]string, len(cells)), 0.0
		for i, c := range cells {
			parts[i] = wrapped[i][min(from, len(wrapped[i])):min(from+perRow, len(wrapped[i]))]
			height = max(height, float64(len(parts[i]))*c.style.LineHeight())
		}
		r := row.New(height + top + bottom)
		for i, c := range cells {
			style := &props.Cell{BackgroundColor: toProps(c.fill)}
			if c.edge.side != border.Bottom || from+perRow >= most {
				style.BorderType, style.BorderColor, style.BorderThickness = c.edge.side, toProps(c.edge.colour), c.edge.width
			}
			column := col.New(int(math.Round(c.width * gridPerMM))).WithStyle(style)
			prop := props.Text{Top: top, Left: c.padX + c.indent, Right: c.padX, Size: c.style.Size, Align: c.align, Color: toProps(cmp.Or(c.colour, document.Ink))}
			if c.style.Bold {
				prop.Style = fontstyle.Bold
			}
			if body := strings.Join(parts[i], "\n"); body != "" {
				column.Add(text.New(body, prop))
			}
			if c.paint != nil && from == 0 {
				column.Add(c.paint)
			}
			r.Add(column)
		}
		lines = append(lines, line{row: r, height: height + top + bottom})
	}
	return lines
}

// tallestRow is the most lines of text that a table's row keeps together.
const tallestRow = 12

func painted(height float64, paint painter) line {
	return line{row: row.New(height).Add(col.New().Add(paint)), height: height}
}

func space(height float64) line { return line{row: row.New(height), height: height, space: true} }

// stick keeps the lines with each other and with the one that follows.
func stick(lines ...line) []line {
	for i := range lines {
		lines[i].sticky = true
	}
	return lines
}

// keepEnds lets no page hold fewer than n of the first or of the last lines.
func keepEnds(lines []line, n int) []line {
	for i := range len(lines) - 1 {
		lines[i].sticky = lines[i].sticky || i < n-1 || i >= len(lines)-n
	}
	return lines
}
