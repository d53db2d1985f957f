package method

import (
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/internal/notes"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

// The released source had probes and no other directive. Taking the others out of today's gives one like it.
func TestASourceWithOnlyProbesGivesTheSameRows(t *testing.T) {
	program, err := microcode.Assemble(roms.Main, func(path string) ([]byte, error) {
		source, err := fs.ReadFile(roms.Source(), path)
		lines := slices.DeleteFunc(strings.Split(string(source), "\n"), func(line string) bool { return notes.DirectiveOf(line) != "" })
		return []byte(strings.Join(lines, "\n")), err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, words := range []string{"sin 41", "atan 0.3", "ln 1.000000001", "exp 2", "pow 7 1.5", "sqrt 2", "* 3 7", "/ 3 7"} {
		bare := outcomeOf(t, "decimal", words, Options{ROM: calc.FromProgram("bare", program)})
		want := outcomeOf(t, "decimal", words, Options{})
		same := func(a, b explain.Row) bool {
			return fmt.Sprint(a.Values, a.Cycle, a.Says, a.Digits) == fmt.Sprint(b.Values, b.Cycle, b.Says, b.Digits)
		}
		if !slices.EqualFunc(bare.Table.Rows, want.Table.Rows, same) || bare.Cost != want.Cost || bare.StepsBorrowed {
			t.Errorf("%s: got %+v, want %+v", words, bare.Table.Rows, want.Table.Rows)
		}
	}
}

func TestEstimatesAreBorrowedUpToTheFirstRowThatDiffers(t *testing.T) {
	tableOf := func(rows ...[]float64) (table explain.Table) {
		for _, values := range rows {
			table.Rows = append(table.Rows, explain.Row{Section: &explain.Section{}, Values: values})
		}
		return table
	}
	unknown := math.NaN()
	for want, builtin := range map[string]explain.Table{
		"[1 10] [2 NaN] [3 NaN] ": tableOf([]float64{1, 10}, []float64{7, 20}, []float64{3, 30}),
		"[1 10] [2 20] [3 NaN] ":  tableOf([]float64{1, 10}, []float64{2, 20}),
	} {
		own, got := tableOf([]float64{1, unknown}, []float64{2, unknown}, []float64{3, unknown}), ""
		borrowEstimates(own, builtin)
		for _, row := range own.Rows {
			got += fmt.Sprint(row.Values, " ")
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAROMStandsForTheMethodOfItsBase(t *testing.T) {
	const idle = "idle: 0 -> s0\nif s0 = 0\nthen go to idle\nkeys -> rom address\n.org 53\ngo to idle\n" // sin leaves X as it is
	for base, name := range map[string]string{".base 10": "decimal", ".base 2": "binary-bcd"} {
		program, err := microcode.AssembleText("f", idle+base)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range []*Method{Decimal, BinaryBCD} {
			if o := outcomeOf(t, m.Name, "sin 30", Options{ROM: calc.FromProgram("f", program)}); (o.Value == "30") != (m.Name == name) {
				t.Errorf("with %s, %s gives %s", base, m.Name, o.Value)
			}
		}
	}
}

func TestAROMThatFailsEndsTheComparison(t *testing.T) {
	const idle = "idle: 0 -> s0\nif s0 = 0\nthen go to idle\nkeys -> rom address\n"
	for _, c := range []struct{ source, words, want string }{
		{"no operation", "sin 1", "address 0001"}, // at power-on
		{idle, "sin 1", "address 0053"},
		{idle + ".org 53\ngo to idle", "asin 1", "ran into"}, // at the arc key, which comes first
	} {
		program, err := microcode.AssembleText("f", c.source)
		if err != nil {
			t.Fatal(err)
		}
		job, options := calctest.Parse(c.words), Options{ROM: calc.FromProgram("f", program)}
		_, comparing := Compare(job, []*Method{Decimal}, options)
		_, evaluating := Decimal.With(options).Evaluate(job)
		if !strings.Contains(fmt.Sprint(comparing), c.want) || fmt.Sprint(evaluating) != fmt.Sprint(comparing) {
			t.Errorf("%s gives %v and %v, want %s", c.words, comparing, evaluating, c.want)
		}
	}
}

func TestADumpIsGivenTheBuiltInROMsSteps(t *testing.T) {
	dump := outcomeOf(t, "decimal", "sin 30", Options{ROM: calc.FromImage("dump", &roms.Builtin().Image)})
	// 30° is 5, 2, 5, 2, 5 and 6 of the six angles.
	rows := dump.Table.Rows
	if !dump.StepsBorrowed || dump.Steps != 25 || len(rows) < 2*25 || rows[0].Cycle != dump.Cycles/(len(rows)+1) {
		t.Errorf("it has %d steps in %d rows", dump.Steps, len(dump.Table.Rows))
	}
}
