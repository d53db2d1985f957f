package compare

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Table is the steps that one method took for one calculation.
type Table struct {
	Method   string
	Rows     []Row
	Modelled bool // cordic10 stands in for a ROM that has no probes
}

// A Section heads the rows of one phase.
type Section struct {
	Phase        string
	Title        string
	Index, Digit string // what the first two columns are called
	Columns      []Column
	Driven       int // the column that tells most, if there is room for only one
}

// A Column has a heading, and a name for JSON.
type Column struct{ Heading, Field string }

// columns makes each Column of "heading" or "heading=field". A degree sign is no part of a field.
func columns(specs ...string) (all []Column) {
	for _, spec := range specs {
		heading, field, _ := strings.Cut(spec, "=")
		all = append(all, Column{heading, cmp.Or(field, strings.TrimSuffix(heading, "°"))})
	}
	return all
}

// A Row is one step.
type Row struct {
	Section *Section
	Index   int    // the stage j, or the iteration i
	Digit   string // the digit so far, or the direction
	Values  []float64
	Cycle   int    // when the machine has this step in its registers; 0 for the other methods
	Says    string // what the step does, in plain words

	Error  float64 // of the result, if the phase ended here
	Digits int     // correct digits, likewise

	OnCircle  bool // the fields below have a meaning
	X, Y      float64
	AngleLeft float64 // in degrees
}

// StartsSection reports whether row i is the first of a pass.
func (t Table) StartsSection(i int) bool { return i == 0 || t.Rows[i].Section != t.Rows[i-1].Section }

// rowLead is the width of the two columns before the values.
const rowLead = 6

// Header writes the names of the columns, in width characters.
func (s *Section) Header(width int) string {
	line := fmt.Sprintf("%2s %-3s", s.Index, s.Digit)
	for _, column := range s.Columns {
		line += fmt.Sprintf("%*s", s.columnWidth(width), column.Heading)
	}
	return line
}

// Line writes the row under its Header.
func (r Row) Line(width int) string {
	line := fmt.Sprintf("%2d %-3s", r.Index, r.Digit)
	for _, v := range r.Values {
		line += " " + Fit(v, r.Section.columnWidth(width)-1)
	}
	return line
}

func (s *Section) columnWidth(width int) int { return min(18, (width-rowLead)/len(s.Columns)) }

// Fit writes v in just width characters, with as many digits as there is room for.
// Points line up, so that a shrinking value shows as a growing run of zeros.
func Fit(v float64, width int) string {
	const wholePlaces = len("-45.")
	size, decimals := math.Abs(v), max(1, width-wholePlaces)
	s := strconv.FormatFloat(v, 'f', decimals, 64)
	if len(s) > width || size != 0 && size < math.Pow10(1-decimals) {
		for digits := width; digits >= 0; digits-- {
			if s = compactExponent(strconv.FormatFloat(v, 'e', min(digits, 12), 64)); len(s) <= width {
				break
			}
		}
	}
	return fmt.Sprintf("%*s", width, s)
}

// compactExponent writes e+05 as e5, as the calculator's numbers do.
func compactExponent(s string) string {
	mantissa, power, found := strings.Cut(s, "e")
	if !found {
		return s
	}
	n, _ := strconv.Atoi(power)
	return mantissa + "e" + strconv.Itoa(n)
}

// Brief writes v to so many significant digits.
func Brief(v float64, digits int) string {
	return compactExponent(strconv.FormatFloat(v, 'g', digits, 64))
}

// Signed writes an error with its sign and two digits.
func Signed(err float64) string {
	if err == 0 {
		return "0"
	}
	return compactExponent(fmt.Sprintf("%+.1e", err))
}
