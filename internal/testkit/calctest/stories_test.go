package calctest

import "testing"

func TestItTellsTrueEquationsFromFalse(t *testing.T) {
	for equation, want := range map[string]bool{
		"sin(30) = cos(-60) = 0.5": true, "sin(1e22) = -cos(10)": true, "tan(45) = 1": true, "cos(90) = 0": true,
		"asin(-1) = -acos(0) = -2*atan(1)": true, "ln(2) = 0.69314718056": true, "log(1e-7) = -7": true, "exp(1) = 2.718281828459": true,
		"-2^2 = -4 = 2 - 3*2": true, "10^(-1) = 2^-1 / 5": true, "cosh(1) - sinh(1) = exp(-1)": true, "atanh(0.6) = ln(sqrt(4))": true,

		"sin(30) = 0.500000002": false, "1 = 1 = 2": false, "1 = 1 / 0": false, "1 = one": false, "1 = (1": false, "ln(0) = 0": false,
	} {
		if err := holds(equation, Tolerance{Relative: 1e-9}); (err == nil) != want {
			t.Errorf("%s: %v", equation, err)
		}
	}
}
