package report

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// calc is a worked calculation in the making. It is always in base units, so that its
// formulas hold; a result is repeated in the report's units when those differ.
type calc struct {
	b *builder
	document.Calculation
}

func (b *builder) calculation(title lang.Text) *calc {
	return &calc{b, document.Calculation{Title: title}}
}

// digits is how many significant digits a worked calculation prints.
const digits = 4

var operand = regexp.MustCompile(`\[[^\]]+\]`)

// eq adds a step from one pattern, so that formula and numbers cannot differ. Each [name] is
// printed once as the name and once as the next value; a name that recurs keeps its value,
// and one that ends in ° is an angle.
func (c *calc) eq(label lang.Text, symbol, pattern string, result float64, u unit.Unit, values ...float64) *calc {
	var names []string
	formula := operand.ReplaceAllStringFunc(pattern, func(name string) string { return strings.Trim(name, "[°]") })
	numbers := operand.ReplaceAllStringFunc(pattern, func(name string) string {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
		i := slices.Index(names, name)
		if i >= len(values) || math.IsNaN(values[i]) || math.IsInf(values[i], 0) {
			c.b.unsound(c.Title)
			return "–"
		}
		text := lang.Sig(values[i], digits).EN
		if strings.HasSuffix(name, "°]") {
			text += "°"
		}
		if strings.HasPrefix(text, "−") {
			text = "(" + text + ")"
		}
		return text
	})
	step := document.Step{Label: label, Symbol: lang.Math(symbol), Formula: lang.Math(formula), Result: c.result(result, u)}
	if len(names) > 0 {
		step.Numbers = lang.Math(numbers)
	}
	c.Steps = append(c.Steps, step)
	return c
}

func (c *calc) result(value float64, u unit.Unit) lang.Text {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		c.b.unsound(c.Title)
	}
	text := u.After(lang.Sig(u.FromBase(value), digits))
	if shown := c.b.doc.Units.Show(u); shown != u {
		text = lang.Join(" = ", text, shown.After(lang.Sig(shown.FromBase(value), digits)))
	}
	return text
}

// given is a value that a calculation starts from.
type given struct {
	symbol string
	value  float64
	unit   unit.Unit
}

// data adds a line of given values.
func (c *calc) data(label lang.Text, values ...given) *calc {
	parts := mapped(values, func(g given) lang.Text {
		return lang.Same("{}\u00a0=\u00a0{}").With(lang.Math(g.symbol), g.unit.After(lang.Sig(g.unit.FromBase(g.value), digits)))
	})
	return c.words(label, lang.Join("; ", parts...))
}

// words adds a line that is not a calculation.
func (c *calc) words(label, text lang.Text) *calc {
	c.Steps = append(c.Steps, document.Step{Label: label, Formula: text})
	return c
}

// from gives the last step its clause or author.
func (c *calc) from(source lang.Text) *calc {
	c.Steps[len(c.Steps)-1].Source = source
	return c
}

// tbdyEq cites an equation of the regulation.
func tbdyEq(number string) lang.Text { return t("TBDY Denk. "+number, "TBDY Eq "+number) }

// tbdyTable cites a table of the regulation.
func tbdyTable(number string) lang.Text { return t("TBDY Tablo "+number, "TBDY Table "+number) }

// verdict closes the calculation with "demand ≤ resistance" or its opposite.
func (c *calc) verdict(ok bool, demand, resistance given, source lang.Text) {
	side := func(g given) lang.Text { return lang.Join(" = ", lang.Math(g.symbol), c.result(g.value, g.unit)) }
	c.close(ok, either(ok, lang.Same("{} ≤ {}"), lang.Same("{} > {}")).With(side(demand), side(resistance)), source)
}

// safety closes the calculation with a factor of safety against the one required.
func (c *calc) safety(fs, required float64, source lang.Text) {
	ok := fs >= required
	c.close(ok, either(ok, lang.Same("FS = {} ≥ {}"), lang.Same("FS = {} < {}")).With(lang.Sig(fs, digits), lang.Num(required, 2)), source)
}

func (c *calc) close(ok bool, comparison, source lang.Text) {
	c.Verdict = document.Notice{Tone: document.Bad, Text: lang.Join("   ", comparison, lang.Bold(document.VerdictWord(ok)), when(!source.Empty(), lang.Same("({})").With(source)))}
	if ok {
		c.Verdict.Tone = document.Good
	}
	c.print()
}

func (c *calc) print() { c.b.add(c.Calculation) }
