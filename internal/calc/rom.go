package calc

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"bcd35/cpu"
	"bcd35/internal/text"
	"bcd35/microcode"
	"bcd35/roms"
)

// A ROM is microcode ready to run, with its source.
type ROM struct {
	Path string // empty for the built-in one
	// Program returns the source. For an image it is a disassembly, made when first wanted.
	Program func() *microcode.Program

	machine *cpu.ROM
	probes  [microcode.Size]*microcode.Probe
	probed  bool
}

// Builtin returns the calculator's own ROM.
var Builtin = sync.OnceValue(func() *ROM { return FromProgram("", roms.Builtin()) })

// FromProgram makes a ROM of an assembled source.
func FromProgram(path string, program *microcode.Program) *ROM {
	rom := &ROM{Path: path, Program: func() *microcode.Program { return program }, machine: cpu.Load(&program.Image)}
	for i, probe := range program.Probes {
		rom.probes[probe.Address], rom.probed = &program.Probes[i], true
	}
	return rom
}

// FromImage makes a ROM of an image that has no source.
func FromImage(path string, image *microcode.Image) *ROM {
	return &ROM{Path: path, machine: cpu.Load(image), Program: sync.OnceValue(func() *microcode.Program {
		program, err := microcode.AssembleText(path, microcode.Disassemble(image))
		if err != nil {
			panic(err) // every image disassembles to valid source; a fuzz test holds that
		}
		return program
	})}
}

// LoadROM reads an image, a source, or a folder's main.asm. An empty path is the built-in ROM.
func LoadROM(path string) (*ROM, error) {
	if path == "" {
		return Builtin(), nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() { // as bcd35 source writes one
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
