package design

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	_ "bcd35/internal/testkit"
)

func noProgress(Trial, float64) {}

func radians(target float64) Request { return Request{Error: target, Method: ByCORDIC} }
func turns(target float64) Request   { return Request{Error: target, Method: ByCORDIC, Turns: true} }
func table(target float64) Request   { return Request{Error: target, Method: ByTable} }

func searchFor(r Request) search { return search{context.Background(), noProgress, r} }

func designFor(t testing.TB, r Request) *Design {
	t.Helper()
	d, err := Search(t.Context(), r, noProgress)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// cheapestFor is the quick part of a search, without the figures for the report.
func cheapestFor(t testing.TB, r Request) Trial {
	t.Helper()
	trial, found := searchFor(r).cheapest(anyCandidate)
	if !found {
		t.Fatalf("nothing meets %+v", r)
	}
	return trial
}

// plainError is the larger of an angle's two errors, by the math package, and the sum of their squares.
func plainError(t Trial, angle int64) (worst, squares float64) {
	one := math.Ldexp(1, t.Bits)
	inRadians := float64(angle) / one
	if t.InTurns() {
		inRadians = math.Ldexp(2*math.Pi*float64(angle), -t.AngleBits)
	}
	sin, cos := t.path.SinCos(angle)
	trueSin, trueCos := math.Sincos(inRadians)
	sinError, cosError := float64(sin)/one-trueSin, float64(cos)/one-trueCos
	return max(math.Abs(sinError), math.Abs(cosError)), sinError*sinError + cosError*cosError
}

// plainErrors tries every angle of the whole circle.
func plainErrors(t Trial) (worst, rms float64) {
	half := int64(t.HalfTurn)
	for angle := -half; angle <= half; angle++ {
		err, squares := plainError(t, angle)
		worst, rms = max(worst, err), rms+squares
	}
	return worst, math.Sqrt(rms / float64(2*(2*half+1)))
}

func TestTheDesignIsTheCheapestThatMeetsTheError(t *testing.T) {
	for _, r := range []Request{radians(Coarsest), radians(0.3), radians(0.07), radians(1e-2), radians(1.5e-3), turns(0.02), turns(0.012)} {
		s := searchFor(r)
		best := cheapestFor(t, r)
		d := Design{Trial: s.measured(best), Neighbours: s.neighbours(best)}
		worst, rms := plainErrors(d.Trial)
		if worst > r.Error || math.Abs(d.Worst-worst) > 1e-15 || math.Abs(d.RMS/rms-1) > 0.02 || !d.Exhaustive || d.Bound != d.Worst {
			t.Errorf("%+v: %+v, but the errors are %g and %g", r, d.Measurement, worst, rms)
		}
		if at, _ := plainError(d.Trial, d.WorstAt); math.Abs(at-worst) > 1e-15 {
			t.Errorf("%+v: the error at %d is %g, not the worst", r, d.WorstAt, at)
		}
		for bits := LeastBits; bits <= d.Bits; bits++ {
			for iterations := 1; iterations <= bits+4 && (bits < d.Bits || iterations < d.Iterations); iterations++ {
				if worst, _ := plainErrors(cordicTrial(bits, iterations, d.AngleBits)); worst <= r.Error {
					t.Errorf("%+v: %d bits and %d iterations are cheaper than %s", r, bits, iterations, d.Trial)
				}
			}
		}
		if want := min(d.Bits-LeastBits, 1) + min(d.Iterations-1, 1); len(d.Neighbours) != want {
			t.Errorf("%+v: %d neighbours, want %d", r, len(d.Neighbours), want)
		}
		for _, n := range d.Neighbours {
			if worst, _ := plainErrors(n); n.Bits+n.Iterations != d.Bits+d.Iterations-1 || math.Abs(n.Worst-worst) > 1e-15 {
				t.Errorf("%+v: the neighbour %s has an error of %g", r, n, worst)
			}
		}
	}
}

func TestDesignsOfTheReleaseStay(t *testing.T) {
	for target, want := range map[float64][2]int{1e-2: {10, 9}, 2e-3: {12, 12}, 1e-4: {17, 16}} {
		if got := cheapestFor(t, radians(target)); [2]int{got.Bits, got.Iterations} != want {
			t.Errorf("%g: %s, want %d", target, got, want)
		}
	}
}

func TestTheCostOfCORDIC(t *testing.T) {
	want := Cost{CType: "int32_t", TableEntries: 16, TableBytes: 64, Additions: 48, Shifts: 32}
	if got := cordicTrial(17, 16, 0).Cost; got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTheSmallestDesignHasNoNeighbours(t *testing.T) {
	if got := searchFor(radians(0.01)).neighbours(cordicTrial(LeastBits, 1, 0)); len(got) != 0 {
		t.Errorf("got %v", got)
	}
}

func TestASampleDoesNotProveADesign(t *testing.T) {
	const target, badAngle = 9.1e-12, 13815941359874
	unproved := searchFor(radians(target)).sample(cordicTrial(42, 39, 0), chartSample)
	if err, _ := plainError(unproved, badAngle); unproved.Worst > target || err <= target || err > unproved.Bound {
		t.Errorf("the sample gives %g, the bad angle %g, and the bound %g", unproved.Worst, err, unproved.Bound)
	}
	if d := cheapestFor(t, radians(target)); d.Bits != 43 || d.Bound > target {
		t.Errorf("the design has %s, and a bound of %g", d, d.Bound)
	}
}

func TestAnAngleThatTheSampleMissesStillFailsADesign(t *testing.T) {
	const badAngle = 13106415
	trial := cordicTrial(22, 20, 0)
	worst, _ := plainError(trial, badAngle)
	s := searchFor(radians(worst * (1 - 1e-9)))
	if got := s.measured(trial); got.WorstAt != badAngle || got.Exhaustive || got.Angles != largeSample || got.Bound <= s.Error {
		t.Errorf("got %+v, with a bound of %g", got.Measurement, got.Bound)
	}
	if s.sample(trial, largeSample).Worst > s.Error {
		t.Error("the sample has the bad angle, so this test needs another")
	}
}

func TestAnAngleInTurnsHasTheNarrowestTypeThatIsFineEnough(t *testing.T) {
	for target, want := range map[float64]int{1: 8, 0.0123: 8, 0.0122: 16, 4.8e-5: 16, 4.7e-5: 32, 7.4e-10: 32, 7.3e-10: 64, 1e-16: 64} {
		if got := turns(target).angleBits(); got != want {
			t.Errorf("%g: %d bits, want %d", target, got, want)
		}
	}
}

func TestEachMethodReachesItsFinestError(t *testing.T) {
	finest := ByCORDIC.Finest()
	for _, r := range []Request{radians(finest), turns(finest), table(ByTable.Finest())} {
		cheapestFor(t, r)
	}
	if d, found := searchFor(turns(0.97 * finest)).cheapest(anyCandidate); found {
		t.Errorf("%s meet a finer error than can be asked for", d)
	}
}

func TestARequestThatCannotBeMetIsRefused(t *testing.T) {
	for r, want := range map[Request]string{
		radians(0):          "it is not above zero; give one from 3.4e-17 to 1",
		table(0):            "it is not above zero; give one from 1e-9 to 1",
		radians(math.NaN()): "it is not above zero; give one from 3.4e-17 to 1",
		radians(1.01):       "it is more than a sine itself can be; give one from 3.4e-17 to 1",
		turns(3.39e-17):     "it is finer than 64-bit words allow; give one from 3.4e-17 to 1",
		table(9.9e-10):      "it is finer than a table allows; give one from 1e-9 to 1",

		{Error: 1e-3, Method: ByCORDIC, ExactBits: 9}: "with 9 bits after the point, no cordic design meets an error of 1e-3",
		{Error: 0.01, Method: ByTable, ExactBits: 37}: "with 37 bits after the point, no table design meets an error of 0.01",
	} {
		if _, err := Search(t.Context(), r, noProgress); fmt.Sprint(err) != want {
			t.Errorf("%+v: got %v, want %s", r, err, want)
		}
	}
}

func TestProgressIsTheShareOfTheAnglesTried(t *testing.T) {
	var shares []float64
	s := search{t.Context(), func(_ Trial, share float64) { shares = append(shares, share) }, radians(1)}
	s.sample(cordicTrial(20, 9, 0), 4*smallSample)
	if !slices.Equal(shares, []float64{0, 0.25, 0.5, 0.75}) {
		t.Errorf("got %v", shares)
	}
}

func TestAWiderWordSavesIterations(t *testing.T) {
	r := radians(1e-4)
	if got := searchFor(r).wider(cheapestFor(t, r)); got == nil || *got != (Wider{Bits: 18, Iterations: 15}) {
		t.Errorf("got %+v", got)
	}
	r.ExactBits = 18
	if d := cheapestFor(t, r); d.Bits != 18 || d.Iterations != 15 {
		t.Errorf("18 bits give %s", d)
	}
	// This design fills its int16_t, so the words that would save an iteration are of another type.
	if d := cheapestFor(t, radians(1.3e-3)); d.Width != 16 || searchFor(radians(1.3e-3)).wider(d) != nil {
		t.Errorf("%s have a wider word", d)
	}
}

func TestASlightlyLargerErrorFitsANarrowerType(t *testing.T) {
	for _, c := range []struct {
		Request
		want string
	}{{radians(8e-4), "int16_t"}, {radians(5e-8), "int32_t"}, {table(4e-5), "int16_t"}, {radians(2e-4), ""}, {radians(1e-2), ""}} {
		got := searchFor(c.Request).narrower(cheapestFor(t, c.Request))
		if got == nil || c.want == "" {
			if got != nil || c.want != "" {
				t.Errorf("%+v: got %+v", c, got)
			}
			continue
		}
		enough, tooSmall := c.Request, c.Request
		enough.Error, tooSmall.Error = got.Error, twoDigitsBelow(got.Error)
		if got.CType != c.want || cheapestFor(t, enough).CType != c.want || cheapestFor(t, tooSmall).CType == c.want {
			t.Errorf("%+v: %+v is not the least error that fits", c, got)
		}
	}
	for v, want := range map[float64]float64{1.1e-3: 1e-3, 1e-3: 9.9e-4, 6.75e-8: 6.7e-8} {
		if got := twoDigitsBelow(v); got != want {
			t.Errorf("below %g comes %g", v, got)
		}
	}
}

func TestTheContenderIsTheOtherMethodsDesign(t *testing.T) {
	for _, pair := range [][2]Request{{radians(1e-3), table(1e-3)}, {table(1e-3), turns(1e-3)}} {
		got, want := searchFor(pair[0]).contender(), cheapestFor(t, pair[1])
		if got.Format != want.Format || got.Cost != want.Cost || !got.Exhaustive {
			t.Errorf("%+v: got %s, want %s", pair[0], got, want)
		}
	}
	if got := searchFor(radians(9e-10)).contender(); got != nil {
		t.Errorf("a table of %s is said to meet 9e-10", got)
	}
}

func TestACancelledSearchGivesNoDesign(t *testing.T) {
	for _, target := range []float64{1e-6, 1e-12} { // The first is cancelled in the search, and the second in the measuring.
		calls := 0
		ctx, cancel := context.WithCancel(t.Context())
		d, err := Search(ctx, radians(target), func(Trial, float64) { calls++; cancel() })
		if d != nil || !errors.Is(err, context.Canceled) || calls != 1 {
			t.Errorf("got %+v and %v, after %d batches", d, err, calls)
		}
	}
}

// The slowest searches are those near 1e-6, the finest error for which every angle is tried.
func BenchmarkSearch(b *testing.B) {
	for _, target := range []float64{1e-2, 1e-4, 1e-5, 1.2e-6, 1.04e-6, 1e-6, 1e-7, 1e-8, 1e-10, 1e-12, ByCORDIC.Finest()} {
		b.Run(FormatTarget(target), func(b *testing.B) {
			for b.Loop() {
				designFor(b, radians(target))
			}
		})
	}
}
