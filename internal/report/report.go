// Package report turns results into a document, one file a chapter or section. Each section
// registers its own result tables, design values and conclusions as it prints them, so the
// summary and the conclusions cannot disagree with the chapters.
package report

import (
	"cmp"
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/analysis"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/finding"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Build writes the report of a run in a language. program names the program and its version.
func Build(r *analysis.Results, l lang.Lang, program string) *document.Document {
	b := &builder{Results: r, left: leftOut(r.Project), places: map[string]place{}, doc: &document.Document{
		Lang: l, Units: r.Settings.Units(), Program: program, Fingerprint: r.Fingerprint, Findings: slices.Clone(r.Findings),
		Title:   cmp.Or(r.Info.Title.User(), lang.T("Parsel Bazında Zemin ve Temel Etüdü Geoteknik Raporu", "Geotechnical Report of a Parcel's Soil and Foundation Investigation")),
		Project: r.Info.Name.User(),
	}}
	b.cover()
	b.introduction()
	b.siteChapter()
	b.buildingChapter()
	b.investigationChapter()
	b.furtherInvestigationChapter()
	b.profileChapter()
	b.parametersChapter()
	b.seismicityChapter()
	b.foundationsChapter()
	b.wallsChapter()
	b.conclusionsChapter()
	b.referencesChapter()
	b.annexChapter()
	b.doc.Findings = b.doc.Findings.Sorted()
	b.doc.Draft = b.doc.Findings.Count(finding.Error) > 0
	b.frontMatter()
	return b.doc
}

func (b *builder) foundationsChapter() {
	b.chapter("YAPI ZEMİN ETKİLEŞİMİNİN İRDELENMESİ", "SOIL–STRUCTURE INTERACTION")
	if len(b.Foundations)+len(b.Combined) == 0 {
		b.mute(t("Temel tanımlanmadığından bu bölümde hesap yapılmamıştır.", "No foundation is defined, so this chapter has no calculation."))
	}
	b.section(2, "Temel Sistemine İlişkin Geoteknik Analiz ve Değerlendirme", "Geotechnical Analysis of the Foundation System")
	b.shallowSection()
	b.deepSection()
	b.settlementSection()
	b.improvementSection()
	b.recommendedSection()
	b.otherMattersSection()
}

func (b *builder) wallsChapter() {
	b.chapter("İKSA SİSTEMLERİ – ŞEV DURAYLILIK ANALİZLERİ VE DEĞERLENDİRMESİ", "EXCAVATION SUPPORT AND SLOPE STABILITY")
	b.wallsSection()
	b.retainingSection()
	b.slopesSection()
	b.rockSlopesSection()
	if b.numbers[1] == 0 {
		b.say(t("İksa, istinat duvarı ya da şev tanımlanmamıştır.", "No excavation support, retaining wall or slope is defined."))
	}
}
