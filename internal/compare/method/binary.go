package method

import (
	"math/big"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare/cordic2"
	"bcd35/internal/compare/meter"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
	"bcd35/internal/truth/precise"
)

type fixed = *cordic2.Fixed

// A wordFormula is one function in fixed point. Its result may have more bits than a float64.
type wordFormula struct {
	result  func(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled
	isAngle bool // the result is in radians, and is shown in degrees
}

var wordFormulas = map[*function.Function]wordFormula{
	function.Sin:        {result: wordSine},
	function.Cos:        {result: wordCosine},
	function.Tan:        {result: wordTangent},
	function.Asin:       {result: odd(fixed.Asin), isAngle: true},
	function.Acos:       {result: wordArcCosine, isAngle: true},
	function.Atan:       {result: odd(fixed.Atan), isAngle: true},
	function.Ln:         ofX(fixed.Ln),
	function.Log:        ofX(fixed.Log),
	function.Exp:        ofX(fixed.Exp),
	function.Sqrt:       ofX(fixed.Sqrt),
	function.Reciprocal: ofX(fixed.Reciprocal),
	function.Add:        ofYAndX(fixed.Add),
	function.Mul:        ofYAndX(fixed.Mul),
	function.Div:        ofYAndX(fixed.Div),

	function.Pow: ofYAndX(func(f fixed, m *meter.Meter, y, x cordic2.Input) cordic2.Scaled { return f.Pow(m, x, y) }),
	function.Sub: ofYAndX(func(f fixed, m *meter.Meter, y, x cordic2.Input) cordic2.Scaled { return f.Add(m, y, x.Negated()) }),
}

const (
	afterLogarithm   = "The loop sees X without its power of two, whose logarithm is added last."
	afterExponential = "Any whole powers of two are taken out before the last loop, and put back after it."
	afterRoot        = "The loop sees X without an even power of two. Last, a multiplication takes out the gain."
	afterLinear      = "The loop sees the numbers without their powers of two, which are put back last."
)

var binary = newBinary()

func newBinary() *Method {
	formulas := map[*function.Function]formula[fixed]{}
	for f, w := range wordFormulas {
		formulas[f] = w.float
	}
	m := inGo(Method{Name: "binary"}, model[fixed]{
		build: func(s *settings) fixed {
			return cordic2.NewFixed(s.takeIterations(cordic2.DefaultIterations, cordic2.MaxIterations), s.takeBits(cordic2.MaxBits))
		},
		passes:   cordicPasses,
		formulas: formulas,
		closing: map[*function.Function]string{
			function.Ln: afterLogarithm, function.Log: afterLogarithm, function.Exp: afterExponential, function.Pow: afterExponential,
			function.Sqrt: afterRoot, function.Mul: afterLinear, function.Div: afterLinear, function.Reciprocal: afterLinear,
		},
	})
	buildModel := m.build
	m.build = func(s *settings) engine { return bitTrue{buildModel(s).(*model[fixed]), s.Bits} }
	return m
}

// bitTrue wraps the model so that its error is worked out from the whole word, which can have more bits than a float64.
type bitTrue struct {
	*model[fixed]
	chosenBits int // by the user, who is then shown every bit; otherwise 0
}

func (b bitTrue) trace(job function.Calculation) (Outcome, error) {
	o, err := b.model.trace(job)
	if err != nil || o.Value == "" {
		return o, err
	}
	w := wordFormulas[job.Function]
	result := b.tables.Exact(w.result(b.tables, new(meter.Meter), job))
	beyondFloat := result.MinPrec() > 53
	if w.isAngle {
		result = precise.Quo(precise.Mul(result, precise.Int(180)), precise.Pi())
	}
	o.numeral = result.Text('e', 60)
	if b.chosenBits > 0 && beyondFloat {
		o.digitsHeld = digitsIn(b.chosenBits)
		o.Value = text.CompactExponent(new(big.Float).SetPrec(64).Set(result).Text('g', -1))
	}
	return o, nil
}

func (w wordFormula) float(f fixed, m *meter.Meter, job function.Calculation) float64 {
	v := f.Float(w.result(f, m, job))
	if w.isAngle {
		return v / truth.Degree
	}
	return v
}

func wordSine(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
	r := truth.Reduce(job.X)
	sin, _ := f.SinCos(m, cordic2.FromDegrees(r.Degrees))
	return withSign(r.SineNegative, sin)
}

func wordCosine(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
	r := truth.Reduce(job.X)
	_, cos := f.SinCos(m, cordic2.FromDegrees(r.Degrees))
	return withSign(r.CosineNegative, cos)
}

func wordTangent(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
	r := truth.Reduce(job.X)
	return withSign(r.SineNegative != r.CosineNegative, f.Tan(m, cordic2.FromDegrees(r.Degrees)))
}

func wordArcCosine(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
	return f.Complement(m, odd(fixed.Asin)(f, m, job))
}

type unary func(f fixed, m *meter.Meter, x cordic2.Input) cordic2.Scaled

// odd applies op to the size of X, and gives the result X's sign.
func odd(op unary) func(fixed, *meter.Meter, function.Calculation) cordic2.Scaled {
	return func(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
		size := bcd.Number{Mantissa: job.X.Mantissa, Exponent: job.X.Exponent}
		return withSign(job.X.Negative && size.Mantissa != 0, op(f, m, cordic2.FromDecimal(size)))
	}
}

func ofX(op unary) wordFormula {
	return wordFormula{result: func(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
		return op(f, m, cordic2.FromDecimal(job.X))
	}}
}

func ofYAndX(op func(f fixed, m *meter.Meter, y, x cordic2.Input) cordic2.Scaled) wordFormula {
	return wordFormula{result: func(f fixed, m *meter.Meter, job function.Calculation) cordic2.Scaled {
		return op(f, m, cordic2.FromDecimal(job.Y), cordic2.FromDecimal(job.X))
	}}
}

func withSign(negative bool, s cordic2.Scaled) cordic2.Scaled {
	if negative {
		return s.Negated()
	}
	return s
}
