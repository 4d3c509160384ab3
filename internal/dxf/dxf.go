// Package dxf writes a drawing as DXF R12, the version that every CAD program reads. Units are metres.
package dxf

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

type writer struct{ bytes.Buffer }

func (w *writer) tag(code int, value string) { fmt.Fprintf(&w.Buffer, "%3d\r\n%s\r\n", code, value) }
func (w *writer) number(code int, v float64) { w.tag(code, strconv.FormatFloat(v, 'f', 4, 64)) }

func (w *writer) point(code int, p geom.Point) {
	w.number(code, p.X)
	w.number(code+10, p.Y)
	w.number(code+20, 0)
}

func (w *writer) entity(kind, layer string) {
	w.tag(0, kind)
	w.tag(8, layer)
}

// Mark is the comment that opens a file. A CAD program drops it on saving, so a file that has it is untouched.
func Mark(owner string) []byte { return []byte("999\r\nZeminrapor: " + escape(owner) + "\r\n") }

// Render writes a drawing that belongs to an owner, such as a workbook's name.
func Render(d document.CAD, owner string) []byte {
	w := &writer{}
	w.Write(Mark(owner))
	w.tag(0, "SECTION")
	w.tag(2, "HEADER")
	w.tag(9, "$ACADVER")
	w.tag(1, "AC1009")
	w.tag(0, "ENDSEC")
	w.tag(0, "SECTION")
	w.tag(2, "ENTITIES")
	for _, layer := range d.Layers {
		name := layerName(layer.Name)
		for _, path := range layer.Paths {
			w.path(name, path)
		}
		for _, text := range layer.Texts {
			w.text(name, text)
		}
	}
	w.tag(0, "ENDSEC")
	w.tag(0, "EOF")
	return w.Bytes()
}

func (w *writer) path(layer string, p document.Path) {
	w.entity("POLYLINE", layer)
	w.tag(66, "1")
	if w.point(10, geom.Point{}); p.Closed {
		w.tag(70, "1")
	}
	for _, point := range p.Points {
		w.entity("VERTEX", layer)
		w.point(10, point)
	}
	w.entity("SEQEND", layer)
}

func (w *writer) text(layer string, t document.Lettering) {
	w.entity("TEXT", layer)
	w.point(10, t.At)
	w.number(40, t.Height)
	if w.tag(1, escape(t.Text)); t.Upright {
		w.number(50, 90)
		t.Side = t.Side.Left().Scale(-1)
	}
	w.tag(72, strconv.Itoa(1-int(t.Side.X))) // left, centre, right
	w.point(11, t.At)
	w.tag(73, strconv.Itoa(2-int(t.Side.Y))) // bottom, middle, top
}

// escape keeps text on one line of ASCII, within the format's length, and its control signs as plain ones.
func escape(s string) string {
	const longest = 240
	var out strings.Builder
	for _, r := range s {
		switch {
		case out.Len() > longest:
			return out.String() + "..."
		case unicode.IsControl(r) || unicode.IsSpace(r):
			out.WriteByte(' ')
		case r > 0xffff:
			out.WriteByte('?')
		case r > '~' || strings.ContainsRune(`\%^`, r):
			fmt.Fprintf(&out, `\U+%04X`, r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

// layerName keeps the letters and digits that R12 allows.
func layerName(s string) string {
	name := strings.Map(func(r rune) rune {
		if r > 'z' {
			return -1
		}
		return unicode.ToUpper(r)
	}, lang.Fold(s))
	if name == "" {
		return "0"
	}
	return name[:min(len(name), 31)]
}
