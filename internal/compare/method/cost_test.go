package method

import (
	"cmp"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/compare"
	"bcd35/internal/testkit/calctest"
)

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
		{"binary-int32", "tan 41", compare.Cost{Steps: 30, Additions: 90, Shifts: 60, Multiplications: 1, TableEntries: 30}},
		{"binary-int32", "cos 41", compare.Cost{Steps: 30, Additions: 90, Shifts: 60, Multiplications: 1, TableEntries: 30}},
		{"binary-int32", "atan 2", compare.Cost{Steps: 30, Additions: 90, Shifts: 60, Multiplications: 3, TableEntries: 30}},
		{"binary-float32", "sin 41", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, TableEntries: 23}},
		{"binary-float32", "tan 41", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, Multiplications: 1, TableEntries: 23}},
		{"binary-float32", "atan 2", compare.Cost{Steps: 23, Additions: 69, Shifts: 46, Multiplications: 1, TableEntries: 23}},
		// 21 comparisons. Only 45° and 22.5° fit, each for three additions and four multiplications.
		{"half-angle", "sin 67.50001", compare.Cost{Steps: 2, Additions: 27, Multiplications: 8, TableEntries: 21}},
		{"half-angle", "sin 45", compare.Cost{Steps: 1, Additions: 24, Multiplications: 4, TableEntries: 21}}, // an exact fit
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
