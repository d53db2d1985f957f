// Package roms holds the calculator's own microcode, and assembles it on first use.
// Start reading at main.asm.
package roms

import (
	"embed"
	"io/fs"
	"sync"

	"bcd35/microcode"
)

// Main is the file in Source that includes all the others.
const Main = "main.asm"

//go:embed *.asm
var files embed.FS

// Source returns the microcode's source files.
func Source() fs.FS { return files }

var builtin = sync.OnceValue(func() *microcode.Program {
	program, err := microcode.Assemble(Main, files.ReadFile)
	if err != nil {
		panic(err) // the source is part of the binary, and the tests assemble it
	}
	return program
})

// Builtin returns the assembled ROM. All callers share it, so none may change it.
func Builtin() *microcode.Program { return builtin() }
