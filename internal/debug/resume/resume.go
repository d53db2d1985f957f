// Package resume keeps the key script that takes one run of the calculator to where the last one stopped.
//
// A damaged file is never replaced or moved. The script goes under the next free name beside it, and is found there.
package resume

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/debug"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// Most of a script's beginnings are scripts too, so a saved one has a mark at each end. One written by hand needs neither.
const (
	firstLine = "# Saved for bcd35 --resume"
	lastLine  = "# end"
)

// maxSize is far over any saved script, and keeps a stray file from holding up the start.
const maxSize = 16 << 10

// Load presses the saved script on a calculator that has just been switched on.
// It returns what to tell the user: a message if all was well, or else an error. The calculator is usable after either.
func Load(d *debug.Debugger) (message string, err error) {
	all, err := paths()
	if err != nil {
		return "", fmt.Errorf("nothing to resume: %w", err)
	}
	found, damage := firstSound(all)
	if found.words == nil {
		if damage != nil {
			return "", fmt.Errorf("cannot resume, and the file is left as it is: %w", damage)
		}
		return "Nothing to resume: no run has saved " + all[0] + " yet.", nil
	}
	if err := d.Resume(found.words); err != nil {
		return "", fmt.Errorf("cannot resume on this ROM: %w", err)
	}
	if damage != nil {
		return "", fmt.Errorf("resumed from %s, since a damaged file is in its place: %w", filepath.Base(found.path), damage)
	}
	return "Resumed where the last run stopped.", nil
}

// Save stores a script whole or not at all. Its error is for the user, and says which it was.
func Save(script string) error {
	path, damage, err := save(firstLine + "\n" + script + lastLine + "\n")
	switch {
	case err != nil:
		return fmt.Errorf("nothing is saved for --resume: %w", err)
	case damage != nil:
		return fmt.Errorf("saved for --resume as %s, to leave a damaged file as it is: %w", filepath.Base(path), damage)
	}
	return nil
}

// save returns the path that it used, and what is wrong with the first file that it passed over.
func save(content string) (path string, damage, err error) {
	all, err := paths()
	if err != nil {
		return "", nil, err
	}
	folder := filepath.Dir(all[0])
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return "", nil, text.FileError(folder, err)
	}
	for i, path := range all {
		_, fault := read(path)
		if fault == nil {
			if err = files.WriteFile(path, content); err == nil {
				removeSound(all[i+1:])
			}
			return path, damage, err
		}
		if damage == nil {
			damage = fault
		}
	}
	return "", nil, fmt.Errorf("all %d files in %s are damaged or unreadable, such as %w", maxFiles, folder, damage)
}

// removeSound removes scripts that a newer one has made stale.
func removeSound(paths []string) {
	for _, path := range paths {
		if words, _ := read(path); words != nil {
			_ = os.Remove(path) // one that stays is harmless, as the newer comes first
		}
	}
}

type script struct {
	path  string
	words []keyboard.Word
}

// firstSound also returns what is wrong with the first damaged file before it.
func firstSound(paths []string) (found script, damage error) {
	for _, path := range paths {
		words, err := read(path)
		if words != nil {
			return script{path, words}, damage
		}
		if damage == nil {
			damage = err
		}
	}
	return script{}, damage
}

// read returns the words of a sound file, an error for a damaged one, and neither if there is no file.
func read(path string) ([]keyboard.Word, error) {
	info, err := os.Stat(path)
	var content []byte
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return nil, nil
	case err != nil:
	case !info.Mode().IsRegular(): // a pipe would keep the calculator waiting
		err = errors.New("not a plain file")
	case info.Size() > maxSize:
		err = errors.New("larger than the limit of 16 KiB")
	default:
		content, err = os.ReadFile(path)
	}
	if errors.Is(err, fs.ErrNotExist) { // another calculator has just removed it as stale
		return nil, nil
	}
	if err != nil {
		return nil, text.FileError(path, err)
	}
	return parse(path, content)
}

func parse(path string, content []byte) ([]keyboard.Word, error) {
	words, err := keyboard.ReadWords(path, bytes.NewReader(content))
	switch {
	case err != nil:
		return nil, err
	case bytes.HasPrefix(content, []byte(firstLine)) && !bytes.HasSuffix(bytes.TrimSpace(content), []byte(lastLine)):
		err = fmt.Errorf("it does not end with the line %q", lastLine)
	case len(words) == 0:
		err = errors.New("it has no keys")
	default:
		err = debug.New(calc.Builtin()).Resume(words)
	}
	if err != nil {
		return nil, text.FileError(path, err)
	}
	return words, nil
}
