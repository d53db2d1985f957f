package design

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestATableMeetsItsErrorAllRoundTheCircle(t *testing.T) {
	for _, target := range []float64{Coarsest, 0.02, 1e-2, 1e-3, 1e-4, 5e-5} {
		d := designFor(t, table(target))
		if worst, _ := plainErrors(d.Trial); worst > target || math.Abs(d.Worst-worst) > 1e-15 || !d.Exhaustive {
			t.Errorf("%g: %+v, but the worst error is %g", target, d.Measurement, worst)
		}
	}
}

func TestTheTableIsTheCheapestInterpolation(t *testing.T) {
	// A line across h radians is off by about h²/16, and a parabola by h³/125.
	for target, want := range map[float64]Cost{
		0.1:  {"int8_t", 3, 3, 6, 2, 2},
		1e-4: {"int16_t", 65, 65 * 2, 6, 2, 2},
		1e-5: {"int32_t", 257, 257 * 4, 6, 2, 2},
		3e-6: {"int32_t", 33 + 32, 33*4 + 32*2, 10, 6, 8},
		1e-7: {"int32_t", 129 + 128, 129*4 + 128*2, 10, 6, 8},
		1e-9: {"int64_t", 513 + 512, 513*8 + 512*2, 10, 6, 8},
	} {
		if got := cheapestFor(t, table(target)); got.Cost != want {
			t.Errorf("%g: got %+v, want %+v", target, got.Cost, want)
		}
	}
}

func TestNoErrorOfATablePassesItsBound(t *testing.T) {
	for _, r := range []Request{table(0.5), table(1e-3), table(1e-5)} {
		for trial := range tableCandidates(r, anyCandidate) {
			if trial.Bits%3 != 0 {
				continue
			}
			worst := searchFor(r).sample(trial, 2*smallSample).Worst
			// The few angles of an 8-bit type miss the worst places.
			if worst > trial.Bound || trial.Bound > 5*worst && trial.AngleBits > 8 {
				t.Errorf("%s, for angles of %d bits: an error of %g, and a bound of %g", trial, trial.AngleBits, worst, trial.Bound)
			}
		}
	}
}

func TestTheBoundsOfATableByHand(t *testing.T) {
	// Two pieces in 256ths: 0, 188 and 256, for 0, 181.02 and 256. The second line is 6.98(1 − t) above the
	// chord, which sags by up to 4t(1 − t) × 19.74. That is worst at t = 0.5442, and the product is rounded.
	if got, want := 256*NewTable(8, 1, 1, 16).bound(), 19.585-3.182+0.001+0.5; math.Abs(got-want) > 0.01 {
		t.Errorf("the line's bound is %g, want %g", got, want)
	}
	// With 24 bits the second line starts 457,367 high and sags by 1,293,629, which is 1,075,052 low at worst.
	// Its step is 4,456,566, so cutting t to 16 bits loses 68 more.
	if got := (1 << 24) * NewTable(24, 1, 1, 32).bound(); math.Abs(got-(1075052+68+0.5)) > 1 {
		t.Errorf("the wide line's bound is %g", got)
	}
	// The parabolas miss by (π/4)³ × 0.00802 × 256. The first has a bow of 30, which makes its middle 98 for 97.967,
	// and the second 72, for 236.5 in place of 236.513. The products drop less than 5.
	if got, want := 256*NewTable(8, 1, 2, 32).bound(), 0.9945+1.25*0.033+5; math.Abs(got-want) > 0.002 {
		t.Errorf("the parabola's bound is %g, want %g", got, want)
	}
}

func TestATableIsExactOnTheAxesAndNeverBeyondOne(t *testing.T) {
	for _, target := range []float64{0.02, 1e-4, 1e-5, 3e-6, 1e-6, 1e-7, 1e-8, 1e-9} {
		trial := cheapestFor(t, table(target))
		quarter, one := int64(trial.QuarterTurn), trial.One()
		for n, want := range [][2]int64{{0, -one}, {-one, 0}, {0, one}, {one, 0}} {
			if sin, cos := trial.path.SinCos(int64(n-2) * quarter); [2]int64{sin, cos} != want {
				t.Errorf("%g: %d quarter turns give %d and %d", target, n-2, sin, cos)
			}
		}
		rapid.Check(t, func(t *rapid.T) {
			for range 20 {
				if _, cos := trial.path.SinCos(rapid.Int64Range(0, quarter/32).Draw(t, "angle")); cos > one {
					t.Fatalf("%g: a cosine of %d", target, cos)
				}
			}
		})
	}
}
