// Package typeface measures and wraps text in the report's font, DejaVu Sans Condensed,
// which has every Turkish, Greek and mathematical sign that the report uses.
package typeface

import (
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"github.com/golang/freetype/truetype"
	"golang.org/x/text/unicode/norm"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// MMPerPoint converts a font size to millimetres.
const MMPerPoint = 25.4 / 72

// The font files.
var (
	RegularTTF = dejavusanscondensed.TTF
	BoldTTF    = dejavusanscondensedbold.TTF
)

// Regular returns the parsed regular face.
var Regular = parse(RegularTTF)

var bold = parse(BoldTTF)

func parse(ttf []byte) func() *truetype.Font {
	return sync.OnceValue(func() *truetype.Font {
		font, err := truetype.Parse(ttf)
		if err != nil {
			panic("typeface: embedded font: " + err.Error())
		}
		return font
	})
}

// Style is a font size in points and a weight.
type Style struct {
	Size float64
	Bold bool
}

// Run is a stretch of text in one style, lowered by Drop millimetres.
type Run struct {
	Text string
	Style
	Drop float64
}

// Runs splits s at its markup. A character that the font lacks becomes U+FFFD: the
// PDF writer would print an empty box for it, or panic above U+FFFF.
func (s Style) Runs(text string) []Run {
	var runs []Run
	run := Run{Style: s}
	var pending strings.Builder
	flush := func() {
		if pending.Len() > 0 {
			run.Text = pending.String()
			runs = append(runs, run)
			pending.Reset()
		}
	}
	for _, r := range norm.NFC.String(text) {
		if r >= ' ' {
			pending.WriteString(printable(r))
			continue
		}
		flush()
		switch r {
		case lang.Sub:
			run.Size, run.Drop = 0.72*s.Size, 0.2*s.Size*MMPerPoint
		case lang.Sup:
			run.Size, run.Drop = 0.72*s.Size, -0.36*s.Size*MMPerPoint
		case lang.EndScript:
			run.Size, run.Drop = s.Size, 0
		case lang.BoldOn, lang.BoldOff:
			run.Bold = s.Bold || r == lang.BoldOn
		case '\n':
			pending.WriteByte(' ')
		}
	}
	flush()
	return runs
}

func printable(r rune) string {
	switch {
	case r < 0x7f:
		return string(r)
	case r == '\u00a0':
		return " "
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return ""
	case r > 0xffff || Regular().Index(r) == 0 || bold().Index(r) == 0:
		return "\ufffd"
	}
	return string(r)
}

// Width returns the run's width in millimetres.
func (r Run) Width() float64 {
	font := Regular()
	if r.Bold {
		font = bold()
	}
	const scale = 1 << 14
	total := 0
	for _, c := range r.Text {
		total += int(font.HMetric(scale, font.Index(c)).AdvanceWidth)
	}
	return float64(total) / scale * r.Size * MMPerPoint
}

// Width returns the width of one line of text in millimetres.
func (s Style) Width(text string) float64 {
	width := 0.0
	for _, run := range s.Runs(text) {
		width += run.Width()
	}
	return width
}

// LineHeight returns the distance between baselines in millimetres.
func (s Style) LineHeight() float64 { return 1.36 * s.Size * MMPerPoint }

// Wrap breaks text into lines no wider than width: at line feeds, at spaces, and
// inside a word that is too long for a line.
func (s Style) Wrap(text string, width float64) []string {
	width += 1e-6
	var lines []string
	space := s.Width(" ")
	for paragraph := range strings.SplitSeq(text, "\n") {
		line, used := "", 0.0
		for word := range strings.SplitSeq(paragraph, " ") {
			w := s.Width(word)
			if line != "" && used+space+w <= width {
				line, used = line+" "+word, used+space+w
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			if line, used = word, w; w > width {
				pieces := s.breakWord(word, width)
				lines = append(lines, pieces[:len(pieces)-1]...)
				line = pieces[len(pieces)-1]
				used = s.Width(line)
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (s Style) breakWord(word string, width float64) []string {
	var pieces []string
	piece, used := "", 0.0
	for _, run := range s.Runs(word) {
		for _, r := range run.Text {
			w := Style{s.Size, run.Bold}.Width(string(r))
			if used+w > width && piece != "" {
				pieces, piece, used = append(pieces, piece), "", 0
			}
			piece, used = piece+string(r), used+w
		}
	}
	return append(pieces, piece)
}

// Fit shortens text with an ellipsis until it fits one line of the width.
func (s Style) Fit(text string, width float64) string {
	const longest = 800 // bytes; more than any line of a page holds
	if text = strings.ReplaceAll(text, "\n", " "); len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "…"
	}
	if s.Width(text) <= width+1e-6 {
		return text
	}
	return s.breakWord(text, width-s.Width("…"))[0] + "…"
}
