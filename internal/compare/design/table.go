package design

import (
	"iter"
	"math"
	"slices"

	"bcd35/internal/compare/cordic2"
)

// A Table gives sine and cosine from a quarter wave that is cut into equal pieces. Its angles are in turns.
// The C code of `bcd35 design --method table` is these functions, bit for bit.
//
// At a fraction t of the way through piece k, the sine is Values[k] + t × slope. With linear interpolation,
// slope is the step to the next value. Quadratic interpolation adds (1 − t) × Bows[k] to it, which
// bends the line into the parabola that also meets the sine in the middle of the piece.
type Table struct {
	Format
	PieceBits int     // there are 2^PieceBits pieces
	Values    []int64 // at the start of each piece, and at the end of the last
	Bows      []int64 // each piece's second-order coefficient; nil for linear interpolation
}

// The limits of a table.
const (
	tableWholeBits  = 2 // the sign, and room for 1
	mostTableBits   = 36
	linearPieceBits = 8 // Past 256 pieces, a much smaller table is worth a second multiplication.
	mostPieceBits   = 9
)

// NewTable builds a table of degree 1 or 2.
func NewTable(bits, pieceBits, degree, angleBits int) *Table {
	t := &Table{Format: Format{Bits: bits, Width: bits + tableWholeBits, AngleBits: angleBits}, PieceBits: pieceBits}
	t.HalfTurn, t.QuarterTurn = 1<<(angleBits-1), 1<<(angleBits-2)
	// A straight line sags below the sine. Raising its ends by half the sag halves the error.
	raise := 1.0
	if degree == 1 {
		raise += t.sag() / 2
	}
	for k := range t.pieces() + 1 {
		t.Values = append(t.Values, min(int64(math.Round(raise*t.trueSine(float64(k)))), t.One()))
	}
	if degree == 2 {
		for k := range t.pieces() {
			bow := 4 * (t.trueSine(float64(k)+0.5) - float64(t.Values[k]+t.Values[k+1])/2)
			// A bow of at most the step cannot lift the parabola above the next value, and so above 1.
			t.Bows = append(t.Bows, min(max(int64(math.Round(bow)), 0), t.step(k)))
		}
	}
	return t
}

func (t *Table) pieces() int { return 1 << t.PieceBits }

// pieceAngle returns the length of a piece, in radians.
func (t *Table) pieceAngle() float64 { return math.Ldexp(math.Pi/2, -t.PieceBits) }

// sag returns the most that a chord across a piece can lie below the sine, as a share of the sine.
func (t *Table) sag() float64 { return t.pieceAngle() * t.pieceAngle() / 8 }

// trueSine returns the sine after so many pieces, in units of the last bit.
func (t *Table) trueSine(pieces float64) float64 {
	return math.Ldexp(math.Sin(pieces*t.pieceAngle()), t.Bits)
}

func (t *Table) step(k int) int64 { return t.Values[k+1] - t.Values[k] }

// SinCos returns the sine and cosine of an angle.
func (t *Table) SinCos(angle int64) (sin, cos int64) {
	return t.sin(uint64(angle)), t.sin(uint64(angle) + t.QuarterTurn)
}

func (t *Table) sin(angle uint64) int64 {
	folded := angle & (t.HalfTurn - 1)
	if folded > t.QuarterTurn {
		folded = t.HalfTurn - folded
	}
	value := t.Interpolate(t.Locate(folded))
	if angle&t.HalfTurn != 0 {
		return -value
	}
	return value
}

// FractionBits returns how many low bits of an angle tell its place within a piece.
func (t *Table) FractionBits() int { return t.AngleBits - 2 - t.PieceBits }

// Locate returns the piece that holds an angle of the first quadrant, and how far into it that lies, as a fraction of 2^32.
func (t *Table) Locate(angle uint64) (piece int, fraction uint32) {
	place := angle << (32 - t.FractionBits())
	return int(place >> 32), uint32(place)
}

// Interpolate returns the sine at a place that Locate gave.
func (t *Table) Interpolate(piece int, fraction uint32) int64 {
	if piece == t.pieces() {
		return t.Values[piece]
	}
	high, low := int64(fraction>>16), int64(fraction&0xffff)
	if t.Bows == nil {
		return t.Values[piece] + (t.step(piece)*high+0x8000)>>16
	}
	slope := t.step(piece) + (t.Bows[piece]*(0xffff-high))>>16
	// This is slope × fraction by halves of 16 bits, without the product of the two low halves.
	return t.Values[piece] + (slope>>16)*high + ((slope>>16)*low)>>16 + ((slope&0xffff)*high)>>16
}

// fitsItsMultiplications reports whether each factor fits the 16 or 32 bits that the C code gives it.
func (t *Table) fitsItsMultiplications() bool {
	if t.Bows == nil {
		return t.step(0) < math.MaxUint16 // Rounding can make a later step larger by one.
	}
	return slices.Max(t.Bows) <= math.MaxUint16 && 2*t.step(0) <= math.MaxUint32
}

// bound returns an upper limit for the error of a sine or cosine.
func (t *Table) bound() float64 {
	pieceBound := t.parabolaBound
	if t.Bows == nil {
		pieceBound = t.lineBound
	}
	worst := 0.0
	for k := range t.pieces() {
		worst = max(worst, pieceBound(k))
	}
	return math.Ldexp(worst, -t.Bits)
}

// entryError returns how far a value of the table is above the true sine, in units of the last bit.
func (t *Table) entryError(k int) float64 { return float64(t.Values[k]) - t.trueSine(float64(k)) }

// lineBound returns the largest error within a piece, in units of the last bit.
func (t *Table) lineBound(k int) float64 {
	// The error at t is at most the line from first to last, and at least that line less 4t(1 − t) × sag.
	first, last, sag := t.entryError(k), t.entryError(k+1), t.sag()*t.trueSine(float64(k+1))
	lowest := min(max(0.5-(last-first)/(8*sag), 0), 1) // the t at which that lower limit is least
	below := 4*lowest*(1-lowest)*sag - first - lowest*(last-first)
	cutFraction := float64(t.step(k)) / (1 << 16)
	const roundedProduct = 0.5
	return max(first, last, below+cutFraction) + roundedProduct
}

// parabolaBound returns the largest error within a piece, in units of the last bit.
func (t *Table) parabolaBound(k int) float64 {
	// A parabola through true values at 0, ½ and 1 misses by at most h³ × max |t(t − ½)(t − 1)| / 3!.
	missed := math.Ldexp(math.Pow(t.pieceAngle(), 3)*math.Sqrt(3)/216, t.Bits)
	// Errors in those three values come through multiplied by at most 5/4, which is their Lebesgue constant.
	middle := float64(t.Values[k]+t.Values[k+1])/2 + float64(t.Bows[k])/4 - t.trueSine(float64(k)+0.5)
	rounded := 1.25 * max(math.Abs(t.entryError(k)), math.Abs(middle), math.Abs(t.entryError(k+1)))
	// Less than one unit is dropped by cutting 1 − t to 16 bits, by each of three shifts, and with the low halves' product.
	const dropped = 5
	return missed + rounded + dropped
}

// tableCandidates yields the tables that might meet a request, the cheapest first:
// by C type, then by degree, then by pieces, and then by bits.
func tableCandidates(r Request, allowed filter) iter.Seq[Trial] {
	return func(yield func(Trial) bool) {
		first, last := r.bitsToTry(mostTableBits)
		for typeBits := 8; typeBits <= 64; typeBits *= 2 {
			for _, shape := range tableShapes(r.angleBits()) {
				for bits := first; bits <= last; bits++ {
					if width := bits + tableWholeBits; cordic2.TypeBits(width) != typeBits || !allowed(width, 0) {
						continue
					}
					t := NewTable(bits, shape.pieceBits, shape.degree, r.angleBits())
					if t.fitsItsMultiplications() && !yield(t.trial()) {
						return
					}
				}
			}
		}
	}
}

type tableShape struct{ degree, pieceBits int }

func tableShapes(angleBits int) (shapes []tableShape) {
	for pieceBits := 1; pieceBits <= min(linearPieceBits, angleBits-3); pieceBits++ {
		shapes = append(shapes, tableShape{1, pieceBits})
	}
	if angleBits == 32 { // Coarser errors never need more than linear interpolation.
		for pieceBits := 1; pieceBits <= mostPieceBits; pieceBits++ {
			shapes = append(shapes, tableShape{2, pieceBits})
		}
	}
	return shapes
}

func (t *Table) trial() Trial {
	// Each count is doubled, for a sine and a cosine.
	degree, cost := 1, Cost{Additions: 2 * 3, Shifts: 2 * 1, Multiplications: 2 * 1}
	if t.Bows != nil {
		degree, cost = 2, Cost{Additions: 2 * 5, Shifts: 2 * 3, Multiplications: 2 * 4}
	}
	cost.CType = signedType(t.TypeBits())
	cost.TableEntries = len(t.Values) + len(t.Bows)
	cost.TableBytes = len(t.Values)*t.TypeBits()/8 + len(t.Bows)*2
	return Trial{Format: t.Format, Degree: degree, Bound: t.bound(), Cost: cost, path: t}
}
