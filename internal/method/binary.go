package method

import (
	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/plot"
	"bcd35/internal/truth"
)

type fixed = *cordic2.Fixed

var binary = inGo(Method{Name: "binary", Colour: plot.Blue, Mark: 'b'}, model[fixed]{
	build: func(s *settings) fixed {
		return cordic2.NewFixed(s.takeIterations(cordic2.DefaultIterations, cordic2.MaxIterations), s.takeBits(cordic2.MaxBits))
	},
	passes: cordicPasses,
	formulas: map[*function.Function]formula[fixed]{
		function.Sin:  sine[fixed],
		function.Cos:  cosine[fixed],
		function.Tan:  tangent[fixed],
		function.Asin: arcSine[fixed],
		function.Acos: arcCosine[fixed],
		function.Atan: arcTangent[fixed],
		function.Ln:   ofX(fixed.Ln),
		function.Log:  ofX(fixed.Log),
		function.Exp:  ofX(fixed.Exp),
		function.Sqrt: ofX(fixed.Sqrt),
		function.Add:  ofYAndX(fixed.Add),
		function.Mul:  ofYAndX(fixed.Mul),
		function.Div:  ofYAndX(fixed.Div),

		function.Pow:        ofYAndX(func(f fixed, m *cordic2.Meter, y, x float64) float64 { return f.Pow(m, x, y) }),
		function.Sub:        ofYAndX(func(f fixed, m *cordic2.Meter, y, x float64) float64 { return f.Add(m, y, -x) }),
		function.Reciprocal: ofX(func(f fixed, m *cordic2.Meter, x float64) float64 { return f.Div(m, 1, x) }),
	},
})

func ofX(op func(f fixed, m *cordic2.Meter, x float64) float64) formula[fixed] {
	return func(f fixed, m *cordic2.Meter, job function.Calculation) float64 { return op(f, m, truth.Float(job.X)) }
}

func ofYAndX(op func(f fixed, m *cordic2.Meter, y, x float64) float64) formula[fixed] {
	return func(f fixed, m *cordic2.Meter, job function.Calculation) float64 {
		return op(f, m, truth.Float(job.Y), truth.Float(job.X))
	}
}
