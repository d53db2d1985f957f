package cordic2

import (
	"math"

	"bcd35/internal/compare"
)

// The limits of Int32, which are also its defaults. The gain of 1.65 needs the last bit.
const (
	Int32Bits       = 30
	Int32Iterations = 30
)

// Int32 is circular CORDIC on scaled 32-bit integers, with no branch on the data in its loop.
type Int32 struct {
	angles  []int32
	unit    float64 // what the integer 1 stands for
	rescale float64 // the one multiplication, at the end: it undoes the scale and the gain
}

// NewInt32 builds the table. trim changes the last rescaling by that fraction of itself.
func NewInt32(iterations, bits int, trim float64) *Int32 {
	c := &Int32{unit: math.Ldexp(1, -bits)}
	c.rescale = c.unit / Gain(iterations) * (1 + trim)
	for i := range iterations {
		c.angles = append(c.angles, c.integer(math.Atan(math.Ldexp(1, -i))))
	}
	return c
}

func (c *Int32) integer(v float64) int32 { return int32(math.Round(v / c.unit)) }

// SinCos returns the sine and cosine of an angle from 0 to π/2.
func (c *Int32) SinCos(m *compare.Meter, angle float64) (sin, cos float64) {
	x, y, _ := c.iterate(m, false, c.integer(1), 0, c.integer(angle))
	m.Count(compare.Operations{Multiplications: 1})
	return float64(y) * c.rescale, float64(x) * c.rescale
}

// Tan returns the tangent of an angle from 0 to π/2. The division is its rescaling.
func (c *Int32) Tan(m *compare.Meter, angle float64) float64 {
	x, y, _ := c.iterate(m, false, c.integer(1), 0, c.integer(angle))
	m.Count(compare.Operations{Multiplications: 1})
	return float64(y) / float64(x)
}

// Atan returns the arc tangent of t, which must not be negative.
func (c *Int32) Atan(m *compare.Meter, t float64) float64 {
	const longest = 0.75 // times √2 and the gain, this is still below 2
	_, _, z := c.iterate(m, true, c.integer(longest/max(1, t)), c.integer(longest*min(1, t)), 0)
	m.Count(compare.Operations{Multiplications: 3}) // one for each side, and the rescaling
	return float64(z) * c.unit
}

func (c *Int32) iterate(m *compare.Meter, vectoring bool, x, y, z int32) (_, _, _ int32) {
	phase := CircularRotation
	if vectoring {
		phase = CircularVectoring
	}
	for i, angle := range c.angles {
		// sign is 0 to turn left and -1 to turn right; (v ^ sign) - sign is then v or -v.
		sign := z >> 31
		if vectoring {
			sign = ^y >> 31
		}
		dx, dy, dz := ((y>>i)^sign)-sign, ((x>>i)^sign)-sign, (angle^sign)-sign
		x, y, z = x-dx, y+dy, z-dz
		m.CountStep(compare.Operations{Additions: 3, Shifts: 2})
		m.Read(compare.FirstTable, i)
		if m.Watch != nil && !m.Watch(c.step(phase, i, int(sign|1), x, y, z)) {
			break
		}
	}
	return x, y, z
}

func (c *Int32) step(phase compare.Phase, i, direction int, x, y, z int32) compare.Step {
	value := func(n int32) float64 { return float64(n) * c.unit }
	return compare.Step{Phase: phase, I: i, Direction: direction, Entry: value(c.angles[i]), X: value(x), Y: value(y), Z: value(z)}
}
