package pdf

import "github.com/johnfercher/maroto/v2/pkg/core"

// line is a row that is never split.
type line struct {
	row    core.Row
	height float64
	sticky bool   // stays on the page of the next line
	space  bool   // dropped at the top of a page
	anchor string // names its place
	header []line // repeated above it when it starts a page
}

// group is the lines of one block.
type group struct {
	lines   []line
	newPage bool
	heading bool
	floats  bool // a figure: what follows may pass it, to fill the page
}

func heightOf(lines []line) float64 {
	height := 0.0
	for _, l := range lines {
		height += l.height
	}
	return height
}

// paginator fills pages in order.
type paginator struct {
	pages   [][]line
	used    float64
	held    []line   // sticky lines that wait for the next
	waiting [][]line // figures that did not fit
}

func paginate(groups []group) [][]line {
	p := &paginator{pages: [][]line{nil}}
	figures := 0 // in a row
	for _, g := range groups {
		if figures++; !g.floats {
			figures = 0
		}
		// Figures keep their order, and do not fall far behind their section. A long run of them does not float.
		insist := figures > 2 || g.floats && len(p.waiting) > 1 || g.newPage || g.heading && p.used > 0.78*bodyHeight
		if len(p.held) == 0 && len(p.waiting) > 0 && (insist || p.fits(p.waiting[0]) || !g.floats && !p.fits(g.firstPiece())) {
			p.release()
		}
		if g.newPage && p.used > 0 {
			p.turn()
		}
		if g.floats && figures <= 2 && len(p.held) == 0 && (len(p.waiting) > 0 || !p.fits(g.lines)) {
			p.waiting = append(p.waiting, g.lines)
			continue
		}
		for _, l := range g.lines {
			if p.held = append(p.held, l); !l.sticky {
				p.place(p.held)
				p.held = nil
			}
		}
	}
	p.place(p.held)
	p.release()
	return p.pages
}

// firstPiece returns the lines that must start the group together.
func (g group) firstPiece() []line {
	for i, l := range g.lines {
		if !l.sticky {
			return g.lines[:i+1]
		}
	}
	return g.lines
}

func (p *paginator) fits(lines []line) bool { return p.used+heightOf(lines) <= bodyHeight+1e-6 }

func (p *paginator) turn() { p.pages, p.used = append(p.pages, nil), 0 }

func (p *paginator) release() {
	for _, lines := range p.waiting {
		p.place(lines)
	}
	p.waiting = nil
}

// place puts lines that belong together on one page, if any page can hold them.
func (p *paginator) place(lines []line) {
	if len(lines) == 1 && lines[0].space && !p.fits(lines) {
		return
	}
	if !p.fits(lines) && heightOf(lines) <= bodyHeight {
		p.turn()
	}
	for i, l := range lines {
		if !p.fits(lines[i:i+1]) && p.used > 0 {
			p.turn()
		}
		if p.used == 0 {
			if l.space {
				continue
			}
			if heightOf(l.header) < bodyHeight/4 { // a title that fills the page is not repeated
				p.add(l.header...)
			}
		}
		p.add(l)
	}
}

func (p *paginator) add(lines ...line) {
	last := len(p.pages) - 1
	p.pages[last], p.used = append(p.pages[last], lines...), p.used+heightOf(lines)
}
