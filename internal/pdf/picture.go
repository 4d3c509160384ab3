package pdf

import (
	"bytes"
	"strconv"

	"github.com/johnfercher/maroto/v2/pkg/core/entity"
	"github.com/phpdave11/gofpdf"

	"github.com/zeminrapor/zeminrapor/internal/picture"
)

// picture centres a picture within a width and a height, at no fewer than 96 dots an inch.
func (w *writer) picture(m *picture.Image, width, height float64) line {
	// gofpdf orders pictures by their width alone, so two of one width would come out in any order.
	size := m.Rect.Size()
	for w.widths[size.X] && size.X > 1 {
		size.X--
	}
	w.widths[size.X] = true
	data, format, err := m.Encode(size.X)
	w.pdf.SetError(err)
	name, options := strconv.Itoa(size.X), gofpdf.ImageOptions{ImageType: format}
	w.pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
	scale := min(width/float64(size.X), height/float64(size.Y), 25.4/96)
	width, height = scale*float64(size.X), scale*float64(size.Y)
	return painted(height+1, func(at *entity.Cell) {
		w.pdf.ImageOptions(name, at.X+(bodyWidth-width)/2, at.Y, width, height, false, options, 0, "")
	})
}
