package site

import (
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// linker resolves a project's references and makes the checks that span cells.
type linker struct {
	*Project
	findings    finding.List
	materials   index[Material]
	boreholes   index[Borehole]
	foundations index[Foundation]
}

// Link joins the rows that were read, fills what can be derived, and reports what does not fit.
func (p *Project) Link() finding.List {
	l := &linker{Project: p}
	l.materials = newIndex(l, p.Materials, lang.T("Malzemeler", "Materials"))
	l.boreholes = newIndex(l, p.Boreholes, lang.T("Sondajlar", "Boreholes"))
	l.foundations = newIndex(l, p.Foundations, lang.T("Temeller", "Foundations"))
	l.linkLayers()
	l.linkTests()
	l.linkVs()
	l.completeMaterials()
	l.completeLayers()
	l.linkFoundations()
	l.linkPiles()
	l.linkPoints()
	l.checkLimits()
	l.linkSlopes()
	l.linkWalls()
	l.linkSections()
	return l.findings
}

// need breaks the row unless all the inputs are known, and warns of those that are blank.
func (l *linker) need(row *Row, inputs ...Input) bool {
	known := true
	for _, in := range inputs {
		if in.Origin == Blank {
			l.findings.Warn("missing", in.At, in.Missing())
		}
		known = known && in.Known()
	}
	row.Broken = row.Broken || !known
	return known
}

// reject reports an error in a value and makes it Invalid.
func (l *linker) reject(in *Input, code string, message lang.Text) {
	in.Origin = Invalid
	l.findings.Error(code, in.At, message)
}

func (l *linker) duplicate(id, first Text) {
	l.findings.Error("duplicate_id", id.At, lang.T("“{}” adı {} hücresindeki “{}” ile karışıyor. Birine başka bir ad verin.",
		"The name “{1}” clashes with “{3}” in {2}. Give one of them another name.").With(id.User(), lang.User(first.At.Cell()), first.User()))
}

// foldID matches ids loosely. One made only of signs is kept as it is.
func foldID(s string) string {
	if folded := lang.Fold(s); folded != "" {
		return folded
	}
	return s
}

// foldCase is foldID for load cases, in which G+E and G−E differ.
func foldCase(s string) string {
	return foldID(strings.NewReplacer("+", "plus", "-", "minus", "−", "minus", "–", "minus").Replace(s))
}

// index finds the rows of one sheet by id.
type index[T any] struct {
	linker  *linker
	sheet   lang.Text
	byID    map[string]*T
	clashes map[string]bool
	ids     []lang.Text
	unnamed bool // some row's id could not be read
}

func newIndex[T any, P interface {
	*T
	named() *Named
}](l *linker, rows []*T, sheet lang.Text) index[T] {
	x := index[T]{linker: l, sheet: sheet, byID: map[string]*T{}, clashes: map[string]bool{}}
	for _, row := range rows {
		n := P(row).named()
		key := foldID(n.ID.V)
		switch first := x.byID[key]; {
		case !n.ID.Known():
			x.unnamed = true
		case first != nil:
			n.Broken, P(first).named().Broken, x.clashes[key] = true, true, true
			l.duplicate(n.ID, P(first).named().ID)
		default:
			x.byID[key] = row
			x.ids = append(x.ids, n.Name())
		}
	}
	return x
}

// resolve links ref. When it names nothing usable, the row that holds it is broken.
func (x index[T]) resolve(ref *Ref[T], holder *Row) *T {
	if ref.Origin == Blank {
		return nil
	}
	key := foldID(ref.V)
	if ref.Known() && !x.clashes[key] {
		ref.To = x.byID[key]
	}
	if ref.To != nil {
		return ref.To
	}
	if ref.Known() && !x.clashes[key] && !x.unnamed {
		known := lang.Join(", ", x.ids[:min(len(x.ids), 8)]...)
		if known.Empty() {
			known = lang.T("hiç yok", "none")
		}
		x.linker.findings.Error("unknown_id", ref.At, lang.T("“{}”, {} sayfasında tanımlı değil (tanımlılar: {}). Adı düzeltin ya da o sayfaya ekleyin.",
			"“{}” is not defined on the {} sheet (defined: {}). Correct the name or add it there.").With(ref.User(), x.sheet, known))
	}
	ref.Origin, holder.Broken = Invalid, true
	return nil
}
