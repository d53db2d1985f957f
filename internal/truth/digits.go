package truth

import (
	"math"
	"strconv"

	"github.com/cockroachdb/apd/v3"
)

// TextDigits is how many digits of a true value are shown.
const TextDigits = 25

// Text writes all TextDigits digits, trailing zeros too.
func Text(d *apd.Decimal) string {
	if d.IsZero() {
		return apd.New(0, 1-TextDigits).Text('f')
	}
	d = rounded(d, TextDigits)
	exponent := exponentOf(d)
	if exponent < -2 || exponent > 9 {
		d.Exponent -= exponent
		return Text(d) + "e" + strconv.Itoa(int(exponent))
	}
	_, _ = wide.Quantize(d, d, exponent+1-TextDigits) // only appends zeros
	return d.Text('f')
}

// Difference returns a decimal numeral less a true value, with no loss in the subtraction.
func Difference(numeral string, trueValue *apd.Decimal) float64 {
	difference, _ := subtract(decimal(numeral), trueValue).Float64()
	return difference
}

// RightDigits returns the largest n, up to a limit, for which a numeral is within half a unit of the true value's nth digit.
func RightDigits(numeral string, trueValue *apd.Decimal, limit int) int {
	value := rounded(trueValue, sureDigits)
	gap := subtract(decimal(numeral), value)
	gap.Abs(gap)
	for n := limit; n > 0; n-- {
		halfUnit := apd.New(5, exponentOf(value)-int32(n))
		if gap.IsZero() || !value.IsZero() && gap.Cmp(halfUnit) <= 0 {
			return n
		}
	}
	return 0
}

// CorrectDigitsFloat is RightDigits for an estimate whose error is known only in float64.
func CorrectDigitsFloat(err, trueValue float64, limit int) int {
	if trueValue == 0 && err != 0 || math.IsNaN(err) { // 0 has no significant digits
		return 0
	}
	digits := float64(leadingPower(trueValue)+1) - math.Log10(2*math.Abs(err))
	return int(max(0, min(float64(limit), digits)))
}

// leadingPower returns the power of ten of the first digit.
// The 1e-15 is for an exact power of ten, whose logarithm may be rounded to just under a whole number.
func leadingPower(v float64) int {
	if v == 0 {
		return 0
	}
	return int(math.Floor(math.Log10(math.Abs(v)) + 1e-15))
}

// exponentOf is leadingPower for a decimal.
func exponentOf(d *apd.Decimal) int32 { return d.Exponent + int32(d.NumDigits()) - 1 }

func rounded(d *apd.Decimal, digits uint32) *apd.Decimal {
	result := new(apd.Decimal)
	_, _ = wide.WithPrecision(digits).Round(result, d) // it cannot fail for a number near the calculator's range
	return result
}

func subtract(a, b *apd.Decimal) *apd.Decimal {
	result := new(apd.Decimal)
	_, _ = wide.Sub(result, a, b) // nor can this
	return result
}
