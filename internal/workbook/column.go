// Package workbook reads a project from an Excel workbook, and writes the template and the
// result sheets. Each input column is declared once, in the sheets_*.go files; the template,
// its drop-downs, the reader, the range checks and the reference in docs/ all come from that.
package workbook

import (
	"math"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

type columnKind uint8

const (
	textColumn columnKind = iota
	dateColumn
	numberColumn
	blowsColumn
	choiceColumn
)

// need says what a blank does.
type need uint8

const (
	optional need = iota
	expected      // marked in the template; an analysis that needs it says so
	required      // the row is useless without it: a warning
	identity      // the row cannot be named or placed without it: an error
)

// span is a range of values; with open set, its lower end is excluded.
type span struct {
	lo, hi float64
	open   bool
}

func (s span) holds(v float64) bool { return (v > s.lo || v == s.lo && !s.open) && v <= s.hi }

var anyValue = span{lo: -math.MaxFloat64, hi: math.MaxFloat64}

// column is an input column, or a key of a key and value sheet, bound to the field that it fills.
type column struct {
	site.Field
	kind  columnKind
	need  need
	hint  lang.Text // the help message
	group lang.Text // on a key and value sheet, the heading that precedes it
	rare  bool
	long  bool // running text

	shown        unit.Unit // in the template's header
	valid, usual span
	slip         lang.Text // the likely cause of a value out of range
	whole        bool
	perMetre     bool // may also be given per metre
	fraction     bool // a percentage that is not under 1 in practice
	preset       *float64
	words        []string // that stand for a number: folded
	options      lang.Options[string]
	presetKey    string
	source       string // the sheet whose ids it lists
	carried      bool   // a blank repeats the row above

	input  *site.Input
	text   *string
	number *float64
	flag   *bool
	choose func(lang.Option[string])
	chosen string // the key last given to choose
}

func text(to *site.Text, key, tr, en string) *column {
	return &column{Field: site.Field{Key: key, Label: lang.T(tr, en)}, input: &to.Input, text: &to.V}
}

func date(to *site.Text, key, tr, en string) *column {
	c := text(to, key, tr, en)
	c.kind = dateColumn
	return c
}

// id names a row.
func id(to *site.Named, tr, en string) *column {
	return text(&to.ID, "id", tr, en).needs(identity).
		help("Bu satırın adı; başka sayfalar bu adı kullanır.", "The name of this row, which other sheets use.")
}

// ref names a row of the sheet source.
func ref(to *site.Text, key, tr, en, source string) *column {
	c := text(to, key, tr, en).help("İlgili sayfada tanımlı bir ad; listeden seçin.", "A name defined on its own sheet; pick it from the list.")
	c.source = source
	return c
}

// parent is a ref to the row that this one belongs to. It may be written on the first row only.
func parent(to *site.Text, key, tr, en, source string) *column {
	c := ref(to, key, tr, en, source).needs(identity).
		help("Listeden seçin. Boş bırakılırsa üstteki satırınki geçerlidir.", "Pick it from the list. A blank repeats the row above.")
	c.carried = true
	return c
}

// number is a quantity whose header, without a unit, means the base unit u.
func number(to *site.Num, key, tr, en, symbol string, u unit.Unit) *column {
	return &column{
		Field: site.Field{Key: key, Label: lang.T(tr, en), Symbol: lang.Same(symbol), Unit: u},
		kind:  numberColumn, shown: u, valid: anyValue, usual: anyValue, input: &to.Input, number: &to.V,
	}
}

func count(to *site.Num, key, tr, en string, lo, hi float64) *column {
	c := number(to, key, tr, en, "", unit.None).within(lo, hi)
	c.whole = true
	return c
}

func blows(to *site.Flagged, key, tr, en, symbol string) *column {
	c := number(&to.Num, key, tr, en, symbol, unit.None).within(0, 200)
	c.kind, c.flag, c.whole = blowsColumn, &to.Flag, true
	return c
}

// level is a depth for which a word says that there is none.
func level(to *site.Flagged, key, tr, en string) *column {
	c := number(&to.Num, key, tr, en, "", unit.M).within(-100, 1000)
	c.flag, c.words = &to.Flag, []string{"yok", "none", "kuru", "dry", "rastlanmadi", "suyok", "no"}
	return c
}

func choice[K ~string](to *site.Choice[K], key, tr, en string, options lang.Options[K]) *column {
	c := &column{Field: site.Field{Key: key, Label: lang.T(tr, en)}, kind: choiceColumn, input: &to.Input}
	for _, o := range options {
		c.options = append(c.options, lang.Option[string]{Key: string(o.Key), Name: o.Name})
	}
	c.choose = func(o lang.Option[string]) { to.V, to.Shown, c.chosen = K(o.Key), o.Name, o.Key }
	return c
}

func (c *column) help(tr, en string) *column     { c.hint = lang.T(tr, en); return c }
func (c *column) under(tr, en string) *column    { c.group = lang.T(tr, en); return c }
func (c *column) needs(n need) *column           { c.need = n; return c }
func (c *column) within(lo, hi float64) *column  { c.valid = span{lo, hi, false}; return c }
func (c *column) positive(hi float64) *column    { c.valid = span{0, hi, true}; return c }
func (c *column) usually(lo, hi float64) *column { c.usual = span{lo, hi, false}; return c }
func (c *column) in(u unit.Unit) *column         { c.shown = u; return c }
func (c *column) or(v float64) *column           { c.preset = &v; return c }
func (c *column) orKey(key string) *column       { c.presetKey = key; return c }
func (c *column) seldom() *column                { c.rare = true; return c }
func (c *column) orPerMetre() *column            { c.perMetre = true; return c }
func (c *column) orNP() *column                  { c.words = []string{"np", "nonplastic", "nonplastik"}; return c }
func (c *column) notFraction() *column           { c.fraction = true; return c }

// beware names the usual slip behind a value out of range.
func (c *column) beware(slip lang.Text) *column { c.slip = slip; return c }

// header is the column's heading in the template.
func (c *column) header(l lang.Lang) string {
	mark := lang.Text{}
	if c.need != optional {
		mark = lang.Same("*")
	}
	return lang.Join(" ", c.Name(), c.shown.Bracket(), mark).Plain(l)
}

// quantity words a value of the column in the template's unit.
func (c *column) quantity(v float64) lang.Text {
	return c.shown.After(lang.Sig(c.shown.FromBase(v), 6))
}

// limits words the range of valid values, or nothing.
func (c *column) limits() lang.Text {
	switch {
	case c.kind != numberColumn || c.valid == anyValue:
		return lang.Text{}
	case c.valid.open:
		return lang.T("{} üzerinde, en çok {}", "above {}, at most {}").With(lang.Sig(c.shown.FromBase(c.valid.lo), 6), c.quantity(c.valid.hi))
	}
	return lang.T("{} ile {} arasında", "from {} to {}").With(lang.Sig(c.shown.FromBase(c.valid.lo), 6), c.quantity(c.valid.hi))
}

// defaultValue words what a blank stands for, or nothing.
func (c *column) defaultValue() lang.Text {
	switch {
	case c.preset != nil:
		return c.quantity(*c.preset)
	case c.presetKey != "":
		return c.options.Name(c.presetKey)
	}
	return lang.Text{}
}

// guidance is the help message with the default.
func (c *column) guidance() lang.Text {
	if preset := c.defaultValue(); !preset.Empty() {
		return lang.Join(" ", c.hint, lang.T("Boşsa: {}.", "Blank: {}.").With(preset))
	}
	return c.hint
}
