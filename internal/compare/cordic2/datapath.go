package cordic2

import (
	"math"
	"math/big"

	"bcd35/internal/truth/precise"
)

// A Datapath is the circular mode of Fixed on bare words, with the folds that take it round
// the whole circle. It counts nothing, so it is quick enough to try on every angle.
// The C and the Verilog of `bcd35 design` are these functions, bit for bit.
//
// Angles are radians in a word, or turns in an integer of AngleBits whose whole range is one turn.
// With turns, z and the table are in units of 45°, so that a shift converts an angle to a word.
type Datapath struct {
	Bits        int     // after the point
	AngleBits   int     // 0 for radians
	Table       []int64 // atan(2^-i), one for each iteration
	InverseGain int64
	Pi          uint64 // as an angle, rounded
	HalfPi      uint64 // as an angle, rounded down, so that it is the last angle of the first quadrant
	AngleShift  int    // how far left an angle is shifted to become z; negative for right
}

// NewDatapath builds the table, for 4 to WidestBits bits and up to MostUsefulIterations.
// Words are not wrapped, since none overflows unless there are over a dozen more iterations than bits.
func NewDatapath(iterations, bits, angleBits int) *Datapath {
	d := &Datapath{Bits: bits, AngleBits: angleBits, InverseGain: nearestWord(inverseGain(1, circularShifts(iterations)), bits)}
	for i := range iterations {
		d.Table = append(d.Table, precise.Round(d.TrueEntry(i)))
	}
	if angleBits == 0 {
		d.Pi, d.HalfPi = uint64(nearestWord(precise.Pi(), bits)), uint64(precise.Trunc(precise.Ldexp(precise.Pi(), bits-1)))
	} else {
		d.Pi, d.HalfPi = 1<<(angleBits-1), 1<<(angleBits-2)
		d.AngleShift = d.Width() - angleBits
	}
	return d
}

// TrueEntry returns entry i of the table before it is rounded.
func (d *Datapath) TrueEntry(i int) *big.Float {
	entry := precise.Ldexp(circleAngles()[i], d.Bits)
	if d.AngleBits != 0 {
		return precise.Quo(entry, circleAngles()[0])
	}
	return entry
}

// One returns the word for 1.
func (d *Datapath) One() int64 { return 1 << d.Bits }

// Width returns the bits of a whole word.
func (d *Datapath) Width() int { return d.Bits + WholeBits }

// RightAngle returns 90° as a z, rounded down.
func (d *Datapath) RightAngle() int64 { return d.toZ(d.HalfPi) }

// TypeBits returns the size of the narrowest standard integer type that holds a word of some width.
func TypeBits(width int) int {
	bits := 8
	for bits < width {
		bits *= 2
	}
	return bits
}

// SinCos returns the sine and cosine of an angle from -π to π. An angle beyond them is taken as the nearer end.
func (d *Datapath) SinCos(angle int64) (sin, cos int64) {
	folded := abs(angle)
	obtuse := folded > d.HalfPi
	if obtuse {
		folded = d.Pi - min(folded, d.Pi)
	}
	x, y, z := d.InverseGain, int64(0), d.toZ(folded)
	for i, entry := range d.Table {
		// sign is 0 or -1, so (v ^ sign) - sign is v or -v, with no branch to mispredict.
		sign := z >> 63
		i &= 63 // This changes nothing, but lets the compiler leave out its test for a long shift.
		dx, dy, dz := ((y>>i)^sign)-sign, ((x>>i)^sign)-sign, (entry^sign)-sign
		x, y, z = x-dx, y+dy, z-dz
	}
	sin, cos = min(y, d.One()), min(x, d.One())
	if angle < 0 {
		sin = -sin
	}
	if obtuse {
		cos = -cos
	}
	return sin, cos
}

// Polar returns the length and angle of (x, y). A length too large for the word's integer type is that type's largest value.
func (d *Datapath) Polar(x, y int64) (length, angle int64) {
	if x == 0 && y == 0 {
		return 0, 0
	}
	across, up, exponent := d.normalised(abs(x), abs(y))
	z := int64(0)
	for i, entry := range d.Table {
		if up >= 0 {
			across, up, z = across+(up>>i), up-(across>>i), z+entry
		} else {
			across, up, z = across-(up>>i), up+(across>>i), z-entry
		}
	}
	unfolded := d.toAngle(min(max(z, 0), d.RightAngle()))
	if x < 0 {
		unfolded = d.Pi - unfolded
	}
	if y < 0 {
		unfolded = -unfolded
	}
	return d.scaled(mulTruncated(across, d.InverseGain, d.Bits), exponent), int64(unfolded)
}

// normalised halves or doubles both sides until the longer is from ½ to 1. The vector is then (across, up) × 2^exponent.
func (d *Datapath) normalised(x, y uint64) (across, up int64, exponent int) {
	one := uint64(d.One())
	for max(x, y) > one {
		x, y, exponent = x/2, y/2, exponent+1
	}
	for max(x, y) < one/2 {
		x, y, exponent = 2*x, 2*y, exponent-1
	}
	return int64(x), int64(y), exponent
}

// scaled returns length × 2^exponent, up to the largest value of the integer type.
func (d *Datapath) scaled(length int64, exponent int) int64 {
	longest := int64(math.MaxInt64) >> (64 - TypeBits(d.Width()))
	switch {
	case exponent < 0:
		return length >> -exponent
	case length > longest>>exponent:
		return longest
	}
	return length << exponent
}

// toZ converts an angle of the first quadrant. Bits that z has no room for are dropped.
func (d *Datapath) toZ(angle uint64) int64 {
	if d.AngleShift < 0 {
		return int64(angle >> -d.AngleShift)
	}
	return int64(angle << d.AngleShift)
}

// toAngle converts z to the nearest angle.
func (d *Datapath) toAngle(z int64) uint64 {
	if d.AngleShift > 0 {
		return uint64(z+1<<(d.AngleShift-1)) >> d.AngleShift
	}
	return uint64(z) << -d.AngleShift
}
