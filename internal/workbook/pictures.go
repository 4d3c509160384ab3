package workbook

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

const mostPictures = 60

// readPictures gives each picture to the row on which it starts, or else to the nearest above.
func (r *reader) readPictures(sheet string) error {
	cells, err := r.file.GetPictureCells(sheet)
	if err != nil {
		return damaged(err)
	}
	if len(cells) > mostPictures {
		return &lang.Error{Text: lang.T("{} sayfasında {} resim var; sınır {}. Bazılarını çıkarın.", "The sheet {} has {} pictures; the limit is {}. Remove some.").With(lang.User(sheet), lang.Int(len(cells)), lang.Int(mostPictures))}
	}
	slices.SortFunc(cells, func(a, b string) int {
		x, y := parseRef([]byte(a)), parseRef([]byte(b))
		return cmp.Or(x.Row-y.Row, x.Col-y.Col)
	})
	for _, ref := range slices.Compact(cells) {
		images, err := r.file.GetPictures(sheet, ref)
		if err != nil {
			return damaged(err)
		}
		at := parseRef([]byte(ref))
		var owner *site.Picture
		for _, p := range r.project.Pictures {
			if p.Section.At.Row <= at.Row {
				owner = p
			}
		}
		if at.Sheet = sheet; owner == nil {
			r.findings.Warn("loose_picture", at, lang.T("Bu resmin satırı yok; rapora girmedi. Sol üst köşesinin bulunduğu satıra bölümünü yazın.", "This picture has no row and is not in the report. Write its section on the row of its top left corner."))
			continue
		}
		for _, image := range images {
			owner.Images = append(owner.Images, image.File)
		}
	}
	r.hashPictures()
	return nil
}

func (r *reader) hashPictures() {
	for i, p := range r.project.Pictures {
		if len(p.Images) == 0 && !p.Broken {
			r.findings.Warn("missing", p.Section.At, lang.T("Bu satırda resim yok. Resmi, sol üst köşesi bu satırda olacak biçimde ekleyin.", "This row has no picture. Insert one with its top left corner on this row."))
		}
		for _, image := range p.Images {
			r.hashPair("picture", fmt.Sprintf("%d %x", i, sha256.Sum256(image)))
		}
	}
}

// placePictures puts pictures beside their rows of a sheet that the template has laid out.
func (e *editor) placePictures(pictures []*site.Picture) {
	sheet := picturesSheet.name.In(e.lang)
	for i, p := range pictures {
		row := headerRowNumber + 1 + i
		e.check(e.SetRowHeight(sheet, row, 120))
		for j, image := range p.Images {
			at := finding.Place{Row: row, Col: 4 + j}
			e.check(e.SetColWidth(sheet, columnName(at.Col), columnName(at.Col), 32))
			e.check(e.AddPictureFromBytes(sheet, at.Cell(), &excelize.Picture{Extension: extension(image), File: image, Format: &excelize.GraphicOptions{AutoFit: true}}))
		}
	}
}

// extension tells the formats that the report takes by their first byte.
func extension(image []byte) string {
	return map[byte]string{0x89: ".png", 0xff: ".jpeg", 'G': ".gif"}[image[0]]
}
