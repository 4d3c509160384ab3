package site

import (
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/unit"
)

// Settings are the choices of method. A blank one holds its default.
type Settings struct {
	Language                        Choice[lang.Lang]
	Format, GammaW, SpecimenHeight  Num
	PressureUnit, ForceUnit, CvFrom Choice[Option]

	ShapeFactors                                   Choice[bearing.Shape]
	DepthFactors                                   Choice[bearing.Depth]
	NGamma                                         Choice[bearing.NGamma]
	Inclination                                    Choice[bearing.Inclination]
	Geometry                                       Choice[bearing.Geometry]
	LocalShear, TotalStress, SizeEffect, Reduction Choice[Answer]
	Layering, WeakLayer, SPTCount                  Choice[Option]
	Adhesion, PunchingKs, Safety, RockSafety       Num
	LiveShare, UpliftSafety, TargetSettlement      Num

	InfluenceRatio, Time, ConstructionTime, Concrete       Num
	GrossPressure, LinearPressure, EqualLateral, LowerAxis Choice[Answer]
	SettlementLimit, DifferentialLimit, DistortionLimit    Num

	SlopeSafety, SlopeQuakeSafety Num
	Steel, Cover                  Num
	ChosenModel                   Text
	Piles                         PileSettings
	Walls                         WallSettings
}

// Option is a value of a setting that has no type of its own.
type Option string

// The options.
const (
	FromT50      Option = "t50"
	FromT90      Option = "t90"
	WeightedMean Option = "mean"
	WeakestLayer Option = "weakest"
	LoadSpread   Option = "spread"
	Punching     Option = "punching"
	CountN1      Option = "n1"
	CountN160    Option = "n1_60"
)

// The names of the settings' choices.
var (
	Languages     = lang.Options[lang.Lang]{lang.Opt(lang.TR, "Türkçe", "Turkish"), lang.Opt(lang.EN, "İngilizce", "English")}
	PressureUnits = lang.Options[Option]{author[Option]("kpa", "kPa"), author[Option]("t_m2", "t/m²"), author[Option]("kg_cm2", "kg/cm²")}
	ForceUnits    = lang.Options[Option]{author[Option]("kn", "kN"), author[Option]("t", "t")}
	CvSources     = sameNames(FromT50, FromT90)
	Layerings     = lang.Options[Option]{lang.Opt(WeightedMean, "Ağırlıklı ortalama", "Weighted mean"), lang.Opt(WeakestLayer, "En zayıf tabaka", "Weakest layer")}
	WeakLayers    = lang.Options[Option]{lang.Opt(LoadSpread, "2:1 yayılma", "2:1 spread"), lang.Opt(Punching, "Zımbalama", "Punching")}
	SPTCounts     = lang.Options[Option]{author(CountN1, "N_{1}"), author(CountN160, "N_{1.60}")}

	ShapeFactors = lang.Options[bearing.Shape]{
		author(bearing.ShapeVesic, "Vesić"), author(bearing.ShapeSkempton, "Skempton"), author(bearing.ShapeMeyerhof, "Meyerhof"),
		author(bearing.ShapeHansen1961, "Hansen 1961"), author(bearing.ShapeHansen1970, "Hansen 1970"),
		author(bearing.ShapeDeBeerSin, "De Beer (sin)"), author(bearing.ShapeDeBeerTan, "De Beer (tan)"),
	}
	DepthFactors = lang.Options[bearing.Depth]{
		author(bearing.DepthHansen1970, "Hansen 1970"), author(bearing.DepthHansen1961, "Hansen 1961"), author(bearing.DepthSkempton, "Skempton"),
		author(bearing.DepthMeyerhof, "Meyerhof"), author(bearing.DepthVesic1973, "Vesić 1973"), author(bearing.DepthVesic1975, "Vesić 1975"),
		lang.Opt(bearing.DepthNone, "Yok", "None"),
	}
	NGammas = lang.Options[bearing.NGamma]{
		author(bearing.NGammaTBDY, "TBDY"), author(bearing.NGammaMeyerhof, "Meyerhof"), author(bearing.NGammaHansen1961, "Hansen 1961"),
		author(bearing.NGammaHansen1970, "Hansen 1970"), author(bearing.NGammaVesic, "Vesić"),
	}
	Inclinations = lang.Options[bearing.Inclination]{
		author(bearing.InclineVesic, "Vesić"), author(bearing.InclineMeyerhof, "Meyerhof"),
		author(bearing.InclineHansen, "Hansen"), author(bearing.InclineHansen1961, "Hansen 1961"),
	}
	Geometries = lang.Options[bearing.Geometry]{author(bearing.GeometryVesic, "Vesić"), author(bearing.GeometryHansen, "Hansen")}
)

// Units returns the units of the results.
func (s *Settings) Units() unit.System {
	pressure, _ := unit.Parse(s.PressureUnit.Shown.EN)
	force, _ := unit.Parse(s.ForceUnit.Shown.EN)
	return unit.System{Pressure: pressure, Force: force}
}

func author[K ~string](key K, name string) lang.Option[K] { return lang.Opt(key, name, name) }

func sameNames[K ~string](keys ...K) lang.Options[K] {
	var options lang.Options[K]
	for _, key := range keys {
		options = append(options, author(key, string(key)))
	}
	return options
}
