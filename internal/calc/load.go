package calc

import (
	"errors"
	"io/fs"
	"os"

	"bcd35/internal/calc/dump"
	"bcd35/internal/host/text"
	"bcd35/roms"
)

// LoadROM reads a source, a folder's main.asm, or a dump in any form. An empty path is the default ROM.
// The name of a built-in ROM gives that one, unless there is a file or folder of that name.
func LoadROM(path string) (*ROM, error) {
	if path == "" {
		return Builtin(), nil
	}
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist) && builtins[path] != nil:
		return builtins[path](), nil
	case err == nil && info.IsDir(): // as bcd35 source writes one
		path = text.JoinPath(path, roms.Main)
	}
	found, err := dump.Read(path, text.ReadFile)
	if err != nil {
		return nil, err
	}
	var rom *ROM
	if found.Program != nil {
		rom = FromProgram(path, found.Program)
	} else {
		rom = FromImage(path, found.Image)
	}
	rom.Form = found.Form
	return rom, nil
}
