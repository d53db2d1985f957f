package truth

import (
	"math"
	"strconv"

	"bcd35/bcd"
)

// Degree is one degree in radians.
const Degree = math.Pi / 180

// Float returns the float64 nearest to n.
func Float(n bcd.Number) float64 {
	var v float64
	power := n.Exponent - 9
	switch { // up to 10^22, one operation on exact values rounds correctly
	case power < -22 || power > 22:
		v, _ = strconv.ParseFloat(n.String(), 64)
		return v
	case power < 0:
		v = float64(n.Mantissa) / math.Pow10(-power)
	default:
		v = float64(n.Mantissa) * math.Pow10(power)
	}
	return NegatedIf(n.Negative && v != 0, v)
}

// NegatedIf returns -v or v.
func NegatedIf(negative bool, v float64) float64 {
	if negative {
		return -v
	}
	return v
}

// Round rounds to ten digits. Outside the calculator's range it gives 0 and false.
func Round(v float64) (bcd.Number, bool) {
	if n, sure := roundByScaling(v); sure {
		return n, true
	}
	n, _, err := bcd.ParseNumber(strconv.FormatFloat(v, 'e', -1, 64))
	return n, err == nil
}

// roundByScaling is the quick way to Round, for all but extreme values and near ties.
func roundByScaling(v float64) (n bcd.Number, sure bool) {
	size := math.Abs(v)
	ordinary := size > 1e-90 && size < 1e90
	if !ordinary {
		return bcd.Number{}, false
	}
	exponent := leadingPower(size)
	scaled := size * math.Pow10(9-exponent) // good to 1e-5
	mantissa := math.Round(scaled)
	nearTie := math.Abs(scaled-mantissa) > 0.499
	if nearTie || scaled < 1e9 || mantissa >= 1e10 {
		return bcd.Number{}, false
	}
	return bcd.Number{Negative: v < 0, Mantissa: int64(mantissa), Exponent: exponent}, true
}

// A Reduction is an angle folded exactly into 0-90°, with the signs that its quadrant gives.
type Reduction struct {
	Degrees                      bcd.Number
	SineNegative, CosineNegative bool
}

// Reduce folds an angle in degrees.
func Reduce(x bcd.Number) Reduction {
	r := Reduction{Degrees: bcd.Number{Mantissa: x.Mantissa, Exponent: x.Exponent}, SineNegative: x.Negative}
	if x.Exponent < 1 {
		return r
	}
	const unit = 1e9 // the angle is counted in billionths of a degree
	angle := x.Mantissa
	for range x.Exponent {
		angle = angle * 10 % (360 * unit)
	}
	if angle > 180*unit {
		angle, r.SineNegative = 360*unit-angle, !r.SineNegative
	}
	if angle > 90*unit {
		angle, r.CosineNegative = 180*unit-angle, true
	}
	r.Degrees = bcd.Number{Mantissa: angle / 10, Exponent: 1} // an angle of 10 or more has eight decimals
	for angle != 0 && r.Degrees.Mantissa < 1e9 {
		r.Degrees.Mantissa *= 10
		r.Degrees.Exponent--
	}
	return r
}

// Radians returns the folded angle.
func (r Reduction) Radians() float64 { return Float(r.Degrees) * Degree }

// AllDigits writes v to more digits than a true value has, where a shorter form would hide its error.
func AllDigits(v float64) string { return strconv.FormatFloat(v, 'e', 60, 64) }
