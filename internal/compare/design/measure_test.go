package design

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"runtime"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/truth/precise"
)

var anyAngleBits = rapid.SampledFrom([]int{0, 0, 8, 16, 32, 64})

func TestTheReferenceCanJudgeTheWidestWord(t *testing.T) {
	check := func(t *rapid.T, angle int64, f Format, inRadians *big.Float) {
		sin, cos := trueValues().sinCos(angle, &f)
		wantSin, wantCos := precise.Sin(inRadians), precise.Cos(inRadians)
		for got, want := range map[*big.Float]*big.Float{sin.precise(): wantSin, cos.precise(): wantCos} {
			if err := precise.Float(precise.Sub(got, want)); math.Abs(err) > 0x1p-66 {
				t.Fatalf("%d in %+v is off by %g", angle, f, err)
			}
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		const step = 1 << gridShift
		// The series is at its worst halfway between two entries.
		halfway := rapid.Int64Range(0, 803).Draw(t, "entry")*step + step/2
		angle := halfway + rapid.Int64Range(-step/2, step/2).Draw(t, "offset")
		check(t, angle, Format{Bits: wideBits}, precise.Ldexp(precise.Int(angle), -wideBits))
		check(t, angle, Format{AngleBits: 64}, precise.Mul(precise.Pi(), precise.Ldexp(precise.Int(angle), -63)))
	})
}

func TestASampleIsFairAndSaysThatItIsOne(t *testing.T) {
	s := searchFor(radians(1))
	all := s.everyAngle(cordicTrial(16, 15, 0))
	if all.Angles != 205887+1 || !all.Exhaustive { // π × 2^16 is 205887.4
		t.Errorf("%+v is not every angle", all.Measurement)
	}
	for _, count := range []int64{20_000, 150_000} {
		sample := s.sample(cordicTrial(16, 15, 0), count)
		near := sample.Worst <= all.Worst && sample.Worst > 0.8*all.Worst && math.Abs(sample.RMS/all.RMS-1) < 0.01
		if sample.Exhaustive || sample.Angles != count || sample.Bound <= all.Worst || !near {
			t.Errorf("the sample gives %+v, and every angle %+v", sample.Measurement, all.Measurement)
		}
	}
}

func TestNoFigureDependsOnTheCores(t *testing.T) {
	measure := func(cores int) [2]Measurement {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		s := searchFor(radians(8e-5))
		return [2]Measurement{s.sample(cordicTrial(30, 28, 0), chartSample).Measurement, s.everyAngle(cordicTrial(17, 16, 0)).Measurement}
	}
	if one, five := measure(1), measure(5); one != five {
		t.Errorf("one core gives %+v, and five %+v", one, five)
	}
}

func TestTheBoundByHand(t *testing.T) {
	// With 4 bits and 3 turns, in sixteenths. The shifts of the last turn drop up to 1. Those of the one before
	// are stretched by 1.0308 and turned through atan ¼, which makes 1.25. The first x is off by ½ × 1.6298.
	const roundings = 1 + 1.25 + 0.8149
	for _, c := range []struct {
		angleBits int
		angle     float64
	}{
		// The table is 13, 7 and 4, for 12.5664, 7.4184 and 3.9197. z is left within 4, and π is off by up to ½.
		{0, 4 + 0.4336 + 0.4184 + 0.0803 + 0.5},
		// In units of 45°/16 it is 16, 9 and 5, for 16, 9.4454 and 4.9907. z is left within 5.
		// A turn is 128 of these units, so an angle of 8 bits loses up to ½ of one.
		{8, (5 + 0.4454 + 0.0093 + 0.5) * math.Pi / 4},
	} {
		if got := 16 * cordicTrial(4, 3, c.angleBits).Bound; math.Abs(got-(c.angle+roundings)) > 1e-3 {
			t.Errorf("angles of %d bits: got %g, want %g", c.angleBits, got, c.angle+roundings)
		}
	}
}

func TestNoErrorPassesTheBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(LeastBits, cordic2.WidestBits).Draw(t, "bits")
		trial := cordicTrial(bits, rapid.IntRange(1, bits+1).Draw(t, "iterations"), anyAngleBits.Draw(t, "angle bits"))
		worst := searchFor(radians(1)).sample(trial, 2*smallSample).Worst
		if worst > trial.Bound || trial.Bound > 8*worst {
			t.Fatalf("an error of %g, and a bound of %g", worst, trial.Bound)
		}
	})
}

func TestPolarIsWithinThreeTimesTheErrorOfTheSine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(LeastBits, 44).Draw(t, "bits") // float64 is the judge here
		trial := cordicTrial(bits, rapid.IntRange(max(1, bits-6), bits+1).Draw(t, "iterations"), 64*rapid.IntRange(0, 1).Draw(t, "turns"))
		d, one := trial.path.(*cordic2.Datapath), float64(trial.One())
		allowed, unit := 3*searchFor(radians(1)).sample(trial, smallSample).Worst, 1/one
		if trial.InTurns() {
			unit = math.Pi / (1 << 63)
		}
		side := rapid.OneOf(rapid.Int64Range(-d.One(), d.One()), rapid.SampledFrom([]int64{0, 1, -1, d.One(), -d.One()}))
		for range 30 {
			x, y := side.Draw(t, "x"), side.Draw(t, "y")
			length, angle := d.Polar(x, y)
			trueLength := math.Hypot(float64(x), float64(y)) / one
			lengthError := math.Abs(float64(length)/one - trueLength)
			arcError := math.Abs(math.Remainder(float64(angle)*unit-math.Atan2(float64(y), float64(x)), 2*math.Pi)) * trueLength
			if max(lengthError, arcError) > allowed {
				t.Fatalf("(%d, %d) is off by %g and %g, where %g is allowed", x, y, lengthError, arcError, allowed)
			}
			if l, a := polarErrors(d, &trial.Format, x, max(y, -y)); max(math.Abs(l-lengthError), math.Abs(a-arcError)) > 2e-15 {
				t.Fatalf("(%d, %d) is measured as off by %g and %g, not %g and %g", x, y, l, a, lengthError, arcError)
			}
		}
	})
}

func TestThePolarSampleComesNearTheWorstOfTheWholeSquare(t *testing.T) {
	trial := cordicTrial(7, 7, 0)
	d, one := trial.path.(*cordic2.Datapath), float64(trial.One())
	var lengthError, arcError float64
	for x := -one; x <= one; x++ {
		for y := -one; y <= one; y++ {
			length, angle := d.Polar(int64(x), int64(y))
			lengthError = max(lengthError, math.Abs(float64(length)-math.Hypot(x, y))/one)
			arcError = max(arcError, math.Abs(float64(angle)/one-math.Atan2(y, x))*math.Hypot(x, y)/one)
		}
	}
	m := measurePolar(d, &trial.Format)
	for _, share := range []float64{m.Length / lengthError, m.Arc / arcError} {
		if share < 0.9 || share > 1.000001 || m.Vectors != len(polarSample(d)) {
			t.Errorf("the sample gives %+v, and the whole square %g and %g", m, lengthError, arcError)
		}
	}
}

func TestACancelledDecimalSearchStopsAtOnce(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if d := searchDecimal(ctx, 1e-7); d.Angles != 1 {
		t.Errorf("it tried %d angles", d.Angles)
	}
}

func TestDecimalByHand(t *testing.T) {
	// 0.2345 holds atan 0.1 = 0.0997 twice, and atan 0.01 = 0.0100 three times, leaving 0.0051. From (10000, 51)
	// the turns give (10000, 151), (9999, 251), (9997, 350), (9962, 1349) and (9828, 2345), whose length is cut to 10102.
	sin, cos, turns, dividing := newDecimalPath(4, 2).sinCos(2345)
	if got, want := fmt.Sprint(sin, cos, turns, dividing), fmt.Sprint(2321, 9728, 5, 27+14+1+4+8+26); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	// With two digits the angles run from 0 to 78, and the one entry is 10. So 9 angles take 7 turns, and 10 take each smaller number.
	if d := searchDecimal(t.Context(), 0.05); d.Digits != 2 || d.Angles != 79 || d.Additions != (Count{3 * (9*7 + 10*21) / 79.0, 21}) {
		t.Errorf("got %+v", d)
	}
	if d := searchDecimal(t.Context(), 0.3); d.Digits != 1 {
		t.Errorf("got %+v", d)
	}
	// One entry leaves up to 0.1 radians, whose tangent is 3e-4 more.
	d := searchDecimal(t.Context(), 2e-4)
	if d.TableEntries != 2 || d.Digits != 5 || d.Angles != 8000 || d.Worst > 2e-4 ||
		d.Additions.Most != 3*(6+9) || d.Shifts.Most != 2*(6+9) {
		t.Errorf("got %+v", d)
	}
}
