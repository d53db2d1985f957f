package explain

import (
	"iter"
	"math"
	"slices"
)

// A Table is the steps of one calculation, a row each.
type Table struct {
	Rows    []Row
	Closing string // how the result follows from the last step, if the rows do not show it
}

// A Section heads the rows of one pass through a loop.
type Section struct {
	Phase   string // the name of the probes' table, or of a model's loop
	Title   string
	Columns []Column
}

// A Column is one value of each row.
type Column struct {
	Field     string // its name in JSON
	Heading   string // empty if it is not shown
	IsInteger bool   // its values are integers
	Optional  bool   // it is left out where there is little room
	Entry     bool   // it comes from a table of constants
}

// The fields that have a meaning beyond their table.
const (
	Direction = "direction"  // of a turn: 1, -1, or 0 for one that was skipped
	Estimate  = "estimate"   // the result, if the pass ended at this row
	AngleLeft = "angle_left" // degrees still to turn; with x and y, it makes the row a vector
)

// A Row is one step.
type Row struct {
	Section *Section
	Values  []float64 // by column; NaN where there is none
	Cycle   int       // when the machine has this step in its registers; 0 off the machine
	Pointer int       // P at that cycle, which tells one stage from the next
	Says    string    // what the step does, in plain words

	Error  float64 // of the best estimate up to here
	Digits int     // correct digits, likewise
}

// Value returns a field of the row, if it has that one.
func (r Row) Value(field string) (float64, bool) {
	i := slices.IndexFunc(r.Section.Columns, func(c Column) bool { return c.Field == field })
	if i < 0 || math.IsNaN(r.Values[i]) {
		return 0, false
	}
	return r.Values[i], true
}

// Passes yields each run of rows that share a Section, with the index of its first.
func (t Table) Passes() iter.Seq2[int, []Row] {
	return func(yield func(int, []Row) bool) {
		for start := 0; start < len(t.Rows); {
			end := start + 1
			for end < len(t.Rows) && t.Rows[end].Section == t.Rows[start].Section {
				end++
			}
			if !yield(start, t.Rows[start:end]) {
				return
			}
			start = end
		}
	}
}

// SpreadOver gives the rows even shares of a time, for steps that have no cycles of their own.
func (t Table) SpreadOver(cycles int) {
	for i := range t.Rows {
		t.Rows[i].Cycle = (i + 1) * cycles / (len(t.Rows) + 1)
	}
}
