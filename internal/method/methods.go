// Package method is the ways to a function's value that can be compared, and their comparison
// on one calculation.
package method

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/text"
	"bcd35/internal/truth"
)

// The names of the methods.
const (
	Decimal       = "decimal"
	Binary        = "binary"
	BinaryInt32   = "binary-int32"
	BinaryFloat32 = "binary-float32"
	HalfAngle     = "half-angle"
	Taylor        = "taylor"
)

// MethodNames lists the methods. Decimal is the ROM itself; the others are a Method each.
var MethodNames = []string{Decimal, Binary, BinaryInt32, BinaryFloat32, HalfAngle, Taylor}

var functionsOf = map[string][]string{
	BinaryInt32:   {"sin", "cos", "tan", "atan"},
	BinaryFloat32: {"sin", "cos", "tan", "atan"},
	HalfAngle:     {"sin", "cos", "tan", "asin", "acos", "atan"},
	Taylor:        {"sin", "cos"},
}

// Options vary the binary methods. A zero leaves each method its own default.
type Options struct {
	Iterations int
	Bits       int     // after the binary point
	Trim       float64 // of binary-int32's last rescaling, in parts per billion
}

const minBits = 4

// Check refuses options that no method can follow.
func (o Options) Check() error {
	switch {
	case o.Iterations < 0 || o.Iterations > cordic2.MaxIterations:
		return fmt.Errorf("iterations must be from 1 to %d, not %d", cordic2.MaxIterations, o.Iterations)
	case o.Bits != 0 && o.Bits < minBits || o.Bits > cordic2.MaxBits:
		return fmt.Errorf("bits must be from %d to %d, not %d", minBits, cordic2.MaxBits, o.Bits)
	case !(math.Abs(o.Trim) <= 1e6):
		return fmt.Errorf("trim must be from -1e6 to 1e6 parts per billion, not %g", o.Trim)
	}
	return nil
}

// CheckMethod refuses a name that is no method.
func CheckMethod(name string) error {
	if slices.Contains(MethodNames, name) {
		return nil
	}
	return fmt.Errorf("unknown method %s; the methods are %s", text.Quote(name), strings.Join(MethodNames, " "))
}

// CheckFunction says why a method cannot do a function, if it cannot.
func CheckFunction(method string, f *function.Function) error {
	if names, limited := functionsOf[method]; limited && !slices.Contains(names, f.Name) {
		return fmt.Errorf("%s does only %s", method, strings.Join(names, " "))
	}
	return nil
}

// ChooseMethods checks the names that a user asked for. With none, it picks all that do f.
func ChooseMethods(names []string, f *function.Function) ([]string, error) {
	for _, name := range names {
		if err := cmp.Or(CheckMethod(name), CheckFunction(name, f)); err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(slices.Clone(MethodNames), func(name string) bool {
		return CheckFunction(name, f) != nil || len(names) > 0 && !slices.Contains(names, name)
	}), nil
}

// A Method is any but Decimal, with its tables built. It is safe for concurrent use.
type Method struct {
	Name       string
	Iterations int // 0 if Options do not vary them
	engine     any // offers what functionsOf promises
}

// What a method's engine may offer, each for an angle from 0 to π/2 or an argument that is not negative.
type (
	sines interface {
		SinCos(m *cordic2.Meter, angle float64) (sin, cos float64)
	}
	tangents interface {
		Tan(m *cordic2.Meter, angle float64) float64
		Atan(m *cordic2.Meter, t float64) float64
	}
	arcSines interface {
		Asin(m *cordic2.Meter, s float64) float64
	}
)

// NewMethod builds a method from a checked name and options.
func NewMethod(name string, o Options) Method {
	m := Method{Name: name}
	switch name {
	case Binary:
		m.Iterations = cmp.Or(o.Iterations, cordic2.DefaultIterations)
		m.engine = cordic2.NewFixed(m.Iterations, cmp.Or(o.Bits, cordic2.MaxBits))
	case BinaryInt32:
		m.Iterations = min(cmp.Or(o.Iterations, cordic2.Int32Iterations), cordic2.Int32Iterations)
		m.engine = cordic2.NewInt32(m.Iterations, min(cmp.Or(o.Bits, cordic2.Int32Bits), cordic2.Int32Bits), o.Trim/1e9)
	case BinaryFloat32:
		m.Iterations = cmp.Or(o.Iterations, cordic2.Float32Iterations)
		m.engine = cordic2.NewFloat32(m.Iterations)
	case HalfAngle:
		m.engine = newHalfAngle()
	case Taylor:
		m.engine = taylor{}
	}
	return m
}

var errNotFinite = errors.New("the result is infinite in its arithmetic")

// Evaluate converts the operands from decimal, reduces an angle exactly, and runs the method.
func (m Method) Evaluate(meter *cordic2.Meter, job function.Calculation) (float64, error) {
	if err := CheckFunction(m.Name, job.Function); err != nil {
		return 0, err
	}
	if job.Improper() {
		return 0, errors.New(job.WhyImproper())
	}
	v := m.value(meter, job)
	if math.IsInf(v, 0) || math.IsNaN(v) {
		return 0, errNotFinite
	}
	if v == 0 {
		return 0, nil // and not -0
	}
	return v, nil
}

func (m Method) value(meter *cordic2.Meter, job function.Calculation) float64 {
	x, y := truth.Float(job.X), truth.Float(job.Y)
	switch name := job.Function.Name; name {
	case "sin", "cos":
		r := truth.Reduce(job.X)
		if series, ok := m.engine.(taylor); ok { // it has to pay for each of the two
			v := series.sum(meter, r.Radians(), name == "cos")
			return circular(name, r, v, v)
		}
		sin, cos := m.engine.(sines).SinCos(meter, r.Radians())
		return circular(name, r, sin, cos)
	case "tan":
		r := truth.Reduce(job.X)
		return circular(name, r, m.engine.(tangents).Tan(meter, r.Radians()), 1)
	case "atan":
		return signed(m.engine.(tangents).Atan(meter, math.Abs(x)), x < 0) / truth.Degree
	case "asin", "acos":
		angle := signed(m.engine.(arcSines).Asin(meter, math.Abs(x)), x < 0) / truth.Degree
		if name == "acos" {
			meter.Count(1, 0, 0)
			return 90 - angle
		}
		return angle
	}
	fixed := m.engine.(*cordic2.Fixed) // the only method that does the rest
	switch job.Function.Name {
	case "ln":
		return fixed.Ln(meter, x)
	case "log":
		return fixed.Log(meter, x)
	case "exp":
		return fixed.Exp(meter, x)
	case "pow":
		return fixed.Pow(meter, x, y)
	case "sqrt":
		return fixed.Sqrt(meter, x)
	case "1/x":
		return fixed.Div(meter, 1, x)
	case "+":
		return fixed.Add(meter, y, x)
	case "-":
		return fixed.Add(meter, y, -x)
	case "*":
		return fixed.Mul(meter, y, x)
	}
	return fixed.Div(meter, y, x)
}

func signed(v float64, negative bool) float64 {
	if negative {
		return -v
	}
	return v
}

// circular gives sin, cos or tan its sign, from the sine and cosine of the reduced angle.
func circular(name string, r truth.Reduction, sin, cos float64) float64 {
	sin, cos = r.Signed(sin, cos)
	switch name {
	case "sin":
		return sin
	case "cos":
		return cos
	}
	return sin / cos
}
