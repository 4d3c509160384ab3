package report

import (
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// reference is a published work: how the text names it, and its entry in the list.
type reference struct {
	short lang.Text
	entry string
}

// work makes a reference; "and" and "et al." in its short name are translated.
func work(short, entry string) reference {
	return reference{t(strings.NewReplacer(" and ", " ve ", " et al.", " vd.").Replace(short), short), entry}
}

var (
	refTBDY         = work("TBDY-2018", "AFAD (2018). Türkiye Bina Deprem Yönetmeliği (TBDY-2018). Resmî Gazete 30364 (mükerrer), 18.03.2018.")
	refJaky         = work("Jaky (1944)", "Jaky, J. (1944). The coefficient of earth pressure at rest. Journal of the Society of Hungarian Architects and Engineers, 78.")
	refIshihara     = work("Ishihara and Yoshimine (1992)", "Ishihara, K., Yoshimine, M. (1992). Evaluation of settlements in sand deposits following liquefaction during earthquakes. Soils and Foundations, 32(1).")
	refIdriss       = work("Idriss and Boulanger (2008)", "Idriss, I. M., Boulanger, R. W. (2008). Soil Liquefaction During Earthquakes. EERI, MNO-12.")
	refTokimatsu    = work("Tokimatsu and Seed (1987)", "Tokimatsu, K., Seed, H. B. (1987). Evaluation of settlements in sands due to earthquake shaking. Journal of Geotechnical Engineering, 113(8).")
	refIwasaki      = work("Iwasaki et al. (1982)", "Iwasaki, T. et al. (1982). Microzonation for soil liquefaction potential using simplified methods. 3rd International Conference on Microzonation, Seattle.")
	refVanBallegooy = work("van Ballegooy et al. (2014)", "van Ballegooy, S. et al. (2014). Assessment of liquefaction-induced land damage for residential Christchurch. Earthquake Spectra, 30(1).")
	refZhang        = work("Zhang et al. (2004)", "Zhang, G., Robertson, P. K., Brachman, R. W. I. (2004). Estimating liquefaction-induced lateral displacements using the SPT or CPT. Journal of Geotechnical and Geoenvironmental Engineering, 130(8).")
	refMeyerhof1953 = work("Meyerhof (1953)", "Meyerhof, G. G. (1953). The bearing capacity of foundations under eccentric and inclined loads. 3rd ICSMFE, Zurich.")
	refHansen1961   = work("Hansen (1961)", "Hansen, J. B. (1961). A general formula for bearing capacity. Danish Geotechnical Institute, Bulletin 11.")
	refHansen1970   = work("Hansen (1970)", "Hansen, J. B. (1970). A revised and extended formula for bearing capacity. Danish Geotechnical Institute, Bulletin 28.")
	refVesic1975    = work("Vesić (1975)", "Vesić, A. S. (1975). Bearing capacity of shallow foundations. In Winterkorn and Fang, Foundation Engineering Handbook.")
)

// cite returns a work's short name and puts it in the list of references.
func (b *builder) cite(r reference) lang.Text {
	if !slices.Contains(b.cited, r) {
		b.cited = append(b.cited, r)
	}
	return r.short
}

func (b *builder) referencesChapter() {
	b.chapter("YARARLANILAN KAYNAKLAR", "REFERENCES")
	slices.SortFunc(b.cited, func(x, y reference) int { return strings.Compare(lang.Fold(x.entry), lang.Fold(y.entry)) })
	for _, r := range b.cited {
		b.add(document.Paragraph{Text: lang.User(r.entry), Small: true})
	}
}
