package cordic10

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	_ "bcd35/internal/testkit"
)

// The transcendental functions are held to true values through the ROM, which the tests in roms hold equal to them.

func exact(n bcd.Number) *big.Rat {
	r, _ := new(big.Rat).SetString(n.String())
	return r
}

// Few significant digits make ties, and close exponents make cancellation.
var operand = rapid.Custom(func(t *rapid.T) bcd.Number {
	digits := rapid.StringMatching(`-?[1-9]\.[059]{0,8}[0-9]?e(-?1?[0-9])`).Draw(t, "number")
	n, _, _ := bcd.ParseNumber(digits)
	return n
})

func TestArithmeticIsExactlyRounded(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		y, x := operand.Draw(t, "y"), operand.Draw(t, "x")
		for name, c := range map[string]struct {
			got  Result
			want *big.Rat
		}{
			"+": {Add(y, x), new(big.Rat).Add(exact(y), exact(x))},
			"-": {Sub(y, x), new(big.Rat).Sub(exact(y), exact(x))},
			"*": {Mul(y, x), new(big.Rat).Mul(exact(y), exact(x))},
			"/": {Div(y, x), new(big.Rat).Quo(exact(y), exact(x))},
		} {
			if want, _, _ := bcd.ParseNumber(c.want.FloatString(90)); c.got.Value != want {
				t.Fatalf("%s %s %s is %s, not %s", y, name, x, want, c.got.Value)
			}
		}
	})
}

// A remainder just under one stage's constant makes the largest y in the stages after it.
// If the table's rounding took that to ten, it would fall out of the register.
func TestGrowNeverOverflows(t *testing.T) {
	for j, constant := range append([]int64{lnTen}, logs...) {
		for below := range int64(30) {
			var trace trace
			result := trace.exponential(value{digits: constant - below - 1, exponent: -max(1, j)})
			last := bcd.Word(0)
			for i, s := range result.Steps {
				if s.Phase == Grow && s.J == result.Steps[i-1].J && s.Y < last {
					t.Fatalf("stage %d overflows, %d below constant %d", s.J, below+1, constant)
				}
				last = s.Y
			}
		}
	}
}

func ExampleSin() {
	angle, _, _ := bcd.ParseNumber("41")
	result := Sin(angle)
	fmt.Println(result.Value)
	for _, step := range result.Steps[:3] {
		fmt.Println(step.Phase, step.J, step.Digit, step.Remainder)
	}
	// Output:
	// 0.656059029
	// take_angles 1 0 41000000000000
	// take_angles 1 1 35289406862500
	// take_angles 1 2 29578813725000
}
