package compare

import (
	"context"
	"encoding/json"
	"math"
	"reflect"
	"runtime"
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

func sweepOf(words string, count int) Sweep {
	job := functiontest.Parse(words)
	methods, _ := ChooseMethods(nil, job.Function)
	return Sweep{ROM: calc.Builtin(), Function: job.Function, From: job.X, To: job.Y, Count: count, Methods: methods}
}

func summarise(t testing.TB, s Sweep) *Summary {
	summary, err := s.Run(context.Background(), func(Sample) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return summary
}

// Each bound follows from the method's last step and its arithmetic. An error far under it would mean borrowed digits.
func TestEachMethodHasItsOwnError(t *testing.T) {
	const radian = 1 / truth.Degree
	sines := map[string]float64{Decimal: 5.1e-11, Binary: 2e-12, BinaryInt32: 1.3e-8, BinaryFloat32: 6e-7, HalfAngle: 8e-7, Taylor: 2e-12}
	arcs := map[string]float64{Decimal: 5.1e-8, Binary: 1e-11 * radian, BinaryInt32: 1.5e-8 * radian, BinaryFloat32: 7e-7 * radian, HalfAngle: 8e-7 * radian}
	tangents := map[string]float64{Decimal: 5.1e-10, Binary: 2e-11, BinaryInt32: 5e-8, BinaryFloat32: 2e-6, HalfAngle: 3e-6}
	for words, bounds := range map[string]map[string]float64{
		"sin -400 400": sines, "cos -400 400": sines, "tan 120 240": tangents, "atan -30 30": arcs, "asin -1 1": arcs, "acos -1 1": arcs,
	} {
		for _, m := range summarise(t, sweepOf(words, 2999)).Methods {
			if bound := bounds[m.Name]; m.WorstError > bound || m.WorstError < bound/30 || m.Count != 2999 {
				t.Errorf("%s by %s: worst error %.2g at %s; its bound is %.2g", words, m.Name, m.WorstError, m.WorstAt, bound)
			}
			if constant := m.Cost.Min == m.Cost.Max; words[0] == 's' && constant != strings.HasPrefix(m.Name, Binary) {
				t.Errorf("%s by %s: cost %+v", words, m.Name, m.Cost)
			}
		}
	}
}

func TestOptionsVaryTheBinaryMethods(t *testing.T) {
	for _, o := range []Options{{Iterations: 13}, {Bits: 15}} {
		s := sweepOf("sin 0 90", 500)
		s.Options, s.Methods = o, []string{Binary, BinaryInt32}
		for _, m := range summarise(t, s).Methods {
			if m.WorstError < 1.0/(1<<13) || m.WorstError > 1.0/(1<<10) {
				t.Errorf("%s with %+v: worst error %g", m.Name, o, m.WorstError)
			}
		}
	}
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

func TestSweepIsTheSameOnAnyNumberOfCores(t *testing.T) {
	var summaries []*Summary
	for _, workers := range []int{1, 7} {
		s := sweepOf("asin -1.5 1.5", 3001)
		s.Workers = workers
		summary := summarise(t, s)
		for _, m := range summary.Methods {
			m.Nanoseconds, m.elapsed = 0, 0
		}
		summaries = append(summaries, summary)
	}
	if s := summaries[0]; !reflect.DeepEqual(s.Methods, summaries[1].Methods) || s.Outside != 1000 || s.Methods[0].Count != 2001 {
		t.Errorf("%+v\n%+v", s, summaries[1])
	}
}

func TestCancelledSweepReportsWhatIsDone(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	seen := 0
	summary, err := sweepOf("sin 0 90", 1e9).Run(ctx, func(Sample) error { seen++; cancel(); return nil })
	if err != nil || !summary.Interrupted || summary.Count != seen || summary.Methods[0].Count != seen {
		t.Errorf("%+v, %v", summary, err)
	}
}

func BenchmarkMillionSines(b *testing.B) {
	for b.Loop() {
		summarise(b, sweepOf("sin 0 90", 1e6))
	}
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	b.ReportMetric(float64(stats.Sys)/1e6, "MB-from-the-system")
}
