package method

import (
	"math"
	"slices"
	"strings"

	"bcd35/internal/compare/plot"
	"bcd35/internal/explain"
)

// Series starts the method's line in a chart.
func (m *Method) Series() plot.Series {
	return plot.Series{Name: m.Name, Colour: m.Colour(), Mark: m.mark()}
}

// Colour follows from the method's place in All.
func (m *Method) Colour() plot.Colour { return plot.NthColour(slices.Index(All, m)) }

// mark is the method's letter in a chart of plain characters: the first in the last word of its name
// that no earlier method has, or else any free one.
func (m *Method) mark() (mark rune) {
	var taken []rune
	for _, earlier := range All[:slices.Index(All, m)+1] {
		letters := []rune(earlier.Name[strings.LastIndex(earlier.Name, "-")+1:])
		for mark = 'A'; slices.Contains(taken, mark); {
			mark++
		}
		if i := slices.IndexFunc(letters, func(r rune) bool { return !slices.Contains(taken, r) }); i >= 0 {
			mark = letters[i]
		}
		taken = append(taken, mark)
	}
	return mark
}

// A Progress is an outcome of which only the first Done steps have happened.
type Progress struct {
	Outcome
	Done int
}

// OnCircle reports whether any of the methods moves a vector around the circle.
func OnCircle(tables ...Progress) bool {
	return slices.ContainsFunc(tables, func(t Progress) bool {
		return slices.ContainsFunc(t.Table.Rows, func(row explain.Row) bool { return row.OnCircle })
	})
}

// Vector charts the path of each method's vector in its latest pass, beside the unit circle.
func Vector(tables ...Progress) plot.Chart {
	circle := plot.Series{}
	for degrees := 0.0; degrees <= 90; degrees += 2 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		circle.Points = append(circle.Points, plot.Point{X: cos, Y: sin})
	}
	chart := plot.Chart{
		Title: "vector and unit circle", X: plot.Axis{Label: "x", Max: 1.1}, Y: plot.Axis{Label: "y", Max: 1.1},
		EqualScale: true, Series: []plot.Series{circle},
	}
	for _, t := range tables {
		path := t.Method.Series()
		path.Dots = true
		for _, pass := range (explain.Table{Rows: t.Table.Rows[:t.Done]}).Passes() {
			if pass[0].OnCircle {
				path.Points = pathOf(pass)
			}
		}
		if n := len(path.Points); n > 0 {
			chart.Series = append(chart.Series, plot.Series{Points: []plot.Point{{}, path.Points[n-1]}}, path)
		}
	}
	return chart
}

func pathOf(pass []explain.Row) (points []plot.Point) {
	if start := (plot.Point{X: pass[0].Section.StartX, Y: pass[0].Section.StartY}); start != (plot.Point{}) {
		points = append(points, start)
	}
	for _, row := range pass {
		points = append(points, plot.Point{X: row.X, Y: row.Y})
	}
	return points
}

// AngleLeft charts how much of the angle is still to be found, after each step of the first pass that seeks one.
func AngleLeft(tables ...Progress) plot.Chart {
	chart := plot.Chart{Title: "the remaining angle", X: plot.Axis{Label: "step", Max: 1}, Y: plot.Axis{Label: "degrees", Log: true}}
	for _, t := range tables {
		line := t.Method.Series()
		for _, pass := range t.Table.Passes() {
			for i, row := range pass {
				if left, known := row.Value(explain.AngleLeft); known {
					line.Points = append(line.Points, plot.Point{X: float64(i + 1), Y: math.Abs(left)})
				}
			}
			if line.Points != nil {
				chart.Series = append(chart.Series, line)
				break
			}
		}
	}
	return chart
}

// ErrorByStep charts the error after each step. The axes span the whole run, so they hold still as it unfolds.
func ErrorByStep(tables ...Progress) plot.Chart {
	chart := plot.Chart{Title: "error by step", X: plot.Axis{Label: "step", Max: 1}, Y: plot.Axis{Label: "error", Log: true}}
	for _, t := range tables {
		line := t.Method.Series()
		for i, row := range t.Table.Rows {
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
