package sweep

import (
	"math"
	"time"

	"bcd35/internal/method"
	"bcd35/internal/truth"
)

// A Summary is the outcome of a Sweep. Its size does not depend on the count.
type Summary struct {
	Function    string   `json:"function"`
	From        string   `json:"from"`
	To          string   `json:"to"`
	Count       int      `json:"count"`   // of arguments tried
	Outside     int      `json:"outside"` // of those, how many had no true value in range
	Interrupted bool     `json:"interrupted"`
	Relative    bool     `json:"relative"`
	Methods     []*Tally `json:"methods"`

	Sweep Sweep `json:"-"`
}

// A Tally is one method's figures over a Sweep.
type Tally struct {
	Name        string  `json:"name"`
	Count       int     `json:"count"`  // of values
	Failed      int     `json:"failed"` // arguments for which it had none
	WorstError  float64 `json:"worst_error"`
	WorstAt     string  `json:"worst_at"`
	RMSError    float64 `json:"rms_error"`
	MeanError   float64 `json:"mean_error"`
	ExactShare  float64 `json:"exactly_rounded"`
	CostUnit    string  `json:"cost_unit"`
	Cost        Spread  `json:"cost"`
	Arithmetic  Spread  `json:"operations,omitzero"`
	Nanoseconds float64 `json:"ns_per_call"`

	Bins []Bin `json:"-"`

	errors  Spread
	norm    float64 // the root of the sum of squares, which unlike that sum cannot overflow
	exact   int
	elapsed time.Duration
}

// A Spread is the least, mean and most of some values.
type Spread struct {
	Min  float64 `json:"min"`
	Mean float64 `json:"mean"`
	Max  float64 `json:"max"`
	N    int     `json:"-"`
}

func (s *Spread) add(v float64) {
	if s.N++; s.N == 1 {
		s.Min, s.Max = v, v
	}
	s.Min, s.Max = min(s.Min, v), max(s.Max, v)
	s.Mean += (v - s.Mean) / float64(s.N)
}

// A Bin sums up a slice of the range, for plots.
type Bin struct{ X, Error, Cost Spread }

const binCount = 240

func newSummary(s Sweep) *Summary {
	summary := &Summary{Function: s.Function.Name, From: s.From.String(), To: s.To.String(), Relative: s.Relative, Sweep: s}
	for _, name := range s.Methods {
		tally := &Tally{Name: name, CostUnit: "steps", Bins: make([]Bin, min(binCount, s.Count))}
		if name == method.Decimal {
			tally.CostUnit = "cycles"
		}
		summary.Methods = append(summary.Methods, tally)
	}
	return summary
}

func (s *Summary) add(b *batch) {
	for _, sample := range b.samples {
		share, x := (float64(s.Count)+0.5)/float64(s.Sweep.Count), truth.Float(sample.X)
		if s.Count++; sample.Outside != nil {
			s.Outside++
		}
		for m, r := range sample.Results {
			t := s.Methods[m]
			if r.Failed {
				t.Failed++
				continue
			}
			if t.Count++; t.Count == 1 || math.Abs(r.Error) > t.WorstError {
				t.WorstError, t.WorstAt = math.Abs(r.Error), sample.X.String()
			}
			if r.Exact {
				t.exact++
			}
			t.norm = math.Hypot(t.norm, r.Error)
			t.errors.add(r.Error)
			t.Cost.add(float64(r.Cost))
			if t.Name != method.Decimal {
				t.Arithmetic.add(float64(r.Arithmetic))
			}
			bin := &t.Bins[int(share*float64(len(t.Bins)))]
			bin.X.add(x)
			bin.Error.add(r.Error)
			bin.Cost.add(float64(r.Cost))
		}
	}
	for m, elapsed := range b.elapsed {
		s.Methods[m].elapsed += elapsed
	}
}

func (s *Summary) finish() {
	s.Interrupted = s.Count < s.Sweep.Count
	for _, t := range s.Methods {
		if t.Count > 0 {
			n := float64(t.Count)
			t.RMSError, t.MeanError, t.ExactShare = t.norm/math.Sqrt(n), t.errors.Mean, float64(t.exact)/n
			t.Nanoseconds = float64(t.elapsed.Nanoseconds()) / float64(t.Count+t.Failed)
		}
	}
}
