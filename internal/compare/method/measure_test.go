package method

import (
	"fmt"
	"math"
	"testing"

	"bcd35/internal/calc"
	"bcd35/roms"
)

func named(name string) Options {
	rom, _ := calc.Named(name)
	return Options{ROM: rom}
}

// turnsIn counts how often the angles atan(0.1) to atan(1e-6) fit, the largest first.
func turnsIn(degrees float64) (turns int) {
	for j := 1; j <= 6; j++ {
		angle := math.Atan(math.Pow10(-j)) * 180 / math.Pi
		turns, degrees = turns+int(degrees/angle), math.Mod(degrees, angle)
	}
	return turns
}

func TestStepsAreTurns(t *testing.T) {
	for _, rom := range []string{"decimal", "small"} {
		want := map[string]int{
			"sin 30": 25, "sin 180": 0, "atan 0": 0, "+ 2 3": 0,
			"atan 0.75": turnsIn(36.86989765),
			"* 34 43":   3 + 4,                 // an addition for each unit of each digit of the multiplier
			"/ 8 1":     1 + 2 + 5,             // a subtraction for each unit of each digit of 0.125
			"sqrt 1849": 4 + 3,                 // and of 43
			"exp 0.2":   2 + 0 + 9 + 3 + 8 + 4, // ln 1.1 twice, ln 1.001 nine times, ...
		}
		for degrees := 1.0; degrees < 45; degrees += 3.7 {
			want[fmt.Sprintf("sin %.1f", degrees)] = turnsIn(degrees)
		}
		for words, steps := range want {
			if o := outcomeOf(t, "decimal", words, named(rom)); o.Steps != steps {
				t.Errorf("%s on the %s ROM has %d steps, want %d", words, rom, o.Steps, steps)
			}
		}
	}
	// Binary has one loop for a sine, and two of the same length for a power.
	for words, steps := range map[string]int{"sin 30": 35, "sin 180": 0, "ln 7": 37, "pow 7 1.5": 2 * 37} {
		if o := outcomeOf(t, "binary-bcd", words, Options{}); o.Steps != steps {
			t.Errorf("%s on the binary ROM has %d steps, want %d", words, o.Steps, steps)
		}
	}
}

func TestAPowerTakesTheStepsOfItsLogarithmAndItsExponential(t *testing.T) {
	for _, rom := range []string{"decimal", "small"} {
		steps := func(words string) int { return outcomeOf(t, "decimal", words, named(rom)).Steps }
		if got, want := steps("pow 7 0.5"), steps("ln 7")+steps(fmt.Sprintf("exp %.9f", math.Log(7)/2)); got != want {
			t.Errorf("%s: 7^0.5 has %d steps, want %d", rom, got, want)
		}
	}
}

func TestAROMGoesByItsOwnName(t *testing.T) {
	image := &roms.Builtin().Image
	if label := Decimal.With(Options{ROM: calc.FromImage("binary", image)}).Label; label != "binary" {
		t.Errorf("a file named binary is labelled %s", label)
	}
	for want, options := range map[string]Options{
		"decimal":        {},
		"small":          named("small"),
		"hp35.obj":       {ROM: calc.FromImage("dumps/hp35.obj", image)},
		"mine":           {ROM: calc.FromProgram("roms/mine/main.asm", roms.Builtin())},
		"main.asm":       {ROM: calc.FromProgram("main.asm", roms.Builtin())},
		"a\ufffd[2J.obj": {ROM: calc.FromImage("a\x1b[2J.obj", image)},
	} {
		if o := outcomeOf(t, "decimal", "sin 30", options); o.Label != want || o.Name != "decimal" {
			t.Errorf("%s is labelled %q and named %s", want, o.Label, o.Name)
		}
		if label := Decimal.With(options).Label; label != want {
			t.Errorf("the runner of %s is labelled %q", want, label)
		}
		if o := outcomeOf(t, "binary-bcd", "sin 30", options); o.Label != "binary-bcd" {
			t.Errorf("beside %s, the binary ROM is labelled %s", want, o.Label)
		}
	}
}
