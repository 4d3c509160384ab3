package document

import (
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Table is a result table. The PDF, the result sheets and the JSON all render this one value.
type Table struct {
	Key     string    // its name in the JSON; without one it is left out
	Title   lang.Text // its caption
	Sheet   lang.Text // the result sheet that holds it
	Note    lang.Text
	Columns []Column
	Rows    [][]Cell
	Charts  []Chart
	// Unsound is set when a number came out as NaN or infinite; its cell is left empty.
	Unsound bool
}

// Column describes a column. A numeric one has a Symbol.
type Column struct {
	Key           string
	Label, Symbol lang.Text
	Unit          unit.Unit
}

// Kind is the type of a cell's value.
type Kind uint8

// The kinds of cell.
const (
	Empty   Kind = iota
	Number       // Value
	Words        // Text, and Key for a choice
	Boolean      // Text, and a Value of 1 for true
)

// Cell is one value of a table.
type Cell struct {
	Kind   Kind
	Value  float64 // in base units
	Unit   unit.Unit
	Digits int
	Text   lang.Text // for a Number: a mark printed after it
	Key    string
	Tone   Tone
	Anchor string // a heading whose page the report prints after the cell
	// Formula gives the value in Excel's syntax and in base units, with [key] for a cell of the same row.
	Formula string
	Link    finding.Place // a cell of the workbook that this one leads to
}

// Shown returns the cell's number in the units of a system, with its unit and decimals.
func (c Cell) Shown(s unit.System) (value float64, u unit.Unit, digits int) {
	u = s.Show(c.Unit)
	return u.FromBase(c.Value), u, s.Digits(c.Unit, c.Digits)
}

// Print words the cell. A number whose unit is not its column's carries its own.
func (c Cell) Print(column Column, s unit.System) lang.Text {
	switch c.Kind {
	case Empty:
		return lang.Same("–")
	case Number:
		value, u, digits := c.Shown(s)
		if c.Unit == column.Unit {
			u = unit.None
		}
		return lang.Join("", u.After(lang.Num(value, digits)), c.Text)
	}
	return c.Text
}

// Chart asks for a native chart beside a table's sheet: the columns Values against the column Along.
type Chart struct {
	Values  []string
	Along   string
	GroupBy string // one series for each run of equal cells in this column
	Depth   bool   // Along is a depth and runs down
	Dots    bool
}

// Row collects one row of a table. The first row also declares the columns.
type Row struct {
	table *Table
	cells []Cell
}

// NewTable makes a table with a row for each item.
func NewTable[T any](key string, title lang.Text, items []T, fill func(*Row, T)) *Table {
	t := &Table{Key: key, Title: title}
	for _, item := range items {
		row := Row{t, make([]Cell, 0, len(t.Columns))}
		fill(&row, item)
		for i, c := range row.cells {
			if c.Kind == Number && (math.IsNaN(c.Value) || math.IsInf(c.Value, 0)) {
				row.cells[i], t.Unsound = Cell{}, true
			}
		}
		t.Rows = append(t.Rows, row.cells)
	}
	return t
}

// Add appends a cell. The pointer is good until the next one is added.
func (r *Row) Add(column Column, cell Cell) *Cell {
	if len(r.table.Rows) == 0 {
		r.table.Columns = append(r.table.Columns, column)
	}
	r.cells = append(r.cells, cell)
	return &r.cells[len(r.cells)-1]
}

// Num adds a number given in base units, to be printed in u with so many decimals.
func (r *Row) Num(key string, label lang.Text, symbol string, u unit.Unit, digits int, value float64) *Cell {
	return r.Add(Column{key, label, lang.Math(symbol), u}, Quantity(value, u, digits))
}

// Quantity is a numeric cell.
func Quantity(value float64, u unit.Unit, digits int) Cell {
	return Cell{Kind: Number, Value: value, Unit: u, Digits: digits}
}

// Text adds words; no words make an empty cell.
func (r *Row) Text(key string, label, text lang.Text) *Cell {
	return r.Add(Column{Key: key, Label: label}, Cell{Kind: Words, Text: text}).If(!text.Empty())
}

// Choice adds one of a closed list: its name for people, its key for programs.
func Choice[K ~string](r *Row, key string, label lang.Text, options lang.Options[K], value K) *Cell {
	return r.Add(Column{Key: key, Label: label}, Cell{Kind: Words, Text: options.Name(value), Key: string(value)}).If(value != "")
}

// Verdict adds whether a check holds.
func (r *Row) Verdict(key string, label lang.Text, ok bool) *Cell {
	cell := Cell{Kind: Boolean, Text: VerdictWord(ok), Tone: Bad}
	if ok {
		cell.Value, cell.Tone = 1, Good
	}
	return r.Add(Column{Key: key, Label: label}, cell)
}

// Flag adds a yes or no that is no verdict; people see the word only for yes.
func (r *Row) Flag(key string, label lang.Text, set bool, word lang.Text) {
	cell := Cell{Kind: Boolean}
	if set {
		cell.Value, cell.Text = 1, word
	}
	r.Add(Column{Key: key, Label: label}, cell)
}

// VerdictWord says whether a check holds.
func VerdictWord(ok bool) lang.Text {
	if ok {
		return lang.T("Yeterli", "Adequate")
	}
	return lang.T("Yetersiz", "Inadequate")
}

// By gives a cell that has a value its formula.
func (c *Cell) By(formula string) *Cell {
	if c.Kind != Empty {
		c.Formula = formula
	}
	return c
}

// If empties the cell unless it has a value.
func (c *Cell) If(has bool) *Cell {
	if !has {
		*c = Cell{}
	}
	return c
}

// Index returns the position of the column with the key, or −1.
func (t *Table) Index(key string) int {
	return slices.IndexFunc(t.Columns, func(c Column) bool { return c.Key == key })
}

// Pick returns the table with only those of the named columns that hold a value.
func (t *Table) Pick(keys ...string) *Table {
	out := *t
	out.Columns, out.Rows = nil, make([][]Cell, len(t.Rows))
	for _, key := range keys {
		i := t.Index(key)
		if i < 0 && len(t.Rows) > 0 {
			out.Unsound = true
		}
		if i < 0 || !slices.ContainsFunc(t.Rows, func(row []Cell) bool { return row[i].Kind == Number || !row[i].Text.Empty() }) {
			continue
		}
		out.Columns = append(out.Columns, t.Columns[i])
		for r, row := range t.Rows {
			out.Rows[r] = append(out.Rows[r], row[i])
		}
	}
	return &out
}

// Without returns the table less the named columns and those that hold no value.
func (t *Table) Without(keys ...string) *Table {
	var kept []string
	for _, c := range t.Columns {
		if !slices.Contains(keys, c.Key) {
			kept = append(kept, c.Key)
		}
	}
	return t.Pick(kept...)
}

// Where returns the table with only the rows for which keep holds.
func (t *Table) Where(keep func(row int) bool) *Table {
	out := *t
	out.Rows = nil
	for i, row := range t.Rows {
		if keep(i) {
			out.Rows = append(out.Rows, row)
		}
	}
	return &out
}

// Titled returns the table under another caption.
func (t *Table) Titled(title lang.Text) *Table {
	out := *t
	out.Title = title
	return &out
}
