package cordic2

import (
	"math"

	"bcd35/internal/compare"
)

// Float32Iterations is the default for Float32: one for each bit of the fraction field.
const Float32Iterations = 23

const (
	signBit       = 1 << 31
	exponentShift = 23
	exponentField = 0xff << exponentShift
)

// Float32 is circular CORDIC in IEEE single precision, with no multiplication.
type Float32 struct {
	angles      []float32
	inverseGain float32
}

// NewFloat32 builds the table.
func NewFloat32(iterations int) *Float32 {
	c := &Float32{inverseGain: float32(1 / Gain(iterations))}
	for i := range iterations {
		c.angles = append(c.angles, float32(math.Atan(math.Ldexp(1, -i))))
	}
	return c
}

// SinCos returns the sine and cosine of an angle from 0 to π/2.
func (c *Float32) SinCos(m *compare.Meter, angle float64) (sin, cos float64) {
	x, y, _ := c.iterate(m, false, c.inverseGain, 0, float32(angle))
	return float64(y), float64(x)
}

// Tan returns the tangent of an angle from 0 to π/2, at the price of one division.
func (c *Float32) Tan(m *compare.Meter, angle float64) float64 {
	x, y, _ := c.iterate(m, false, c.inverseGain, 0, float32(angle))
	m.Count(compare.Operations{Multiplications: 1})
	return float64(y / x)
}

// Atan returns the arc tangent of t, which must not be negative.
func (c *Float32) Atan(m *compare.Meter, t float64) float64 {
	// t itself may be too large for single precision, so (1, t) becomes (1/t, 1).
	m.Count(compare.Operations{Multiplications: 1})
	_, _, z := c.iterate(m, true, float32(1/max(1, t)), float32(min(1, t)), 0)
	return float64(z)
}

func (c *Float32) iterate(m *compare.Meter, vectoring bool, x, y, z float32) (_, _, _ float32) {
	phase := CircularRotation
	if vectoring {
		phase = CircularVectoring
	}
	for i, angle := range c.angles {
		sign := math.Float32bits(z) & signBit // set to turn right
		if vectoring {
			sign = ^math.Float32bits(y) & signBit
		}
		x, y, z = x-flip(halve(y, i), sign), y+flip(halve(x, i), sign), z-flip(angle, sign)
		m.CountStep(compare.Operations{Additions: 3, Shifts: 2})
		m.Read(compare.FirstTable, i)
		if m.Watch != nil && !m.Watch(compare.Step{
			Phase: phase, I: i, Direction: int(flip(1, sign)), Entry: float64(angle), X: float64(x), Y: float64(y), Z: float64(z),
		}) {
			break
		}
	}
	return x, y, z
}

// halve divides by 2^times by subtracting from the exponent field. Zero and underflow give zero.
func halve(v float32, times int) float32 {
	bits, less := math.Float32bits(v), uint32(times)<<exponentShift
	if bits&exponentField <= less {
		return 0
	}
	return math.Float32frombits(bits - less)
}

// flip negates v if sign has the sign bit.
func flip(v float32, sign uint32) float32 { return math.Float32frombits(math.Float32bits(v) ^ sign) }
