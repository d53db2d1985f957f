// Package files writes outputs whole or not at all, and follows their names as the system does.
package files

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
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

// Create starts a Draft of the target, so that an unwritable place is known before any work.
// For a named pipe, it waits until there is a reader.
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
	}
	// Renaming over a file needs no right to the file itself, so open it for writing, to check the permission.
	old, err := os.OpenFile(t.path, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	old.Close()
	if isReservedForOwner(t.path, t.info) {
		return nil, fmt.Errorf("its folder, %s, lets only a file's owner replace it", folderOf(t.path))
	}
	file, err := createBeside(t.path, 0o600)
	if err == nil {
		keepOwner(file, t.info)
		_ = file.Chmod(t.info.Mode().Perm()) // this fails on a file system without modes
	}
	return file, err
}

func createBeside(path string, mode fs.FileMode) (*os.File, error) {
	temporary.Lock()
	defer temporary.Unlock()
	name := filepath.Join(filepath.Dir(path), ".bcd35-"+rand.Text())
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, fmt.Errorf("cannot make a file in its folder, %s: %v. An output is first written there under another name, "+
			"so that it is never left half done", folderOf(path), errors.Unwrap(err))
	}
	temporary.files[file] = true
	return file, nil
}

// folderOf names a file's folder in full, since "." would say little in a message.
func folderOf(path string) string {
	absolute, _ := filepath.Abs(path)
	return filepath.Dir(cmp.Or(absolute, path))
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
// It keeps the lock, so that no draft can be started or committed afterwards.
func AbandonDrafts() {
	temporary.Lock()
	for file := range temporary.files {
		_ = os.Remove(file.Name())
	}
}

// WriteFile writes a file whole or not at all.
func WriteFile(path, content string) error {
	target, err := Locate(path)
	if err != nil {
		return err
	}
	d, err := target.Create()
	if err != nil {
		return err
	}
	_, _ = d.WriteString(content) // a failure comes back from Commit
	return d.Commit()
}
