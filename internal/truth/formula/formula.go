// Package formula works out one side of an equation, such as 5*atan(0.1) + 2^-3, quickly or to hundreds of bits.
// Angles are in degrees.
package formula

import (
	"errors"
	"math"
	"strconv"
	"strings"
)

// An arithmetic is the numbers of type T, and what a formula can do with them.
type arithmetic[T any] interface {
	number(numeral string) T
	operate(a T, operator byte, b T) T // one of + - * / ^
	apply(f function, v T) T
}

// A reader reads a formula by recursive descent, so the length of a formula bounds its depth.
type reader[T any] struct {
	arithmetic[T]
	rest   string
	faulty bool
}

func evaluate[T any](source string, in arithmetic[T]) (v T, ok bool) {
	r := reader[T]{arithmetic: in, rest: strings.ReplaceAll(source, " ", "")}
	v = r.sum()
	return v, r.rest == "" && !r.faulty
}

// take reads the next character if it is one of the symbols. Otherwise it returns 0.
func (r *reader[T]) take(symbols string) (symbol byte) {
	if r.rest != "" && strings.IndexByte(symbols, r.rest[0]) >= 0 {
		symbol, r.rest = r.rest[0], r.rest[1:]
	}
	return symbol
}

func (r *reader[T]) sum() T     { return r.chain("+-", r.product) }
func (r *reader[T]) product() T { return r.chain("*/", r.power) }

// chain reads operands with any of the operators between them, from left to right.
func (r *reader[T]) chain(operators string, operand func() T) T {
	v := operand()
	for operator := r.take(operators); operator != 0; operator = r.take(operators) {
		v = r.operate(v, operator, operand())
	}
	return v
}

func (r *reader[T]) power() T {
	if r.take("-") != 0 {
		return r.operate(r.number("0"), '-', r.power())
	}
	v := r.atom()
	if r.take("^") != 0 {
		return r.operate(v, '^', r.power())
	}
	return v
}

func (r *reader[T]) atom() T {
	switch name, rest, hasBracket := strings.Cut(r.rest, "("); {
	case hasBracket && name == "":
		return r.bracketed(rest)
	case hasBracket && functions[name].quick != nil:
		return r.apply(functions[name], r.bracketed(rest))
	}
	rest := strings.TrimLeft(r.rest, "0123456789.")
	if power, scientific := strings.CutPrefix(rest, "e"); scientific {
		rest = strings.TrimLeft(strings.TrimPrefix(power, "-"), "0123456789")
	}
	numeral := r.rest[:len(r.rest)-len(rest)]
	r.rest = rest
	if _, err := strconv.ParseFloat(numeral, 64); errors.Is(err, strconv.ErrSyntax) {
		numeral, r.faulty = "1", true
	}
	return r.number(numeral)
}

// bracketed reads on from just after an opening bracket.
func (r *reader[T]) bracketed(rest string) T {
	r.rest = rest
	v := r.sum()
	if r.take(")") == 0 {
		r.faulty = true
	}
	return v
}

// Quick works a formula out in float64. It gives NaN for one that cannot be read or has no finite value.
func Quick(source string) float64 {
	v, ok := evaluate[float64](source, quick{})
	if !ok || math.IsInf(v, 0) {
		return math.NaN()
	}
	return v
}

// quick is the arithmetic of float64.
type quick struct{}

func (quick) number(numeral string) float64 {
	v, _ := strconv.ParseFloat(numeral, 64) // out of range, it is infinite
	return v
}

func (quick) operate(a float64, operator byte, b float64) float64 {
	switch operator {
	case '+':
		return a + b
	case '-':
		return a - b
	case '*':
		return a * b
	case '/':
		return a / b
	}
	return math.Pow(a, b)
}

func (quick) apply(f function, v float64) float64 { return f.quick(v) }
