package method

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc/function"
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

func TestAnErrorIsThatOfTheResultAndNotOfItsPrintout(t *testing.T) {
	o := outcomeOf(t, "binary", "add 0.1 0.7", Options{})
	const sum = 1<<60/10 + 7<<60/10 // each term is cut to 60 bits
	want, _ := new(big.Rat).Sub(big.NewRat(sum, 1<<60), big.NewRat(8, 10)).Float64()
	if *o.Error != want || want == 0 {
		t.Errorf("%s is off by %g, not %g", o.Value, want, *o.Error)
	}
	if err, digits := outcomeOf(t, "binary", "cos 90", Options{}).FormatAccuracy(); err == "0" || digits != "-" {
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
	if o, err := taylor.With(Options{}).Trace(calctest.Parse("ln 2")); err != nil || o.NoValueReason != "taylor does only sin cos" {
		t.Errorf("got %+v, %v", o, err)
	}
	if all, _ := Choose(nil, function.Ln); !slices.Contains(all, binary) || slices.Contains(all, taylor) {
		t.Errorf("ln is done by %v", Names(all))
	}
}

func TestAReportHasItsArgumentsAndItsVerdicts(t *testing.T) {
	report, _ := Compare(calctest.Parse("/ 3 2"), []*Method{Decimal}, Options{})
	if err, digits := report.Methods[0].FormatAccuracy(); report.X != "3" || report.Y != "2" ||
		report.True != "0.6666666666666666666666667" || err != "+3.3e-11" || digits != "10" {
		t.Errorf("got %+v, off by %s, with %s digits right", report, err, digits)
	}
	report, _ = Compare(calctest.Parse("tan 90"), []*Method{Decimal}, Options{})
	if err, digits := report.Methods[0].FormatAccuracy(); report.Y != "" || report.True != "" || report.Note == "" || err+digits != "--" {
		t.Errorf("got %+v, off by %s, with %s digits right", report, err, digits)
	}
	if err, digits := outcomeOf(t, "decimal", "sin 30", Options{}).FormatAccuracy(); err != "0" || digits != "all" {
		t.Errorf("sin 30 is off by %s, with %s digits right", err, digits)
	}
	if o := outcomeOf(t, "taylor", "sin -180", Options{}); o.Value != "0" {
		t.Errorf("sin -180 is %s", o.Value)
	}
}

func TestAResultThatAMethodLacksHasAReason(t *testing.T) {
	for name, options := range map[string]Options{"binary": {Bits: 4, Iterations: 4}, "binary-int32": {Bits: 4, Iterations: 8}} {
		o := outcomeOf(t, name, "tan 90", options) // With so few bits, x ends at 0.
		if o.Value != "" || o.NoValueReason != "the result is infinite in its arithmetic" {
			t.Errorf("by %s, tan 90 is %q: %s", name, o.Value, o.NoValueReason)
		}
	}
	const why = "ln 0 is improper: X must be above zero"
	job := calctest.Parse("ln 0")
	for _, m := range []*Method{Decimal, binary} {
		o, _ := m.With(Options{}).Trace(job)
		r, _ := m.With(Options{}).Evaluate(job)
		if _, err := Compare(job, []*Method{m}, Options{}); o.Value != "" || o.NoValueReason != why || !r.Failed || fmt.Sprint(err) != why {
			t.Errorf("%s gives %+v, %+v and %v", m.Name, o, r, err)
		}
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
