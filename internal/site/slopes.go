package site

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/slope"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Slope is a section to be checked for sliding: drawn by its lines, or a cut made from a borehole.
type Slope struct {
	Named
	Borehole                    Ref[Borehole]
	Height, Angle, Surcharge    Num
	Base, Ru, Kh, Kv, ST        Num
	CircleX, CircleZ, CircleR   Num
	Crack, CrackWater, MinDepth Num

	// These are made by Link.
	Lines       []*SlopeLine
	Water, Slip slope.Line
	Loads       []*SlopeLoad
	Supports    []*SlopeSupport
}

// SlopePoint is a point of a line of a section.
type SlopePoint struct {
	Row
	Slope    Ref[Slope]
	Line     Ref[Material] // or a word for the water or a slip surface
	X, Z     Num
	Drainage Choice[Drainage]
}

// SlopeLine is the top of a material.
type SlopeLine struct {
	First    *SlopePoint
	Material *Material
	Drainage Choice[Drainage]
	Points   slope.Line
}

// SlopeLoad is a pressure on a stretch of a slope's ground.
type SlopeLoad struct {
	Row
	Slope       Ref[Slope]
	From, To, Q Num
}

// SupportType is a kind of support of a slope or a wall.
type SupportType string

// The supports.
const (
	Anchor SupportType = "anchor"
	Nail   SupportType = "nail"
	Strut  SupportType = "strut"
)

// SupportTypes names the supports; a slope takes the first two.
var SupportTypes = lang.Options[SupportType]{lang.Opt(Anchor, "Ankraj", "Anchor"), lang.Opt(Nail, "Zemin çivisi", "Nail"), lang.Opt(Strut, "Yatay destek", "Strut")}

// SlopeSupport is a row of anchors or nails in a slope.
type SlopeSupport struct {
	Row
	Slope                         Ref[Slope]
	Type                          Choice[SupportType]
	X, Z, Angle, Spacing          Num
	Free, Bond, Force, Hole, Grip Num
}

// RockSlope is a rock face to be checked against its joints.
type RockSlope struct {
	Named
	Material                                 Ref[Material]
	Height, Dip, Direction, Water, Crack, Kh Num
	Joints                                   []*Joint
}

// Joint is a set of discontinuities in a rock slope.
type Joint struct {
	Named
	Slope                  Ref[RockSlope]
	Dip, Direction, C, Phi Num
}

// adopt gives each row to the parent that it names. A row that names none may belong to any, so it breaks them all.
func adopt[P, R any](x index[P], rows []*R, ref func(*R) (*Ref[P], *Row), give func(*P, *R)) (stray bool) {
	for _, row := range rows {
		if parent := x.resolve(ref(row)); parent != nil {
			give(parent, row)
		} else {
			stray = true
		}
	}
	return stray
}

func (l *linker) linkSlopes() {
	slopes, points := newIndex(l, l.Slopes, lang.T("Şevler", "Slopes")), map[*Slope][]*SlopePoint{}
	strays := []bool{
		adopt(slopes, l.SlopePoints, func(p *SlopePoint) (*Ref[Slope], *Row) { return &p.Slope, &p.Row }, func(s *Slope, p *SlopePoint) { points[s] = append(points[s], p) }),
		adopt(slopes, l.SlopeLoads, func(q *SlopeLoad) (*Ref[Slope], *Row) { return &q.Slope, &q.Row }, func(s *Slope, q *SlopeLoad) { s.Loads = append(s.Loads, q) }),
		adopt(slopes, l.SlopeSupports, func(a *SlopeSupport) (*Ref[Slope], *Row) { return &a.Slope, &a.Row }, func(s *Slope, a *SlopeSupport) { s.Supports = append(s.Supports, a) }),
	}
	for _, s := range l.Slopes {
		s.Broken = s.Broken || slices.Contains(strays, true)
		l.boreholes.resolve(&s.Borehole, &s.Row)
		l.drawSlope(s, points[s])
	}
	faces := newIndex(l, l.RockSlopes, lang.T("Kaya Şevleri", "Rock Slopes"))
	stray := adopt(faces, l.Joints, func(j *Joint) (*Ref[RockSlope], *Row) { return &j.Slope, &j.Row }, func(s *RockSlope, j *Joint) { s.Joints = append(s.Joints, j) })
	for _, s := range l.RockSlopes {
		s.Broken = s.Broken || stray
		l.materials.resolve(&s.Material, &s.Row)
		newIndex(l, s.Joints, lang.Text{})
	}
}

// The words that name a line other than a material's, folded.
var (
	waterWords = []string{"water", "su", "yass", "yas", "yeraltisuyu"}
	slipWords  = []string{"slip", "kayma", "kaymayuzeyi", "slipsurface"}
)

// drawSlope joins runs of rows with one name into lines.
func (l *linker) drawSlope(s *Slope, points []*SlopePoint) {
	const mostLines, mostPoints = 60, 2000
	if len(points) > mostPoints {
		l.slopeFault(s, points[mostPoints].X.Input, lang.T("kesitte {} noktadan fazlası var. Çizgileri sadeleştirin.", "the section has more than {} points. Simplify its lines.").With(lang.Int(mostPoints)))
		return
	}
	for len(points) > 0 {
		first, n := points[0], 1
		for n < len(points) && foldID(points[n].Line.V) == foldID(first.Line.V) {
			n++
		}
		line, drainage := l.joinPoints(s, points[:n])
		points = points[n:]
		name := foldID(first.Line.V)
		var special *slope.Line
		switch material := l.materials.byID[name] != nil; {
		case !material && slices.Contains(waterWords, name):
			special = &s.Water
		case !material && slices.Contains(slipWords, name):
			special = &s.Slip
		default:
			s.Lines = append(s.Lines, &SlopeLine{first, l.materials.resolve(&first.Line, &s.Row), drainage, line})
		}
		switch {
		case s.Broken:
		case special != nil && *special != nil:
			l.slopeFault(s, first.Line.Input, lang.T("bu çizgi iki kez verilmiş. Noktalarını art arda yazın.", "this line is given twice. List its points in one run."))
		case special != &s.Water && line[0].X == line[len(line)-1].X:
			l.slopeFault(s, first.X.Input, lang.T("çizginin genişliği yok. En az iki farklı x yazın.", "the line has no width. Give at least two different values of x."))
		case len(s.Lines) > mostLines:
			l.slopeFault(s, first.Line.Input, lang.T("kesitte {} tabakadan fazlası var. Tabakaları birleştirin.", "the section has more than {} layers. Merge some.").With(lang.Int(mostLines)))
		case special != nil:
			*special = line
		}
	}
	switch {
	case s.Broken:
	case len(s.Lines) == 0:
		l.need(&s.Row, s.Borehole.Input, s.Height.Input, s.Angle.Input)
	case s.Height.Origin != Blank:
		l.slopeFault(s, s.Height.Input, lang.T("şev hem yükseklikle hem de kesit çizgileriyle tanımlanmış. Birini silin.", "the slope is defined both by a height and by lines. Delete one of the two."))
	}
}

func (l *linker) slopeFault(s *Slope, at Input, fault lang.Text) {
	s.Broken = true
	l.findings.Error("bad_section", at.At, lang.Same("{}: {}").With(s.Name(), fault))
}

// joinPoints makes a line that runs toward +x, and finds the drainage that any of its rows gives.
func (l *linker) joinPoints(s *Slope, points []*SlopePoint) (line slope.Line, drainage Choice[Drainage]) {
	drainage = points[0].Drainage
	for _, p := range points {
		s.Broken = s.Broken || p.Broken || p.Drainage.Origin == Invalid
		if p.Drainage.Known() && drainage.Known() && p.Drainage.V != drainage.V {
			l.slopeFault(s, p.Drainage.Input, lang.T("bir çizginin tek drenaj koşulu olur. Yalnız ilk satırına yazın.", "a line has one drainage condition. Give it on the first row only."))
		} else if p.Drainage.Known() {
			drainage = p.Drainage
		}
		line = append(line, geom.Pt(p.X.V, p.Z.V))
	}
	backward := line[0].X > line[len(line)-1].X
	for i := 1; i < len(line) && !s.Broken; i++ {
		if step := line[i].X - line[i-1].X; step != 0 && step < 0 != backward {
			l.slopeFault(s, points[i].X.Input, lang.T("çizgi geri dönüyor. Noktaları x sırasıyla yazın; düşey yüzde x'i yineleyin.", "the line turns back. List its points in order of x, and repeat an x for a vertical face."))
		}
	}
	if backward {
		slices.Reverse(line)
	}
	return slices.Compact(line), drainage
}
