package cordic10

import "bcd35/bcd"

// Exp returns e to the power x.
func Exp(x bcd.Number) Result {
	var t trace
	return t.exponential(unpack(x))
}

// Pow returns x to the power y. As on the HP-35, x is the number keyed in last.
func Pow(y, x bcd.Number) Result {
	if !positive(x) {
		return improper
	}
	var t trace
	if exact, ok := wholePower(y, x); ok {
		return t.finish(exact)
	}
	// Any error in y·ln x is a relative error in the result, so all 14 digits of ln x are used.
	ln, factor := t.logarithm(x), unpack(y).digits
	power := value{ln.negative != y.Negative, t.multiply(factor, ln.digits%ten, 12), ln.exponent + y.Exponent}
	power, _ = accumulate(power, factor*10, int(ln.digits/ten))
	return t.exponential(power)
}

func (t *trace) exponential(power value) Result {
	decades, remainder := splitDecades(power)
	if power.negative { // e^-(n·ln 10 + r) = 10^(-n-1) × e^(ln 10 - r)
		decades, remainder = -decades-1, lnTen-remainder
	}

	var q stageDigits
	for j := range q {
		if j > 0 {
			remainder *= 10
		}
		q[j], remainder = t.takeWhileFits(TakeLogs, j, logs[j], remainder)
	}

	// The product is 1 + y·10^-j, with the units of y in digit 13. Leaving the 1 out keeps more digits.
	y := remainder
	for j := lastStage; j >= 0; j-- {
		for left := q[j]; ; left-- {
			t.record(Step{Phase: Grow, J: j, Digit: left, Y: word(y)})
			if left == 0 {
				break
			}
			y += shift(y, j) + ten
		}
		y /= 10
	}
	return t.finish(value{digits: one + y, exponent: decades})
}

// splitDecades writes |power| as decades × ln 10 + remainder, at the scale of lnTen.
func splitDecades(power value) (decades int, remainder int64) {
	if power.digits == 0 {
		return 0, 0
	}
	power = power.atLeast(ten).scaledTo(-1)
	if power.exponent > 1 { // 999.9 is as far out of range as anything larger
		power = value{digits: overflow - 1, exponent: 1}
	}
	n, remainder := int64(0), power.digits
	for range power.exponent + 1 { // the tens, then the units
		n, remainder = n*10+remainder/(lnTen/10), remainder%(lnTen/10)*10
	}
	return int(n + remainder/lnTen), remainder % lnTen
}
