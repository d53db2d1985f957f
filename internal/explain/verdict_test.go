package explain_test

import (
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
)

// The true values are mpmath's.
func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		words, result, want string
		digits              int
	}{
		{"cos 150", "-0.8660254038", "all 10 digits are right. To 15 digits, it is -0.866025403784439.", 10},
		{"cos 150", "-0.8660254037", "ONLY 9 of the 10 digits are right. To 15 digits, cos 150 is -0.866025403784439.", 9},
		{"cos 150", "-0.9", "ONLY the first digit is right.", 1},
		{"cos 150", "0.8660254038", "NO digit is right.", 0},
		{"sin 1e-20", "0", "NO digit is right. To 15 digits, sin 1e-20 is 1.74532925199433e-22.", 0},
		{"sin 180", "0", "0 is exact.", 10},
		{"pow 2 9", "512", "512 is exact.", 10},
		{"1/x -8", "-0.125", "-0.125 is exact.", 10},
		{"cos 1e-99", "1", "all 10 digits are right. To 15 digits, it is 1.", 10},
		{"+ 1e-99 1", "1", "all 10 digits", 10},
		{"sin 180", "1e-99", "NO digit", 0},
		{"sin 90", "0.9999999995", "all 10 digits", 10},
		{"tan 45", "0.9999999994", "ONLY 9", 9},
		{"tan 90", "9.999999999e99", "the true value is infinite, so 9.999999999e99 only stands in for it.", -1},
		{"exp -999", "0", "the true value is out of range, so 0 only stands in for it.", -1},
		{"pow 1e99 9e99", "1", "the true value is out of range, so 1 is WRONG.", -2},
	} {
		result, _, _ := bcd.ParseNumber(c.result)
		v := explain.Judge(calctest.Parse(c.words), result)
		wrong := c.digits != 10 && c.digits != -1
		if !strings.HasPrefix(v.Sentence, "Checked outside the machine: "+c.want) || v.CorrectDigits != max(0, c.digits) ||
			v.Wrong != wrong || (v.True == "") != (c.digits < 0) {
			t.Errorf("%s as %s: got %+v", c.words, c.result, v)
		}
	}
	if explain.Judge(calctest.Parse("ln 0"), bcd.Number{}) != nil || explain.Judge(calctest.Parse("enter 0"), bcd.Number{}) != nil {
		t.Error("an improper operation, or a key that calculates nothing, has a verdict")
	}
}
