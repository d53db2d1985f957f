package sweep

import (
	"slices"

	"bcd35/internal/compare/plot"
)

// overRange charts one figure from each bin of a sweep.
func overRange(s *Summary, line plot.Series, t *Tally, of func(Bin) Spread, figure func(Spread) float64) plot.Series {
	for _, bin := range t.Bins {
		if of(bin).N > 0 {
			line.Points = append(line.Points, plot.Point{X: bin.X.Mean, Y: figure(of(bin))})
		}
	}
	line.Dots = s.Count < 30
	return line
}

func argumentAxis(s *Summary) plot.Axis {
	axis := plot.Axis{Label: "argument", Log: s.Sweep.Geometric}
	axis.Min, axis.Max = s.Sweep.Ends()
	if s.Sweep.Function.TakesAngle {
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
			overRange(s, plot.Series{Name: "highest", Colour: plot.SkyBlue, Mark: '+'}, t, errorOf, func(e Spread) float64 { return e.Max }),
			overRange(s, plot.Series{Name: "lowest", Colour: plot.Orange, Mark: '-'}, t, errorOf, func(e Spread) float64 { return e.Min }),
			overRange(s, plot.Series{Name: "mean", Colour: plot.Blue, Mark: 'o'}, t, errorOf, meanOf),
		}}
	}
	chart := plot.Chart{Title: s.Function + ": worst " + label, X: argumentAxis(s), Y: plot.Axis{Label: label, Log: true}}
	for _, t := range s.Methods {
		chart.Series = append(chart.Series, overRange(s, t.Method.Series(), t, errorOf, func(e Spread) float64 { return max(e.Max, -e.Min) }))
	}
	return chart
}

// CostCharts chart the mean cost against the argument: cycles for the ROMs and, apart from them, operations for the models.
func CostCharts(s *Summary) []plot.Chart {
	onMachine := plot.Chart{Title: s.Function + ": cost on the machine", X: argumentAxis(s), Y: plot.Axis{Label: "cycles", Max: 1}}
	inGo := plot.Chart{Title: s.Function + ": cost of the models", X: argumentAxis(s), Y: plot.Axis{Label: "additions, shifts and multiplications", Max: 1}}
	for _, t := range s.Methods {
		chart := &inGo
		if t.Method.OnMachine() {
			chart = &onMachine
		}
		chart.Series = append(chart.Series, overRange(s, t.Method.Series(), t, workOf, meanOf))
	}
	return slices.DeleteFunc([]plot.Chart{onMachine, inGo}, func(c plot.Chart) bool { return c.Series == nil })
}

func errorOf(b Bin) Spread { return b.Error }

func workOf(b Bin) Spread { return b.Work }

func meanOf(s Spread) float64 { return s.Mean }
