package cordic2

import (
	"bcd35/internal/compare"
)

// beyondRange is an exponent that makes a result infinite as a float64, or 0 if negated.
const beyondRange = 1 << 12

var infinite = Scaled{1, beyondRange}

// SinCos returns the sine and cosine of an angle of up to 99.88°, where CORDIC stops converging.
func (f *Fixed) SinCos(m *compare.Meter, angle Input) (sin, cos Scaled) {
	x, y := f.unitVector(m, &f.circular, f.truncate(angle, 0).word)
	return Scaled{word: y}, Scaled{word: x}
}

// Tan returns the tangent, which is infinite if the cosine comes out as zero.
func (f *Fixed) Tan(m *compare.Meter, angle Input) Scaled {
	sin, cos := f.SinCos(m, angle)
	if cos.word == 0 {
		return infinite
	}
	return f.divide(m, sin, f.rescaled(m, cos, min(0, f.bitsAboveOne(cos.word))))
}

// Atan returns the arc tangent of t, which must not be negative. It is the angle of (1, t).
func (f *Fixed) Atan(m *compare.Meter, t Input) Scaled {
	y := f.scaleBelow(t, 0)
	_, angle := f.vector(m, &f.circular, f.shift(m, f.one(), -y.exponent), y.word)
	return Scaled{word: angle}
}

// Asin returns the arc sine of s, from 0 to 1. It is the angle of (√((1-s)(1+s)), s).
func (f *Fixed) Asin(m *compare.Meter, s Input) Scaled {
	sin := f.truncate(s, 0).word
	less := f.normalised(m, Scaled{word: f.add(m, f.one(), -sin)})
	more := f.normalised(m, Scaled{word: f.add(m, f.one(), sin)})
	cos := f.rescaled(m, f.sqrt(m, f.multiply(m, less, more)), 0)
	_, angle := f.vector(m, &f.circular, cos.word, sin)
	return Scaled{word: angle}
}

// Complement returns π/2 less an angle from Asin.
func (f *Fixed) Complement(m *compare.Meter, angle Scaled) Scaled {
	return Scaled{word: f.add(m, f.halfPi, -angle.word)}
}

// Ln returns the natural logarithm of a positive number.
// ln(w × 2^e) is e ln 2, plus twice the hyperbolic angle of (w+1, w-1).
func (f *Fixed) Ln(m *compare.Meter, v Input) Scaled {
	w := f.mantissa(v)
	_, half := f.vector(m, &f.hyperbolic, f.add(m, w.word, f.one()), f.add(m, w.word, -f.one()))
	e := f.scaleBelow(fromInt(w.exponent), 2)
	sum := f.add(m, f.mulConstant(m, e.word, f.lnTwo), f.shift(m, half, 1-e.exponent))
	return Scaled{sum, e.exponent}
}

// Log returns the logarithm to base ten of a positive number.
func (f *Fixed) Log(m *compare.Meter, v Input) Scaled {
	ln := f.Ln(m, v)
	return Scaled{f.mulConstant(m, ln.word, f.log10E), ln.exponent}
}

// Exp returns e to the power v, which is infinite or 0 far outside the calculator's range.
func (f *Fixed) Exp(m *compare.Meter, v Input) Scaled { return f.exp(m, f.scaleBelow(v, 0)) }

// Pow returns a positive base to a power.
func (f *Fixed) Pow(m *compare.Meter, base, power Input) Scaled {
	product := f.multiply(m, f.normalised(m, f.Ln(m, base)), f.mantissa(power))
	if product.word == 0 {
		return f.exp(m, Scaled{})
	}
	return f.exp(m, f.rescaled(m, product, max(0, product.exponent+f.bitsAboveOne(product.word))))
}

// exp takes a word of at most 1 in size, and at least ½ if it has an exponent.
// e^(k ln 2 + r) is 2^k (cosh r + sinh r).
func (f *Fixed) exp(m *compare.Meter, v Scaled) Scaled {
	const mostExponent = 9 // e^512 is far past 1e99
	k, r := 0, v.word
	switch {
	case v.exponent > mostExponent && v.word > 0:
		return infinite
	case v.exponent > mostExponent:
		return Scaled{} // underflow
	case v.exponent > 0:
		var fraction int64
		k, fraction = f.split(m, Scaled{f.mulConstant(m, v.word, f.log2E), v.exponent})
		r = f.mulConstant(m, fraction, f.lnTwo)
	}
	cosh, sinh := f.unitVector(m, &f.hyperbolic, r)
	return Scaled{f.add(m, cosh, sinh), k}
}

// split parts s into the whole number below it and the fraction left over. It is one shift, out of the word's top.
func (f *Fixed) split(m *compare.Meter, s Scaled) (whole int, fraction int64) {
	fraction = f.shift(m, s.word, s.exponent) & (f.one() - 1)
	if s.exponent > f.bits {
		return int(s.word << (s.exponent - f.bits)), fraction
	}
	return int(s.word >> (f.bits - s.exponent)), fraction
}

// Sqrt returns the square root of a number that is not negative.
func (f *Fixed) Sqrt(m *compare.Meter, v Input) Scaled { return f.sqrt(m, f.mantissa(v)) }

// sqrt finds √w as the hyperbolic length of (w+¼, w-¼). With w from ¼ to 1, the exponent can be made even.
func (f *Fixed) sqrt(m *compare.Meter, v Scaled) Scaled {
	if v.word <= 0 { // a coarse product can fall below 0
		return Scaled{}
	}
	exponent := v.exponent + f.bitsAboveOne(v.word)
	if exponent%2 != 0 {
		exponent++
	}
	w, quarter := f.rescaled(m, v, exponent).word, f.one()/4
	length, _ := f.vector(m, &f.hyperbolic, f.add(m, w, quarter), f.add(m, w, -quarter))
	return Scaled{f.mulConstant(m, length, f.hyperbolic.inverseGain), exponent / 2}
}

// Add returns a + b, which needs no CORDIC. The smaller is shifted to the larger's exponent.
func (f *Fixed) Add(m *compare.Meter, a, b Input) Scaled {
	if a.fraction == 0 || b.fraction != 0 && b.exponent > a.exponent {
		a, b = b, a
	}
	larger := f.mantissa(a)
	smaller := f.rescaled(m, f.mantissa(b), larger.exponent)
	return Scaled{f.add(m, larger.word, smaller.word), larger.exponent}
}

// Mul returns a × b.
func (f *Fixed) Mul(m *compare.Meter, a, b Input) Scaled {
	return f.multiply(m, f.mantissa(a), f.mantissa(b))
}

// Div returns a ÷ b, for b other than zero.
func (f *Fixed) Div(m *compare.Meter, a, b Input) Scaled {
	return f.divide(m, f.mantissa(a), f.mantissa(b))
}

// Reciprocal returns 1 ÷ v, for v other than zero.
func (f *Fixed) Reciprocal(m *compare.Meter, v Input) Scaled { return f.Div(m, fromInt(1), v) }

// multiply tests for a zero first. The linear mode cannot give one, since every iteration adds or subtracts.
func (f *Fixed) multiply(m *compare.Meter, a, b Scaled) Scaled {
	if a.word == 0 || b.word == 0 {
		return Scaled{}
	}
	_, product, _ := f.iterate(m, &f.linear, false, a.word, 0, b.word)
	return Scaled{product, a.exponent + b.exponent}
}

// divide returns a ÷ b. The words' quotient must be at most 2 in size.
func (f *Fixed) divide(m *compare.Meter, a, b Scaled) Scaled {
	if a.word == 0 {
		return Scaled{}
	}
	if b.word < 0 { // vectoring needs a positive x
		a.word, b.word = -a.word, -b.word
	}
	_, quotient := f.vector(m, &f.linear, b.word, a.word)
	return Scaled{quotient, a.exponent - b.exponent}
}
