package method

import (
	"cmp"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/cordic2"
)

const int32Rescaling = "Last, one multiplication takes out the gain."

var binaryInt32 = &Method{
	Name: "binary-int32", Twin: true, functions: circularFunctions,
	options: optionLimits{
		defaultIterations: cordic2.Int32Iterations, mostIterations: cordic2.Int32Iterations, mostBits: cordic2.Int32Bits, trims: true,
	},
	build: func(o Options) engine {
		bits := cmp.Or(o.Bits, cordic2.Int32Bits)
		return model{
			formula: inAnyQuadrant(cordic2.NewInt32(o.Iterations, bits, o.Trim/1e9)), fractionBits: bits, passes: cordicPasses,
			closing: map[*function.Function]string{function.Sin: int32Rescaling, function.Cos: int32Rescaling},
		}
	},
}
