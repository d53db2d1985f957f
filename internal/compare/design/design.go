// Package design finds the cheapest binary CORDIC datapath that meets an error,
// and writes it out as C and as test vectors. docs/design.md describes the search.
package design

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"

	"bcd35/internal/compare/cordic2"
	"bcd35/internal/host/text"
)

// The errors that can be asked for.
const (
	Finest   = 2e-17 // what the best datapath of 64 bits meets
	Coarsest = 1     // which a sine of 0 would meet
)

// Range says which errors can be asked for.
const Range = "from 2e-17 to 1"

// leastBits is the narrowest word of the search, as it is of compare's --bits.
const leastBits = 4

// A Trial is a datapath and its measured error.
type Trial struct {
	Bits       int `json:"bits"`
	Iterations int `json:"iterations"`
	Width      int `json:"width"`
	Measurement
}

// A Design is the cheapest datapath that meets an error.
type Design struct {
	Error float64 `json:"error"` // that was asked for
	Trial
	Bound      float64          `json:"error_bound"` // proved for every angle
	CType      string           `json:"c_type"`
	TableBytes int              `json:"table_bytes"` // in that type
	Additions  int              `json:"additions"`   // a call, in the turns
	Shifts     int              `json:"shifts"`
	Polar      PolarMeasurement `json:"polar"`
	Neighbours []Trial          `json:"neighbours"` // with a bit less or an iteration less, which fail
	Decimal    Decimal          `json:"decimal"`

	datapath *cordic2.Datapath
}

// Check says why an error cannot be asked for, if it cannot.
func Check(target float64) error {
	switch {
	case target >= Finest && target <= Coarsest:
		return nil
	case target > Coarsest:
		return errors.New("it is more than a sine itself can be")
	case target > 0:
		return errors.New("it is finer than 64-bit words allow")
	}
	return errors.New("it is not above zero")
}

// Search finds the design for an error. It ends early with the context's error if that is done.
func Search(ctx context.Context, target float64, progress Progress) (*Design, error) {
	if err := Check(target); err != nil {
		return nil, err
	}
	for d := range candidates(target) {
		m := survey{ctx, progress, d}.measure(target)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if m.Worst > target {
			continue
		}
		polar := measurePolar(d)
		if polar.worst() > polarAllowance*target {
			continue
		}
		design := newDesign(d, target, m, polar)
		design.Neighbours = failingNeighbours(ctx, d, target, progress)
		return design, ctx.Err()
	}
	return nil, fmt.Errorf("no datapath of up to 64 bits meets an error of %s", text.Brief(target, -1))
}

func newDesign(d *cordic2.Datapath, target float64, m Measurement, polar PolarMeasurement) *Design {
	design := &Design{
		Error: target, Trial: newTrial(d, m), Bound: errorBound(d), Polar: polar, Decimal: searchDecimal(target),
		CType: fmt.Sprintf("int%d_t", typeBits(d)), TableBytes: len(d.Table) * typeBits(d) / 8,
		Additions: 3 * len(d.Table), Shifts: 2 * len(d.Table),
		datapath: d,
	}
	if m.Exhaustive {
		design.Bound = m.Worst
	}
	return design
}

func newTrial(d *cordic2.Datapath, m Measurement) Trial {
	return Trial{d.Bits, len(d.Table), d.Width(), m}
}

// candidates yields the datapaths that might meet an error, the cheapest first:
// by width, and at each width by iterations.
func candidates(target float64) iter.Seq[*cordic2.Datapath] {
	// To come within E of every sine from 0 to 1 takes 1/(2E) different results, and so this many bits and turns.
	least := int(math.Log2(1/target)) - 1
	return func(yield func(*cordic2.Datapath) bool) {
		for bits := max(least, leastBits); bits <= cordic2.WidestBits; bits++ {
			for iterations := max(least, 1); iterations <= bits+1; iterations++ { // later angles round to 0
				if !yield(cordic2.NewDatapath(iterations, bits)) {
					return
				}
			}
		}
	}
}

// typeBits returns the size of the narrowest standard integer type that holds a word.
func typeBits(d *cordic2.Datapath) int {
	size := 8
	for size < d.Width() {
		size *= 2
	}
	return size
}

func failingNeighbours(ctx context.Context, d *cordic2.Datapath, target float64, progress Progress) []Trial {
	trials := []Trial{}
	for _, smaller := range []struct{ bits, iterations int }{{d.Bits - 1, len(d.Table)}, {d.Bits, len(d.Table) - 1}} {
		if smaller.bits < leastBits || smaller.iterations < 1 {
			continue
		}
		neighbour := cordic2.NewDatapath(smaller.iterations, smaller.bits)
		if m := (survey{ctx, progress, neighbour}).measure(math.Inf(1)); m.Worst > target {
			trials = append(trials, newTrial(neighbour, m))
		}
	}
	return trials
}
