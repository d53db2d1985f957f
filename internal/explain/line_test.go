package explain_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/explain"
)

func TestAnEqualsSignMeansEqual(t *testing.T) {
	for written, want := range map[string]string{
		"2*3 = 6":                          "2×3 = 6",
		"2 / 3 = 0.66666666666":            "2 / 3 ≈ 0.66666666666",
		"cos(150) = -cos(30) = -0.866 = x": "cos(150) = -cos(30) ≈ -0.866 ≈ x",
	} {
		equation, remark := explain.Line{Text: written, IsEquation: true}, explain.Line{Text: written}
		if first := equation.Shown(); first != want || equation.Shown() != first || remark.Shown() != written {
			t.Errorf("%s is shown as %s, and as a remark as %s", written, equation.Shown(), remark.Shown())
		}
	}
}

func TestOnlyNumbersLongerThanTheDisplayAreShortened(t *testing.T) {
	for s, want := range map[string]string{
		"1.234567891 and 1.2345678912":   "1.234567891 and 1.2345…",
		"0.001234567891 0.0012345678912": "0.001234567891 0.0012345…",
		"10.0000000001 12345.678901":     "10.000… 12345.678901",
		"0.1.234567890123":               "0.1.234567890123",
	} {
		if got := explain.Shortened(s, 5); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.StringMatching(`(0|0\.|\.|1|1234567){0,9}`).Draw(t, "text")
		if got := explain.Shortened(s, rapid.IntRange(3, 14).Draw(t, "digits")); got != s && !strings.Contains(got, "…") {
			t.Fatalf("got %s", got)
		}
	})
}

func TestLinesAreShortenedAndWrapped(t *testing.T) {
	const sum = "1 + (2 + 3 + 4) + 5 = 15"
	for _, c := range []struct {
		equation string
		width    int
		want     string
	}{
		{sum, 26, "  1 + (2 + 3 + 4) + 5 = 15"},
		{sum, 25, "  1 + (2 + 3 + 4) + 5|    = 15"},
		{sum, 21, "  1 + (2 + 3 + 4) + 5|    = 15"},
		{sum, 20, "  1 + (2 + 3 + 4)|    + 5 = 15"},
		{"100 + (2 + 3 + 4) = 109", 17, "  100 + (2 + 3|    + 4) = 109"},
		{"10000 + (2 + 3 + 4) = 10009", 18, "  10000|    + (2 + 3 + 4)|    = 10009"},
		{"10000 + (2 + 3) + 4 = 10009", 20, "  10000 + (2 + 3)|    + 4 = 10009"},
		{"1234567890 = 1234567890", 8, "  123456|  7890 =|  123456|  7890"},
		{
			"atan(1.000000001 / 0.0001234567890123) = 123456789012.3 + 2.9372478100096e-7 * 10^2", 36,
			"  atan(1.000000001 / 0.000123456…)|    ≈ 123456789012.3 + 2.93724…e-7|    × 10^2",
		},
	} {
		line := explain.Line{IsEquation: true, Text: c.equation}
		if got := strings.Join(line.Wrapped(6, c.width), "|"); got != c.want {
			t.Errorf("in %d columns: got %q, want %q", c.width, got, c.want)
		}
	}
}
