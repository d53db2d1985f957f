package method

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
	"bcd35/internal/truth"
)

const (
	float64Bits = 52 // after the first
	floatDigits = 15 // the most that a comparison in float64 can confirm
)

// digitsIn returns how many decimal digits a number has if so many bits follow its first.
func digitsIn(fractionBits int) int { return int(math.Ceil(float64(fractionBits+1) * math.Log10(2))) }

// A formula works out any function that a model does, and counts what that costs.
type formula func(m *compare.Meter, job function.Calculation) float64

// A pass says how the steps of one of a model's loops become rows.
type pass struct {
	title   string
	columns []explain.Column
	row     func(compare.Step) explain.Row
}

// A model is the engine of a method in Go.
type model struct {
	formula      formula
	fractionBits int // how many bits follow a result's first
	passes       map[compare.Phase]pass
	closing      map[*function.Function]string // what follows the last step, if the rows do not show it
}

var errNotFinite = errors.New("the result is infinite in its arithmetic")

func (m model) value(counter *compare.Meter, job function.Calculation) (float64, error) {
	if job.Improper() {
		return 0, errors.New(job.WhyImproper())
	}
	v := m.formula(counter, job)
	if math.IsInf(v, 0) || math.IsNaN(v) {
		return 0, errNotFinite
	}
	return cmp.Or(v, 0), nil // cmp.Or turns -0 into 0
}

func (m model) evaluate(job function.Calculation) (Result, error) {
	var counter compare.Meter
	v, err := m.value(&counter, job)
	operations := counter.Additions + counter.Shifts + counter.Multiplications
	return Result{Value: v, Failed: err != nil, Cost: counter.Steps, Operations: operations}, nil
}

func (m model) trace(job function.Calculation) (Outcome, error) {
	var taken []compare.Step
	counter := compare.NewMeter(func(s compare.Step) bool {
		taken = append(taken, s)
		return true
	})
	v, err := m.value(counter, job)
	if err != nil {
		return Outcome{NoValueReason: err.Error()}, nil
	}
	o := Outcome{
		Value: text.Brief(v, -1), numeral: truth.AllDigits(v), digitsHeld: digitsIn(m.fractionBits),
		Cost: counter.Cost, Table: explain.Table{Rows: m.rows(taken)},
	}
	if taken != nil {
		o.Table.Closing = strings.TrimSpace(folding(job) + m.closing[job.Function])
	}
	_, o.stepsUpToRow = countSteps(o.Table)
	m.estimate(o.Table, job)
	judgeRows(o.Table, job, v, min(floatDigits, o.digitsHeld))
	return o, nil
}

// folding says which angle a table is about, if that is not the one that was given.
func folding(job function.Calculation) string {
	folded := truth.Reduce(job.X).Degrees
	if !job.Function.TakesAngle || folded == job.X {
		return ""
	}
	return fmt.Sprintf("The table is for %s°, whose result has the same size. ", folded)
}

func (m model) rows(taken []compare.Step) (rows []explain.Row) {
	var section *explain.Section
	for i, step := range taken {
		p := m.passes[step.Phase]
		if i == 0 || step.Phase != taken[i-1].Phase {
			estimate := explain.Column{Field: explain.Estimate, Heading: "result so far", Optional: true}
			section = &explain.Section{Phase: string(step.Phase), Title: p.title, Columns: append(slices.Clip(p.columns), estimate)}
		}
		row := p.row(step)
		row.Section, row.Values = section, append(row.Values, math.NaN())
		rows = append(rows, row)
	}
	return rows
}

// estimate fills in the result so far. For each row the method runs again, with that row's pass ended there.
func (m model) estimate(table explain.Table, job function.Calculation) {
	for i, row := range table.Rows {
		seen := 0
		cut := func(compare.Step) bool {
			seen++
			return seen != i+1
		}
		if v, err := m.value(&compare.Meter{Watch: cut}, job); err == nil {
			row.Values[len(row.Values)-1] = v
		}
	}
}
