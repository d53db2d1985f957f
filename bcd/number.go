package bcd

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// MaxExponent bounds a Number's exponent on both sides.
const MaxExponent = 99

const (
	mantissaDigits      = 10
	signDigit      Word = 0xf << (4 * 13)
)

// A Number is a value that the calculator can hold: ±d.ddddddddd × 10^Exponent.
// The zero value is 0.
type Number struct {
	Negative bool
	Mantissa int64 // the ten digits as a whole number: 0, or from 1e9 to below 1e10
	Exponent int
}

// The errors of ParseNumber.
var (
	ErrSyntax = errors.New("not a number")
	ErrRange  = errors.New("out of range: the calculator holds 1e-99 to 9.999999999e99")
)

// Number reads a register: sign in digit 13, mantissa in 12-3, exponent in 2-0 in ten's complement.
func (w Word) Number() Number {
	digits := (w &^ signDigit).Int()
	exponent := int(digits % 1000)
	if exponent >= 500 {
		exponent -= 1000
	}
	return Number{Negative: w.Digit(13) != 0, Mantissa: digits / 1000, Exponent: exponent}
}

// Word returns n as a register holds it.
func (n Number) Word() Word {
	w := FromInt(n.Mantissa*1000 + int64(n.Exponent+1000)%1000) // the exponent in ten's complement
	if n.Negative {
		w |= 9 << (4 * 13)
	}
	return w
}

// String writes n for other programs to read: 0.5, -12, 1.025156916e-12. Zero has no sign.
func (n Number) String() string {
	if n.Mantissa == 0 {
		return "0"
	}
	digits := fmt.Sprintf("%010d", n.Mantissa)
	whole, fraction, power := digits[:1], digits[1:], ""
	switch e := n.Exponent; {
	case e >= 0 && e < mantissaDigits:
		whole, fraction = digits[:e+1], digits[e+1:]
	case e == -1 || e == -2:
		whole, fraction = "0", strings.Repeat("0", -e-1)+digits
	default:
		power = "e" + strconv.Itoa(e)
	}
	fraction = strings.TrimRight(fraction, "0")
	if fraction != "" {
		whole += "." + fraction
	}
	if n.Negative {
		whole = "-" + whole
	}
	return whole + power
}

// ParseNumber reads text such as -12.5 or 1E-7. Digits past the tenth are rounded
// half away from zero, and rounded tells whether that changed the value.
func ParseNumber(text string) (n Number, rounded bool, err error) {
	text, n.Negative = cutSign(text)
	mantissa, power, hasPower := strings.Cut(strings.ToLower(text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	unsignedPower, _ := cutSign(power)
	if !allDigits(whole+fraction) || hasPower && !allDigits(unsignedPower) {
		return Number{}, false, ErrSyntax
	}
	digits := strings.TrimLeft(whole+fraction, "0")
	if digits == "" {
		return Number{}, false, nil
	}
	if hasPower {
		exponent, err := strconv.ParseInt(power, 10, 30) // 30 bits, so that the sum below fits any int
		if err != nil {
			return Number{}, false, ErrRange
		}
		n.Exponent = int(exponent)
	}
	n.Exponent += len(digits) - len(fraction) - 1

	digits += strings.Repeat("0", mantissaDigits)
	n.Mantissa, _ = strconv.ParseInt(digits[:mantissaDigits], 10, 64)
	dropped := digits[mantissaDigits:]
	if dropped[0] >= '5' {
		n.Mantissa++
	}
	if n.Mantissa == 1e10 {
		n.Mantissa, n.Exponent = 1e9, n.Exponent+1
	}
	if n.Exponent > MaxExponent || n.Exponent < -MaxExponent {
		return Number{}, false, ErrRange
	}
	return n, strings.Trim(dropped, "0") != "", nil
}

func cutSign(text string) (rest string, negative bool) {
	rest, negative = strings.CutPrefix(text, "-")
	if negative {
		return rest, true
	}
	return strings.TrimPrefix(text, "+"), false
}

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
