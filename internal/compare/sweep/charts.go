package sweep

import (
	"slices"

	"bcd35/internal/compare/plot"
)

// ErrorChart charts each method's worst error against the argument. For a single method
// it charts the signed error instead, which shows any drift.
func (s *Summary) ErrorChart() plot.Chart {
	label := "error"
	if s.Relative {
		label = "relative error"
	}
	if len(s.Methods) == 1 {
		return s.driftChart(s.Methods[0], label)
	}
	chart := s.chart(s.Function+": worst "+label, plot.Axis{Label: label, Log: true})
	for _, t := range s.Methods {
		worst := func(b Bin) (float64, int) { return max(b.Error.Max, -b.Error.Min), b.Error.N }
		chart.Series = append(chart.Series, t.line(t.Method.Series(t.Label), worst))
	}
	return chart
}

func (s *Summary) driftChart(t *Tally, label string) plot.Chart {
	chart := s.chart(s.Function+" by "+t.Label+": signed "+label, plot.Axis{Label: label})
	line := func(name string, colour plot.Colour, mark rune, of func(Spread) float64) plot.Series {
		return t.line(plot.Series{Name: name, Colour: colour, Mark: mark}, func(b Bin) (float64, int) { return of(b.Error), b.Error.N })
	}
	highest := line("highest", plot.SkyBlue, '+', func(e Spread) float64 { return e.Max })
	lowest := line("lowest", plot.Orange, '-', func(e Spread) float64 { return e.Min })
	mean := line("mean", plot.Blue, 'o', func(e Spread) float64 { return e.Mean })
	chart.Series = []plot.Series{highest, lowest, mean}
	if s.Sweep.Count <= binCount { // each bin has one argument, so the three lines are one
		mean.Name = label
		chart.Series = []plot.Series{mean}
	}
	return chart
}

// CostCharts chart the mean cost against the argument: one chart of cycles for the ROMs, and one of operations for the models.
func (s *Summary) CostCharts() []plot.Chart {
	onMachine := s.chart(s.Function+": cost on the machine", plot.Axis{Label: "cycles", Max: 1})
	inGo := s.chart(s.Function+": cost of the models", plot.Axis{Label: "additions, shifts and multiplications", Max: 1})
	for _, t := range s.Methods {
		chart := &inGo
		if t.Method.OnMachine() {
			chart = &onMachine
		}
		mean := func(b Bin) (float64, int) { return b.Work.Mean, b.Work.N }
		chart.Series = append(chart.Series, t.line(t.Method.Series(t.Label), mean))
	}
	return slices.DeleteFunc([]plot.Chart{onMachine, inGo}, plot.Chart.IsEmpty)
}

// chart starts a chart whose x axis is the range of the sweep.
func (s *Summary) chart(title string, y plot.Axis) plot.Chart {
	x := plot.Axis{Label: "argument", Log: s.Sweep.Geometric}
	x.Min, x.Max = s.Sweep.Ends()
	if s.Sweep.Function.TakesAngle {
		x.Label = "argument (degrees)"
	}
	return plot.Chart{Title: title, X: x, Y: y}
}

// line adds a point to a series for each bin whose figure rests on at least one sample.
func (t *Tally) line(series plot.Series, figure func(Bin) (value float64, samples int)) plot.Series {
	for _, bin := range t.Bins {
		if value, samples := figure(bin); samples > 0 {
			series.Points = append(series.Points, plot.Point{X: bin.X.Mean, Y: value})
		}
	}
	series.Dots = len(t.Bins) < 30
	return series
}
