package small_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"bcd35/internal/calc/function"
	"bcd35/internal/testkit/calctest"
)

// In fixed point a small number is true to so many decimals, not to so many digits.
func slackOf(f *function.Function) calctest.Slack {
	if f.IsArithmetic {
		return calctest.Slack{Relative: 1e-9}
	}
	return calctest.Slack{Relative: 1e-7, Absolute: 2e-8}
}

func TestEveryEquationIsTrue(t *testing.T) {
	random := rand.New(rand.NewPCG(35, 768))
	for _, f := range function.All {
		for range 20 {
			calctest.CheckCalculation(t, rom(), everyday(f, random), slackOf(f))
		}
	}
}

func TestEveryEquationIsTrueAtTheEdges(t *testing.T) {
	for i, job := range edges() {
		if !job.Function.TakesY || i%37 == 0 {
			t.Run(job.String(), func(t *testing.T) { calctest.CheckCalculation(t, rom(), job, slackOf(job.Function)) })
		}
	}
}

func TestRemarksFitThePathTaken(t *testing.T) {
	for words, want := range map[string]string{
		"cos 120":   "Take off 90°, which swaps sin and cos, changes the sign, and leaves 30°.",
		"sin 120":   "Take off 90°, which swaps sin and cos, and leaves 30°.",
		"sin -400":  "keep a minus. Whole turns of 360° drop out, and leave 40°.",
		"tan 70":    "Mirror it at 45°, which turns tan upside down, and leaves 20°.",
		"sin 41":    "41° is there already.",
		"tan 90":    "the tangent is infinite. It is 1e100 or more",
		"sin 1e-50": "Fixed point keeps ten decimals, which leaves 0°.",
		"cos 1e-6":  "squared is so small that twelve decimals keep only 0.",
		"acos -0.5": "The cosine is negative",
		"asin 2":    "No angle has a sin beyond -1 or 1.",
		"ln 0.5":    "Below 1 the logarithm is negative",
		"ln -1":     "Only a number above 0 has a logarithm.",
		"exp -999":  "It is below 1e-99",
		"sqrt -1":   "A negative number has no square root.",
		"/ 0 1":     "Nothing can be divided by 0.",
	} {
		if got := calctest.Remarks(t, rom(), calctest.Parse(words)); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", words, got)
		}
	}
}

func TestTablesEndAtTheResult(t *testing.T) {
	const degree = math.Pi / 180
	for words, want := range map[string]float64{
		"cos 200": math.Cos(200 * degree), "tan -70": math.Tan(-70 * degree), "acos -0.9": math.Acos(-0.9) / degree,
		"atan -30": math.Atan(-30) / degree, "log 0.003": math.Log10(0.003), "exp -7": math.Exp(-7), "pow 0.3 2.5": math.Pow(0.3, 2.5),
	} {
		told, _ := calctest.Tell(t, rom(), calctest.Parse(words))
		got := 0.0
		for _, row := range told.Steps.Rows {
			if estimate, known := row.Value("estimate"); known {
				got = estimate
			}
		}
		if math.Abs(got-want) > 1e-5*math.Abs(want) {
			t.Errorf("%s: the last estimate is %g, want %g", words, got, want)
		}
	}
}
