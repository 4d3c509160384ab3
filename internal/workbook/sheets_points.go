package workbook

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

func pointColumns(p *site.Point) []*column {
	return []*column{id(&p.Named, "Nokta", "Point"), onBorehole(&p.Borehole), coordinate(&p.X, "x").needs(required), coordinate(&p.Y, "y").needs(required)}
}

var pointsSheet = table("points", lang.T("Oturma Noktaları", "Settlement Points"),
	lang.T("Oturması istenen ek noktalar. Her temelin merkezi, köşeleri ve karakteristik noktaları zaten hesaplanır.", "Further points at which settlement is wanted. Each foundation's centre, corners and characteristic points are computed anyway."),
	2000, func(p *site.Project) *[]*site.Point { return &p.Points },
	func(p *site.Point) (*site.Row, []*column) {
		return &p.Row, append(pointColumns(p), inReport(&p.InReport))
	})

var stressPointsSheet = table("stress_points", lang.T("Gerilme Noktaları", "Stress Points"),
	lang.T("Servis yüklerinin gerilme artışı istenen noktalar.", "Points at which the stress added by the service loads is wanted."),
	2000, func(p *site.Project) *[]*site.Point { return &p.StressPoints },
	func(p *site.Point) (*site.Row, []*column) {
		return &p.Row, append(pointColumns(p), depth(&p.Depth, "depth", "Derinlik", "Depth").needs(required), inReport(&p.InReport))
	})
