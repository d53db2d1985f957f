package roms_test

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/cordic10"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/microcode"
	"bcd35/roms"
)

// probeAt has the decimal ROM's first probe at each address, or nil.
var probeAt = sync.OnceValue(func() []*microcode.Probe {
	all := make([]*microcode.Probe, microcode.Size)
	for _, probe := range slices.Backward(roms.Builtin().Probes) {
		all[probe.Address] = &probe
	}
	return all
})

// stepAt reads the step that stands in the registers at a probe.
func stepAt(c *calc.Calculator, probe *microcode.Probe) cordic10.Step {
	read := func(role string) bcd.Word {
		if register := c.CPU.Register(probe.Registers[role]); register != nil {
			return *register
		}
		return 0
	}
	p := int(c.CPU.P)
	return cordic10.Step{
		Phase: cordic10.Phase(probe.Phase), J: probe.JBase - p, Digit: read("digit").Digit(p),
		Constant: read("constant"), Remainder: read("remainder"), X: read("x"), Y: read("y"),
	}
}

// models gives what the decimal ROM computes for each function.
var models = map[*function.Function]func(y, x bcd.Number) cordic10.Result{
	function.Sin: ofX(cordic10.Sin), function.Cos: ofX(cordic10.Cos), function.Tan: ofX(cordic10.Tan),
	function.Asin: ofX(cordic10.Asin), function.Acos: ofX(cordic10.Acos), function.Atan: ofX(cordic10.Atan),
	function.Ln: ofX(cordic10.Ln), function.Log: ofX(cordic10.Log), function.Exp: ofX(cordic10.Exp), function.Pow: cordic10.Pow,
	function.Sqrt: ofX(cordic10.Sqrt), function.Reciprocal: ofX(cordic10.Reciprocal),
	function.Add: cordic10.Add, function.Sub: cordic10.Sub, function.Mul: cordic10.Mul, function.Div: cordic10.Div,
}

func ofX(model func(x bcd.Number) cordic10.Result) func(y, x bcd.Number) cordic10.Result {
	return func(_, x bcd.Number) cordic10.Result { return model(x) }
}

// agreeWithModel runs one calculation an instruction at a time, and holds it to cordic10.
func agreeWithModel(t rapid.TB, job function.Calculation) {
	c := switchedOn(t)
	if err := c.Begin(job); err != nil {
		t.Fatal(err)
	}
	var steps []cordic10.Step
	err := c.FinishWatched(func(c *calc.Calculator) {
		if probe := probeAt()[c.CPU.PC]; probe != nil {
			steps = append(steps, stepAt(c, probe))
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	want := models[job.Function](job.Y, job.X)
	if !slices.Equal(steps, want.Steps) {
		i := 0
		for i < min(len(steps), len(want.Steps)) && steps[i] == want.Steps[i] {
			i++
		}
		t.Fatalf("%s: step %d differs:\nROM   %v\nmodel %v", job, i, steps[i:min(i+1, len(steps))], want.Steps[i:min(i+1, len(want.Steps))])
	}
	if c.CPU.C != want.Value.Word() || c.Improper != want.Improper {
		t.Fatalf("%s: the ROM gives %s (improper %t), the model %s (%t)", job, c.CPU.C, c.Improper, want.Value.Word(), want.Improper)
	}
}

func TestROMAndModelAgree(t *testing.T) {
	for _, f := range function.All {
		t.Run(f.Name, rapid.MakeCheck(func(t *rapid.T) {
			agreeWithModel(t, function.Calculation{Function: f, X: anyNumber.Draw(t, "x"), Y: anyNumber.Draw(t, "y")})
		}))
	}
}

// The numbers that rapid draws favour extremes. These are spread evenly, and so come near the model's thresholds.
func TestROMAndModelAgreeOnEverydayAndHardArguments(t *testing.T) {
	p := picker{rand.New(rand.NewPCG(35, 45))}
	for _, f := range function.All {
		for range 300 {
			for _, pick := range []func(*function.Function) (x, y float64){p.everyday, p.hard} {
				x, y := pick(f)
				agreeWithModel(t, function.Calculation{Function: f, X: rounded(x), Y: rounded(y)})
			}
		}
	}
}

func TestROMAndModelAgreeAtTheEdges(t *testing.T) {
	for _, job := range edgeCalculations() {
		agreeWithModel(t, job)
	}
}

var anyNumber = rapid.Custom(func(t *rapid.T) bcd.Number {
	mantissa := rapid.OneOf(
		rapid.Int64Range(1e9, 1e10-1),
		rapid.Map(rapid.Int64Range(0, 9e9-1), func(n int64) int64 { return 1e10 - 1 - n }),
		rapid.Map(rapid.Uint64(), func(n uint64) int64 { return 1e9 + int64(n*0x9e3779b97f4a7c15%9e9) }),
		rapid.Map(rapid.Int64Range(10, 99), func(n int64) int64 { return n * 1e8 }),
	)
	exponent := rapid.OneOf(rapid.IntRange(-1, 2), rapid.IntRange(-12, 12), rapid.IntRange(-99, 99))
	return bcd.Number{
		Negative: rapid.Bool().Draw(t, "negative"),
		Mantissa: mantissa.Draw(t, "mantissa"),
		Exponent: exponent.Draw(t, "exponent"),
	}
})

// edgeCalculations are every function on every pair of awkward numbers.
func edgeCalculations() (jobs []function.Calculation) {
	var numbers []bcd.Number
	for _, size := range []string{
		"0", "1", "2", "0.5", "0.1", "0.8", "0.9", "0.999", "0.9999", "0.9999999999", "1.000000001", "1.00001", "9.999999999",
		"5e-10", "5.000000001e-11", "3e-5", "1e-7", "1e7", "30", "45", "90", "90.0000001", "135", "180", "270", "360", "230.2585093",
		"15", "32768", "999", "1000", "5e15", "1e50", "9e49", "1e-50", "1e-99", "9.999999999e99",
	} {
		n := number(size)
		numbers = append(numbers, n, bcd.Number{Negative: true, Mantissa: n.Mantissa, Exponent: n.Exponent})
	}
	for _, f := range function.All {
		for _, x := range numbers {
			for _, y := range numbers {
				jobs = append(jobs, function.Calculation{Function: f, X: x, Y: y})
				if !f.TakesY {
					break
				}
			}
		}
	}
	return jobs
}
