package cli

import (
	"fmt"
	"strings"

	"bcd35/internal/compare/sweep"
	"bcd35/internal/host/text"
)

func (a *app) printSummary(s *sweep.Summary) {
	withY := ""
	if s.Sweep.Function.TakesY {
		withY = ", with Y = " + s.Sweep.Y.String()
	}
	a.printf("%s from %s to %s%s: %s\n", s.Function, s.From, s.To, withY, text.Counted(s.Count, "argument"))
	if s.Outside > 0 {
		a.printf("left out, as outside the domain or with a result out of range: %d\n", s.Outside)
	}
	measure := "absolute error"
	if s.Relative {
		measure = "relative error"
	}
	if s.Relative && s.TrueZero > 0 {
		a.printf("left out of the errors, since a true value of 0 has no relative error: %d\n", s.TrueZero)
	}
	accuracy := textTable{heading: measure + "\tworst\tat\trms\tmean\texactly rounded"}
	onMachine := textTable{heading: "on the machine\tleast cycles\tmean\tmost\tns a call, emulated"}
	inGo := textTable{heading: "model in Go\tleast steps\tmean\tmost\toperations\tns a call"}
	for _, t := range s.Methods {
		notes := t.Unheeded
		if t.Failed > 0 {
			notes = append(notes, fmt.Sprintf("no value for %d of the arguments", t.Failed))
		}
		if t.Measured() || notes != nil {
			accuracy.add(t.Label+"\t"+errorCells(t), notes)
		}
		cost := fmt.Sprintf("%s\t%.0f\t%.1f\t%.0f", t.Label, t.Cost.Min, t.Cost.Mean, t.Cost.Max)
		switch {
		case t.Count == 0:
		case t.Method.OnMachine():
			onMachine.add(fmt.Sprintf("%s\t%.0f", cost, t.Nanoseconds), nil)
		default:
			inGo.add(fmt.Sprintf("%s\t%.0f to %.0f\t%.0f", cost, t.Arithmetic.Min, t.Arithmetic.Max, t.Nanoseconds), nil)
		}
	}
	a.printTables(accuracy, onMachine, inGo)
	if chart := s.ErrorChart(); !chart.IsEmpty() {
		a.printChart(chart)
	}
}

func errorCells(t *sweep.Tally) string {
	if !t.Measured() {
		return "-\t\t\t\t"
	}
	unsigned := func(v float64) string { return strings.TrimPrefix(text.Signed(v), "+") }
	at := t.WorstAt
	if t.WorstError == 0 {
		at = "-"
	}
	// Rounding must not turn a share that is nearly all or nearly none into 100% or 0%.
	percent := fmt.Sprintf("%.2f%%", 100*t.ExactShare)
	if t.ExactShare > 0 && t.ExactShare < 1 {
		percent = fmt.Sprintf("%.2f%%", min(max(100*t.ExactShare, 0.01), 99.99))
	}
	return strings.Join([]string{unsigned(t.WorstError), at, unsigned(t.RMSError), text.Signed(t.MeanError), percent}, "\t")
}
