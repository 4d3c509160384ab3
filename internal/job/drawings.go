package job

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/zeminrapor/zeminrapor/internal/dxf"
)

// file is an output that has no folder yet.
type file struct {
	ending string
	data   []byte
}

// drawings renders the DXF files, each with an ending that is safe in a file's name and unlike the others.
func (r *Run) drawings() []file {
	var files []file
	for i, d := range r.Doc.Drawings {
		words := []rune(strings.Join(strings.FieldsFunc(d.Name.Plain(r.Doc.Lang), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "-"))
		ending := "." + string(words[:min(len(words), 50)])
		if slices.ContainsFunc(files, func(f file) bool { return strings.EqualFold(f.ending, ending+".dxf") }) {
			ending += "." + strconv.Itoa(i+1)
		}
		files = append(files, file{ending + ".dxf", dxf.Render(d, filepath.Base(r.Path))})
	}
	return files
}

// writeDrawings puts the drawings beside the report. One that was edited is backed up first, and an untouched
// one that this run no longer makes is removed, so that it is not taken for current.
func (r *Run) writeDrawings() (written []string, err error) {
	defer guard(&err)
	mark := dxf.Mark(filepath.Base(r.Path))
	for _, f := range r.drawings() {
		path := r.output(f.ending)
		old, readErr := os.ReadFile(path)
		if readErr == nil && !bytes.HasPrefix(old, mark) {
			err = backUp(path, old)
		}
		if err == nil && !bytes.Equal(old, f.data) {
			err = WriteFile(path, f.data)
		}
		if written = append(written, path); err != nil {
			return nil, err
		}
	}
	prefix := r.output(".")
	entries, _ := os.ReadDir(filepath.Dir(prefix)) // a folder that cannot be listed has nothing to remove
	for _, entry := range entries {
		if path := filepath.Join(filepath.Dir(prefix), entry.Name()); strings.HasPrefix(path, prefix) && strings.HasSuffix(path, ".dxf") && !slices.Contains(written, path) {
			if old, readErr := os.ReadFile(path); readErr == nil && bytes.HasPrefix(old, mark) {
				err = errors.Join(err, os.Remove(path))
			}
		}
	}
	return written, err
}
