package function

import (
	"slices"
	"strings"
	"testing"

	"bcd35/bcd"
)

func TestEachRowIsCompleteAndInItsPlace(t *testing.T) {
	if got, want := strings.Join(Names(All), " "), "sin cos tan asin acos atan ln log exp pow sqrt 1/x + - * /"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, f := range All {
		if found, err := Find(strings.ToUpper(f.Name)); found != f || len(f.Keys) == 0 {
			t.Errorf("%s: %+v, %v", f.Name, f, err)
		}
	}
}

func TestTheKindsOfFunction(t *testing.T) {
	for want, is := range map[string]func(*Function) bool{
		"sin cos tan":      func(f *Function) bool { return f.TakesAngle },
		"sqrt 1/x + - * /": func(f *Function) bool { return f.IsArithmetic },
		"pow + - * /":      func(f *Function) bool { return f.TakesY },
	} {
		if got := strings.Join(Names(slices.DeleteFunc(slices.Clone(All), func(f *Function) bool { return !is(f) })), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWhatIsImproperAndWhy(t *testing.T) {
	const proper = "the display blinks"
	for _, c := range []struct {
		f       *Function
		x, want string
	}{
		{Ln, "0", "ln 0 is improper: X must be above zero"},
		{Log, "1e-99", proper},
		{Pow, "-2", "(-2) ^ 3 is improper: X must be above zero"},
		{Sqrt, "-1e-99", "sqrt -1e-99 is improper: X must not be negative"},
		{Sqrt, "0", proper},
		{Div, "0", "3 / 0 is improper: X must not be zero"},
		{Reciprocal, "-1", proper},
		{Asin, "1.000000001", "asin 1.000000001 is improper: X must be from -1 to 1"},
		{Acos, "-1.000000001", "acos -1.000000001 is improper: X must be from -1 to 1"},
		{Asin, "1", proper},
		{Acos, "-1", proper},
	} {
		x, _, _ := bcd.ParseNumber(c.x)
		job := Calculation{c.f, x, bcd.Number{Mantissa: 3e9}}
		_, valueErr := job.TrueValue()
		_, referenceErr := job.Reference()
		if got := job.WhyImproper(); got != c.want || (valueErr == nil) != (got == proper) || valueErr != referenceErr {
			t.Errorf("%s: got %q, %v and %v; want %q", job, got, valueErr, referenceErr, c.want)
		}
	}
}

func TestOnlyWhatAKeyCanLeaveIsAValidArgument(t *testing.T) {
	for n, want := range map[bcd.Number]bool{
		{}:                                   true,
		{Mantissa: 1e9, Exponent: -99}:       true,
		{Mantissa: 1e10 - 1, Exponent: 99}:   true,
		{Mantissa: 1e9 - 1}:                  false,
		{Mantissa: 1e9, Exponent: 100}:       false,
		{Mantissa: 1e10 - 1, Exponent: -100}: false,
	} {
		if (Calculation{X: n}).HasValidArguments() != want || (Calculation{Y: n}).HasValidArguments() != want {
			t.Errorf("%#v: want %t", n, want)
		}
	}
}
