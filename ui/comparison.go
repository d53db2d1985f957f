package ui

import (
	"cmp"
	"sort"

	"bcd35/internal/debug"
	"bcd35/internal/method"
)

// A comparison is the latest calculation by decimal and by its rival, kept between frames.
type comparison struct {
	of     comparisonKey
	report method.Report
}

type comparisonKey struct {
	run     debug.RunID
	rival   *method.Method
	options method.Options
}

// A side is one method's part of the comparison, as far as the clock has got.
type side struct {
	method.Progress
	cycle    int
	finished bool
}

// outcome is what the debugger recorded, if the running ROM is that method's. Any other method runs aside.
func (w *window) outcome(m *method.Method, run debug.Run) method.Outcome {
	if rom := w.debugger.ROM(); method.Of(rom) == m {
		meter := method.NewMeter(rom)
		run.Replay(meter.Watch)
		o := meter.Outcome(&run.After, run.Job)
		if run.Failed {
			o.Value, o.Cannot = "", "the ROM did not come to rest"
		}
		return o
	}
	o, err := m.With(w.options).Trace(run.Job)
	if err != nil {
		o.Cannot = err.Error()
	}
	if !m.OnMachine() {
		o.Table.SpreadOver(run.After.Cycles)
	}
	return o
}

// sides returns the decimal side, its rival, and the true value or why there is none.
func (w *window) sides(run debug.Run) (decimal, rival side, truth string) {
	if key := (comparisonKey{run.ID, w.rival, w.options}); key != w.comparison.of {
		report, err := method.Judge(run.Job, w.outcome(method.Decimal, run), w.outcome(w.rival, run))
		if err != nil {
			report.Note = "there is none"
		}
		w.comparison = comparison{key, report}
	}
	progress := func(o method.Outcome) side {
		done := sort.Search(len(o.Table.Rows), func(row int) bool { return o.Table.Rows[row].Cycle > run.Cycle })
		return side{method.Progress{Outcome: o, Done: done}, run.Cycle, run.Cycle >= cmp.Or(o.Cycles, run.After.Cycles)}
	}
	report := w.comparison.report
	return progress(report.Methods[0]), progress(report.Methods[1]), report.True + report.Note
}
