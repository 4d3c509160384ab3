package analysis

import (
	"github.com/zeminrapor/zeminrapor/internal/geo/earth"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// BasementPressure is the subject of basement walls.
var BasementPressure = lang.Opt("basement_pressure", "Bodrum perdesinde basınç", "Pressure on a basement wall")

// Basement is a basement wall with its pressures by TBDY 16.11.
type Basement struct {
	*site.BasementWall
	Backfill     earth.Backfill
	Upper, Lower float64 // the coefficients of Tablo 16.6, over the top fifth and below it
	SDS          float64 // 0 when it is not known
}

// Sloshes reports whether the water has a dynamic pressure of its own (TBDY 16.11.3).
func (w *Basement) Sloshes() bool {
	return w.Soil.V == site.Cohesionless && w.Backfill.Wet > 0 && w.SDS > 0
}

func (r *Results) basement(log *Log, in *site.BasementWall) *Basement {
	t, w := log.task(BasementPressure, in.Name()), &Basement{BasementWall: in, Upper: 0.2, Lower: 0.3}
	if t.sound(in.Row, in.Name()) {
		w.Backfill = r.backfill(t, &in.Retained, 0)
	}
	if !t.ready() {
		return nil
	}
	switch in.Soil.V {
	case site.Cohesionless:
		w.Lower = w.Upper
	case site.StiffClay:
		w.Upper = w.Lower
	}
	t.item = lang.Join(", ", in.Name(), site.LoadKinds.Name(site.Seismic))
	w.SDS = r.sds(t)
	t.ready()
	return w
}
