package small_test

import (
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/microcode"
	"bcd35/roms"
)

// An edit replaces the first occurrence of some text in one of the ROM's files.
type edit struct{ file, old, new string }

func assembleWith(t *testing.T, edits ...edit) (*microcode.Program, error) {
	return microcode.Assemble("small/main.asm", func(path string) ([]byte, error) {
		content, err := fs.ReadFile(roms.AllSources(), filepath.ToSlash(filepath.Clean(path)))
		source := string(content)
		for _, e := range edits {
			if filepath.Clean(path) != filepath.Join("small", e.file) {
				continue
			}
			if !strings.Contains(source, e.old) {
				t.Fatalf("%s has no %q", e.file, e.old)
			}
			source = strings.Replace(source, e.old, e.new, 1)
		}
		return []byte(source), err
	})
}

func TestWordsCanBeMovedAndAdded(t *testing.T) {
	for name, edits := range map[string][]edit{
		"from slope to end_pass, on another page": {
			{"circular.asm", "slope:  c exchange m", "slope:"},
			{"stages.asm", "select rom go to slope", "c exchange m\nselect rom go to slope"},
		},
		"from slope to end_pass, and so from trigonometry to split_argument": {
			{"circular.asm", "slope:  c exchange m", "slope:"},
			{"stages.asm", "select rom go to slope", "c exchange m\nselect rom go to slope"},
			{"circular.asm", "c -> stack\n", "\n"},
			{"circular.asm", "jsb radian\n", "c -> stack\njsb radian\n"},
		},
		"from ln_ten, which loses a digit, to step": {
			{"constants.asm", ".digits 2.302585093", ".digits 2.30258509"},
			{"stages.asm", ".table:", ".table: no operation\n"},
		},
		"the spare one, into step": {{"stages.asm", ".turn:", ".turn: no operation\n"}},
	} {
		program, err := assembleWith(t, edits...)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if program.Image == *rom().Image {
			t.Errorf("%s: nothing has changed", name)
		}
		changed := calc.FromProgram(name, program)
		for angle := -350.0; angle < 360; angle += 41 {
			c := switchedOn(t, changed)
			must(t, c.Begin(function.Calculation{Function: function.Sin, X: number(fmt.Sprint(angle))}))
			must(t, c.Finish())
			if want := math.Sin(angle * math.Pi / 180); math.Abs(toFloat(c.X())-want) > 1e-10 {
				t.Errorf("%s: sin %g is %s, not %.10f", name, angle, c.X(), want)
			}
		}
	}
}

func TestASlipIsRefusedWithItsCause(t *testing.T) {
	for want, e := range map[string]edit{
		"the word before may set carry": {"stages.asm", "always go to stepped", "go to stepped"},
		`cross to another with`:         {"arcs.asm", "select rom go to finish", "go to finish"},
		"a page would have 257 words":   {"typing.asm", "1 -> point", "1 -> point\nno operation"},
	} {
		if _, err := assembleWith(t, e); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q for %q: got %v", e.new, e.old, err)
		}
	}
}
