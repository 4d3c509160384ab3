package job

import (
	"os"
	"path/filepath"
)

// LockFile returns the file by which Excel or LibreOffice shows that it has the workbook open, or "".
func LockFile(path string) string {
	for _, p := range []string{path, resolve(path)} {
		folder, file := filepath.Split(p)
		for _, lock := range []string{"~$" + file, ".~lock." + file + "#"} {
			if _, err := os.Lstat(folder + lock); err == nil {
				return folder + lock
			}
		}
	}
	return ""
}
