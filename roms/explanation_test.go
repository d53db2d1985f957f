package roms_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/testkit/calctest"
	"bcd35/roms"
)

// A power multiplies the error of the logarithm.
func slackOf(f *function.Function) calctest.Tolerance {
	if f == function.Pow {
		return calctest.Tolerance{Relative: 1e-8}
	}
	return calctest.Tolerance{Relative: 1e-9}
}

func TestEveryEquationIsTrue(t *testing.T) {
	for _, f := range function.All {
		t.Run(f.Name, rapid.MakeCheck(func(t *rapid.T) {
			job := function.Calculation{Function: f, X: anyNumber.Draw(t, "x"), Y: anyNumber.Draw(t, "y")}
			calctest.CheckCalculation(t, calc.Builtin(), job, slackOf(f))
		}))
	}
}

func TestEveryEquationIsTrueAtTheEdges(t *testing.T) {
	for i, job := range edgeCalculations() {
		if !job.Function.TakesY || i%23 == 0 {
			calctest.CheckCalculation(t, calc.Builtin(), job, slackOf(job.Function))
		}
	}
}

func TestEveryKeyOfEveryROMHasAStory(t *testing.T) {
	keys := slices.DeleteFunc(calctest.AllKeys(), func(k keyboard.Key) bool {
		return slices.ContainsFunc(function.All, func(f *function.Function) bool { return f.Keys[len(f.Keys)-1] == k })
	})
	keys = slices.Concat(keys, keyboard.Digits[:], keyboard.Digits[:1], keyboard.Digits[:1])
	for _, name := range roms.Names() {
		rom, _ := calc.Named(name)
		c, random := calc.New(rom), rand.New(rand.NewPCG(35, 9))
		if err := c.Finish(); err != nil {
			t.Fatal(err)
		}
		for range 3000 {
			key := keys[random.IntN(len(keys))]
			if err := c.Hold(key); err != nil {
				t.Fatal(err)
			}
			told, err := calctest.Finish(&c)
			if err != nil {
				t.Fatal(err)
			}
			calctest.Check(t, name+" "+key.String(), told, c.Cycles, calctest.Tolerance{Relative: 1e-9})
		}
	}
}

// A table's last estimate or sum is what its loop was after, whatever the scale of the registers.
func TestTablesAreAtTheirTrueScale(t *testing.T) {
	for _, c := range []struct {
		words, field string
		want, slack  float64
	}{
		{"ln 1.000000001", "sum", math.Log1p(1e-9), 1e-9},
		{"ln 1.00003", "sum", math.Log1p(3e-5), 1e-9},
		{"ln 7", "sum", math.Log(7), 1e-9},
		{"atan 3e-9", "sum", 0, 0},
		{"atan 3e-5", "sum", math.Atan(3e-5) * 180 / math.Pi, 1e-9},
		{"sin 0.003", "heading", 0.003, 1e-9},
		{"cos 200", "estimate", math.Cos(200 * math.Pi / 180), 1e-5},
		{"tan 70", "estimate", math.Tan(70 * math.Pi / 180), 1e-5},
		{"acos -0.9", "estimate", math.Acos(-0.9) * 180 / math.Pi, 1e-5},
		{"asin -0.9", "estimate", math.Asin(-0.9) * 180 / math.Pi, 1e-5},
		{"log 0.003", "estimate", math.Log10(0.003), 1e-4},
		{"exp -7", "estimate", math.Exp(-7), 1e-5},
		{"pow 0.3 2.5", "estimate", math.Pow(0.3, 2.5), 1e-5},
		{"* -1.5e7 0.03", "estimate", -450000, 0},
		{"/ -300 7", "estimate", -7.0 / 300, 1e-9},
		{"sqrt 0.003", "estimate", math.Sqrt(0.003), 1e-9},
	} {
		told, _ := calctest.Tell(t, calc.Builtin(), calctest.Parse(c.words))
		got := 0.0
		for _, row := range told.Steps.Rows {
			if v, known := row.Value(c.field); known {
				got = v
			}
		}
		if math.Abs(got-c.want) > c.slack*math.Abs(c.want) {
			t.Errorf("%s: the last %s is %g, want %g", c.words, c.field, got, c.want)
		}
	}
}
