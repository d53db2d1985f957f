package cordic2

import (
	"math/big"
	"sync"

	"bcd35/internal/truth/precise"
)

// A constant is a true value from 0 to 4, cut to constantBits after the point. That is one bit
// more than the widest word has, which is enough to round it correctly to any word.
type constant uint64

const constantBits = WidestBits + 1

func newConstant(v *big.Float) constant {
	cut, _ := precise.Ldexp(v, constantBits).Uint64()
	return constant(cut)
}

// rounded returns the nearest word with so many bits after the point.
func (c constant) rounded(bits int) int64 {
	halves := c >> (constantBits - bits - 1)
	return int64((halves + 1) / 2)
}

// cut returns the last word that is not above c.
func (c constant) cut(bits int) int64 { return int64(c >> (constantBits - bits)) }

// A curve is the true table of the circle or the hyperbola.
type curve struct {
	angles       [MostTurns + 1]constant // by i
	inverseGains [MostTurns + 1]constant // by the number of iterations
}

// MostTurns is the most iterations that any word has a use for: later angles round to 0.
const MostTurns = WidestBits + 1

// The true values are worked out on first use, so that they do not slow the program's start.
var (
	circle    = sync.OnceValue(func() *curve { return newCurve(1, circularShifts(MostTurns), precise.AtanOfInverse) })
	hyperbola = sync.OnceValue(func() *curve { return newCurve(-1, hyperbolicShifts(MostTurns), precise.AtanhOfInverse) })
	named     = sync.OnceValue(newNamedConstants)

	// circleIn45s has its angles in units of 45°, and not in radians.
	circleIn45s = sync.OnceValue(func() *curve {
		unit := precise.AtanOfInverse(1)
		return newCurve(1, circularShifts(MostTurns), func(n int64) *big.Float { return precise.Quo(precise.AtanOfInverse(n), unit) })
	})
)

func newCurve(curvature int64, shifts []int, angleOfInverse func(int64) *big.Float) *curve {
	var c curve
	one := precise.Int(1)
	gainSquared := one
	for _, i := range shifts {
		c.angles[i] = newConstant(angleOfInverse(1 << i))
		gainSquared = precise.Mul(gainSquared, precise.Add(one, precise.Ldexp(precise.Int(curvature), -2*i)))
		iterations := i - shifts[0] + 1
		c.inverseGains[iterations] = newConstant(precise.Quo(one, precise.Sqrt(gainSquared)))
	}
	return &c
}

type namedConstants struct{ pi, halfPi, lnTwo, log2E, log10E constant }

func newNamedConstants() namedConstants {
	one, pi := precise.Int(1), precise.Pi()
	// 2 atanh(1/n) is ln((n+1)/(n-1)), and 10 is 2³ × 5/4.
	lnTwo := precise.Ldexp(precise.AtanhOfInverse(3), 1)
	lnTen := precise.Add(precise.Mul(precise.Int(3), lnTwo), precise.Ldexp(precise.AtanhOfInverse(9), 1))
	return namedConstants{
		pi:     newConstant(pi),
		halfPi: newConstant(precise.Ldexp(pi, -1)),
		lnTwo:  newConstant(lnTwo),
		log2E:  newConstant(precise.Quo(one, lnTwo)),
		log10E: newConstant(precise.Quo(one, lnTen)),
	}
}

// circularShifts lists the i of each turn, on the circle and the line.
func circularShifts(iterations int) []int {
	shifts := make([]int, iterations)
	for i := range shifts {
		shifts[i] = i
	}
	return shifts
}

// hyperbolicShifts lists the i of each turn on the hyperbola.
func hyperbolicShifts(iterations int) (shifts []int) {
	for i := 1; i <= iterations; i++ {
		shifts = append(shifts, i)
		if i == 4 || i == 13 || i == 40 { // without these, gaps are left between the reachable angles
			shifts = append(shifts, i)
		}
	}
	return shifts
}
