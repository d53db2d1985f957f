package calc

import (
	"path/filepath"
	"sync"

	"bcd35/cpu"
	"bcd35/internal/calc/dump"
	"bcd35/internal/host/text"
	"bcd35/microcode"
	"bcd35/roms"
)

// A ROM is microcode ready to run, with its source.
type ROM struct {
	Name  string    // of a built-in ROM, or the path of a file
	Path  string    // empty for a built-in one
	Form  dump.Form // in which the file holds it
	Image *microcode.Image
	// Program returns the source. For an image it is a disassembly, made when first wanted.
	Program func() *microcode.Program

	machine *cpu.ROM
}

// builtins loads each built-in ROM when it is first wanted. Its source, with the explanations, is put off until Program is called.
var builtins = func() map[string]func() *ROM {
	byName := map[string]func() *ROM{}
	for _, name := range roms.Names() {
		program := func() *microcode.Program {
			program, _ := roms.Named(name)
			return program
		}
		byName[name] = sync.OnceValue(func() *ROM {
			image, _ := roms.Image(name)
			return &ROM{Name: name, Form: dump.Source, Image: image, Program: program, machine: cpu.Load(image)}
		})
	}
	return byName
}()

// Named returns the built-in ROM with one of roms.Names.
func Named(name string) (*ROM, bool) {
	load, known := builtins[name]
	if !known {
		return nil, false
	}
	return load(), true
}

// Builtin returns the default ROM.
func Builtin() *ROM { return builtins[roms.Default]() }

// FromProgram makes a ROM of an assembled source.
func FromProgram(path string, program *microcode.Program) *ROM {
	rom := FromImage(path, &program.Image)
	rom.Form, rom.Program = dump.Source, func() *microcode.Program { return program }
	return rom
}

// FromImage makes a ROM of an image that has no source.
func FromImage(path string, image *microcode.Image) *ROM {
	disassemble := sync.OnceValue(func() *microcode.Program {
		program, err := microcode.AssembleText(path, microcode.Disassemble(image))
		if err != nil {
			panic(err) // every image disassembles to valid source; a fuzz test checks that
		}
		return program
	})
	return &ROM{Name: path, Path: path, Form: dump.OctalImage, Image: image, Program: disassemble, machine: cpu.Load(image)}
}

// ShortName names the ROM for people, without the folders that lead to it.
func (rom *ROM) ShortName() string {
	name := rom.Name
	if filepath.Base(name) == roms.Main && filepath.Dir(name) != "." { // a source goes by its folder
		name = filepath.Dir(name)
	}
	return text.Printable(text.Shorten(filepath.Base(name), 24))
}

// HasSource reports whether the ROM was assembled, and not read from a dump.
func (rom *ROM) HasSource() bool { return rom.Form == dump.Source || rom.Form == dump.NonpareilSource }

// Files returns the path of each file that the ROM was read from, once. A built-in ROM has none.
func (rom *ROM) Files() []string {
	if rom.Path == "" {
		return nil
	}
	paths, seen := []string{rom.Path}, map[string]bool{rom.Path: true}
	if !rom.HasSource() {
		return paths
	}
	for _, line := range rom.Program().Lines {
		if !seen[line.File] {
			seen[line.File] = true
			paths = append(paths, line.File)
		}
	}
	return paths
}

// HasProbes reports whether the ROM's source marks its CORDIC steps.
func (rom *ROM) HasProbes() bool { return rom.HasSource() && len(rom.Program().Probes) > 0 }

// Base returns the base of the ROM's CORDIC, which is 10 unless its source declares another.
func (rom *ROM) Base() int {
	if !rom.HasSource() {
		return 10
	}
	return rom.Program().Notes.Base
}
