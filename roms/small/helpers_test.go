// Package small_test holds the small ROM to what docs/small.md says of it.
package small_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	_ "bcd35/internal/testkit"
)

func rom() *calc.ROM {
	small, _ := calc.Named("small")
	return small
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func switchedOn(t *testing.T, rom *calc.ROM) *calc.Calculator {
	c := calc.New(rom)
	must(t, c.Finish())
	return &c
}

// after returns a new calculator on which a line has been pressed: keys if literal, or else words.
func after(t *testing.T, line string, literal bool) *calc.Calculator {
	c := switchedOn(t, rom())
	words, err := keyboard.ParseLine(line, literal)
	if err != nil {
		t.Fatal(err)
	}
	for _, word := range words {
		for _, key := range c.KeysFor(word) {
			must(t, c.Press(key))
		}
	}
	return c
}

func calculated(t *testing.T, job function.Calculation) *calc.Calculator {
	c := switchedOn(t, rom())
	must(t, c.Begin(job))
	must(t, c.Finish())
	return c
}

func number(text string) bcd.Number {
	n, _, _ := bcd.ParseNumber(text)
	return n
}

func toFloat(n bcd.Number) float64 {
	v, _ := strconv.ParseFloat(n.String(), 64)
	return v
}

// everyday draws a calculation with operands of the size that people key in.
func everyday(f *function.Function, random *rand.Rand) function.Calculation {
	ranges := map[string][2]float64{
		"sin": {0, 360}, "cos": {0, 360}, "tan": {0, 360}, "asin": {-1, 1}, "acos": {-1, 1}, "exp": {-20, 20}, "pow": {0.1, 20},
	}
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	anySize := func() float64 { return between(1, 10) * math.Pow10(random.IntN(7)-3) * float64(1-2*random.IntN(2)) }
	x, y := anySize(), anySize()
	if limits, isBounded := ranges[f.Name]; isBounded {
		x, y = between(limits[0], limits[1]), between(-10, 10)
	}
	if f.Name == "ln" || f.Name == "log" || f.Name == "sqrt" {
		x = math.Abs(x)
	}
	rounded := func(v float64) bcd.Number { return number(strconv.FormatFloat(v, 'e', 9, 64)) }
	return function.Calculation{Function: f, X: rounded(x), Y: rounded(y)}
}

// edges returns every function on all the numbers, of either sign, at which the microcode changes course.
func edges() (jobs []function.Calculation) {
	var numbers []bcd.Number
	for _, size := range strings.Fields(`0 1e-99 1e-50 5.000000001e-11 5e-11 5e-10 3e-5 0.01 0.1 0.5 0.9999999999 1 1.000000001 2
		2.302585092 9.999999999 10 30 45 90 100 135 180 230.2585093 270 360 999 1000 1e10 1e22 9e49 1e50 9.999999999e99`) {
		numbers = append(numbers, number(size), number("-"+size))
	}
	for _, f := range function.All {
		seconds := numbers[:1]
		if f.TakesY {
			seconds = numbers
		}
		for _, x := range numbers {
			for _, y := range seconds {
				jobs = append(jobs, function.Calculation{Function: f, X: x, Y: y})
			}
		}
	}
	return jobs
}
