package design

import (
	"iter"
	"math"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/truth/precise"
)

// cordicCandidates yields the datapaths that might meet a request, the cheapest first: by width, and then by iterations.
func cordicCandidates(r Request, allowed filter) iter.Seq[Trial] {
	return func(yield func(Trial) bool) {
		first, last := r.bitsToTry(cordic2.WidestBits)
		for bits := first; bits <= last; bits++ {
			for iterations := max(r.leastUsefulBits(), 1); iterations <= bits+1; iterations++ { // later angles round to 0
				if allowed(bits+cordic2.WholeBits, iterations) && !yield(cordicTrial(bits, iterations, r.angleBits())) {
					return
				}
			}
		}
	}
}

func cordicTrial(bits, iterations, angleBits int) Trial {
	d := cordic2.NewDatapath(iterations, bits, angleBits)
	f := Format{Bits: bits, Width: d.Width(), AngleBits: angleBits, HalfTurn: d.Pi, QuarterTurn: d.HalfPi}
	cost := Cost{
		CType: signedType(f.TypeBits()), TableEntries: iterations, TableBytes: iterations * f.TypeBits() / 8,
		Additions: 3 * iterations, Shifts: 2 * iterations,
	}
	return Trial{Format: f, Iterations: iterations, Bound: cordicBound(d), Cost: cost, path: d}
}

// cordicBound returns an upper limit for the error of a sine or cosine. It adds up every rounding at its worst.
func cordicBound(d *cordic2.Datapath) float64 {
	// Each shift but the first drops less than one unit from x and from y. The later iterations stretch and rotate that error.
	truncationError, gain, laterAngle := 0.0, 1.0, 0.0
	for i := len(d.Table) - 1; i >= 0; i-- {
		if i > 0 {
			sin, cos := math.Sincos(min(laterAngle, math.Pi/4))
			truncationError += gain * (sin + cos)
		}
		tangent := math.Ldexp(1, -i)
		gain, laterAngle = gain*math.Hypot(1, tangent), laterAngle+math.Atan(tangent)
	}
	startError := gain / 2 // It is rounded by up to half a unit, and every iteration stretches that.
	return math.Ldexp(angleBound(d)+truncationError+startError, -d.Bits)
}

// angleBound returns how far the sum of the rotations can be from the angle asked for, in units of 2^-Bits radians.
func angleBound(d *cordic2.Datapath) float64 {
	// In radians, folding uses a rounded π. In turns it is exact, but z may have no room for the angle's low bits.
	unit, foldError := 1.0, 0.5
	if d.AngleBits != 0 {
		unit, foldError = math.Pi/4, 1-math.Ldexp(1, min(d.AngleShift, 0))
	}
	maxResidual, rounding := d.RightAngle()+1, 0.0 // Folding by a rounded π can pass a right angle by one unit.
	for i, entry := range d.Table {
		maxResidual = max(maxResidual-entry, entry) // the most that z can be from 0 after this iteration
		rounding += math.Abs(precise.Float(precise.Sub(precise.Int(entry), d.TrueEntry(i))))
	}
	return (foldError + float64(maxResidual) + rounding) * unit
}
