package cordic2

import (
	"math"

	"bcd35/internal/compare/meter"
)

// The limits and defaults of Fixed.
const (
	MaxBits           = 60
	MaxIterations     = 60
	DefaultIterations = 40
)

// A mode is the curve along which CORDIC moves (x, y), in Walther's unified form.
type mode struct {
	curvature           int64 // 1 circle, 0 line, -1 hyperbola
	rotation, vectoring meter.Phase
	shifts              []int   // the i of each turn
	entries             []int64 // the angle of each turn
	inverseGain         constant
}

// Fixed is Volder's CORDIC with Walther's two further modes. Every value in it is a word of one width.
type Fixed struct {
	format
	circular, linear, hyperbolic mode
}

// NewFixed builds the tables for so many iterations and fraction bits.
func NewFixed(iterations, bits int) *Fixed {
	f := &Fixed{
		format:     format{bits},
		circular:   mode{curvature: 1, rotation: CircularRotation, vectoring: CircularVectoring, shifts: circularShifts(iterations)},
		linear:     mode{curvature: 0, rotation: LinearRotation, vectoring: LinearVectoring, shifts: circularShifts(iterations)},
		hyperbolic: mode{curvature: -1, rotation: HyperbolicRotation, vectoring: HyperbolicVectoring, shifts: hyperbolicShifts(iterations)},
	}
	f.circular.entries, f.circular.inverseGain = circle().table(f.circular.shifts, bits), circle().inverseGains[iterations]
	f.hyperbolic.entries, f.hyperbolic.inverseGain = hyperbola().table(f.hyperbolic.shifts, bits), hyperbola().inverseGains[iterations]
	f.linear.entries = make([]int64, iterations)
	for i := range f.linear.entries {
		f.linear.entries[i] = f.one() >> i
	}
	return f
}

// table returns the angle of each turn, as a word.
func (c *curve) table(shifts []int, bits int) []int64 {
	entries := make([]int64, len(shifts))
	for n, i := range shifts {
		entries[n] = c.angles[i].rounded(bits)
	}
	return entries
}

// Gain returns how much so many circular iterations stretch a vector: 1.6467602581 in the limit.
func Gain(iterations int) float64 {
	inverse := 1.0
	for i := range iterations {
		inverse /= math.Sqrt(1 + math.Ldexp(1, -2*i))
	}
	return 1 / inverse
}

// unitVector turns (1, 0) through an angle. Starting short by the gain leaves it with length 1.
func (f *Fixed) unitVector(m *meter.Meter, md *mode, angle int64) (x, y int64) {
	x, y, _ = f.iterate(m, md, false, md.inverseGain.rounded(f.bits), 0, angle)
	return x, y
}

// vector turns (x, y) onto the x axis, and returns its stretched length and its angle.
func (f *Fixed) vector(m *meter.Meter, md *mode, x, y int64) (length, angle int64) {
	length, _, angle = f.iterate(m, md, true, x, y, 0)
	return length, angle
}

// iterate is all of CORDIC. Each turn is through the table's next angle, one way or the other.
func (f *Fixed) iterate(m *meter.Meter, md *mode, vectoring bool, x, y, z int64) (_, _, _ int64) {
	phase := md.rotation
	if vectoring {
		phase = md.vectoring
	}
	for n, i := range md.shifts {
		dx, dy, dz, direction := y>>i, x>>i, md.entries[n], 1
		if vectoring && y >= 0 || !vectoring && z < 0 {
			dx, dy, dz, direction = -dx, -dy, -dz, -1
		}
		y, z = f.wrap(y+dy), f.wrap(z-dz)
		switch md.curvature {
		case 1:
			x = f.wrap(x - dx)
			m.Step(3, 2, 0)
			m.Read(0, i)
		case -1:
			x = f.wrap(x + dx)
			m.Step(3, 2, 0)
			m.Read(1, i)
		default:
			m.Step(2, 2, 0) // the entry is a shifted 1
		}
		if m.Watch != nil && !m.Watch(meter.Step{
			Phase: phase, I: i, Direction: direction, Entry: f.value(md.entries[n]), X: f.value(x), Y: f.value(y), Z: f.value(z),
		}) {
			break
		}
	}
	return x, y, z
}

func (f *Fixed) value(word int64) float64 { return float64(word) / float64(f.one()) }
