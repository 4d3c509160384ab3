package workbook

import (
	"errors"
	"slices"
	"sort"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// resultSheet is the tables that share a sheet.
type resultSheet struct {
	name   string
	title  lang.Text
	tables []*document.Table
}

// resultSheets groups the tables that have rows, and names each sheet clear of the names taken.
func resultSheets(doc *document.Document, taken []string) []*resultSheet {
	var sheets []*resultSheet
	for _, t := range withinLimit(doc.Tables) {
		if t.Sheet.Empty() || len(t.Rows) == 0 {
			continue
		}
		i := slices.IndexFunc(sheets, func(s *resultSheet) bool { return s.title == t.Sheet })
		if i < 0 {
			name := t.Sheet.In(doc.Lang)
			for n := 2; slices.ContainsFunc(taken, func(other string) bool { return lang.Fold(other) == lang.Fold(name) }); n++ {
				name = t.Sheet.In(doc.Lang) + " " + lang.Int(n).EN
			}
			i, sheets = len(sheets), append(sheets, &resultSheet{name: name, title: t.Sheet})
		}
		sheets[i].tables = append(sheets[i].tables, t)
	}
	return sheets
}

// mostResultCells keeps a workbook with its results within the limits of reading it again.
const mostResultCells = 300_000

// withinLimit cuts the largest tables short, to one size, until all fit. The first, which has every verdict, stays whole.
func withinLimit(tables []*document.Table) []*document.Table {
	total := func(each int) (cells int) {
		for _, t := range tables[1:] {
			cells += min(each, len(t.Rows)*len(t.Columns))
		}
		return cells
	}
	each := sort.Search(mostResultCells, func(each int) bool { return total(each+1) > mostResultCells })
	kept := slices.Clone(tables)
	for i, t := range tables {
		if i > 0 && len(t.Rows)*len(t.Columns) > each {
			kept[i] = t.Where(func(row int) bool { return row < each/len(t.Columns) })
			kept[i].Title = lang.T("{} (KISALTILDI: {} satırdan ilk {} tanesi; tümü --json çıktısındadır)", "{} (CUT SHORT: the first {3} of {2} rows; --json has them all)").With(t.Title, lang.Int(len(t.Rows)), lang.Int(len(kept[i].Rows)))
		}
	}
	return kept
}

// Results are the result sheets of a document, laid out.
type Results struct {
	doc   *document.Document
	pages []*page
}

// Lay lays out a document's result sheets, with names that are free in the workbook.
func (b *Book) Lay(doc *document.Document) *Results {
	r, sheets := &Results{doc: doc}, resultSheets(doc, b.own)
	for _, s := range sheets {
		r.pages = append(r.pages, newPage(doc, s))
	}
	r.pages[0].index(sheets[1:])
	return r
}

// Blank returns the results without their sheets.
func (r *Results) Blank() *Results { return &Results{doc: r.doc} }

// WithResults returns the workbook with its result sheets replaced.
// It fails rather than return a workbook whose inputs or own sheets do not read back the same.
func (b *Book) WithResults(r *Results) ([]byte, error) {
	f, err := open(b.data)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	e := newEditor(f, r.doc.Lang)
	active := f.GetSheetName(f.GetActiveSheetIndex())
	var names []string
	for _, p := range r.pages {
		names = append(names, p.name)
	}
	e.check(deleteSheets(f, b.computed))
	if e.check(addSheets(f, names)); e.err == nil {
		if index, _ := e.GetSheetIndex(active); index >= 0 && slices.Contains(names, active) {
			e.SetActiveSheet(index)
		}
		e.writePages(r.pages)
	}
	data, err := e.bytes()
	if err != nil {
		return nil, err
	}
	return data, b.readsBack(data, b.own)
}

// readsBack checks that a changed workbook has the same inputs, and these sheets of the user's.
func (b *Book) readsBack(data []byte, own []string) error {
	again, err := Read(data)
	if err == nil && (again.Project.Fingerprint != b.Project.Fingerprint || !slices.Equal(again.own, own)) {
		err = errors.New("the inputs differ")
	}
	if err != nil {
		return &lang.Error{Cause: err, Text: lang.T("Yazılacak çalışma kitabı aynı girdileri vermedi; dosyanıza dokunulmadı.",
			"The workbook to be written did not read back the same, so your file was left as it is.")}
	}
	return nil
}

// writePages fills sheets that are there and empty. The cells are streamed last, since excelize cannot go back to a streamed sheet.
func (e *editor) writePages(pages []*page) {
	undo := fillGaps(e.File)
	defer undo()
	for _, p := range pages {
		e.setUp(p)
	}
	for _, p := range pages {
		e.stream(p)
	}
}
