package ui

import (
	"sort"

	"bcd35/internal/debug"
	"bcd35/internal/method"
	"bcd35/internal/story"
)

// A comparison is the latest calculation by the ROM and by its rival, kept between frames.
type comparison struct {
	of     comparisonKey
	report method.Report
}

type comparisonKey struct {
	run     debug.RunID
	method  string
	options method.Options
}

func (w *window) rival() method.Method { return method.NewMethod(w.method, w.options) }

// A side is one method's part of the comparison, as far as the stepper has got.
type side struct {
	method.Outcome
	method.Progress
	cycle    int
	finished bool
}

// sides returns the decimal side, its rival, and the true value or why there is none.
func (w *window) sides(run debug.Run) (decimal, rival side, truth string) {
	if key := (comparisonKey{run.ID, w.method, w.options}); key != w.comparison.of {
		var meter method.DecimalMeter
		run.Replay(meter.Watch)
		ours := meter.Outcome(&run.After, run.Job)
		if run.Failed {
			ours.Value, ours.Cannot = "", "the ROM did not come to rest"
		}
		report, err := method.Judge(run.Job, ours, w.rival().Outcome(run.Job))
		if err != nil {
			report.Note = "there is none"
		}
		w.comparison = comparison{key, report}
	}
	report, cycles := w.comparison.report, run.After.Cycles
	progress := func(o method.Outcome, cycleOf func(row int) int) side {
		done := sort.Search(len(o.Table.Rows), func(row int) bool { return cycleOf(row) > run.Cycle })
		return side{o, method.Progress{Table: o.Table, Done: done}, run.Cycle, run.Cycle == cycles}
	}
	ours, theirs := report.Methods[0], report.Methods[1]
	decimal = progress(ours, func(row int) int { return ours.Table.Rows[row].Cycle })
	rival = progress(theirs, func(row int) int { return story.PacedCycle(row, len(theirs.Table.Rows), cycles) })
	return decimal, rival, report.True + report.Note
}
