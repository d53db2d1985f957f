package method

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/compare/plot"
	"bcd35/internal/explain/picture"
	"bcd35/internal/testkit"
	"bcd35/roms"
)

func finished(t *testing.T, name, words string, o Options) PartialOutcome {
	return outcomeOf(t, name, words, o).AllRows()
}

func lineOf(chart plot.Chart, name string) []plot.Point {
	i := slices.IndexFunc(chart.Series, func(s plot.Series) bool { return s.Name == name })
	if i < 0 {
		return nil
	}
	return chart.Series[i].Points
}

func near(a, b plot.Point) bool { return math.Hypot(a.X-b.X, a.Y-b.Y) < 1e-6 }

func TestChartsInText(t *testing.T) {
	methods := []PartialOutcome{finished(t, "decimal", "sin 41", Options{}), finished(t, "binary", "sin 41", Options{Iterations: 12})}
	var all strings.Builder
	for _, chart := range []plot.Chart{Vector(methods...), AngleLeft(methods...), ErrorByStep(methods...)} {
		fmt.Fprintln(&all, chart.Text(79, 16, false))
	}
	testkit.Transcript(t, "testdata/charts.txt", all.String())
}

func TestTheVectorGrowsAsItsTableSays(t *testing.T) {
	chart := Vector(finished(t, "decimal", "sin 41", Options{}), finished(t, "binary", "sin 41", Options{}))
	sin, cos := math.Sincos(41 * math.Pi / 180)
	// 41° takes seven turns by a tenth, one by a hundredth and seven by a thousandth. The rest hardly stretch.
	stretch := math.Sqrt(math.Pow(1.01, 7) * 1.0001 * math.Pow(1.000001, 7))
	decimal, binary := lineOf(chart, "decimal"), lineOf(chart, "binary")
	if !near(decimal[0], plot.Point{X: 1}) || !near(decimal[len(decimal)-1], plot.Point{X: stretch * cos, Y: stretch * sin}) {
		t.Errorf("decimal goes from %v to %v", decimal[0], decimal[len(decimal)-1])
	}
	const inverseGain = 0.607252935
	if len(binary) != 40 || !near(binary[0], plot.Point{X: inverseGain, Y: inverseGain}) || !near(binary[39], plot.Point{X: cos, Y: sin}) {
		t.Errorf("binary goes through %v", binary)
	}
	want := "[length, first row to last: decimal 5.730 to 5.933 (drawn at 1/5.730) binary 0.8588 to 1.000]"
	if fmt.Sprint(chart.Notes) != want {
		t.Errorf("the notes are %q", chart.Notes)
	}

	if !chart.Series[2].Dots {
		t.Error("the turns have no dots")
	}
	circle, ray := chart.Series[0].Points, chart.Series[1].Points
	offCircle := func(p plot.Point) bool { return math.Abs(math.Hypot(p.X, p.Y)-1) > 1e-9 }
	if slices.ContainsFunc(circle, offCircle) || !near(circle[0], plot.Point{X: 1}) || !near(circle[len(circle)-1], plot.Point{Y: 1}) {
		t.Errorf("the circle is %v", circle)
	}
	if !slices.Equal(ray, []plot.Point{{}, decimal[len(decimal)-1]}) || !chart.EqualScale {
		t.Errorf("the ray is %v", ray)
	}
}

func TestAChartShowsOnlyWhatHasHappened(t *testing.T) {
	whole := finished(t, "binary", "sin 41", Options{})
	part := whole
	part.Done = 3
	for _, chart := range []func(...PartialOutcome) plot.Chart{Vector, AngleLeft, ErrorByStep} {
		if got, all := lineOf(chart(part), "binary"), lineOf(chart(whole), "binary"); !slices.Equal(got, all[:3]) {
			t.Errorf("%s shows %v", chart(part).Title, got)
		}
	}
	if a, b := ErrorByStep(part), ErrorByStep(whole); a.X != b.X || a.Y != b.Y || a.X.Max != 40 {
		t.Errorf("the axes move from %+v, %+v to %+v, %+v", a.X, a.Y, b.X, b.Y)
	}
}

func TestChartsCountStepsAsTheReportDoes(t *testing.T) {
	decimal := finished(t, "decimal", "sin 30", Options{})
	tenth := math.Atan(0.1) * 180 / math.Pi
	angles, errors := lineOf(AngleLeft(decimal), "decimal"), lineOf(ErrorByStep(decimal), "decimal")
	if !near(angles[2], plot.Point{X: 2, Y: 30 - 2*tenth}) || angles[len(angles)-1].X != 25 || angles[len(angles)-1].Y < 1e-5 {
		t.Errorf("the remaining angles are %v", angles)
	}
	last := errors[len(errors)-1]
	if !near(errors[1], plot.Point{X: 1, Y: 0.5 - math.Sin(math.Atan(0.1))}) || last.X != 25 || last.Y > 1e-15 {
		t.Errorf("the errors are %v", errors)
	}
	// No error at all has no place on a logarithmic axis, and is drawn at its foot.
	chart := ErrorByStep(finished(t, "decimal", "/ 8 1", Options{}))
	if errors = lineOf(chart, "decimal"); errors[len(errors)-1] != (plot.Point{X: 8, Y: chart.Y.Min}) {
		t.Errorf("the errors of 1/8 are %v", errors)
	}
	// 45° is skipped and 22.5° is taken.
	angles = lineOf(AngleLeft(finished(t, "half-angle", "sin 30", Options{})), "half-angle")
	if !near(angles[0], plot.Point{X: 0, Y: 30}) || !near(angles[1], plot.Point{X: 1, Y: 7.5}) {
		t.Errorf("half-angle leaves %v", angles)
	}
}

func TestWhatHasNoStepsOfItsOwnIsNotDrawn(t *testing.T) {
	dump := finished(t, "decimal", "sin 41", Options{ROM: calc.FromImage("dump", &roms.Builtin().Image)})
	for name, chart := range map[string]plot.Chart{
		"a dump's vector":                 Vector(dump),
		"a dump's error":                  ErrorByStep(dump),
		"the vector of a logarithm":       Vector(finished(t, "binary", "ln 7", Options{})),
		"the error of no turns":           ErrorByStep(finished(t, "decimal", "sin 180", Options{})),
		"an error without any true value": ErrorByStep(finished(t, "binary", "tan 90", Options{})),
	} {
		if !chart.IsEmpty() {
			t.Errorf("%s is drawn: %+v", name, chart.Series)
		}
	}
}

func TestTheFirstMethodsKeepTheirColoursAndMarks(t *testing.T) {
	var marks []rune
	for _, m := range All[:8] {
		marks = append(marks, m.mark())
	}
	if string(marks) != "dbifatcl" || Decimal.Colour() != plot.Vermilion || BinaryBCD.Colour() != plot.Violet {
		t.Errorf("the marks are %s, and the ROMs have colours %d and %d", string(marks), Decimal.Colour(), BinaryBCD.Colour())
	}
}

func TestTheFanFollowsTheTable(t *testing.T) {
	p := finished(t, "binary", "sin 41", Options{})
	for done, want := range map[int]string{0: "", 2: "(0.9109, 0.3036)", 3: "(0.835, 0.5313)", 40: "(0.7547, 0.6561)"} {
		p.Done = done
		current := ""
		for _, label := range p.Fan(60, 14).Labels {
			if label.Role == picture.Current {
				current += label.Text
			}
		}
		if current != want {
			t.Errorf("after %d rows the vector is at %q, want %q", done, current, want)
		}
	}
	if !p.HasFan() || finished(t, "binary", "ln 7", Options{}).HasFan() || finished(t, "half-angle", "sin 0", Options{}).HasFan() {
		t.Error("a fan is for a vector that turns")
	}
}
