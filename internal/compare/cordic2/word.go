package cordic2

import (
	"math"
	"math/big"
	"math/bits"

	"bcd35/internal/compare"
	"bcd35/internal/truth/precise"
)

// WholeBits is how many bits of a word come before the point, the sign among them.
const WholeBits = 3

// WidestBits is how many come after the point in a word of 64.
const WidestBits = 64 - WholeBits

// A format is the arithmetic of two's complement words. A word is held in an int64, as its value × 2^bits.
type format struct {
	bits int // after the point
}

// A Scaled is a word × 2^exponent. CORDIC converges only for arguments near 1,
// so they are shifted there first, and the exponent makes up for it.
type Scaled struct {
	word     int64
	exponent int
}

// NegatedIf returns -s if the condition holds, and otherwise s.
func (s Scaled) NegatedIf(negative bool) Scaled {
	if negative {
		s.word = -s.word
	}
	return s
}

func (f format) one() int64 { return 1 << f.bits }

// Float returns the float64 nearest to s, which is infinite or 0 beyond its range.
func (f format) Float(s Scaled) float64 { return math.Ldexp(float64(s.word), s.exponent-f.bits) }

// Exact returns s with all its bits.
func (f format) Exact(s Scaled) *big.Float {
	return new(big.Float).SetMantExp(precise.Int(s.word), s.exponent-f.bits)
}

// wrap drops what has overflowed the word, as an adder of that width does.
func (f format) wrap(n int64) int64 {
	spare := WidestBits - f.bits
	return n << spare >> spare
}

func (f format) add(m *compare.Meter, a, b int64) int64 {
	m.Count(compare.Operations{Additions: 1})
	return f.wrap(a + b)
}

// shift multiplies by 2^count. To the right it is arithmetic, with no rounding.
func (f format) shift(m *compare.Meter, word int64, count int) int64 {
	m.Count(compare.Operations{Shifts: 1})
	if count < 0 {
		return word >> -count
	}
	return f.wrap(word << count)
}

// mulConstant multiplies by a constant, with a multiplier.
func (f format) mulConstant(m *compare.Meter, word, constant int64) int64 {
	m.Count(compare.Operations{Multiplications: 1})
	return f.wrap(mulTruncated(word, constant, f.bits))
}

// mulTruncated multiplies a word by a positive constant, where both have so many bits after the point, and cuts towards zero.
func mulTruncated(word, constant int64, fractionBits int) int64 {
	high, low := bits.Mul64(abs(word), uint64(constant))
	product := int64(high<<(64-fractionBits) | low>>fractionBits)
	if word < 0 {
		return -product
	}
	return product
}

// bitsAboveOne returns how many places a word lies to the left of the range from ½ to 1.
func (f format) bitsAboveOne(word int64) int { return bits.Len64(abs(word)) - f.bits }

// rescaled writes s with another exponent.
func (f format) rescaled(m *compare.Meter, s Scaled, exponent int) Scaled {
	return Scaled{f.shift(m, s.word, s.exponent-exponent), exponent}
}

// normalised shifts the word until its size is from ½ to 1.
func (f format) normalised(m *compare.Meter, s Scaled) Scaled {
	return f.rescaled(m, s, s.exponent+f.bitsAboveOne(s.word))
}

func abs(n int64) uint64 { return uint64(max(n, -n)) }
