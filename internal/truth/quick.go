package truth

import (
	"cmp"
	"math"

	"bcd35/bcd"
)

// distanceBelow returns whole - |n| without the error of converting n first, which matters when they are close.
func distanceBelow(whole int64, n bcd.Number) float64 {
	if n.Exponent < -1 || n.Exponent > 1 {
		return float64(whole) - math.Abs(Float(n))
	}
	unit := int64(math.Pow10(9 - n.Exponent))
	return float64(whole*unit-n.Mantissa) / float64(unit)
}

// A Reference is a true value, good to about 1e-13 of itself, and that value exactly rounded.
type Reference struct {
	Value   float64
	Rounded bcd.Number
}

// Reference is Value at a small part of the cost. It works in float64 after exact decimal
// reduction, and asks Value only where that is too near a tie or a limit to decide.
func (f Function) Reference(y, x bcd.Number) (Reference, error) {
	const doubt = 2e-13 // a bound on the relative error of quick
	if f.quick != nil {
		v := f.quick(y, x)
		low, lowFits := Round(v * (1 - doubt))
		high, highFits := Round(v * (1 + doubt))
		if low == high && lowFits && highFits {
			return Reference{cmp.Or(v, 0), low}, nil // cmp.Or turns -0 into 0
		}
	}
	value, err := f.Value(y, x)
	if err != nil {
		return Reference{}, err
	}
	v, _ := value.Float64()
	rounded, _, _ := bcd.ParseNumber(value.Text('e'))
	return Reference{cmp.Or(v, 0), rounded}, nil
}

func floatSinCos(angle bcd.Number) (sin, cos float64) {
	r := Reduce(angle)
	return r.Signed(math.Sin(r.Radians()), math.Sin(distanceBelow(90, r.Degrees)*Degree))
}

func floatLeg(leg bcd.Number) float64 {
	return math.Sqrt(distanceBelow(1, leg) * (1 + math.Abs(Float(leg))))
}

// floatExp gives NaN for a result far below the range, which float64 could flush to a 0 that looks true.
func floatExp(power float64) float64 {
	if power < -300 {
		return math.NaN()
	}
	return math.Exp(power)
}

func floatLn(x bcd.Number) float64 {
	if x.Exponent == 0 || x.Exponent == -1 {
		return math.Log1p(-distanceBelow(1, x))
	}
	return math.Log(Float(x))
}

// Counts returns an error in units of the reference's tenth digit.
func (r Reference) Counts(err float64) float64 { return err / math.Pow10(leadingPower(r.Value)-9) }

// leadingPower returns the power of ten of the first digit.
// The 1e-15 is for an exact power of ten, whose logarithm may be rounded to just under a whole number.
func leadingPower(v float64) int {
	if v == 0 {
		return 0
	}
	return int(math.Floor(math.Log10(math.Abs(v)) + 1e-15))
}

// CorrectDigits returns how many significant digits are right to half a unit, up to a limit, given an error in float64.
func CorrectDigits(err, trueValue float64, limit int) int {
	if trueValue == 0 && err != 0 { // 0 has no significant digits
		return 0
	}
	digits := float64(leadingPower(trueValue)+1) - math.Log10(2*math.Abs(err))
	if math.IsNaN(digits) {
		return 0
	}
	return int(max(0, min(float64(limit), digits)))
}
