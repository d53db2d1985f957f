// Package files writes outputs whole or not at all, and follows their names as the system does.
package files

import (
	"bufio"
	"crypto/rand"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"bcd35/internal/host/text"
)

// A Draft is an output being written. A file appears under its name only when Commit succeeds.
// A failed write is remembered and comes back from Commit, so writers need not check each one.
type Draft struct {
	*bufio.Writer
	target Target
	file   *os.File // the stream, or a temporary file beside the target; nil for standard output
}

// temporary has the files of unfinished drafts, for AbandonDrafts.
var temporary = struct {
	sync.Mutex
	files map[*os.File]bool
}{files: map[*os.File]bool{}}

// Create starts a Draft of the output at path, so an unwritable place is known before any work.
func Create(path string) (*Draft, error) {
	target, err := Locate(path)
	if err != nil {
		return nil, err
	}
	return target.Create()
}

// Create starts a Draft of the target. For a named pipe, it waits until there is a reader.
func (t Target) Create() (*Draft, error) {
	file, err := t.open()
	if err != nil {
		return nil, text.FileError(t.Name, err)
	}
	return &Draft{bufio.NewWriter(file), t, file}, nil
}

// OnStandardOutput starts a Draft of a target that is standard output, which the caller has open as w.
func (t Target) OnStandardOutput(w io.Writer) *Draft { return &Draft{bufio.NewWriter(w), t, nil} }

// IsStandardOutput reports whether the draft came from OnStandardOutput.
func (d *Draft) IsStandardOutput() bool { return d.file == nil }

func (t Target) open() (*os.File, error) {
	switch {
	case t.Descriptor >= 0:
		return openDescriptor(t.Descriptor)
	case t.stream:
		return os.OpenFile(t.Name, os.O_WRONLY|os.O_APPEND, 0)
	case t.info == nil:
		return createBeside(t.path, 0o666)
	case t.info.Mode().Perm()&0o200 == 0:
		return nil, fs.ErrPermission
	}
	file, err := createBeside(t.path, 0o600)
	if err == nil {
		keepOwner(file, t.info)
		_ = file.Chmod(t.info.Mode()) // the umask has no say in this; it fails where files have no modes
	}
	return file, err
}

func createBeside(path string, mode fs.FileMode) (*os.File, error) {
	temporary.Lock()
	defer temporary.Unlock()
	name := filepath.Join(filepath.Dir(path), ".bcd35-"+rand.Text())
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil {
		temporary.files[file] = true
	}
	return file, err
}

// Name returns the output's name, for messages.
func (d *Draft) Name() string {
	if d.target.Name == "-" {
		return "standard output"
	}
	return d.target.Name
}

// Commit puts the finished file in its place.
func (d *Draft) Commit() error {
	defer d.Discard()
	if err := d.commit(); err != nil {
		return text.FileError(d.Name(), err)
	}
	return nil
}

func (d *Draft) commit() error {
	if err := d.Flush(); err != nil || d.target.stream {
		return err
	}
	if err := d.file.Sync(); err != nil {
		return err
	}
	if err := d.file.Close(); err != nil {
		return err
	}
	temporary.Lock()
	defer temporary.Unlock()
	return os.Rename(d.file.Name(), d.target.path)
}

// Discard leaves the old file as it was. After Commit, or on nil, it does nothing.
func (d *Draft) Discard() {
	if d == nil || d.file == nil {
		return
	}
	_ = d.file.Close()
	temporary.Lock()
	defer temporary.Unlock()
	if temporary.files[d.file] {
		_ = os.Remove(d.file.Name())
		delete(temporary.files, d.file)
	}
}

// AbandonDrafts removes the file of every unfinished draft, for a program that is about to exit.
// Whoever starts or ends a draft after that waits for ever.
func AbandonDrafts() {
	temporary.Lock()
	for file := range temporary.files {
		_ = os.Remove(file.Name())
	}
}

// WriteFile writes a file whole or not at all.
func WriteFile(path, content string) error {
	d, err := Create(path)
	if err != nil {
		return err
	}
	_, _ = d.WriteString(content) // a failure comes back from Commit
	return d.Commit()
}
