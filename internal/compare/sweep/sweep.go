// Package sweep measures methods over a range of arguments.
package sweep

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"time"

	"bcd35/bcd"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/compare/method"
	"bcd35/internal/truth"
)

// A Sweep is one function over evenly spaced arguments, by several methods.
type Sweep struct {
	Function  *function.Function
	From, To  bcd.Number
	Y         bcd.Number // the other operand, if the function takes one
	Count     int
	Geometric bool // space the arguments by equal ratios
	Relative  bool // divide each error by the true value
	Methods   []*method.Method
	Options   method.Options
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
	method.Result
	Error      float64
	Unmeasured bool // the error is to be relative, and the true value is 0
	Exact      bool // to ten digits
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

// A batch is the samples of batchSize arguments in a row, or of the last few.
type batch struct {
	samples []Sample
	elapsed []time.Duration // by method
	err     error           // of a ROM
}

const batchSize = 512

// Run does the sweep, passing each sample to each, in order. If ctx is cancelled, it
// returns the summary of what is done so far.
func (s Sweep) Run(ctx context.Context, each func(Sample) error) (*Summary, error) {
	var runners []method.Runner
	for _, m := range s.Methods {
		runners = append(runners, m.With(s.Options))
	}
	summary := newSummary(s, runners)
	work := func(n int) batch { return s.runBatch(n*batchSize, runners) }
	// With more batches than cores at once, their waits for a core would be timed too.
	for b := range compare.InOrder((s.Count-1)/batchSize+1, runtime.GOMAXPROCS(0), work) {
		if b.err != nil {
			return nil, b.err
		}
		summary.add(b)
		for _, sample := range b.samples {
			if err := each(sample); err != nil {
				return nil, err
			}
		}
		if ctx.Err() != nil {
			break
		}
	}
	summary.finish()
	return summary, nil
}

// runBatch works out the batch that starts at argument number first.
func (s Sweep) runBatch(first int, runners []method.Runner) (b batch) {
	b.samples = make([]Sample, min(batchSize, s.Count-first))
	var inside []*Sample
	for i := range b.samples {
		sample := &b.samples[i]
		sample.X = s.argument(first + i)
		sample.Reference, sample.Outside = s.job(sample).Reference()
		if sample.Outside == nil {
			sample.Results = make([]Result, len(runners))
			inside = append(inside, sample)
		}
	}
	// Each method runs over the whole batch, so that one reading of the clock times many calls.
	for m, runner := range runners {
		start := time.Now()
		for _, sample := range inside {
			result, err := runner.Evaluate(s.job(sample))
			if err != nil {
				return batch{err: fmt.Errorf("%s: %w", s.job(sample), err)}
			}
			sample.Results[m].Result = result
		}
		b.elapsed = append(b.elapsed, time.Since(start))
		for _, sample := range inside {
			s.judge(&sample.Results[m], sample, runner.OnMachine())
		}
	}
	return b
}

func (s Sweep) job(sample *Sample) function.Calculation {
	return function.Calculation{Function: s.Function, X: sample.X, Y: s.Y}
}

// judge measures a result against the reference of its sample.
func (s Sweep) judge(r *Result, sample *Sample, isDecimal bool) {
	reference := sample.Reference
	r.Error = r.Value - reference.Value
	// A binary sum or product can be nearer than the reference's own rounding to float64, and still not exact.
	if s.Function.IsArithmetic && !isDecimal && math.Abs(r.Error) < 1e-14*math.Abs(reference.Value) {
		trueValue, _ := s.job(sample).TrueValue() // it cannot fail, since the reference did not
		r.Error = truth.Difference(truth.AllDigits(r.Value), trueValue)
	}
	// A value more than a unit off in the tenth digit cannot round right, so it need not be rounded.
	if math.Abs(reference.Counts(r.Error)) < 1.01 {
		rounded, fits := truth.Round(r.Value)
		r.Exact = fits && rounded == reference.Rounded
	}
	switch {
	case s.Relative && reference.Value == 0:
		r.Error, r.Unmeasured = 0, true
	case s.Relative:
		r.Error /= math.Abs(reference.Value)
	}
}
