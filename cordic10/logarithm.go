package cordic10

import "bcd35/bcd"

// lnTen is ln 10, times ten so that it has the scale of logs[0].
const lnTen = 23_025850929940

// logs[j] is ln(1 + 10^-j), times 10^(j+1).
var logs = []int64{6_931471805599, 9_531017980432, 9_950330853168, 9_995003330835, 9_999500033331, 9_999950000333, 9_999995000003}

// Ln returns the natural logarithm of x.
func Ln(x bcd.Number) Result {
	if !positive(x) {
		return improper
	}
	var t trace
	return t.finish(t.logarithm(x))
}

// Log returns the logarithm of x to base ten.
func Log(x bcd.Number) Result {
	if !positive(x) {
		return improper
	}
	var t trace
	return t.quotient(t.logarithm(x), lnTen/10)
}

func positive(x bcd.Number) bool { return !x.Negative && x.Mantissa != 0 }

// logarithm writes |ln x| as ln(high/low) + decades × ln 10. Both terms are positive,
// so nothing cancels on either side of 1.
func (t *trace) logarithm(x bcd.Number) value {
	low, high, decades := int64(one), unpack(x).digits, x.Exponent
	if x.Exponent < 0 {
		low, high, decades = high, ten, -x.Exponent-1
	}
	for high < 5*one { // a longer low has more significant digits
		low, high = 2*low, 2*high
	}
	sum := t.logOfRatio(low, high)
	sum.negative = x.Exponent < 0
	if decades == 0 {
		return sum
	}
	sum, constant := accumulate(sum.scaledTo(-1), lnTen, decades%10)
	if decades >= 10 {
		if constant == lnTen { // ten times it would not fit
			sum = sum.scaledTo(0)
		}
		sum, _ = accumulate(sum, lnTen, decades/10)
	}
	return sum
}

// accumulate adds term count times. It keeps all 14 digits, and shifts both only on overflow.
func accumulate(sum value, term int64, count int) (value, int64) {
	for range count {
		if sum.digits += term; sum.digits >= overflow {
			sum, term = sum.scaledTo(sum.exponent+1), term/10
		}
	}
	return sum, term
}

// logOfRatio multiplies low by 1 + 10^-j while it stays under high, and adds up the logarithms.
func (t *trace) logOfRatio(low, high int64) value {
	gap, last := high-low, lastStage
	if 10*gap >= low { // a large logarithm has its 13 digits sooner
		last = 4
	}
	var q stageDigits
	for j := 0; j <= last; j++ {
		if j > 0 {
			gap *= 10
		}
		for ; ; q[j]++ {
			t.record(Step{Phase: Factor, J: j, Digit: q[j], X: word(low), Remainder: word(gap)})
			if gap < low {
				break
			}
			gap, low = gap-low, low+shift(low, j)
		}
	}
	// The last logarithm is the gap over the midpoint, with an error of the third order.
	midpoint := low + shift(5*gap, last+1)
	rest := value{digits: gap * 10, exponent: -1 - last}
	if q == (stageDigits{}) && gap != 0 {
		rest = rest.atLeast(midpoint)
	}
	if last == lastStage {
		rest.digits = t.divide(rest.digits, midpoint, 0, 12)
	} else { // the sum would shift three digits out, so they are not worked out
		rest.digits = t.divide(rest.digits, midpoint, 3, 12) * 1000
	}
	return t.sumConstants(SumLogs, logs, q, last, rest)
}
