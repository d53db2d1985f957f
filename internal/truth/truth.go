// Package truth works out true values. It shares no arithmetic with the methods that are judged by them.
package truth

import (
	"errors"
	"math"

	"github.com/cockroachdb/apd/v3"

	"bcd35/bcd"
)

// Why a proper calculation has no true value to compare with.
var (
	ErrPole  = errors.New("the true value is infinite")
	ErrRange = errors.New("the true value is out of range")
)

// A Function is one function of the registers Y and X, for arguments in its domain.
// It is defined twice: to many digits, and quickly in float64 where that loses nothing.
type Function struct {
	exact func(y, x *apd.Decimal) (*apd.Decimal, error)
	quick func(y, x bcd.Number) float64
}

// Value returns the result to some forty digits.
func (f Function) Value(y, x bcd.Number) (*apd.Decimal, error) {
	value, err := f.exact(exactly(y), exactly(x))
	if err != nil {
		return nil, err
	}
	if _, _, err := bcd.ParseNumber(value.Text('e')); err != nil {
		return nil, ErrRange
	}
	return value, nil
}

// The circular functions and their inverses, in degrees.
var (
	Sin = ofX(
		func(x *apd.Decimal) *apd.Decimal { sin, _ := trueSinCos(x); return sin },
		func(x bcd.Number) float64 { sin, _ := floatSinCos(x); return sin },
	)
	Cos = ofX(
		func(x *apd.Decimal) *apd.Decimal { _, cos := trueSinCos(x); return cos },
		func(x bcd.Number) float64 { _, cos := floatSinCos(x); return cos },
	)
	Tan = Function{
		func(_, x *apd.Decimal) (*apd.Decimal, error) {
			sin, cos := trueSinCos(x)
			if cos.IsZero() {
				return nil, ErrPole
			}
			return do(guarded.Quo, sin, cos), nil
		},
		func(_, x bcd.Number) float64 { sin, cos := floatSinCos(x); return sin / cos },
	}
	Asin = ofX(
		func(x *apd.Decimal) *apd.Decimal { return trueAngle(trueLeg(x), x) },
		func(x bcd.Number) float64 { return math.Atan2(Float(x), floatLeg(x)) / Degree },
	)
	Acos = ofX(
		func(x *apd.Decimal) *apd.Decimal { return trueAngle(x, trueLeg(x)) },
		func(x bcd.Number) float64 { return math.Atan2(floatLeg(x), Float(x)) / Degree },
	)
	Atan = ofX(
		func(x *apd.Decimal) *apd.Decimal { return trueAngle(whole(1), x) },
		func(x bcd.Number) float64 { return math.Atan(Float(x)) / Degree },
	)
)

// Logarithms, powers and roots. Pow raises X to the power Y.
var (
	Ln  = ofX(func(x *apd.Decimal) *apd.Decimal { return do1(guarded.Ln, x) }, floatLn)
	Log = ofX(
		func(x *apd.Decimal) *apd.Decimal { return do1(guarded.Log10, x) },
		func(x bcd.Number) float64 { return floatLn(x) * math.Log10E },
	)
	Exp = Function{
		func(_, x *apd.Decimal) (*apd.Decimal, error) { return trueExp(x) },
		func(_, x bcd.Number) float64 { return floatExp(Float(x)) },
	}
	Pow = Function{
		func(y, x *apd.Decimal) (*apd.Decimal, error) { return trueExp(do(guarded.Mul, y, do1(guarded.Ln, x))) },
		func(y, x bcd.Number) float64 { return floatExp(Float(y) * floatLn(x)) },
	}
	Sqrt = ofX(
		func(x *apd.Decimal) *apd.Decimal { return do1(guarded.Sqrt, x) },
		func(x bcd.Number) float64 { return math.Sqrt(Float(x)) },
	)
)

// Arithmetic. A sum has no quick form, since it may cancel.
var (
	Reciprocal = ofX(
		func(x *apd.Decimal) *apd.Decimal { return do(guarded.Quo, whole(1), x) },
		func(x bcd.Number) float64 { return 1 / Float(x) },
	)
	Add = ofBoth(guarded.Add, nil)
	Sub = ofBoth(guarded.Sub, nil)
	Mul = ofBoth(guarded.Mul, func(y, x bcd.Number) float64 { return Float(y) * Float(x) })
	Div = ofBoth(guarded.Quo, func(y, x bcd.Number) float64 { return Float(y) / Float(x) })
)

func ofX(exact func(x *apd.Decimal) *apd.Decimal, quick func(x bcd.Number) float64) Function {
	return Function{
		func(_, x *apd.Decimal) (*apd.Decimal, error) { return exact(x), nil },
		func(_, x bcd.Number) float64 { return quick(x) },
	}
}

func ofBoth(op func(result, y, x *apd.Decimal) (apd.Condition, error), quick func(y, x bcd.Number) float64) Function {
	return Function{func(y, x *apd.Decimal) (*apd.Decimal, error) { return do(op, y, x), nil }, quick}
}
