package workbook

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Book is a workbook that has been read.
type Book struct {
	Project  *site.Project
	Findings finding.List
	// Stamp is that of the run whose result sheets the workbook holds, or "".
	Stamp string
	// Rows counts the rows of the input tables.
	Rows int
	// Delivered is set for a client's copy, which is never written over.
	Delivered bool

	content       []Content
	data          []byte
	own, computed []string // the names of the user's sheets and of the result sheets
}

type reader struct {
	file     *excelize.File
	project  *site.Project
	findings finding.List
	formats  map[int]cellKind
	hash     hash.Hash
	date1904 bool
	rows     int
	content  []Content
	kept     [][2]string // the keys and values of the row being read
}

// ErrNotOurs is the error for a workbook that has none of the input sheets.
var ErrNotOurs = refuse("Bu çalışma kitabında Zeminrapor'un girdi sayfalarından hiçbiri yok. “zeminrapor new” ile bir şablon oluşturun.",
	"This workbook has none of Zeminrapor's input sheets. Make a template with “zeminrapor new”.")

// Read reads a workbook. Faults in its cells are findings; an error means that the file cannot be used at all.
func Read(data []byte) (*Book, error) {
	f, err := open(data)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	r := &reader{file: f, project: &site.Project{}, formats: map[int]cellKind{}, hash: sha256.New()}
	if props, err := f.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		r.date1904 = *props.Date1904
	}
	book := &Book{Project: r.project, data: data}
	book.sortSheets(f)
	names := r.matchSheets(book.own)
	if len(names) == 0 {
		return nil, ErrNotOurs
	}
	for _, s := range inputSheets {
		if err := r.readSheet(s, names[s]); err != nil {
			return nil, err
		}
	}
	if format := r.project.Settings.Format; format.V > Format {
		return nil, &lang.Error{Text: lang.T("Bu çalışma kitabı daha yeni bir Zeminrapor ile yazılmış (biçim {}, {}). Programı güncelleyin.",
			"This workbook was written by a newer Zeminrapor (format {}, in {}). Update the program.").With(lang.Num(format.V, 0), lang.User(format.At.String()))}
	}
	r.project.Fingerprint = hex.EncodeToString(r.hash.Sum(nil)[:8])
	props, err := f.GetDocProps()
	book.Rows, book.content, book.Delivered = r.rows, r.content, err == nil && props.Category == clientMark
	book.Findings = append(r.findings, r.project.Link()...)
	return book, nil
}

// matchSheets finds the name that each input sheet has in this workbook.
func (r *reader) matchSheets(tabs []string) map[*sheet]string {
	names := map[*sheet]string{}
	var others []string
	for _, tab := range tabs {
		switch s := sheetNamed(tab); {
		case s == nil:
			others = append(others, tab)
		case names[s] != "":
			r.findings.Error("duplicate_sheet", finding.Place{Sheet: tab}, lang.T("Bu sayfa “{}” ile aynı girdiyi adlandırıyor ve okunmadı. İkisini birleştirin ya da birinin adını değiştirin.",
				"This sheet names the same input as “{}” and was not read. Merge the two or rename one.").With(lang.User(names[s])))
		default:
			names[s] = tab
		}
	}
	for _, tab := range others {
		for _, s := range inputSheets {
			if names[s] == "" && isNear(lang.Fold(tab), s.names()) {
				r.findings.Warn("near_sheet", finding.Place{Sheet: tab}, lang.T("Bu sayfa tanınmadı ve okunmadı. “{}” demek istediyseniz adını düzeltin.",
					"This sheet is not known and was not read. If you meant “{}”, correct its name.").With(s.name))
			}
		}
	}
	return names
}

func (r *reader) readSheet(s *sheet, name string) error {
	g := &grid{name: s.name.TR}
	if name != "" {
		var err error
		if g, err = readGrid(r.file, name, r.formats); err != nil {
			return err
		}
	}
	if s.keyValue {
		r.readList(s, g)
		r.keepList(s)
		return nil
	}
	if err := r.readTable(s, g); err != nil || s != picturesSheet || name == "" {
		return err
	}
	return r.readPictures(name)
}

// hashedDigits leaves out the noise of converting units.
const hashedDigits = 12

// hashValue adds a value that is not blank to the fingerprint.
func (r *reader) hashValue(c *column, v cell) {
	value := v.text
	switch {
	case c.input.Origin != site.Entered:
	case c.number != nil:
		value = fmt.Sprintf("%.*g %t", hashedDigits, *c.number, c.flag != nil && *c.flag)
	case c.text != nil:
		value = *c.text
	default:
		value = c.chosen
	}
	r.hashPair(c.Key, value)
}

func (r *reader) hashPair(key, value string) { _, _ = fmt.Fprintf(r.hash, "%s=%q;", key, value) }

// absent fills the field of a column that the sheet does not have.
func (c *column) absent(at finding.Place) {
	*c.input = site.Input{At: at, Absent: true, Field: &c.Field}
	c.fillDefault()
}
