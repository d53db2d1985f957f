package calc

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"bcd35/internal/notes"
	"bcd35/microcode"
	"bcd35/roms"
)

// LoadBareROM is LoadROM for a caller that only presses keys. A built-in ROM comes as an image. Most of its
// source is comments and explanations, and leaving those out makes the program start sooner.
func LoadBareROM(nameOrPath string) (*ROM, error) {
	name, isBuiltin := builtinName(nameOrPath)
	if !isBuiltin {
		return LoadROM(nameOrPath)
	}
	main := roms.Main
	if name != roms.Default {
		main = path.Join(name, main)
	}
	program, err := microcode.Assemble(main, func(file string) ([]byte, error) {
		source, err := fs.ReadFile(roms.AllSources(), path.Clean(filepath.ToSlash(file)))
		return withoutProse(string(source)), err
	})
	if err != nil {
		return nil, err
	}
	rom := FromImage("", &program.Image)
	rom.Name = name
	return rom, nil
}

// withoutProse drops the lines of a source that are empty, a comment, or a directive that only explains.
func withoutProse(source string) (code []byte) {
	for line := range strings.Lines(source) {
		first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		second, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		switch {
		case first == "" || first[0] == ';' || notes.IsDirective(first):
		case notes.IsDirective(second): // after a label
			code = append(code, first+"\n"...)
		default:
			code = append(code, line...)
		}
	}
	return code
}
