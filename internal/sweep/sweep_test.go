package sweep

import (
	"context"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/function/functiontest"
	"bcd35/internal/method"
	"bcd35/internal/truth"
)

func sweepOf(words string, count int) Sweep {
	job := functiontest.Parse(words)
	methods, _ := method.ChooseMethods(nil, job.Function)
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
	sines := map[string]float64{method.Decimal: 5.1e-11, method.Binary: 2e-12, method.BinaryInt32: 1.3e-8, method.BinaryFloat32: 6e-7, method.HalfAngle: 8e-7, method.Taylor: 2e-12}
	arcs := map[string]float64{method.Decimal: 5.1e-8, method.Binary: 1e-11 * radian, method.BinaryInt32: 1.5e-8 * radian, method.BinaryFloat32: 7e-7 * radian, method.HalfAngle: 8e-7 * radian}
	tangents := map[string]float64{method.Decimal: 5.1e-10, method.Binary: 2e-11, method.BinaryInt32: 5e-8, method.BinaryFloat32: 2e-6, method.HalfAngle: 3e-6}
	for words, bounds := range map[string]map[string]float64{
		"sin -400 400": sines, "cos -400 400": sines, "tan 120 240": tangents, "atan -30 30": arcs, "asin -1 1": arcs, "acos -1 1": arcs,
	} {
		for _, m := range summarise(t, sweepOf(words, 2999)).Methods {
			if bound := bounds[m.Name]; m.WorstError > bound || m.WorstError < bound/30 || m.Count != 2999 {
				t.Errorf("%s by %s: worst error %.2g at %s; its bound is %.2g", words, m.Name, m.WorstError, m.WorstAt, bound)
			}
			if constant := m.Cost.Min == m.Cost.Max; words[0] == 's' && constant != strings.HasPrefix(m.Name, method.Binary) {
				t.Errorf("%s by %s: cost %+v", words, m.Name, m.Cost)
			}
		}
	}
}

func TestOptionsVaryTheBinaryMethods(t *testing.T) {
	for _, o := range []method.Options{{Iterations: 13}, {Bits: 15}} {
		s := sweepOf("sin 0 90", 500)
		s.Options, s.Methods = o, []string{method.Binary, method.BinaryInt32}
		for _, m := range summarise(t, s).Methods {
			if m.WorstError < 1.0/(1<<13) || m.WorstError > 1.0/(1<<10) {
				t.Errorf("%s with %+v: worst error %g", m.Name, o, m.WorstError)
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
