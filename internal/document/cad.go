package document

import (
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// CAD is a drawing at its true size, in metres with y upward.
type CAD struct {
	Name   lang.Text
	Layers []Layer
}

// Layer is the lines and texts of one kind of thing. The first has no name.
type Layer struct {
	Name  string
	Paths []Path
	Texts []Lettering
}

// Path is a line through points.
type Path struct {
	Points []geom.Point
	Closed bool
}

// Lettering is a line of text that lies at one Side of a point: a unit vector along an axis, or zero.
type Lettering struct {
	Text     string
	At, Side geom.Point
	Height   float64
	Upright  bool
}
