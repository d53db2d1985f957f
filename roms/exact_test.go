package roms_test

import (
	"fmt"
	"math/big"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
)

func checkResult(t *testing.T, words, want string) {
	t.Helper()
	c := switchedOn(t)
	if press(t, &c, words, false); c.X() != number(want) {
		t.Errorf("%s: got %s, want %s", words, c.X(), want)
	}
}

func TestResultsThatCalculatorsHaveGotWrong(t *testing.T) {
	for words, want := range map[string]string{
		"90 cos": "0", "180 sin": "0", "720e8 tan": "0", "1e22 sin": "-0.984807753", "1e-50 sin": "1.745329252e-52",
		"89.99 tan": "5729.577893", "90 tan": "9.999999999e99", "270 tan": "-9.999999999e99", "-90 tan": "-9.999999999e99",
		".0002 atan": "0.01145915575", ".9999999999 acos": "8.102846845e-4", ".9995 ln": "-5.001250417e-4",
		"2.02 ln exp": "2.02", "9 2 pow": "512", "230.2585092 exp": "9.999999006e99", "230.2585093 exp": "9.999999999e99",
		"9 sin cos tan atan acos asin": "9.000417403",
		"1 5.000000001e-11 -":          "0.9999999999", "1 5e-11 -": "1", "1 5e-10 +": "1.000000001",
		"-1e99 exp": "0", "1e99 exp": "9.999999999e99", "1e99 9e99 pow": "9.999999999e99", "1e-99 sin": "0", "1e-99 1e-99 *": "0",
	} {
		checkResult(t, words, want)
	}
}

func TestResultsThatTenDigitsHoldAreExact(t *testing.T) {
	for words, want := range map[string]string{
		"30 sin": ".5", "60 cos": ".5", "45 tan": "1", "135 tan": "-1", "90 sin": "1", "0 cos": "1", "0 sin": "0",
		".5 acos": "60", ".5 asin": "30", "1 atan": "45", "-1 acos": "180", "1 acos": "0", "1 asin": "90", "0 acos": "90",
		"1 ln": "0", "0 exp": "1", "0 7 pow": "1", "1e99 1 pow": "1", ".5 144 pow": "12", "-3 2 pow": ".125",
	} {
		checkResult(t, words, want)
	}
	for n := -99; n <= 99; n++ {
		checkResult(t, fmt.Sprintf("1e%d log", n), strconv.Itoa(n))
		checkResult(t, fmt.Sprintf("%d 10 pow", n), fmt.Sprintf("1e%d", n))
	}
	for base := int64(2); base < 100_000; base += 1 + base/2200*37 { // every base that has a cube below 1e10
		for n, power := int64(1), big.NewInt(base); power.Cmp(big.NewInt(1e10)) < 0; n++ {
			job := function.Calculation{Function: functionNamed("pow"), X: number(fmt.Sprint(base)), Y: number(fmt.Sprint(n))}
			if c := evaluate(t, job); c.X() != number(power.String()) {
				t.Errorf("%s: got %s, want %s", job, c.X(), power)
			}
			power.Mul(power, big.NewInt(base))
		}
	}
}

func TestSymmetryIsExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := anyNumber.Draw(t, "x")
		minusX := bcd.Number{Negative: !x.Negative, Mantissa: x.Mantissa, Exponent: x.Exponent}
		for name, odd := range map[string]bool{"sin": true, "tan": true, "asin": true, "atan": true, "1/x": true, "cos": false} {
			plus := evaluate(t, function.Calculation{Function: functionNamed(name), X: x})
			minus := evaluate(t, function.Calculation{Function: functionNamed(name), X: minusX})
			want := plus.X()
			want.Negative = want.Negative != (odd && want.Mantissa != 0)
			if got := minus.X(); got != want {
				t.Fatalf("%s %s: got %s, want %s", name, minusX, got, want)
			}
		}
	})
}
