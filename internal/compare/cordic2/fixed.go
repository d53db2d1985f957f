package cordic2

import (
	"math/big"

	"bcd35/internal/compare"
	"bcd35/internal/truth/precise"
)

// The limits and defaults of Fixed.
const (
	FixedMaxBits       = 60
	FixedMaxIterations = 60
	DefaultIterations  = 40
)

// A mode is the curve along which CORDIC moves (x, y), in Walther's unified form.
type mode struct {
	curvature           int64 // 1 circle, 0 line, -1 hyperbola
	rotation, vectoring compare.Phase
	shifts              []int   // the i of each iteration
	entries             []int64 // the angle of each iteration
	inverseGain         int64
}

// Fixed is Volder's CORDIC with Walther's two further modes. Every value in it is a word of one width.
type Fixed struct {
	format
	circular, linear, hyperbolic mode
	halfPi, lnTwo, log2E, log10E int64
}

// NewFixed builds the tables for so many iterations and fraction bits.
func NewFixed(iterations, bits int) *Fixed {
	one, lnTwo, lnTen := precise.Int(1), precise.Ln(precise.Int(2)), precise.Ln(precise.Int(10))
	f := &Fixed{
		format:     format{bits},
		circular:   mode{curvature: 1, rotation: CircularRotation, vectoring: CircularVectoring, shifts: circularShifts(iterations)},
		linear:     mode{curvature: 0, rotation: LinearRotation, vectoring: LinearVectoring, shifts: circularShifts(iterations)},
		hyperbolic: mode{curvature: -1, rotation: HyperbolicRotation, vectoring: HyperbolicVectoring, shifts: hyperbolicShifts(iterations)},
		halfPi:     nearestWord(precise.Pi(), bits-1),
		lnTwo:      nearestWord(lnTwo, bits),
		log2E:      nearestWord(precise.Quo(one, lnTwo), bits),
		log10E:     nearestWord(precise.Quo(one, lnTen), bits),
	}
	f.circular.fill(circleAngles(), bits)
	f.hyperbolic.fill(hyperbolaAngles(), bits)
	for i := range iterations {
		f.linear.entries = append(f.linear.entries, f.one()>>i)
	}
	return f
}

// fill rounds the mode's angles and its gain to words.
func (md *mode) fill(angles []*big.Float, bits int) {
	for _, i := range md.shifts {
		md.entries = append(md.entries, nearestWord(angles[i], bits))
	}
	md.inverseGain = nearestWord(inverseGain(md.curvature, md.shifts), bits)
}

// unitVector turns (1, 0) through an angle. Starting short by the gain leaves it with length 1.
func (f *Fixed) unitVector(m *compare.Meter, md *mode, angle int64) (x, y int64) {
	x, y, _ = f.iterate(m, md, false, md.inverseGain, 0, angle)
	return x, y
}

// vector turns (x, y) onto the x axis, and returns its stretched length and its angle.
func (f *Fixed) vector(m *compare.Meter, md *mode, x, y int64) (length, angle int64) {
	length, _, angle = f.iterate(m, md, true, x, y, 0)
	return length, angle
}

// iterate is the CORDIC loop. Each iteration rotates through the table's next angle, one way or the other.
func (f *Fixed) iterate(m *compare.Meter, md *mode, vectoring bool, x, y, z int64) (_, _, _ int64) {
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
			m.CountStep(compare.Operations{Additions: 3, Shifts: 2})
			m.Read(compare.FirstTable, i)
		case -1:
			x = f.wrap(x + dx)
			m.CountStep(compare.Operations{Additions: 3, Shifts: 2})
			m.Read(compare.SecondTable, i)
		default:
			m.CountStep(compare.Operations{Additions: 2, Shifts: 2}) // the entry is a shifted 1
		}
		if m.Watch != nil && !m.Watch(compare.Step{
			Phase: phase, I: i, Direction: direction, Entry: f.value(md.entries[n]), X: f.value(x), Y: f.value(y), Z: f.value(z),
		}) {
			break
		}
	}
	return x, y, z
}

func (f *Fixed) value(word int64) float64 { return float64(word) / float64(f.one()) }
