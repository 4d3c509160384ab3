package job

import (
	"bytes"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// ErrChanged is the error for a workbook that was saved again during its run.
var ErrChanged = &lang.Error{Text: lang.T("Çalışma kitabı hesap sırasında yeniden kaydedildi; üzerine yazılmadı. Yeniden çalıştırın.",
	"The workbook was saved again during the run and was not written over. Run it again.")}

// Pending is a workbook with results, waiting to replace the one that it was made from.
type Pending struct {
	path              string
	original, updated []byte
}

// Commit replaces the workbook, unless it has changed since it was read. The old one is kept as a backup.
func (p *Pending) Commit() error {
	path := resolve(p.path)
	if !holds(path, p.original) {
		return ErrChanged
	}
	if info, err := os.Stat(path); err == nil && info.Mode().Perm()&0o222 == 0 {
		return cannotWrite(path, fs.ErrPermission)
	}
	temp, err := writeTemp(path, p.updated)
	if err != nil {
		return cannotWrite(path, err)
	}
	if err := backUp(path, p.original); err != nil {
		_ = os.Remove(temp)
		return err
	}
	return p.swap(temp, path)
}

// swap puts temp in the workbook's place. Where files can be exchanged atomically, what comes
// out is compared with what was read, so that even a save in the last instant is put back.
func (p *Pending) swap(temp, path string) error {
	defer takeTurn(filepath.Dir(path))()
	if !holds(path, p.original) {
		_ = os.Remove(temp)
		return ErrChanged
	}
	if exchange(temp, path) != nil {
		return rename(temp, path)
	}
	var outcome error
	for expected, put := p.original, p.updated; ; {
		came, err := os.ReadFile(temp)
		if err == nil && bytes.Equal(came, expected) {
			_ = os.Remove(temp)
			return outcome
		}
		if err != nil || exchange(temp, path) != nil {
			// Never delete what may be the only copy of a save.
			return errors.Join(ErrChanged, os.Rename(temp, strings.TrimSuffix(path, filepath.Ext(path))+".kurtarilan"+filepath.Ext(path)))
		}
		outcome, expected, put = ErrChanged, put, came
	}
}

func holds(path string, data []byte) bool {
	current, err := os.ReadFile(path)
	return err == nil && bytes.Equal(current, data)
}

// resolve follows symbolic links, so that a link stays a link when its file is replaced.
func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// WriteFile writes a file whole or not at all.
func WriteFile(path string, data []byte) error {
	path = resolve(path)
	if info, err := os.Stat(path); err == nil && info.Mode()&(fs.ModeDevice|fs.ModeNamedPipe) != 0 {
		return os.WriteFile(path, data, 0o666) // such as /dev/null, which must not be replaced
	}
	temp, err := writeTemp(path, data)
	if err != nil {
		return cannotWrite(path, err)
	}
	return rename(temp, path)
}

// rename tries a few times, since a virus scanner or a sync client may hold a file for a moment.
func rename(temp, path string) (err error) {
	for try := range 4 {
		time.Sleep(time.Duration(try) * 40 * time.Millisecond)
		if err = os.Rename(temp, path); err == nil {
			return nil
		}
	}
	_ = os.Remove(temp)
	return cannotWrite(path, err)
}

const tempPrefix = ".zeminrapor-tmp-"

// writeTemp writes data, synced, beside path and with its permissions.
func writeTemp(path string, data []byte) (string, error) {
	sweep(filepath.Dir(path))
	temp := filepath.Join(filepath.Dir(path), tempPrefix+rand.Text()[:10])
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	if like, statErr := os.Stat(path); statErr == nil {
		keepOwner(f, like)
		_ = f.Chmod(like.Mode().Perm()) // some network shares have no permissions to set
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err != nil {
		_ = os.Remove(temp)
		return "", err
	}
	return temp, nil
}

// sweep removes the temporary files that a killed run left in a folder.
func sweep(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), tempPrefix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > 24*time.Hour {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}

func cannotWrite(path string, cause error) error {
	remedy := lang.T("Dosya başka bir programda açık olabilir; kapatıp yeniden deneyin.", "Another program may have it open; close it and try again.")
	switch {
	case errors.Is(cause, syscall.ENOSPC) || errors.Is(cause, syscall.EFBIG) || errors.Is(cause, syscall.EDQUOT):
		remedy = lang.T("Disk dolu; yer açıp yeniden deneyin.", "The disk is full; free some space and try again.")
	case errors.Is(cause, fs.ErrPermission) || errors.Is(cause, syscall.EROFS):
		remedy = lang.T("Dosya ya da klasör salt okunur veya başka bir programda açık; yazma izni verin ya da --out ile başka bir klasör seçin.",
			"The file or folder is read-only, or open in another program; allow writing, or choose another folder with --out.")
	case errors.Is(cause, fs.ErrNotExist):
		remedy = lang.T("Klasör yok; önce oluşturun.", "The folder does not exist; make it first.")
	}
	return &lang.Error{Cause: cause, Text: lang.T("{} yazılamadı; var olan dosyaya dokunulmadı. {}", "{} could not be written, and what was there is untouched. {}").With(name(path), remedy)}
}
