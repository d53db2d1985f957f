package cordic10

import "bcd35/bcd"

// Add returns y + x, exactly rounded. It has no loop worth a Step.
func Add(y, x bcd.Number) Result {
	var t trace
	big, small := unpack(y), unpack(x)
	if big.digits == 0 || small.digits != 0 && small.exponent > big.exponent {
		big, small = small, big
	}
	gap := big.exponent - small.exponent
	switch {
	case small.digits == 0:
	case big.negative == small.negative:
		big.digits += shift(small.digits, gap)
	default:
		// Digits shifted out of a subtrahend still decide a tie, so it is rounded up.
		big.digits -= shift(small.digits-1, gap) + 1
		if big.digits < 0 {
			big.digits, big.negative = -big.digits, !big.negative
		}
	}
	return t.finish(big)
}

// Sub returns y - x, exactly rounded.
func Sub(y, x bcd.Number) Result {
	x.Negative = !x.Negative
	return Add(y, x)
}

// Mul returns y × x, exactly rounded.
func Mul(y, x bcd.Number) Result {
	var t trace
	product := t.multiply(unpack(y).digits, unpack(x).digits, 9)
	return t.finish(value{y.Negative != x.Negative, product, y.Exponent + x.Exponent})
}

// Div returns y ÷ x, exactly rounded.
func Div(y, x bcd.Number) Result {
	if x.Mantissa == 0 {
		return improper
	}
	var t trace
	return t.quotient(value{y.Negative != x.Negative, unpack(y).digits, y.Exponent - x.Exponent}, unpack(x).digits)
}

// Reciprocal returns 1 ÷ x, exactly rounded.
func Reciprocal(x bcd.Number) Result { return Div(bcd.Number{Mantissa: 1e9}, x) }

// Sqrt returns the square root of x, exactly rounded.
func Sqrt(x bcd.Number) Result {
	var t trace
	switch {
	case x.Mantissa == 0:
		return Result{}
	case x.Negative:
		return improper
	}
	radicand := unpack(x).digits
	if x.Exponent&1 == 1 {
		radicand *= 10
	}
	return t.finish(value{digits: t.root(radicand), exponent: x.Exponent >> 1})
}

// multiply uses the multiplier's digits from the decimal place given up to the units.
// What falls off on the right never carries, so the product is the true one, cut short.
func (t *trace) multiply(multiplicand, multiplier int64, places int) (product int64) {
	for j := places; j >= 0; j-- {
		product /= 10
		for left := word(multiplier).Digit(12 - j); ; left-- {
			t.record(Step{Phase: Product, J: j, Digit: left, Constant: word(multiplicand), Y: word(product)})
			if left == 0 {
				break
			}
			product += multiplicand
		}
	}
	return product
}

// divide writes the digits of a quotient that is below ten into the decimal places from first to last.
func (t *trace) divide(remainder, divisor int64, first, last int) (quotient int64) {
	for j := first; j <= last; j++ {
		digit, rest := t.takeWhileFits(Quotient, j, divisor, remainder)
		quotient += int64(digit) * shift(one, j)
		remainder = rest * 10
	}
	return quotient
}

// quotient ends a calculation with a division. Eleven digits are enough to round it exactly.
func (t *trace) quotient(v value, divisor int64) Result {
	if v.digits == 0 {
		return t.finish(v)
	}
	if v.digits >= 10*divisor {
		v = v.scaledTo(v.exponent + 1)
	}
	v = v.atLeast(divisor)
	v.digits = t.divide(v.digits, divisor, 0, 10)
	return t.finish(v)
}

// atLeast shifts v, which is not zero, left until a divisor fits into it.
func (v value) atLeast(divisor int64) value {
	for v.digits < divisor {
		v.digits, v.exponent = v.digits*10, v.exponent-1
	}
	return v
}

// root is the schoolbook square root of a radicand below 100. Raising the root r by a
// unit u uses up 2u(r + u/2) of the radicand, so half the radicand is divided by r + u/2:
// the root so far, with a 5 behind it.
func (t *trace) root(radicand int64) (root int64) {
	remainder := radicand / 10 * 5
	for j := 0; j <= 12; j++ {
		unit := shift(one, j)
		for digit := 0; ; digit++ {
			trial := root + unit/2
			t.record(Step{Phase: Root, J: j, Digit: digit, X: word(trial), Remainder: word(remainder)})
			if remainder < trial {
				break
			}
			remainder, root = remainder-trial, root+unit
		}
		remainder *= 10
	}
	return root
}

// centredRoot is for a root that is used further. Both it and its radicand were
// cut short, so one unit more puts the error around zero.
func (t *trace) centredRoot(radicand int64) int64 { return t.root(radicand) + 1 }
