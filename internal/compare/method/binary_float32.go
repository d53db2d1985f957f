package method

import (
	"bcd35/internal/compare/cordic2"
)

var binaryFloat32 = inGo(Method{Name: "binary-float32", Twin: true}, model[*cordic2.Float32]{
	build: func(s *settings) *cordic2.Float32 {
		return cordic2.NewFloat32(s.takeIterations(cordic2.Float32Iterations, cordic2.MaxIterations))
	},
	fractionBits: 23,
	passes:       cordicPasses,
	formulas:     circularFormulas[*cordic2.Float32](),
})
