package calctest

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
	"bcd35/internal/truth/formula"
)

// A Tolerance is how far two sides of an equation may differ: a share of their size, plus a fixed amount.
type Tolerance struct {
	Relative, Absolute float64

	outOfRange bool // a side may be too large or too small to work out, as 2^1e22 is
}

// Tell presses a calculation on a ROM, and returns its story and the calculator after it.
func Tell(t rapid.TB, rom *calc.ROM, job function.Calculation) (*explain.Story, calc.Calculator) {
	key := explain.Calculate(rom, job)
	if key.Fault != nil {
		t.Fatal(key.Fault)
	}
	return key.Story(), key.After
}

// CheckCalculation runs Check on the story of a calculation, and requires that its last equation ends in X.
func CheckCalculation(t rapid.TB, rom *calc.ROM, job function.Calculation, tolerance Tolerance) {
	story, after := Tell(t, rom, job)
	_, err := job.Reference()
	tolerance.outOfRange = errors.Is(err, truth.ErrRange)
	equations := Check(t, job.String(), story, after.Cycles, tolerance)
	x := after.X()
	ending := "= " + explain.Number{Digits: signed(x), Exponent: x.Exponent - 9}.String()
	if !function.IsLimit(x) && (equations == nil || !strings.HasSuffix(equations[len(equations)-1], ending)) {
		t.Fatalf("%s: the last equation does not end in %s: %q", job, x, equations)
	}
}

func signed(n bcd.Number) int64 {
	if n.Negative {
		return -n.Mantissa
	}
	return n.Mantissa
}

// Check requires that the phases cover a key's cycles, that each long one shows an equation or a remark,
// that no blank is unfilled, and that every equation is true and new. It returns the equations.
func Check(t rapid.TB, what string, story *explain.Story, cycles int, tolerance Tolerance) (equations []string) {
	const longPhase = 150
	if story.LimitNotice != "" {
		t.Fatalf("%s: %s", what, story.LimitNotice)
	}
	end := 0
	for _, phase := range story.Phases {
		for _, line := range phase.Lines {
			if strings.Contains(line.Text, "?") || strings.Contains(line.Text, "needs {") {
				t.Fatalf("%s: %s", what, line.Text)
			}
			if !line.IsEquation {
				continue
			}
			if err := holds(line.Text, tolerance); err != nil {
				t.Fatalf("%s, in %s: %s: %v", what, phase.Name, line.Text, err)
			}
			if slices.Contains(equations, line.Text) {
				t.Fatalf("%s says %s twice", what, line.Text)
			}
			equations = append(equations, line.Text)
		}
		if phase.From != end || phase.Says == "" || phase.To-phase.From > longPhase && phase.Lines == nil {
			t.Fatalf("%s: after cycle %d comes %+v", what, end, phase)
		}
		end = phase.To
	}
	if end != cycles {
		t.Fatalf("%s: the phases end at cycle %d of %d", what, end, cycles)
	}
	return equations
}

func holds(equation string, tolerance Tolerance) error {
	var first *big.Float
	for side := range strings.SplitSeq(equation, "=") {
		value := formula.Precise(side)
		if value == nil && tolerance.outOfRange {
			return nil
		}
		if value == nil {
			return fmt.Errorf("%q has no value", side)
		}
		first = cmp.Or(first, value)
		if value.Sign() == 0 && formula.Equal(strings.Split(equation, "=")[0], side) { // a relative tolerance is of no use at 0
			continue
		}
		allowed := new(big.Float).Abs(first)
		allowed.Mul(allowed, big.NewFloat(tolerance.Relative)).Add(allowed, big.NewFloat(tolerance.Absolute+1e-280))
		if gap := new(big.Float).Sub(value, first); gap.Abs(gap).Cmp(allowed) > 0 {
			return fmt.Errorf("%.14g is not %.14g", value, first)
		}
	}
	return nil
}

// Remarks returns all that a ROM says of a calculation, but for its equations.
func Remarks(t rapid.TB, rom *calc.ROM, job function.Calculation) string {
	story, _ := Tell(t, rom, job)
	var remarks []string
	for _, phase := range story.Phases {
		for _, line := range phase.Lines {
			if !line.IsEquation {
				remarks = append(remarks, line.Text)
			}
		}
	}
	return strings.Join(remarks, " ")
}

// Finish runs a key that has just been held to its end, and returns its story.
func Finish(c *calc.Calculator) (*explain.Story, error) {
	key := explain.RunKey(c, function.Calculation{})
	return key.Story(), key.Fault
}
