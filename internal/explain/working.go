package explain

import (
	"math"
	"strconv"
	"strings"

	"bcd35/internal/notes"
	"bcd35/internal/truth/formula"
)

// A WorkRow is one row of a sum that is set out in columns, as at school.
type WorkRow struct {
	Sign   string // + or - before a term, = or ≈ before a total, and a space before the first number
	Digits string // padded, so that the points of all rows are in line
	Note   string // how the number was made
	Cycle  int
}

// IsTerm reports whether the row is added or taken away, so that a rule goes under it.
func (r WorkRow) IsTerm() bool { return r.Sign == "+" || r.Sign == "-" }

func (r WorkRow) String() string { return strings.TrimRight(r.Sign+" "+r.Digits+"  "+r.Note, " ") }

// Working returns the phase's .work lines as a sum in columns, as it is done on paper:
// the first number, and then each term and the total that it leaves.
func (p *Phase) Working() (rows []WorkRow) {
	for _, line := range p.Lines {
		step, ok := notes.CutWork(line.Text)
		if !line.IsWork || !ok {
			continue
		}
		before := positional(step.Before)
		switch {
		case rows == nil && before == "0" && step.Sign == "+":
			rows = []WorkRow{{" ", positional(step.Term), withTimesSigns(step.Term), line.Cycle}}
			continue
		case rows == nil:
			rows = []WorkRow{{" ", before, withTimesSigns(step.Before), line.Cycle}}
		case rows[len(rows)-1].Digits != before: // the machine has shifted digits out since
			rows[len(rows)-1].Sign, rows[len(rows)-1].Digits = "≈", before
		}
		term, total := WorkRow{step.Sign, positional(step.Term), withTimesSigns(step.Term), line.Cycle}, "≈"
		if formula.Equal(before+step.Sign+term.Digits, step.After) {
			total = "="
		}
		rows = append(rows, term, WorkRow{Sign: total, Digits: positional(step.After), Cycle: line.Cycle})
	}
	return aligned(rows)
}

// positional writes the value of a formula with no exponent, unless that would take more room than any register needs.
func positional(source string) string {
	const longest = 32
	v := formula.Quick(source)
	if math.IsNaN(v) {
		return "?"
	}
	n := fromFloat(v)
	if s := strconv.FormatFloat(n.Float(), 'f', -1, 64); len(s) <= longest {
		return s
	}
	return n.String()
}

func aligned(rows []WorkRow) []WorkRow {
	pointOf := func(r WorkRow) int { return strings.IndexByte(r.Digits+".", '.') }
	before, after := 0, 0
	for _, r := range rows {
		before, after = max(before, pointOf(r)), max(after, len(r.Digits)-pointOf(r))
	}
	for i, r := range rows {
		if _, err := strconv.ParseFloat(r.Note, 64); err == nil { // it is a plain number
			rows[i].Note = ""
		}
		rows[i].Digits = strings.Repeat(" ", before-pointOf(r)) + r.Digits + strings.Repeat(" ", after-len(r.Digits)+pointOf(r))
	}
	return rows
}
