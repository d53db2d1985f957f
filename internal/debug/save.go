package debug

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/files"
)

// keysUpTo returns the keys from power-on to one of them.
func (d *Debugger) keysUpTo(key int) ([]keyboard.Key, error) {
	if key > len(d.timeline.keys) {
		return nil, fmt.Errorf("only the first %d keys are kept, and more have been pressed", maxScriptKeys)
	}
	return slices.Clone(d.timeline.keys[:key]), nil
}

// typedPath removes the quotes round a file's name and expands ~/, as a shell would.
func typedPath(path string) string {
	path = strings.Trim(path, `"`)
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}

func (d *Debugger) save(path string) error {
	keys, err := d.keysUpTo(d.cursor.key)
	if err != nil {
		return err
	}
	return d.WriteFile(path, "# bcd35 keys, from power-on\n"+keyboard.Script(keys), func(name string) string {
		message := fmt.Sprintf("Saved %d keys in %s.", len(keys), name)
		if d.everEdited {
			message += " What set changed is not in it."
		}
		return message
	})
}

// WriteFile writes the file that a command names, and then says so with its message. It asks before it replaces one.
func (d *Debugger) WriteFile(path, content string, message func(name string) string) error {
	path = typedPath(path)
	if path == "" {
		return errUsage
	}
	write := func() error {
		if err := files.WriteFile(path, content); err != nil {
			return err
		}
		d.Message = message(path)
		return nil
	}
	info, err := os.Stat(path)
	switch {
	case path == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular():
		return fmt.Errorf("%s is no plain file: writing to it could spoil the screen, or keep it waiting", path)
	case err != nil || info.IsDir():
		return write()
	case d.isROMFile(info):
		return fmt.Errorf("%s is part of the running ROM: choose another name", path)
	}
	d.replaceFile = write
	d.say("%s exists. Replace it? (y/n)", path)
	return nil
}

func (d *Debugger) isROMFile(file fs.FileInfo) bool {
	for _, path := range d.rom.Files() {
		if info, err := os.Stat(path); err == nil && os.SameFile(info, file) {
			return true
		}
	}
	return false
}

// Asking reports whether the next command is taken as the answer to a question.
func (d *Debugger) Asking() bool { return d.replaceFile != nil }
