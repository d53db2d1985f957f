package truth

import (
	"strconv"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
)

// TextDigits is how many digits of a true value are shown. It is worked out to 20 more.
const TextDigits = 25

var (
	guarded = apd.BaseContext.WithPrecision(TextDigits + 20)
	pi      = decimal("3.14159265358979323846264338327950288419716939937510")
)

func decimal(s string) *apd.Decimal {
	d, _, err := apd.NewFromString(s)
	if err != nil {
		panic(err) // only numbers that this package wrote come here
	}
	return d
}

// do applies one of apd's operations. Callers keep operands where none can fail.
func do(op func(result, x, y *apd.Decimal) (apd.Condition, error), x, y *apd.Decimal) *apd.Decimal {
	return do1(func(result, x *apd.Decimal) (apd.Condition, error) { return op(result, x, y) }, x)
}

func do1(op func(result, x *apd.Decimal) (apd.Condition, error), x *apd.Decimal) *apd.Decimal {
	result := new(apd.Decimal)
	if _, err := op(result, x); err != nil {
		panic(err)
	}
	return result
}

func whole(n int64) *apd.Decimal { return apd.New(n, 0) }

func exactly(n bcd.Number) *apd.Decimal { return decimal(n.String()) }

// trueLeg returns the other leg of a right triangle with hypotenuse 1.
func trueLeg(leg *apd.Decimal) *apd.Decimal {
	c := guarded
	return do1(c.Sqrt, do(c.Mul, do(c.Sub, whole(1), leg), do(c.Add, whole(1), leg)))
}

func trueExp(power *apd.Decimal) (*apd.Decimal, error) {
	if new(apd.Decimal).Abs(power).Cmp(whole(300)) > 0 {
		return nil, ErrRange
	}
	// The last digits are noise, which would keep 2^9 from being 512.
	return shown(do1(guarded.Exp, power), TextDigits+10), nil
}

func trueSinCos(angle *apd.Decimal) (sin, cos *apd.Decimal) {
	n, _, _ := bcd.ParseNumber(angle.Text('e')) // it came from a Number
	r := Reduce(n)
	sin, cos = trueSine(exactly(r.Degrees)), trueSine(do(guarded.Sub, whole(90), exactly(r.Degrees)))
	if r.SineNegative {
		sin.Neg(sin)
	}
	if r.CosineNegative {
		cos.Neg(cos)
	}
	return sin, cos
}

func trueSine(degrees *apd.Decimal) *apd.Decimal {
	c := guarded
	x := do(c.Quo, do(c.Mul, degrees, pi), whole(180))
	sum, term, square := x, x, do(c.Mul, x, x)
	for n := int64(2); n < 50; n += 2 { // (π/2)^50 / 50! is below 1e-54
		term = do(c.Quo, do(c.Mul, term, square), whole(-n*(n+1)))
		sum = do(c.Add, sum, term)
	}
	return shown(sum, TextDigits+10)
}

// trueAngle returns the angle of (x, y) in degrees. x is negative only if y is not.
func trueAngle(x, y *apd.Decimal) *apd.Decimal {
	c := guarded
	if x.Sign() < 0 {
		return do(c.Sub, whole(180), trueAngle(new(apd.Decimal).Neg(x), y))
	}
	// Adding its length to x halves a vector's angle. Six halvings make the series short.
	const halvings = 6
	for range halvings {
		x = do(c.Add, x, do1(c.Sqrt, do(c.Add, do(c.Mul, x, x), do(c.Mul, y, y))))
	}
	t := do(c.Quo, y, x)
	sum, power, step := t, t, do(c.Mul, t, new(apd.Decimal).Neg(t))
	for n := int64(3); n < 32; n += 2 {
		power = do(c.Mul, power, step)
		sum = do(c.Add, sum, do(c.Quo, power, whole(n)))
	}
	return shown(do(c.Quo, do(c.Mul, sum, whole(180<<halvings)), pi), TextDigits+10)
}

func shown(d *apd.Decimal, digits uint32) *apd.Decimal {
	return do1(guarded.WithPrecision(digits).Round, d)
}

// Text writes all TextDigits digits, trailing zeros too.
func Text(d *apd.Decimal) string {
	if d.IsZero() {
		return apd.New(0, 1-TextDigits).Text('f')
	}
	d = shown(d, TextDigits)
	exponent := int(d.NumDigits()) + int(d.Exponent) - 1
	if exponent < -2 || exponent > 9 {
		d.Exponent -= int32(exponent)
		return Text(d) + "e" + strconv.Itoa(exponent)
	}
	padded := new(apd.Decimal)
	_, _ = guarded.Quantize(padded, d, int32(exponent+1-TextDigits)) // only appends zeros
	return padded.Text('f')
}

// Difference returns a decimal numeral less a true value, with no loss in the subtraction.
func Difference(numeral string, trueValue *apd.Decimal) float64 {
	difference, _ := do(guarded.Sub, decimal(numeral), trueValue).Float64()
	return difference
}
