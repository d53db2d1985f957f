package sweep

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/compare/method"
	"bcd35/internal/compare/plot"
	"bcd35/internal/testkit"
)

func TestChartsInText(t *testing.T) {
	s := sweepOf("sin 0 90", 19)
	s.Methods = methodsNamed(t, "binary-int32", "half-angle")
	summary := summarise(t, s)
	var all strings.Builder
	for _, chart := range append(summary.CostCharts(), summary.ErrorChart()) {
		fmt.Fprintln(&all, chart.Text(79, 14, false))
	}
	s.Count, s.Options, s.Methods = 2000, method.Options{Iterations: 4}, methodsNamed(t, "binary")
	fmt.Fprint(&all, summarise(t, s).ErrorChart().Text(79, 14, false))
	testkit.Transcript(t, "testdata/charts.txt", all.String())
}

func TestACostChartHasOneUnit(t *testing.T) {
	s := sweepOf("sin 0 90", 5)
	s.Methods = methodsNamed(t, "decimal", "binary", "binary-int32", "binary-bcd")
	charts := summarise(t, s).CostCharts()
	var got []string
	for _, chart := range charts {
		for _, series := range chart.Series {
			got = append(got, chart.Y.Label[:6]+" "+series.Name)
		}
	}
	if want := "[cycles decimal cycles binary-bcd additi binary additi binary-int32]"; fmt.Sprint(got) != want {
		t.Errorf("got %v", got)
	}
	if operations := charts[1].Series[0].Points[0].Y; operations != 40*5 {
		t.Errorf("binary is drawn at %g operations", operations)
	}
}

func TestTheErrorChartsFollowTheSamples(t *testing.T) {
	s := sweepOf("sin 1 480", 2*binCount) // two whole degrees to a bin
	s.Methods = methodsNamed(t, "binary-int32")
	var errs []float64
	summary, _ := s.Run(context.Background(), func(sample Sample) error {
		errs = append(errs, sample.Results[0].Error)
		return nil
	})
	drift := summary.ErrorChart()
	s.Methods = methodsNamed(t, "binary-int32", "taylor")
	worst := summarise(t, s).ErrorChart()
	for bin := range binCount {
		a, b := errs[2*bin], errs[2*bin+1]
		var got []plot.Point
		for _, line := range append(slices.Clip(drift.Series), worst.Series[0]) {
			got = append(got, line.Points[bin])
		}
		for i, want := range []float64{max(a, b), min(a, b), (a + b) / 2, max(math.Abs(a), math.Abs(b))} {
			if got[i].X != float64(2*bin)+1.5 || math.Abs(got[i].Y-want) > 1e-20 {
				t.Fatalf("bin %d, line %d is at %v, want %g", bin, i, got[i], want)
			}
		}
	}
	if want := (plot.Axis{Label: "argument (degrees)", Min: 1, Max: 480}); drift.X != want || drift.Y.Log || !worst.Y.Log {
		t.Errorf("the axes are %+v, %+v and %+v", drift.X, drift.Y, worst.Y)
	}
}

func TestAShortSweepIsChartedPointByPoint(t *testing.T) {
	s := sweepOf("ln 0.1 10", 3)
	s.Geometric, s.Relative, s.Methods = true, true, methodsNamed(t, "binary")
	summary := summarise(t, s)
	chart := summary.ErrorChart()
	// ln 1 has no relative error.
	if line := chart.Series[0]; len(chart.Series) != 1 || line.Name != "relative error" || len(line.Points) != 2 || !line.Dots {
		t.Errorf("got %+v", chart.Series)
	}
	if s.Count = binCount; len(summarise(t, s).ErrorChart().Series) != 1 {
		t.Error("with one argument in each bin, the highest, the lowest and the mean are drawn apart")
	}
	if chart.X.Label != "argument" || !chart.X.Log || len(summary.CostCharts()) != 1 || summary.Methods[0].CostUnit != "steps" {
		t.Errorf("got %+v and %+v", chart.X, summary.CostCharts())
	}
}
