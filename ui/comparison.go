package ui

import (
	"slices"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
)

// A comparison is one calculation by the methods in view. It is kept, since every step and every frame needs it.
type comparison struct {
	of     comparisonKey
	report method.Report
}

type comparisonKey struct {
	run         debug.KeyID
	view        *view
	otherMethod *method.Method
	options     method.Options
}

// compare returns the outcomes of the methods in view, beside the true value.
func (w *window) compare(run debug.Calculation) method.Report {
	key := comparisonKey{run.ID, w.view, w.otherMethod, w.options}
	if key == w.comparison.of {
		return w.comparison.report
	}
	var outcomes []method.Outcome
	if w.view.showsDecimal {
		outcomes = append(outcomes, w.outcome(method.Decimal, method.Options{}, run))
	}
	if w.view.showsOther {
		outcomes = append(outcomes, w.outcome(w.otherMethod, w.options, run))
	}
	report, _ := method.Judge(run.Job, outcomes...) // an improper calculation leaves the true value empty
	w.comparison = comparison{key, report}
	return report
}

// outcome is what the debugger recorded, if the running ROM is that method's. Any other method is run here.
func (w *window) outcome(m *method.Method, options method.Options, run debug.Calculation) method.Outcome {
	if method.ForROM(run.After.ROM) != m {
		o, _ := m.With(options).Trace(run.Job) // only a user's ROM can fail, and those are not run here
		if !m.OnMachine() {
			o.Table.SpreadOver(run.After.Cycles)
		}
		return o
	}
	o := method.Measure(run.KeyRun)
	o.Unheeded = m.With(options).Unheeded
	if run.Fault != nil {
		o.Value, o.NoValueReason = "", "the ROM did not come to rest"
	}
	if o.StepsBorrowed { // another ROM's rows would look like this one's
		o.Table.Rows = nil
	}
	return o
}

// raceOf gives the debugger the steps of the methods in view, and when the last of them finishes.
func (w *window) raceOf(run debug.Calculation) (raceOf debug.Race) {
	if !run.Job.HasValidArguments() {
		return raceOf
	}
	for _, o := range w.compare(run).Methods {
		for _, row := range o.Table.Rows {
			raceOf.Steps = append(raceOf.Steps, row.Cycle)
		}
		if o.Story != nil {
			for _, lap := range o.Story.Loops {
				raceOf.Steps = append(raceOf.Steps, lap.Cycle)
			}
		}
		raceOf.Length = max(raceOf.Length, o.Cycles)
	}
	slices.Sort(raceOf.Steps)
	return raceOf
}
