package roms_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/testkit/calctest"
)

func signedWord(w bcd.Word) int64 {
	if w.Digit(13) >= 5 {
		return w.Int() - 1e14
	}
	return w.Int()
}

// agreeWithTurns holds each pass through the turns to the model, from the vector that it starts with.
func agreeWithTurns(t rapid.TB, job function.Calculation) {
	rom := romNamed("binary")
	program, c := rom.Program(), switchedOnWith(t, rom)
	begin, _ := program.Label("begin_turns")
	turned, _ := program.Label("turn.turned")
	var got, want []turn
	err := cmp.Or(c.Begin(job), c.FinishWatched(func(c *calc.Calculator) {
		switch s := &c.CPU; s.PC {
		case begin.Address:
			vectoring, y, z := s.Flag(program.Flags["vectoring"]), int64(0), signedWord(s.B)
			if vectoring {
				y, z = z, 0
			}
			want = append(want, modelTurns(s.A.Int(), y, z, s.Flag(program.Flags["logs"]), vectoring)...)
		case turned.Address:
			got = append(got, turn{want[min(len(got), len(want)-1)].i, s.C.Int(), signedWord(s.B), signedWord(s.E)})
		}
	}))
	if err != nil || !slices.Equal(got, want) {
		t.Fatalf("%s: %v\nROM   %v\nmodel %v", job, err, got, want)
	}
}

func transcendental() []*function.Function {
	return slices.DeleteFunc(slices.Clone(function.All), func(f *function.Function) bool { return f.IsArithmetic })
}

func TestBinaryAgreesWithItsModelAndExplainsItself(t *testing.T) {
	for _, f := range transcendental() {
		t.Run(f.Name, rapid.MakeCheck(func(t *rapid.T) {
			job := function.Calculation{Function: f, X: anyNumber.Draw(t, "x"), Y: anyNumber.Draw(t, "y")}
			agreeWithTurns(t, job)
			if f == function.Pow { // a large power magnifies the logarithm's error past any use
				job.Y.Exponent = min(job.Y.Exponent, 0)
			}
			// Fixed point has no relative accuracy near 0, and a tangent divides by such a number.
			slack := calctest.Tolerance{Relative: 2e-9, Absolute: 6e-9}
			if reference, err := job.Reference(); f == function.Tan && err == nil {
				slack.Relative += 1e-10 * math.Abs(reference.Value)
			}
			calctest.CheckCalculation(t, romNamed("binary"), job, slack)
		}))
	}
}

func TestBinarysOtherConstantsFollowFromTheirDefinitions(t *testing.T) {
	want := []float64{10 / gain(false), 1 / gain(true), 5 / gain(true), math.Log(5), math.Ln2}
	for _, line := range romNamed("binary").Program().Lines {
		routine, _ := romNamed("binary").Program().Routine(line.Address)
		if filepath.Dir(line.File) != "binary" || line.Words <= 2 || routine.Name == "circle" || routine.Name == "hyperbola" {
			continue
		}
		digits := strings.Replace(strings.Fields(line.Text[strings.Index(line.Text, ".digits"):])[1], ".", "", 1)
		n, _ := strconv.ParseFloat(digits, 64)
		i := slices.IndexFunc(want, func(v float64) bool { return math.Abs(v*1e12-n) <= 0.51 })
		if i < 0 {
			t.Fatalf("%s:%d: %s is none of %v", line.File, line.Number, digits, want)
		}
		want = slices.Delete(want, i, i+1)
	}
	if len(want) > 0 {
		t.Errorf("%v are not in the ROM", want)
	}
}

// binaryBound is the final rounding, and 1e-10 in the fixed point that the turns work in.
func binaryBound(job function.Calculation, size float64) float64 {
	scale := 1.0
	switch job.Function {
	case function.Asin, function.Acos, function.Atan:
		scale = 180 / math.Pi
	case function.Tan:
		scale = 1 + size*size
	case function.Exp:
		scale = size
	case function.Pow:
		scale = size * max(10, math.Expm1(1e-10*math.Abs(toFloat(job.Y)))/1e-10) // Y multiplies the logarithm's error
	}
	return 5.1e-10*size + 1e-10*scale
}

func TestBinaryIsWithinItsBoundAndKeepsTheStack(t *testing.T) {
	jobs, p := edgeCalculations(), picker{rand.New(rand.NewPCG(35, 2))}
	jobs = slices.DeleteFunc(jobs, func(job function.Calculation) bool { return job.Function.TakesY && p.IntN(20) > 0 })
	for _, f := range transcendental() {
		for range *samples / 6 {
			for _, pick := range []func(*function.Function) (x, y float64){p.everyday, p.hard} {
				x, y := pick(f)
				jobs = append(jobs, function.Calculation{Function: f, X: rounded(x), Y: rounded(y)})
			}
		}
	}
	for n := range 300 { // the turns must not overshoot the axis for any of the smallest arguments
		for _, f := range []*function.Function{function.Sin, function.Tan, function.Asin, function.Atan} {
			jobs = append(jobs, function.Calculation{Function: f, X: rounded(float64(n) * 1e-11)})
			jobs = append(jobs, function.Calculation{Function: f, X: rounded(p.scaled(-14, -10))})
		}
		jobs = append(jobs, function.Calculation{Function: function.Ln, X: rounded(1 - float64(n)*1e-10)})
	}
	binary, decimal := switchedOnWith(t, romNamed("binary")), switchedOn(t)
	for _, job := range jobs {
		for _, c := range []*calc.Calculator{&binary, &decimal} {
			c.CPU.E, c.CPU.F, c.CPU.M = number("3").Word(), number("-4e-44").Word(), number("5").Word()
			if err := cmp.Or(c.Begin(job), c.Finish()); err != nil {
				t.Fatal(job, err)
			}
		}
		got, want := binary.Stack(), decimal.Stack()
		reference, err := job.Reference()
		nearLimit := err == nil && max(reference.Rounded.Exponent, -reference.Rounded.Exponent) == bcd.MaxExponent
		switch {
		case err == nil && !nearLimit && math.Abs(toFloat(got.X)-reference.Value) > binaryBound(job, math.Abs(reference.Value)):
			t.Errorf("%s is %.12g, not %s", job, reference.Value, got.X)
		case !job.Function.IsArithmetic && (err == nil || job.Function == function.Pow || want.X.Mantissa == 0 && !job.Improper()):
			got.X = want.X
		}
		if got != want && !nearLimit || binary.Improper != decimal.Improper {
			t.Errorf("%s leaves %v, blinking %t; the decimal ROM leaves %v", job, got, binary.Improper, want)
		}
	}
}

func TestBinaryReadsThirteenEntriesInThirtyFiveTurns(t *testing.T) {
	o, err := method.BinaryBCD.With(method.Options{}).Trace(calctest.Parse("sin 41"))
	if err != nil || o.Steps != lastTurn || o.TableEntries != lastStoredEntry {
		t.Errorf("%+v, %v", o.Cost, err)
	}
}

// With -v it prints the table that ends docs/lesson.md.
func TestTheRace(t *testing.T) {
	tables := map[string][]string{
		"decimal": {"first_stage", "stage_angle", "stage_logarithm"},
		"binary":  {"circle", "hyperbola", "take_angles", "take_logs", "logged"},
	}
	var out strings.Builder
	for _, f := range transcendental() {
		decimal, binary := measure(t, calc.Builtin(), f, picker.everyday), measure(t, romNamed("binary"), f, picker.everyday)
		fmt.Fprintf(&out, "| `%s` | %.0f | %.2f | %.1f%% | %.0f | %.2f | %.1f%% | %.1f |\n", f.Name,
			decimal.cycles, decimal.cycles/cpu.Hertz, decimal.exact,
			binary.cycles, binary.cycles/cpu.Hertz, binary.exact, binary.cycles/decimal.cycles)
		limit := 5000.0
		if f == function.Pow {
			limit *= 2
		}
		if binary.cycles > limit || binary.cycles < decimal.cycles {
			t.Errorf("%s takes %.0f cycles in binary, and %.0f in decimal", f.Name, binary.cycles, decimal.cycles)
		}
	}
	for _, name := range []string{"decimal", "binary"} {
		program, words := romNamed(name).Program(), 0
		for _, line := range program.Lines {
			routine, _ := program.Routine(line.Address)
			if strings.Contains(line.Text, ".digits") && slices.Contains(tables[name], routine.Name) {
				words += line.Words
			}
		}
		fmt.Fprintf(&out, "%s: %d words, %d of them the digits of its tables\n", name, program.Image.Len(), words)
	}
	t.Log("\n" + out.String())
}
