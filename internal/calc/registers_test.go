package calc_test

import (
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/notes"
)

func TestRegistersAreInTheOrderOfTheirNames(t *testing.T) {
	state := cpu.State{A: 1, B: 2, C: 3, D: 4, E: 5, F: 6, M: 7, Data: [10]bcd.Word{8, 9, 10, 11, 12, 13, 14, 15, 16, 17}}
	if len(notes.Registers) != calc.RegisterCount {
		t.Fatalf("there are %d names", len(notes.Registers))
	}
	for i, name := range notes.Registers {
		if byName, byIndex := *calc.Register(&state, name), calc.Registers(&state)[i]; byName != bcd.Word(i+1) || byIndex != byName {
			t.Errorf("%s is %s by its name and %s by its index", name, byName, byIndex)
		}
	}
}

func TestOperands(t *testing.T) {
	for instruction, want := range map[string]string{
		"a + b -> a[m]": "a b a", "if c[x] = 0": "c", "c exchange m": "c m", "p + 1 -> p": "", "return": "",
	} {
		if got := strings.Join(calc.Operands(assembled(t, instruction).Image.Instruction(0)), " "); got != want {
			t.Errorf("%s: got %q, want %q", instruction, got, want)
		}
	}
}
