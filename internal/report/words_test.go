package report_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/booktest"
	"github.com/zeminrapor/zeminrapor/internal/document"
	"github.com/zeminrapor/zeminrapor/internal/example"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

const twoPads = `
# materials
id | gamma | c | phi
M | 18 | 10 | 30
# boreholes
id | water_depth
B | none
# layers
borehole | top | bottom | material | drainage
B | 0 | 20 | M | drained
# loads
foundation | case | kind | p
Pad-A | L | static | 900
Pad-B | L | static | 500
Pad-C | L | static | 90000
# foundations
id | borehole | size_x | size_y | depth | in_report
Pad-A | B | 2 | 2 | 1
Pad-B | B | 2 | 2 | 1 | no
Pad-C | B | 2 | 2 | 1 | no
`

// section returns the blocks from a heading to the next numbered one.
func section(doc *document.Document, number string) (blocks []document.Block) {
	in := false
	for _, block := range doc.Blocks {
		if h, is := block.(document.Heading); is && h.Number != "" {
			in = h.Number == number
		}
		if in {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

func wording(blocks []document.Block) string {
	return lang.Join("|", prose(&document.Document{Blocks: blocks})...).Plain(lang.EN)
}

func TestOwnWords(t *testing.T) {
	r := booktest.Run(t, twoPads+`# texts
section | action | text
1 | before | First.
1 | | Last_{one}.
1 | heading | FOREWORD
'9,4 | replace | Only this.
6 | omit
9.7 | | Nowhere.
`)
	r.WantErrors("unknown_section texts!A7")
	if got := wording(section(r.Doc, "1")); !strings.HasPrefix(got, "FOREWORD|First.|This report") || !strings.HasSuffix(got, "|Last_{one}.") {
		t.Errorf("chapter 1 reads %q", got)
	}
	if got := wording(section(r.Doc, "9.4")); !strings.HasSuffix(got, "Foundations|Only this.") {
		t.Errorf("section 9.4 reads %q", got)
	}
	if len(section(r.Doc, "6")) != 2 || section(r.Doc, "6.1") != nil || len(r.Rows("in_situ_stress", "borehole=B")) == 0 {
		t.Error("chapter 6 is printed, or its results are gone")
	}
}

func TestAFailureCannotBeLeftOut(t *testing.T) {
	r := booktest.Run(t, twoPads)
	i := slices.IndexFunc(r.Doc.Blocks, func(b document.Block) bool { e, is := b.(document.Exhibit); return is && e.Key == "bearing" })
	var listed []string
	for _, row := range r.Doc.Blocks[i].(document.Exhibit).Rows {
		listed = append(listed, row[0].Text.EN)
	}
	if !slices.Equal(listed, []string{"Pad-A", "Pad-C"}) || len(r.Rows("bearing", "foundation=Pad-B")) == 0 {
		t.Errorf("the report's bearing table lists %v", listed)
	}
	omitted := booktest.Run(t, twoPads+"# texts\nsection | action\n9 | omit\n11 | omit")
	if omitted.Doc.Verdict != r.Doc.Verdict || omitted.Text("checklist", "clause=16.8.3", "status") != "not_met" {
		t.Error("leaving chapters out changed the verdict")
	}
}

func TestPictures(t *testing.T) {
	r := booktest.Run(t, twoPads+"# pictures\nsection | caption\nlogo\n2 | The site\n3 | Forgotten", booktest.Picture("pictures", "D2", 60, 20, 0), booktest.Picture("pictures", "D3", 80, 60, 99))
	r.WantErrors()
	r.WantWarning("missing pictures!A4")
	blocks := section(r.Doc, "2")
	if f, is := blocks[len(blocks)-1].(document.Figure); !is || f.Picture == nil || f.Caption.EN != "The site" || r.Doc.Cover.Logo == nil {
		t.Error("the picture or the logo is not in its place")
	}
}

func TestChecklist(t *testing.T) {
	for name, want := range map[string]string{
		"building":   "16.5=not_assessed 16.6.9=not_met 16.6.10=not_assessed 16.9.3=not_applicable 16.12.1=not_applicable",
		"piled":      "16.8.3=not_applicable 16.9.3=met 16.9.3.4=not_assessed 16.10=not_assessed",
		"excavation": "16.11=met 16.12.1=met 16.8.3=not_applicable",
		"rock":       "16.6.1–16.6.8=not_applicable 16.6.9=not_applicable 16.8.3=met",
		"full":       "16A.1.2=met 16.4=met 16.5=not_applicable 16.6.9=met",
	} {
		r := booktest.Analyse(t, booktest.Example(t, name, lang.EN))
		for pair := range strings.FieldsSeq(want) {
			if clause, status, _ := strings.Cut(pair, "="); r.Text("checklist", "clause="+clause, "status") != status {
				t.Errorf("%s: %s is %s, want %s", name, clause, r.Text("checklist", "clause="+clause, "status"), status)
			}
		}
	}
	wetSand := booktest.Run(t, strings.Replace(twoPads, "B | none", "B | 2", 1))
	if wetSand.Text("checklist", "clause=16.6.9", "status") != "not_assessed" {
		t.Error("untested sand under water is passed over")
	}
	staticOnly := booktest.Run(t, strings.Replace(twoPads, "90000", "90", 1))
	if staticOnly.Text("checklist", "clause=16.8.3", "status") != "not_assessed" {
		t.Error("bearing is called met without a seismic case")
	}
}

// Every failed check shows as a clause not met, and every clause that was judged has its page.
func TestChecklistAgreesWithTheChecks(t *testing.T) {
	everyReport(t, func(t *testing.T, doc *document.Document) {
		list := doc.Tables[slices.IndexFunc(doc.Tables, func(table *document.Table) bool { return table.Key == "checklist" })]
		failed := false
		for _, row := range list.Rows {
			clause, status, anchor := row[0].Text.EN, row[list.Index("status")].Key, row[list.Index("section")].Anchor
			failed = failed || status == "not_met" && !strings.HasPrefix(clause, "16A")
			printed := slices.ContainsFunc(doc.Blocks, func(b document.Block) bool { h, is := b.(document.Heading); return is && h.Anchor == anchor })
			if (anchor != "" || status == "met" || status == "not_met") && (anchor == "" || !printed) {
				t.Errorf("%s is %s, and has no page", clause, status)
			}
		}
		if failed != (doc.Verdict.Tone == document.Bad) && !doc.Draft {
			t.Errorf("some clause is not met: %t, but the verdict is %q", failed, doc.Verdict.Text.EN)
		}
	})
}

// In other units every table and sentence changes over, and the JSON stays as it is.
func TestOutputUnits(t *testing.T) {
	for _, name := range example.Names() {
		text, err := example.Text(name)
		booktest.Must(t, err)
		const units = "# settings\npressure_unit | t_m2\nforce_unit | t\n"
		changed := strings.Replace(text, "# settings\n", units, 1)
		if changed == text {
			changed += units
		}
		plain, r := booktest.Run(t, text), booktest.Run(t, changed)
		recompute(t, r.Doc)
		for _, block := range r.Doc.Blocks {
			if p, is := block.(document.Paragraph); is && (strings.Contains(p.Text.EN, "kPa") || strings.Contains(p.Text.EN, "kN")) {
				t.Errorf("%s: %s", name, p.Text.EN)
			}
		}
		for i, row := range plain.Tables["checks"] {
			if row.Text("demand") != r.Tables["checks"][i].Text("demand") {
				t.Errorf("%s: the JSON changed with the units", name)
			}
		}
	}
}
