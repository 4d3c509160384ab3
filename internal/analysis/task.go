package analysis

import (
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Log is what analyses have to say besides their results.
type Log struct {
	Findings finding.List
	Checks   []Check
	Skipped  []Skip
	Defaults []Assumption
}

func (l *Log) merge(other Log) {
	l.Findings = append(l.Findings, other.Findings...)
	l.Checks = append(l.Checks, other.Checks...)
	l.Skipped = append(l.Skipped, other.Skipped...)
	l.Defaults = append(l.Defaults, other.Defaults...)
}

// Subject is a kind of analysis or check.
type Subject = lang.Option[string]

// Check is one design verdict. For a factor of safety, Demand is the factor required.
type Check struct {
	Subject            Subject
	Item, Case         lang.Text
	Foundation         *site.Foundation // that it concerns, if any
	Model              *site.Model      // that it concerns as a whole, if any
	Demand, Resistance float64
	Unit               unit.Unit
	Digits             int
	OK                 bool
	Reason             lang.Text // why it fails without numbers
	Caveat             lang.Text // what the verdict leaves out
}

// In returns the model that the check belongs to, or nil.
func (c Check) In() *site.Model {
	if c.Foundation != nil {
		return c.Foundation.In
	}
	return c.Model
}

// Aside reports whether the check is of an alternative that was not chosen.
func (c Check) Aside() bool { return c.In() != nil && c.In().Aside }

// Ratio returns demand over resistance, and false where there is none.
func (c Check) Ratio() (float64, bool) {
	if !c.Reason.Empty() || c.Resistance <= 0 {
		return 0, false
	}
	return c.Demand / c.Resistance, true
}

// Severity orders checks by their ratio; one that fails without a ratio is the worst.
func (c Check) Severity() float64 {
	ratio, ok := c.Ratio()
	if !ok && !c.OK {
		return 1e9
	}
	return ratio
}

// Skip is an analysis that was not computed.
type Skip struct {
	Subject      Subject
	Item, Reason lang.Text
}

// Assumption is a default that was applied.
type Assumption struct{ Name, Value lang.Text }

// task is one analysis of one item. Its inputs are read through it: a blank or invalid one
// blocks it, and the defaults that it uses are listed.
type task struct {
	*Log
	subject Subject
	item    lang.Text
	reason  lang.Text // the first thing that blocked it
}

func (l *Log) task(subject Subject, item lang.Text) *task {
	return &task{Log: l, subject: subject, item: item}
}

func (t *task) block(reason lang.Text) {
	if t.reason.Empty() {
		t.reason = reason
	}
}

// ready reports whether every input so far was there, and records the task as skipped if not.
func (t *task) ready() bool {
	if !t.reason.Empty() {
		t.Skipped = append(t.Skipped, Skip{t.subject, t.item, t.reason})
	}
	return t.reason.Empty()
}

// sound blocks the task when a row that it uses is broken.
func (t *task) sound(row site.Row, name lang.Text) bool {
	if row.Broken {
		t.block(lang.T("{} girdileri eksik ya da hatalı", "the inputs of {} are incomplete or wrong").With(name))
	}
	return !row.Broken
}

// refuse reports an error in an input, and blocks the task.
func (t *task) refuse(code string, in site.Input, message lang.Text) {
	t.Findings.Error(code, in.At, message)
	in.Origin = site.Invalid
	t.has(in)
}

// has reports whether an optional input is given. An invalid one blocks the task.
func (t *task) has(in site.Input) bool {
	if in.Origin == site.Invalid {
		t.block(lang.T("“{}” hatalı ({})", "“{}” is wrong ({})").With(in.Name(), lang.User(in.At.String())))
	}
	return in.Known()
}

// needs blocks the task unless the input is given.
func (t *task) needs(in site.Input) bool {
	if in.Origin == site.Blank {
		t.Findings.Warn("missing", in.At, in.Missing())
		t.block(lang.T("“{}” verilmemiş ({})", "“{}” is not given ({})").With(in.Name(), lang.User(in.At.String())))
	}
	return t.has(in)
}

// num returns a number that the task needs.
func (t *task) num(n site.Num) float64 {
	if t.needs(n.Input) && n.Origin == site.Default {
		value := n.Basis
		if value.Empty() {
			value = quantity(n.V, n.Unit)
		}
		t.assume(n.Name(), value)
	}
	return n.V
}

// optional returns a number for which a blank means none, such as a moment.
func (t *task) optional(n site.Num) float64 {
	if t.has(n.Input) {
		return n.V
	}
	return 0
}

// pick returns a choice that the task needs.
func pick[K ~string](t *task, c site.Choice[K]) K {
	if t.needs(c.Input) && c.Origin == site.Default {
		t.assume(lang.Join(": ", c.Label, c.Basis), c.Shown)
	}
	return c.V
}

func (t *task) assume(name, value lang.Text) {
	t.Defaults = append(t.Defaults, Assumption{name, value})
}

// enabled returns whether a yes or no setting is on. Its default, no, changes nothing and is not listed.
func (t *task) enabled(c site.Choice[site.Answer]) bool { return t.has(c.Input) && c.V == site.Yes }

// quiet returns a task for a result that is only an extra: what it lacks is not reported.
func quiet() *task { return &task{Log: &Log{}} }

// check records a verdict on the task's item.
func (t *task) check(c Check) {
	if c.Subject.Key == "" {
		c.Subject = t.subject
	}
	c.Item = t.item
	t.Checks = append(t.Checks, c)
}

func quantity(v float64, u unit.Unit) lang.Text { return u.After(lang.Sig(u.FromBase(v), 4)) }

func metres(v float64) lang.Text { return quantity(v, unit.M) }
