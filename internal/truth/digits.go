package truth

import "github.com/cockroachdb/apd/v3"

// RightDigits returns the largest n, up to a limit, for which a numeral is within half a unit of the true value's nth digit.
func RightDigits(numeral string, trueValue *apd.Decimal, limit int) int {
	value := shown(trueValue, TextDigits+10) // without the noise that would make 1 into 0.999…
	gap := do1(guarded.Abs, do(guarded.Sub, decimal(numeral), value))
	leadingPower := value.Exponent + int32(value.NumDigits()) - 1
	for n := limit; n > 0; n-- {
		if gap.IsZero() || !value.IsZero() && gap.Cmp(apd.New(5, leadingPower-int32(n))) <= 0 {
			return n
		}
	}
	return 0
}
