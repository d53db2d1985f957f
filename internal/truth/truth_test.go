package truth_test

import (
	"errors"
	"math"
	"math/big"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/function"
	"bcd35/internal/function/functiontest"
	"bcd35/internal/truth"
)

func TestTrueValuesAgainstMpmath(t *testing.T) {
	data, err := os.ReadFile("testdata/true.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		got, err := functiontest.Parse(line).TrueValue()
		if err != nil {
			t.Fatal(line, err)
		}
		shown, _ := new(big.Rat).SetString(truth.Text(got))
		want, _ := new(big.Rat).SetString(strings.Fields(line)[3])
		if off, _ := shown.Quo(shown.Sub(shown, want), want).Float64(); math.Abs(off) > 1e-24 {
			t.Errorf("%s: got %s", line, truth.Text(got))
		}
	}
	for words, want := range map[string]error{"tan 270": truth.ErrPole, "exp 231": truth.ErrRange, "pow 1e-50 2": truth.ErrRange, "ln 0": function.ErrImproper, "acos 1.000000001": function.ErrImproper} {
		if _, err := functiontest.Parse(words).TrueValue(); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", words, err, want)
		}
	}
}

func TestQuickReferenceAgreesWithTrueValue(t *testing.T) {
	functiontest.ForAny(t, func(t *rapid.T, job function.Calculation) {
		reference, quickErr := job.Reference()
		value, err := job.TrueValue()
		if quickErr != err {
			t.Fatalf("%s: %v, but %v", job, quickErr, err)
		}
		if err != nil {
			return
		}
		want, _ := value.Float64()
		if rounded, _, _ := bcd.ParseNumber(value.Text('e')); math.Abs(reference.Value-want) > 1e-13*math.Abs(want) || reference.Rounded != rounded {
			t.Fatalf("%s: %v, but %s", job, reference, value)
		}
	})
}
