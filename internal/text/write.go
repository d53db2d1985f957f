package text

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// A Draft is a file being written. Nothing appears under its name until Commit succeeds.
type Draft struct {
	*bufio.Writer
	name   string // as the user gave it
	target string // the file to replace; empty for a device or pipe, which is written directly
	file   *os.File
}

// Create starts a Draft of the file at path, so an unwritable place is known before any work.
func Create(path string) (*Draft, error) {
	d := &Draft{name: path, target: path}
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		d.target = linked
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		err = d.openBeside(0o666)
	case err != nil:
	case !info.Mode().IsRegular():
		d.target = ""
		d.file, err = os.OpenFile(path, os.O_WRONLY, 0)
	case info.Mode().Perm()&0o200 == 0:
		err = fs.ErrPermission
	default:
		err = d.openBeside(info.Mode().Perm())
	}
	if err != nil {
		return nil, FileError(path, err)
	}
	d.Writer = bufio.NewWriter(d.file)
	return d, nil
}

func (d *Draft) openBeside(mode fs.FileMode) (err error) {
	name := filepath.Join(filepath.Dir(d.target), ".bcd35-"+rand.Text())
	d.file, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	return err
}

// Commit puts the finished file in its place.
func (d *Draft) Commit() error {
	defer d.Discard()
	err := d.Flush()
	if err == nil && d.target != "" {
		err = d.file.Sync()
	}
	if err == nil {
		err = d.file.Close()
	}
	if err == nil && d.target != "" {
		err = os.Rename(d.file.Name(), d.target)
	}
	if err != nil {
		return FileError(d.name, err)
	}
	return nil
}

// Discard leaves the old file as it was. After Commit, or on nil, it does nothing.
func (d *Draft) Discard() {
	if d == nil {
		return
	}
	_ = d.file.Close()
	if d.target != "" {
		_ = os.Remove(d.file.Name())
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
