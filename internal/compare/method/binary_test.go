package method

import (
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"bcd35/internal/compare"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/testkit/calctest"
)

func TestBinaryIsBitTrue(t *testing.T) {
	content, err := os.ReadFile("testdata/datapath.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(content)), "\n")[1:] {
		var bits, iterations, exponent int
		var word int64
		if _, err := fmt.Sscan(line, &bits, &iterations, &word, &exponent); err != nil {
			t.Fatal(line, err)
		}
		job := calctest.Parse(strings.SplitN(line, " ", 5)[4])
		f := cordic2.NewFixed(iterations, bits)
		result, _ := inFixedPoint(f, new(compare.Meter), job)
		got := f.Exact(result)
		if want := new(big.Float).SetMantExp(new(big.Float).SetInt64(word), exponent-bits); got.Cmp(want) != 0 {
			t.Errorf("%s with %d bits and %d iterations is %g, want %g", job, bits, iterations, got, want)
		}
	}
}

// A float64 near 1 could neither show such a result nor come so close.
func TestBinaryShowsAndJudgesAllSixtyBits(t *testing.T) {
	for words, want := range map[string]string{
		"sin 41": "0.6560590289905072", "sqrt 0.7": "0.8366600265340755", "acos -0.3": "107.45760312372209",
	} {
		o := outcomeOf(t, "binary", words, Options{Bits: 60, Iterations: 60})
		if !strings.HasPrefix(o.Value, want) || len(o.Value) < len(want)+2 || *o.Digits < 16 {
			t.Errorf("%s is %s, with an error of %g", words, o.Value, *o.Error)
		}
	}
}

func BenchmarkBinary(b *testing.B) {
	runner := binary.With(Options{})
	for _, words := range []string{"sin 41", "ln 7", "exp 2.5"} {
		job := calctest.Parse(words)
		b.Run(job.Function.Name, func(b *testing.B) {
			for b.Loop() {
				job.X.Mantissa = 1e9 + (job.X.Mantissa+618033989)%8e9
				_, _ = runner.Evaluate(job) // a model has no error
			}
		})
	}
}
