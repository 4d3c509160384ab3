package document

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"

	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// jsonFormat is the version of the JSON's layout.
const jsonFormat = 1

// JSON writes the findings and every result table, one row a line. Numbers are unrounded and in
// base units, but for those that the tables print in millimetres.
func (d *Document) JSON() []byte {
	var out bytes.Buffer
	item := func(first bool, indent string) {
		if !first {
			out.WriteByte(',')
		}
		out.WriteString(indent)
	}
	out.WriteString(`{"format": ` + strconv.Itoa(jsonFormat) + ",\n \"findings\": [")
	for i, f := range d.Findings {
		item(i == 0, "\n  ")
		out.WriteString(`{"severity": ` + quote(string(f.Severity)) + `, "code": ` + quote(f.Code) + `, "sheet": ` + quote(f.At.Sheet) +
			`, "cell": ` + quote(f.At.Cell()) + `, "message": ` + quote(f.Message.Plain(d.Lang)) + "}")
	}
	out.WriteString("],\n \"tables\": {")
	for i, t := range slices.DeleteFunc(slices.Clone(d.Tables), func(t *Table) bool { return t.Key == "" }) {
		item(i == 0, "\n  "+quote(t.Key)+": [")
		for r, row := range t.Rows {
			item(r == 0, "\n   {")
			for c, cell := range row {
				if c > 0 {
					out.WriteString(", ")
				}
				out.WriteString(`"` + t.Columns[c].Key + `": ` + d.jsonValue(cell))
			}
			out.WriteByte('}')
		}
		out.WriteByte(']')
	}
	out.WriteString("}}\n")
	return out.Bytes()
}

func (d *Document) jsonValue(c Cell) string {
	switch {
	case c.Kind == Empty:
		return "null"
	case c.Kind == Boolean:
		return strconv.FormatBool(c.Value == 1)
	case c.Kind == Number:
		return strconv.FormatFloat(Column{Unit: c.Unit}.JSONUnit().FromBase(c.Value), 'g', -1, 64)
	case c.Key != "":
		return quote(c.Key)
	}
	return quote(c.Text.Plain(d.Lang))
}

func quote(s string) string {
	quoted, _ := json.Marshal(s) // a string always marshals
	return string(quoted)
}

// JSONUnit returns the unit of the column's numbers in the JSON.
func (c Column) JSONUnit() unit.Unit {
	if c.Unit == unit.MM {
		return unit.MM
	}
	return c.Unit.Base()
}
