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
	"bcd35/internal/notes"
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
func NewRecorder(rom *calc.ROM) *Recorder { return &Recorder{teller: explain.NewTeller(rom)} }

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
	o.Steps, o.stepsBy = source.countSteps(o.Table)
	if o.Modelled {
		o.Table.SpreadOver(after.Cycles)
	}
	judgeRows(o.Table, job, truth.Float(after.X()))
	return o
}

// recordBuiltin runs a calculation on the built-in ROM, which cannot fail.
func recordBuiltin(job function.Calculation) *Recorder {
	c, r := calc.New(calc.Builtin()), NewRecorder(calc.Builtin())
	_ = cmp.Or(c.Finish(), job.Begin(&c), c.FinishWatched(r.Watch))
	return r
}

// countSteps returns the number of steps in all, and after each row. A step is one turn of the vector, one factor
// of a logarithm, or one addition or subtraction of long arithmetic. In base ten there are more rows than steps:
// each stage opens with a row in which nothing has moved yet, and the steps that one loop counts are repeated by the next.
func (r *Recorder) countSteps(table explain.Table) (steps int, stepsBy []int) {
	toRepeat := 0
	for _, pass := range table.Passes() {
		inPass := make([]int, len(pass))
		n := 0
		for i, row := range pass {
			if _, turns := row.Value(explain.Direction); turns || i > 0 && r.countMoves(pass[i-1], row) {
				n++
			}
			inPass[i] = n
		}
		if _, hasCount := pass[0].Value(notes.CountName); hasCount && n == toRepeat {
			clear(inPass)
			n = 0
		}
		for _, done := range inPass {
			stepsBy = append(stepsBy, steps+done)
		}
		steps, toRepeat = steps+n, n
	}
	return steps, stepsBy
}

// countMoves reports whether two rows are in one stage, and its count differs between them.
func (r *Recorder) countMoves(before, after explain.Row) bool {
	was, _ := before.Value(notes.CountName)
	is, _ := after.Value(notes.CountName)
	return was != is && r.pointers[before.Cycle] == r.pointers[after.Cycle]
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

// judgeRows gives each row the error of the latest estimate. The last one stands for the result itself.
func judgeRows(table explain.Table, job function.Calculation, result float64) {
	reference, err := job.Reference()
	if err != nil {
		return
	}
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
			row.Digits = truth.CorrectDigits(row.Error, reference.Value, romDigits)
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
