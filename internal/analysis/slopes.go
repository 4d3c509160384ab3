package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/geo/slope"
	"github.com/zeminrapor/zeminrapor/internal/geom"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// SlopeStability is the subject of slopes.
var SlopeStability = lang.Opt("slope", "Şev duraylılığı", "Slope stability")

// SlopeMethods names the methods of slices.
var SlopeMethods = lang.Options[slope.Method]{
	lang.Opt(slope.Fellenius, "Fellenius", "Fellenius"), lang.Opt(slope.Bishop, "Bishop", "Bishop"),
	lang.Opt(slope.Spencer, "Spencer", "Spencer"), lang.Opt(slope.MorgensternPrice, "Morgenstern-Price", "Morgenstern-Price"),
}

// Slope is a section with its factors of safety.
type Slope struct {
	*site.Slope
	*Drawn
	Given    *slope.Surface // nil for a search
	Cases    []*SlopeCase
	Yield    float64
	HasYield bool
	Barred   bool // TBDY 16.13.7 bars the pseudo-static method
}

// SlopeCase is a section in one state, by several methods.
type SlopeCase struct {
	State    SlopeState
	Section  slope.Section
	Results  []slope.Result // a method that found nothing has a Fault
	Verdict  *slope.Result  // Bishop's on circles, Spencer's on a polyline; nil if that found nothing
	Required float64
}

// OK reports whether the verdict's factor is enough.
func (c *SlopeCase) OK() bool { return c.Verdict.FS >= c.Required }

func (r *Results) slope(log *Log, in *site.Slope) *Slope {
	t := log.task(SlopeStability, in.Name())
	s := &Slope{Slope: in, Drawn: r.section(t, in)}
	if s.Drawn != nil {
		s.Given = s.givenSurface(t)
	}
	if !t.ready() {
		return nil
	}
	methods := []slope.Method{slope.Fellenius, slope.Bishop, slope.Spencer, slope.MorgensternPrice}
	if s.Slip != nil {
		methods = methods[2:]
	}
	for _, state := range s.states(t) {
		t := log.task(SlopeStability, lang.Join(", ", in.Name(), SlopeStates.Name(state)))
		c, quakes := &SlopeCase{State: state, Section: s.in(t, state), Required: t.num(r.Settings.SlopeSafety)}, []slope.Quake{{}}
		if state == SeismicSlope {
			c.Required, quakes = t.num(r.Settings.SlopeQuakeSafety), r.slopeQuakes(t, s)
		}
		if !t.ready() {
			continue
		}
		solver := c.solve(s.Given, quakes, methods)
		s.Cases, t.item = append(s.Cases, c), in.Name()
		if c.judge(t, in.ID.Input, SlopeStates.Name(state)); c.Verdict == nil {
			continue
		}
		if s.warn(t, c); state == SeismicSlope {
			s.Yield, s.HasYield = solver.Yield(*c.Verdict, s.Given == nil)
		}
	}
	if len(s.Cases) == 0 {
		return nil
	}
	return s
}

// solve finds each method's lowest factor under any of the quakes.
func (c *SlopeCase) solve(given *slope.Surface, quakes []slope.Quake, methods []slope.Method) *slope.Solver {
	solver := slope.NewSolver(c.Section)
	for _, q := range quakes {
		results := mapped(methods, func(m slope.Method) slope.Result { return slope.Result{Method: m} })
		if given == nil {
			results = solver.Search(q, methods...)
		}
		for i, x := range results {
			if given != nil {
				x = solver.Evaluate(*given, x.Method, q)
			}
			// A sign of kv that did not converge might have been the lower, so its fault stands.
			if len(c.Results) == i {
				c.Results = append(c.Results, x)
			} else if kept := &c.Results[i]; kept.Fault == slope.Sound && (x.Fault != slope.Sound || x.FS < kept.FS) {
				*kept = x
			}
		}
	}
	i := max(0, slices.Index(methods, slope.Bishop))
	if c.Results[i].Fault == slope.Sound {
		c.Verdict = &c.Results[i]
	}
	return solver
}

// Faults words why a surface has no factor of safety.
var Faults = [slope.Faults]lang.Text{
	slope.Outside:  lang.T("zeminin dışına çıkıyor", "leaves the ground"),
	slope.Shallow:  lang.T("çok sığ", "too shallow"),
	slope.NoDrive:  lang.T("kaydırıcı kuvvet yok", "nothing drives it"),
	slope.Steep:    lang.T("topukta çok dik (m_{α} < 0,2)", "too steep at the toe (m_{α} < 0.2)"),
	slope.Diverged: lang.T("yakınsamadı", "did not converge"),
}

// judge records the verdict, or why there is none.
func (c *SlopeCase) judge(t *task, at site.Input, name lang.Text) {
	for _, x := range c.Results {
		if x.Fault != slope.Sound {
			t.Findings.Warn("no_solution", at.At, lang.T("{}, {}: {} yöntemi sonuç vermedi ({}). Kesiti ve verilen yüzeyi kontrol edin; kohezyonlu zeminde bir çekme çatlağı yakınsamaya yardım eder.",
				"{}, {}: the method of {} gave no result ({}). Check the section and any given surface; in cohesive soil a tension crack helps convergence.").With(t.item, name, SlopeMethods.Name(x.Method), Faults[x.Fault]))
		}
	}
	if c.Verdict == nil {
		t.Skipped = append(t.Skipped, Skip{t.subject, lang.Join(", ", t.item, name), lang.T("geçerli bir kayma yüzeyi bulunamadı", "no valid slip surface was found")})
		return
	}
	verdict := c.verdict()
	verdict.Subject, verdict.Case = t.subject, name
	for _, x := range c.Results {
		if x.Method != slope.Fellenius && x.Fault == slope.Sound && c.OK() && x.FS < c.Required {
			verdict.Caveat = lang.T("{} ile {}", "{2} by {1}").With(SlopeMethods.Name(x.Method), lang.Num(x.FS, 3))
		}
	}
	t.check(verdict)
}

func (s *Slope) givenSurface(t *task) *slope.Surface {
	surface, at := slope.Surface{Points: s.Slip}, s.ID.Input
	if s.CircleX.Origin != site.Blank || s.CircleZ.Origin != site.Blank || s.CircleR.Origin != site.Blank {
		surface, at = slope.Surface{Centre: geom.Pt(t.num(s.CircleX), t.num(s.CircleZ)), Radius: t.num(s.CircleR)}, s.CircleR.Input
	}
	if !t.reason.Empty() || surface.Radius == 0 && s.Slip == nil {
		return nil
	}
	fault := lang.T("Verilen kayma yüzeyi iki ucunda da kesitin içinde zemin yüzeyine çıkmalı ve sağlam tabanın üstünde kalmalıdır; dairenin merkezi uçlarından alçak olamaz. Yüzeyi düzeltin ya da kesiti genişletin.",
		"A given slip surface must come up to the ground at both ends, within the section, and stay above the firm base; a circle's centre may not be below its ends. Correct it, or widen the section.")
	surface, fits := s.Fit(surface)
	if surface.Radius > 0 && s.Slip != nil {
		fits, fault = false, lang.T("Hem daire hem de kayma çizgisi verilmiş. Birini silin.", "Both a circle and a slip line are given. Delete one.")
	}
	if !fits {
		t.Findings.Error("bad_surface", at.At, fault)
		t.sound(site.Row{Broken: true}, s.Name())
	}
	return &surface
}

// bothWays returns a quake with each sign of kv.
func bothWays(kh, kv float64) []slope.Quake {
	return slices.Compact([]slope.Quake{{Kh: kh, Kv: kv}, {Kh: kh, Kv: -kv}})
}

// slopeCoefficient is kh as entered, or by TBDY Eq 16.28.
func (r *Results) slopeCoefficient(t *task, entered site.Num, st func() float64) float64 {
	if t.has(entered.Input) {
		return entered.V
	}
	return 0.2 * r.sds(t) * st()
}

func (r *Results) slopeQuakes(t *task, s *Slope) []slope.Quake {
	kh := r.slopeCoefficient(t, s.Kh, func() float64 { return t.num(s.ST) })
	if level := r.Seismicity.DTS.Level; s.ST.Origin == site.Default && !s.Kh.Known() && s.Drawn.Height() > 30 && level <= 2 {
		t.Findings.Warn("topography", s.ST.At, lang.T("{} 30 m'den yüksek. TBDY 16.13.10, 15°'den dik böyle yamaçlarda S_{T} ≥ 1,2, dar sırtlarda 1,4 ister; 1 alındı. Değeri yazın.",
			"{} is over 30 m high. For such slopes steeper than 15°, TBDY 16.13.10 asks for S_{T} ≥ 1.2, and 1.4 on narrow ridges; 1 was used. Enter the value.").With(s.Name()))
	}
	if barred := r.barred(s.Strata); barred != nil {
		t.Findings.Warn("pseudo_static_barred", s.ID.At, lang.T("{} kesitinde sıvılaşan ya da hassas zemin var ({}). TBDY 16.13.7 eşdeğer statik yönteme izin vermez; depremli sonuç yalnız fikir verir. Dinamik analiz yaptırın.",
			"Section {} has soil that liquefies or is sensitive ({}). TBDY 16.13.7 bars the pseudo-static method, so the seismic result is only indicative. Commission a dynamic analysis.").With(s.Name(), barred.Name()))
		s.Barred = true
	}
	if t.has(s.Kv.Input) {
		return bothWays(kh, s.Kv.V)
	}
	return bothWays(kh, kh/2)
}

// barred returns a material that is sensitive, or that liquefies in any borehole; or nil.
func (r *Results) barred(strata []Stratum) *site.Material {
	for _, s := range strata {
		if s.Hazard.Known() && s.Hazard.V != site.Organic || slices.ContainsFunc(r.Liquefaction, func(l *Liquefaction) bool {
			return slices.ContainsFunc(l.Trials, func(x *Trial) bool { return x.Status == Liquefies && x.Layer.Material.To == s.Material })
		}) {
			return s.Material
		}
	}
	return nil
}

func (s *Slope) warn(t *task, c *SlopeCase) {
	if c.Verdict.AtSide {
		t.Findings.Warn("at_edge", s.ID.At, lang.T("{} şevinin kritik dairesi kesitin kenarına dayanıyor; daha küçük bir güvenlik sayısı olabilir. Kesiti genişletin.",
			"The critical circle of {} touches the edge of the section, so a lower factor may exist. Widen the section.").With(s.Name()))
	}
	if c.Verdict.AtBase {
		t.Findings.Warn("at_edge", cmp.Or(s.Slope.Base.At, s.ID.At), lang.T("{} şevinin kritik dairesi tabana (z = {}) değiyor. Orada sağlam tabaka yoksa tabanı aşağı alın.",
			"The critical circle of {} touches the base (z = {}). Unless a firm layer lies there, lower the base.").With(s.Name(), metres(math.Round(100*s.Drawn.Base)/100)))
	}
	if s.Barred && c.State == SeismicSlope {
		t.Checks[len(t.Checks)-1].Caveat = lang.T("yöntem geçersiz (16.13.7)", "method barred (16.13.7)")
	}
}
