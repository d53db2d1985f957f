package files

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/windows"
)

// openDescriptor duplicates standard output, the only descriptor that has a name here.
func openDescriptor(int) (*os.File, error) {
	var duplicate windows.Handle
	self := windows.CurrentProcess()
	err := windows.DuplicateHandle(self, windows.Stdout, self, &duplicate, 0, false, windows.DUPLICATE_SAME_ACCESS)
	if err != nil {
		return nil, err
	}
	return os.NewFile(uintptr(duplicate), "standard output"), nil
}

// keepOwner has nothing to do: a new file takes its rights from its folder.
func keepOwner(*os.File, fs.FileInfo) {}

// isReservedForOwner is false, since there are no sticky folders.
func isReservedForOwner(string, fs.FileInfo) bool { return false }

// IsClosedPipe reports whether a write failed because its reader has gone.
func IsClosedPipe(err error) bool {
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, windows.ERROR_BROKEN_PIPE) || errors.Is(err, windows.ERROR_NO_DATA)
}
