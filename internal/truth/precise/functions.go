package precise

import (
	"math/big"
	"sync"
)

// The constants have MostBits. They are worked out on first use, so that they do not slow the program's start.
var (
	one    = big.NewFloat(1)
	degree = sync.OnceValue(func() *big.Float { return Quo(Atan(Parse("1", MostBits)), Int(45)) })
	lnTwo  = sync.OnceValue(func() *big.Float { return lnNearOne(Parse("2", MostBits)) })
)

// roundedLike rounds a constant to the precision of v, so that a calculation takes no longer than it must.
func roundedLike(v, constant *big.Float) *big.Float {
	return new(big.Float).SetPrec(v.Prec()).Set(constant)
}

// Pi returns π.
func Pi() *big.Float { return Radians(Int(180)) }

// Radians converts an angle from degrees.
func Radians(degrees *big.Float) *big.Float { return Mul(degrees, roundedLike(degrees, degree())) }

// Degrees converts an angle from radians.
func Degrees(radians *big.Float) *big.Float { return Quo(radians, roundedLike(radians, degree())) }

// series adds up terms until they no longer count. Each is the one before, times factor, times the fraction that ratio gives.
func series(term, factor *big.Float, ratio func(n float64) (above, below float64)) *big.Float {
	sum := term
	for n := 1.0; term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(sum.Prec()); n++ {
		above, below := ratio(n)
		term = Quo(Mul(Mul(term, factor), big.NewFloat(above)), big.NewFloat(below))
		sum = Add(sum, term)
	}
	return sum
}

// Sin returns the sine of an angle of a few radians at most.
func Sin(angle *big.Float) *big.Float {
	return series(angle, Mul(angle, angle), func(n float64) (_, _ float64) { return -1, 2 * n * (2*n + 1) })
}

// Cos returns the cosine of an angle of a few radians at most.
func Cos(angle *big.Float) *big.Float {
	return series(roundedLike(angle, one), Mul(angle, angle), func(n float64) (_, _ float64) { return -1, 2 * n * (2*n - 1) })
}

// Atan returns the arc tangent, in radians.
func Atan(t *big.Float) *big.Float {
	if t.Sign() != 0 && t.MantExp(nil) > -3 { // From 1/8 up, the series is slow, so the angle is halved.
		return Ldexp(Atan(Quo(t, Add(one, Sqrt(Add(one, Mul(t, t)))))), 1)
	}
	return series(t, Mul(t, t), func(n float64) (_, _ float64) { return 1 - 2*n, 1 + 2*n })
}

// Atanh returns the inverse hyperbolic tangent.
func Atanh(t *big.Float) *big.Float { return Ldexp(Ln(Quo(Add(one, t), Sub(one, t))), -1) }

// Ln returns the natural logarithm.
func Ln(v *big.Float) *big.Float {
	if v.Sign() <= 0 {
		panic(big.ErrNaN{})
	}
	power := Mul(v, big.NewFloat(1.5)).MantExp(nil) - 1 // v is 2^power times a number from 2/3 to 4/3
	return Add(lnNearOne(Ldexp(v, -power)), Mul(roundedLike(v, lnTwo()), Int(int64(power))))
}

// lnNearOne is 2(t + t³/3 + t⁵/5 ...), where t is (v - 1) / (v + 1).
func lnNearOne(v *big.Float) *big.Float {
	t := Quo(Sub(v, one), Add(v, one))
	return series(Ldexp(t, 1), Mul(t, t), func(n float64) (_, _ float64) { return 2*n - 1, 2*n + 1 })
}

// Exp returns e to the power v.
func Exp(v *big.Float) *big.Float {
	ln2 := roundedLike(v, lnTwo())
	power := Trunc(Quo(v, ln2))
	if power > largestPower || power < -largestPower {
		panic(big.ErrNaN{})
	}
	rest := Sub(v, Mul(ln2, Int(power)))
	return Ldexp(series(roundedLike(v, one), rest, func(n float64) (_, _ float64) { return 1, n }), int(power))
}

// Pow returns a base to a power. The base must be positive, unless the power is a whole number from 0 to 100.
func Pow(base, power *big.Float) *big.Float {
	n := Trunc(power)
	if !power.IsInt() || n < 0 || n > 100 {
		return Exp(Mul(power, Ln(base)))
	}
	product := roundedLike(base, one)
	for range n {
		product = Mul(product, base)
	}
	return product
}
