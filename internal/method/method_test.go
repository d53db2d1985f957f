package method

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/function/functiontest"
	_ "bcd35/internal/seeded"
	"bcd35/internal/truth"
)

func TestAnyArgumentGivesAValueOrAReason(t *testing.T) {
	functiontest.ForAny(t, func(t *rapid.T, job function.Calculation) {
		options := Options{Iterations: rapid.IntRange(0, 60).Draw(t, "iterations"), Bits: rapid.SampledFrom([]int{0, 4, 16, 31, 60}).Draw(t, "bits")}
		methods, _ := ChooseMethods(nil, job.Function)
		report, err := Compare(calc.Builtin(), job, methods, options)
		if (err != nil) != job.Improper() {
			t.Fatalf("%s: %v", job, err)
		}
		for _, o := range report.Methods {
			_, err := json.Marshal([]any{o, o.Table}) // it refuses NaN and infinities
			if err != nil || (o.Value == "") == (o.Cannot == "") {
				t.Fatalf("%s by %s: value %q, reason %q, %v", job, o.Name, o.Value, o.Cannot, err)
			}
		}
	})
}

func TestBinaryIsRightAtAnyExponent(t *testing.T) {
	binary := NewMethod(Binary, Options{})
	functiontest.ForAny(t, func(t *rapid.T, job function.Calculation) {
		reference, err := job.Reference()
		if err != nil {
			return
		}
		size := math.Abs(reference.Value)
		switch job.Function.Name { // fixed point promises an absolute error for these
		case "sin", "cos", "ln", "log":
			size = max(1, size)
		case "asin", "acos", "atan":
			size = 180
		case "tan":
			size = 1 + size*size
		case "pow":
			size *= 230 + math.Abs(truth.Float(job.Y))
		case "+", "-":
			size = math.Abs(truth.Float(job.X)) + math.Abs(truth.Float(job.Y))
		}
		if got, err := binary.Evaluate(new(cordic2.Meter), job); (err != nil || math.Abs(got-reference.Value) > 1e-11*size) && math.Abs(reference.Value) < 1e99 {
			t.Fatalf("%s: got %g, %v; want %g", job, got, err, reference.Value)
		}
	})
}

func TestHalfAngleTable(t *testing.T) {
	for i, want := range []float64{0.7071068, 0.3826834, 0.1950903, 0.0980171} {
		if got := newHalfAngle()[i].sin; math.Abs(got-want) > 5e-8 {
			t.Errorf("sin(π/2^%d) is %.7f", i+2, got)
		}
	}
}

func TestTablesEndOnTheResult(t *testing.T) {
	for _, words := range []string{"sin 41", "cos 200", "tan 70", "asin .3", "atan 7", "ln 7", "log .03", "exp -2.5", "pow 7 1.5", "sqrt 7", "* 7 1.1", "/ 7 3"} {
		report, err := Compare(calc.Builtin(), functiontest.Parse(words), []string{Decimal, Binary}, Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range report.Methods {
			rows := o.Table.Rows
			if first, last := rows[0], rows[len(rows)-1]; first.Digits > 2 || last.Digits < 10 || strings.Contains(first.Says+last.Says, "%!") {
				t.Errorf("%s by %s goes from %+v to %+v", words, o.Name, first, last)
			}
		}
	}
}
