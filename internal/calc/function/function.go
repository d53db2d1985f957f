// Package function is the one table of the calculator's functions.
package function

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

// A Function is a key, or arc and a key, that calculates.
type Function struct {
	Name    string // the word that presses it
	Written string // as on paper, with X and Y for the registers
	Domain  Domain
	Truth   truth.Function

	IsArithmetic bool // done by long arithmetic, not CORDIC, and exactly rounded
	TakesAngle   bool

	Keys   []keyboard.Key // these two follow from Name and Written
	TakesY bool
}

// A Domain is the values of X for which a function has a result. The zero value is all of them.
type Domain struct {
	rule     string
	excludes func(x float64) bool
}

var (
	positive    = Domain{"X must be above zero", func(x float64) bool { return x <= 0 }}
	notNegative = Domain{"X must not be negative", func(x float64) bool { return x < 0 }}
	notZero     = Domain{"X must not be zero", func(x float64) bool { return x == 0 }}
	sines       = Domain{"X must be from -1 to 1", func(x float64) bool { return x < -1 || x > 1 }}
)

// All lists the functions, in the order of the table.
var All []*Function

// The table. Go initialises the rows, and so fills All, in this order, provided that all they use is declared above.
var (
	Sin  = row(Function{Name: "sin", Written: "sin X", Truth: truth.Sin, TakesAngle: true})
	Cos  = row(Function{Name: "cos", Written: "cos X", Truth: truth.Cos, TakesAngle: true})
	Tan  = row(Function{Name: "tan", Written: "tan X", Truth: truth.Tan, TakesAngle: true})
	Asin = row(Function{Name: "asin", Written: "asin X", Domain: sines, Truth: truth.Asin})
	Acos = row(Function{Name: "acos", Written: "acos X", Domain: sines, Truth: truth.Acos})
	Atan = row(Function{Name: "atan", Written: "atan X", Truth: truth.Atan})
	Ln   = row(Function{Name: "ln", Written: "ln X", Domain: positive, Truth: truth.Ln})
	Log  = row(Function{Name: "log", Written: "log X", Domain: positive, Truth: truth.Log})
	Exp  = row(Function{Name: "exp", Written: "exp X", Truth: truth.Exp})
	Pow  = row(Function{Name: "pow", Written: "X ^ Y", Domain: positive, Truth: truth.Pow})

	Sqrt       = row(Function{Name: "sqrt", Written: "sqrt X", Domain: notNegative, Truth: truth.Sqrt, IsArithmetic: true})
	Reciprocal = row(Function{Name: "1/x", Written: "1 / X", Domain: notZero, Truth: truth.Reciprocal, IsArithmetic: true})
	Add        = row(Function{Name: "+", Written: "Y + X", Truth: truth.Add, IsArithmetic: true})
	Sub        = row(Function{Name: "-", Written: "Y - X", Truth: truth.Sub, IsArithmetic: true})
	Mul        = row(Function{Name: "*", Written: "Y * X", Truth: truth.Mul, IsArithmetic: true})
	Div        = row(Function{Name: "/", Written: "Y / X", Domain: notZero, Truth: truth.Div, IsArithmetic: true})
)

// row completes a function, and enters it in All.
func row(f Function) *Function {
	f.Keys, f.TakesY = keyboard.Named(f.Name), strings.Contains(f.Written, "Y")
	All = append(All, &f)
	return &f
}

// Names returns the names of some functions.
func Names(functions []*Function) []string {
	names := make([]string, len(functions))
	for i, f := range functions {
		names[i] = f.Name
	}
	return names
}

// Find returns the function that a word presses.
func Find(word string) (*Function, error) {
	if f := PressedBy(keyboard.Named(word)...); f != nil {
		return f, nil
	}
	return nil, fmt.Errorf("unknown function %s; the functions are %s", text.Quote(word), strings.Join(Names(All), " "))
}

// PressedBy returns the function of exactly these keys, or nil.
func PressedBy(keys ...keyboard.Key) *Function {
	for _, f := range All {
		if slices.Equal(f.Keys, keys) {
			return f
		}
	}
	return nil
}
