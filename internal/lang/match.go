package lang

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"
)

// Upper writes t in capitals by each language's rules (i becomes İ in Turkish).
func Upper(t Text) Text {
	return Text{cases.Upper(language.Turkish).String(t.TR), cases.Upper(language.English).String(t.EN)}
}

// Fold reduces a name to what matters when matching it: letters and digits, without
// case, accents or the Turkish dot. A break between two digits is kept, so that
// T1.1 and T11 stay apart.
func Fold(s string) string {
	var out strings.Builder
	afterDigit, gap := false, false
	for _, r := range norm.NFKD.String(s) {
		switch {
		case unicode.IsDigit(r):
			if afterDigit && gap {
				out.WriteByte('.')
			}
			out.WriteRune(r)
			afterDigit, gap = true, false
		case unicode.IsLetter(r):
			if r = unicode.ToLower(r); r == 'ı' {
				r = 'i'
			}
			out.WriteRune(r)
			afterDigit = false
		case r >= ' ' || r == '\n':
			gap = true
		}
	}
	return out.String()
}

// Near reports whether two folded names differ by no more than a slip of the finger.
func Near(a, b string) bool {
	x, y := []rune(a), []rune(b)
	allowed := 1
	if min(len(x), len(y)) >= 8 {
		allowed = 2
	}
	if max(len(x), len(y)) < 4 || len(x) > len(y)+allowed || len(y) > len(x)+allowed {
		return false
	}
	return editDistance(x, y) <= allowed
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(x, y []rune) int {
	d := make([][]int, len(x)+1)
	for i := range d {
		d[i] = make([]int, len(y)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			change := 1
			if x[i-1] == y[j-1] {
				change = 0
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, d[i-1][j-1]+change)
			if i > 1 && j > 1 && x[i-1] == y[j-2] && x[i-2] == y[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(x)][len(y)]
}

// Error is an error that a user reads, in either language.
type Error struct {
	Text  Text
	Cause error
}

func (e *Error) Error() string { return e.In(EN) }

// In words the error in one language, followed by its cause.
func (e *Error) In(l Lang) string {
	if e.Cause == nil {
		return e.Text.Plain(l)
	}
	return e.Text.Plain(l) + " (" + e.Cause.Error() + ")"
}

func (e *Error) Unwrap() error { return e.Cause }
