package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/booktest"
)

var leaves = []string{"lang", "unit", "finding", "geom", "typeface", "picture"}

// mayImport lists, for each package under internal/, the others that it may use besides the leaves.
var mayImport = map[string][]string{
	"site":     {"geo"},
	"analysis": {"geo", "site"},
	"figure":   {"document"},
	"report":   {"geo", "site", "analysis", "document", "figure"},
	"pdf":      {"document"},
	"dxf":      {"document"},
	"workbook": {"site", "document"},
	"example":  {"workbook"},
	"job":      {"analysis", "document", "report", "pdf", "dxf", "workbook"},
	"watch":    {"job", "workbook"},
	"booktest": {"example", "job"},
}

func TestDataFlowsOneWay(t *testing.T) {
	const root = "../../internal/"
	booktest.Must(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		from, _, _ := strings.Cut(strings.TrimPrefix(filepath.ToSlash(path), root), "/")
		allowed := append(mayImport[from], leaves...)
		if from == "geo" { // mechanics only: no wording, findings or files
			allowed = []string{"geo", "geom", "unit"}
		}
		for _, spec := range file.Imports {
			name := strings.Trim(spec.Path.Value, `"`)
			_, inner, ours := strings.Cut(name, "zeminrapor/internal/")
			to, _, _ := strings.Cut(inner, "/")
			if ours && !slices.Contains(allowed, to) || from == "geo" && (name == "os" || name == "fmt" || !ours && strings.Contains(name, ".")) {
				t.Errorf("%s imports %s", path, name)
			}
		}
		return nil
	}))
}
