package method

import (
	"math"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/truth"
)

// A circular is a model of trigonometry in the first quadrant. Its angles are radians from 0 to π/2, and no argument is negative.
type circular interface {
	SinCos(m *compare.Meter, angle float64) (sin, cos float64)
	Tan(m *compare.Meter, angle float64) float64
	Atan(m *compare.Meter, t float64) float64
}

var circularFunctions = []*function.Function{function.Sin, function.Cos, function.Tan, function.Atan}

// inAnyQuadrant makes the formula for circularFunctions. It reduces an angle exactly, and looks after signs and degrees.
func inAnyQuadrant(c circular) formula {
	return func(m *compare.Meter, job function.Calculation) float64 {
		switch r := truth.Reduce(job.X); job.Function {
		case function.Sin:
			sin, _ := c.SinCos(m, r.Radians())
			return truth.NegatedIf(r.SineNegative, sin)
		case function.Cos:
			_, cos := c.SinCos(m, r.Radians())
			return truth.NegatedIf(r.CosineNegative, cos)
		case function.Tan:
			return truth.NegatedIf(r.SineNegative != r.CosineNegative, c.Tan(m, r.Radians()))
		}
		return oddInDegrees(c.Atan, m, truth.Float(job.X))
	}
}

// oddInDegrees applies an arc function to the size of x, and gives the result the sign of x.
func oddInDegrees(arc func(*compare.Meter, float64) float64, m *compare.Meter, x float64) float64 {
	return truth.NegatedIf(x < 0, arc(m, math.Abs(x))) / truth.Degree
}
