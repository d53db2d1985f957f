package design

import (
	"context"
	"fmt"
	"math"
	"strconv"

	"bcd35/internal/compare/cordic2"
)

// A Design is the cheapest candidate that meets a request, with what else is worth knowing before it is used.
type Design struct {
	Request
	Trial
	Contender *Trial    `json:"contender,omitempty"` // the other method's design, if that can meet the error
	Narrower  *Narrower `json:"narrower,omitempty"`

	// The rest are for CORDIC only.
	Wider      *Wider            `json:"wider,omitempty"`
	Polar      *PolarMeasurement `json:"polar,omitempty"`
	Neighbours []Trial           `json:"neighbours,omitzero"` // with a bit less or an iteration less, which do not meet the error
	Decimal    *Decimal          `json:"decimal,omitempty"`
}

// A Narrower is a slightly larger error, whose design fits a narrower C type.
type Narrower struct {
	Error float64 `json:"error"`
	CType string  `json:"c_type"`
}

// A Wider is a wider word in the same C type, which meets the error in fewer iterations.
type Wider struct {
	Bits       int `json:"bits"`
	Iterations int `json:"iterations"`
}

// A Progress is told what is being tried, and what share of that is done. Calls do not overlap.
type Progress func(t Trial, share float64)

// A search holds a request, and what is needed to show and to stop the work on it.
type search struct {
	ctx      context.Context
	progress Progress
	Request
}

// Search finds the design for a request. It ends early with the context's error if that is done.
func Search(ctx context.Context, r Request, progress Progress) (*Design, error) {
	if err := r.Method.CheckError(r.Error); err != nil {
		return nil, err
	}
	s := search{ctx, progress, r}
	best, found := s.cheapest(anyCandidate)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if !found {
		return nil, fmt.Errorf("with %d bits after the point, no %s design meets an error of %s",
			r.ExactBits, r.Method, FormatTarget(r.Error))
	}
	d := &Design{Request: r, Trial: s.measured(best), Contender: s.contender()}
	if r.ExactBits == 0 {
		d.Narrower, d.Wider = s.narrower(best), s.wider(best)
	}
	if path, isCORDIC := best.path.(*cordic2.Datapath); isCORDIC && ctx.Err() == nil {
		d.Polar, d.Neighbours, d.Decimal = measurePolar(path, &best.Format), s.neighbours(best), searchDecimal(ctx, r.Error)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return d, nil
}

// A filter says which candidates a search may try.
type filter func(width, iterations int) bool

func anyCandidate(_, _ int) bool { return true }

// cheapest returns the first allowed candidate that meets the error: by its proved bound, or else at every angle.
func (s search) cheapest(allowed filter) (Trial, bool) {
	candidates := cordicCandidates
	if s.Method == ByTable {
		candidates = tableCandidates
	}
	for t := range candidates(s.Request, allowed) {
		if t.Bound > s.Error && t.distinctAngles() <= mostAngles {
			if t = s.sample(t, smallSample); t.Worst <= s.Error {
				t = s.measured(t)
			}
		}
		if t.Bound <= s.Error {
			return t, true
		}
	}
	return Trial{}, false
}

// measured adds the figures for the report: those of a large sample, and then of every angle if that is possible and none has failed.
func (s search) measured(t Trial) Trial {
	if !t.Exhaustive {
		t = s.sample(t, largeSample)
	}
	if !t.Exhaustive && t.Worst <= s.Error && t.distinctAngles() <= mostAngles {
		t = s.everyAngle(t)
	}
	return t
}

func (s search) contender() *Trial {
	other := ByTable
	if s.Method == ByTable {
		other = ByCORDIC
	}
	if s.Error < other.Finest() {
		return nil
	}
	s.Request = Request{Error: s.Error, Method: other, Turns: true}
	t, _ := s.cheapest(anyCandidate)
	return new(s.measured(t))
}

// The report mentions an error up to this many times larger than the one asked for, if that fits a narrower C type.
const slightlyLarger = 4

// narrower looks through the errors of two digits, up to slightlyLarger times the one asked for.
func (s search) narrower(best Trial) (found *Narrower) {
	fitsNarrowerType := func(width, _ int) bool { return cordic2.TypeBits(width) < best.TypeBits() }
	looser := s
	looser.Error = twoDigitsBelow(min(slightlyLarger*s.Error, Coarsest) * 1.001)
	for ; looser.Error > s.Error; looser.Error = twoDigitsBelow(looser.Error) {
		t, meets := looser.cheapest(fitsNarrowerType)
		if !meets {
			break
		}
		found = &Narrower{looser.Error, t.CType}
	}
	return found
}

// twoDigitsBelow returns the largest number of two significant digits that is below v.
func twoDigitsBelow(v float64) float64 {
	v *= 1 - 1e-9
	exponent := int(math.Floor(math.Log10(v))) - 1
	below, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", int(v/math.Pow10(exponent)), exponent), 64)
	return below
}

// wider returns the fewest iterations that the design's C type allows, with the fewest bits for them.
func (s search) wider(best Trial) (found *Wider) {
	savesIterations := func(width, iterations int) bool {
		return iterations < best.Iterations && width > best.Width && cordic2.TypeBits(width) == best.TypeBits()
	}
	for {
		t, meets := s.cheapest(savesIterations)
		if !meets {
			return found
		}
		best, found = t, &Wider{t.Bits, t.Iterations}
	}
}

// neighbours returns the next cheaper candidates. Under ExactBits a narrower word may meet the error too, and is left out.
func (s search) neighbours(best Trial) []Trial {
	trials := []Trial{}
	for _, smaller := range []struct{ bits, iterations int }{{best.Bits - 1, best.Iterations}, {best.Bits, best.Iterations - 1}} {
		if smaller.bits < LeastBits || smaller.iterations < 1 {
			continue
		}
		if t := s.measured(cordicTrial(smaller.bits, smaller.iterations, best.AngleBits)); t.Bound > s.Error {
			trials = append(trials, t)
		}
	}
	return trials
}
