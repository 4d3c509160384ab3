// Package lang holds wording in Turkish and English side by side, and writes
// numbers and matches names the way each language does.
//
// In the program's own wording, x_{a} is a subscript, x^{a} a superscript, {} the
// next argument and {2} the second. They are stored as control characters, which
// User strips, so nothing that a user types is ever taken for markup.
package lang

import (
	"strings"
	"unicode"
)

// Lang is a language of the template, the report and the messages.
type Lang string

// The supported languages.
const (
	TR Lang = "tr"
	EN Lang = "en"
)

// Markup as stored in a Text.
const (
	Sub       = '\x01'
	Sup       = '\x02'
	EndScript = '\x03'
	BoldOn    = '\x04'
	BoldOff   = '\x05'

	firstSlot = '\x10'
	lastSlot  = '\x1f'
)

// Text is one piece of wording in both languages.
type Text struct{ TR, EN string }

// T makes a Text from the program's own wording.
func T(tr, en string) Text { return Text{compile(tr), compile(en)} }

// Same is wording that does not change with the language, such as a clause number.
func Same(s string) Text {
	s = compile(s)
	return Text{s, s}
}

// Math is a formula; its decimal points become commas in Turkish.
func Math(s string) Text {
	s = compile(s)
	return Text{strings.ReplaceAll(s, ".", ","), s}
}

// User is text that somebody typed. It is printed as it is, less control characters.
func User(s string) Text {
	s = strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case r != '\n' && unicode.IsControl(r):
			return -1
		}
		return r
	}, s)
	return Text{s, s}
}

func compile(s string) string {
	if !strings.Contains(s, "{") {
		return s
	}
	var out strings.Builder
	next, inScript := byte(firstSlot), false
	for i := 0; i < len(s); i++ {
		rest := s[i:]
		switch {
		case strings.HasPrefix(rest, "_{"):
			out.WriteByte(Sub)
			i, inScript = i+1, true
		case strings.HasPrefix(rest, "^{"):
			out.WriteByte(Sup)
			i, inScript = i+1, true
		case strings.HasPrefix(rest, "{}"):
			out.WriteByte(next)
			i, next = i+1, next+1
		case len(rest) > 2 && rest[0] == '{' && rest[2] == '}' && rest[1] >= '1' && rest[1] <= '9':
			out.WriteByte(firstSlot + rest[1] - '1')
			i += 2
		case rest[0] == '}' && inScript:
			out.WriteByte(EndScript)
			inScript = false
		default:
			out.WriteByte(rest[0])
		}
	}
	return out.String()
}

// In returns the wording in one language, with its markup.
func (t Text) In(l Lang) string {
	if l == EN {
		return t.EN
	}
	return t.TR
}

// Plain returns the wording without markup, for terminals, cells and JSON.
func (t Text) Plain(l Lang) string { return Strip(t.In(l)) }

// Strip removes the markup from s.
func Strip(s string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' {
			return -1
		}
		return r
	}, s)
}

// Empty reports whether there is no wording.
func (t Text) Empty() bool { return t == Text{} }

// With fills the text's slots. A slot without an argument stays for a later call.
func (t Text) With(args ...Text) Text {
	fill := func(l Lang) string {
		var out strings.Builder
		s := t.In(l)
		for i := range len(s) {
			switch slot := int(s[i]) - firstSlot; {
			case slot < 0 || s[i] > lastSlot:
				out.WriteByte(s[i])
			case slot < len(args):
				out.WriteString(args[slot].In(l))
			default:
				out.WriteByte(s[i] - byte(len(args)))
			}
		}
		return out.String()
	}
	return Text{fill(TR), fill(EN)}
}

// Join puts sep between the parts that are not empty.
func Join(sep string, parts ...Text) Text {
	var tr, en []string
	for _, p := range parts {
		if !p.Empty() {
			tr, en = append(tr, p.TR), append(en, p.EN)
		}
	}
	return Text{strings.Join(tr, sep), strings.Join(en, sep)}
}

// List writes "a, b and c".
func List(parts []Text) Text {
	if len(parts) < 2 {
		return Join("", parts...)
	}
	last := len(parts) - 1
	return T("{} ve {}", "{} and {}").With(Join(", ", parts[:last]...), parts[last])
}

// Bold marks each word on its own, so that a line may break between any two.
func Bold(t Text) Text {
	if t.Empty() {
		return t
	}
	mark := func(s string) string {
		return string(BoldOn) + strings.ReplaceAll(s, " ", string(BoldOff)+" "+string(BoldOn)) + string(BoldOff)
	}
	return Text{mark(t.TR), mark(t.EN)}
}

// Option is one value of a closed list: its key and its name.
type Option[K ~string] struct {
	Key  K
	Name Text
}

// Options is a closed list of values.
type Options[K ~string] []Option[K]

// Opt makes an Option.
func Opt[K ~string](key K, tr, en string) Option[K] { return Option[K]{key, T(tr, en)} }

// Name returns the name of key, or the key itself when it is not in the list.
func (o Options[K]) Name(key K) Text {
	for _, option := range o {
		if option.Key == key {
			return option.Name
		}
	}
	return User(string(key))
}
