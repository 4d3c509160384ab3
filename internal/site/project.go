package site

import (
	"github.com/zeminrapor/zeminrapor/internal/geo/bearing"
	"github.com/zeminrapor/zeminrapor/internal/geo/seismic"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Project is everything that a workbook says.
type Project struct {
	Info     Info
	Settings Settings

	Materials   []*Material
	Specimens   []*Specimen
	Boreholes   []*Borehole
	Layers      []*Layer
	SPTs        []*SPT
	MPMs        []*MPM
	VsLayers    []*VsLayer
	Foundations []*Foundation
	Loads       []*Load

	VsProfiles []*VsProfile // made by Link

	// Fingerprint is a hash of the values read, whatever their units, spelling or place.
	Fingerprint string
}

// Info describes the parcel, the building, the authors and the hazard.
type Info struct {
	Name, Client, Firm, ReportNo, Date, Revision Text
	Province, District, Neighbourhood            Text
	MapSheet, Block, Parcel                      Text
	ParcelArea, Latitude, Longitude              Num
	Use, Structure, DataReport                   Text
	Storeys, Basements, Height, BKS, Category    Num
	Civil, Geologist, Geophysicist               Author
	Hazard                                       [4]Hazard // DD-1 to DD-4
	Mw, SDS, SD1                                 Num
	SiteClass                                    Choice[seismic.Class]
}

// Author is one who signs the report.
type Author struct{ Name, Registration Text }

// Hazard is the map's spectral accelerations for one ground motion level, in g.
type Hazard struct{ SS, S1 Num }

// DesignLevel is the index of DD-2.
const DesignLevel = 1

// Settings are the choices of method. A blank one holds its default.
type Settings struct {
	Language       Choice[lang.Lang]
	Format, GammaW Num
	Inclination    Choice[bearing.Inclination]
}

// The names of the choices in Info and Settings.
var (
	Languages = lang.Options[lang.Lang]{lang.Opt(lang.TR, "Türkçe", "Turkish"), lang.Opt(lang.EN, "İngilizce", "English")}

	SiteClasses = sameNames(seismic.ZA, seismic.ZB, seismic.ZC, seismic.ZD, seismic.ZE, seismic.ZF)

	Inclinations = lang.Options[bearing.Inclination]{
		author(bearing.InclineVesic, "Vesić"), author(bearing.InclineMeyerhof, "Meyerhof"),
		author(bearing.InclineHansen, "Hansen"), author(bearing.InclineHansen1961, "Hansen 1961"),
	}
)

func author[K ~string](key K, name string) lang.Option[K] { return lang.Opt(key, name, name) }

func sameNames[K ~string](keys ...K) lang.Options[K] {
	var options lang.Options[K]
	for _, key := range keys {
		options = append(options, author(key, string(key)))
	}
	return options
}
