package method

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/compare"
	"bcd35/internal/compare/design"
	"bcd35/internal/testkit/calctest"
)

func TestTheTableIsTheFinestDesignBitForBit(t *testing.T) {
	d, err := design.Search(t.Context(), design.Request{Error: 1e-9, Method: design.ByTable}, func(design.Trial, float64) {})
	if err != nil {
		t.Fatal(err)
	}
	written := design.Code{Design: d}.Table()
	if !reflect.DeepEqual(written, sineTable()) {
		t.Fatalf("the design has %s", d.Trial)
	}
	rapid.Check(t, func(t *rapid.T) {
		angle := rapid.Int64Range(0, 1<<30).Draw(t, "angle")
		if want, _ := written.SinCos(angle); lookUpSine(sineTable(), new(compare.Meter), uint64(angle))*(1<<33) != float64(want) {
			t.Fatalf("the sine is not %d", want)
		}
	})
}

func TestTheTableIsRightToNineDecimalsAllRoundTheCircle(t *testing.T) {
	runner := table.With(Options{})
	for degrees := -400; degrees <= 400; degrees += 5 {
		sin, cos := math.Sincos(float64(degrees) * math.Pi / 180)
		for name, want := range map[string]float64{"sin": sin, "cos": cos} {
			// The design's 1e-9 is joined by the rounding of the angle to 32 bits, which is up to 7.4e-10.
			got, err := runner.Evaluate(calctest.Parse(fmt.Sprint(name, " ", degrees)))
			if err != nil || math.Abs(got.Value-want) > 1.74e-9 {
				t.Errorf("%s %d is %v, %v; want %g", name, degrees, got, err, want)
			}
		}
	}
}

func TestTheTablesStepsAreAnEntryALineAndAParabola(t *testing.T) {
	// 41° is 233.2444 pieces of 90°/512, and the cosine of 49° is its sine.
	says := []string{"entry 233, the sine of about 40.957°.", "about 0.2444 of the way", "parabola"}
	for words, additions := range map[string]int{"sin 41": 4, "cos 49": 5} {
		o := outcomeOf(t, "table", words, Options{})
		if want := (compare.Cost{Steps: 3, Additions: additions, Shifts: 1, Multiplications: 2, TableEntries: 3}); o.Cost != want {
			t.Errorf("%s costs %+v, want %+v", words, o.Cost, want)
		}
		sum := 0.0
		for i, row := range o.Table.Rows {
			sum += row.Values[1]
			most := []float64{6e-4, 6e-7, 1e-9}[i]
			if !strings.Contains(row.Says, says[i]) || math.Abs(row.Error) > most || math.Abs(sum-row.Values[2]) > 1e-15 {
				t.Errorf("%s: row %d is %+v", words, i, row)
			}
		}
	}
	if o := outcomeOf(t, "table", "sin 90", Options{}); o.Value != "1" || len(o.Table.Rows) != 1 {
		t.Errorf("sin 90 is %s, in %d steps", o.Value, len(o.Table.Rows))
	}
}
