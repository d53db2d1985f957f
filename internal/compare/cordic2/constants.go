package cordic2

import (
	"math"
	"math/big"
	"sync"

	"bcd35/internal/truth/precise"
)

// MostUsefulIterations is the most iterations that any word has a use for: later angles round to 0.
const MostUsefulIterations = WidestBits + 1

// The true angles of the iterations, by i. They are worked out on first use, so that they do not slow the program's start.
var (
	circleAngles    = sync.OnceValue(func() []*big.Float { return trueAngles(precise.Atan, circularShifts(MostUsefulIterations)) })
	hyperbolaAngles = sync.OnceValue(func() []*big.Float { return trueAngles(precise.Atanh, hyperbolicShifts(FixedMaxIterations)) })
)

func trueAngles(inverseTangent func(*big.Float) *big.Float, shifts []int) []*big.Float {
	angles := make([]*big.Float, MostUsefulIterations)
	for _, i := range shifts {
		angles[i] = inverseTangent(precise.Ldexp(precise.Int(1), -i))
	}
	return angles
}

// nearestWord rounds a constant to so many bits after the point.
func nearestWord(constant *big.Float, bits int) int64 {
	return precise.Round(precise.Ldexp(constant, bits))
}

// inverseGain returns 1 over the factor by which some iterations stretch a vector. The curvature is that of a mode.
func inverseGain(curvature int64, shifts []int) *big.Float {
	one := precise.Int(1)
	gainSquared := one
	for _, i := range shifts {
		gainSquared = precise.Mul(gainSquared, precise.Add(one, precise.Ldexp(precise.Int(curvature), -2*i)))
	}
	return precise.Quo(one, precise.Sqrt(gainSquared))
}

// Gain returns how much so many circular iterations stretch a vector: 1.6467602581 in the limit.
func Gain(iterations int) float64 {
	inverse := 1.0
	for i := range iterations {
		inverse /= math.Sqrt(1 + math.Ldexp(1, -2*i))
	}
	return 1 / inverse
}

// circularShifts lists the i of each iteration, on the circle and the line.
func circularShifts(iterations int) []int {
	shifts := make([]int, iterations)
	for i := range shifts {
		shifts[i] = i
	}
	return shifts
}

// hyperbolicShifts lists the i of each iteration on the hyperbola.
func hyperbolicShifts(iterations int) (shifts []int) {
	for i := 1; i <= iterations; i++ {
		shifts = append(shifts, i)
		if i == 4 || i == 13 || i == 40 { // without these, gaps are left between the reachable angles
			shifts = append(shifts, i)
		}
	}
	return shifts
}
