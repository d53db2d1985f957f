package method

import (
	"math"
	"slices"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
	"bcd35/microcode"
)

// romDigits is how many digits the result of a ROM has.
const romDigits = 10

// Measure sums up a key that a ROM has run. The outcome's Error and Digits are left for Judge.
func Measure(key explain.KeyRun) Outcome {
	after, job := &key.After, key.Job
	m, value := ForROM(after.ROM), after.X().String()
	o := Outcome{
		Method: m, Name: m.Name, Label: labelOf(after.ROM),
		Value: value, numeral: value, digitsHeld: romDigits,
		Cost: countArithmetic(key), Cycles: after.Cycles, Seconds: float64(after.Cycles) / cpu.Hertz, Story: key.StepStory(),
	}
	if after.Improper {
		o.Value, o.NoValueReason = "", job.WhyImproper()
	}
	o.Table = o.Story.Steps
	switch {
	case !after.ROM.HasProbes():
		o.Table, o.StepsBorrowed = explain.Calculate(calc.Builtin(), job).StepStory().Steps, true
	case o.Story.BorrowedTables:
		borrowEstimates(o.Table, explain.Calculate(calc.Builtin(), job).StepStory().Steps)
	}
	o.TableEntries = countEntries(o.Table)
	o.Steps, o.stepsUpToRow = countSteps(o.Table)
	if o.StepsBorrowed {
		o.Table.SpreadOver(after.Cycles)
	}
	judgeRows(o.Table, job, truth.Float(after.X()), romDigits)
	return o
}

// countArithmetic counts a key's additions and shifts, including those on loop counters and exponents.
func countArithmetic(key explain.KeyRun) (cost compare.Cost) {
	key.Replay(func(c *calc.Calculator) {
		switch c.Next().Op {
		case microcode.AddABToA, microcode.AddACToA, microcode.AddACToC, microcode.DoubleC,
			microcode.SubABToA, microcode.SubACToA, microcode.SubACToC, microcode.NegateC, microcode.ComplementC,
			microcode.IncrementA, microcode.IncrementC, microcode.DecrementA, microcode.DecrementC:
			cost.Additions++
		case microcode.ShiftLeftA, microcode.ShiftRightA, microcode.ShiftRightB, microcode.ShiftRightC:
			cost.Shifts++
		}
	})
	return cost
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
