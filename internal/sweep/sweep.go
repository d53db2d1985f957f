// Package sweep measures methods over a range of arguments.
package sweep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"time"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/cordic2"
	"bcd35/internal/function"
	"bcd35/internal/method"
	"bcd35/internal/truth"
)

// A Sweep is one function over evenly spaced arguments, by several methods.
type Sweep struct {
	ROM       *calc.ROM
	Function  *function.Function
	From, To  bcd.Number
	Y         bcd.Number // the other operand, if the function takes one
	Count     int
	Geometric bool // space the arguments by equal ratios
	Relative  bool // divide each error by the true value
	Methods   []string
	Options   method.Options
	Workers   int // 0 is one a core
}

// A Sample is one argument's results.
type Sample struct {
	X         bcd.Number
	Reference truth.Reference
	Outside   error    // why there is no Reference, and so no Results
	Results   []Result // in the order of Sweep.Methods
}

// A Result is what one method made of one argument.
type Result struct {
	Value, Error float64
	Failed       bool
	Exact        bool // to ten digits
	Cost         int  // cycles for Decimal; steps for the others
	Arithmetic   int  // additions, shifts and multiplications; not counted for Decimal
}

// Check refuses a sweep that has nothing to do.
func (s Sweep) Check() error {
	from, to := s.Ends()
	switch {
	case s.Count < 1:
		return fmt.Errorf("the count must be at least 1, not %d", s.Count)
	case from >= to:
		return fmt.Errorf("the range from %s to %s is empty", s.From, s.To)
	case s.Geometric && from <= 0:
		return errors.New("a logarithmic range must start above zero")
	}
	return s.Options.Check()
}

// Ends returns the first and the last argument.
func (s Sweep) Ends() (from, to float64) { return truth.Float(s.From), truth.Float(s.To) }

// at returns the argument a share of the way through the range.
func (s Sweep) at(share float64) float64 {
	from, to := s.Ends()
	if s.Geometric {
		return from * math.Pow(to/from, share)
	}
	return from*(1-share) + to*share
}

// A batch is a fixed run of arguments. Batches are summed in order, so the
// figures do not depend on how many workers there are.
type batch struct {
	first   int
	samples []Sample
	elapsed []time.Duration // by method
	err     error
	done    chan struct{}
}

const batchSize = 512

// Run does the sweep, passing each sample to each, in order. If ctx is cancelled, it
// returns the summary of what is done so far.
func (s Sweep) Run(ctx context.Context, each func(Sample) error) (*Summary, error) {
	rested := calc.New(s.ROM)
	if err := rested.Finish(); err != nil {
		return nil, err
	}
	methods := make([]method.Method, len(s.Methods))
	for i, name := range s.Methods {
		methods[i] = method.NewMethod(name, s.Options)
	}

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	workers := cmp.Or(s.Workers, runtime.GOMAXPROCS(0))
	inOrder, busy := make(chan *batch, 4*workers), make(chan struct{}, workers)
	go func() {
		defer close(inOrder)
		for first := 0; first < s.Count && ctx.Err() == nil; first += batchSize {
			b := &batch{first: first, done: make(chan struct{})}
			select {
			case inOrder <- b:
			case <-ctx.Done():
				return
			}
			busy <- struct{}{}
			go func() {
				b.err = s.fill(b, rested, methods)
				<-busy
				close(b.done)
			}()
		}
	}()

	summary := newSummary(s)
	for b := range inOrder {
		if <-b.done; b.err != nil {
			return nil, b.err
		}
		summary.add(b)
		for _, sample := range b.samples {
			if err := each(sample); err != nil {
				return nil, err
			}
		}
	}
	summary.finish()
	return summary, nil
}

func (s Sweep) fill(b *batch, rested calc.Calculator, methods []method.Method) error {
	b.samples = make([]Sample, min(batchSize, s.Count-b.first))
	results := make([]Result, len(b.samples)*len(methods))
	var inside []*Sample
	for i := range b.samples {
		sample := &b.samples[i]
		sample.X, _ = truth.Round(s.at(float64(b.first+i) / float64(max(1, s.Count-1))))
		if sample.Reference, sample.Outside = s.job(sample).Reference(); sample.Outside == nil {
			sample.Results = results[i*len(methods) : (i+1)*len(methods)]
			inside = append(inside, sample)
		}
	}
	// A method at a time, so that one reading of the clock covers many calls.
	for m, way := range methods {
		start := time.Now()
		var meter cordic2.Meter
		for _, sample := range inside {
			result := &sample.Results[m]
			if way.Name == method.Decimal {
				if err := runDecimal(rested, s.job(sample), result); err != nil {
					return fmt.Errorf("%s: %w", s.job(sample), err)
				}
				continue
			}
			meter = cordic2.Meter{}
			v, err := way.Evaluate(&meter, s.job(sample))
			cost := meter.Cost()
			*result = Result{Value: v, Failed: err != nil, Cost: cost.Steps, Arithmetic: cost.Additions + cost.Shifts + cost.Multiplications}
		}
		b.elapsed = append(b.elapsed, time.Since(start))
		for _, sample := range inside {
			s.judge(&sample.Results[m], sample.Reference)
		}
	}
	return nil
}

func (s Sweep) job(sample *Sample) function.Calculation {
	return function.Calculation{Function: s.Function, X: sample.X, Y: s.Y}
}

func runDecimal(c calc.Calculator, job function.Calculation, result *Result) error {
	if err := job.Begin(&c); err != nil {
		return err
	}
	err := c.Finish()
	*result = Result{Value: truth.Float(c.CPU.C.Number()), Failed: c.Improper, Cost: c.Cycles}
	return err
}

func (s Sweep) judge(r *Result, reference truth.Reference) {
	r.Error = r.Value - reference.Value
	if math.Abs(reference.Counts(r.Error)) < 1.01 { // spares most rounding of the rough methods
		rounded, _ := truth.Round(r.Value)
		r.Exact = rounded == reference.Rounded
	}
	if s.Relative && reference.Value != 0 {
		r.Error /= math.Abs(reference.Value)
	}
}
