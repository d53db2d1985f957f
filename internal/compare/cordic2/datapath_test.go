package cordic2

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestNoSineOrCosineIsBeyondOne(t *testing.T) {
	reached := false
	for bits := 4; bits <= 12; bits++ {
		for iterations := 1; iterations <= bits+1; iterations++ {
			d := NewDatapath(iterations, bits, 0)
			for angle := -int64(d.Pi); angle <= int64(d.Pi); angle++ {
				sin, cos := d.SinCos(angle)
				if max(sin, -sin, cos, -cos) > d.One() {
					t.Fatalf("%d bits and %d iterations give %d and %d for %d", bits, iterations, sin, cos, angle)
				}
				reached = reached || cos == d.One()
			}
		}
	}
	if !reached {
		t.Error("no cosine is 1")
	}
}

func TestAnAngleBeyondPiIsTakenAsPi(t *testing.T) {
	d := NewDatapath(16, 17, 0)
	for _, sign := range []int64{1, -1} {
		wantSin, wantCos := d.SinCos(sign * 411775)
		for _, angle := range []int64{411776, 500000, math.MaxInt64} {
			if sin, cos := d.SinCos(sign * angle); sin != wantSin || cos != wantCos {
				t.Errorf("%d gives %d and %d", sign*angle, sin, cos)
			}
		}
	}
}

func TestAVectorOfAnyLengthKeepsItsDirection(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const bits, longest, allowed = 10, math.MaxInt16, 0.012
		angleBits := rapid.SampledFrom([]int{0, 16, 32}).Draw(t, "angle bits")
		unit := math.Ldexp(1, -bits)
		if angleBits != 0 {
			unit = math.Ldexp(2*math.Pi, -angleBits)
		}
		side := rapid.OneOf(rapid.Int64Range(-longest-1, longest), rapid.SampledFrom([]int64{3000, 1100, 1024, 1025, longest}))
		d := NewDatapath(9, bits, angleBits)
		for range 50 {
			x, y := side.Draw(t, "x"), side.Draw(t, "y")
			length, angle := d.Polar(x, y)
			wantLength, wantAngle := min(math.Hypot(float64(x), float64(y)), longest), math.Atan2(float64(y), float64(x))
			if math.Abs(float64(length)-wantLength) > 1+allowed*wantLength || math.Abs(float64(angle)*unit-wantAngle) > allowed {
				t.Fatalf("(%d, %d) gives %d and %g, want %.0f and %g", x, y, length, float64(angle)*unit, wantLength, wantAngle)
			}
		}
	})
}

func TestPolarRoundsToTheNearestAngleInTurns(t *testing.T) {
	d := NewDatapath(24, 26, 8)
	for degrees := -179.9; degrees < 180; degrees += 0.7 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		if _, angle := d.Polar(int64(cos*0x1p26), int64(sin*0x1p26)); math.Abs(float64(angle)-degrees*256/360) > 0.501 {
			t.Errorf("%g° gives %d/256", degrees, angle)
		}
	}
}
