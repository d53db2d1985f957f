package small_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// The decimal ROM is held to the transcripts of the keys, and shares no code with this one.
func TestKeysAndArithmeticAreTheDecimalROMsUpToAnError(t *testing.T) {
	typing := append(keyboard.Digits[:], keyboard.Point, keyboard.Chs, keyboard.Eex, keyboard.Arc)
	others := []keyboard.Key{
		keyboard.Enter, keyboard.Add, keyboard.Subtract, keyboard.Multiply, keyboard.Divide, keyboard.Sqrt, keyboard.Reciprocal,
		keyboard.Swap, keyboard.Roll, keyboard.Sto, keyboard.Rcl, keyboard.Pi, keyboard.Clx, keyboard.Chs, keyboard.Point,
	}
	random := rand.New(rand.NewPCG(35, 768))
	small, decimal := switchedOn(t, rom()), switchedOn(t, calc.Builtin())
	for range 2000 {
		var pressed []keyboard.Key
		keys := slices.Concat(slices.Repeat(typing, 1+random.IntN(6)), others)
		for key := keyboard.Clr; len(pressed) < 40; key = keys[random.IntN(len(keys))] {
			pressed = append(pressed, key)
			must(t, small.Press(key))
			must(t, decimal.Press(key))
			got := fmt.Sprint(small.CPU.Display(), small.Stack(), small.Improper)
			want := fmt.Sprint(decimal.CPU.Display(), decimal.Stack(), decimal.Improper)
			if got != want {
				t.Fatalf("%v\ngot  %s\nwant %s", pressed, got, want)
			}
			if decimal.Improper {
				break
			}
		}
	}
}

func TestFunctionsKeepTheStackAndTheMemory(t *testing.T) {
	for words, want := range map[string]string{
		".5 ln": "2 3 4 9", ".5 log": "2 3 4 9", "-.5 exp": "2 3 4 9", ".5 pow": "3 4 4 9", "-1 ln": "2 3 4 9", "0 /": "3 4 4 9",
		".5 sin": "2 3 3 9", ".5 cos": "2 3 3 9", "90 tan": "2 3 3 9", ".5 asin": "2 3 3 9", "7 acos": "2 3 3 9", ".5 atan": "2 3 3 9",
	} {
		s := after(t, "9 sto clx 4 3 2 "+words, false).Stack()
		if got := fmt.Sprint(s.Y, s.Z, s.T, s.M); got != want {
			t.Errorf("%s: Y, Z, T and M are %s, want %s", words, got, want)
		}
	}
}

func TestArcLastsForOneKey(t *testing.T) {
	for keys, want := range map[string]string{
		". 5 arc arc sin": "30", "3 arc 0 sin": "0.5", "1 0 0 arc log": "2", "0 arc exp": "1", "0 1/x cos": "1",
	} {
		if c := after(t, keys, true); c.X() != number(want) || c.Improper {
			t.Errorf("%s: got %s, want %s", keys, c.X(), want)
		}
	}
}
