package cordic2

import (
	"math"
	"reflect"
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

// The results are from a model in Python, written from docs/design.md.
func TestPolarBitForBit(t *testing.T) {
	for _, c := range []struct {
		angleBits           int
		x, y, length, angle int64
	}{
		{0, 0, 0, 0, 0},
		{0, 300, 400, 500, 953},
		{0, -3, 4, 5, 2264},
		{0, 1024, 0, 1024, 3},
		{0, 0, -1024, 1024, -1605},
		{0, -1025, -7, 1026, -3214},
		{0, 512, 511, 723, 807},
		{0, 511, 100, 520, 201},
		{0, 30000, 12000, 32320, 393},
		{0, 30000, 20000, 32767, 599},
		{0, -5, 0, 5, 3214},
		{8, 300, 400, 500, 38},
		{8, -1, -900, 900, -64},
		{13, 300, 400, 500, 1213},
		{13, -1, -900, 900, -2051},
		{16, 300, 400, 500, 9704},
		{16, -1, -900, 900, -16408},
	} {
		if length, angle := NewDatapath(9, 10, c.angleBits).Polar(c.x, c.y); length != c.length || angle != c.angle {
			t.Errorf("%+v: got %d and %d", c, length, angle)
		}
	}
}

// Four turns towards an axis overshoot it by 2.7°.
func TestPolarKeepsAnAngleInItsQuadrant(t *testing.T) {
	d := NewDatapath(4, 10, 0)
	_, flat := d.Polar(1024, 0)
	_, upright := d.Polar(0, 1024)
	if flat != 0 || upright != d.RightAngle() {
		t.Errorf("the axes are at %d and %d", flat, upright)
	}
}

func TestTheTablesOfADatapath(t *testing.T) {
	// atan 1, atan ½ and atan ¼ are 201.06, 118.69 and 62.71 256ths of a radian, or 256, 151.13 and 79.85 256ths of 45°.
	// 256 over the gain is 157.07, and 256π is 804.25.
	for _, want := range []Datapath{
		{Bits: 8, Table: []int64{201, 119, 63}, InverseGain: 157, Pi: 804, HalfPi: 402},
		{Bits: 8, AngleBits: 16, Table: []int64{256, 151, 80}, InverseGain: 157, Pi: 1 << 15, HalfPi: 1 << 14, AngleShift: -5},
	} {
		if got := *NewDatapath(3, 8, want.AngleBits); !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	for width, want := range map[int]int{7: 8, 8: 8, 9: 16, 16: 16, 17: 32, 33: 64, 64: 64} {
		if got := TypeBits(width); got != want {
			t.Errorf("%d bits are held in %d", width, got)
		}
	}
}

func TestSineAndCosineInEveryQuadrant(t *testing.T) {
	for angleBits, halfTurn := range map[int]float64{0: math.Pi * (1 << 20), 16: 1 << 15, 32: 1 << 31} {
		for _, share := range []float64{-1, -0.8, -0.5, -0.1, 0, 0.3, 0.5, 0.51, 0.9} {
			sin, cos := NewDatapath(20, 20, angleBits).SinCos(int64(share * halfTurn))
			wantSin, wantCos := math.Sincos(share * math.Pi)
			if math.Hypot(float64(sin)/(1<<20)-wantSin, float64(cos)/(1<<20)-wantCos) > 1e-4 {
				t.Errorf("%gπ in %d bits gives %d and %d", share, angleBits, sin, cos)
			}
		}
	}
}
