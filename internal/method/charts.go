package method

import (
	"math"
	"slices"

	"bcd35/internal/plot"
	"bcd35/internal/steps"
)

// ColourOf gives a method the same colour everywhere: an index into Palette.
func ColourOf(method string) int { return max(0, slices.Index(MethodNames, method)) }

// SeriesFor starts a method's line in a chart.
func SeriesFor(method string) plot.Series {
	return plot.Series{Name: method, Colour: ColourOf(method), Mark: rune("dbifht"[ColourOf(method)])}
}

// A Progress is a table of which only the first Done rows have happened.
type Progress struct {
	steps.Table
	Done int
}

// circlePass returns the rows of the first pass that moves a vector, or nil.
func circlePass(t steps.Table) []steps.Row {
	start := slices.IndexFunc(t.Rows, func(r steps.Row) bool { return r.OnCircle })
	if start < 0 {
		return nil
	}
	end := start + 1
	for end < len(t.Rows) && !t.StartsSection(end) {
		end++
	}
	return t.Rows[start:end]
}

// OnCircle reports whether any of the tables moves a vector around the circle.
func OnCircle(tables ...Progress) bool {
	return slices.ContainsFunc(tables, func(t Progress) bool { return circlePass(t.Table) != nil })
}

// Vector charts the path of each method's vector in its latest pass, beside the unit circle.
func Vector(tables ...Progress) plot.Chart {
	circle := plot.Series{}
	for degrees := 0.0; degrees <= 90; degrees += 2 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		circle.Points = append(circle.Points, plot.Point{X: cos, Y: sin})
	}
	chart := plot.Chart{
		Title: "the vector, and the unit circle", X: plot.Axis{Label: "x", Max: 1.1}, Y: plot.Axis{Label: "y", Max: 1.1},
		EqualScale: true, Series: []plot.Series{circle},
	}
	for _, t := range tables {
		path := SeriesFor(t.Method)
		path.Dots = true
		for i, row := range t.Rows[:t.Done] {
			if row.OnCircle && t.StartsSection(i) {
				path.Points = nil
				if start := (plot.Point{X: row.Section.StartX, Y: row.Section.StartY}); start != (plot.Point{}) {
					path.Points = []plot.Point{start}
				}
			}
			if row.OnCircle {
				path.Points = append(path.Points, plot.Point{X: row.X, Y: row.Y})
			}
		}
		if n := len(path.Points); n > 0 {
			chart.Series = append(chart.Series, plot.Series{Points: []plot.Point{{}, path.Points[n-1]}}, path)
		}
	}
	return chart
}

// AngleLeft charts how much of the angle is still to be found after each step.
func AngleLeft(tables ...Progress) plot.Chart {
	chart := plot.Chart{Title: "the remaining angle", X: plot.Axis{Label: "step"}, Y: plot.Axis{Label: "degrees", Log: true}}
	for _, t := range tables {
		line := SeriesFor(t.Method)
		for i, row := range circlePass(t.Table) {
			line.Points = append(line.Points, plot.Point{X: float64(i + 1), Y: math.Abs(row.AngleLeft)})
		}
		if line.Points != nil {
			chart.Series = append(chart.Series, line)
		}
	}
	return chart
}

// ErrorByStep charts the error after each step. The axes span the whole run, so they hold still as it unfolds.
func ErrorByStep(tables ...Progress) plot.Chart {
	chart := plot.Chart{Title: "error by step", X: plot.Axis{Label: "step"}, Y: plot.Axis{Label: "error", Log: true}}
	for _, t := range tables {
		line := SeriesFor(t.Method)
		for i, row := range t.Rows {
			line.Points = append(line.Points, plot.Point{X: float64(i + 1), Y: math.Abs(row.Error)})
		}
		chart.Series = append(chart.Series, line)
	}
	chart = chart.Fitted()
	for i, t := range tables {
		points := chart.Series[i].Points[:t.Done]
		for n := range points { // no error at all sits on the axis
			points[n].Y = max(points[n].Y, chart.Y.Min)
		}
		chart.Series[i].Points = points
	}
	return chart
}
