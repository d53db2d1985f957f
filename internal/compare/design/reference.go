package design

import (
	"math"
	"math/big"
	"math/bits"
	"sync"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/truth/precise"
)

// The reference gives true sines and cosines quickly enough to judge tens of millions of angles. It starts from
// the nearest point of a grid of true values, and adds the rest of the angle by the addition formulas and a short series.
// It is good to 2^-66, where float64 could not judge a word of more than 50 bits.
const (
	gridBits  = 8 // the table has an entry every 2^-8 radians
	wideBits  = cordic2.WidestBits
	wideUnit  = 1.0 / (1 << wideBits)
	gridShift = wideBits - gridBits
)

// An extendedFloat is a value with more bits than a float64: whole × wideUnit + rest, where rest is tiny.
type extendedFloat struct {
	whole int64
	rest  float64
}

// errorOf returns how far a word is above w. The word has so many bits after the point.
func (w extendedFloat) errorOf(word int64, bits int) float64 {
	return float64(word<<(wideBits-bits)-w.whole)*wideUnit - w.rest
}

func (w extendedFloat) precise() *big.Float {
	return precise.Add(precise.Ldexp(precise.Int(w.whole), -wideBits), big.NewFloat(w.rest))
}

// A gridValue is one true value, in the two forms that the series needs.
type gridValue struct {
	extendedFloat
	high, low float64 // their sum is the value
}

func newGridValue(v *big.Float) gridValue {
	whole := precise.Trunc(precise.Ldexp(v, wideBits))
	rest := precise.Sub(v, extendedFloat{whole: whole}.precise())
	high := precise.Float(v)
	return gridValue{extendedFloat{whole, precise.Float(rest)}, high, precise.Float(precise.Sub(v, big.NewFloat(high)))}
}

type gridPoint struct{ sin, cos gridValue }

// A reference is the grid, from 0 to 4 radians, and the constant that converts turns.
type reference struct {
	grid          [4 << gridBits]gridPoint
	quarterPi     uint64  // × 2^64, rounded down
	quarterPiRest float64 // what that leaves out, in the same units
}

var trueValues = sync.OnceValue(func() *reference {
	var table reference
	quarterPi := precise.Ldexp(precise.Pi(), 62)
	table.quarterPi, _ = quarterPi.Uint64()
	table.quarterPiRest = precise.Float(precise.Sub(quarterPi, new(big.Float).SetUint64(table.quarterPi)))

	step := precise.Ldexp(precise.Int(1), -gridBits)
	stepSin, stepCos := precise.Sin(step), precise.Cos(step)
	sin, cos := precise.Int(0), precise.Int(1)
	for i := range table.grid {
		table.grid[i] = gridPoint{newGridValue(sin), newGridValue(cos)}
		nextSin := precise.Add(precise.Mul(sin, stepCos), precise.Mul(cos, stepSin))
		sin, cos = nextSin, precise.Sub(precise.Mul(cos, stepCos), precise.Mul(sin, stepSin))
	}
	return &table
})

// radians converts an angle from 0 to about π.
func (table *reference) radians(angle int64, f *Format) extendedFloat {
	if !f.InTurns() {
		return extendedFloat{whole: angle << (wideBits - f.Bits)}
	}
	// With a turn as 2^64 and a radian as 2^61, the factor is π/4.
	turns := uint64(angle) << (64 - f.AngleBits)
	whole, fraction := bits.Mul64(turns, table.quarterPi)
	return extendedFloat{int64(whole), (float64(fraction) + float64(turns)*table.quarterPiRest) * 0x1p-64 * wideUnit}
}

// sinCos returns the true sine and cosine of an angle from 0 to about π.
func (table *reference) sinCos(word int64, f *Format) (sin, cos extendedFloat) {
	angle := table.radians(word, f)
	nearest := (angle.whole + 1<<(gridShift-1)) >> gridShift
	at := &table.grid[nearest]
	r := float64(angle.whole-nearest<<gridShift) * wideUnit // exact, since it has at most 53 bits
	r2 := r * r
	cosLessOne := r2 * (-1.0/2 + r2*(1.0/24-r2*(1.0/720)))
	sinLessR := r*r2*(-1.0/6+r2*(1.0/120)) + angle.rest
	return at.sin.rotated(&at.cos, r, cosLessOne, sinLessR), at.cos.rotated(&at.sin, -r, cosLessOne, -sinLessR)
}

// rotated returns v cos r + other sin r. Only the term other × r is large enough to need two floats.
func (v *gridValue) rotated(other *gridValue, r, cosLessOne, sinLessR float64) extendedFloat {
	whole := int64(other.high * r / wideUnit)
	leftOver := math.FMA(other.high, r, -float64(whole)*wideUnit)
	return extendedFloat{v.whole + whole, v.rest + leftOver + other.low*r + v.high*cosLessOne + other.high*sinLessR}
}
