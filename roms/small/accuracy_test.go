package small_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc/function"
)

var samples = flag.Int("samples", 500, "arguments for each function, in TestAccuracy")

// hp35 is how HP's own ROM was measured on everyday arguments: its mean cycles, and the counts that 9 in 10 errors are within.
var hp35 = map[string]struct{ cycles, counts float64 }{
	"sin": {2685, 7.6}, "cos": {2681, 7.9}, "tan": {1773, 18}, "asin": {2602, 2.8}, "acos": {2678, 1.4}, "atan": {1758, 20},
	"ln": {1039, 0.54}, "log": {1342, 1.2}, "exp": {956, 0.6}, "pow": {2140, 18},
	"sqrt": {412, 0.5}, "1/x": {351, 0.5}, "+": {146, 0.5}, "-": {146, 0.5}, "*": {314, 0.5}, "/": {363, 0.5},
}

// With -v it prints the table in docs/small.md.
func TestAccuracy(t *testing.T) {
	var table strings.Builder
	meanExact, meanRatio := 0.0, 1.0
	for _, f := range function.All {
		random, n := rand.New(rand.NewPCG(35, 768)), float64(*samples)
		var errors []float64
		var exact, cycles float64
		for range *samples {
			job := everyday(f, random)
			reference, err := job.Reference()
			must(t, err)
			c := calculated(t, job)
			errors = append(errors, math.Abs(reference.Counts(toFloat(c.X())-reference.Value)))
			cycles += float64(c.Cycles)
			if c.X() == reference.Rounded {
				exact++
			}
		}
		slices.Sort(errors)
		most, theirs := errors[len(errors)*9/10], hp35[f.Name]
		if f.IsArithmetic && exact < n || most > theirs.counts {
			t.Errorf("%s: %.0f of %.0f exact, 9 in 10 within %.2f counts", f.Name, exact, n, most)
		}
		if !f.IsArithmetic {
			meanExact += 10 * exact / n
		}
		ratio := cycles / n / theirs.cycles
		meanRatio *= math.Pow(ratio, 1.0/16)
		fmt.Fprintf(&table, "| `%s` | %.1f%% | %.2f | %g | %.0f | %.2f |\n", f.Name, 100*exact/n, most, theirs.counts, cycles/n, ratio)
	}
	t.Logf("\n%s%.1f%% of transcendental results exact; %.2f of the HP-35's cycles", table.String(), meanExact, meanRatio)
	if meanExact < 85 || meanRatio > 1.55 {
		t.Error("that falls short")
	}
}

// allowance is the error, beyond ten counts, that fixed point may cause: see docs/small.md.
func allowance(job function.Calculation, value float64) float64 {
	switch job.Function.Name {
	case "sin", "cos":
		return 5e-11
	case "tan":
		return 5e-11 * (1 + value*value)
	case "asin", "acos", "atan":
		return 2e-8
	case "ln", "log":
		return 3e-11
	case "exp":
		return 1e-9 * value
	}
	return (3e-11*math.Abs(toFloat(job.Y)) + 2e-9) * value
}

func TestEdges(t *testing.T) {
	for _, job := range edges() {
		c := calculated(t, job)
		if c.Improper != job.Improper() {
			t.Errorf("%s: blinking is %t", job, c.Improper)
		}
		reference, err := job.Reference()
		if err != nil || c.X() == reference.Rounded {
			continue
		}
		miss := math.Abs(toFloat(c.X()) - toFloat(reference.Rounded))
		if job.Function.IsArithmetic || miss > allowance(job, reference.Value) && math.Abs(reference.Counts(miss)) > 10 {
			t.Errorf("%s: got %s, want %s", job, c.X(), reference.Rounded)
		}
	}
}

func TestWellKnownResults(t *testing.T) {
	const largest = "9.999999999e99"
	cases := map[string]string{
		"30 sin": ".5", "60 cos": ".5", "45 tan": "1", "90 cos": "0", "180 sin": "0", "1e22 sin": "-.984807753",
		"90 tan": largest, "270 tan": "-" + largest, "-90 tan": "-" + largest, "-270 tan": largest, "450 tan": largest,
		".5 asin": "30", ".5 acos": "60", "1 atan": "45", "1 acos": "0", "-1 acos": "180", "0 asin": "0", "1 asin": "90",
		"1 ln": "0", "0 exp": "1", "2.02 ln exp": "2.02", "9 2 pow": "512", "1e99 1 pow": "1", "-1e99 exp": "0",
		"1e99 9e99 pow": largest, "9e99 1e99 pow": largest, "-9e99 1e99 pow": "0", "9e99 1e-99 pow": "0", "-9e99 1e-99 pow": largest,
		"1e-99 1.000000001 pow": "1", "1e50 atan": "90", "-1e50 atan": "-90",
	}
	for n := -99; n <= 99; n++ {
		cases[fmt.Sprintf("1e%d log", n)] = fmt.Sprint(n)
		cases[fmt.Sprintf("%d 10 pow", n)] = fmt.Sprintf("1e%d", n)
	}
	for words, want := range cases {
		if got := after(t, words, false).X(); got != number(want) {
			t.Errorf("%s: got %s, want %s", words, got, want)
		}
	}
}

// A result may be a count off, but never past what the function can give.
func TestResultsStayWithinTheirFunctionsRange(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 90))
	for range *samples {
		mantissa := 1 + 9*random.Float64()
		huge, tiny := mantissa*math.Pow10(6+random.IntN(94)), mantissa*math.Pow10(-3-random.IntN(12))
		for _, c := range []struct {
			name           string
			x, least, most float64
		}{
			{"atan", huge, 89, 90}, {"atan", -huge, -90, -89}, {"atan", tiny, 0, 1},
			{"asin", 1 - tiny, 80, 90}, {"acos", tiny - 1, 170, 180}, {"acos", tiny, 89, 90}, {"acos", -tiny, 90, 91},
			{"sin", 90 - tiny, 0.9, 1}, {"cos", tiny, 0.9, 1}, {"sin", tiny, 0, 1},
			{"ln", 1 + tiny, 0, 1}, {"ln", 1 - tiny, -1, 0}, {"exp", tiny, 1, 2}, {"exp", -tiny, 0.9, 1},
		} {
			words := fmt.Sprintf("%.9e %s", c.x, c.name)
			if got := toFloat(after(t, words, false).X()); got < c.least || got > c.most {
				t.Fatalf("%s gives %.10g", words, got)
			}
		}
	}
}
