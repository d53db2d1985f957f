package calc

import (
	"errors"
	"io/fs"
	"os"
	"slices"

	"bcd35/internal/calc/dump"
	"bcd35/internal/host/text"
	"bcd35/roms"
)

// LoadROM reads a source, a folder's main.asm, or a dump in any form. An empty path is the default ROM.
// The name of a built-in ROM gives that one, unless there is a file or folder of that name.
func LoadROM(path string) (*ROM, error) {
	if name, isBuiltin := builtinName(path); isBuiltin {
		rom, _ := Named(name)
		return rom, nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() { // as bcd35 source writes one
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

func builtinName(path string) (name string, isBuiltin bool) {
	if path == "" {
		return roms.Default, true
	}
	_, err := os.Stat(path)
	return path, errors.Is(err, fs.ErrNotExist) && slices.Contains(roms.Names(), path)
}
