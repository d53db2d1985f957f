package explain_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"bcd35/internal/explain"
	"bcd35/roms"
)

// twoStages counts to 2 in digit 12 of C, and then to 1 in digit 11. B is 0.5 throughout.
const twoStages = `
		11 -> p
		load constant 5
		b exchange c[w]
		12 -> p
		PROBE
		c + 1 -> c[p]
		PROBE
		c + 1 -> c[p]
		PROBE
		p - 1 -> p
		PROBE
		c + 1 -> c[p]
		PROBE
		no operation`

func TestEachProbeThatIsPassedGivesARow(t *testing.T) {
	const tables = `
		.table t "Counting"
		.column digit "n"
		.column size "size" digits=constant exponent=-j
		.column never "never" whole=p if s3
		.row "Stage {j} starts." if start
		.row "That makes {digit}."
		.table unused "Unused" if s3`
	for probe, want := range map[string]string{
		".probe other\n.probe t j=12-p digit=c constant=b\n.probe unused": `Counting: j n size
4: [0 0 0.5] Stage 0 starts.
5: [0 1 0.5] That makes 1.
6: [0 2 0.5] That makes 2.
7: [1 0 0.05] Stage 1 starts.
8: [1 1 0.05] That makes 1.
`,
		".probe undeclared j=13-p digit=c x=b": `undeclared: j digit constant remainder x y
4: [1 0 0 0 0.5 0] Stage 1: starts at digit 0.
5: [1 1 0 0 0.5 0] Stage 1: digit 1.
6: [1 2 0 0 0.5 0] Stage 1: digit 2.
7: [2 0 0 0 0.5 0] Stage 2: starts at digit 0.
8: [2 1 0 0 0.5 0] Stage 2: digit 1.
`,
	} {
		story, got := tell(t, tables+strings.ReplaceAll(twoStages, "PROBE", probe)), ""
		for _, pass := range story.Steps.Passes() {
			got += pass[0].Section.Title + ":"
			for _, column := range pass[0].Section.Columns {
				got += " " + column.Heading
			}
			for _, row := range pass {
				got += fmt.Sprintf("\n%d: %v %s", row.Cycle, row.Values, row.Says)
			}
			got += "\n"
		}
		if got != want || story.BorrowedTables || !story.Steps.Rows[0].Section.Columns[0].IsInteger {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestATableThatIsNotDeclaredMayBeTheBuiltinROMs(t *testing.T) {
	story := tell(t, ".probe take_angles j=12-p digit=c\nno operation")
	if !story.BorrowedTables || story.Steps.Rows[0].Section.Title != roms.Builtin().Notes.Tables["take_angles"].Title {
		t.Errorf("got %+v", story.Steps.Rows[0].Section)
	}
}

func TestRowsComeInPassesAndCanShareATime(t *testing.T) {
	a, b := &explain.Section{Columns: []explain.Column{{Field: "x"}, {Field: "y"}}}, &explain.Section{}
	table := explain.Table{Rows: []explain.Row{{Section: a, Values: []float64{7, math.NaN()}}, {Section: a}, {Section: b}, {Section: a}}}
	table.SpreadOver(100)
	got := ""
	for start, pass := range table.Passes() {
		got += fmt.Sprintf("%d rows from %d at cycle %d; ", len(pass), start, pass[0].Cycle)
	}
	for _, field := range []string{"x", "y", "z"} {
		got += fmt.Sprintln(table.Rows[0].Value(field))
	}
	if got != "2 rows from 0 at cycle 20; 1 rows from 2 at cycle 60; 1 rows from 3 at cycle 80; 7 true\n0 false\n0 false\n" {
		t.Errorf("got %s", got)
	}
}

func TestAColumnsFormula(t *testing.T) {
	for formula, want := range map[string]string{"1 + 2*3 - 4/8": "6.5", "atan(1) + acos(0.5)": "105", "1/0": "NaN", "(1": "NaN"} {
		got := tell(t, ".table t \"T\"\n.column v \"v\" \""+formula+"\"\n.probe t\nno operation").Steps.Rows[0].Values[0]
		if fmt.Sprint(got) != want {
			t.Errorf("%s is %g, want %s", formula, got, want)
		}
	}
}

func TestAColumnNamesItsRegisterAndKnowsIfItCounts(t *testing.T) {
	story := tell(t, `
		.table t "T"
		.column count "count" whole=p
		.column seven "seven" digits=a[m]
		.column twice "twice" "2*{seven}"
		12 -> p
		load constant 7
		a exchange c[w]
		.probe t
		no operation`)
	columns := story.Steps.Rows[0].Section.Columns
	if held := story.NamesAt(3)["a"]; held.Name != "seven" || held.String() != "7" || !columns[0].IsInteger || columns[1].IsInteger {
		t.Errorf("A holds %s %v, and the columns are %+v", held.Name, held, columns)
	}
}
