package cordic2

import "math"

var (
	one     = fromFloat(1)
	quarter = fromFloat(0.25)
	lnTwo   = fromFloat(math.Ln2)
	log2E   = fromFloat(math.Log2E)
	log10E  = fromFloat(math.Log10E)
)

// SinCos returns the sine and cosine of an angle of up to 99.88°, where CORDIC stops converging.
func (f *Fixed) SinCos(m *Meter, angle float64) (sin, cos float64) {
	x, y := f.unitVector(m, angle)
	return y.float(), x.float()
}

// Starting short by the gain leaves the vector with length 1.
func (f *Fixed) unitVector(m *Meter, angle float64) (x, y scaled) {
	return f.rotate(m, &f.circular, fromFloat(f.circular.inverseGain), scaled{}, fromFloat(angle))
}

// Tan returns the tangent, which is infinite if the cosine comes out as zero.
func (f *Fixed) Tan(m *Meter, angle float64) float64 {
	x, y := f.unitVector(m, angle)
	if x.fraction == 0 {
		return math.Inf(1)
	}
	return f.divide(m, y, x).float()
}

// Atan returns the arc tangent.
func (f *Fixed) Atan(m *Meter, t float64) float64 { return f.angleOf(m, one, fromFloat(t)).float() }

// Asin returns the arc sine of s, from -1 to 1.
func (f *Fixed) Asin(m *Meter, s float64) float64 {
	sine := fromFloat(s)
	cosine := f.sqrt(m, f.multiply(m, m.add(one, sine.negated()), m.add(one, sine)))
	return f.angleOf(m, cosine, sine).float()
}

func (f *Fixed) angleOf(m *Meter, x, y scaled) scaled {
	size := max(x.exponent, y.exponent)
	if x.fraction == 0 {
		size = y.exponent
	}
	_, angle := f.vector(m, &f.circular, x.shifted(-size), y.shifted(-size))
	return angle
}

// Ln returns the natural logarithm of a positive number.
func (f *Fixed) Ln(m *Meter, v float64) float64 { return f.ln(m, fromFloat(v)).float() }

// Log returns the logarithm to base ten of a positive number.
func (f *Fixed) Log(m *Meter, v float64) float64 {
	return m.scale(f.ln(m, fromFloat(v)), log10E).float()
}

// ln w is twice the hyperbolic angle of (w+1, w-1).
func (f *Fixed) ln(m *Meter, v scaled) scaled {
	w := v.mantissa()
	_, half := f.vector(m, &f.hyperbolic, m.add(w, one), m.add(w, one.negated()))
	return m.add(half.shifted(1), m.scale(fromFixed(int64(v.exponent), 0), lnTwo))
}

// Exp returns e to the power v, which is infinite or 0 far outside the calculator's range.
func (f *Fixed) Exp(m *Meter, v float64) float64 { return f.exp(m, fromFloat(v)) }

// Pow returns a positive base to a power.
func (f *Fixed) Pow(m *Meter, base, power float64) float64 {
	return f.exp(m, f.multiply(m, f.ln(m, fromFloat(base)), fromFloat(power)))
}

// e^(k ln 2 + r) is 2^k (cosh r + sinh r).
func (f *Fixed) exp(m *Meter, v scaled) float64 {
	if v.fraction != 0 && v.exponent > 9 {
		return max(0, math.Inf(int(v.fraction>>32)))
	}
	k := m.scale(v, log2E).fixed(0)
	r := m.add(v, m.scale(fromFixed(-k, 0), lnTwo))
	cosh, sinh := f.rotate(m, &f.hyperbolic, fromFloat(f.hyperbolic.inverseGain), scaled{}, r)
	return m.add(cosh, sinh).shifted(int(k)).float()
}

// Sqrt returns the square root of a number that is not negative.
func (f *Fixed) Sqrt(m *Meter, v float64) float64 { return f.sqrt(m, fromFloat(v)).float() }

// √w is the hyperbolic length of (w+¼, w-¼).
func (f *Fixed) sqrt(m *Meter, v scaled) scaled {
	if v.fraction == 0 {
		return scaled{}
	}
	w := v.mantissa().shifted(v.exponent & 1)
	length, _ := f.vector(m, &f.hyperbolic, m.add(w, quarter), m.add(w, quarter.negated()))
	return m.scale(length, fromFloat(f.hyperbolic.inverseGain)).shifted(v.exponent >> 1)
}

// Add returns a + b, which needs no CORDIC.
func (f *Fixed) Add(m *Meter, a, b float64) float64 {
	sum := m.add(fromFloat(a), fromFloat(b))
	return fromFixed(sum.mantissa().fixed(f.bits), f.bits).shifted(sum.exponent).float()
}

// Mul returns a × b.
func (f *Fixed) Mul(m *Meter, a, b float64) float64 {
	return f.multiply(m, fromFloat(a), fromFloat(b)).float()
}

// Div returns a ÷ b, for b other than zero.
func (f *Fixed) Div(m *Meter, a, b float64) float64 {
	return f.divide(m, fromFloat(a), fromFloat(b)).float()
}

// Every turn goes one way or the other, so the linear mode cannot itself give a zero.
func (f *Fixed) multiply(m *Meter, a, b scaled) scaled {
	if a.fraction == 0 || b.fraction == 0 {
		return scaled{}
	}
	_, product := f.rotate(m, &f.linear, a.mantissa(), scaled{}, b.mantissa())
	return product.shifted(a.exponent + b.exponent)
}

func (f *Fixed) divide(m *Meter, a, b scaled) scaled {
	if a.fraction == 0 {
		return scaled{}
	}
	if b.fraction < 0 { // vectoring needs a positive x
		a, b = a.negated(), b.negated()
	}
	_, quotient := f.vector(m, &f.linear, b.mantissa(), a.mantissa())
	return quotient.shifted(a.exponent - b.exponent)
}
