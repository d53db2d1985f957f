// Package roms holds the calculator's own microcode, and assembles it on first use.
// The decimal ROM starts at main.asm, and each of the others at a main.asm in a folder of its name.
package roms

import (
	"bytes"
	"embed"
	"io/fs"
	"path"
	"path/filepath"
	"sync"

	"bcd35/internal/notes"
	"bcd35/microcode"
)

// Main is the file in Source that includes all the others.
const Main = "main.asm"

// Default names the ROM that Builtin returns.
const Default = "decimal"

var (
	//go:embed *.asm why/*.asm
	decimalFiles embed.FS
	//go:embed *.asm */*.asm
	allFiles embed.FS
)

// Source returns the decimal ROM's source files.
func Source() fs.FS { return decimalFiles }

// AllSources returns those of Source, and the folders of the other ROMs.
func AllSources() fs.FS { return allFiles }

// Names returns the names of the ROMs, Default first.
func Names() []string {
	names := []string{Default}
	mains, _ := fs.Glob(allFiles, "*/"+Main) // the pattern is well formed
	for _, main := range mains {
		names = append(names, path.Dir(main))
	}
	return names
}

var programs = func() map[string]func() *microcode.Program {
	byName := map[string]func() *microcode.Program{}
	for _, name := range Names() {
		byName[name] = sync.OnceValue(func() *microcode.Program { return assemble(name, func(all []byte) []byte { return all }) })
	}
	return byName
}()

func assemble(name string, filter func(source []byte) []byte) *microcode.Program {
	main := Main
	if name != Default {
		main = filepath.Join(name, Main)
	}
	program, err := microcode.Assemble(main, func(file string) ([]byte, error) {
		source, err := allFiles.ReadFile(path.Clean(filepath.ToSlash(file)))
		return filter(source), err
	})
	if err != nil {
		panic(err) // the source is part of the binary, and the tests assemble it
	}
	return program
}

// Named returns the ROM with one of the Names. All callers share it, so none may change it.
func Named(name string) (*microcode.Program, bool) {
	program, known := programs[name]
	if !known {
		return nil, false
	}
	return program(), true
}

// Image returns only the words of the ROM with one of the Names. That takes under half of the
// time of Named, since most of a source is its explanations.
func Image(name string) (*microcode.Image, bool) {
	if programs[name] == nil {
		return nil, false
	}
	return &assemble(name, onlyCode).Image, true
}

// onlyCode drops indentation, and the lines that make no word: blank ones, comments, notes and probes. It works in place.
func onlyCode(source []byte) []byte {
	kept := source[:0]
	for line := range bytes.Lines(source) {
		line = bytes.TrimSpace(line)
		word, _, _ := bytes.Cut(line, []byte(" "))
		if len(word) > 0 && word[0] != ';' && string(word) != ".probe" && !notes.IsDirective(string(word)) {
			kept = append(append(kept, line...), '\n')
		}
	}
	return kept
}

// Builtin returns the Default ROM, as Named does.
func Builtin() *microcode.Program { return programs[Default]() }
