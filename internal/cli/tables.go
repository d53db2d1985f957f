package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"bcd35/internal/method"
	"bcd35/internal/steps"
	"bcd35/internal/text"
)

// printColumns aligns rows whose cells are parted by tabs.
func (a *app) printColumns(rows []string) {
	w := tabwriter.NewWriter(a.out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, strings.Join(rows, "\n"))
	_ = w.Flush() // a failure stays in the writer
}

// printTable writes a method's steps within 80 columns.
func (a *app) printTable(t steps.Table) {
	const width = 72
	if t.Modelled {
		a.printf("This ROM has no probes: these steps are the model's, not the machine's.\n")
	}
	for i, row := range t.Rows {
		if t.StartsSection(i) {
			a.printf("\n%s\n%s  digits\n", text.Printable(row.Section.Title), row.Section.Header(width, false))
		}
		a.printf("%s  %6d\n", row.Line(width, false), row.Digits)
	}
}

// jsonSteps gives each step an object with its own columns' names.
func jsonSteps(t steps.Table) []map[string]any {
	objects := []map[string]any{}
	for _, row := range t.Rows {
		s := row.Section
		step := map[string]any{"phase": s.Phase, s.Index: row.Index, "correct_digits": row.Digits, "says": row.Says}
		if t.Method == method.Decimal {
			step["digit"], step["cycle"], step["modelled"] = row.Digit, row.Cycle, t.Modelled
		} else {
			step["direction"] = row.Digit
		}
		for i, column := range s.Columns {
			step[column.Field] = row.Values[i]
		}
		objects = append(objects, step)
	}
	return objects
}
