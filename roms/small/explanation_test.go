package small_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"bcd35/internal/calc/function"
	"bcd35/internal/testkit/calctest"
)

// In fixed point a small number is true to so many decimals, not to so many digits.
func slackOf(f *function.Function) calctest.Tolerance {
	if f.IsArithmetic {
		return calctest.Tolerance{Relative: 1e-9}
	}
	return calctest.Tolerance{Relative: 1e-7, Absolute: 2e-8}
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

func TestTablesEndAtTheResult(t *testing.T) {
	const degree = math.Pi / 180
	for words, want := range map[string]float64{
		"cos 200": math.Cos(200 * degree), "tan -70": math.Tan(-70 * degree), "acos -0.9": math.Acos(-0.9) / degree,
		"atan -30": math.Atan(-30) / degree, "log 0.003": math.Log10(0.003), "exp -7": math.Exp(-7), "pow 0.3 2.5": math.Pow(0.3, 2.5),
		"* -1.5e7 0.03": -450000, "/ -300 7": -7.0 / 300, "/ 3 7e20": 7e20 / 3, "1/x 8": 0.125, "sqrt 0.003": math.Sqrt(0.003),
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
