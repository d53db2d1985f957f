package design

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"bcd35/internal/compare/plot"
	"bcd35/internal/host/text"
	"bcd35/internal/testkit"
)

// figures writes a design's JSON with four digits to a fraction, and a line for each of its parts.
func figures(d *Design) string {
	data, _ := json.Marshal(d)
	short := regexp.MustCompile(`\d+\.\d+(e-\d+)?`).ReplaceAllStringFunc(string(data), func(numeral string) string {
		v, _ := strconv.ParseFloat(numeral, 64)
		return text.Brief(v, 4)
	})
	short = regexp.MustCompile(`,("\w+":[[{]|\{)`).ReplaceAllString(short, "\n$1")
	var lines []string
	for part := range strings.SplitSeq(strings.NewReplacer(`"`, "", ",", ", ").Replace(short), "\n") {
		lines = append(lines, strings.Join(text.Wrap(part, 120), "\n    "))
	}
	return strings.Join(lines, "\n") + "\n"
}

// Other tests hold the figures to float64, and compile the code. These hold the choice of figures, and the wording.
func TestDesignsWithTheirHeaders(t *testing.T) {
	for name, r := range map[string]Request{
		"radians":   radians(1e-3),
		"turns":     {Error: 0x1p-7, Method: ByCORDIC, Turns: true, ExactBits: 14},
		"linear":    table(0.02),
		"quadratic": table(1e-6),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := Code{designFor(t, r), name, "trig.h"}
			testkit.Transcript(t, "testdata/"+name+".txt", figures(c.Design)+"\n"+c.H())
		})
	}
}

func TestTheVerilogsOpeningComment(t *testing.T) {
	trial := searchFor(radians(1)).measured(cordicTrial(10, 9, 0))
	comment, module, _ := strings.Cut(codeOf(trial, "trig", "").Verilog(), "module")
	testkit.Transcript(t, "testdata/verilog.txt", comment)
	if !strings.Contains(module, "the turns stretch by 1.646756\n") {
		t.Error("the gain is missing")
	}
}

func TestTheCharts(t *testing.T) {
	r := radians(0.02)
	s := searchFor(r)
	d := Design{Request: r, Trial: s.measured(cheapestFor(t, r))}
	worst, rms, err := d.Charts(t.Context(), noProgress)
	if err != nil || worst.Y != rms.Y {
		t.Fatal(err, worst.Y, rms.Y)
	}
	var all strings.Builder
	for _, chart := range []plot.Chart{worst, rms} {
		fmt.Fprintf(&all, "%s\n", chart.Text(79, 20, false))
		for _, line := range chart.Series {
			first, last := line.Points[0], line.Points[len(line.Points)-1]
			fmt.Fprintf(&all, "%s: dots %t, rings %t, from %.3g to %.3g\n", line.Name, line.Dots, line.Ringed, first, last)
		}
	}
	testkit.Transcript(t, "testdata/charts.txt", all.String())

	wantWorst, wantRMS := plainErrors(cordicTrial(6, 16, 0))
	got := fmt.Sprintf("%.2g %.2g", worst.Series[1].Points[15].Y, rms.Series[0].Points[15].Y)
	if want := fmt.Sprintf("%.2g %.2g", wantWorst, wantRMS); got != want {
		t.Errorf("6 bits end at %s, want %s", got, want)
	}
}

func TestChartsKeepToWordsThatExistAndToTheReportsFigures(t *testing.T) {
	for _, c := range []struct {
		bits int
		want string
	}{
		{7, "4 bits {1 14}, 7 bits {1 14}, 10 bits {1 14}, 13 bits {1 14}"},
		{58, "52 bits {43 62}, 55 bits {43 62}, 58 bits {43 62}, 61 bits {43 62}"},
	} {
		d := Design{Trial: cordicTrial(c.bits, c.bits, 8), Neighbours: []Trial{cordicTrial(c.bits, c.bits-1, 8)}}
		d.RMS, d.Neighbours[0].RMS = 7, 8
		_, rms, _ := d.Charts(t.Context(), noProgress)
		var lines []string
		reported := 0.0
		for _, line := range rms.Series[:len(rms.Series)-1] {
			lines = append(lines, fmt.Sprintf("%s {%g %g}", line.Name, line.Points[0].X, line.Points[len(line.Points)-1].X))
			for _, p := range line.Points {
				reported += float64(int(p.Y))
			}
		}
		if got := strings.Join(lines, ", "); got != c.want || reported != 7+8 {
			t.Errorf("got %s, with reported figures that add up to %g", got, reported)
		}
	}
}

func TestAWorstFigureIsALimitOnTheRightSideOfTheError(t *testing.T) {
	for _, c := range []struct {
		target, err float64
		want        string
	}{
		{1e-4, 8.731e-5, "8.74e-5"}, {1e-4, 9.9991e-5, "1.00e-4"}, {0.1982, 0.19811, "1.982e-1"},
		{1, 0.25, "2.50e-1"}, {1, 1.0001, "1.01e0"}, {0.1235, 0.1235, "1.235e-1"},
	} {
		if got := radians(c.target).FormatWorst(c.err); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestNamesThatCCannotTake(t *testing.T) {
	const notIdentifier = "it is not a C identifier; use letters, digits and _, and no digit first"
	for name, want := range map[string]string{
		"_Trig2": "<nil>", "int": "<nil>", "2d": notIdentifier, "a-b": notIdentifier, "": notIdentifier,
		"uint16": "uint16_t is a type of the C library; choose another name",
	} {
		if got := fmt.Sprint(CheckName(name)); got != want {
			t.Errorf("%q: got %s", name, got)
		}
	}
	for base, allowed := range map[string]bool{"my é?.h": true, `a".h`: false, `a\b.h`: false, "a??.h": false, "a\n.h": false} {
		if err := CheckHeader(base); (err == nil) != allowed {
			t.Errorf("%q: got %v", base, err)
		}
	}
}

func TestTheLayoutOfC(t *testing.T) {
	wantRows := "    1000000000,          1,         22,          3,          4,          5,\n             6,"
	if got := rows([]int64{1e9, 1, 22, 3, 4, 5, 6}); got != wantRows {
		t.Errorf("got\n%s", got)
	}
	widestTable, widestCORDIC := codeOf(NewTable(33, 9, 2, 32).trial(), "trig", ""), codeOf(cordicTrial(61, 62, 64), "trig", "")
	for line := range strings.Lines(widestTable.C() + widestCORDIC.C() + widestCORDIC.Verilog()) {
		if len(line) > 110 {
			t.Errorf("a long line: %s", line)
		}
	}
}
