package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// lineWidth is the most that a printed line has, so that it fits a terminal of 80 columns.
const lineWidth = 79

const chartHeight = 20

// A textTable has rows whose cells are parted by tabs, and notes under each row.
type textTable struct {
	heading string
	rows    []string
	notes   [][]string
}

func (t *textTable) add(row string, notes []string) {
	t.rows, t.notes = append(t.rows, row), append(t.notes, notes)
}

func (t textTable) aligned(gap int) string {
	var out strings.Builder
	w := tabwriter.NewWriter(&out, 0, 0, gap, ' ', 0)
	fmt.Fprintf(w, "%s\n%s", t.heading, strings.Join(t.rows, "\n"))
	_ = w.Flush() // a Builder cannot fail
	return out.String()
}

// printTables aligns each table that has rows, after an empty line.
func (a *app) printTables(tables ...textTable) {
	for _, t := range tables {
		if t.rows == nil {
			continue
		}
		heading, rows, _ := strings.Cut(t.aligned(2), "\n")
		if len(heading) > lineWidth {
			heading, rows, _ = strings.Cut(t.aligned(1), "\n")
		}
		a.printf("\n%s\n", heading)
		for i, row := range strings.Split(rows, "\n") {
			a.printf("%s\n", strings.TrimRight(row, " "))
			for _, note := range t.notes[i] {
				a.printf("  (%s)\n", note)
			}
		}
	}
}

func (a *app) printParagraph(s string) {
	a.printf("\n%s\n", strings.Join(text.Wrap(s, lineWidth), "\n"))
}

// printChart draws a chart in plain characters. Of an empty one it prints only the title.
func (a *app) printChart(chart plot.Chart) {
	if chart.IsEmpty() {
		a.printf("\n%s\n", chart.Title)
		return
	}
	a.printf("\n%s", chart.Text(lineWidth, chartHeight, false))
}

// printSteps writes the first so many rows of a method's table.
func (a *app) printSteps(o method.Outcome, shown int) {
	if o.StepsBorrowed {
		a.printf("This ROM has no probes: these steps are the built-in ROM's, not its own.\n")
	}
	for start, pass := range o.Table.Passes() {
		if start >= shown {
			return
		}
		layout := explain.LayOut(pass, lineWidth)
		a.printf("\n%s\n%s\n", text.Printable(pass[0].Section.Title), text.Printable(layout.Header()))
		for _, row := range pass[:min(len(pass), shown-start)] {
			a.printf("%s\n", strings.TrimRight(layout.Line(row), " "))
		}
	}
	if o.Table.Closing != "" && shown == len(o.Table.Rows) {
		a.printf("%s\n", o.Table.Closing)
	}
}

// jsonSteps gives each step an object with its own columns' names.
func jsonSteps(o method.Outcome) []map[string]any {
	objects := []map[string]any{}
	for _, row := range o.Table.Rows {
		step := map[string]any{}
		for _, column := range row.Section.Columns {
			if v, known := row.Value(column.Field); known {
				step[column.Field] = v
			}
		}
		step["phase"], step["correct_digits"], step["says"] = row.Section.Phase, row.Digits, row.Says
		if o.Method.OnMachine() {
			step["cycle"], step["modelled"] = row.Cycle, o.StepsBorrowed
		}
		objects = append(objects, step)
	}
	return objects
}
