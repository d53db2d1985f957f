package method

import (
	"cmp"
	"math/big"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
	"bcd35/internal/truth/precise"
)

// binary is CORDIC in fixed point. docs/design.md defines it bit for bit.
var binary = &Method{
	Name: "binary",
	functions: []*function.Function{
		function.Sin, function.Cos, function.Tan, function.Asin, function.Acos, function.Atan,
		function.Ln, function.Log, function.Exp, function.Pow, function.Sqrt,
		function.Reciprocal, function.Add, function.Sub, function.Mul, function.Div,
	},
	options: optionLimits{
		defaultIterations: cordic2.DefaultIterations, mostIterations: cordic2.FixedMaxIterations, mostBits: cordic2.FixedMaxBits,
	},
	build: func(o Options) engine {
		bits := cmp.Or(o.Bits, cordic2.FixedMaxBits)
		b := bitTrue{fixed: cordic2.NewFixed(o.Iterations, bits), chosenBits: o.Bits}
		b.model = model{formula: b.float, fractionBits: min(bits, float64Bits), passes: cordicPasses, closing: binaryClosing}
		return b
	},
}

const (
	afterLogarithm   = "The loop sees X without its power of two, whose logarithm is added last."
	afterExponential = "Any whole powers of two are taken out before the last loop, and put back after it."
	afterRoot        = "The loop sees X without an even power of two. Last, a multiplication takes out the gain."
	afterLinear      = "The loop sees the numbers without their powers of two, which are put back last."
)

var binaryClosing = map[*function.Function]string{
	function.Ln: afterLogarithm, function.Log: afterLogarithm, function.Exp: afterExponential, function.Pow: afterExponential,
	function.Sqrt: afterRoot, function.Mul: afterLinear, function.Div: afterLinear, function.Reciprocal: afterLinear,
}

// bitTrue is a model whose error is worked out from the whole word, which can have more bits than a float64.
type bitTrue struct {
	model
	fixed      *cordic2.Fixed
	chosenBits int // by the user, who is then shown every bit; otherwise 0
}

func (b bitTrue) trace(job function.Calculation) (Outcome, error) {
	o, err := b.model.trace(job)
	if o.Value == "" {
		return o, err
	}
	word, inRadians := inFixedPoint(b.fixed, new(compare.Meter), job)
	result := b.fixed.Exact(word)
	beyondFloat := result.MinPrec() > float64Bits+1
	if inRadians {
		result = precise.Degrees(result)
	}
	o.numeral = result.Text('e', 60)
	if b.chosenBits > 0 && beyondFloat {
		o.digitsHeld = digitsIn(b.chosenBits)
		o.Value = text.CompactExponent(new(big.Float).SetPrec(64).Set(result).Text('g', -1))
	}
	return o, nil
}

func (b bitTrue) float(m *compare.Meter, job function.Calculation) float64 {
	word, inRadians := inFixedPoint(b.fixed, m, job)
	if inRadians {
		return b.fixed.Float(word) / truth.Degree
	}
	return b.fixed.Float(word)
}

// inFixedPoint returns the result of a calculation, and whether it is an angle that is still in radians.
func inFixedPoint(f *cordic2.Fixed, m *compare.Meter, job function.Calculation) (result cordic2.Scaled, inRadians bool) {
	if job.Function.TakesAngle {
		return ofAngle(f, m, job.Function, truth.Reduce(job.X)), false
	}
	x, y := cordic2.FromDecimal(job.X), cordic2.FromDecimal(job.Y)
	negative := job.X.Negative && job.X.Mantissa != 0
	switch job.Function {
	case function.Asin:
		return f.Asin(m, x.Abs()).NegatedIf(negative), true
	case function.Acos:
		return f.Complement(m, f.Asin(m, x.Abs()).NegatedIf(negative)), true
	case function.Atan:
		return f.Atan(m, x.Abs()).NegatedIf(negative), true
	case function.Ln:
		return f.Ln(m, x), false
	case function.Log:
		return f.Log(m, x), false
	case function.Exp:
		return f.Exp(m, x), false
	case function.Pow:
		return f.Pow(m, x, y), false
	case function.Sqrt:
		return f.Sqrt(m, x), false
	case function.Reciprocal:
		return f.Reciprocal(m, x), false
	case function.Add:
		return f.Add(m, y, x), false
	case function.Sub:
		return f.Add(m, y, x.Negated()), false
	case function.Mul:
		return f.Mul(m, y, x), false
	}
	return f.Div(m, y, x), false
}

// ofAngle returns a sine, a cosine or a tangent.
func ofAngle(f *cordic2.Fixed, m *compare.Meter, wanted *function.Function, r truth.Reduction) cordic2.Scaled {
	angle := cordic2.FromDegrees(r.Degrees)
	if wanted == function.Tan {
		return f.Tan(m, angle).NegatedIf(r.SineNegative != r.CosineNegative)
	}
	sin, cos := f.SinCos(m, angle)
	if wanted == function.Sin {
		return sin.NegatedIf(r.SineNegative)
	}
	return cos.NegatedIf(r.CosineNegative)
}
