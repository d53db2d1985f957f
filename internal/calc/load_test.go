package calc_test

import (
	"os"
	"slices"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/dump"
)

func TestALoadedROMKnowsItsFormAndFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"main.asm":  ".include \"part.asm\"\n.include \"empty.asm\"\n.include \"part.asm\"",
		"part.asm":  "return",
		"empty.asm": "",
		"dump.js":   "rom = [221, 767]",
	} {
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for path, want := range map[string]struct {
		form  dump.Form
		files []string
	}{
		".":       {dump.Source, []string{"main.asm", "part.asm", "empty.asm"}},
		"dump.js": {dump.WordArray, []string{"dump.js"}},
		"binary":  {dump.Source, nil},
	} {
		rom, err := calc.LoadROM(path)
		if err != nil {
			t.Fatal(err)
		}
		if rom.Form != want.form || !slices.Equal(rom.Files(), want.files) || rom.Program().Image != *rom.Image {
			t.Errorf("%s is %s, in %q", path, rom.Form, rom.Files())
		}
	}
}
