package truth

import (
	"cmp"
	"math"

	"bcd35/bcd"
)

// A Reference is a true value, good to about 1e-13 of itself, and that value exactly rounded.
type Reference struct {
	Value   float64
	Rounded bcd.Number
}

// Counts returns an error in units of the reference's tenth digit.
func (r Reference) Counts(err float64) float64 { return err / math.Pow10(leadingPower(r.Value)-9) }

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

func floatSin(angle bcd.Number) float64 {
	r := Reduce(angle)
	return NegatedIf(r.SineNegative, math.Sin(r.Radians()))
}

func floatCos(angle bcd.Number) float64 {
	r := Reduce(angle)
	return NegatedIf(r.CosineNegative, math.Sin(distanceBelow(90, r.Degrees)*Degree))
}

// otherLeg returns the other leg of a right triangle with hypotenuse 1.
func otherLeg(leg bcd.Number) float64 {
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

// distanceBelow returns whole - |n| without the error of converting n first, which matters when they are close.
func distanceBelow(whole int64, n bcd.Number) float64 {
	if n.Exponent < -1 || n.Exponent > 1 {
		return float64(whole) - math.Abs(Float(n))
	}
	unit := int64(math.Pow10(9 - n.Exponent))
	return float64(whole*unit-n.Mantissa) / float64(unit)
}
