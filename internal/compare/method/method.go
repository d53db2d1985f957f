// Package method holds the methods of calculating a function, and compares them on one calculation.
// To add a method, write a file like taylor.go and append its variable to All. Nothing else needs a change.
package method

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/host/text"
)

// All lists the methods. Reports and CSV columns keep this order, so a new one goes last.
var All = []*Method{
	Decimal,
	binary,
	binaryInt32,
	binaryFloat32,
	halfAngle,
	taylor,
	BinaryBCD,
	table,
}

// A Method is one way to calculate functions: a ROM on the emulated machine, or a model in Go.
type Method struct {
	Name string
	Twin bool // it takes the same steps as another, so a chart of steps leaves it out unless it is asked for

	builtinROM string               // the name of its ROM; empty for a model in Go
	functions  []*function.Function // those that a model does; a ROM does them all
	options    optionLimits
	build      func(Options) engine // the options are within the limits
}

// An engine is a method with its tables built. It is safe for concurrent use.
// It returns an error only if a ROM fails.
type engine interface {
	evaluate(job function.Calculation) (Result, error)
	trace(job function.Calculation) (Outcome, error)
}

// A Result is a method's value and its cost, without the table of steps that Trace adds.
type Result struct {
	Value      float64
	Failed     bool // it has no value
	Cost       int  // cycles on the machine; steps for a model
	Operations int  // the additions, shifts and multiplications of a model
}

// A Runner is a method with its options applied.
type Runner struct {
	*Method
	Label      string   // its name for people: that of the ROM, if one stands in for the built-in one
	Iterations int      // 0 if it has none to choose
	Unheeded   []string // a sentence for each option that it cannot honour

	engine engine
}

// With builds the method's tables for checked options.
func (m *Method) With(o Options) Runner {
	o, unheeded := m.options.apply(o)
	label := m.Name
	if m.OnMachine() {
		if o.ROM == nil || ForROM(o.ROM) != m {
			o.ROM, _ = calc.Named(m.builtinROM)
		}
		label = labelOf(o.ROM)
	}
	return Runner{m, label, o.Iterations, unheeded, m.build(o)}
}

// Evaluate runs a calculation that the method Does.
func (r Runner) Evaluate(job function.Calculation) (Result, error) { return r.engine.evaluate(job) }

// Trace runs a calculation with its steps recorded. The outcome's Error and Digits are left for Judge.
func (r Runner) Trace(job function.Calculation) (Outcome, error) {
	if err := r.Check(job.Function); err != nil {
		return Outcome{Method: r.Method, Name: r.Name, Label: r.Label, NoValueReason: err.Error()}, nil
	}
	o, err := r.engine.trace(job)
	o.Method, o.Name, o.Label, o.Unheeded = r.Method, r.Name, r.Label, r.Unheeded
	return o, err
}

// OnMachine reports whether the method is a ROM, whose cost is in cycles.
func (m *Method) OnMachine() bool { return m.builtinROM != "" }

// Does reports whether the method can calculate a function.
func (m *Method) Does(f *function.Function) bool {
	return m.OnMachine() || slices.Contains(m.functions, f)
}

// Check says why the method cannot do a function, if it cannot.
func (m *Method) Check(f *function.Function) error {
	if m.Does(f) {
		return nil
	}
	return fmt.Errorf("%s does only %s", m.Name, strings.Join(function.Names(m.functions), " "))
}

// Names returns the names of some methods.
func Names(methods []*Method) []string {
	names := make([]string, len(methods))
	for i, m := range methods {
		names[i] = m.Name
	}
	return names
}

// Find returns the method with a name.
func Find(name string) (*Method, error) {
	for _, m := range All {
		if m.Name == name {
			return m, nil
		}
	}
	return nil, fmt.Errorf("unknown method %s; the methods are %s", text.Quote(name), strings.Join(Names(All), " "))
}

// Choose checks the names that a user asked for. With none, it picks all that do f.
func Choose(names []string, f *function.Function) ([]*Method, error) {
	for _, name := range names {
		m, err := Find(name)
		if err != nil {
			return nil, err
		}
		if err := m.Check(f); err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(slices.Clone(All), func(m *Method) bool {
		return !m.Does(f) || len(names) > 0 && !slices.Contains(names, m.Name)
	}), nil
}
