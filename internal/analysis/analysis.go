// Package analysis decides what runs on what, runs it in parallel, and gathers the results,
// the checks and what could not be computed.
package analysis

import (
	"runtime"
	"slices"
	"sync"

	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
	"github.com/zeminrapor/zeminrapor/internal/site"
)

// Results is everything computed for a project. What was not computed is absent, and is in Skipped.
type Results struct {
	*site.Project
	Log

	Grounds      []*Ground
	Site         SiteClass
	Seismicity   Seismicity
	Liquefaction []*Liquefaction
	Shallow      []*Shallow
	Deep         []*Deep
	Improved     []*Improved
	Alternatives []*Alternative
	Excavations  []*Wall
	Retaining    []*Retaining
	Basements    []*Basement
	Slopes       []*Slope
	RockSlopes   []*RockSlope
	Estimates    []*Estimates
	Sized        []*SizedFooting
	Settlements  []*Model
	Adequacy     *Adequacy
	Chart        *DesignChart
}

// Run analyses a project that has been linked; found is what reading it has found.
func Run(p *site.Project, found finding.List) *Results {
	r := &Results{Project: p, Log: Log{Findings: slices.Clone(found)}}
	r.Grounds = each(r, p.Boreholes, r.ground)
	r.Estimates = each(r, p.Materials, r.correlate)
	each(r, r.Grounds, (*Log).atRest)
	r.classifySite()
	r.seismicity()
	r.Liquefaction = each(r, r.Grounds, r.liquefaction)
	r.flagZF()
	r.Improved = each(r, p.Foundations, r.improve)
	r.Deep = each(r, p.Foundations, r.deep)
	r.Shallow = each(r, p.Foundations, r.shallow)
	r.Chart = r.designChart()
	r.Sized = each(r, p.Combined, sizeCombined)
	for _, m := range p.Models {
		if settled := r.model(m); settled != nil {
			r.Settlements = append(r.Settlements, settled)
		}
	}
	r.Alternatives = each(r, p.Models, r.alternative)
	r.Excavations = each(r, p.Walls, r.wall)
	r.Retaining = each(r, p.RetainingWalls, r.retaining)
	r.Basements = each(r, p.BasementWalls, r.basement)
	r.Slopes = each(r, p.Slopes, r.slope)
	r.RockSlopes = each(r, p.RockSlopes, r.rockSlope)
	r.Adequacy = r.adequacy()
	r.Findings = r.Findings.Sorted()
	r.Skipped, r.Defaults = unique(r.Skipped), unique(r.Defaults)
	return r
}

// Counted returns the checks of the design itself, without those of models that were set aside.
func (r *Results) Counted() []Check { return slices.DeleteFunc(slices.Clone(r.Checks), Check.Aside) }

// Fails reports whether any design check that counts fails.
func (r *Results) Fails() bool {
	return slices.ContainsFunc(r.Counted(), func(c Check) bool { return !c.OK })
}

// each runs an analysis on every item, on all cores. Results and logs keep the items' order,
// so the outcome does not depend on timing.
func each[In, Out any](r *Results, items []In, analyse func(*Log, In) *Out) []*Out {
	results, logs := make([]*Out, len(items)), make([]Log, len(items))
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	var running sync.WaitGroup
	for i, item := range items {
		slots <- struct{}{}
		running.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					logs[i].Findings.Error(InternalError, finding.Place{}, lang.T("Bir hesap, programdaki bir hata yüzünden yapılamadı ({}). Lütfen çalışma kitabıyla birlikte bildirin.",
						"A calculation failed because of a fault in the program ({}). Please report it with the workbook.").With(lang.User(finding.Panic(cause))))
				}
				<-slots
			}()
			results[i] = analyse(&logs[i], item)
			logs[i].Defaults = unique(logs[i].Defaults)
		})
	}
	running.Wait()
	for _, log := range logs {
		r.merge(log)
	}
	return slices.DeleteFunc(results, func(out *Out) bool { return out == nil })
}

// InternalError is the code of a finding that is the program's fault.
const InternalError = "internal"

func unique[T comparable](items []T) []T {
	seen := map[T]bool{}
	return slices.DeleteFunc(items, func(item T) bool {
		repeat := seen[item]
		seen[item] = true
		return repeat
	})
}
