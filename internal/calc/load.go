package calc

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"bcd35/internal/text"
	"bcd35/microcode"
	"bcd35/roms"
)

// LoadROM reads an image, a source, or a folder's main.asm. An empty path is the default ROM.
// The name of a built-in ROM gives that one, unless there is a file or folder of that name.
func LoadROM(path string) (*ROM, error) {
	if path == "" {
		return Builtin(), nil
	}
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		if rom, known := Named(path); known {
			return rom, nil
		}
	}
	if err == nil && info.IsDir() { // as bcd35 source writes one
		path = filepath.Join(path, roms.Main)
	}
	data, err := text.ReadFile(path)
	if err != nil {
		return nil, text.FileError(path, err)
	}
	if isImage(path, data) {
		image, err := microcode.ParseImage(path, data)
		if err != nil {
			return nil, err
		}
		return FromImage(path, image), nil
	}
	program, err := microcode.Assemble(path, func(name string) ([]byte, error) {
		if name == path {
			return data, nil // it may be a pipe, which can be read only once
		}
		return text.ReadFile(name)
	})
	if err != nil {
		return nil, err
	}
	return FromProgram(path, program), nil
}

var imageLine = regexp.MustCompile(`^\d+ *:`)

// isImage goes by the first line that tells. If none does, the file's name picks whose errors to show.
func isImage(path string, data []byte) bool {
	for lines := text.NewScanner(path, bytes.NewReader(data)); lines.Scan(); {
		line := strings.TrimSpace(text.Plain(lines.Line()))
		if imageLine.MatchString(line) {
			return true
		}
		if line != "" && line[0] != '#' {
			break
		}
	}
	return slices.Contains([]string{".obj", ".img", ".bin", ".rom"}, strings.ToLower(filepath.Ext(path)))
}
