package method

import "bcd35/internal/compare/cordic2"

var binaryFloat32 = &Method{
	Name: "binary-float32", Twin: true, functions: circularFunctions,
	options: optionLimits{defaultIterations: cordic2.Float32Iterations, mostIterations: cordic2.FixedMaxIterations},
	build: func(o Options) engine {
		return model{formula: inAnyQuadrant(cordic2.NewFloat32(o.Iterations)), fractionBits: 23, passes: cordicPasses}
	},
}
