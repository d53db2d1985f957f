// Package cordic2 is binary CORDIC, in three kinds of arithmetic: fixed point of any width up to
// 64 bits, scaled 32-bit integers, and single-precision floating point.
//
// Fixed point is bit-true from the decimal argument to the result; docs/design.md defines it.
// For the other two, float64 carries arguments and results to and from decimal. Apart from that
// and from building tables, each keeps to its own arithmetic. Angles are in radians.
package cordic2

import "bcd35/internal/compare/meter"

// CORDIC's three modes. Rotation drives z to zero, and vectoring drives y to zero.
const (
	CircularRotation    meter.Phase = "circular rotation"
	CircularVectoring   meter.Phase = "circular vectoring"
	HyperbolicRotation  meter.Phase = "hyperbolic rotation"
	HyperbolicVectoring meter.Phase = "hyperbolic vectoring"
	LinearRotation      meter.Phase = "linear rotation"
	LinearVectoring     meter.Phase = "linear vectoring"
)
