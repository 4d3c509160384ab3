package job

import (
	"os"
	"path/filepath"
	"time"
)

// BackupFolder lies beside the files whose earlier versions it keeps, in a folder for each.
const BackupFolder = ".zeminrapor-yedek"

const backupsKept = 10

// backUp keeps data as an earlier version of path, and drops the oldest versions.
func backUp(path string, data []byte) error {
	folder := filepath.Join(filepath.Dir(path), BackupFolder, filepath.Base(path))
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return cannotWrite(path, err)
	}
	temp, err := writeTemp(path, data) // beside the file, to take its permissions
	if err != nil {
		return cannotWrite(path, err)
	}
	kept := time.Now().UTC().Format("2006-01-02T15.04.05.000000Z") + filepath.Ext(path)
	if err := rename(temp, filepath.Join(folder, kept)); err != nil {
		return err
	}
	versions, _ := os.ReadDir(folder) // sorted by name, so by time
	for _, old := range versions[:max(0, len(versions)-backupsKept)] {
		if old.Name() != kept {
			_ = os.Remove(filepath.Join(folder, old.Name()))
		}
	}
	return nil
}
