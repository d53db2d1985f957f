package calc_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/calc"
)

func TestWhatALoadedROMKnows(t *testing.T) {
	t.Chdir(t.TempDir())
	long := strings.Repeat("n", 25)
	for name, content := range map[string]string{
		"main.asm":        ".include \"part.asm\"\n.include \"empty.asm\"\n.include \"part.asm\"",
		"part.asm":        "return",
		"empty.asm":       "",
		"a/mine/main.asm": "return",
		"a/dump.js":       "rom = [221, 767]",
		"theirs.asm":      ".arch classic\nreturn",
		"small":           "0000:0060",
		long:              "return",
	} {
		_ = os.MkdirAll(filepath.Dir(name), 0o777)
		if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for path, want := range map[string]string{
		"":           "decimal is a source in []: base 10, source true, probes true",
		"binary":     "binary is a source in []: base 2, source true, probes true",
		"small":      "small is an octal image in [small]: base 10, source false, probes false", // a file wins over a built-in ROM
		".":          "main.asm is a source in [main.asm part.asm empty.asm]: base 10, source true, probes false",
		"a/mine":     "mine is a source in [a/mine/main.asm]: base 10, source true, probes false",
		"a/dump.js":  "dump.js is an array of words in [a/dump.js]: base 10, source false, probes false",
		"theirs.asm": "theirs.asm is a source in Nonpareil's spelling in [theirs.asm]: base 10, source true, probes false",
		long:         long[:21] + "... is a source in [" + long + "]: base 10, source true, probes false",
	} {
		rom, err := calc.LoadROM(path)
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprintf("%s is %s in %s: base %d, source %t, probes %t",
			rom.ShortName(), rom.Form, rom.Files(), rom.Base(), rom.HasSource(), rom.HasProbes())
		if filepath.ToSlash(got) != want || rom.Program().Image != *rom.Image {
			t.Errorf("%q: got %s, want %s, and a program that is the image", path, got, want)
		}
	}
	if _, err := calc.LoadROM("ternary"); !strings.HasPrefix(fmt.Sprint(err), "ternary: ") {
		t.Errorf("a missing file: %v", err)
	}
}

func TestOnlyBuiltInROMsHaveNames(t *testing.T) {
	if rom, known := calc.Named("decimal"); !known || rom != calc.Builtin() {
		t.Error("decimal is not the default")
	}
	if _, known := calc.Named("ternary"); known {
		t.Error("there is a ternary ROM")
	}
}
