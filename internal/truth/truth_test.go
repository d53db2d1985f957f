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
		value, _ := new(big.Rat).SetString(got.Text('e'))
		want, _ := new(big.Rat).SetString(strings.Fields(line)[3])
		if off, _ := value.Quo(value.Sub(value, want), want).Float64(); math.Abs(off) > 5e-35 {
			t.Errorf("%s: got %s", line, got)
		}
	}
	for words, want := range map[string]error{
		"tan 270": truth.ErrPole, "exp 231": truth.ErrRange, "exp -1e99": truth.ErrRange, "pow 1e-50 2": truth.ErrRange,
		"ln 0": function.ErrImproper, "acos 1.000000001": function.ErrImproper,
	} {
		if _, err := calctest.Parse(words).TrueValue(); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", words, err, want)
		}
		if _, err := calctest.Parse(words).Reference(); !errors.Is(err, want) {
			t.Errorf("the reference of %s: got %v, want %v", words, err, want)
		}
	}
}

// A sweep relies on this for its speed. The slow ways all go through text.
func TestAnEverydayReferenceNeedsNoMemory(t *testing.T) {
	for _, words := range []string{"sin 41", "exp -30", "* 3 7e20"} {
		job := calctest.Parse(words)
		if allocations := testing.AllocsPerRun(1, func() { _, _ = job.Reference() }); allocations != 0 {
			t.Errorf("%s makes %g allocations", words, allocations)
		}
	}
}

func TestAReferenceAtATieIsRoundedAwayFromZero(t *testing.T) {
	for last := range 10 {
		job := calctest.Parse(fmt.Sprintf("* -1.5 1.0000000%d1", last))
		if reference, _ := job.Reference(); reference.Rounded.Mantissa != 1500000002+15*int64(last) {
			t.Errorf("%s is rounded to %s", job, reference.Rounded)
		}
	}
}

func TestFloatIsTheNearest(t *testing.T) {
	for exponent := -99; exponent <= 99; exponent++ {
		for _, mantissa := range []int64{1e9, 1234567891, 7777777777, 1e10 - 1} {
			n := bcd.Number{Negative: exponent%2 == 0, Mantissa: mantissa, Exponent: exponent}
			if want, _ := strconv.ParseFloat(n.String(), 64); truth.Float(n) != want {
				t.Errorf("%s is %g", n, truth.Float(n))
			}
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
		rounded, _, _ := bcd.ParseNumber(value.Text('e'))
		if math.Abs(reference.Value-want) > 1e-13*math.Abs(want) || reference.Rounded != rounded {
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
		sign, tail := []string{"", "-"}[random.IntN(2)], tails[random.IntN(len(tails))]
		numeral := fmt.Sprintf("%s0.%d%se%d", sign, mantissa, tail, random.IntN(210)-105)
		v, _ := strconv.ParseFloat(numeral, 64)
		want, _, err := bcd.ParseNumber(numeral)
		if got, fits := truth.Round(v); got != want || fits != (err == nil) {
			t.Fatalf("%s: got %s, %t; want %s, %v", numeral, got, fits, want, err)
		}
	}
}

func TestATrueValueIsWrittenWithAllItsDigits(t *testing.T) {
	for words, want := range map[string]string{
		"sin 180":     "0.000000000000000000000000",
		"cos 120":     "-0.5000000000000000000000000",
		"1/x 30":      "0.03333333333333333333333333",
		"1/x 300":     "3.333333333333333333333333e-3",
		"1/x 1.5e-10": "6666666666.666666666666667",
		"1/x 1e-10":   "1.000000000000000000000000e10",
		"/ 3 2":       "0.6666666666666666666666667",
		"- 1e-30 1":   "1.000000000000000000000000",
		"pow 2 9":     "512.0000000000000000000000",
	} {
		if value, err := calctest.Parse(words).TrueValue(); err != nil || truth.Text(value) != want {
			t.Errorf("%s is %v, %v; want %s", words, value, err, want)
		}
	}
}

func TestANumeralIsJudgedInDecimal(t *testing.T) {
	for _, c := range []struct {
		numeral, words string
		difference     float64
		digits         int
	}{
		{"1.5", "* 1.5 1", 0, 12}, {"1.55", "* 1.5 1", 0.05, 2}, {"1.4499", "* 1.5 1", -0.0501, 1}, {"2.1", "* 1.5 1", 0.6, 0},
		{"-999.5", "- 1000 0", 0.5, 4}, {"1", "+ 1 1e-40", -1e-40, 12}, {"0", "sin 180", 0, 12}, {"1e-30", "sin 180", 1e-30, 0},
		{"0.5", "sin 30", 0, 12}, {truth.AllDigits(0.1), "1/x 10", 0x1p-55 / 5, 12},
	} {
		value, _ := calctest.Parse(c.words).TrueValue()
		difference, digits := truth.Difference(c.numeral, value), truth.RightDigits(c.numeral, value, 12)
		if difference != c.difference || digits != c.digits {
			t.Errorf("%+v: it is off by %g, with %d digits right", c, difference, digits)
		}
	}
}

func TestCorrectDigitsAllowHalfAUnit(t *testing.T) {
	for _, c := range []struct {
		err, value float64
		want       int
	}{
		{0.0049, 3.14, 3}, {-0.0051, 3.14, 2}, {0.49, -1000, 4}, {0.49, 999, 3}, {0.049, 1, 2}, {4e-25, 1e-15, 10},
		{0, 7, 12}, {1e-30, 7, 12}, {60, 7, 0}, {0, 0, 12}, {1e-30, 0, 0}, {math.NaN(), 7, 0},
	} {
		if got := truth.CorrectDigitsFloat(c.err, c.value, 12); got != c.want {
			t.Errorf("an error of %g in %g leaves %d digits, want %d", c.err, c.value, got, c.want)
		}
	}
	for value, unit := range map[float64]float64{-250: 1e-7, 0: 1e-9} {
		if counts := (truth.Reference{Value: value}).Counts(3 * unit); math.Abs(counts-3) > 1e-9 {
			t.Errorf("%g is %g units of the tenth digit of %g", 3*unit, counts, value)
		}
	}
}

// The reference folds the angle in whole numbers, with as many digits as it takes.
func TestAnAngleIsFoldedExactly(t *testing.T) {
	for _, numeral := range strings.Fields("0 9.5 -10 89.99999999 90 90.00000001 179.9999999 180 -200 270 300.5 360 1e22 -7.123456789e99") {
		angle, _, _ := bcd.ParseNumber(numeral)
		exact, _ := new(big.Rat).SetString(numeral)
		billionths := new(big.Int).Abs(exact.Mul(exact, big.NewRat(1e9, 1)).Num())
		rest := billionths.Mod(billionths, big.NewInt(360e9)).Int64()
		var want truth.Reduction
		want.Degrees, _, _ = bcd.ParseNumber(fmt.Sprintf("%de-9", min(rest%180e9, 180e9-rest%180e9)))
		want.SineNegative, want.CosineNegative = (rest > 180e9) != angle.Negative, rest > 90e9 && rest < 270e9
		if got := truth.Reduce(angle); got.Degrees.String() != want.Degrees.String() ||
			got.SineNegative != want.SineNegative || got.CosineNegative != want.CosineNegative {
			t.Errorf("%s folds to %+v, want %+v", numeral, got, want)
		}
	}
}

func TestATrueZeroHasNoSign(t *testing.T) {
	for _, words := range []string{"ln 1", "sin -180", "tan 180", "cos 270", "* 0 -2", "- 0 0"} {
		if reference, err := calctest.Parse(words).Reference(); err != nil || fmt.Sprint(reference.Value) != "0" {
			t.Errorf("%s is %v, %v", words, reference.Value, err)
		}
	}
}
