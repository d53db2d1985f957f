package cordic2

import "math"

// The limits and defaults of Fixed. Three bits of an int64 are left for the whole part.
const (
	MaxBits           = 60
	MaxIterations     = 60
	DefaultIterations = 40
)

// A mode is the curve along which CORDIC moves (x, y), in Walther's unified form.
type mode struct {
	curvature           int64 // 1 circle, 0 line, -1 hyperbola
	rotation, vectoring Phase
	shifts              []int   // the i of each iteration
	entries             []int64 // by iteration: the angle of that turn
	inverseGain         float64
}

// Fixed is Volder's CORDIC with Walther's two further modes, in 64-bit fixed point.
type Fixed struct {
	bits                         int // after the binary point
	circular, linear, hyperbolic mode
}

// NewFixed builds the tables for so many iterations and fraction bits.
func NewFixed(iterations, bits int) *Fixed {
	f := &Fixed{bits: bits}
	var fromZero, repeating []int
	for i := range iterations {
		fromZero = append(fromZero, i)
		repeating = append(repeating, i+1)
		if i+1 == 4 || i+1 == 13 || i+1 == 40 { // without these, gaps are left between the reachable angles
			repeating = append(repeating, i+1)
		}
	}
	f.circular = f.newMode(1, CircularRotation, CircularVectoring, fromZero, math.Atan)
	f.linear = f.newMode(0, LinearRotation, LinearVectoring, fromZero, func(t float64) float64 { return t })
	f.hyperbolic = f.newMode(-1, HyperbolicRotation, HyperbolicVectoring, repeating, math.Atanh)
	return f
}

func (f *Fixed) newMode(curvature int64, rotation, vectoring Phase, shifts []int, angle func(float64) float64) mode {
	m := mode{curvature: curvature, rotation: rotation, vectoring: vectoring, shifts: shifts, inverseGain: 1}
	for _, i := range shifts {
		t := math.Ldexp(1, -i)
		m.entries = append(m.entries, int64(math.Round(math.Ldexp(angle(t), f.bits))))
		m.inverseGain /= math.Sqrt(1 + float64(curvature)*t*t)
	}
	return m
}

// Gain returns how much so many circular iterations stretch a vector: 1.6467602581 in the limit.
func Gain(iterations int) float64 { return 1 / NewFixed(iterations, MaxBits).circular.inverseGain }

// rotate turns (x, y) through z.
func (f *Fixed) rotate(m *Meter, md *mode, x, y, z scaled) (scaled, scaled) {
	x, y, _ = f.iterate(m, md, false, x, y, z)
	return x, y
}

// vector turns (x, y) onto the x axis, and returns its stretched length and its angle.
func (f *Fixed) vector(m *Meter, md *mode, x, y scaled) (length, angle scaled) {
	length, _, angle = f.iterate(m, md, true, x, y, scaled{})
	return length, angle
}

// iterate is all of CORDIC. Each turn is through the table's next angle, one way or the other.
func (f *Fixed) iterate(m *Meter, md *mode, vectoring bool, x0, y0, z0 scaled) (_, _, _ scaled) {
	x, y, z := x0.fixed(f.bits), y0.fixed(f.bits), z0.fixed(f.bits)
	for n, i := range md.shifts {
		dx, dy, dz, direction := y>>i, x>>i, md.entries[n], 1
		if vectoring && y >= 0 || !vectoring && z < 0 {
			dx, dy, dz, direction = -dx, -dy, -dz, -1
		}
		y, z = y+dy, z-dz
		switch md.curvature {
		case 1:
			x -= dx
			m.Step(3, 2, 0)
			m.Read(0, i)
		case -1:
			x += dx
			m.Step(3, 2, 0)
			m.Read(1, i)
		default:
			m.Step(2, 2, 0) // the entry is a shifted 1
		}
		if m.Watch != nil {
			phase := md.rotation
			if vectoring {
				phase = md.vectoring
			}
			if !m.Watch(Step{phase, i, direction, f.float(md.entries[n]), f.float(x), f.float(y), f.float(z)}) {
				break
			}
		}
	}
	return fromFixed(x, f.bits), fromFixed(y, f.bits), fromFixed(z, f.bits)
}

func (f *Fixed) float(n int64) float64 { return fromFixed(n, f.bits).float() }
