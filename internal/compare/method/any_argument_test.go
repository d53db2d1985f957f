package method

import (
	"encoding/json"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"bcd35/cordic10"
	"bcd35/internal/calc/function"
	"bcd35/internal/testkit/calctest"
	"bcd35/internal/truth"
	"bcd35/roms"
)

func TestAnyArgumentGivesAValueOrAReason(t *testing.T) {
	calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
		options := Options{
			Iterations: rapid.IntRange(0, 60).Draw(t, "iterations"),
			Bits:       rapid.SampledFrom([]int{0, 4, 16, 31, 60}).Draw(t, "bits"),
			ROM:        named(rapid.SampledFrom(roms.Names()).Draw(t, "ROM")).ROM,
		}
		methods, _ := Choose(nil, job.Function)
		report, err := Compare(job, methods, options)
		if (err != nil) != job.Improper() {
			t.Fatalf("%s: %v", job, err)
		}
		for _, o := range report.Methods {
			figures := []any{o}
			for _, row := range o.Table.Rows {
				figures = append(figures, row.Error, slices.DeleteFunc(row.Values, math.IsNaN))
			}
			_, err := json.Marshal(figures) // it refuses NaN and infinities
			if err != nil || (o.Value == "") == (o.NoValueReason == "") {
				t.Fatalf("%s by %s: value %q, reason %q, %v", job, o.Name, o.Value, o.NoValueReason, err)
			}
			checkRowsAddUpToSteps(t, o)
		}
	})
}

func checkRowsAddUpToSteps(t *rapid.T, o Outcome) {
	if n := len(o.Table.Rows); len(o.stepsUpToRow) != n || o.Steps != append([]int{0}, o.stepsUpToRow...)[n] {
		t.Fatalf("%s has %d steps, and its %d rows count %v", o.Label, o.Steps, n, o.stepsUpToRow)
	}
	repeats := []cordic10.Phase{cordic10.Rotate, cordic10.SumAngles, cordic10.SumLogs, cordic10.Grow}
	for i, row := range o.Table.Rows {
		if slices.Contains(repeats, cordic10.Phase(row.Section.Phase)) && o.stepsUpToRow[i] != o.stepsUpToRow[max(0, i-1)] {
			t.Fatalf("%s counts the steps of %s again", o.Label, row.Section.Phase)
		}
	}
}

func TestBinaryIsRightAtAnyExponent(t *testing.T) {
	runner := binary.With(Options{})
	calctest.ForAny(t, func(t *rapid.T, job function.Calculation) {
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
		got, err := runner.Evaluate(job)
		if (got.Failed || math.Abs(got.Value-reference.Value) > 1e-11*size) && math.Abs(reference.Value) < 1e99 {
			t.Fatalf("%s: got %v, %v; want %g", job, got, err, reference.Value)
		}
	})
}
