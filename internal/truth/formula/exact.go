package formula

import (
	"math/big"
	"strings"
	"sync"

	"bcd35/internal/host/text"
)

// Two precisions keep everyday equations quick. The fine one tells cos(1e-99) from 1.
var (
	everyday = sync.OnceValue(func() exact { return newExact(192) })
	fine     = sync.OnceValue(func() exact { return newExact(1024) })

	hasExponent = text.Pattern(`\de`)
)

const (
	noisyBits     = 64   // at the end of a result, which rounding and cancellation may have spoiled
	largestPower  = 4000 // of two; a number beyond it has no value here, as it would take long to add
	mostFunctions = 24   // in one side, so that a user's equation cannot take long
)

// Equal reports whether two formulas have the same value, to 38 digits or more. It is false if either has none.
func Equal(left, right string) bool {
	equal, haveValues := everyday().compare(left, right)
	if (equal || !haveValues) && hasExponent().MatchString(left+right) {
		equal, _ = fine().compare(left, right)
	}
	return equal
}

// Precise works a formula out to some 50 digits. It gives nil for one that cannot be read or has no value.
func Precise(source string) *big.Float {
	if v := everyday().evaluate(source); v != nil {
		return v
	}
	return fine().evaluate(source) // it may be the sine of a huge angle
}

func (e exact) compare(left, right string) (equal, haveValues bool) {
	a, b := e.evaluate(left), e.evaluate(right)
	if a == nil || b == nil {
		return false, false
	}
	size := a.MantExp(nil)
	if b.Sign() == 0 {
		size = 0 // as it is if a is 0
	}
	gap := new(big.Float).Sub(a, b)
	return gap.Sign() == 0 || gap.MantExp(nil) < size-int(e.precision-noisyBits), true
}

// exact is arithmetic to many bits. Where there is no value it panics with a big.ErrNaN, as package big does.
type exact struct {
	precision          uint
	one, lnTwo, degree *big.Float
}

func newExact(precision uint) exact {
	e := exact{precision: precision}
	e.one = e.whole(1)
	e.lnTwo = timesTwoTo(e.arcSeries(quo(e.one, e.whole(3)), 1), 1)
	e.degree = quo(e.atanInRadians(e.one), e.whole(45))
	return e
}

func (e exact) evaluate(source string) (value *big.Float) {
	if strings.Count(source, "(")+strings.Count(source, "^") > mostFunctions {
		return nil
	}
	defer func() {
		if fault := recover(); fault != nil {
			_ = fault.(big.ErrNaN) // any other is a bug, and panics again
		}
	}()
	if v, ok := evaluate[*big.Float](source, e); ok {
		return v
	}
	return nil
}

// A result of package big has the precision of its operands.
func add(a, b *big.Float) *big.Float { return finite(new(big.Float).Add(a, b)) }
func sub(a, b *big.Float) *big.Float { return finite(new(big.Float).Sub(a, b)) }
func mul(a, b *big.Float) *big.Float { return finite(new(big.Float).Mul(a, b)) }
func quo(a, b *big.Float) *big.Float { return finite(new(big.Float).Quo(a, b)) }
func sqrt(a *big.Float) *big.Float   { return new(big.Float).Sqrt(a) }
func timesTwoTo(a *big.Float, power int) *big.Float {
	return finite(new(big.Float).SetMantExp(a, power))
}

func finite(v *big.Float) *big.Float {
	if power := v.MantExp(nil); v.IsInf() || max(power, -power) > largestPower {
		panic(big.ErrNaN{})
	}
	return v
}

func (e exact) whole(n int64) *big.Float { return new(big.Float).SetPrec(e.precision).SetInt64(n) }

func (e exact) number(numeral string) *big.Float {
	v, ok := e.whole(0).SetString(numeral)
	if !ok {
		panic(big.ErrNaN{})
	}
	return finite(v)
}

func (e exact) operate(a *big.Float, operator byte, b *big.Float) *big.Float {
	switch operator {
	case '+':
		return add(a, b)
	case '-':
		return sub(a, b)
	case '*':
		return mul(a, b)
	case '/':
		return quo(a, b)
	}
	return e.power(a, b)
}

func (e exact) apply(function string, v *big.Float) *big.Float {
	switch function {
	case "sin":
		return e.sin(v)
	case "cos":
		return e.sin(sub(e.whole(90), v))
	case "tan":
		return quo(e.sin(v), e.apply("cos", v))
	case "asin": // the tangent of half the angle is sin / (1 + cos)
		return timesTwoTo(e.apply("atan", quo(v, add(e.one, sqrt(sub(e.one, mul(v, v)))))), 1)
	case "acos":
		return timesTwoTo(e.apply("asin", sqrt(timesTwoTo(sub(e.one, v), -1))), 1)
	case "atan":
		return quo(e.atanInRadians(v), e.degree)
	case "ln":
		return e.ln(v)
	case "log":
		return quo(e.ln(v), e.ln(e.whole(10)))
	case "exp":
		return e.exp(v)
	case "sinh":
		return timesTwoTo(sub(e.exp(v), quo(e.one, e.exp(v))), -1)
	case "cosh":
		return timesTwoTo(add(e.exp(v), quo(e.one, e.exp(v))), -1)
	case "atanh":
		return timesTwoTo(e.ln(quo(add(e.one, v), sub(e.one, v))), -1)
	}
	return sqrt(v)
}

// series adds up terms until they no longer count. Each is the one before, times factor, times the fraction that ratio gives.
func (e exact) series(term, factor *big.Float, ratio func(n int64) (above, below int64)) *big.Float {
	sum := term
	for n := int64(1); term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(e.precision); n++ {
		above, below := ratio(n)
		term = quo(mul(mul(term, factor), new(big.Float).SetInt64(above)), new(big.Float).SetInt64(below))
		sum = add(sum, term)
	}
	return sum
}

// arcSeries is atanh t or, for a sign of -1, atan t in radians.
func (e exact) arcSeries(t *big.Float, sign int64) *big.Float {
	return e.series(t, mul(t, t), func(n int64) (int64, int64) { return sign * (2*n - 1), 2*n + 1 })
}

func (e exact) atanInRadians(tangent *big.Float) *big.Float {
	halvings := 0
	for ; tangent.Sign() != 0 && tangent.MantExp(nil) > -3; halvings++ {
		tangent = quo(tangent, add(e.one, sqrt(add(e.one, mul(tangent, tangent)))))
	}
	return timesTwoTo(e.arcSeries(tangent, -1), halvings)
}

func (e exact) sin(degrees *big.Float) *big.Float {
	if degrees.MantExp(nil) > int(e.precision)/2 { // too few bits would be left of the angle
		panic(big.ErrNaN{})
	}
	halfTurns, _ := quo(degrees, e.whole(180)).Int(nil)
	x := mul(sub(degrees, mul(e.whole(0).SetInt(halfTurns), e.whole(180))), e.degree)
	sum := e.series(x, mul(x, x), func(n int64) (int64, int64) { return -1, 2 * n * (2*n + 1) })
	return mul(sum, e.whole(1-2*int64(halfTurns.Bit(0))))
}

func (e exact) ln(v *big.Float) *big.Float {
	if v.Sign() <= 0 {
		panic(big.ErrNaN{})
	}
	power := mul(v, big.NewFloat(1.5)).MantExp(nil) - 1 // this leaves a number near 1 as it is
	v = timesTwoTo(v, -power)
	return add(timesTwoTo(e.arcSeries(quo(sub(v, e.one), add(v, e.one)), 1), 1), mul(e.lnTwo, e.whole(int64(power))))
}

func (e exact) exp(v *big.Float) *big.Float {
	power, _ := quo(v, e.lnTwo).Int64()
	if power > largestPower || power < -largestPower {
		panic(big.ErrNaN{})
	}
	rest := sub(v, mul(e.lnTwo, e.whole(power)))
	return timesTwoTo(e.series(e.one, rest, func(n int64) (int64, int64) { return 1, n }), int(power))
}

func (e exact) power(base, exponent *big.Float) *big.Float {
	const mostFactors = 100
	if n, _ := exponent.Int64(); n >= 0 && n <= mostFactors && exponent.IsInt() { // these may have a base of 0 or less
		product := e.one
		for range n {
			product = mul(product, base)
		}
		return product
	}
	return e.exp(mul(exponent, e.ln(base)))
}
