package cordic2

import (
	"math"
	"testing"
)

// Accuracy over whole ranges is tested in compare, with the conversions.

func stepsOf(run func(*Meter)) (steps []Step, cost Cost) {
	m := Meter{Watch: func(s Step) bool { steps = append(steps, s); return true }}
	run(&m)
	return steps, m.Cost()
}

func TestPublishedConstants(t *testing.T) {
	steps, cost := stepsOf(func(m *Meter) { NewFixed(40, 60).SinCos(m, 0.5) })
	for i, want := range []float64{0.78539816, 0.46364761, 0.24497866, 0.12435499, 0.06241881} {
		if math.Abs(steps[i].Entry-want) > 5e-9 {
			t.Errorf("entry %d is %.8f, want %.8f", i, steps[i].Entry, want)
		}
	}
	if gain := Gain(40); math.Abs(gain-1.6467602581) > 5e-11 {
		t.Errorf("the gain is %.10f", gain)
	}
	if want := (Cost{Steps: 40, Additions: 120, Shifts: 80, TableEntries: 40}); cost != want {
		t.Errorf("cost %+v, want %+v", cost, want)
	}
}

func TestConvergenceEndsAt99_88Degrees(t *testing.T) {
	for degrees, converges := range map[float64]bool{99.88: true, 99.89: false} {
		sin, _ := NewFixed(40, 60).SinCos(new(Meter), degrees*math.Pi/180)
		if err := math.Abs(sin - math.Sin(degrees*math.Pi/180)); err < 1e-11 != converges {
			t.Errorf("%g°: error %g", degrees, err)
		}
	}
}

func TestHyperbolicModeRepeatsThreeIterations(t *testing.T) {
	steps, cost := stepsOf(func(m *Meter) { NewFixed(40, 60).Exp(m, 0.5) })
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

func TestHalvingByTheExponentField(t *testing.T) {
	for _, c := range [][3]float32{{6, 1, 3}, {-1, 3, -0.125}, {0, 0, 0}, {0, 5, 0}, {2e-38, 1, 0}, {-2e-38, 40, 0}} {
		if got := halve(c[0], int(c[1])); got != c[2] {
			t.Errorf("halve(%g, %g) is %g", c[0], c[1], got)
		}
	}
}

var sink float64

// The same number of iterations for each, at angles that a branch predictor cannot learn.
func BenchmarkSine(b *testing.B) {
	const n = Float32Iterations
	for _, c := range []struct {
		name   string
		sinCos func(*Meter, float64) (float64, float64)
	}{{"fixed64", NewFixed(n, MaxBits).SinCos}, {"int32", NewInt32(n, Int32Bits, 0).SinCos}, {"float32", NewFloat32(n).SinCos}} {
		b.Run(c.name, func(b *testing.B) {
			var m Meter
			for i := uint32(0); b.Loop(); i += 0x9e3779b9 {
				sink, _ = c.sinCos(&m, float64(i)*(math.Pi/2/(1<<32)))
			}
		})
	}
}
