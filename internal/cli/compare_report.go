package cli

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/internal/calc/function"
	"bcd35/internal/compare/method"
	"bcd35/internal/truth"
)

// printFans draws each vector apart, since characters are too coarse to tell several from one another.
func (a *app) printFans(job function.Calculation, methods []method.PartialOutcome) {
	const rows = 12
	for _, m := range methods {
		if m.HasFan() {
			lines := m.Fan(lineWidth, rows).Text(true)
			a.printf("\n%s by %s: the vector (x, y) at each row of its table\n%s\n", job, m.Label, strings.Join(lines, "\n"))
		}
	}
}

func (a *app) printReportJSON(report method.Report, withSteps bool) error {
	type withTable struct {
		method.Outcome
		Table []map[string]any `json:"table,omitempty"`
	}
	methods := make([]withTable, len(report.Methods))
	for i, outcome := range report.Methods {
		methods[i].Outcome = outcome
		if withSteps {
			methods[i].Table = jsonSteps(outcome)
		}
	}
	return a.printJSON(struct {
		method.Report
		Methods []withTable `json:"methods"`
	}{report, methods})
}

func (a *app) printReport(job function.Calculation, report method.Report, withSteps bool) {
	if report.True != "" {
		a.printf("%s = %s, to %d digits\n", job, report.True, truth.TextDigits)
	} else {
		a.printf("%s: %s\n", job, report.Note)
	}
	// Cycles and a model's operations do not compare, so each kind has its own table.
	onMachine := textTable{heading: "on the machine\tvalue\terror\tdigits\tsteps\tcycles\tat 3500 a second"}
	inGo := textTable{heading: "model in Go\tvalue\terror\tdigits\tsteps\tadd\tshift\tmul\ttable"}
	for _, m := range report.Methods {
		difference, digits := m.FormatAccuracy()
		steps, notes := strconv.Itoa(m.Steps), m.Unheeded
		if m.StepsBorrowed {
			steps, notes = "-", append(notes, "it has no probes, so its steps cannot be counted")
		}
		table, cost := &inGo, fmt.Sprintf("%d\t%d\t%d\t%d", m.Additions, m.Shifts, m.Multiplications, m.TableEntries)
		if m.Method.OnMachine() {
			table, cost = &onMachine, fmt.Sprintf("%d\t%.2f s", m.Cycles, m.Seconds)
		}
		if m.NoValueReason != "" {
			table.add(m.Label+"\t-\t\t", append([]string{"no value: " + m.NoValueReason}, m.Unheeded...))
			continue
		}
		table.add(strings.Join([]string{m.Label, m.Value, difference, digits, steps, cost}, "\t"), notes)
	}
	a.printTables(onMachine, inGo)
	for _, m := range report.Methods {
		if withSteps && m.Table.Rows != nil {
			a.printf("\n== %s\n", m.Label)
			a.printSteps(m, len(m.Table.Rows))
		}
	}
}
