package method

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	_ "bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
)

func TestHalfAngleTable(t *testing.T) {
	for i, want := range []float64{0.7071068, 0.3826834, 0.1950903, 0.0980171} {
		if got := newHalvings()[i].sin; math.Abs(got-want) > 5e-8 {
			t.Errorf("sin(π/2^%d) is %.7f", i+2, got)
		}
	}
}

func TestTablesEndOnTheResult(t *testing.T) {
	for _, words := range []string{
		"sin 41", "cos 200", "tan 70", "asin .3", "atan 7", "ln 7", "log .03", "exp -2.5", "pow 7 1.5", "sqrt 7", "* 7 1.1", "/ 7 3",
	} {
		report, err := Compare(calctest.Parse(words), []*Method{Decimal, binary}, Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, o := range report.Methods {
			rows := o.Table.Rows
			first, last := rows[0], rows[len(rows)-1]
			if first.Digits > 2 || last.Digits < 10 || strings.Contains(first.Says+last.Says, "%!") {
				t.Errorf("%s by %s goes from %+v to %+v", words, o.Name, first, last)
			}
		}
	}
}

func outcomeOf(t *testing.T, name, words string, o Options) Outcome {
	m, err := Find(name)
	if err != nil {
		t.Fatal(err)
	}
	report, err := Compare(calctest.Parse(words), []*Method{m}, o)
	if err != nil {
		t.Fatal(err)
	}
	return report.Methods[0]
}

// Each count is worked out by hand from the method's description. A turn is three additions and two shifts.
func TestOperationsAreCounted(t *testing.T) {
	for _, c := range []struct {
		method, words string
		want          compare.Cost
	}{
		{"binary", "sin 41", compare.Cost{Steps: 40, Additions: 120, Shifts: 80, TableEntries: 40}},
		// The linear mode has no table, and leaves x alone.
		{"binary", "* 3 7", compare.Cost{Steps: 40, Additions: 80, Shifts: 80}},
		// One more shift brings the cosine up to ½ for the division.
		{"binary", "tan 41", compare.Cost{Steps: 80, Additions: 200, Shifts: 161, TableEntries: 40}},
		// The hyperbola repeats three turns. Before them come w+1 and w-1; after, a doubling, e × ln 2, and their sum.
		{"binary", "ln 7", compare.Cost{Steps: 43, Additions: 132, Shifts: 87, Multiplications: 1, TableEntries: 40}},
		// A shift for an even exponent, w+¼ and w-¼, and a multiplication that takes out the gain.
		{"binary", "sqrt 7", compare.Cost{Steps: 43, Additions: 131, Shifts: 87, Multiplications: 1, TableEntries: 40}},
		// cosh + sinh. From 1 up, two multiplications and a shift first take out the powers of two.
		{"binary", "exp 0.3", compare.Cost{Steps: 43, Additions: 130, Shifts: 86, TableEntries: 40}},
		{"binary", "exp 7", compare.Cost{Steps: 43, Additions: 130, Shifts: 87, Multiplications: 2, TableEntries: 40}},
		{"binary-int32", "cos 41", compare.Cost{Steps: 30, Additions: 90, Shifts: 60, Multiplications: 1, TableEntries: 30}},
		{"binary-int32", "atan 2", compare.Cost{Steps: 30, Additions: 90, Shifts: 60, Multiplications: 3, TableEntries: 30}},
		{"binary-float32", "sin 41", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, TableEntries: 23}},
		{"binary-float32", "tan 41", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, Multiplications: 1, TableEntries: 23}},
		{"binary-float32", "atan 2", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, Multiplications: 1, TableEntries: 23}},
		// 21 comparisons. Only 45° and 22.5° fit, each for three additions and four multiplications.
		{"half-angle", "sin 67.50001", compare.Cost{Steps: 2, Additions: 27, Multiplications: 8, TableEntries: 21}},
		// By tangents, an angle that fits takes three additions, a multiplication and a division.
		{"half-angle", "tan 67.50001", compare.Cost{Steps: 2, Additions: 27, Multiplications: 4, TableEntries: 21}},
		{"half-angle", "atan 2.414214", compare.Cost{Steps: 2, Additions: 27, Multiplications: 4, TableEntries: 21}},
		// (1 - s)(1 + s) is 0, which needs no root. Every angle fits into 90°, and the arc cosine takes the sum from 90°.
		{"half-angle", "acos 1", compare.Cost{Steps: 21, Additions: 2 + 21*4 + 1, Multiplications: 1 + 21*4, TableEntries: 21}},
		// Here it is 1, whose root is found in one round of averaging.
		{"half-angle", "asin 0", compare.Cost{Additions: 2 + 1 + 21, Shifts: 1, Multiplications: 2, TableEntries: 21}},
		// At 1°, x^7/7! is 6e-15 of x: three terms. Each takes a multiplication and a division, after one squaring.
		{"taylor", "sin 1", compare.Cost{Steps: 3, Additions: 3, Shifts: 1, Multiplications: 7}},
	} {
		if got := outcomeOf(t, c.method, c.words, Options{}).Cost; got != c.want {
			t.Errorf("%s by %s: got %+v, want %+v", c.words, c.method, got, c.want)
		}
	}
}

func TestTheROMsOperationsAreCountedFromItsText(t *testing.T) {
	job, c := calctest.Parse("sin 23"), calc.New(calc.Builtin())
	var additions, shifts int
	count := func(c *calc.Calculator) {
		switch instruction := c.Next().String(); {
		case strings.HasPrefix(instruction, "shift"):
			shifts++
		case strings.Contains(instruction, "[") && (strings.Contains(instruction, " + ") || strings.Contains(instruction, " - ")):
			additions++
		}
	}
	if err := cmp.Or(c.Finish(), c.Begin(job), c.FinishWatched(count)); err != nil {
		t.Fatal(err)
	}
	// 23° is 4, 0, 2, 7, 5 and 1 of the six angles: 19 turns.
	want := compare.Cost{Steps: 19, Additions: additions, Shifts: shifts, TableEntries: 6}
	if o := outcomeOf(t, "decimal", "sin 23", Options{}); o.Cost != want || o.Cycles != c.Cycles || o.Seconds != float64(c.Cycles)/3500 {
		t.Errorf("got %+v in %d cycles, want %+v in %d", o.Cost, o.Cycles, want, c.Cycles)
	}
}

func TestAnErrorIsThatOfTheResultAndNotOfItsPrintout(t *testing.T) {
	o := outcomeOf(t, "binary", "add 0.1 0.7", Options{})
	const sum = 1<<60/10 + 7<<60/10 // each term is cut to 60 bits
	want, _ := new(big.Rat).Sub(big.NewRat(sum, 1<<60), big.NewRat(8, 10)).Float64()
	if *o.Error != want || want == 0 {
		t.Errorf("%s is off by %g, not %g", o.Value, want, *o.Error)
	}
	if err, digits := outcomeOf(t, "binary", "cos 90", Options{}).Verdict(); err == "0" || digits != "-" {
		t.Errorf("a true value of 0 has no digits to get right, but got %s and %s", err, digits)
	}
}

func TestAnOptionThatCannotBeHonouredIsReported(t *testing.T) {
	options := Options{Iterations: 45, Bits: 12, Trim: 1}
	for name, want := range map[string]string{
		"decimal":        "[--iterations 45 does not apply --bits 12 does not apply --trim 1 does not apply]",
		"binary":         "[--trim 1 does not apply]",
		"binary-int32":   "[--iterations 45 is past its limit, so it uses 30]",
		"binary-float32": "[--bits 12 does not apply --trim 1 does not apply]",
	} {
		if o := outcomeOf(t, name, "sin 41", options); fmt.Sprint(o.Unheeded) != want || o.Value == "" {
			t.Errorf("%s gives %q, and says %v", name, o.Value, o.Unheeded)
		}
	}
}

func TestNoResultHasMoreRightDigitsThanItHasDigits(t *testing.T) {
	for _, c := range []struct {
		method, words string
		options       Options
		want          int
	}{
		{"decimal", "sin 30", Options{}, 10},
		{"decimal", "sin 1e-9", Options{}, 10},          // it is right to 11 by luck
		{"decimal", "* 1.5 1.000000001", Options{}, 10}, // a tie: it is off by exactly half a unit
		{"binary-bcd", "sin 180", Options{}, 10},
		{"binary-float32", "sin 30", Options{}, 8}, // 24 bits
		{"binary", "+ 1 2", Options{}, 16},         // it is shown as a float64
		{"binary", "+ 1 2", Options{Bits: 12}, 4},
		{"binary", "+ 0.1 0.7", Options{Bits: 60}, 17},
		{"half-angle", "sin 0", Options{}, 16},
	} {
		if o := outcomeOf(t, c.method, c.words, c.options); *o.Digits != c.want {
			t.Errorf("%s by %s is %s, with %d digits right, want %d", c.words, c.method, o.Value, *o.Digits, c.want)
		}
	}
}

func TestTrimIsInPartsPerBillion(t *testing.T) {
	for _, trim := range []float64{-250, 3, 1e6} {
		value := func(o Options) float64 {
			r, _ := binaryInt32.With(o).Evaluate(calctest.Parse("cos 41"))
			return r.Value
		}
		if change := (value(Options{Trim: trim})/value(Options{}) - 1) * 1e9; math.Abs(change-trim) > 1e-3 {
			t.Errorf("a trim of %g changes the result by %g parts per billion", trim, change)
		}
	}
}

func TestOptionsAreCheckedAtTheirLimits(t *testing.T) {
	for _, o := range []Options{{}, {Iterations: 1, Bits: 4, Trim: -1e6}, {Iterations: 60, Bits: 60, Trim: 1e6}} {
		if err := o.Check(); err != nil {
			t.Errorf("%+v: %v", o, err)
		}
	}
	for o, want := range map[Options]string{
		{Iterations: -1}:   "iterations must be from 1 to 60, not -1",
		{Iterations: 61}:   "iterations must be from 1 to 60, not 61",
		{Bits: 3}:          "bits must be from 4 to 60, not 3",
		{Bits: 61}:         "bits must be from 4 to 60, not 61",
		{Trim: -1.1e6}:     "trim must be from -1e6 to 1e6 parts per billion, not -1.1e+06",
		{Trim: math.NaN()}: "trim must be from -1e6 to 1e6 parts per billion, not NaN",
	} {
		if err := o.Check(); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestChoosingMethods(t *testing.T) {
	chosen, err := Choose([]string{"taylor", "decimal", "taylor"}, function.Sin)
	if got := fmt.Sprint(Names(chosen), err); got != "[decimal taylor] <nil>" {
		t.Errorf("got %s", got)
	}
	if twins := slices.DeleteFunc(slices.Clone(All[:8]), func(m *Method) bool { return !m.Twin }); len(twins) != 2 {
		t.Errorf("the twins are %v", Names(twins))
	}
	for name, want := range map[string]string{
		"taylor":     "taylor does only sin cos",
		"half-angle": "half-angle does only sin cos tan asin acos atan",
		"tailor":     `unknown method "tailor"; the methods are ` + strings.Join(Names(All), " "),
	} {
		if _, err := Choose([]string{name}, function.Ln); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if o, err := taylor.With(Options{}).Trace(calctest.Parse("ln 2")); err != nil || o.Cannot != "taylor does only sin cos" {
		t.Errorf("got %+v, %v", o, err)
	}
	if all, _ := Choose(nil, function.Ln); !slices.Contains(all, binary) || slices.Contains(all, taylor) {
		t.Errorf("ln is done by %v", Names(all))
	}
}

func TestAReportHasItsArgumentsAndItsVerdicts(t *testing.T) {
	report, _ := Compare(calctest.Parse("/ 3 2"), []*Method{Decimal}, Options{})
	if err, digits := report.Methods[0].Verdict(); report.X != "3" || report.Y != "2" || err != "+3.3e-11" || digits != "10" {
		t.Errorf("got %+v, off by %s, with %s digits right", report, err, digits)
	}
	report, _ = Compare(calctest.Parse("tan 90"), []*Method{Decimal}, Options{})
	if err, digits := report.Methods[0].Verdict(); report.Y != "" || report.True != "" || report.Note == "" || err+digits != "--" {
		t.Errorf("got %+v, off by %s, with %s digits right", report, err, digits)
	}
	if o := outcomeOf(t, "taylor", "sin -180", Options{}); o.Value != "0" {
		t.Errorf("sin -180 is %s", o.Value)
	}
	// With four bits, x ends at 0.
	if o := outcomeOf(t, "binary-int32", "tan 90", Options{Bits: 4, Iterations: 8}); o.Value != "" || o.Cannot != errNotFinite.Error() {
		t.Errorf("tan 90 in four bits is %q: %s", o.Value, o.Cannot)
	}
}

func TestEveryModelIsNearTheTrueValueInEachQuadrant(t *testing.T) {
	for _, words := range strings.Split("sin 41,sin 200,cos -110,cos 300,tan 70,tan 110,asin -.3,asin 1,acos -.8,atan -7,atan .2", ",") {
		job := calctest.Parse(words)
		for _, m := range []*Method{binary, binaryInt32, binaryFloat32, halfAngle, taylor} {
			if !m.Does(job.Function) {
				continue
			}
			o := outcomeOf(t, m.Name, words, Options{})
			r, _ := m.With(Options{}).Evaluate(job)
			want := Result{Value: r.Value, Cost: o.Steps, Operations: o.Additions + o.Shifts + o.Multiplications}
			if *o.Digits < 4 || r != want || fmt.Sprint(r.Value) != o.Value {
				t.Errorf("%s by %s is %s, or %+v", words, m.Name, o.Value, r)
			}
		}
	}
}

func TestOnlyFewerRightDigitsThanTheResultHasAreWrong(t *testing.T) {
	for words, want := range map[string]bool{"sin 41": false, "sin 0.001": true, "tan 90": false} {
		if o := outcomeOf(t, "binary-bcd", words, Options{}); o.HasWrongDigits() != want {
			t.Errorf("%s is %s", words, o.Value)
		}
	}
}
