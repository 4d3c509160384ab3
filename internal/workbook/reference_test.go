package workbook

import (
	"fmt"
	"strings"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Reference writes the page of the manual that lists every sheet and column.
func Reference() []byte {
	var out strings.Builder
	out.WriteString("# Workbook reference\n\nGenerated from the program's declarations by `make generate`. [Workbook rules](workbook.md) says how cells are read.\n" +
		"A heading may be the key or either name. Without a unit in the heading, the unit shown here applies. ✱ marks what most uses need.\n")
	for _, s := range inputSheets {
		fmt.Fprintf(&out, "\n## `%s`: %s, %s\n\n%s", s.key, s.name.TR, s.name.EN, s.about.Plain(lang.EN))
		if !s.keyValue {
			fmt.Fprintf(&out, " At most %d rows.", s.maxRows)
		}
		out.WriteString("\n\n| key | Turkish | English | unit | values | help |\n|---|---|---|---|---|---|\n")
		for _, c := range s.columns() {
			base := *c
			base.shown = c.Unit
			values := base.limits().Plain(lang.EN)
			for _, o := range c.options {
				values += "`" + o.Key + "` "
			}
			mark := map[bool]string{true: " ✱"}[c.need != optional]
			fmt.Fprintf(&out, "| `%s`%s | %s | %s | %s | %s | %s |\n", c.Key, mark, c.Label.Plain(lang.TR), c.Name().Plain(lang.EN), c.Unit.Name.EN, strings.TrimSpace(values), c.guidance().Plain(lang.EN))
		}
	}
	return []byte(strings.ReplaceAll(out.String(), "\u00a0", " "))
}
