package roms_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/roms"
)

var samples = flag.Int("samples", 3000, "arguments of each kind for each function, in TestAccuracy")

// hp35Cycles are the mean cycles that HP's own HP-35 ROM was measured to take on everyday arguments.
var hp35Cycles = map[string]float64{
	"sin": 2685, "cos": 2681, "tan": 1773, "asin": 2602, "acos": 2678, "atan": 1758, "ln": 1039, "log": 1342,
	"exp": 956, "pow": 2140, "sqrt": 412, "1/x": 351, "+": 146, "-": 146, "*": 314, "/": 363,
}

type picker struct{ *rand.Rand }

func (p picker) between(low, high float64) float64 { return low + (high-low)*p.Float64() }

// scaled has ten random digits and an exponent in a range.
func (p picker) scaled(low, high int) float64 {
	return p.between(1, 9.999999999) * math.Pow10(low+p.IntN(high-low+1))
}

func (p picker) signed(v float64) float64 { return v * float64(1-2*p.IntN(2)) }

func (p picker) near(v float64) float64 { return v * (1 + p.signed(p.scaled(-10, -3))) }

func (p picker) oneOf(values ...float64) float64 { return values[p.IntN(len(values))] }

// everyday is of the size that people key in.
func (p picker) everyday(f *function.Function) (x, y float64) {
	switch f.Name {
	case "sin", "cos", "tan":
		return p.between(0, 360), 0
	case "asin", "acos":
		return p.between(-1, 1), 0
	case "exp":
		return p.between(-20, 20), 0
	case "pow":
		return p.between(0.1, 20), p.between(-10, 10)
	case "ln", "log", "sqrt":
		return p.scaled(-3, 3), 0
	}
	return p.signed(p.scaled(-3, 3)), p.signed(p.scaled(-3, 3))
}

// hard is from the whole range, and from where digits cancel.
func (p picker) hard(f *function.Function) (x, y float64) {
	wide := p.oneOf(p.scaled(-99, 99), p.scaled(-12, 12))
	switch f.Name {
	case "sin", "cos", "tan":
		return p.signed(p.oneOf(wide, p.near(90*float64(1+p.IntN(8))))), 0
	case "asin", "acos":
		return p.signed(p.oneOf(1-p.scaled(-10, -2), p.scaled(-99, -1), p.scaled(-12, -1))), 0
	case "exp":
		return p.oneOf(p.between(-227, 230), p.signed(p.scaled(-12, 1))), 0
	case "pow":
		x = toFloat(rounded(p.oneOf(p.near(1), p.scaled(-20, 20))))
		return x, p.between(-227, 230) / max(1e-10, math.Abs(math.Log(x)))
	case "ln", "log", "sqrt":
		return p.oneOf(wide, p.near(1)), 0
	case "+", "-":
		return p.signed(wide * p.oneOf(p.near(1), p.scaled(-12, -1))), p.signed(wide)
	}
	return p.signed(wide), p.signed(p.scaled(-12, 12))
}

// rounded gives 0 for what is out of range.
func rounded(v float64) bcd.Number {
	n, _, _ := bcd.ParseNumber(strconv.FormatFloat(v, 'e', -1, 64))
	return n
}

func toFloat(n bcd.Number) float64 {
	v, _ := strconv.ParseFloat(n.String(), 64)
	return v
}

// miss returns the ROM's error in counts, whether it is exactly rounded, and its cycles.
// ok is false if there is no true value in range.
func miss(t *testing.T, rom *calc.ROM, job function.Calculation) (counts float64, exact bool, cycles int, ok bool) {
	reference, err := job.Reference()
	if err != nil {
		return 0, false, 0, false
	}
	c := evaluateOn(t, rom, job)
	got := c.X()
	return math.Abs(reference.Counts(toFloat(got) - reference.Value)), got == reference.Rounded, c.Cycles, true
}

type score struct{ exact, worst, cycles float64 }

func measure(t *testing.T, rom *calc.ROM, f *function.Function, pick func(picker, *function.Function) (x, y float64)) (s score) {
	p := picker{rand.New(rand.NewPCG(35, 1972))}
	for n := 0; n < *samples; {
		x, y := pick(p, f)
		if counts, exact, cycles, ok := miss(t, rom, function.Calculation{Function: f, X: rounded(x), Y: rounded(y)}); ok {
			n++
			if exact {
				s.exact++
			}
			s.worst, s.cycles = max(s.worst, counts), s.cycles+float64(cycles)
		}
	}
	s.exact, s.cycles = 100*s.exact/float64(*samples), s.cycles/float64(*samples)
	return s
}

func (s score) isWorseThan(want score) bool { return s.exact < want.exact || s.worst > want.worst }

// With -v it prints the table in docs/rom.md.
func TestAccuracy(t *testing.T) {
	var table strings.Builder
	meanExact, meanRatio := 0.0, 1.0
	for _, f := range function.All {
		everyday, hard := measure(t, calc.Builtin(), f, picker.everyday), measure(t, calc.Builtin(), f, picker.hard)
		wantEveryday, wantHard := score{exact: 99.5, worst: 0.52}, score{exact: 99, worst: 0.56}
		switch {
		case f.IsArithmetic:
			wantEveryday, wantHard = score{exact: 100, worst: 0.5001}, score{exact: 100, worst: 0.5001}
		case f.Name == "pow":
			wantEveryday, wantHard = score{exact: 99.3, worst: 0.53}, score{exact: 95, worst: 3}
			fallthrough
		default:
			meanExact += everyday.exact / 10
		}
		ratio := everyday.cycles / hp35Cycles[f.Name]
		meanRatio *= math.Pow(ratio, 1.0/16)
		if everyday.isWorseThan(wantEveryday) || hard.isWorseThan(wantHard) || ratio > 1.05 {
			t.Errorf("%s falls short: everyday %+v, hard %+v", f.Name, everyday, hard)
		}
		fmt.Fprintf(&table, "| `%s` | %.2f%% | %.3f | %.2f%% | %.3f | %.0f | %.2f |\n",
			f.Name, everyday.exact, everyday.worst, hard.exact, hard.worst, everyday.cycles, ratio)
	}
	if meanRatio > 0.95 {
		t.Errorf("the keys take %.2f of the HP-35's cycles", meanRatio)
	}
	t.Logf("\n%s%.2f%% of everyday transcendental results exact; %.2f of the HP-35's cycles; %d words",
		table.String(), meanExact, meanRatio, roms.Builtin().Image.Len())
}

// A pseudo-division that leaves no remainder, or just misses doing so, is where the HP-35's recalled bugs were.
func TestArgumentsThatLeaveNoRemainder(t *testing.T) {
	try := func(name string, v float64) {
		for step := int64(-2); step <= 2; step++ {
			job := function.Calculation{Function: functionNamed(name), X: rounded(v)}
			job.X.Mantissa += step
			if job.X.Mantissa < 1e9 || job.X.Mantissa >= 1e10 {
				continue
			}
			if counts, _, _, _ := miss(t, calc.Builtin(), job); counts > 0.56 {
				t.Errorf("%s is off by %.2f counts", job, counts)
			}
		}
	}
	for j := range 8 {
		for k := j; k < 8; k++ {
			for q := range 30 { // one to ten of constant j, with none to two of constant k
				sum := func(constant func(float64) float64) float64 {
					return float64(q%10+1)*constant(math.Pow10(-j)) + float64(q/10)*constant(math.Pow10(-k))
				}
				angle, logarithm := sum(math.Atan), sum(math.Log1p)
				for name, v := range map[string]float64{
					"sin": angle * 180 / math.Pi, "cos": angle * 180 / math.Pi, "tan": 90 - angle*180/math.Pi,
					"asin": math.Sin(angle), "acos": math.Cos(angle), "atan": math.Tan(angle),
					"exp": logarithm, "ln": math.Exp(logarithm), "log": math.Exp(-logarithm),
				} {
					try(name, v)
				}
				try("exp", float64(k-j)*math.Ln10-logarithm)
			}
		}
	}
	for n := -99; n <= 99; n++ {
		try("exp", float64(n)*math.Ln10)
		try("atan", math.Pow10(n))
	}
}
