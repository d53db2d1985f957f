package sweep

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"reflect"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/testkit/calctest"
	"bcd35/internal/truth"
	"bcd35/microcode"
)

func sweepOf(words string, count int) Sweep {
	job := calctest.Parse(words)
	methods, _ := method.Choose(nil, job.Function)
	return Sweep{Function: job.Function, From: job.X, To: job.Y, Count: count, Methods: methods}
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
	for _, m := range []struct {
		name               string
		sine, tangent, arc float64
	}{
		{"decimal", 5.1e-11, 5.1e-10, 5.1e-8},
		{"binary", 2e-12, 2e-11, 1e-11 * radian},
		{"binary-int32", 1.3e-8, 5e-8, 1.5e-8 * radian},
		{"binary-float32", 6e-7, 2e-6, 7e-7 * radian},
		{"half-angle", 8e-7, 3e-6, 8e-7 * radian},
		{name: "taylor", sine: 2e-12},
	} {
		for words, bound := range map[string]float64{
			"sin -400 400": m.sine, "cos -400 400": m.sine, "tan 120 240": m.tangent,
			"atan -30 30": m.arc, "asin -1 1": m.arc, "acos -1 1": m.arc,
		} {
			s := sweepOf(words, 999)
			if s.Methods = methodsNamed(t, m.name); !s.Methods[0].Does(s.Function) {
				continue
			}
			if got := summarise(t, s).Methods[0]; got.WorstError > bound || got.WorstError < bound/30 || got.Count != 999 {
				t.Errorf("%s by %s: worst error %.2g at %s; its bound is %.2g", words, m.name, got.WorstError, got.WorstAt, bound)
			}
		}
	}
}

func TestWhichModelsCostTheSameForEveryAngle(t *testing.T) {
	for name, want := range map[string]bool{
		"binary": true, "binary-int32": true, "binary-float32": true, "half-angle": false, "taylor": false,
	} {
		s := sweepOf("sin -400 400", 299)
		s.Methods = methodsNamed(t, name)
		if cost := summarise(t, s).Methods[0].Arithmetic; (cost.Min == cost.Max) != want {
			t.Errorf("%s costs %+v", name, cost)
		}
	}
}

func TestOptionsVaryTheBinaryMethods(t *testing.T) {
	for _, o := range []method.Options{{Iterations: 13}, {Bits: 15}} {
		s := sweepOf("sin 0 90", 500)
		s.Options, s.Methods = o, methodsNamed(t, "binary", "binary-int32")
		for _, m := range summarise(t, s).Methods {
			if m.WorstError < 1.0/(1<<13) || m.WorstError > 1.0/(1<<10) {
				t.Errorf("%s with %+v: worst error %g", m.Name, o, m.WorstError)
			}
		}
	}
}

func TestSweepIsTheSameOnAnyNumberOfCores(t *testing.T) {
	var summaries []*Summary
	for _, cores := range []int{1, 7} {
		s := sweepOf("asin -1.5 1.5", 1501)
		before := runtime.GOMAXPROCS(cores)
		summary := summarise(t, s)
		runtime.GOMAXPROCS(before)
		for _, m := range summary.Methods {
			m.Nanoseconds, m.elapsed = 0, 0
		}
		summaries = append(summaries, summary)
	}
	if s := summaries[0]; !reflect.DeepEqual(s.Methods, summaries[1].Methods) || s.Outside != 500 || s.Methods[0].Count != 1001 {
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

// The peak is that of the whole process, so run this with -run '^$' to leave the tests out of it.
func BenchmarkMillionSines(b *testing.B) {
	s := sweepOf("sin 0 90", 1e6)
	for b.Loop() {
		summarise(b, s)
	}
	b.ReportMetric(float64(len(s.Methods)), "methods")
	if megabytes, known := peakResidentMemory(); known {
		b.ReportMetric(megabytes, "peak-MB")
	}
}

// peakResidentMemory asks Linux. Elsewhere the peak is not known.
func peakResidentMemory() (megabytes float64, known bool) {
	status, _ := os.ReadFile("/proc/self/status")
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	var kibibytes float64
	_, err := fmt.Sscan(peak, &kibibytes)
	return kibibytes * 1024 / 1e6, err == nil
}

func methodsNamed(t *testing.T, names ...string) []*method.Method {
	methods, err := method.Choose(names, function.Sin)
	if err != nil {
		t.Fatal(err)
	}
	return methods
}

func TestArgumentsAreSpacedInDecimal(t *testing.T) {
	for i := range 91 {
		if got := sweepOf("sin -30 60", 91).argument(i).String(); got != strconv.Itoa(i-30) {
			t.Errorf("argument %d is %s", i, got)
		}
	}
	geometric := sweepOf("ln 1e-9 1e9", 19)
	geometric.Geometric = true
	for want, got := range map[string]bcd.Number{
		"0.6666666667": sweepOf("sin 0 1", 4).argument(2), "5e98": sweepOf("sin 1e-99 1e99", 3).argument(1), "1000": geometric.argument(12),
	} {
		if got.String() != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if s := summarise(t, sweepOf("1/x -10 20", 31)); s.Outside != 1 || s.Methods[0].Count != 30 {
		t.Errorf("1/x misses 0: %+v", s)
	}
}

func TestABinarySumIsNotCalledExact(t *testing.T) {
	s := sweepOf("add 0.1 0.2", 2)
	s.Y, s.Methods = calctest.Parse("sin 0.3").X, methodsNamed(t, "decimal", "binary")
	var errs []float64
	_, err := s.Run(context.Background(), func(sample Sample) error {
		errs = append(errs, sample.Results[0].Error, sample.Results[1].Error)
		return nil
	})
	if err != nil || errs[0] != 0 || errs[1] == 0 { // 0.4 has no binary form
		t.Errorf("the errors are %v, %v", errs, err)
	}
}

func TestASweepWithNothingToDoIsRefused(t *testing.T) {
	geometric, withBadOptions := sweepOf("ln 0 1", 5), sweepOf("sin 0 1", 5)
	geometric.Geometric, withBadOptions.Options.Bits = true, 99
	for want, s := range map[string]Sweep{
		"at least 1": sweepOf("sin 0 1", 0), "is empty": sweepOf("sin 1 1", 5), "above zero": geometric, "bits": withBadOptions,
		"<nil>": sweepOf("sin -1 0", 1),
	} {
		if err := s.Check(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAnArgumentWithNoValueIsCountedApart(t *testing.T) {
	s := sweepOf("tan 1 89.9", 2)
	s.Options, s.Methods = method.Options{Bits: 4, Iterations: 8}, methodsNamed(t, "decimal", "binary-int32")
	summary := summarise(t, s)
	rom, model := summary.Methods[0], summary.Methods[1]
	if model.Failed != 1 || model.Count != 1 || model.WorstAt != "1" ||
		rom.Failed != 0 || rom.CostUnit != "cycles" || rom.Nanoseconds <= 0 ||
		model.Nanoseconds != float64(model.elapsed)/2 {
		t.Errorf("got %+v and %+v", rom, model)
	}
}

func TestASweepWithNoValuesHasNoFigures(t *testing.T) {
	summary := summarise(t, sweepOf("ln -2 -1", 3))
	if _, err := json.Marshal(summary); err != nil || summary.Outside != 3 || summary.Methods[0].Measured() { // JSON has no NaN
		t.Errorf("got %+v, %v", summary.Methods[0], err)
	}
}

func TestASweepEndsAtTheFirstError(t *testing.T) {
	full, seen := errors.New("the disk is full"), 0
	if _, err := sweepOf("sin 0 90", 1e9).Run(context.Background(), func(Sample) error { seen++; return full }); err != full || seen != 1 {
		t.Errorf("got %v after %d samples", err, seen)
	}
	stuck, _ := microcode.AssembleText("stuck", "no operation")
	s := sweepOf("sin 0 90", 5)
	s.Options.ROM = calc.FromProgram("stuck", stuck)
	if _, err := s.Run(context.Background(), func(Sample) error { return nil }); !strings.HasPrefix(fmt.Sprint(err), "sin 0: ") {
		t.Errorf("a ROM that fails gives %v", err)
	}
}

func TestTheWorstErrorMayBeAtEitherEnd(t *testing.T) {
	// With one iteration every sine is that of 45°.
	for words, want := range map[string]string{"sin 1 50": "1", "sin 40 89": "89"} {
		s := sweepOf(words, 3)
		s.Options, s.Methods = method.Options{Iterations: 1}, methodsNamed(t, "binary")
		if got := summarise(t, s).Methods[0].WorstAt; got != want {
			t.Errorf("%s is worst at %s", words, got)
		}
	}
}
