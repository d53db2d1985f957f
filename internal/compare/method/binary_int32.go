package method

import (
	"bcd35/internal/calc/function"
	"bcd35/internal/compare/cordic2"
)

const int32Rescaling = "Last, one multiplication takes out the gain."

var binaryInt32 = inGo(Method{Name: "binary-int32", Twin: true}, model[*cordic2.Int32]{
	build: func(s *settings) *cordic2.Int32 {
		iterations := s.takeIterations(cordic2.Int32Iterations, cordic2.Int32Iterations)
		return cordic2.NewInt32(iterations, s.takeBits(cordic2.Int32Bits), s.takeTrim())
	},
	passes:   cordicPasses,
	formulas: circularFormulas[*cordic2.Int32](),
	closing:  map[*function.Function]string{function.Sin: int32Rescaling, function.Cos: int32Rescaling},
})
