package cordic2

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"math/bits"
	"sync"

	"bcd35/bcd"
	"bcd35/internal/truth/precise"
)

// An Input is an argument in binary, with more bits than any word keeps of it.
type Input struct {
	negative bool
	fraction uint64 // 0, or from ½ to below 1, with 64 bits after the point
	exponent int
}

// FromDecimal converts a number.
func FromDecimal(n bcd.Number) Input { return numberConverter().convert(n) }

// FromDegrees converts an angle to radians.
func FromDegrees(n bcd.Number) Input { return degreeConverter().convert(n) }

func fromInt(n int) Input {
	length := bits.Len64(abs(int64(n)))
	return Input{n < 0, abs(int64(n)) << (64 - length), length}
}

// Negated returns -v.
func (v Input) Negated() Input { return Input{!v.negative, v.fraction, v.exponent} }

// Abs returns the size of v.
func (v Input) Abs() Input { return Input{false, v.fraction, v.exponent} }

// truncate returns v with that exponent, cut towards zero. The word must be able to hold it.
func (f format) truncate(v Input, exponent int) Scaled {
	return Scaled{int64(v.fraction >> (64 - f.bits + exponent - v.exponent)), exponent}.NegatedIf(v.negative)
}

// mantissa cuts v to a word from ½ to 1 in size.
func (f format) mantissa(v Input) Scaled { return f.truncate(v, v.exponent) }

// scaleBelow cuts v to a word under 2^power in size, halving it only as often as that needs.
func (f format) scaleBelow(v Input, power int) Scaled { return f.truncate(v, max(0, v.exponent-power)) }

// A factor is a fraction of 128 bits × 2^exponent. It is rounded up, so that
// a number with an exact binary form, such as 5 × 0.1, is not cut to just below it.
type factor struct {
	high, low uint64
	exponent  int
}

// newFactor returns unit × 10^(decimalExponent-9), the value of a mantissa's last digit.
func newFactor(unit *big.Float, decimalExponent int) factor {
	worth := precise.Mul(unit, precise.Parse(fmt.Sprint("1e", decimalExponent-9), precise.Bits))
	worth.SetMode(big.AwayFromZero).SetPrec(128)
	exponent := worth.MantExp(nil)
	fraction, _ := precise.Ldexp(worth, 128-exponent).Int(nil)
	bytes := fraction.Bytes()
	return factor{binary.BigEndian.Uint64(bytes), binary.BigEndian.Uint64(bytes[8:]), exponent}
}

// A converter multiplies decimal numbers by a unit, and writes them in binary.
// It uses a table and integers because big.Float would more than double the time of a calculation.
type converter struct {
	unit    *big.Float
	factors [2*bcd.MaxExponent + 1]factor
}

var (
	numberConverter = sync.OnceValue(func() *converter { return newConverter(precise.Int(1)) })
	degreeConverter = sync.OnceValue(func() *converter { return newConverter(precise.Radians(precise.Int(1))) })
)

func newConverter(unit *big.Float) *converter {
	c := &converter{unit: unit}
	for i := range c.factors {
		c.factors[i] = newFactor(unit, i-bcd.MaxExponent)
	}
	return c
}

func (c *converter) factor(exponent int) factor {
	if exponent < -bcd.MaxExponent || exponent > bcd.MaxExponent { // a user's ROM may leave anything in a register
		return newFactor(c.unit, exponent)
	}
	return c.factors[exponent+bcd.MaxExponent]
}

func (c *converter) convert(n bcd.Number) Input {
	if n.Mantissa == 0 {
		return Input{}
	}
	by := c.factor(n.Exponent)
	// These are the top 128 bits of the mantissa times the factor.
	high, middle := bits.Mul64(uint64(n.Mantissa), by.high)
	carried, _ := bits.Mul64(uint64(n.Mantissa), by.low)
	middle, carry := bits.Add64(middle, carried, 0)
	high += carry
	length := bits.Len64(high)
	return Input{n.Negative, high<<(64-length) | middle>>length, by.exponent + length}
}
