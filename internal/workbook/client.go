package workbook

import (
	"github.com/xuri/excelize/v2"
)

// A client's workbook is built afresh from the values that were read. So nothing else of the
// engineer's file can reach it: no sheet, column, comment, formula, link or property.

// clientMark is the category in a client's workbook's properties.
const clientMark = "Zeminrapor client copy"

// Client returns a protected workbook of results, which opens on the first, followed by the inputs if they are wanted.
func (b *Book) Client(results *Results, inputs bool) ([]byte, error) {
	e := newEditor(excelize.NewFile(), results.doc.Lang)
	defer func() { _ = e.Close() }()
	e.final = true
	spare := e.GetSheetName(0)
	for _, p := range results.pages {
		e.newSheet(p.name)
	}
	for _, c := range b.content {
		if s := sheetByKey(c.Sheet); inputs {
			e.newSheet(s.name.In(e.lang))
			e.inputSheet(s, c.Rows)
		}
	}
	if inputs {
		e.placePictures(b.Project.Pictures)
	}
	e.check(e.DeleteSheet(spare))
	e.SetActiveSheet(0)
	for _, name := range e.GetSheetList() {
		e.check(e.ProtectSheet(name, &excelize.SheetProtectionOptions{SelectLockedCells: true, SelectUnlockedCells: true, FormatColumns: true, FormatRows: true}))
	}
	e.check(e.ProtectWorkbook(&excelize.WorkbookProtectionOptions{LockStructure: true}))
	e.check(e.SetDocProps(&excelize.DocProperties{Creator: "Zeminrapor", Title: results.doc.Project.Plain(e.lang), Category: clientMark}))
	e.writePages(results.pages)
	return e.bytes()
}
