//go:build !linux

package job

import "errors"

// exchange is not used here; the editor's lock file and a last comparison guard the rename.
func exchange(string, string) error { return errors.ErrUnsupported }

func takeTurn(string) (done func()) { return func() {} }
