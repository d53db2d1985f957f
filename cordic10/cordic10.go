// Package cordic10 is the calculator's decimal algorithms in plain Go: Meggitt's
// pseudo-division and pseudo-multiplication, which is CORDIC in base ten. It computes
// digit for digit what the ROM computes, and returns each step as well as the result.
//
// A register is an int64 of up to 14 digits, with the units in digit 12. Dividing by a
// power of ten is a shift, and it drops digits just as the machine's shift does.
// Angles are in degrees.
package cordic10

import "bcd35/bcd"

// A Result is a function's value, rounded to ten digits, and the steps that led to it.
type Result struct {
	Value    bcd.Number
	Improper bool // the function has no value there, and Value is 0
	Steps    []Step
}

var improper = Result{Improper: true}

const (
	one      = 1_000_000_000_000 // a 1 in digit 12
	ten      = 10 * one          // a 1 in digit 13, the guard against overflow
	overflow = 100 * one         // too much for a register

	// lastStage is the smallest turn or factor, 10^-6. Below it, tan r and ln(1+r) are r.
	lastStage = 6
)

// A value is a working number: digits/one × 10^exponent. It need not be normalised.
type value struct {
	negative bool
	digits   int64
	exponent int
}

func unpack(n bcd.Number) value { return value{n.Negative, n.Mantissa * 1000, n.Exponent} }

// stageDigits are the q_j of a pseudo-division: how often stage j's constant was used.
type stageDigits [lastStage + 1]int

// anyBefore reports whether a stage coarser than j was used.
func (q stageDigits) anyBefore(j int) bool {
	for _, digit := range q[:j] {
		if digit > 0 {
			return true
		}
	}
	return false
}

// shift moves digits n places to the right.
func shift(digits int64, n int) int64 {
	for range n {
		digits /= 10
	}
	return digits
}

// scaledTo shifts v right until it has at least the given exponent.
func (v value) scaledTo(exponent int) value {
	return value{v.negative, shift(v.digits, exponent-v.exponent), max(exponent, v.exponent)}
}

// A trace collects the steps of one calculation.
type trace struct{ steps []Step }

// finish rounds v, once, to ten digits, half away from zero, and clamps it to the range.
func (t *trace) finish(v value) Result {
	if v.digits >= ten {
		v = v.scaledTo(v.exponent + 1)
	}
	for v.digits != 0 && v.digits < one {
		v.digits, v.exponent = v.digits*10, v.exponent-1
	}
	n := bcd.Number{Negative: v.negative, Mantissa: (v.digits + 500) / 1000, Exponent: v.exponent}
	if n.Mantissa == 1e10 {
		n.Mantissa, n.Exponent = 1e9, n.Exponent+1
	}
	switch {
	case n.Mantissa == 0 || n.Exponent < -bcd.MaxExponent:
		n = bcd.Number{}
	case n.Exponent > bcd.MaxExponent:
		n.Mantissa, n.Exponent = 1e10-1, bcd.MaxExponent
	}
	return Result{Value: n, Steps: t.steps}
}
