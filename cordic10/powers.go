package cordic10

import "bcd35/bcd"

// A product is shifted only while it is a multiple of lastThreeDigits, which keeps it exact.
const lastThreeDigits = 1000

// wholePower multiplies x^y out, if y is a whole number below 100 and the result has about eleven
// digits at most. Logarithms could not tell which way to round a tie among those.
func wholePower(y, x bcd.Number) (product value, ok bool) {
	if y.Exponent != 0 && y.Exponent != 1 {
		return value{}, false
	}
	unit := shift(1e9, y.Exponent)
	if y.Mantissa%unit != 0 {
		return value{}, false
	}
	base := value{digits: x.Mantissa, exponent: x.Exponent}
	if y.Negative {
		if base, ok = exactReciprocal(x); !ok {
			return value{}, false
		}
	}
	for base.digits%10 == 0 {
		base.digits /= 10
	}

	product = value{digits: one}
	for range y.Mantissa / unit {
		product, ok = exactProduct(product, base)
		if !ok || product.exponent > bcd.MaxExponent || product.exponent < -bcd.MaxExponent-1 {
			return value{}, false
		}
	}
	return product, true
}

// exactReciprocal returns 1/x as eleven digits and an exponent, if that is all of it.
func exactReciprocal(x bcd.Number) (reciprocal value, ok bool) {
	divisor := unpack(x).digits
	dividend := value{digits: one, exponent: -x.Exponent}.atLeast(divisor)
	remainder := dividend.digits
	for range 11 {
		reciprocal.digits, remainder = reciprocal.digits*10+remainder/divisor, remainder%divisor*10
	}
	reciprocal.exponent = dividend.exponent
	return reciprocal, remainder == 0
}

// exactProduct multiplies by a base whose digits are a whole number, the last digit first.
func exactProduct(v, base value) (product value, ok bool) {
	product.exponent = v.exponent + base.exponent
	for digits := base.digits; ; digits /= 10 {
		product.digits += digits % 10 * v.digits
		isLast := digits < 10
		if isLast && product.digits < ten {
			return product, true
		}
		if product.digits%lastThreeDigits != 0 {
			return value{}, false
		}
		product.digits /= 10
		if isLast {
			product.exponent++
			return product, true
		}
	}
}
