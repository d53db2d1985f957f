package method

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/explain"
	"bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
)

// The steps are few, so that they can be followed by hand.
func TestTablesOfTheModels(t *testing.T) {
	var all strings.Builder
	for _, c := range []struct{ method, words string }{
		{"binary", "tan 110"}, {"binary", "pow 3 2"}, {"binary", "acos -0.6"}, {"binary", "ln 0"}, {"binary-int32", "cos 200"},
		{"binary-float32", "atan -2"}, {"half-angle", "tan 50"}, {"half-angle", "asin 0.5"}, {"taylor", "cos 1"}, {"table", "cos 49"},
	} {
		m, _ := Find(c.method)
		o, _ := m.With(Options{Iterations: 3, Bits: 8}).Trace(calctest.Parse(c.words))
		value, _ := strconv.ParseFloat(o.Value, 64)
		fmt.Fprintf(&all, "== %s by %s is %.10g, of %d digits %s\n%+v\n", c.words, c.method, value, o.digitsHeld, o.NoValueReason, o.Cost)
		for _, pass := range o.Table.Passes() {
			layout := explain.LayOut(pass, 79)
			fmt.Fprintf(&all, "%s\n%s  right digits\n", pass[0].Section.Title, layout.Header())
			for _, row := range pass[:min(4, len(pass))] {
				fmt.Fprintf(&all, "%s  %d\n", layout.Line(row), row.Digits)
			}
			fmt.Fprintln(&all, "in a narrow pane:", strings.Fields(explain.LayOut(pass, 36).Header()))
		}
		fmt.Fprintln(&all, o.Table.Closing)
	}
	testkit.Transcript(t, "testdata/tables.txt", all.String())
}

// Each row is worked out by hand, and its values are given to four digits in the order of its columns.
func TestWhatTheRowsOfTheModelsSay(t *testing.T) {
	for _, c := range []struct {
		method, words string
		row           int
		values, says  string
	}{
		{"binary", "sin 41", 1, "1 -1 26.57 0.9109 0.3036 22.57 22.57 0.3036",
			"Turn right by atan(2^-1), about 26.57°, as the sign of z said. 22.57° remain."},
		{"binary-int32", "atan 0.5", 1, "1 1 26.57 1.312 0.1875 18.43 8.13 18.43",
			"Turn left by 26.57° towards the axis, and note it in z. 8.13° remain."},
		{"binary", "exp 0.3", 0, "1 1 0.5493 1.207 0.6037 -0.2493 1.811",
			"Slide up the hyperbola by atanh(2^-1); x + y nears the power of e."},
		{"binary", "ln 0.6", 0, "1 1 0.5493 1.4 0.4 -0.5493 -1.099",
			"Slide up by atanh(2^-1) towards the axis; z nears half a logarithm, x a root."},
		{"binary", "* 0.6 0.7", 1, "1 -1 0.5 0.7 0.35 0.1 0.35", "As the sign of z said, subtract x/2^1; y nears the product."},
		{"binary", "/ 0.8 0.6", 1, "1 1 0.5 0.8 0.2 0.5 0.5", "To bring y to 0, add x/2^1; z nears the quotient."},
		{"half-angle", "sin 30", 0, "2 0 45 1 0 30 30 0", "45° does not fit into the 30° that remain: skip it."},
		{"half-angle", "cos 50", 0, "2 1 45 0.7071 0.7071 5 5 0.7071", "45° fits: add it with the addition formulas. 5° remain."},
		{"half-angle", "tan 50", 0, "2 1 45 1 5 5 1", "45° fits: add it with the addition formulas. 5° remain."},
		{"half-angle", "asin 0.5", 1, "3 -1 22.5 0.9914 0.1305 22.5 7.5 22.5",
			"22.5° fits: subtract it with the addition formulas. 7.5° remain."},
		{"half-angle", "atan 2", 0, "2 -1 45 0.3333 45 18.43 45", "45° fits: subtract it with the addition formulas. 18.43° remain."},
		{"taylor", "sin 30", 1, "3 -1 0.02392 0.4997 0.4997", "Next term: subtract x^3/3!, about 0.02392."},
	} {
		row := outcomeOf(t, c.method, c.words, Options{}).Table.Rows[c.row]
		if values := strings.Trim(fmt.Sprintf("%.4g", row.Values), "[]"); values != c.values || row.Says != c.says {
			t.Errorf("%s by %s, row %d:\n got %s: %s\nwant %s: %s", c.words, c.method, c.row, values, row.Says, c.values, c.says)
		}
		if len(row.Values) != len(row.Section.Columns) {
			t.Errorf("%s by %s has the columns %v", c.words, c.method, row.Section.Columns)
		}
	}
}

func TestATableSaysWhatItsRowsLeaveOut(t *testing.T) {
	for _, c := range []struct{ method, words, want string }{
		{"binary", "sin 41", ""},
		{"binary", "atan 200", ""},
		{"binary", "sqrt 0", ""},
		{"binary", "sqrt 7", afterRoot},
		{"taylor", "sin -30", "The table is for 30°, whose result has the same size."},
		{"binary-int32", "cos 200", "The table is for 20°, whose result has the same size. " + int32Rescaling},
	} {
		if got := outcomeOf(t, c.method, c.words, Options{}).Table.Closing; got != c.want {
			t.Errorf("%s by %s closes with %q, want %q", c.words, c.method, got, c.want)
		}
	}
}

func TestARowIsJudgedByTheLatestEstimate(t *testing.T) {
	want := math.Sin(41 * math.Pi / 180)
	for name, most := range map[string]int{"decimal": 10, "binary-bcd": 10, "binary": 15, "binary-float32": 8} {
		rows := outcomeOf(t, name, "sin 41", Options{}).Table.Rows
		estimate := 0.0
		for i, row := range rows[:len(rows)-1] {
			if v, estimated := row.Value(explain.Estimate); estimated {
				estimate = v
			}
			digits := 0
			for digits < most && math.Abs(estimate-want) <= math.Pow10(-digits-1)/2 {
				digits++
			}
			if math.Abs(row.Error-(estimate-want)) > 1e-15 || row.Digits != digits {
				t.Errorf("%s, row %d: %g is off by %g, with %d digits right", name, i, estimate, row.Error, row.Digits)
			}
		}
	}
}

func TestARowClaimsNoMoreDigitsThanFloat64OrTheMethodHas(t *testing.T) {
	for name, want := range map[string]int{"taylor": 15, "table": 10} {
		if got := outcomeOf(t, name, "cos 0", Options{}).Table.Rows[0].Digits; got != want {
			t.Errorf("%s has %d digits right, want %d", name, got, want)
		}
	}
}

func TestRowsWithoutATrueValueAreNotJudged(t *testing.T) {
	for _, row := range outcomeOf(t, "binary", "exp 231", Options{}).Table.Rows {
		if row.Error != 0 || row.Digits != 0 {
			t.Fatalf("got %+v", row)
		}
	}
}

func TestWhichRowsAreSteps(t *testing.T) {
	// pass has a row for each digit, which is the value of its one column. A space begins a new stage.
	pass := func(field, digits string) (rows []explain.Row) {
		section := &explain.Section{Columns: []explain.Column{{Field: field}}}
		for stage, values := range strings.Fields(digits) {
			for _, digit := range values {
				rows = append(rows, explain.Row{Section: section, Pointer: stage, Values: []float64{float64(digit - '0')}})
			}
		}
		return rows
	}
	find, apply := pass("digit", "012 0 01"), pass("digit", "10 210")
	for want, rows := range map[string][]explain.Row{
		"3 [0 1 2 2 2 3]":                       find,
		"3 [0 1 2 2 2 3 3 3 3 3 3]":             slices.Concat(find, apply),
		"6 [0 1 2 2 2 3 3 3 3 3 3 3 4 5 5 5 6]": slices.Concat(find, apply, find),
		"4 [0 1 2 2 2 3 3 4]":                   slices.Concat(find, pass("digit", "10")),
		"4 [1 1 2 3 4]":                         slices.Concat(pass("direction", "101"), pass("direction", "11")),
		"2 [1 2]":                               pass("i", "00"),
	} {
		if got := fmt.Sprint(countSteps(explain.Table{Rows: rows})); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
