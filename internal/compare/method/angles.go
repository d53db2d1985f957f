package method

import (
	"math"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/meter"
	"bcd35/internal/truth"
)

// These formulas reduce an angle exactly, and look after signs and degrees. So a model's
// tables see only radians from 0 to π/2, and arguments that are not negative.

type sines interface {
	SinCos(m *meter.Meter, angle float64) (sin, cos float64)
}

type tangents interface {
	Tan(m *meter.Meter, angle float64) float64
	Atan(m *meter.Meter, t float64) float64
}

type arcSines interface {
	Asin(m *meter.Meter, s float64) float64
}

func sine[E sines](e E, m *meter.Meter, job function.Calculation) float64 {
	r := truth.Reduce(job.X)
	sin, _ := r.Signed(e.SinCos(m, r.Radians()))
	return sin
}

func cosine[E sines](e E, m *meter.Meter, job function.Calculation) float64 {
	r := truth.Reduce(job.X)
	_, cos := r.Signed(e.SinCos(m, r.Radians()))
	return cos
}

func tangent[E tangents](e E, m *meter.Meter, job function.Calculation) float64 {
	r := truth.Reduce(job.X)
	return negatedIf(r.SineNegative != r.CosineNegative, e.Tan(m, r.Radians()))
}

func arcTangent[E tangents](e E, m *meter.Meter, job function.Calculation) float64 {
	x := truth.Float(job.X)
	return negatedIf(x < 0, e.Atan(m, math.Abs(x))) / truth.Degree
}

func arcSine[E arcSines](e E, m *meter.Meter, job function.Calculation) float64 {
	x := truth.Float(job.X)
	return negatedIf(x < 0, e.Asin(m, math.Abs(x))) / truth.Degree
}

func arcCosine[E arcSines](e E, m *meter.Meter, job function.Calculation) float64 {
	m.Count(1, 0, 0)
	return 90 - arcSine(e, m, job)
}

// circularFormulas are those of a model that has only CORDIC's circular mode.
func circularFormulas[E interface {
	sines
	tangents
}]() map[*function.Function]formula[E] {
	return map[*function.Function]formula[E]{
		function.Sin: sine[E], function.Cos: cosine[E], function.Tan: tangent[E], function.Atan: arcTangent[E],
	}
}

func negatedIf(negative bool, v float64) float64 {
	if negative {
		return -v
	}
	return v
}
