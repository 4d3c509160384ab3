package workbook

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/document"
)

// look is a cell style.
type look struct {
	size          float64 // 0: ordinary
	bold, link    bool
	colour, fill  document.Colour
	align, format string
	wrap, ruled   bool
}

var (
	titleLook    = look{size: 14, bold: true, colour: document.Navy}
	subtitleLook = look{size: 12, bold: true, colour: document.Navy}
	noteLook     = look{size: 9, colour: document.Grey}
	headerLook   = look{bold: true, colour: document.Paper, fill: document.Navy, align: "center", wrap: true, ruled: true}
	groupLook    = look{bold: true, colour: document.Navy, fill: document.Tint}
	linkLook     = look{link: true, colour: 0x0b57d0}
)

func hexColour(c document.Colour) string { return fmt.Sprintf("%06X", uint32(c)) }

func solid(c document.Colour) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{hexColour(c)}}
}

func (l look) font() *excelize.Font {
	font := &excelize.Font{Family: "Calibri", Size: 11, Bold: l.bold, Color: hexColour(l.colour)}
	if l.size != 0 {
		font.Size = l.size
	}
	if l.link {
		font.Underline = "single"
	}
	return font
}

func (e *editor) style(l look) int {
	if id, ok := e.styles[l]; ok {
		return id
	}
	s := &excelize.Style{Font: l.font(), Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "center", WrapText: l.wrap}}
	if l.fill != 0 {
		s.Fill = solid(l.fill)
	}
	switch l.format {
	case "":
	case "@":
		s.NumFmt = 49
	default:
		s.CustomNumFmt = &l.format
	}
	if l.ruled {
		for _, side := range []string{"left", "right", "top", "bottom"} {
			s.Border = append(s.Border, excelize.Border{Type: side, Color: "D0D5DB", Style: 1})
		}
	}
	id, err := e.NewStyle(s)
	e.check(err)
	e.styles[l] = id
	return id
}

// textHeight estimates the height, in points, of text wrapped in a column so many characters wide.
func textHeight(text string, width float64) float64 {
	lines := 0
	for paragraph := range strings.SplitSeq(text, "\n") {
		used := 0.0
		lines++
		for word := range strings.FieldsSeq(paragraph) {
			length := float64(len([]rune(word)))
			if used > 0 && used+length > width {
				lines, used = lines+1, 0
			}
			lines, used = lines+int(length/(width+1)), used+length+1
		}
	}
	return min(400, 15*float64(lines)+2)
}
