// Package calctest makes calculations for the tests of other packages, and checks that their explanations are true.
package calctest

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	_ "bcd35/internal/testkit"
)

// Parse reads "FUNCTION X" or "FUNCTION X Y".
func Parse(words string) function.Calculation {
	w := append(strings.Fields(words), "0")
	f, _ := function.Find(w[0])
	x, _, _ := bcd.ParseNumber(w[1])
	y, _, _ := bcd.ParseNumber(w[2])
	return function.Calculation{Function: f, X: x, Y: y}
}

var anyNumber = rapid.Custom(func(t *rapid.T) bcd.Number {
	text := rapid.StringMatching(`-?(0|(1\.0{0,8}|9\.9{0,8}|[1-9]\.[0-9]{8})[0-9]e(-1|0|1|2|-?[0-9]|-?[1-9][0-9]))`).Draw(t, "number")
	n, _, _ := bcd.ParseNumber(text)
	return n
})

// ForAny is a property test of every function, on arguments that are biased to edge cases.
func ForAny(t *testing.T, check func(*rapid.T, function.Calculation)) {
	for _, f := range function.All {
		t.Run(f.Name, rapid.MakeCheck(func(t *rapid.T) {
			check(t, function.Calculation{Function: f, X: anyNumber.Draw(t, "x"), Y: anyNumber.Draw(t, "y")})
		}))
	}
}
