package method

import (
	"slices"

	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/notes"
	"bcd35/internal/truth"
)

// countSteps returns the number of steps in all, and up to each row. A step is one turn of the vector,
// one factor of a logarithm, or one addition or subtraction of long arithmetic.
//
// In base ten a function takes two loops. The first finds how often each table entry is needed, and the second
// applies each that often. So a counting pass with as many steps as the pass before it adds none.
func countSteps(table explain.Table) (steps int, stepsUpToRow []int) {
	addedBefore := 0
	for _, pass := range table.Passes() {
		inPass := 0
		for i := range pass {
			if isStep(pass, i) {
				inPass++
			}
		}
		repeats := slices.ContainsFunc(pass, onlyCounts) && inPass == addedBefore
		addedBefore = 0
		for i := range pass {
			if !repeats && isStep(pass, i) {
				steps++
				addedBefore++
			}
			stepsUpToRow = append(stepsUpToRow, steps)
		}
	}
	return steps, stepsUpToRow
}

// isStep reports whether row i of a pass is a step. A row with a direction is one unless its entry was skipped.
// A row with only a count is one if the count has moved within a stage, since each stage opens with a row in which it has not.
func isStep(pass []explain.Row, i int) bool {
	if !onlyCounts(pass[i]) {
		direction, directed := pass[i].Value(explain.Direction)
		return !directed || direction != 0
	}
	if i == 0 || pass[i-1].Pointer != pass[i].Pointer {
		return false
	}
	count, _ := pass[i].Value(notes.CountName)
	before, _ := pass[i-1].Value(notes.CountName)
	return count != before
}

// onlyCounts reports whether a row has a count and no direction, as those of base ten do.
func onlyCounts(row explain.Row) bool {
	_, directed := row.Value(explain.Direction)
	_, hasCount := row.Value(notes.CountName)
	return hasCount && !directed
}

// judgeRows gives each row the error of the latest estimate. The last row stands for the result itself.
func judgeRows(table explain.Table, job function.Calculation, result float64, mostDigits int) {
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
			row.Digits = truth.CorrectDigitsFloat(row.Error, reference.Value, mostDigits)
		}
	}
}
