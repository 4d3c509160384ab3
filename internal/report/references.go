package report

import (
	"slices"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// reference is a published work: how the text names it, and its entry in the list.
// One that is known only by its author and year has no entry.
type reference struct {
	short lang.Text
	entry string
}

// work makes a reference; "and" and "et al." in its short name are translated.
func work(short, entry string) reference {
	return reference{t(strings.NewReplacer(" and ", " ve ", " et al.", " vd.").Replace(short), short), entry}
}

var (
	refTBDY          = work("TBDY-2018", "AFAD (2018). Türkiye Bina Deprem Yönetmeliği (TBDY-2018). Resmî Gazete 30364 (mükerrer), 18.03.2018.")
	refJaky          = work("Jaky (1944)", "Jaky, J. (1944). The coefficient of earth pressure at rest. Journal of the Society of Hungarian Architects and Engineers, 78.")
	refIshihara      = work("Ishihara and Yoshimine (1992)", "Ishihara, K., Yoshimine, M. (1992). Evaluation of settlements in sand deposits following liquefaction during earthquakes. Soils and Foundations, 32(1).")
	refIdriss        = work("Idriss and Boulanger (2008)", "Idriss, I. M., Boulanger, R. W. (2008). Soil Liquefaction During Earthquakes. EERI, MNO-12.")
	refTokimatsu     = work("Tokimatsu and Seed (1987)", "Tokimatsu, K., Seed, H. B. (1987). Evaluation of settlements in sands due to earthquake shaking. Journal of Geotechnical Engineering, 113(8).")
	refIwasaki       = work("Iwasaki et al. (1982)", "Iwasaki, T. et al. (1982). Microzonation for soil liquefaction potential using simplified methods. 3rd International Conference on Microzonation, Seattle.")
	refVanBallegooy  = work("van Ballegooy et al. (2014)", "van Ballegooy, S. et al. (2014). Assessment of liquefaction-induced land damage for residential Christchurch. Earthquake Spectra, 30(1).")
	refZhang         = work("Zhang et al. (2004)", "Zhang, G., Robertson, P. K., Brachman, R. W. I. (2004). Estimating liquefaction-induced lateral displacements using the SPT or CPT. Journal of Geotechnical and Geoenvironmental Engineering, 130(8).")
	refMeyerhof1953  = work("Meyerhof (1953)", "Meyerhof, G. G. (1953). The bearing capacity of foundations under eccentric and inclined loads. 3rd ICSMFE, Zurich.")
	refHansen1961    = work("Hansen (1961)", "Hansen, J. B. (1961). A general formula for bearing capacity. Danish Geotechnical Institute, Bulletin 11.")
	refHansen1970    = work("Hansen (1970)", "Hansen, J. B. (1970). A revised and extended formula for bearing capacity. Danish Geotechnical Institute, Bulletin 28.")
	refTerzaghi      = work("Terzaghi (1943)", "Terzaghi, K. (1943). Theoretical Soil Mechanics. Wiley.")
	refMeyerhof1956  = work("Meyerhof (1956)", "Meyerhof, G. G. (1956). Penetration tests and bearing capacity of cohesionless soils. Journal of the Soil Mechanics and Foundations Division, 82(1).")
	refMeyerhof1963  = work("Meyerhof (1963)", "Meyerhof, G. G. (1963). Some recent research on the bearing capacity of foundations. Canadian Geotechnical Journal, 1(1).")
	refHanna         = work("Meyerhof and Hanna (1978)", "Meyerhof, G. G., Hanna, A. M. (1978). Ultimate bearing capacity of foundations on layered soils under inclined load. Canadian Geotechnical Journal, 15(4).")
	refEurocode      = work("EN 1997-1", "CEN (2004). EN 1997-1, Eurocode 7: Geotechnical design, Part 1.")
	refOzer          = work("Özer (2021)", "Özer, M. (2021). Taşıma gücü bağıntısında kullanılan şekil, derinlik ve Nγ katsayılarının karşılaştırılması.")
	refBowles        = work("Bowles (1996)", "Bowles, J. E. (1996). Foundation Analysis and Design, 5th edition. McGraw-Hill.")
	refHerminier     = work("L'Herminier (1953)", "")
	refBaguelin      = work("Baguelin et al. (1978)", "Baguelin, F., Jézéquel, J. F., Shields, D. H. (1978). The Pressuremeter and Foundation Engineering. Trans Tech.")
	refNFP94         = work("NF P94-261", "AFNOR (2013). NF P94-261, Justification des ouvrages géotechniques: fondations superficielles.")
	refHousel        = work("Housel (1929)", "Housel, W. S. (1929). A practical method for the selection of foundations based on fundamental research in soil mechanics. University of Michigan, Engineering Research Bulletin 13.")
	refHoek          = work("Hoek et al. (2002)", "Hoek, E., Carranza-Torres, C., Corkum, B. (2002). Hoek-Brown failure criterion, 2002 edition. NARMS-TAC, Toronto.")
	refDiederichs    = work("Hoek and Diederichs (2006)", "Hoek, E., Diederichs, M. S. (2006). Empirical estimation of rock mass modulus. International Journal of Rock Mechanics and Mining Sciences, 43(2).")
	refWyllie        = work("Wyllie (1992)", "Wyllie, D. C. (1992). Foundations on Rock. E & FN Spon.")
	refCanadian      = work("CFEM (2006)", "Canadian Geotechnical Society (2006). Canadian Foundation Engineering Manual (CFEM), 4th edition.")
	refMehrotra      = work("Mehrotra (1992)", "Mehrotra, V. K. (1992). Estimation of engineering parameters of rock mass. PhD thesis, University of Roorkee.")
	refSkempton      = work("Skempton and MacDonald (1956)", "Skempton, A. W., MacDonald, D. H. (1956). The allowable settlements of buildings. Proceedings of the Institution of Civil Engineers, 5(6).")
	refSkempton1951  = work("Skempton (1951)", "Skempton, A. W. (1951). The bearing capacity of clays. Building Research Congress, London.")
	refJanbu         = work("Janbu (1976)", "Janbu, N. (1976). Static bearing capacity of friction piles. 6th European Conference on Soil Mechanics and Foundation Engineering, Vienna.")
	refFocht         = work("Vijayvergiya and Focht (1972)", "Vijayvergiya, V. N., Focht, J. A. (1972). A new way to predict capacity of piles in clay. Offshore Technology Conference, Houston.")
	refKraft         = work("Kraft et al. (1981)", "Kraft, L. M., Focht, J. A., Amerasinghe, S. F. (1981). Friction capacity of piles driven into clay. Journal of the Geotechnical Engineering Division, 107(11).")
	refMindlin       = work("Mindlin (1936)", "Mindlin, R. D. (1936). Force at a point in the interior of a semi-infinite solid. Physics, 7(5).")
	refGeddes        = work("Geddes (1966)", "Geddes, J. D. (1966). Stresses in foundation soils due to vertical subsurface loading. Géotechnique, 16(3).")
	refFellenius1984 = work("Fellenius (1984)", "Fellenius, B. H. (1984). Negative skin friction and settlement of piles. 2nd International Seminar on Pile Foundations, Singapore.")
	refBroms         = work("Broms (1964)", "Broms, B. B. (1964). Lateral resistance of piles in cohesionless soils. Journal of the Soil Mechanics and Foundations Division, 90(3).")
	refMatlock       = work("Matlock (1970)", "Matlock, H. (1970). Correlations for design of laterally loaded piles in soft clay. Offshore Technology Conference, Houston.")
	refDavisson      = work("Davisson (1970)", "Davisson, M. T. (1970). Lateral load capacity of piles. Highway Research Record, 333.")
	refSchmitt       = work("Schmitt (1995)", "Schmitt, P. (1995). Méthode empirique d'évaluation du coefficient de réaction du sol vis-à-vis des ouvrages de soutènement souples. Revue Française de Géotechnique, 71.")
	refFHWAMixing    = work("FHWA (2013)", "FHWA (2013). Design Manual: Deep Mixing for Embankment and Foundation Support. FHWA-HRT-13-046.")
	refFellenius1936 = work("Fellenius (1936)", "Fellenius, W. (1936). Calculation of the stability of earth dams. 2nd Congress on Large Dams, Washington.")
	refBishop        = work("Bishop (1955)", "Bishop, A. W. (1955). The use of the slip circle in the stability analysis of slopes. Géotechnique, 5(1).")
	refSpencer       = work("Spencer (1967)", "Spencer, E. (1967). A method of analysis of the stability of embankments assuming parallel inter-slice forces. Géotechnique, 17(1).")
	refMorgenstern   = work("Morgenstern and Price (1965)", "Morgenstern, N. R., Price, V. E. (1965). The analysis of the stability of general slip surfaces. Géotechnique, 15(1).")
	refHoekBray      = work("Hoek and Bray (1981)", "Hoek, E., Bray, J. W. (1981). Rock Slope Engineering, 3rd edition. Institution of Mining and Metallurgy.")
	refKranz         = work("Kranz (1953)", "Kranz, E. (1953). Über die Verankerung von Spundwänden, 2nd edition. Ernst & Sohn.")
	refFHWAAnchors   = work("FHWA (1999)", "FHWA (1999). Geotechnical Engineering Circular No. 4: Ground Anchors and Anchored Systems. FHWA-IF-99-015.")
	refAISC          = work("AISC 360", "AISC (2016). ANSI/AISC 360-16, Specification for Structural Steel Buildings.")
	refTS500         = work("TS 500", "TSE (2000). TS 500, Betonarme Yapıların Tasarım ve Yapım Kuralları.")
	refVesic1961     = work("Vesić (1961)", "Vesić, A. S. (1961). Bending of beams resting on isotropic elastic solid. Journal of the Engineering Mechanics Division, 87(2).")
	refVesic1975     = work("Vesić (1975)", "Vesić, A. S. (1975). Bearing capacity of shallow foundations. In Winterkorn and Fang, Foundation Engineering Handbook.")
)

// cite returns a work's short name and puts it in the list of references.
func (b *builder) cite(r reference) lang.Text {
	if r.entry != "" && b.muted == 0 && !slices.Contains(b.cited, r) {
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
