package ui

import (
	"cmp"
	"slices"
	"sort"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
)

// A comparison is one calculation by the methods in view, kept between frames.
type comparison struct {
	of     comparisonKey
	report method.Report
}

type comparisonKey struct {
	run     debug.RunID
	view    *view
	rival   *method.Method
	options method.Options
}

// compare returns the outcomes of the methods in view, beside the true value.
func (w *window) compare(run debug.Run) method.Report {
	key := comparisonKey{run.ID, w.view, w.rival, w.options}
	if key == w.comparison.of {
		return w.comparison.report
	}
	var outcomes []method.Outcome
	if w.view.hasDecimal {
		outcomes = append(outcomes, w.outcome(method.Decimal, method.Options{}, run))
	}
	if w.view.hasRival {
		outcomes = append(outcomes, w.outcome(w.rival, w.options, run))
	}
	report, _ := method.Judge(run.Job, outcomes...) // an improper calculation leaves the true value empty
	w.comparison = comparison{key, report}
	return report
}

// outcome is what the debugger recorded, if the running ROM is that method's. Any other method runs aside.
func (w *window) outcome(m *method.Method, options method.Options, run debug.Run) method.Outcome {
	if method.Of(run.After.ROM) != m {
		o, _ := m.With(options).Trace(run.Job) // only a user's ROM can fail, and none runs aside
		if !m.OnMachine() {
			o.Table.SpreadOver(run.After.Cycles)
		}
		return o
	}
	o := method.Measure(run.Key)
	o.Unheeded = m.With(options).Unheeded
	if run.Fault != nil {
		o.Value, o.Cannot = "", "the ROM did not come to rest"
	}
	if o.Modelled { // another ROM's rows would look like this one's
		o.Table.Rows = nil
	}
	return o
}

// lane gives the debugger the steps of the methods in view, and when the last of them finishes.
func (w *window) lane(run debug.Run) (lane debug.Lane) {
	if !run.Job.HasValidArguments() {
		return lane
	}
	for _, o := range w.compare(run).Methods {
		for _, row := range o.Table.Rows {
			lane.Steps = append(lane.Steps, row.Cycle)
		}
		if o.Story != nil {
			for _, lap := range o.Story.Loops {
				lane.Steps = append(lane.Steps, lap.Cycle)
			}
		}
		lane.Length = max(lane.Length, o.Cycles)
	}
	slices.Sort(lane.Steps)
	return lane
}

// A side is one method's part of the comparison, as far as the clock has got.
type side struct {
	method.Progress
	cycle    int
	finished bool
}

func sidesOf(report method.Report, run debug.Run) (sides []side) {
	for _, o := range report.Methods {
		done := sort.Search(len(o.Table.Rows), func(row int) bool { return o.Table.Rows[row].Cycle > run.Cycle })
		finished := run.Cycle >= cmp.Or(o.Cycles, run.After.Cycles)
		sides = append(sides, side{method.Progress{Outcome: o, Done: done}, run.Cycle, finished})
	}
	return sides
}
