//go:build unix

package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"golang.org/x/sys/unix"
)

var errNotOpen = errors.New("not open for writing")

// openDescriptor duplicates a descriptor that the program inherited. The copy shares its offset.
func openDescriptor(descriptor int) (*os.File, error) {
	// Go opens everything close-on-exec, so such a descriptor is the program's own and not the user's.
	flags, err := unix.FcntlInt(uintptr(descriptor), unix.F_GETFD, 0)
	if err != nil || flags&unix.FD_CLOEXEC != 0 {
		return nil, errNotOpen
	}
	mode, err := unix.FcntlInt(uintptr(descriptor), unix.F_GETFL, 0)
	if err != nil || mode&unix.O_ACCMODE == unix.O_RDONLY {
		return nil, errNotOpen
	}
	duplicate, err := unix.FcntlInt(uintptr(descriptor), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(duplicate), "descriptor"), nil
}

// keepOwner gives file the group and owner of old, as far as this user may.
func keepOwner(file *os.File, old fs.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(-1, int(stat.Gid))
		_ = file.Chown(int(stat.Uid), -1)
	}
}

// isReservedForOwner reports whether path is another user's file in a sticky folder, such as /tmp.
// Renaming over it would fail, but only after all the work.
func isReservedForOwner(path string, file fs.FileInfo) bool {
	folder, err := os.Stat(filepath.Dir(path))
	if err != nil || folder.Mode()&fs.ModeSticky == 0 {
		return false
	}
	user := uint32(os.Geteuid())
	return user != 0 && user != file.Sys().(*syscall.Stat_t).Uid && user != folder.Sys().(*syscall.Stat_t).Uid
}

// IsClosedPipe reports whether a write failed because its reader has gone.
func IsClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
