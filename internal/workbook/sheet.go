package workbook

import (
	"sync"

	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Format is the version of the workbook's layout that this program writes, and the newest that it reads.
const Format = 1

// sheet is an input sheet.
type sheet struct {
	key         string
	name, about lang.Text
	keyValue    bool
	core        bool // one of those that most projects need
	maxRows     int
	// bind returns the columns, bound to a row in the making, and the function that adds that row to p.
	bind func(p *site.Project) (columns []*column, add func(broken bool))
}

// table declares a sheet with a row for each R.
func table[R any](key string, name, about lang.Text, maxRows int, rows func(*site.Project) *[]*R, declare func(*R) (*site.Row, []*column)) *sheet {
	return &sheet{key: key, name: name, about: about, maxRows: maxRows, bind: func(p *site.Project) ([]*column, func(bool)) {
		var next, blank R
		row, columns := declare(&next)
		return columns, func(broken bool) {
			row.Broken = broken
			done := next
			*rows(p), next = append(*rows(p), &done), blank
		}
	}}
}

// list declares a sheet of keys and values.
func list(key string, name, about lang.Text, declare func(*site.Project) []*column) *sheet {
	return &sheet{key: key, name: name, about: about, keyValue: true, bind: func(p *site.Project) ([]*column, func(bool)) {
		return declare(p), func(bool) {}
	}}
}

func (s *sheet) mainly() *sheet { s.core = true; return s }

func (s *sheet) columns() []*column {
	columns, _ := s.bind(&site.Project{})
	return columns
}

// names returns the folded names that the sheet answers to.
func (s *sheet) names() []string {
	return []string{lang.Fold(s.key), lang.Fold(s.name.TR), lang.Fold(s.name.EN)}
}

// inputSheets are the input sheets in the order of the template's tabs.
var inputSheets = []*sheet{
	projectSheet, materialsSheet, boreholesSheet, layersSheet, sptSheet, foundationsSheet, loadsSheet,
	labSheet, mpmSheet, cptSheet, vsSheet, platesSheet, outlinesSheet, combinedSheet, pointsSheet, stressPointsSheet,
	pilesSheet, pilePositionsSheet,
	wallsSheet, stagesSheet, supportsSheet, wallLoadsSheet, wallSectionsSheet, retainingWallsSheet, basementWallsSheet,
	slopesSheet, slopeLinesSheet, slopeLoadsSheet, slopeSupportsSheet, rockSlopesSheet, jointsSheet,
	sectionsSheet, textsSheet, picturesSheet, signersSheet, revisionsSheet, settingsSheet,
}

func sheetByKey(key string) *sheet {
	for _, s := range inputSheets {
		if s.key == key {
			return s
		}
	}
	return nil
}

// sheetNamed returns the input sheet that a tab's name stands for, or nil.
func sheetNamed(tab string) *sheet { return sheetsByName()[lang.Fold(tab)] }

var sheetsByName = sync.OnceValue(func() map[string]*sheet {
	named := map[string]*sheet{}
	for _, s := range inputSheets {
		for _, name := range s.names() {
			named[name] = s
		}
	}
	return named
})
