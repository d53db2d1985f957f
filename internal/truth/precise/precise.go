// Package precise is arithmetic to hundreds of bits, for constants and true values that float64 cannot hold.
//
// A result has as many bits as the more precise of its operands, and no function changes an operand.
// Where there is no value, a function panics with a big.ErrNaN, as package big does.
package precise

import (
	"math/big"
)

// The precisions.
const (
	Bits     = 192  // of the numbers that this package makes
	MostBits = 1024 // that an operand may have
)

// largestPower is the largest power of two in a number. One beyond it has no value here, as it would take long to add.
const largestPower = 4000

// Int returns n.
func Int(n int64) *big.Float { return new(big.Float).SetPrec(Bits).SetInt64(n) }

// Parse reads a numeral to so many bits.
func Parse(numeral string, bits uint) *big.Float {
	v, ok := new(big.Float).SetPrec(bits).SetString(numeral)
	if !ok {
		panic(big.ErrNaN{})
	}
	return inRange(v)
}

// Float returns the float64 nearest to v.
func Float(v *big.Float) float64 {
	nearest, _ := v.Float64()
	return nearest
}

// Trunc returns v cut towards zero, or the nearest int64 if that is too large.
func Trunc(v *big.Float) int64 {
	whole, _ := v.Int64()
	return whole
}

// Round returns the whole number nearest to v, which must not be negative.
func Round(v *big.Float) int64 { return Trunc(Add(v, big.NewFloat(0.5))) }

// Neg returns -v.
func Neg(v *big.Float) *big.Float { return new(big.Float).Neg(v) }

// Add returns a + b.
func Add(a, b *big.Float) *big.Float { return inRange(new(big.Float).Add(a, b)) }

// Sub returns a - b.
func Sub(a, b *big.Float) *big.Float { return inRange(new(big.Float).Sub(a, b)) }

// Mul returns a × b.
func Mul(a, b *big.Float) *big.Float { return inRange(new(big.Float).Mul(a, b)) }

// Quo returns a ÷ b.
func Quo(a, b *big.Float) *big.Float { return inRange(new(big.Float).Quo(a, b)) }

// Sqrt returns the square root of v.
func Sqrt(v *big.Float) *big.Float { return new(big.Float).Sqrt(v) }

// Ldexp returns v × 2^power.
func Ldexp(v *big.Float, power int) *big.Float { return inRange(new(big.Float).SetMantExp(v, power)) }

func inRange(v *big.Float) *big.Float {
	if power := v.MantExp(nil); v.IsInf() || max(power, -power) > largestPower {
		panic(big.ErrNaN{})
	}
	return v
}
