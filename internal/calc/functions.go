package calc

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

// Functions are all sixteen, the six that are exactly rounded last.
var Functions = []*Function{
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
func (f *Function) IsArithmetic() bool { return slices.Index(Functions, f) >= len(Functions)-6 }

// FunctionNames returns the names of Functions.
func FunctionNames() []string {
	names := make([]string, len(Functions))
	for i, f := range Functions {
		names[i] = f.Name
	}
	return names
}

// FindFunction returns the function that a word presses.
func FindFunction(word string) (*Function, error) {
	if f := functionOf(keyboard.Named(word)...); f != nil {
		return f, nil
	}
	return nil, fmt.Errorf("unknown function %s; the functions are %s", text.Quote(word), strings.Join(FunctionNames(), " "))
}

func functionOf(keys ...keyboard.Key) *Function {
	for _, f := range Functions {
		if slices.Equal(f.Keys, keys) {
			return f
		}
	}
	return nil
}

// A Calculation is a function with the X and Y registers that it starts from.
type Calculation struct {
	Function *Function
	X, Y     bcd.Number
}

// String writes the calculation as on paper: sin 30, 2 ^ 9, 6 / 3.
func (c Calculation) String() string {
	switch f := c.Function; {
	case f.Keys[0] == keyboard.Power:
		return fmt.Sprintf("%s ^ %s", c.X, c.Y)
	case f.Keys[0] == keyboard.Reciprocal:
		return fmt.Sprintf("1 / %s", c.X)
	case f.TakesY:
		return fmt.Sprintf("%s %s %s", c.Y, f.Name, c.X)
	default:
		return fmt.Sprintf("%s %s", f.Name, c.X)
	}
}

// WhyImproper says what is wrong with a calculation that blinked.
func (c Calculation) WhyImproper() string {
	if c.Function == nil || c.Function.Domain == "" {
		return "the display blinks"
	}
	return fmt.Sprintf("%s is improper: %s", c, c.Function.Domain)
}
