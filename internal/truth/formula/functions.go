package formula

import (
	"math"
	"math/big"

	"bcd35/internal/truth/precise"
)

// A function is one that a formula may use, in each of the two arithmetics.
type function struct {
	quick   func(float64) float64
	precise func(*big.Float) *big.Float
}

const degree = math.Pi / 180

var functions = map[string]function{
	"sin":   {func(v float64) float64 { return math.Sin(v * degree) }, sin},
	"cos":   {func(v float64) float64 { return math.Cos(v * degree) }, cos},
	"tan":   {func(v float64) float64 { return math.Tan(v * degree) }, tan},
	"asin":  {func(v float64) float64 { return math.Asin(v) / degree }, asin},
	"acos":  {func(v float64) float64 { return math.Acos(v) / degree }, acos},
	"atan":  {func(v float64) float64 { return math.Atan(v) / degree }, atan},
	"ln":    {math.Log, precise.Ln},
	"log":   {math.Log10, log},
	"exp":   {math.Exp, precise.Exp},
	"sqrt":  {math.Sqrt, precise.Sqrt},
	"sinh":  {math.Sinh, sinh},
	"cosh":  {math.Cosh, cosh},
	"atanh": {math.Atanh, precise.Atanh},
}

// sin takes out whole half turns first, so that it is exactly 0 at each of them.
func sin(degrees *big.Float) *big.Float {
	if degrees.MantExp(nil) > int(degrees.Prec())/2 { // too few bits would be left of the angle
		panic(big.ErrNaN{})
	}
	halfTurns, _ := precise.Quo(degrees, precise.Int(180)).Int(nil)
	whole := new(big.Float).SetPrec(degrees.Prec()).SetInt(halfTurns)
	sine := precise.Sin(precise.Radians(precise.Sub(degrees, precise.Mul(whole, precise.Int(180)))))
	if halfTurns.Bit(0) == 1 {
		return precise.Neg(sine)
	}
	return sine
}

func cos(degrees *big.Float) *big.Float { return sin(precise.Sub(precise.Int(90), degrees)) }
func tan(degrees *big.Float) *big.Float { return precise.Quo(sin(degrees), cos(degrees)) }
func atan(t *big.Float) *big.Float      { return precise.Degrees(precise.Atan(t)) }

// asin uses the tangent of half the angle, which is sine / (1 + cosine).
func asin(sine *big.Float) *big.Float {
	cosine := precise.Sqrt(precise.Sub(precise.Int(1), precise.Mul(sine, sine)))
	return precise.Ldexp(atan(precise.Quo(sine, precise.Add(precise.Int(1), cosine))), 1)
}

// acos uses the sine of half the angle, which is √((1 - cosine) / 2).
func acos(cosine *big.Float) *big.Float {
	return precise.Ldexp(asin(precise.Sqrt(half(precise.Sub(precise.Int(1), cosine)))), 1)
}

func log(v *big.Float) *big.Float {
	return precise.Quo(precise.Ln(v), precise.Ln(precise.Parse("10", v.Prec())))
}

func sinh(v *big.Float) *big.Float {
	return half(precise.Sub(precise.Exp(v), precise.Exp(precise.Neg(v))))
}
func cosh(v *big.Float) *big.Float {
	return half(precise.Add(precise.Exp(v), precise.Exp(precise.Neg(v))))
}
func half(v *big.Float) *big.Float { return precise.Ldexp(v, -1) }
