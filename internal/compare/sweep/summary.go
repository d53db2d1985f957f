package sweep

import (
	"math"
	"time"

	"bcd35/bcd"
	"bcd35/internal/compare/method"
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
	TrueZero    int      `json:"true_zero"` // arguments whose true value is 0, and so have no relative error

	Sweep Sweep `json:"-"`
}

// A Tally is one method's figures over a Sweep.
type Tally struct {
	Name        string   `json:"name"`
	Count       int      `json:"count"`  // of values
	Failed      int      `json:"failed"` // arguments for which it had none
	WorstError  float64  `json:"worst_error"`
	WorstAt     string   `json:"worst_at"`
	RMSError    float64  `json:"rms_error"`
	MeanError   float64  `json:"mean_error"`
	ExactShare  float64  `json:"exactly_rounded"`
	CostUnit    string   `json:"cost_unit"`
	Cost        Spread   `json:"cost"`
	Arithmetic  Spread   `json:"operations,omitzero"`
	Nanoseconds float64  `json:"ns_per_call"`
	Unheeded    []string `json:"unheeded,omitempty"`

	Method *method.Method `json:"-"`
	Label  string         `json:"-"` // see method.Runner
	Bins   []Bin          `json:"-"`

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
	s.N++
	if s.N == 1 {
		s.Min, s.Max = v, v
	}
	s.Min, s.Max = min(s.Min, v), max(s.Max, v)
	s.Mean += (v - s.Mean) / float64(s.N)
}

// A Bin sums up a slice of the range, for plots. Its Work is cycles on the machine, and operations for a model.
type Bin struct{ X, Error, Work Spread }

const binCount = 240

func newSummary(s Sweep, runners []method.Runner) *Summary {
	summary := &Summary{Function: s.Function.Name, From: s.From.String(), To: s.To.String(), Relative: s.Relative, Sweep: s}
	for _, r := range runners {
		tally := &Tally{Name: r.Name, Label: r.Label, Method: r.Method, Unheeded: r.Unheeded, CostUnit: "steps"}
		tally.Bins = make([]Bin, min(binCount, s.Count))
		if r.OnMachine() {
			tally.CostUnit = "cycles"
		}
		summary.Methods = append(summary.Methods, tally)
	}
	return summary
}

func (s *Summary) add(b batch) {
	for _, sample := range b.samples {
		share := (float64(s.Count) + 0.5) / float64(s.Sweep.Count)
		s.Count++
		switch {
		case sample.Outside != nil:
			s.Outside++
		case sample.Reference.Value == 0:
			s.TrueZero++
		}
		for m, r := range sample.Results {
			s.Methods[m].add(r, sample.X, share)
		}
	}
	for m, elapsed := range b.elapsed {
		s.Methods[m].elapsed += elapsed
	}
}

// add takes the result at an argument that lies a share of the way through the range.
func (t *Tally) add(r Result, x bcd.Number, share float64) {
	if r.Failed {
		t.Failed++
		return
	}
	t.Count++
	if r.Exact {
		t.exact++
	}
	t.Cost.add(float64(r.Cost))
	work := float64(r.Cost)
	if !t.Method.OnMachine() {
		work = float64(r.Operations)
		t.Arithmetic.add(work)
	}
	bin := &t.Bins[int(share*float64(len(t.Bins)))]
	bin.X.add(truth.Float(x))
	bin.Work.add(work)
	if r.Unmeasured {
		return
	}
	if t.errors.N == 0 || math.Abs(r.Error) > t.WorstError {
		t.WorstError, t.WorstAt = math.Abs(r.Error), x.String()
	}
	t.norm = math.Hypot(t.norm, r.Error)
	t.errors.add(r.Error)
	bin.Error.add(r.Error)
}

// Measured reports whether the error was measured at any argument.
func (t *Tally) Measured() bool { return t.errors.N > 0 }

func (s *Summary) finish() {
	s.Interrupted = s.Count < s.Sweep.Count
	for _, t := range s.Methods {
		if t.Measured() {
			t.RMSError, t.MeanError = t.norm/math.Sqrt(float64(t.errors.N)), t.errors.Mean
		}
		if t.Count > 0 {
			t.ExactShare = float64(t.exact) / float64(t.Count)
			t.Nanoseconds = float64(t.elapsed.Nanoseconds()) / float64(t.Count+t.Failed)
		}
	}
}
