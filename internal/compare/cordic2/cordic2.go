// Package cordic2 is binary CORDIC, in three kinds of arithmetic: fixed point of any width up to
// 64 bits, scaled 32-bit integers, and single-precision floating point.
//
// Fixed point is bit-true from the decimal argument to the result; docs/design.md defines it.
// For the other two, float64 carries arguments and results to and from decimal. Apart from that
// and from building tables, each keeps to its own arithmetic. Angles are in radians.
package cordic2

import "bcd35/internal/compare"

// CORDIC's three modes. Rotation drives z to zero, and vectoring drives y to zero.
const (
	CircularRotation    compare.Phase = "circular rotation"
	CircularVectoring   compare.Phase = "circular vectoring"
	HyperbolicRotation  compare.Phase = "hyperbolic rotation"
	HyperbolicVectoring compare.Phase = "hyperbolic vectoring"
	LinearRotation      compare.Phase = "linear rotation"
	LinearVectoring     compare.Phase = "linear vectoring"
)
