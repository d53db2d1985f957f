package truth_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	"bcd35/internal/testkit/calctest"
	"bcd35/internal/truth"
)

func TestTrueValuesAgainstMpmath(t *testing.T) {
	data, err := os.ReadFile("testdata/true.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		got, err := calctest.Parse(line).TrueValue()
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
		if _, err := calctest.Parse(words).TrueValue(); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", words, err, want)
		}
	}
}

func TestQuickReferenceAgreesWithTrueValue(t *testing.T) {
	calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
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

// Round has a quick way and a slow one. The reference is the text of the number, rounded digit by digit.
func TestRoundAgreesWithTheDigits(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 1972))
	tails := []string{"", "5", "49999", "50001", "499", "501", "4989", "5011", "99999", "00001", "31416"}
	for range 20_000 {
		mantissa := []int64{1e9, 1e10 - 1, 1e9 + random.Int64N(9e9)}[random.IntN(3)]
		numeral := fmt.Sprintf("%s0.%d%se%d", []string{"", "-"}[random.IntN(2)], mantissa, tails[random.IntN(len(tails))], random.IntN(210)-105)
		v, _ := strconv.ParseFloat(numeral, 64)
		want, _, err := bcd.ParseNumber(numeral)
		if got, fits := truth.Round(v); got != want || fits != (err == nil) {
			t.Fatalf("%s: got %s, %t; want %s, %v", numeral, got, fits, want, err)
		}
	}
}
