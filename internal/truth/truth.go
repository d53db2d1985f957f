// Package truth works out the true values that results are judged by.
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
	exact exactForm
	quick func(y, x bcd.Number) float64 // nil for a sum, which may cancel
}

// Value returns the result to 35 digits or more.
func (f Function) Value(y, x bcd.Number) (*apd.Decimal, error) {
	value, err := f.exact(y, x)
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
	Sin  = Function{byFormula("sin(X)"), func(_, x bcd.Number) float64 { return floatSin(x) }}
	Cos  = Function{byFormula("cos(X)"), func(_, x bcd.Number) float64 { return floatCos(x) }}
	Tan  = Function{tangent, func(_, x bcd.Number) float64 { return floatSin(x) / floatCos(x) }}
	Asin = Function{byFormula("asin(X)"), func(_, x bcd.Number) float64 { return math.Atan2(Float(x), otherLeg(x)) / Degree }}
	Acos = Function{byFormula("acos(X)"), func(_, x bcd.Number) float64 { return math.Atan2(otherLeg(x), Float(x)) / Degree }}
	Atan = Function{byFormula("atan(X)"), func(_, x bcd.Number) float64 { return math.Atan(Float(x)) / Degree }}
)

// Logarithms, powers and roots. Pow raises X to the power Y.
var (
	Ln   = Function{ofX(wide.Ln), func(_, x bcd.Number) float64 { return floatLn(x) }}
	Log  = Function{ofX(wide.Log10), func(_, x bcd.Number) float64 { return floatLn(x) * math.Log10E }}
	Exp  = Function{byFormula("exp(X)"), func(_, x bcd.Number) float64 { return floatExp(Float(x)) }}
	Pow  = Function{byFormula("X^Y"), func(y, x bcd.Number) float64 { return floatExp(Float(y) * floatLn(x)) }}
	Sqrt = Function{ofX(wide.Sqrt), func(_, x bcd.Number) float64 { return math.Sqrt(Float(x)) }}
)

// Arithmetic.
var (
	Add        = Function{ofYAndX(wide.Add), nil}
	Sub        = Function{ofYAndX(wide.Sub), nil}
	Mul        = Function{ofYAndX(wide.Mul), func(y, x bcd.Number) float64 { return Float(y) * Float(x) }}
	Div        = Function{ofYAndX(wide.Quo), func(y, x bcd.Number) float64 { return Float(y) / Float(x) }}
	Reciprocal = Function{reciprocal, func(_, x bcd.Number) float64 { return 1 / Float(x) }}
)
