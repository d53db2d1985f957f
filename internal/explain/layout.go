package explain

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A register has 13 places after the point at most. With fewer than enoughDecimals, optional columns give way.
const mostDecimals, enoughDecimals = 13, 9

// A Layout sets the rows of one pass in columns. Each column keeps to one notation, with its points
// in line, so that a shrinking value shows as a growing run of zeros.
type Layout struct {
	section  *Section
	columns  []laidOutColumn
	decimals int
}

type laidOutColumn struct {
	Column
	index      int
	scientific bool
	leading    int // characters before the point, or in all for a whole number
}

// LayOut fits a pass into width characters, with as many decimals as there is room for.
func LayOut(pass []Row, width int) Layout {
	l := Layout{section: pass[0].Section}
	for i, column := range l.section.Columns {
		if set, hasValues := measure(pass, i, column); hasValues && column.Heading != "" {
			l.columns = append(l.columns, set)
		}
	}
	for {
		l.decimals = mostDecimals
		for l.decimals > 1 && l.width() > width {
			l.decimals--
		}
		optional := slices.IndexFunc(l.columns, func(c laidOutColumn) bool { return c.Optional })
		if l.decimals >= enoughDecimals || optional < 0 {
			return l
		}
		l.columns = slices.Delete(l.columns, optional, optional+1)
	}
}

func measure(pass []Row, index int, column Column) (c laidOutColumn, hasValues bool) {
	c = laidOutColumn{Column: column, index: index}
	largest, sign := 0.0, 0
	for _, row := range pass {
		if v := row.Values[index]; !math.IsNaN(v) {
			largest, hasValues = max(largest, math.Abs(v)), true
			if v < 0 {
				sign = 1
			}
		}
	}
	c.scientific = !c.IsInteger && largest != 0 && (largest < 1e-3 || largest >= 1e5)
	c.leading = sign + 1
	if !c.scientific {
		c.leading = sign + len(strconv.FormatFloat(largest, 'f', 0, 64))
	}
	return c, hasValues
}

func (l Layout) width() int {
	total := len(l.columns) - 1
	for _, c := range l.columns {
		total += l.widthOf(c)
	}
	return total
}

func (l Layout) widthOf(c laidOutColumn) int {
	width := c.leading
	if !c.IsInteger {
		width += len(".") + l.decimals
	}
	return max(width, utf8.RuneCountInString(c.Heading))
}

// Header writes the headings.
func (l Layout) Header() string { return l.line(func(c laidOutColumn) string { return c.Heading }) }

// Line writes a row of the pass under the Header.
func (l Layout) Line(row Row) string {
	return l.line(func(c laidOutColumn) string { return l.cell(c, row.Values[c.index]) })
}

func (l Layout) line(cell func(laidOutColumn) string) string {
	cells := make([]string, len(l.columns))
	for i, c := range l.columns {
		cells[i] = fmt.Sprintf("%*s", l.widthOf(c), cell(c))
	}
	return strings.Join(cells, " ")
}

func (l Layout) cell(c laidOutColumn, v float64) string {
	switch {
	case math.IsNaN(v):
		return ""
	case c.Field == Direction && v > 0:
		return "+"
	case c.Field == Direction && v < 0:
		return "-"
	case c.IsInteger:
		return strconv.FormatFloat(v, 'f', 0, 64)
	case c.scientific: // Go writes two digits of exponent at least, which keeps them in line
		return strconv.FormatFloat(v, 'e', max(0, l.decimals-len("e-10")), 64)
	}
	const floatDigits = 15
	return strconv.FormatFloat(v, 'f', min(l.decimals, floatDigits+1-c.leading), 64)
}
