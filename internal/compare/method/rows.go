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
// In base ten there are more rows than steps. Each stage opens with a row in which the count has not moved yet.
// And a function takes two loops, of which the second repeats the steps that the first has counted.
func countSteps(table explain.Table) (steps int, stepsBy []int) {
	previous := 0 // the steps that the pass before added
	for start, pass := range table.Passes() {
		before, counted := steps, false
		for i, row := range pass {
			direction, directed := row.Value(explain.Direction)
			count, hasCount := row.Value(notes.CountName)
			isStep := !directed || direction != 0
			if hasCount && !directed {
				last, _ := pass[max(0, i-1)].Value(notes.CountName)
				isStep, counted = count != last && pass[i-1].Pointer == row.Pointer, true
			}
			if isStep {
				steps++
			}
			stepsBy = append(stepsBy, steps)
		}
		if counted && steps-before == previous {
			steps, stepsBy = before, append(stepsBy[:start], slices.Repeat([]int{before}, len(pass))...)
		}
		previous = steps - before
	}
	return steps, stepsBy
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
			row.Digits = truth.CorrectDigits(row.Error, reference.Value, mostDigits)
		}
	}
}
