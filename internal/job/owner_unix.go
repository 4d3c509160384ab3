//go:build unix

package job

import (
	"io/fs"
	"os"
	"syscall"
)

// keepOwner gives f the group and, where that is allowed, the owner of the file that it replaces.
func keepOwner(f *os.File, like fs.FileInfo) {
	if stat, ok := like.Sys().(*syscall.Stat_t); ok {
		_ = f.Chown(-1, int(stat.Gid))
		_ = f.Chown(int(stat.Uid), -1)
	}
}
