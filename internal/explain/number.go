package explain

import (
	"math"
	"strconv"
	"strings"

	"bcd35/bcd"
)

// A Number is digits read from a register, at their scale: Digits × 10^Exponent.
type Number struct {
	Digits   int64
	Exponent int

	isInteger bool
	register  string   // where the digits came from, if anywhere
	mask      bcd.Word // and which of them
}

func integer(n int) Number { return Number{Digits: int64(n), isInteger: true} }

// Float returns the nearest float64.
func (n Number) Float() float64 {
	v, _ := strconv.ParseFloat(strconv.FormatInt(n.Digits, 10)+"e"+strconv.Itoa(n.Exponent), 64) // out of range, it is 0 or infinite
	return v
}

// String writes all the digits but trailing zeros, with an exponent only if the number is tiny or huge.
func (n Number) String() string {
	if n.Digits == 0 {
		return "0"
	}
	if n.Digits < 0 {
		n.Digits = -n.Digits
		return "-" + n.String()
	}
	all := strconv.FormatInt(n.Digits, 10)
	digits, power := strings.TrimRight(all, "0"), n.Exponent+len(all)-1
	switch {
	case power < -6 || power > 9:
		return strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(power)
	case power < 0:
		return "0." + strings.Repeat("0", -power-1) + digits
	case power+1 >= len(digits):
		return digits + strings.Repeat("0", power+1-len(digits))
	}
	return digits[:power+1] + "." + digits[power+1:]
}

// Rounded returns n to so many significant digits, half away from zero.
func (n Number) Rounded(digits int) Number {
	size := max(n.Digits, -n.Digits)
	excess := len(strconv.FormatInt(size, 10)) - digits
	if excess <= 0 {
		return n
	}
	unit := int64(math.Pow10(excess))
	rounded := (size + unit/2) / unit
	if n.Digits < 0 {
		rounded = -rounded
	}
	return Number{Digits: rounded, Exponent: n.Exponent + excess}
}

// fromFloat keeps as many digits as a register has.
func fromFloat(v float64) Number {
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(v, 'e', bcd.Digits-1, 64), "e")
	digits, _ := strconv.ParseInt(strings.Replace(mantissa, ".", "", 1), 10, 64)
	exponent, _ := strconv.Atoi(power)
	return Number{Digits: digits, Exponent: exponent - (bcd.Digits - 1)}
}
