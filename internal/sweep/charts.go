package sweep

import (
	"slices"

	"bcd35/internal/method"
	"bcd35/internal/plot"
)

// overRange charts one figure from each bin of a sweep.
func overRange(s *Summary, line plot.Series, t *Tally, figure func(Bin) float64) plot.Series {
	for _, bin := range t.Bins {
		if bin.X.N > 0 {
			line.Points = append(line.Points, plot.Point{X: bin.X.Mean, Y: figure(bin)})
		}
	}
	line.Dots = s.Count < 30
	return line
}

func argumentAxis(s *Summary) plot.Axis {
	axis := plot.Axis{Label: "argument", Log: s.Sweep.Geometric}
	axis.Min, axis.Max = s.Sweep.Ends()
	if slices.Contains([]string{"sin", "cos", "tan"}, s.Function) {
		axis.Label = "argument (degrees)"
	}
	return axis
}

// ErrorChart charts each method's worst error against the argument. For a single method
// it charts the signed error instead, which shows any drift.
func ErrorChart(s *Summary) plot.Chart {
	label := "error"
	if s.Relative {
		label = "relative error"
	}
	if len(s.Methods) == 1 {
		t := s.Methods[0]
		return plot.Chart{Title: s.Function + " by " + t.Name + ": signed " + label, X: argumentAxis(s), Y: plot.Axis{Label: label}, Series: []plot.Series{
			overRange(s, plot.Series{Name: "highest", Colour: 5, Mark: '+'}, t, func(b Bin) float64 { return b.Error.Max }),
			overRange(s, plot.Series{Name: "lowest", Colour: 4, Mark: '-'}, t, func(b Bin) float64 { return b.Error.Min }),
			overRange(s, plot.Series{Name: "mean", Colour: 1, Mark: 'o'}, t, func(b Bin) float64 { return b.Error.Mean }),
		}}
	}
	chart := plot.Chart{Title: s.Function + ": worst " + label, X: argumentAxis(s), Y: plot.Axis{Label: label, Log: true}}
	for _, t := range s.Methods {
		chart.Series = append(chart.Series, overRange(s, method.SeriesFor(t.Name), t, func(b Bin) float64 { return max(b.Error.Max, -b.Error.Min) }))
	}
	return chart
}

// CostChart charts each method's mean cost against the argument.
func CostChart(s *Summary) plot.Chart {
	chart := plot.Chart{Title: s.Function + ": mean cost", X: argumentAxis(s), Y: plot.Axis{Label: "steps (cycles for decimal)", Log: true}}
	for _, t := range s.Methods {
		chart.Series = append(chart.Series, overRange(s, method.SeriesFor(t.Name), t, func(b Bin) float64 { return b.Cost.Mean }))
	}
	return chart
}
