package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"

	"bcd35/internal/host/text"
)

// A Target is what an output's name leads to: a stream, which is written to as it stands,
// or a file, which is replaced whole and need not exist yet.
type Target struct {
	Name       string // as the user gave it
	Descriptor int    // for - and names such as /dev/stdout and /dev/fd/3; otherwise -1

	path   string      // with every link followed
	info   fs.FileInfo // nil if nothing is there
	stream bool
}

// Locate follows an output's name through its links, dangling or not. It opens nothing.
func Locate(name string) (Target, error) {
	t := Target{Name: name, Descriptor: -1}
	if err := t.locate(); err != nil {
		return t, text.FileError(name, err)
	}
	return t, nil
}

// The links in these folders stand for open descriptors. Opening their targets by name would lose the
// descriptor's offset and append mode.
var descriptorFolder = text.Pattern(`^(?:/dev|(/proc/\d+)(?:/task/\d+)?)/fd$`)

func (t *Target) locate() (err error) {
	if t.Name == "-" {
		return t.useDescriptor(1)
	}
	t.info, err = os.Stat(t.Name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case t.info.IsDir():
		return syscall.EISDIR
	default:
		t.stream = !t.info.Mode().IsRegular()
	}

	const mostLinks = 255
	t.path = t.Name
	for range mostLinks {
		// filepath.Dir and Join would simplify link/.. as text, which is wrong for a symbolic link. The "." is for an empty folder.
		folder, base := filepath.Split(t.path)
		if folder, err = filepath.EvalSymlinks(folder + "."); err != nil {
			return err
		}
		t.path = filepath.Join(folder, base)
		if match := descriptorFolder().FindStringSubmatch(folder); match != nil {
			return t.useOpenFile(match[1], base)
		}
		link, err := os.Readlink(t.path)
		if err != nil {
			return nil // it is no link
		}
		t.path = link
		if !filepath.IsAbs(link) {
			t.path = folder + string(filepath.Separator) + link
		}
	}
	return syscall.ELOOP
}

// useOpenFile takes an entry of a descriptorFolder. The process is /proc/N, or empty for /dev/fd.
func (t *Target) useOpenFile(process, entry string) error {
	self, _ := filepath.EvalSymlinks("/proc/self")
	descriptor, err := strconv.Atoi(entry)
	if err == nil && (process == "" || process == self) {
		return t.useDescriptor(descriptor)
	}
	t.stream = true
	return nil
}

func (t *Target) useDescriptor(descriptor int) error {
	t.Descriptor, t.stream = descriptor, true
	file, err := openDescriptor(descriptor)
	if err != nil {
		return err
	}
	defer file.Close()
	t.info, err = file.Stat()
	return err
}

// IsStream reports whether the target is a device, a pipe or an open descriptor. Writing to one may wait.
func (t Target) IsStream() bool { return t.stream }

// Is reports whether the target is the file that info describes. See SameFile.
func (t Target) Is(info fs.FileInfo) bool { return SameFile(t.info, info) }

// Overlaps reports whether two outputs would end up in one place.
func (t Target) Overlaps(other Target) bool {
	switch {
	case t.Descriptor >= 0 && t.Descriptor == other.Descriptor:
		return true
	case t.info != nil || other.info != nil:
		return t.Is(other.info)
	}
	folder, _ := os.Stat(filepath.Dir(t.path))
	otherFolder, _ := os.Stat(filepath.Dir(other.path))
	return SameFile(folder, otherFolder) && sameName(filepath.Base(t.path), filepath.Base(other.path))
}

// SameFile reports whether a and b, which may be nil, are the same file. It is false for a terminal
// or the null device, since those can safely be an input and several outputs at once.
func SameFile(a, b fs.FileInfo) bool {
	return a != nil && b != nil && a.Mode()&fs.ModeCharDevice == 0 && os.SameFile(a, b)
}

func sameName(a, b string) bool {
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		return strings.EqualFold(a, b)
	}
	return a == b
}
