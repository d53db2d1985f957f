package calctest

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
)

// precision, in bits, holds the calculator's largest whole number exactly.
const precision = 400

type value = *big.Float

func fresh() value                   { return new(big.Float).SetPrec(precision) }
func number(v float64) value         { return fresh().SetFloat64(v) }
func add(a, b value) value           { return fresh().Add(a, b) }
func sub(a, b value) value           { return fresh().Sub(a, b) }
func mul(a, b value) value           { return fresh().Mul(a, b) }
func quo(a, b value) value           { return fresh().Quo(a, b) }
func abs(a value) value              { return fresh().Abs(a) }
func sqrt(a value) value             { return fresh().Sqrt(a) }
func times(a value, power int) value { return fresh().SetMantExp(a, power) }

var (
	one    = number(1)
	lnTwo  = times(arcSeries(quo(one, number(3)), 1), 1)
	degree = quo(radiansOf(one), number(45))
)

var functions = map[string]func(value) value{
	"sin":   sine,
	"cos":   cosine,
	"tan":   func(v value) value { return quo(sine(v), cosine(v)) },
	"asin":  arcSine,
	"acos":  func(v value) value { return times(arcSine(sqrt(times(sub(one, v), -1))), 1) },
	"atan":  func(v value) value { return quo(radiansOf(v), degree) },
	"ln":    ln,
	"log":   func(v value) value { return quo(ln(v), ln(number(10))) },
	"exp":   exp,
	"sqrt":  sqrt,
	"sinh":  func(v value) value { return times(sub(exp(v), quo(one, exp(v))), -1) },
	"cosh":  func(v value) value { return times(add(exp(v), quo(one, exp(v))), -1) },
	"atanh": func(v value) value { return times(ln(quo(add(one, v), sub(one, v))), -1) },
}

// series adds up terms until they no longer count in 40 digits.
func series(term value, next func(term value, n float64) value) value {
	sum := term
	for n := 1.0; term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-140; n++ {
		term = next(term, n)
		sum = add(sum, term)
	}
	return sum
}

// arcSeries is atanh t or, for a sign of -1, atan t.
func arcSeries(t value, sign float64) value {
	square := mul(t, t)
	return series(t, func(term value, n float64) value {
		return quo(mul(mul(term, square), number(sign*(2*n-1))), number(2*n+1))
	})
}

func radiansOf(tangent value) value {
	const halvings = 4
	for range halvings {
		tangent = quo(tangent, add(one, sqrt(add(one, mul(tangent, tangent)))))
	}
	return times(arcSeries(tangent, -1), halvings)
}

func arcSine(s value) value {
	return quo(times(radiansOf(quo(s, add(one, sqrt(sub(one, mul(s, s)))))), 1), degree)
}

func sine(degrees value) value {
	halfTurns, _ := quo(degrees, number(180)).Int(nil)
	x := mul(sub(degrees, mul(fresh().SetInt(halfTurns), number(180))), degree)
	square := mul(x, x)
	sum := series(x, func(term value, n float64) value { return quo(mul(term, square), number(-2*n*(2*n+1))) })
	return mul(sum, number(1-2*float64(halfTurns.Bit(0))))
}

func cosine(degrees value) value { return sine(sub(number(90), degrees)) }

func ln(v value) value {
	if v.Sign() <= 0 {
		panic("no logarithm")
	}
	power := mul(v, number(math.Sqrt2)).MantExp(nil) - 1 // leaves a number near 1 as it is
	v = times(v, -power)
	return add(times(arcSeries(quo(sub(v, one), add(v, one)), 1), 1), mul(lnTwo, number(float64(power))))
}

func exp(v value) value {
	const farOutOfRange = 1e6
	size, _ := v.Float64()
	if math.Abs(size) > farOutOfRange {
		v = number(math.Copysign(farOutOfRange, size))
	}
	power, _ := quo(v, lnTwo).Int64()
	rest := sub(v, mul(lnTwo, number(float64(power))))
	return times(series(one, func(term value, n float64) value { return quo(mul(term, rest), number(n)) }), int(power))
}

func power(base, exponent value) value {
	if n, _ := exponent.Int64(); n >= 0 && n <= 9 && exponent.IsInt() { // these may have a base of 0 or less
		product := one
		for range n {
			product = mul(product, base)
		}
		return product
	}
	return exp(mul(exponent, ln(base)))
}

var token = regexp.MustCompile(`\d+(\.\d+)?(e-?\d+)?|[a-z]+|\S`)

// evaluate works out one side of an equation, and panics if it cannot.
func evaluate(side string) value {
	p := parser{append(token.FindAllString(side, -1), "end")}
	v := p.expression(0)
	p.expect("end")
	return v
}

type parser struct{ tokens []string }

func (p *parser) next() (t string) {
	t, p.tokens = p.tokens[0], p.tokens[1:]
	return t
}

func (p *parser) expect(want string) {
	if got := p.next(); got != want {
		panic(fmt.Sprintf("%q stands where %q should", got, want))
	}
}

// An operator binds so tightly on its left, and on its right.
type operator struct {
	left, right int
	apply       func(a, b value) value
}

var operators = map[string]operator{"+": {1, 2, add}, "-": {1, 2, sub}, "*": {3, 4, mul}, "/": {3, 4, quo}, "^": {6, 5, power}}

func (p *parser) expression(least int) value {
	v := p.operand()
	for {
		op, isOperator := operators[p.tokens[0]]
		if !isOperator || op.left < least {
			return v
		}
		p.next()
		v = op.apply(v, p.expression(op.right))
	}
}

func (p *parser) operand() value {
	switch t := p.next(); {
	case t == "-":
		return fresh().Neg(p.expression(operators["^"].right))
	case t == "(":
		defer p.expect(")")
		return p.expression(0)
	case functions[t] != nil && p.tokens[0] == "(":
		return functions[t](p.operand())
	default:
		exact, isNumber := new(big.Rat).SetString(t)
		if !isNumber {
			panic(fmt.Sprintf("%q is no number or function", t))
		}
		return fresh().SetRat(exact)
	}
}
