package cordic2

import (
	"fmt"
	"math"
	"testing"

	"bcd35/internal/compare"
)

// With 8 bits the table is 201, 119, 63 and 32. Four turns have a gain of 1.642484.
func TestInt32ByHand(t *testing.T) {
	c, m := NewInt32(4, 8, 0), new(compare.Meter)
	sin, cos := c.SinCos(m, 0.6) // (256, 0) goes through (256, 256), (384, 128) and (352, 224) to (324, 268).
	for name, pair := range map[string][2]float64{
		"sin":      {sin, 268 / 1.642484 / 256},
		"cos":      {cos, 324 / 1.642484 / 256},
		"tan":      {c.Tan(m, 0.6), 268.0 / 324},
		"atan 3":   {c.Atan(m, 3), (201 + 119 + 63 - 32) / 256.0},
		"atan 1/4": {c.Atan(m, 0.25), (201 - 119 - 63 + 32) / 256.0},
	} {
		if math.Abs(pair[0]-pair[1]) > 1e-7 {
			t.Errorf("%s is %g, want %g", name, pair[0], pair[1])
		}
	}
}

// Two turns have a gain of √2.5, so Float32 starts at x = 0.632.
func TestTheStepsOfInt32AndFloat32(t *testing.T) {
	i, f := NewInt32(2, 30, 0), NewFloat32(2)
	for want, run := range map[string]func(*compare.Meter){
		"circular rotation 0 1 0.785 (1 1 -0.185), 1 -1 0.464 (1.5 0.5 0.278)":             func(m *compare.Meter) { i.Tan(m, 0.6) },
		"circular rotation 0 1 0.785 (0.632 0.632 -0.185), 1 -1 0.464 (0.949 0.316 0.278)": func(m *compare.Meter) { f.Tan(m, 0.6) },
		"circular vectoring 0 -1 0.785 (0.9 -0.6 0.785), 1 1 0.464 (1.2 -0.15 0.322)":      func(m *compare.Meter) { i.Atan(m, 0.2) },
		"circular vectoring 0 -1 0.785 (1.2 -0.8 0.785), 1 1 0.464 (1.6 -0.2 0.322)":       func(m *compare.Meter) { f.Atan(m, 0.2) },
		"circular vectoring 0 -1 0.785 (1.2 0.8 0.785), 1 -1 0.464 (1.6 0.2 1.25)":         func(m *compare.Meter) { f.Atan(m, 5) },
	} {
		steps, _ := stepsOf(run)
		written := func(s compare.Step) string {
			return fmt.Sprintf("%d %d %.3g (%.3g %.3g %.3g)", s.I, s.Direction, s.Entry, s.X, s.Y, s.Z)
		}
		if got := fmt.Sprintf("%s %s, %s", steps[0].Phase, written(steps[0]), written(steps[1])); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestAWatcherCanEndALoop(t *testing.T) {
	m := &compare.Meter{Watch: func(s compare.Step) bool { return s.I < 2 }}
	NewInt32(9, 30, 0).SinCos(m, 1)
	NewFloat32(9).SinCos(m, 1)
	NewFixed(9, 30).SinCos(m, FromDecimal(number("1")))
	if m.Steps != 3*3 {
		t.Errorf("the three loops took %d steps", m.Steps)
	}
}

func TestHalvingByTheExponentField(t *testing.T) {
	for _, c := range [][3]float32{{6, 1, 3}, {-1, 3, -0.125}, {0, 0, 0}, {0, 5, 0}, {2e-38, 1, 0}, {-2e-38, 40, 0}} {
		if got := halve(c[0], int(c[1])); got != c[2] {
			t.Errorf("halve(%g, %g) is %g", c[0], c[1], got)
		}
	}
}
