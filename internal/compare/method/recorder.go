package method

import (
	"math"
	"slices"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/compare/meter"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
	"bcd35/microcode"
)

// A Recorder measures one key of a ROM. Show it the calculator before each instruction of a key.
type Recorder struct {
	teller            *explain.Teller
	additions, shifts int
}

// NewRecorder starts on a key of a ROM.
func NewRecorder(rom *calc.ROM) *Recorder { return &Recorder{teller: explain.NewTeller(rom)} }

// Watch counts the next instruction. Work on counters and exponents counts like any other.
func (r *Recorder) Watch(c *calc.Calculator) {
	r.teller.Watch(c)
	switch c.Next().Op {
	case microcode.AddABToA, microcode.AddACToA, microcode.AddACToC, microcode.DoubleC,
		microcode.SubABToA, microcode.SubACToA, microcode.SubACToC, microcode.NegateC, microcode.ComplementC,
		microcode.IncrementA, microcode.IncrementC, microcode.DecrementA, microcode.DecrementC:
		r.additions++
	case microcode.ShiftLeftA, microcode.ShiftRightA, microcode.ShiftRightB, microcode.ShiftRightC:
		r.shifts++
	}
}

// Outcome sums up, given the calculator after the key. Its Error and Digits are left for Judge.
func (r *Recorder) Outcome(after *calc.Calculator, job function.Calculation) Outcome {
	o := r.measure(after, job)
	o.Method = Of(after.ROM)
	o.Name = o.Method.Name
	return o
}

func (r *Recorder) measure(after *calc.Calculator, job function.Calculation) Outcome {
	o := Outcome{Value: after.X().String(), Cycles: after.Cycles, Seconds: float64(after.Cycles) / cpu.Hertz, Story: r.teller.Story()}
	o.numeral = o.Value
	if after.Improper {
		o.Value, o.Cannot = "", job.WhyImproper()
	}
	o.Table = o.Story.Steps
	switch {
	case !after.ROM.HasProbes():
		o.Table = standIn(job)
		o.Table.Modelled = true
		o.Table.SpreadOver(after.Cycles)
	case o.Story.BorrowedTables:
		borrowEstimates(o.Table, standIn(job))
	}
	judgeRows(o.Table, job, truth.Float(after.X()))
	o.Cost = meter.Cost{Steps: len(o.Table.Rows), Additions: r.additions, Shifts: r.shifts, TableEntries: countEntries(o.Table)}
	return o
}

// standIn returns the built-in ROM's steps.
func standIn(job function.Calculation) explain.Table {
	c := calc.New(calc.Builtin())
	if c.Finish() != nil || job.Begin(&c) != nil {
		return explain.Table{}
	}
	told, _ := explain.Tell(&c) // the built-in ROM comes to rest
	return told.Steps
}

// borrowEstimates serves a source that has probes and nothing else: it names no numbers for
// the tables' formulas. For as long as its rows are the built-in ROM's, so are those values.
func borrowEstimates(table, builtin explain.Table) {
	known := func(own, theirs float64) bool { return math.IsNaN(own) || own == theirs }
	for i := range min(len(table.Rows), len(builtin.Rows)) {
		own, theirs := &table.Rows[i], builtin.Rows[i]
		if own.Section.Phase != theirs.Section.Phase || !slices.EqualFunc(own.Values, theirs.Values, known) {
			return
		}
		own.Values = theirs.Values
	}
}

// judgeRows gives each row the error of the latest estimate. The last one stands for the result itself.
func judgeRows(table explain.Table, job function.Calculation, result float64) {
	reference, err := job.Reference()
	if err != nil {
		return
	}
	const shownDigits = 10
	estimate, known := 0.0, false
	for i := range table.Rows {
		row := &table.Rows[i]
		if v, estimated := row.Value(explain.Estimate); estimated {
			estimate, known = v, true
		}
		if i == len(table.Rows)-1 {
			estimate, known = result, true
		}
		row.Error = estimate - reference.Value
		if known {
			row.Digits = truth.CorrectDigits(row.Error, reference.Value, shownDigits)
		}
	}
}

func countEntries(table explain.Table) int {
	entries := map[float64]bool{}
	for _, row := range table.Rows {
		for i, column := range row.Section.Columns {
			if v := row.Values[i]; column.Entry && !math.IsNaN(v) {
				entries[math.Abs(v)] = true
			}
		}
	}
	return len(entries)
}
