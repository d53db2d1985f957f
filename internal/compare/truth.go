package compare

import (
	"errors"
	"strconv"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
	"bcd35/internal/function"
)

// Why a calculation has no true value to compare with.
var (
	ErrImproper = errors.New("improper")
	ErrPole     = errors.New("the true value is infinite")
	ErrRange    = errors.New("the true value is out of range")
)

// trueDigits are shown; the rest of the working precision guards them.
const trueDigits = 25

var (
	guarded = apd.BaseContext.WithPrecision(trueDigits + 20)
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

func isImproper(job function.Calculation) bool {
	x := toFloat(job.X)
	switch job.Function.Name {
	case "/", "1/x":
		return x == 0
	case "sqrt":
		return x < 0
	case "ln", "log", "pow":
		return x <= 0
	case "asin", "acos":
		return x < -1 || x > 1
	}
	return false
}

// TrueValue returns the result to some forty digits, computed apart from every method.
func TrueValue(job function.Calculation) (*apd.Decimal, error) {
	if isImproper(job) {
		return nil, ErrImproper
	}
	value, err := unboundedValue(job)
	if err != nil {
		return nil, err
	}
	if _, _, err := bcd.ParseNumber(value.Text('e')); err != nil {
		return nil, ErrRange
	}
	return value, nil
}

func unboundedValue(job function.Calculation) (*apd.Decimal, error) {
	c, x, y := guarded, decimal(job.X.String()), decimal(job.Y.String())
	switch name := job.Function.Name; name {
	case "sin", "cos", "tan":
		return trueCircular(name, reduce(job.X))
	case "asin", "acos":
		other := do1(c.Sqrt, do(c.Mul, do(c.Sub, whole(1), x), do(c.Add, whole(1), x)))
		if name == "asin" {
			return trueAngle(other, x), nil
		}
		return trueAngle(x, other), nil
	case "atan":
		return trueAngle(whole(1), x), nil
	case "ln":
		return do1(c.Ln, x), nil
	case "log":
		return do1(c.Log10, x), nil
	case "exp":
		return trueExp(x)
	case "pow":
		return trueExp(do(c.Mul, y, do1(c.Ln, x)))
	case "sqrt":
		return do1(c.Sqrt, x), nil
	case "1/x":
		return do(c.Quo, whole(1), x), nil
	case "+":
		return do(c.Add, y, x), nil
	case "-":
		return do(c.Sub, y, x), nil
	case "*":
		return do(c.Mul, y, x), nil
	}
	return do(c.Quo, y, x), nil
}

func trueExp(power *apd.Decimal) (*apd.Decimal, error) {
	if new(apd.Decimal).Abs(power).Cmp(whole(300)) > 0 {
		return nil, ErrRange
	}
	// The last digits are noise, which would keep 2^9 from being 512.
	return shown(do1(guarded.Exp, power), trueDigits+10), nil
}

func trueCircular(name string, r reduction) (*apd.Decimal, error) {
	degrees := decimal(r.degrees.String())
	sin, cos := trueSine(degrees), trueSine(do(guarded.Sub, whole(90), degrees))
	if r.sineNegative {
		sin.Neg(sin)
	}
	if r.cosineNegative {
		cos.Neg(cos)
	}
	switch {
	case name == "sin":
		return sin, nil
	case name == "cos":
		return cos, nil
	case cos.IsZero():
		return nil, ErrPole
	}
	return do(guarded.Quo, sin, cos), nil
}

func trueSine(degrees *apd.Decimal) *apd.Decimal {
	c := guarded
	x := do(c.Quo, do(c.Mul, degrees, pi), whole(180))
	sum, term, square := x, x, do(c.Mul, x, x)
	for n := int64(2); n < 50; n += 2 { // (π/2)^50 / 50! is below 1e-54
		term = do(c.Quo, do(c.Mul, term, square), whole(-n*(n+1)))
		sum = do(c.Add, sum, term)
	}
	return shown(sum, trueDigits+10)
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
	return shown(do(c.Quo, do(c.Mul, sum, whole(180<<halvings)), pi), trueDigits+10)
}

func shown(d *apd.Decimal, digits uint32) *apd.Decimal {
	return do1(guarded.WithPrecision(digits).Round, d)
}

// trueText writes all trueDigits digits, trailing zeros too.
func trueText(d *apd.Decimal) string {
	if d.IsZero() {
		return apd.New(0, 1-trueDigits).Text('f')
	}
	d = shown(d, trueDigits)
	exponent := int(d.NumDigits()) + int(d.Exponent) - 1
	if exponent < -2 || exponent > 9 {
		d.Exponent -= int32(exponent)
		return trueText(d) + "e" + strconv.Itoa(exponent)
	}
	padded := new(apd.Decimal)
	_, _ = guarded.Quantize(padded, d, int32(exponent+1-trueDigits)) // only appends zeros
	return padded.Text('f')
}
