package cordic2

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"bcd35/bcd"
	"bcd35/internal/compare"
	_ "bcd35/internal/testkit"
)

// Package method tests accuracy over whole ranges, and every function's bits against a second model.

func number(text string) bcd.Number {
	n, _, _ := bcd.ParseNumber(text)
	return n
}

func stepsOf(run func(*compare.Meter)) (steps []compare.Step, cost compare.Cost) {
	m := compare.NewMeter(func(s compare.Step) bool { steps = append(steps, s); return true })
	run(m)
	return steps, m.Cost
}

func TestPublishedConstants(t *testing.T) {
	steps, cost := stepsOf(func(m *compare.Meter) { NewFixed(40, 60).SinCos(m, FromDegrees(number("30"))) })
	for i, want := range []float64{0.78539816, 0.46364761, 0.24497866, 0.12435499, 0.06241881} {
		if math.Abs(steps[i].Entry-want) > 5e-9 {
			t.Errorf("entry %d is %.8f, want %.8f", i, steps[i].Entry, want)
		}
	}
	if gain := Gain(40); math.Abs(gain-1.6467602581) > 5e-11 {
		t.Errorf("the gain is %.10f", gain)
	}
	if want := (compare.Cost{Steps: 40, Additions: 120, Shifts: 80, TableEntries: 40}); cost != want {
		t.Errorf("cost %+v, want %+v", cost, want)
	}
}

func TestConvergenceEndsAt99_88Degrees(t *testing.T) {
	f := NewFixed(40, 60)
	for degrees, converges := range map[float64]bool{99.88: true, 99.89: false} {
		sin, _ := f.SinCos(new(compare.Meter), FromDegrees(number(fmt.Sprint(degrees))))
		if err := math.Abs(f.Float(sin) - math.Sin(degrees*math.Pi/180)); err < 1e-11 != converges {
			t.Errorf("%g°: error %g", degrees, err)
		}
	}
}

func TestHyperbolicModeRepeatsThreeIterations(t *testing.T) {
	steps, cost := stepsOf(func(m *compare.Meter) { NewFixed(40, 60).Exp(m, FromDecimal(number("0.5"))) })
	repeated := 0
	for n, s := range steps[1:] {
		if s.I == steps[n].I {
			repeated = repeated*100 + s.I
		}
	}
	if repeated != 4_13_40 || cost.TableEntries != 40 {
		t.Errorf("repeated %d, with %d entries", repeated, cost.TableEntries)
	}
}

func TestADecimalIsCutExactly(t *testing.T) {
	f := format{FixedMaxBits}
	check := func(n bcd.Number) error {
		got := f.mantissa(FromDecimal(n))
		value, _ := new(big.Rat).SetString(n.String())
		unit, _ := f.Exact(Scaled{1, got.exponent}).Rat(nil)
		value.Quo(value, unit)
		if want := new(big.Int).Quo(value.Num(), value.Denom()); want.Int64() != got.word || want.BitLen() != FixedMaxBits {
			return fmt.Errorf("%s is cut to %d, want %d", n, got.word, want)
		}
		return nil
	}
	for _, exact := range []string{"1", "0.5", "-0.375", "9.765625e-4", "6.103515625e-5", "1e25", "8589934592"} {
		if err := check(number(exact)); err != nil {
			t.Error(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		mantissa := rapid.Int64Range(1e9, 1e10-1).Draw(t, "mantissa")
		n := bcd.Number{Mantissa: mantissa, Exponent: rapid.IntRange(-120, 120).Draw(t, "exponent")}
		if err := check(n); err != nil {
			t.Fatal(err)
		}
	})
}

func TestTheDatapathIsFixedsCircularMode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		bits := rapid.IntRange(4, FixedMaxBits).Draw(t, "bits")
		iterations := rapid.IntRange(1, min(bits+12, FixedMaxIterations)).Draw(t, "iterations")
		d, f := NewDatapath(iterations, bits, 0), NewFixed(iterations, bits)
		angle := rapid.Int64Range(0, d.RightAngle()).Draw(t, "angle")
		wantCos, wantSin := f.unitVector(new(compare.Meter), &f.circular, angle)
		if sin, cos := d.SinCos(angle); sin != min(wantSin, d.One()) || cos != min(wantCos, d.One()) {
			t.Fatalf("got %d and %d, want %d and %d", sin, cos, wantSin, wantCos)
		}
	})
}

func TestAPowerOfEFarOutOfRangeIsInfiniteOrZero(t *testing.T) {
	f := NewFixed(40, 60)
	for power, want := range map[string]float64{"511": math.Exp(511), "512": math.Inf(1), "-511": math.Exp(-511), "-512": 0} {
		if got := f.Float(f.Exp(new(compare.Meter), FromDecimal(number(power)))); got != want && !(math.Abs(got/want-1) < 1e-9) {
			t.Errorf("e^%s is %g", power, got)
		}
	}
}

var sink float64

// The same number of iterations for each, at angles that a branch predictor cannot learn.
func BenchmarkSine(b *testing.B) {
	const n = Float32Iterations
	f := NewFixed(n, FixedMaxBits)
	fixed64 := func(m *compare.Meter, angle float64) (sin, cos float64) {
		x, y := f.unitVector(m, &f.circular, int64(angle*(1<<FixedMaxBits)))
		return f.value(y), f.value(x)
	}
	for _, c := range []struct {
		name   string
		sinCos func(*compare.Meter, float64) (float64, float64)
	}{{"fixed64", fixed64}, {"int32", NewInt32(n, Int32Bits, 0).SinCos}, {"float32", NewFloat32(n).SinCos}} {
		b.Run(c.name, func(b *testing.B) {
			var m compare.Meter
			for i := uint32(0); b.Loop(); i += 0x9e3779b9 {
				sink, _ = c.sinCos(&m, float64(i)*(math.Pi/2/(1<<32)))
			}
		})
	}
}

// The screen builds the tables anew for each comparison.
func BenchmarkNewFixed(b *testing.B) {
	for b.Loop() {
		NewFixed(DefaultIterations, FixedMaxBits)
	}
}
