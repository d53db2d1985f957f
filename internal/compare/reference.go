package compare

import (
	"math"
	"strconv"

	"bcd35/bcd"
	"bcd35/internal/function"
)

const degree = math.Pi / 180

func toFloat(n bcd.Number) float64 {
	var v float64
	switch power := n.Exponent - 9; { // up to 10^22, one operation on exact values rounds correctly
	case power < -22 || power > 22:
		v, _ = strconv.ParseFloat(n.String(), 64)
		return v
	case power < 0:
		v = float64(n.Mantissa) / math.Pow10(-power)
	default:
		v = float64(n.Mantissa) * math.Pow10(power)
	}
	return signed(v, n.Negative && v != 0)
}

func signed(v float64, negative bool) float64 {
	if negative {
		return -v
	}
	return v
}

// toNumber rounds to ten digits. Outside the calculator's range it gives 0 and false.
func toNumber(v float64) (bcd.Number, bool) {
	n, _, err := bcd.ParseNumber(strconv.FormatFloat(v, 'e', -1, 64))
	return n, err == nil
}

// A reduction is an angle folded exactly into 0-90°, with the signs that its quadrant gives.
type reduction struct {
	degrees                      bcd.Number
	sineNegative, cosineNegative bool
}

func reduce(x bcd.Number) reduction {
	r := reduction{bcd.Number{Mantissa: x.Mantissa, Exponent: x.Exponent}, x.Negative, false}
	if x.Exponent < 1 {
		return r
	}
	const unit = 1e9
	angle := x.Mantissa
	for range x.Exponent {
		angle = angle * 10 % (360 * unit)
	}
	if angle > 180*unit {
		angle, r.sineNegative = 360*unit-angle, !r.sineNegative
	}
	if angle > 90*unit {
		angle, r.cosineNegative = 180*unit-angle, true
	}
	r.degrees = bcd.Number{Mantissa: angle / 10, Exponent: 1} // an angle of 10 or more has eight decimals
	for ; angle != 0 && r.degrees.Mantissa < 1e9; r.degrees.Exponent-- {
		r.degrees.Mantissa *= 10
	}
	return r
}

func (r reduction) radians() float64 { return toFloat(r.degrees) * degree }

// less returns whole - |n| without the error of converting n first, which matters when they are close.
func less(whole int64, n bcd.Number) float64 {
	if n.Exponent < -1 || n.Exponent > 1 {
		return float64(whole) - math.Abs(toFloat(n))
	}
	unit := int64(math.Pow10(9 - n.Exponent))
	return float64(whole*unit-n.Mantissa) / float64(unit)
}

// A Reference is a true value, good to about 1e-13 of itself, and that value exactly rounded.
type Reference struct {
	Value   float64
	Rounded bcd.Number
}

// ReferenceFor is TrueValue at a small part of the cost. It works in float64 after exact
// decimal reduction, and asks TrueValue only where that is too near a tie or a limit to decide.
func ReferenceFor(job function.Calculation) (Reference, error) {
	if isImproper(job) {
		return Reference{}, ErrImproper
	}
	const doubt = 2e-13
	if v, ok := floatValue(job); ok {
		low, lowFits := toNumber(v * (1 - doubt))
		if high, highFits := toNumber(v * (1 + doubt)); low == high && lowFits && highFits {
			return Reference{v, low}, nil
		}
	}
	value, err := TrueValue(job)
	if err != nil {
		return Reference{}, err
	}
	v, _ := value.Float64()
	rounded, _, _ := bcd.ParseNumber(value.Text('e'))
	return Reference{v, rounded}, nil
}

func floatValue(job function.Calculation) (v float64, ok bool) {
	x, y := toFloat(job.X), toFloat(job.Y)
	switch name := job.Function.Name; name {
	case "sin", "cos", "tan":
		r := reduce(job.X)
		return circular(name, r, math.Sin(r.radians()), math.Sin(less(90, r.degrees)*degree)), true
	case "asin":
		return math.Atan2(x, math.Sqrt(less(1, job.X)*(1+math.Abs(x)))) / degree, true
	case "acos":
		return math.Atan2(math.Sqrt(less(1, job.X)*(1+math.Abs(x))), x) / degree, true
	case "atan":
		return math.Atan(x) / degree, true
	case "ln":
		return floatLn(job.X), true
	case "log":
		return floatLn(job.X) * math.Log10E, true
	case "exp":
		return math.Exp(x), x > -300
	case "pow":
		power := y * floatLn(job.X)
		return math.Exp(power), power > -300
	case "sqrt":
		return math.Sqrt(x), true
	case "1/x":
		return 1 / x, true
	case "*":
		return y * x, true
	case "/":
		return y / x, true
	}
	return 0, false // a sum may cancel
}

func floatLn(x bcd.Number) float64 {
	if x.Exponent == 0 || x.Exponent == -1 {
		return math.Log1p(-less(1, x))
	}
	return math.Log(toFloat(x))
}

// circular gives sin, cos or tan its sign, from the sine and cosine of the reduced angle.
func circular(name string, r reduction, sin, cos float64) float64 {
	switch name {
	case "sin":
		return signed(sin, r.sineNegative)
	case "cos":
		return signed(cos, r.cosineNegative)
	}
	return signed(sin/cos, r.sineNegative != r.cosineNegative)
}

// Counts returns an error in units of the reference's tenth digit.
func (r Reference) Counts(err float64) float64 { return err / math.Pow10(leadingPower(r.Value)-9) }

func leadingPower(v float64) int {
	if v == 0 {
		return 0
	}
	return int(math.Floor(math.Log10(math.Abs(v)) + 1e-15))
}

// correctDigits is the most significant digits that are right to half a unit, up to limit.
func correctDigits(err, trueValue float64, limit int) int {
	digits := float64(leadingPower(trueValue)+1) - math.Log10(2*math.Abs(err))
	if math.IsNaN(digits) {
		return 0
	}
	return int(max(0, min(float64(limit), digits)))
}
