// Package function is the one table of the calculator's sixteen functions.
package function

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/bcd"
	"bcd35/cordic10"
	"bcd35/internal/keyboard"
	"bcd35/internal/text"
)

// A Function is a key, or arc and a key, that calculates.
type Function struct {
	Name   string
	Keys   []keyboard.Key
	TakesY bool
	Domain string // what an improper argument lacks
	Model  func(y, x bcd.Number) cordic10.Result
}

const (
	needsPositive = "X must be above zero"
	needsSine     = "X must be from -1 to 1"
	needsNonzero  = "X must not be zero"
)

// All lists the functions, the six that are exactly rounded last.
var All = []*Function{
	unary("sin", cordic10.Sin, "", keyboard.Sin),
	unary("cos", cordic10.Cos, "", keyboard.Cos),
	unary("tan", cordic10.Tan, "", keyboard.Tan),
	unary("asin", cordic10.Asin, needsSine, keyboard.Arc, keyboard.Sin),
	unary("acos", cordic10.Acos, needsSine, keyboard.Arc, keyboard.Cos),
	unary("atan", cordic10.Atan, "", keyboard.Arc, keyboard.Tan),
	unary("ln", cordic10.Ln, needsPositive, keyboard.Ln),
	unary("log", cordic10.Log, needsPositive, keyboard.Log),
	unary("exp", cordic10.Exp, "", keyboard.Exp),
	{"pow", []keyboard.Key{keyboard.Power}, true, needsPositive, cordic10.Pow},
	unary("sqrt", cordic10.Sqrt, "X must not be negative", keyboard.Sqrt),
	unary("1/x", cordic10.Reciprocal, needsNonzero, keyboard.Reciprocal),
	{"+", []keyboard.Key{keyboard.Add}, true, "", cordic10.Add},
	{"-", []keyboard.Key{keyboard.Subtract}, true, "", cordic10.Sub},
	{"*", []keyboard.Key{keyboard.Multiply}, true, "", cordic10.Mul},
	{"/", []keyboard.Key{keyboard.Divide}, true, needsNonzero, cordic10.Div},
}

func unary(name string, model func(bcd.Number) cordic10.Result, domain string, keys ...keyboard.Key) *Function {
	return &Function{name, keys, false, domain, func(_, x bcd.Number) cordic10.Result { return model(x) }}
}

// IsArithmetic reports whether f is one of the six that long arithmetic does, exactly rounded.
func (f *Function) IsArithmetic() bool { return slices.Index(All, f) >= len(All)-6 }

// Names returns the names of All.
func Names() []string {
	names := make([]string, len(All))
	for i, f := range All {
		names[i] = f.Name
	}
	return names
}

// Find returns the function that a word presses.
func Find(word string) (*Function, error) {
	if f := functionOf(keyboard.Named(word)...); f != nil {
		return f, nil
	}
	return nil, fmt.Errorf("unknown function %s; the functions are %s", text.Quote(word), strings.Join(Names(), " "))
}

func functionOf(keys ...keyboard.Key) *Function {
	for _, f := range All {
		if slices.Equal(f.Keys, keys) {
			return f
		}
	}
	return nil
}
