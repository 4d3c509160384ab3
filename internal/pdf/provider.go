package pdf

import (
	"strconv"
	"strings"

	"github.com/johnfercher/go-tree/node"
	"github.com/johnfercher/maroto/v2/pkg/consts/align"
	"github.com/johnfercher/maroto/v2/pkg/consts/border"
	"github.com/johnfercher/maroto/v2/pkg/consts/fontstyle"
	"github.com/johnfercher/maroto/v2/pkg/core"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"
	"github.com/johnfercher/maroto/v2/pkg/props"
	"github.com/phpdave11/gofpdf"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/typeface"
)

const family = "dejavu"

// provider draws maroto's components on our own gofpdf document, which maroto's provider hides:
// that gives bookmarks, links, subscripts and vector figures. It has the calls that rows, columns
// and text make; the embedded interface stands for barcodes and the like, which are never used.
type provider struct {
	core.Provider
	pdf    *gofpdf.Fpdf
	cursor geom.Point
	font   typeface.Style
}

func toProps(c document.Colour) *props.Color {
	if c == 0 {
		return nil
	}
	r, g, b := c.RGB()
	return &props.Color{Red: r, Green: g, Blue: b}
}

func fromProps(c *props.Color) document.Colour {
	if c == nil {
		return 0
	}
	return document.Colour(c.Red<<16 | c.Green<<8 | c.Blue)
}

func (p *provider) CreateRow(height float64) { p.cursor = geom.Pt(marginLeft, p.cursor.Y+height) }

func (p *provider) CreateCol(width, height float64, _ *entity.Config, style *props.Cell) {
	box := geom.Box{Min: p.cursor, Max: p.cursor.Add(geom.Pt(width, height))}
	p.cursor.X += width
	if style == nil {
		return
	}
	corners := box.Ring()
	p.path(document.Mark{Paths: [][]geom.Point{corners}, Closed: true, Fill: fromProps(style.BackgroundColor)}, geom.Point{})
	edge := document.Mark{Stroke: fromProps(style.BorderColor), Width: style.BorderThickness}
	switch inset := geom.Pt(0, style.BorderThickness/2); style.BorderType {
	case border.Bottom:
		edge.Paths = [][]geom.Point{{corners[3].Sub(inset), corners[2].Sub(inset)}}
	case border.Left:
		edge.Paths = [][]geom.Point{{corners[0], corners[3]}}
	}
	p.path(edge, geom.Point{})
}

// AddText prints lines that have been wrapped already.
func (p *provider) AddText(text string, cell *entity.Cell, prop *props.Text) {
	style := typeface.Style{Size: prop.Size, Bold: prop.Style == fontstyle.Bold}
	y := cell.Y + prop.Top + 0.74*style.LineHeight()
	for line := range strings.SplitSeq(text, "\n") {
		x := cell.X + prop.Left
		switch spare := cell.Width - prop.Left - prop.Right; prop.Align {
		case align.Right:
			x += spare - style.Width(line)
		case align.Center:
			x += (spare - style.Width(line)) / 2
		}
		p.text(line, style, fromProps(prop.Color), geom.Pt(x, y))
		y += style.LineHeight()
	}
}

func (p *provider) text(line string, style typeface.Style, colour document.Colour, at geom.Point) {
	p.pdf.SetTextColor(colour.RGB())
	for _, run := range style.Runs(line) {
		if run.Style != p.font {
			p.font = run.Style
			weight := ""
			if run.Bold {
				weight = "B"
			}
			p.pdf.SetFont(family, weight, run.Size)
		}
		p.pdf.Text(at.X, at.Y+run.Drop, run.Text)
		at.X += run.Width()
	}
}

// path writes a mark's PDF operators itself, in a saved state: gofpdf formats each point through fmt,
// which would take most of a run's time.
func (p *provider) path(m document.Mark, origin geom.Point) {
	if len(m.Paths) == 0 || m.Fill == 0 && m.Stroke == 0 {
		return
	}
	const k = 72 / 25.4
	out := append(make([]byte, 0, 256), "q "...)
	put := func(operator string, values ...float64) {
		for _, v := range values {
			out = append(strconv.AppendFloat(out, float64(int64(v*100+0.5))/100, 'f', -1, 64), ' ')
		}
		out = append(append(out, operator...), ' ')
	}
	point := func(operator string, q geom.Point) { put(operator, k*(origin.X+q.X), k*(pageHeight-origin.Y-q.Y)) }
	colour := func(operator string, c document.Colour) {
		r, g, b := c.RGB()
		put(operator, float64(r)/255, float64(g)/255, float64(b)/255)
	}
	if m.Clip != nil {
		point("", geom.Pt(m.Clip.Min.X, m.Clip.Max.Y))
		put("re W n", k*m.Clip.Size().X, k*m.Clip.Size().Y)
	}
	paint := "f*"
	if m.Fill != 0 {
		colour("rg", m.Fill)
	}
	if m.Stroke != 0 {
		if paint = "S"; m.Fill != 0 {
			paint = "B*"
		}
		colour("RG", m.Stroke)
		put("w 1 j [", k*m.Width)
		for _, dash := range m.Dash {
			put("", k*dash)
		}
		put("] 0 d")
	}
	for _, path := range m.Paths {
		operator := "m"
		for _, q := range path {
			point(operator, q)
			operator = "l"
		}
		if m.Closed && len(path) > 0 {
			put("h")
		}
	}
	p.pdf.RawWriteStr(string(out) + paint + " Q")
}

func (p *provider) drawing(d document.Drawing, origin geom.Point) {
	for _, m := range d.Marks {
		at := origin.Add(m.At)
		switch {
		case m.Text == "":
			p.path(m, origin)
		case m.Angle == 0:
			p.text(m.Text, m.Style, m.Fill, at)
		default:
			p.pdf.TransformBegin()
			p.pdf.TransformRotate(m.Angle, at.X, at.Y)
			p.text(m.Text, m.Style, m.Fill, at)
			p.pdf.TransformEnd()
			p.font = typeface.Style{} // the font went with the saved state
		}
	}
}

// painter is a maroto component that draws by itself.
type painter func(cell *entity.Cell)

func (f painter) Render(_ core.Provider, cell *entity.Cell)   { f(cell) }
func (painter) GetHeight(core.Provider, *entity.Cell) float64 { return 0 }
func (painter) SetConfig(*entity.Config)                      {}
func (painter) GetStructure() *node.Node[core.Structure] {
	return node.New(core.Structure{Type: "painter"})
}
