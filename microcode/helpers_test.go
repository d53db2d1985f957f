package microcode_test

import (
	"io/fs"
	"path/filepath"
	"testing"

	"bcd35/internal/testkit/asmtest"
	"bcd35/microcode"
)

// includes are the files that any test's source may include.
var includes = map[string]string{
	"sub/a.asm":   ".include “b.asm”",
	"sub/b.asm":   "clear status",
	"sub/bad.asm": "return|frobnicate",
	"loop.asm":    `.include "main.asm"`,
	"two.asm":     "; twice||||.digits 12",
	"quiet.asm":   "; no word|; at all",
	"empty.asm":   "",
}

// assemble takes a source in the short form of asmtest.Source, and calls it main.asm.
func assemble(source string) (*microcode.Program, error) { return assembleWith(source, includes) }

func assembleWith(source string, files map[string]string) (*microcode.Program, error) {
	return microcode.Assemble("main.asm", func(path string) ([]byte, error) {
		if path == "main.asm" {
			return []byte(asmtest.Source(source)), nil
		}
		if content, ok := files[filepath.ToSlash(path)]; ok {
			return []byte(asmtest.Source(content)), nil
		}
		return nil, fs.ErrNotExist
	})
}

func mustAssemble(t *testing.T, source string) *microcode.Program {
	t.Helper()
	program, err := assemble(source)
	if err != nil {
		t.Fatalf("%.60s: %v", source, err)
	}
	return program
}
