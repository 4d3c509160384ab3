package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

var materialsSheet = table("materials", lang.T("Malzemeler", "Materials"),
	lang.T("Her zemin ya da kaya birimi için bir satır. Boş değerler Laboratuvar sayfasındaki numunelerin ortalamasından gelir.",
		"One row for each soil or rock unit. Blank values come from the mean of its specimens on the Lab sheet."),
	500, func(p *site.Project) *[]*site.Material { return &p.Materials },
	func(m *site.Material) (*site.Row, []*column) {
		columns := append([]*column{
			id(&m.Named, "Malzeme", "Material"),
			text(&m.Description, "description", "Tanım", "Description").help("Sondaj loglarında ve raporda yazar.", "Printed in the borehole logs and the report."),
			uscs(&m.USCS),
		}, properties(&m.P, expected)...)
		return &m.Row, append(columns,
			choice(&m.Hazard, "hazard", "Özel zemin", "Special soil", site.SoilHazards).seldom().help("Sahayı ZF yapabilen özellik (TBDY Tablo 16.1).", "A trait that can make the site ZF (TBDY Table 16.1)."))
	}).mainly()

var labSheet = table("lab", lang.T("Laboratuvar", "Lab"),
	lang.T("Her numune için bir satır. Numune, derinliğindeki tabakanın malzemesine sayılır.", "One row for each specimen. It counts toward the material of the layer at its depth."),
	5000, func(p *site.Project) *[]*site.Specimen { return &p.Specimens },
	func(s *site.Specimen) (*site.Row, []*column) {
		columns := append([]*column{boreholeOf(&s.Borehole).needs(expected), depth(&s.Depth, "depth", "Derinlik", "Depth").needs(expected), uscs(&s.USCS)}, properties(&s.P, optional)...)
		return &s.Row, append(columns,
			ref(&s.Material.Text, "material", "Malzeme", "Material", "materials").seldom().help("Boşsa derinliğindeki tabakanın malzemesi.", "Blank: the material of the layer at its depth."))
	})

func uscs(to *site.Text) *column {
	return text(to, "uscs", "Zemin sınıfı USCS", "Soil class USCS").help("CL, SM, GW-GM gibi bir simge; dolgu için DOLGU, kaya için KAYA.", "A symbol such as CL, SM or GW-GM; FILL for fill and ROCK for rock.")
}

// properties declares the columns that materials and specimens share.
func properties(p *site.Properties, gamma need) []*column {
	percent := func(i site.Property, key, tr, en, symbol string, hi float64) *column {
		return number(&p[i], key, tr, en, symbol, unit.Percent).within(0, hi).notFraction()
	}
	return []*column{
		weight(&p[site.Gamma], "gamma", "Doğal birim hacim ağırlık", "Natural unit weight", "γ_{n}").needs(gamma).help("Su düzeyinin üstünde kullanılır.", "Used above the water table."),
		weight(&p[site.GammaSat], "gamma_sat", "Doygun birim hacim ağırlık", "Saturated unit weight", "γ_{d}").within(10, 35).help("Boşsa G_{s} ve e_{0} ile bulunur; onlar da yoksa γ_{n} alınır.", "Blank: from G_{s} and e_{0}, or else γ_{n}."),
		number(&p[site.C], "c", "Efektif kohezyon", "Effective cohesion", "c′", unit.KPa).within(0, 1e5).usually(0, 2000).help("Drenajlı hesaplar için. Kumda 0 yazın.", "For drained analyses. Type 0 for sand."),
		number(&p[site.Phi], "phi", "Efektif kayma direnci açısı", "Effective friction angle", "φ′", unit.Degree).within(0, 60).usually(0, 48).help("Drenajlı hesaplar için.", "For drained analyses."),
		number(&p[site.Cu], "cu", "Drenajsız kayma direnci", "Undrained shear strength", "c_{u}", unit.KPa).positive(1e5).usually(5, 1000).help("Drenajsız tabakalar ve su altındaki temelin depremde kayması için.", "For undrained layers, and for seismic sliding under water."),
		modulus(&p[site.EDrained], "e_drained", "Drenajlı elastisite modülü", "Drained modulus", "E′").help("Drenajlı tabakaların ani oturması için.", "For the elastic settlement of drained layers."),
		number(&p[site.Nu], "nu", "Poisson oranı", "Poisson's ratio", "ν′", unit.None).within(0, 0.5).help("Drenajlı değer. Drenajsız tabakalarda 0,5 kullanılır.", "The drained value. Undrained layers use 0.5."),
		modulus(&p[site.EUndrained], "e_undrained", "Drenajsız elastisite modülü", "Undrained modulus", "E_{u}").help("Drenajsız tabakaların ani oturması için.", "For the elastic settlement of undrained layers."),
		percent(site.Fines, "fines", "İnce dane içeriği", "Fines content", "IDI", 100).help("200 no'lu elekten geçen.", "Passing the No. 200 sieve."),
		percent(site.W, "w", "Su içeriği", "Water content", "w_{n}", 1500).help("Doğal su içeriği.", "The natural water content."),
		percent(site.LL, "ll", "Likit limit", "Liquid limit", "w_{L}", 1000).orNP().help("Plastik değilse NP.", "NP if not plastic."),
		percent(site.PL, "pl", "Plastik limit", "Plastic limit", "w_{P}", 500).orNP().help("Plastik değilse NP.", "NP if not plastic."),
		plasticity(&p[site.PI]).help("Boşsa limitlerden bulunur. Plastik değilse NP.", "Blank: from the limits. NP if not plastic."),
		number(&p[site.Gs], "gs", "Özgül ağırlık", "Specific gravity", "G_{s}", unit.None).within(1, 5).usually(2.2, 3.1).help("Danelerin özgül ağırlığı.", "Of the grains."),
		number(&p[site.E0], "e0", "Boşluk oranı", "Void ratio", "e_{0}", unit.None).positive(20).usually(0.15, 4).help("Boşsa γ_{n}, w_{n} ve G_{s} ile bulunur.", "Blank: from γ_{n}, w_{n} and G_{s}."),
		number(&p[site.K0], "k0", "Sükûnet basıncı katsayısı", "At-rest coefficient", "K_{0}", unit.None).positive(5).seldom().help("Boşsa φ′ ile bulunur.", "Blank: from φ′."),
		weight(&p[site.GammaDry], "gamma_dry", "Kuru birim hacim ağırlık", "Dry unit weight", "γ_{k}").within(3, 35).usually(5, 29).seldom().help("Boşsa γ_{n} ve w_{n} ile bulunur.", "Blank: from γ_{n} and w_{n}."),
		percent(site.Porosity, "porosity", "Porozite", "Porosity", "n", 95).positive(95).seldom().help("Boşsa e_{0} ile bulunur.", "Blank: from e_{0}."),
		percent(site.Saturation, "saturation", "Doygunluk derecesi", "Degree of saturation", "S_{r}", 100).seldom().help("Boşsa w_{n}, G_{s} ve e_{0} ile bulunur.", "Blank: from w_{n}, G_{s} and e_{0}."),
		number(&p[site.LiquidityIndex], "liquidity_index", "Sıvılık indisi", "Liquidity index", "I_{L}", unit.None).within(-10, 10).seldom().help("Oran olarak; boşsa limitlerden bulunur.", "As a ratio; blank: from the limits."),
		number(&p[site.ConsistencyIndex], "consistency_index", "Kıvam indisi", "Consistency index", "I_{c}", unit.None).within(-10, 10).seldom().help("Oran olarak; boşsa 1 − I_{L}.", "As a ratio; blank: 1 − I_{L}."),
	}
}

func plasticity(to *site.Num) *column {
	return number(to, "pi", "Plastisite indisi", "Plasticity index", "PI", unit.Percent).within(0, 800).notFraction().orNP()
}
