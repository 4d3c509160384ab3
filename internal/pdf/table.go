package pdf

import (
	"math"
	"slices"
	"strings"

	"github.com/johnfercher/maroto/v2/pkg/consts/align"
	"github.com/johnfercher/maroto/v2/pkg/consts/border"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

const (
	cellPad = 1.2
	// mostLabelled is the most columns that are headed in words. Wider tables are headed
	// with symbols, which a line under the table explains.
	mostLabelled = 5
)

func (w *writer) table(e document.Exhibit) []line {
	if len(e.Rows) == 0 || len(e.Columns) == 0 {
		return nil
	}
	grid, key := w.tableCells(e.Table)
	for _, size := range []float64{8, 7.4, 6.8, 6.2} {
		if fitColumns(grid, size) {
			break
		}
	}
	head := stick(cellLines(grid[0], 1, tallestRow)...)
	var top, repeated, body []line
	if !e.Label.Empty() {
		top = stick(w.caption(e.Label, e.Title, align.Left)...)
		repeated = w.caption(e.Label, lang.T("{} (devam)", "{} (continued)").With(e.Title), align.Left)
		repeated[0].anchor = ""
	}
	repeated = append(repeated, head...)
	for _, cells := range grid[1:] {
		body = append(body, cellLines(cells, 0.55, tallestRow)...)
	}
	for i := range body {
		body[i].header = repeated
	}
	if note := lang.Join(" ", key, e.Note); !note.Empty() {
		body = append(body, cellLines([]cell{{text: w.in(note), width: bodyWidth, style: noteStyle, colour: document.Grey}}, 1, tallestRow)...)
	}
	return slices.Concat(stick(space(1)), top, head, keepEnds(body, 4), []line{space(3.5)})
}

// tableCells words the header and the rows, and the key to the header's symbols.
func (w *writer) tableCells(t *document.Table) (grid [][]cell, key lang.Text) {
	grid = make([][]cell, len(t.Rows)+1)
	var symbols []lang.Text
	for c, column := range t.Columns {
		side := align.Left
		if slices.ContainsFunc(t.Rows, func(row []document.Cell) bool { return row[c].Kind == document.Number }) {
			side = align.Right
		}
		indent := 0.0
		if c > 0 && side == align.Left && grid[0][c-1].align == align.Right {
			indent = 1.6 // or it would read as part of the number before it
		}
		name := lang.Join(" ", column.Label, column.Symbol)
		if len(t.Columns) > mostLabelled && !column.Symbol.Empty() {
			name = column.Symbol
			symbols = append(symbols, lang.Join(": ", column.Symbol, column.Label))
		}
		grid[0] = append(grid[0], cell{
			text: w.in(lang.Join("\n", name, w.doc.Units.Show(column.Unit).Bracket())), style: typeface.Style{Bold: true},
			align: side, colour: document.Navy, fill: document.Tint, padX: cellPad, indent: indent, edge: edge{border.Bottom, document.Navy, 0.25},
		})
		for r, row := range t.Rows {
			body := cell{text: w.in(row[c].Print(column, w.doc.Units)), align: side, padX: cellPad, indent: indent, edge: hairline}
			if tone := row[c].Tone; tone != document.Neutral {
				body.colour, body.fill = tone.Colours()
				body.style.Bold = tone == document.Bad
			}
			grid[r+1] = append(grid[r+1], body)
		}
	}
	if last := len(t.Columns) - 1; slices.ContainsFunc(t.Rows, func(row []document.Cell) bool { return row[last].Anchor != "" }) {
		head := grid[0][last]
		head.text, head.align = w.in(lang.T("Sayfa", "Page")), align.Right
		grid[0] = append(grid[0], head)
		for r, row := range t.Rows {
			grid[r+1] = append(grid[r+1], cell{edge: hairline, paint: w.pageNumber(row[last].Anchor, typeface.Style{Size: 8}, 0.55)})
		}
	}
	if len(symbols) > 0 {
		key = lang.Same("{}.").With(lang.Join("; ", symbols...))
	}
	return grid, key
}

// fitColumns sets the font size and shares out the width. It reports whether no word has to be broken.
func fitColumns(grid [][]cell, size float64) bool {
	const longestWord, longestLine = 32, 110
	least, wanted := make([]float64, len(grid[0])), make([]float64, len(grid[0]))
	sumLeast, sumWanted := 0.0, 0.0
	for c := range least {
		for r := range grid {
			grid[r][c].style.Size = size
			style, margins := grid[r][c].style, 2*cellPad+grid[r][c].indent+0.2
			for text := range strings.SplitSeq(grid[r][c].text, "\n") {
				whole := style.Width(text) + margins
				if r == 0 {
					whole *= 0.6 // a header may take two lines
				}
				if wanted[c] = max(wanted[c], min(whole, longestLine)); whole > least[c] || r == 0 {
					for word := range strings.SplitSeq(text, " ") {
						least[c] = max(least[c], min(style.Width(word)+margins, longestWord))
					}
				}
			}
		}
		wanted[c] = max(wanted[c], least[c])
		sumLeast, sumWanted = sumLeast+least[c], sumWanted+wanted[c]
	}
	for c := range least {
		width := wanted[c] + (bodyWidth-sumWanted)/float64(len(least))
		switch {
		case sumLeast > bodyWidth:
			width = least[c] * bodyWidth / sumLeast
		case sumWanted > bodyWidth:
			width = least[c] + (wanted[c]-least[c])*(bodyWidth-sumLeast)/(sumWanted-sumLeast)
		}
		for r := range grid {
			grid[r][c].width = math.Floor(width*gridPerMM) / gridPerMM
		}
	}
	// A smaller size is also tried when a table of many columns would wrap most of its cells.
	return sumLeast <= bodyWidth && (sumWanted <= bodyWidth || len(least) <= 7 || size < 7.5)
}
