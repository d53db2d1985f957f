package design

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/plot"
	_ "bcd35/internal/testkit"
	"bcd35/internal/truth/precise"
)

func noProgress(*cordic2.Datapath, float64) {}

func surveyOf(bits, iterations int) survey {
	return survey{context.Background(), noProgress, cordic2.NewDatapath(iterations, bits)}
}

func search(t testing.TB, target float64) *Design {
	d, err := Search(t.Context(), target, noProgress)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// plainErrors tries every angle from -π to π against the math package.
func plainErrors(bits, iterations int) (worst, rms float64) {
	d := cordic2.NewDatapath(iterations, bits)
	one := float64(d.One())
	for angle := -d.Pi; angle <= d.Pi; angle++ {
		sin, cos := d.SinCos(angle)
		trueSin, trueCos := math.Sincos(float64(angle) / one)
		sinError, cosError := float64(sin)/one-trueSin, float64(cos)/one-trueCos
		worst = max(worst, math.Abs(sinError), math.Abs(cosError))
		rms += sinError*sinError + cosError*cosError
	}
	return worst, math.Sqrt(rms / float64(2*(2*d.Pi+1)))
}

func TestTheDesignIsTheCheapestThatMeetsTheError(t *testing.T) {
	for _, target := range []float64{Coarsest, 0.3, 0.07, 1e-2, 1.5e-3} {
		d := search(t, target)
		worst, rms := plainErrors(d.Bits, d.Iterations)
		if worst > target || math.Abs(d.Worst-worst) > 1e-15 || math.Abs(d.RMS/rms-1) > 0.02 || !d.Exhaustive {
			t.Errorf("%g: %+v, but the errors are %g and %g", target, d.Trial, worst, rms)
		}
		for bits := leastBits; bits <= d.Bits; bits++ {
			for iterations := 1; iterations <= bits+4 && (bits < d.Bits || iterations < d.Iterations); iterations++ {
				if worst, _ := plainErrors(bits, iterations); worst <= target {
					t.Errorf("%g: %d bits and %d iterations are cheaper than %+v", target, bits, iterations, d.Trial)
				}
			}
		}
		for _, n := range d.Neighbours {
			if worst, _ := plainErrors(n.Bits, n.Iterations); n.Bits+n.Iterations != d.Bits+d.Iterations-1 || math.Abs(n.Worst-worst) > 1e-15 {
				t.Errorf("%g: the neighbour %+v has an error of %g", target, n, worst)
			}
		}
	}
}

func TestTheReferenceCanJudgeTheWidestWord(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const step = 1 << gridShift
		// The series is at its worst halfway between two entries.
		halfway := rapid.Int64Range(0, 803).Draw(t, "entry")*step + step/2
		angle := halfway + rapid.Int64Range(-step/2, step/2).Draw(t, "offset")
		sin, cos := trueValues().sinCos(angle, wideBits)
		wantSin, wantCos := precise.SinCos(precise.Ldexp(precise.Int(angle), -wideBits))
		for got, want := range map[*big.Float]*big.Float{sin.precise(): wantSin, cos.precise(): wantCos} {
			if err := precise.Float(precise.Sub(got, want)); math.Abs(err) > 0x1p-66 {
				t.Fatalf("off by %g", err)
			}
		}
	})
}

func TestASampleClosesInOnTheTrueWorst(t *testing.T) {
	s := surveyOf(20, 18)
	all, sample := s.everyAngle(), s.sample(effort{batches: 128, perBatch: 128, suspects: 32}, math.Inf(1))
	if sample.Exhaustive || sample.Angles > all.Angles/10 || sample.Worst != all.Worst || math.Abs(sample.RMS/all.RMS-1) > 0.02 {
		t.Errorf("the sample gives %+v, and every angle %+v", sample, all)
	}
	if all.Angles != 3294199+1 { // π × 2^20 is 3294198.66
		t.Errorf("%d angles are not all", all.Angles)
	}
}

func TestNoErrorPassesTheBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(leastBits, cordic2.WidestBits).Draw(t, "bits")
		s := surveyOf(bits, rapid.IntRange(1, bits+1).Draw(t, "iterations"))
		worst := s.sample(effort{batches: 32, perBatch: 32, suspects: 2}, math.Inf(1)).Worst
		if bound := errorBound(s.Datapath); worst > bound || bound > 5*worst {
			t.Fatalf("an error of %g, and a bound of %g", worst, bound)
		}
	})
}

func TestFinestIsTheLimitOf64Bits(t *testing.T) {
	best := surveyOf(cordic2.WidestBits, cordic2.MostTurns).measure(math.Inf(1)).Worst
	if best > Finest || best < 0.9*Finest || Range != "from "+Asked(Finest)+" to "+Asked(Coarsest) {
		t.Errorf("64 bits reach %g, but the range is %s", best, Range)
	}
	for _, target := range []float64{0, -1, math.NaN(), math.Inf(1), 0.99 * Finest, 1.01} {
		if _, err := Search(t.Context(), target, noProgress); err == nil {
			t.Errorf("%g is not refused", target)
		}
	}
}

func TestPolarIsWithinItsAllowanceOverTheWholeSquare(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(leastBits, 44).Draw(t, "bits") // float64 is the judge here
		s := surveyOf(bits, rapid.IntRange(max(1, bits-6), bits+1).Draw(t, "iterations"))
		allowed := polarAllowance * s.sample(effort{batches: 8, perBatch: 32, suspects: 1}, 0).Worst
		one := float64(s.One())
		side := rapid.OneOf(rapid.Int64Range(-s.One(), s.One()), rapid.SampledFrom([]int64{0, 1, -1, s.One(), -s.One()}))
		for range 30 {
			x, y := side.Draw(t, "x"), side.Draw(t, "y")
			length, angle := s.Polar(x, y)
			trueLength := math.Hypot(float64(x), float64(y)) / one
			lengthError := math.Abs(float64(length)/one - trueLength)
			arcError := math.Abs(float64(angle)/one-math.Atan2(float64(y), float64(x))) * trueLength
			if max(lengthError, arcError) > allowed {
				t.Fatalf("(%d, %d) is off by %g and %g, where %g is allowed", x, y, lengthError, arcError, allowed)
			}
			if l, a := polarErrors(s.Datapath, x, max(y, -y)); max(math.Abs(l-lengthError), math.Abs(a-arcError)) > 2e-15 {
				t.Fatalf("(%d, %d) is measured as off by %g and %g, not %g and %g", x, y, l, a, lengthError, arcError)
			}
		}
	})
}

func TestDecimalByHand(t *testing.T) {
	// 0.2345 holds atan 0.1 = 0.0997 twice, and atan 0.01 = 0.0100 three times, leaving 0.0051. From (10000, 51)
	// the turns give (10000, 151), (9999, 251), (9997, 350), (9962, 1349) and (9828, 2345), whose length is cut to 10102.
	sin, cos, turns, dividing := newDecimalPath(4, 2).sinCos(big.NewInt(2345))
	if got, want := fmt.Sprint(sin, cos, turns, dividing), fmt.Sprint(2321, 9728, 5, 27+14+1+4+8+26); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	// One entry leaves up to 0.1 radians, whose tangent is 3e-4 more.
	if d := searchDecimal(2e-4); d.TableEntries != 2 || d.Digits != 5 || d.Worst > 2e-4 || d.Additions.Most != 3*(6+9) {
		t.Errorf("got %+v", d)
	}
}

func TestNoFigureDependsOnTheCores(t *testing.T) {
	measure := func(cores int) Measurement {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		return surveyOf(30, 28).sample(glance, math.Inf(1))
	}
	if one, five := measure(1), measure(5); one != five {
		t.Errorf("one core gives %+v, and five %+v", one, five)
	}
}

func TestACancelledSearchGivesNoDesign(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	d, err := Search(ctx, 1e-12, func(*cordic2.Datapath, float64) { cancel() })
	if d != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestTheChartShowsAFloorForEachWidth(t *testing.T) {
	d := search(t, 0.02)
	chart, _, err := d.Charts(t.Context(), noProgress)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, s := range chart.Series {
		names = append(names, s.Name)
		var bits int
		if _, err := fmt.Sscanf(s.Name, "%d bits", &bits); err != nil {
			continue
		}
		last := s.Points[len(s.Points)-1]
		if want, _ := plainErrors(bits, int(last.X)); int(last.X) <= bits || math.Abs(last.Y/want-1) > 0.1 {
			t.Errorf("%s ends at %v, where the error is %g", s.Name, last, want)
		}
		if bits == d.Bits && !slices.Contains(s.Points, plot.Point{X: float64(d.Iterations), Y: d.Worst}) {
			t.Errorf("%s misses the design", s.Name)
		}
	}
	if !slices.Equal(names, []string{"asked: 0.02", "6 bits", "9 bits", "12 bits", "15 bits", "the design"}) {
		t.Errorf("the lines are %q", names)
	}
}

// 1.2e-6 is about the slowest: it is near the finest error for which every angle is tried.
func BenchmarkSearch(b *testing.B) {
	for _, target := range []float64{1e-2, 1e-3, 1e-4, 1e-5, 1.2e-6, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12} {
		b.Run(strconv.FormatFloat(target, 'e', -1, 64), func(b *testing.B) {
			for b.Loop() {
				search(b, target)
			}
		})
	}
}
