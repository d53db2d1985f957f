// Package precise is arithmetic to 256 bits, for constants and references that float64 cannot hold.
// No function changes its operands.
package precise

import "math/big"

// precision is over three times the widest word, since atan(2^-i) differs from 2^-i only from bit 3i on.
const precision = 256

func blank() *big.Float { return new(big.Float).SetPrec(precision) }

// Int returns n.
func Int(n int64) *big.Float { return blank().SetInt64(n) }

// Big returns n.
func Big(n *big.Int) *big.Float { return blank().SetInt(n) }

// Add returns a + b.
func Add(a, b *big.Float) *big.Float { return blank().Add(a, b) }

// Sub returns a - b.
func Sub(a, b *big.Float) *big.Float { return blank().Sub(a, b) }

// Mul returns a × b.
func Mul(a, b *big.Float) *big.Float { return blank().Mul(a, b) }

// Quo returns a ÷ b.
func Quo(a, b *big.Float) *big.Float { return blank().Quo(a, b) }

// Sqrt returns the square root of v.
func Sqrt(v *big.Float) *big.Float { return blank().Sqrt(v) }

// Ldexp returns v × 2^power.
func Ldexp(v *big.Float, power int) *big.Float { return blank().SetMantExp(v, power) }

// Pow10 returns 10^power.
func Pow10(power int) *big.Float {
	if power < 0 {
		return Quo(Int(1), Pow10(-power))
	}
	return Big(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(power)), nil))
}

// Float returns the float64 nearest to v.
func Float(v *big.Float) float64 {
	nearest, _ := v.Float64()
	return nearest
}

// Pi returns π, by Machin's formula.
func Pi() *big.Float { return Sub(Ldexp(AtanOfInverse(5), 4), Ldexp(AtanOfInverse(239), 2)) }

// AtanOfInverse returns atan(1/n), for n from 1.
func AtanOfInverse(n int64) *big.Float {
	if n == 1 { // where the series would take for ever
		return Ldexp(Pi(), -2)
	}
	return oddPowers(n, -1)
}

// AtanhOfInverse returns atanh(1/n), for n from 2.
func AtanhOfInverse(n int64) *big.Float { return oddPowers(n, 1) }

// oddPowers sums t + sign·t³/3 + t⁵/5 + sign·t⁷/7 ..., where t is 1/n.
func oddPowers(n, sign int64) *big.Float {
	ratio := new(big.Int).Mul(big.NewInt(n), big.NewInt(sign*n))
	power := new(big.Int).Lsh(big.NewInt(1), precision) // in fixed point, which is several times as quick
	power.Quo(power, big.NewInt(n))
	var sum, term big.Int
	for k := int64(1); power.Sign() != 0; k += 2 {
		sum.Add(&sum, term.Quo(power, big.NewInt(k)))
		power.Quo(power, ratio)
	}
	return Ldexp(Big(&sum), -precision)
}

// SinCos returns the sine and cosine of an angle of a few radians at most, to about 128 bits.
func SinCos(angle *big.Float) (sin, cos *big.Float) {
	sin, cos = Int(0), Int(0)
	term := Int(1)
	for n := int64(1); term.Sign() != 0 && term.MantExp(nil) > -precision/2; n += 2 {
		cos = Add(cos, term)
		term = Quo(Mul(term, angle), Int(n))
		sin = Add(sin, term)
		term = Quo(Mul(term, angle), Int(-n-1))
	}
	return sin, cos
}
