package debug

import (
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/roms"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// romNamed returns a built-in ROM, the decimal one as a dump, or one of the sources in testdata.
func romNamed(t testing.TB, name string) *calc.ROM {
	if name == "dump" {
		return calc.FromImage(name, &roms.Builtin().Image)
	}
	rom, err := calc.LoadROM(name)
	must(t, err)
	return rom
}

func wordsOf(t testing.TB, script string) []keyboard.Word {
	words, err := keyboard.ReadWords("script", strings.NewReader(script))
	must(t, err)
	return words
}

// do types commands, with semicolons between them, and lets each run to its end.
func do(t testing.TB, d *Debugger, commands string) {
	t.Helper()
	for command := range strings.SplitSeq(commands, ";") {
		if err := d.Do(command); err != nil {
			t.Fatalf("%s: %v", command, err)
		}
		for d.Running() {
			d.Advance(777)
		}
	}
}

// expect does commands, and then looks for texts in the debugger's answer and state.
func expect(t *testing.T, d *Debugger, commands string, wants ...string) {
	t.Helper()
	do(t, d, commands)
	got := strings.Join(append(append(state(d), d.Message), d.Report...), "\n")
	for _, want := range wants {
		if !strings.Contains(got, want) {
			t.Errorf("%s: %q is not in\n%s", commands, want, got)
		}
	}
}
