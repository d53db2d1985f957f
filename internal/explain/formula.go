package explain

import (
	"math"
	"strconv"
	"strings"
)

const degree = math.Pi / 180

var functions = map[string]func(float64) float64{
	"sin":  func(v float64) float64 { return math.Sin(v * degree) },
	"cos":  func(v float64) float64 { return math.Cos(v * degree) },
	"tan":  func(v float64) float64 { return math.Tan(v * degree) },
	"asin": func(v float64) float64 { return math.Asin(v) / degree },
	"acos": func(v float64) float64 { return math.Acos(v) / degree },
	"atan": func(v float64) float64 { return math.Atan(v) / degree },
	"ln":   math.Log, "log": math.Log10, "exp": math.Exp, "sqrt": math.Sqrt,
	"sinh": math.Sinh, "cosh": math.Cosh, "atanh": math.Atanh,
}

// evaluate works out a column's formula, which is written as one side of an equation.
// It gives NaN for one that cannot be read or has no finite value.
func evaluate(source string) float64 {
	f := formula{rest: strings.ReplaceAll(source, " ", "")}
	v := f.sum()
	if f.rest != "" || f.faulty || math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

// A formula is read by recursive descent. Its length, and so the depth, is bounded by notes.MaxText.
type formula struct {
	rest   string
	faulty bool
}

func (f *formula) take(symbol string) (found bool) {
	f.rest, found = strings.CutPrefix(f.rest, symbol)
	return found
}

func (f *formula) sum() float64 {
	v := f.product()
	for {
		switch {
		case f.take("+"):
			v += f.product()
		case f.take("-"):
			v -= f.product()
		default:
			return v
		}
	}
}

func (f *formula) product() float64 {
	v := f.power()
	for {
		switch {
		case f.take("*"):
			v *= f.power()
		case f.take("/"):
			v /= f.power()
		default:
			return v
		}
	}
}

func (f *formula) power() float64 {
	if f.take("-") {
		return -f.power()
	}
	v := f.atom()
	if f.take("^") {
		return math.Pow(v, f.power())
	}
	return v
}

func (f *formula) atom() float64 {
	name, _, _ := strings.Cut(f.rest, "(")
	apply := functions[name]
	if apply != nil && f.take(name+"(") {
		return apply(f.bracketed())
	}
	if f.take("(") {
		return f.bracketed()
	}
	rest := strings.TrimLeft(f.rest, "0123456789.")
	if power, scientific := strings.CutPrefix(rest, "e"); scientific {
		rest = strings.TrimLeft(strings.TrimPrefix(power, "-"), "0123456789")
	}
	v, err := strconv.ParseFloat(f.rest[:len(f.rest)-len(rest)], 64)
	f.rest, f.faulty = rest, f.faulty || err != nil
	return v
}

func (f *formula) bracketed() float64 {
	v := f.sum()
	if !f.take(")") {
		f.faulty = true
	}
	return v
}
