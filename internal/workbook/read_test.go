package workbook_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/zeminrapor/zeminrapor/internal/booktest"
)

const clean = `
# materials
id | gamma | c | phi | fines
M1 | 18.5 | 50 | 6 | 35
M2 | 18.5 | 50 | 6 | 35
# boreholes
id | water_depth
SK-1 | none
SK-2 | none
# layers
borehole | top | bottom | material | drainage
SK-1 | 0 | 1 | M1 | drained
SK-1 | 1 | 40 | M1 | drained
SK-2 | 0 | 40 | M2 | drained
# spt
borehole | depth | n
SK-1 | 3 | 16
# foundations
id | borehole | shape | size_x | size_y | depth
T1 | SK-1 | rectangle | 15 | 20 | 1.5
T2 | SK-2 | rectangle | 15 | 20 | 1.5
# loads
foundation | case | kind | p
T1 | L1 | static | 45000
T2 | L1 | static | 45000
`

// raftResistance is that of the reference case bearing-raft.
const raftResistance = 488.042

type edit = func(*excelize.File) error

func formatted(sheet, cell string, value float64, format int) edit {
	return func(f *excelize.File) error {
		style, _ := f.NewStyle(&excelize.Style{NumFmt: format})
		_ = f.SetCellValue(sheet, cell, value)
		return f.SetCellStyle(sheet, cell, cell, style)
	}
}

func TestLooselyTypedWorkbook(t *testing.T) {
	r := booktest.Run(t, `
# MALZEMELER
Örnek parametreler
|
Malzeme | Notlar | Doğal birim hacim ağırlık [t/m3] | c (kg/cm²) | PHI
Siltli Kil | ortalama | 1,88647 | 0,509858 | 6°
# sondajlar
ID | Water depth
SK-1 | yok
# Tabakalar
material | top | bottom | borehole | drainage
|
SİLTLİ KİL | 0,00 | 40,00 | sk 1 | Drenajlı
# Temeller
id | borehole | shape | size_x | size_y | depth
T1 | SK1 | Dikdörtgen | 15 m | 20 | 150 cm
# Yükler
foundation | case | kind | p [t]
t1 | L1 | Statik | 4.588,72
`)
	r.WantErrors()
	r.Want("bearing", "foundation=T1, method=tbdy", "q_k", raftResistance, 1e-4)
	r.Want("bearing", "foundation=T1, method=tbdy", "q_0", 150, 1e-4)
}

func TestSameInputsInOtherForms(t *testing.T) {
	want := booktest.Run(t, clean).Book.Project.Fingerprint
	for name, edits := range map[string][]edit{
		"id on the first row only": {booktest.Set("layers", "A3", "")},
		"merged ids":               {booktest.Set("layers", "A3", ""), func(f *excelize.File) error { return f.MergeCell("layers", "A2", "A3") }},
		"percent format":           {formatted("materials", "E2", 0.35, 9)},
		"percent sign":             {booktest.Set("materials", "E2", "%35")},
		"increments":               {booktest.Set("spt", "C2", "5-7-9")},
		"unit in a cell":           {booktest.Set("loads", "D2", "45 MN")},
		"settled by its column":    {booktest.Set("loads", "D2", "45.000"), booktest.Set("loads", "D3", "45000,0")},
		"own column":               {booktest.Set("materials", "H1", "Notes"), booktest.Set("materials", "H9", "a remark")},
		"hidden row":               {func(f *excelize.File) error { return f.SetRowVisible("layers", 3, false) }},
		"stored formula":           {booktest.Set("loads", "D2", 45000.0), func(f *excelize.File) error { return f.SetCellFormula("loads", "D2", "150*300") }},
	} {
		r := booktest.Run(t, clean, edits...)
		if r.WantErrors(); r.Book.Project.Fingerprint != want {
			t.Errorf("%s: read differently", name)
		}
	}
}

// Each fault spoils T1 alone, and is named once, at its cell.
func TestFaultsAreNamedAndContained(t *testing.T) {
	for want, edits := range map[string][]edit{
		"out_of_range materials!B2; out_of_range materials!D2": {booktest.Set("materials", "B2", 1.85), booktest.Set("materials", "D2", 196.0)},
		"unknown_id layers!D2":                                 {booktest.Set("layers", "D2", "M9")},
		"unknown_id layers!A2":                                 {booktest.Set("layers", "A2", "SK-9")},
		"unknown_id layers!A3":                                 {booktest.Set("layers", "A3", "SK-9")},
		"gap layers!B3":                                        {booktest.Set("layers", "B3", 2.0)},
		"overlap layers!B3":                                    {booktest.Set("layers", "B3", 0.5)},
		"empty_layer layers!C2":                                {booktest.Set("layers", "C2", 0.0)},
		"unknown_choice layers!E2":                             {booktest.Set("layers", "E2", "draned")},
		"unknown_choice loads!C2":                              {booktest.Set("loads", "C2", "statc")},
		"ambiguous_number loads!D2":                            {booktest.Set("loads", "D2", "45.000")},
		"unknown_unit loads!D2":                                {booktest.Set("loads", "D2", "45000 kPa")},
		"not_a_number boreholes!B2":                            {booktest.Set("boreholes", "B2", "3-4")},
		"formula_error materials!C2":                           {booktest.Set("materials", "C2", "#DIV/0!")},
		"date foundations!F2":                                  {formatted("foundations", "F2", 46143, 16)},
		"missing_id foundations!A2":                            {booktest.Set("foundations", "A2", "")},
		"below_borehole foundations!F2":                        {booktest.Set("foundations", "F2", 45.0)},
		"duplicate_id materials!A4":                            {booktest.Set("materials", "A4", "m 1")},
	} {
		r := booktest.Run(t, clean, edits...)
		r.WantErrors(strings.Split(want, "; ")...)
		r.Want("bearing", "foundation=T2, method=tbdy", "q_k", raftResistance, 1e-4)
		if len(r.Rows("bearing", "foundation=T1")) > 0 || !r.Doc.Draft {
			t.Errorf("%s: T1 was computed, or the report is not a draft", want)
		}
	}
}

func TestFaultsThatLeaveBearingAlone(t *testing.T) {
	for want, edits := range map[string][]edit{
		"date spt!C2":               {formatted("spt", "C2", 40793, 14)},
		"below_borehole spt!B2":     {booktest.Set("spt", "B2", 45.0)},
		"unknown_unit materials!E1": {booktest.Set("materials", "E1", "fines [kPa]")},
		"fraction materials!E2":     {booktest.Set("materials", "E2", 0.35), booktest.Set("materials", "E3", "")},
	} {
		r := booktest.Run(t, clean, edits...)
		r.WantErrors(want)
		r.Want("bearing", "foundation=T1, method=tbdy", "q_k", raftResistance, 1e-4)
	}
}

func TestBlanksAndNearMissesAreWarnings(t *testing.T) {
	for want, change := range map[string]edit{
		"missing materials!C2":     booktest.Set("materials", "C2", ""),
		"missing foundations!E2":   booktest.Set("foundations", "E2", ""),
		"near_header materials!B1": booktest.Set("materials", "B1", "gama"),
		"near_sheet lods!":         func(f *excelize.File) error { return f.SetSheetName("loads", "lods") },
	} {
		r := booktest.Run(t, clean, change)
		r.WantErrors()
		if r.WantWarning(want); len(r.Rows("bearing", "foundation=T1")) > 0 || len(r.Rows("not_computed", "analysis=bearing")) == 0 {
			t.Errorf("%s: T1 was computed, or its absence is not told", want)
		}
	}
	booktest.Run(t, clean, booktest.Set("boreholes", "B2", "")).WantWarning("water_blank boreholes!B2")
}
