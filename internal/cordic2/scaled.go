package cordic2

import (
	"math"
	"math/bits"
)

// A scaled is a fixed-point fraction with a power of two beside it. CORDIC converges only for
// arguments near 1, so they are shifted there first and the shift is made up for afterwards.
type scaled struct {
	fraction int64 // with MaxBits after the point; 0, or from ½ to below 1 in size
	exponent int
}

func fromFloat(v float64) scaled {
	fraction, exponent := math.Frexp(v)
	return scaled{int64(math.Ldexp(fraction, MaxBits)), exponent}
}

func (s scaled) float() float64 { return math.Ldexp(float64(s.fraction), s.exponent-MaxBits) }

func fromFixed(n int64, fractionBits int) scaled {
	if n == 0 {
		return scaled{}
	}
	length := bits.Len64(uint64(max(n, -n)))
	return scaled{shiftLeft(n, MaxBits-length), length - fractionBits}
}

// fixed drops the bits that the format has no room for. The caller keeps s below 8.
func (s scaled) fixed(fractionBits int) int64 {
	return shiftLeft(s.fraction, s.exponent+fractionBits-MaxBits)
}

// shiftLeft shifts right for a negative count, towards zero.
func shiftLeft(n int64, count int) int64 {
	switch {
	case count >= 0:
		return n << count
	case n < 0:
		return -(-n >> -count)
	}
	return n >> -count
}

func (s scaled) negated() scaled { return scaled{-s.fraction, s.exponent} }

func (s scaled) shifted(count int) scaled { return scaled{s.fraction, s.exponent + count} }

// mantissa is s without its power of two.
func (s scaled) mantissa() scaled { return scaled{s.fraction, 0} }

func (m *Meter) add(a, b scaled) scaled {
	m.Count(1, 1, 0)
	if a.fraction == 0 || b.fraction != 0 && b.exponent > a.exponent {
		a, b = b, a
	}
	return fromFixed(a.fraction+shiftLeft(b.fraction, min(0, b.exponent-a.exponent)), MaxBits).shifted(a.exponent)
}

// scale multiplies by a constant, with the processor's multiplier.
func (m *Meter) scale(s, constant scaled) scaled {
	m.Count(0, 0, 1)
	high, _ := bits.Mul64(uint64(max(s.fraction, -s.fraction))<<2, uint64(constant.fraction)<<2)
	product := fromFixed(int64(high), MaxBits).shifted(s.exponent + constant.exponent)
	if s.fraction < 0 {
		return product.negated()
	}
	return product
}
