package method

import (
	"cmp"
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

// romDigits is how many digits the result of a ROM has.
const romDigits = 10

// A Recorder measures one key of a ROM. Call Watch before each instruction.
type Recorder struct {
	teller            *explain.Teller
	additions, shifts int
	pointers          []int // P before each instruction
}

// NewRecorder starts on a key of a ROM.
func NewRecorder(rom *calc.ROM) *Recorder { return &Recorder{teller: explain.NewStepTeller(rom)} }

// Watch counts the next instruction. Work on counters and exponents counts like any other.
func (r *Recorder) Watch(c *calc.Calculator) {
	r.teller.Watch(c)
	r.pointers = append(r.pointers, int(c.CPU.P))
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
	m, value := Of(after.ROM), after.X().String()
	o := Outcome{
		Method: m, Name: m.Name, Label: labelOf(after.ROM),
		Value: value, numeral: value, digitsHeld: romDigits,
		Cycles: after.Cycles, Seconds: float64(after.Cycles) / cpu.Hertz, Story: r.teller.Story(),
	}
	if after.Improper {
		o.Value, o.Cannot = "", job.WhyImproper()
	}
	source := r // of the steps
	o.Table = o.Story.Steps
	switch {
	case !after.ROM.HasProbes():
		source = recordBuiltin(job)
		o.Table, o.Modelled = source.teller.Story().Steps, true
	case o.Story.BorrowedTables:
		borrowEstimates(o.Table, recordBuiltin(job).teller.Story().Steps)
	}
	o.Cost = meter.Cost{Additions: r.additions, Shifts: r.shifts, TableEntries: countEntries(o.Table)}
	sameStage := func(a, b explain.Row) bool { return source.pointers[a.Cycle] == source.pointers[b.Cycle] }
	o.Steps, o.stepsBy = countSteps(o.Table, sameStage)
	if o.Modelled {
		o.Table.SpreadOver(after.Cycles)
	}
	judgeRows(o.Table, job, truth.Float(after.X()), romDigits)
	return o
}

// recordBuiltin runs a calculation on the built-in ROM, which cannot fail.
func recordBuiltin(job function.Calculation) *Recorder {
	c, r := calc.New(calc.Builtin()), NewRecorder(calc.Builtin())
	_ = cmp.Or(c.Finish(), c.Begin(job), c.FinishWatched(r.Watch))
	return r
}

// borrowEstimates is for a source that has probes and no other directive, and so lacks the numbers that the
// tables' formulas need. Its rows take those values from the built-in ROM's, up to the first row that differs.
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
