package formula_test

import (
	"math"
	"strings"
	"testing"

	"bcd35/internal/truth/formula"
)

func TestBothArithmeticsGiveKnownValues(t *testing.T) {
	for source, want := range map[string]float64{
		"1 + 2*3 - 4/8": 6.5, "8/4/2 - 1 - 1": -1, "-2^2": -4, "(-2)^3": -8, "10^-2": 0.01, "2^3^2": 512, "-(1.5e-1 - 1)": 0.85,
		"sin(210)": -0.5, "cos(-420)": 0.5, "tan(60)^2": 3, "asin(-0.5)": -30, "acos(-0.5)": 120, "atan(sqrt(3))": 60,
		"ln(2)": math.Ln2, "log(0.001)": -3, "exp(-1)": 1 / math.E, "4^0.5": 2,
		"sinh(ln(2))": 0.75, "cosh(ln(2))": 1.25, "exp(2*atanh(0.5))": 3,
	} {
		precise, _ := formula.Precise(source).Float64()
		if quick := formula.Quick(source); math.Abs(quick-want) > 1e-13 || precise != want {
			t.Errorf("%s is %g quickly and %g precisely, want %g", source, quick, precise, want)
		}
	}
}

func TestAFormulaWithNoValue(t *testing.T) {
	for _, source := range []string{
		"", "1/0", "0/0", "sin 30", "sine(30)", "(1", "1)", "1e", "1..2", "2 +",
		"ln(0)", "sqrt(-1)", "asin(2)", "1e9999", "exp(1e99)", "9^9^9",
	} {
		if v := formula.Quick(source); !math.IsNaN(v) || formula.Precise(source) != nil || formula.Equal(source, source) {
			t.Errorf("%q has the value %g, or %v", source, v, formula.Precise(source))
		}
	}
	if v := formula.Precise(strings.Repeat("2^1 + sqrt(1) + ", 12) + "0"); v == nil {
		t.Error("24 functions are too many")
	}
	for _, tooHard := range []string{"1 + 1e-99999999", "sin(1e200)", strings.Repeat("2^1 + sqrt(1) + ", 12) + "(0)"} {
		if v := formula.Precise(tooHard); v != nil {
			t.Errorf("%s has the value %g", tooHard, v)
		}
	}
}

func TestEqualMeansEqual(t *testing.T) {
	for equation, want := range map[string]bool{
		"0.1 + 0.2 = 0.3":                      true,
		"1.000000001 - 1 = 0.000000001":        true,
		"sin(30) = 0.5":                        true,
		"cos(150) = -cos(30)":                  true,
		"sin(180) = 0":                         true,
		"ln(1000) - 3*ln(10) = 0":              true,
		"0 = ln(1000) - 3*ln(10)":              true,
		"sin(1e99) = sin(280)":                 true,
		"sin(1e22) = sin(280)":                 true,
		"sin(179.9999999) = sin(1e-7)":         true,
		"ln(1.21) = 2*ln(1.1)":                 true,
		"ln(1.000000001) = ln(8.000000008/8)":  true,
		"tan(-4e-51) = -tan(4e-51)":            true,
		"2/3 = 0.66666666666667":               false,
		"sqrt(5^2 - 0^2) = 5.000000000001":     false,
		"1 - 1e-20 = 1 - 1e-12":                false,
		"1 + 1e-99 = 1":                        false,
		"cos(1e-99) = 1":                       false,
		"cos(0.000001) = 1":                    false,
		"1 = 1/0":                              false,
		"1/0 = 1":                              false,
		"sin(1e-99) = 0":                       false,
		"exp(-999) = 10^-434 * exp(0.3219303)": false,
	} {
		if left, right, _ := strings.Cut(equation, "="); formula.Equal(left, right) != want {
			t.Errorf("%s: want %t", equation, want)
		}
	}
}
