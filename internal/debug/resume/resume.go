// Package resume saves and loads the key script with which the calculator starts where it last stopped.
//
// A damaged file is never overwritten: the next save moves it aside, under a name of its own.
package resume

import (
	"bytes"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"syscall"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/debug"
	"bcd35/internal/host/files"
	"bcd35/internal/host/text"
)

// A saved script has a mark at each end, to show if it has been cut short. One written by hand needs neither.
const (
	firstLine = "# Saved for bcd35 --resume"
	lastLine  = "# end"
)

// maxSize is far larger than any saved script, and keeps a stray file from delaying the start.
const maxSize = 16 << 10

// Load presses the saved script on a calculator that has just been switched on.
// It returns what to tell the user: a message if all was well, or else an error. The calculator is usable after either.
func Load(d *debug.Debugger) (message string, err error) {
	path, err := scriptPath()
	if err != nil {
		return "", fmt.Errorf("nothing to resume: %w", err)
	}
	words, damage := read(path)
	message = "Resumed where the last run stopped."
	// An earlier release saved to resume-2.txt, and so on up to 9, while resume.txt was damaged.
	for n := 2; n <= 9 && words == nil; n++ {
		name := fmt.Sprintf("resume-%d.txt", n)
		words, _ = read(filepath.Join(filepath.Dir(path), name))
		message = "Resumed from " + name + ", since resume.txt is damaged or missing."
	}
	switch {
	case words == nil && damage != nil:
		return "", fmt.Errorf("cannot resume: %w", damage)
	case words == nil:
		return "Nothing to resume: no run has saved " + path + " yet.", nil
	}
	if err := d.Resume(words); err != nil {
		return "", fmt.Errorf("cannot resume on this ROM: %w", err)
	}
	return message, nil
}

// save stores a script whole or not at all. Its warning says that it failed, or that a damaged file has been moved aside.
func save(script string) (warning error) {
	path, err := scriptPath()
	if err == nil {
		warning, err = prepareFolder(path)
	}
	if err == nil {
		err = files.WriteFile(path, firstLine+"\n"+script+lastLine+"\n")
	}
	if err != nil {
		return fmt.Errorf("nothing is saved for --resume: %w", err)
	}
	return warning
}

// prepareFolder makes the script's folder, and moves a damaged file out of the way.
func prepareFolder(path string) (warning, err error) {
	folder := filepath.Dir(path)
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, text.FileError(folder, err)
	}
	_, damage := read(path)
	if damage == nil {
		return nil, nil
	}
	aside := "damaged-" + rand.Text()[:8] + ".txt"
	if err := os.Rename(path, filepath.Join(folder, aside)); err != nil {
		return nil, text.FileError(path, err)
	}
	return fmt.Errorf("a damaged file for --resume has been renamed %s: %w", aside, damage), nil
}

func scriptPath() (string, error) {
	state, err := stateFolder()
	if err != nil {
		return "", errors.New("there is no state folder: set HOME or XDG_STATE_HOME")
	}
	return filepath.Join(state, "bcd35", "resume.txt"), nil
}

func stateFolder() (string, error) {
	if folder := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(folder) { // the XDG rules say to ignore a relative one
		return folder, nil
	}
	if runtime.GOOS == "windows" {
		return os.UserCacheDir() // %LocalAppData%
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}

// read returns the words of a valid file, an error for a damaged one, and neither if there is no file.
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
