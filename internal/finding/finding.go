// Package finding describes what is wrong, doubtful or worth knowing about a workbook.
package finding

import (
	"cmp"
	"fmt"
	"path"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Severity says what a finding does to the run.
type Severity string

// An error makes the report a draft; a warning or a note does not.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// Severities names the severities, gravest first.
var Severities = lang.Options[Severity]{
	lang.Opt(Error, "Hata", "Error"),
	lang.Opt(Warning, "Uyarı", "Warning"),
	lang.Opt(Note, "Not", "Note"),
}

// Place is a cell of the workbook. Row and Col count from 1; 0 means none.
type Place struct {
	Sheet    string
	Row, Col int
}

// Cell returns the A1 name of the place, or "" when it is a whole sheet.
func (p Place) Cell() string {
	if p.Row == 0 || p.Col == 0 {
		return ""
	}
	name := ""
	for c := p.Col; c > 0; c = (c - 1) / 26 {
		name = string(rune('A'+(c-1)%26)) + name
	}
	return name + strconv.Itoa(p.Row)
}

func (p Place) String() string {
	if cell := p.Cell(); cell != "" {
		return p.Sheet + "!" + cell
	}
	return p.Sheet
}

// Finding is one diagnostic. Its message says what was found and what to do about it.
type Finding struct {
	Severity Severity
	Code     string
	At       Place
	Message  lang.Text
}

// List collects findings.
type List []Finding

// Error adds an error.
func (l *List) Error(code string, at Place, message lang.Text) {
	*l = append(*l, Finding{Error, code, at, message})
}

// Warn adds a warning.
func (l *List) Warn(code string, at Place, message lang.Text) {
	*l = append(*l, Finding{Warning, code, at, message})
}

// Note adds a note.
func (l *List) Note(code string, at Place, message lang.Text) {
	*l = append(*l, Finding{Note, code, at, message})
}

// Count returns how many findings have the severity.
func (l List) Count(s Severity) int {
	n := 0
	for _, f := range l {
		if f.Severity == s {
			n++
		}
	}
	return n
}

// Sorted returns the findings gravest first, each once.
func (l List) Sorted() List {
	seen := map[Finding]bool{}
	var out List
	for _, f := range l {
		if !seen[f] {
			seen[f] = true
			out = append(out, f)
		}
	}
	rank := map[Severity]int{Error: 0, Warning: 1, Note: 2}
	slices.SortStableFunc(out, func(a, b Finding) int { return cmp.Compare(rank[a.Severity], rank[b.Severity]) })
	return out
}

// Panic words a recovered panic with the function that raised it, for a bug report.
// It must be called from the deferred function.
func Panic(cause any) string {
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(1, callers)])
	for panicked, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if panicked && strings.Contains(frame.Function, "zeminrapor") && frame.Line > 1 {
			return fmt.Sprintf("%v; %s:%d", cause, path.Base(frame.File), frame.Line)
		}
		panicked = panicked || frame.Function == "runtime.gopanic"
	}
	return fmt.Sprint(cause)
}
