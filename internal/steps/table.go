// Package steps is a table of the steps that a method took, and its layout as text.
package steps

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"bcd35/internal/text"
)

// A Table is the steps that one method took for one calculation.
type Table struct {
	Method   string
	Rows     []Row
	Closing  string // how the result follows from the last step, in plain words
	Modelled bool   // cordic10 stands in for a ROM that has no probes
}

// A Section heads the rows of one phase.
type Section struct {
	Phase          string
	Title          string
	Index, Digit   string // what the first two columns are called
	Columns        []Column
	StartX, StartY float64 // of the vector before the first row, if that row is a turn
	Driven         int     // the column that tells most, if there is room for only one
}

// DirectionHeading is the Digit of a Section whose rows turn one way or the other.
const DirectionHeading = "dir"

// A Column has a heading, and a name for JSON.
type Column struct{ Heading, Field string }

// Columns makes each Column of "heading" or "heading=field". A truth.Degree sign is no part of a field.
func Columns(specs ...string) (all []Column) {
	for _, spec := range specs {
		heading, field, _ := strings.Cut(spec, "=")
		all = append(all, Column{heading, cmp.Or(field, strings.TrimSuffix(heading, "°"))})
	}
	return all
}

// A Row is one step.
type Row struct {
	Section *Section
	Index   int // the stage j, or the iteration i
	Digit   int // the digit so far, or the direction: 1, -1, or 0 for a step that was skipped
	Values  []float64
	Cycle   int    // when the machine has this step in its registers; 0 for the other methods
	Says    string // what the step does, in plain words

	Error  float64 // of the result, if the search for it ended here
	Digits int     // correct digits, likewise

	OnCircle  bool // the fields below have a meaning
	X, Y      float64
	AngleLeft float64 // in degrees
}

// StartsSection reports whether row i is the first of a pass.
func (t Table) StartsSection(i int) bool { return i == 0 || t.Rows[i].Section != t.Rows[i-1].Section }

// Header writes the names of the columns, in width characters. With brief, only the Driven one is shown.
func (s *Section) Header(width int, brief bool) string {
	return s.line(s.Index, s.Digit, width, brief, func(column, width int) string {
		return fmt.Sprintf("%*s", width, s.Columns[column].Heading)
	})
}

// Line writes the row under its Header.
func (r Row) Line(width int, brief bool) string {
	digit := strconv.Itoa(r.Digit)
	if r.Section.Digit == DirectionHeading {
		digit = [...]string{"-", "0", "+"}[r.Digit+1]
	}
	return r.Section.line(strconv.Itoa(r.Index), digit, width, brief, func(column, width int) string {
		return Fit(r.Values[column], width)
	})
}

func (s *Section) line(index, digit string, width int, brief bool, cell func(column, width int) string) string {
	const widest = 17
	line := fmt.Sprintf("%2s %-3s", index, digit)
	first, count := 0, len(s.Columns)
	if brief {
		first, count = s.Driven, 1
	}
	each := min(widest, (width-len(line))/count-1)
	for column := first; column < first+count; column++ {
		line += " " + cell(column, each)
	}
	return line
}

// Fit writes v in just width characters, with as many digits as there is room for.
// Points line up, so that a shrinking value shows as a growing run of zeros.
func Fit(v float64, width int) string {
	const wholePlaces = len("-45.")
	size, decimals := math.Abs(v), max(1, width-wholePlaces)
	s := strconv.FormatFloat(v, 'f', decimals, 64)
	if len(s) > width || size != 0 && size < math.Pow10(1-decimals) {
		for digits := width; digits >= 0; digits-- {
			if s = text.CompactExponent(strconv.FormatFloat(v, 'e', min(digits, 12), 64)); len(s) <= width {
				break
			}
		}
	}
	return fmt.Sprintf("%*s", width, s)
}
