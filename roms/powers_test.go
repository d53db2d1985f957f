package roms_test

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/cordic10"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/testkit/calctest"
)

// roundedPower returns x^n exactly rounded, by fractions, if it has eleven digits at most and is in range.
func roundedPower(x bcd.Number, n int) (want bcd.Number, short bool) {
	size := big.NewInt(int64(max(n, -n)))
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(x.Mantissa), size, nil))
	if n < 0 {
		power.Inv(power)
	}
	decimals, exact := power.FloatPrec()
	digits := power.FloatString(decimals)
	want, _, err := bcd.ParseNumber(fmt.Sprintf("%se%d", digits, (x.Exponent-9)*n))
	return want, exact && err == nil && len(strings.Trim(strings.Replace(digits, ".", "", 1), "0")) <= 11
}

func TestWholePowersOfElevenDigitsAreExactlyRounded(t *testing.T) {
	bases := []string{"5", "1.05", "15", "32768", "9.765625", "1.00005", "316225", "9.999999999", "1e-3"}
	for m := 1; m < 130; m++ {
		bases = append(bases, fmt.Sprintf("%de%d", m, m%7-4))
	}
	for m := 5; m < 316228; m += 10 * (1 + m/300) { // a tie ends in 5
		bases = append(bases, fmt.Sprintf("%de-3", m))
	}
	tried := 0
	for _, base := range bases {
		for n := -37; n <= 37; n++ {
			want, short := roundedPower(number(base), n)
			if !short {
				continue
			}
			tried++
			job := function.Calculation{Function: function.Pow, X: number(base), Y: number(strconv.Itoa(n))}
			if c := evaluate(t, job); c.X() != want || cordic10.Pow(job.Y, job.X).Value != want {
				t.Errorf("%s is %s, not %s", job, want, c.X())
			}
		}
	}
	if want, _ := roundedPower(number("5"), 15); tried < 2000 || want != number("3.051757813e10") {
		t.Errorf("%d powers were tried, and 5^15 is taken to be %s", tried, want)
	}
}

func TestWholePowersAgreeWithTheModelAndExplainThemselves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := rapid.StringMatching(`([1-9][0-9]{0,3}|1\.0{0,7}1|[248]|[126]?25)e(-?[0-9]|-?[1-9]0)`).Draw(t, "base")
		power := rapid.IntRange(-120, 120).Draw(t, "power")
		job := function.Calculation{Function: function.Pow, X: number(base), Y: number(strconv.Itoa(power))}
		agreeWithModel(t, job)
		calctest.CheckCalculation(t, calc.Builtin(), job, slackOf(function.Pow))
	})
}
