package method

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"bcd35/internal/compare/plot"
	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
	"bcd35/internal/truth"
)

// Series starts the method's line in a chart.
func (m *Method) Series(label string) plot.Series {
	return plot.Series{Name: label, Colour: m.Colour(), Mark: m.mark()}
}

// Colour follows from the method's place in All.
func (m *Method) Colour() plot.Colour { return plot.NthColour(slices.Index(All, m)) }

// mark is the method's letter in a chart of plain characters: the first in the last word of its name
// that no earlier method has, or else a capital.
func (m *Method) mark() (mark rune) {
	taken := "" // by the methods so far; TrimLeft skips these letters
	for _, earlier := range All[:slices.Index(All, m)+1] {
		lastWord := earlier.Name[strings.LastIndex(earlier.Name, "-")+1:]
		mark, _ = utf8.DecodeRuneInString(strings.TrimLeft(lastWord+"ABCDEFGHIJKLMNOPQRSTUVWXYZ", taken))
		taken += string(mark)
	}
	return mark
}

// A PartialOutcome is an outcome of which only the first Done rows have happened.
type PartialOutcome struct {
	Outcome
	Done int
}

// shownRows are the rows that a chart may draw. A ROM with no probes has none of its own.
func (p PartialOutcome) shownRows() []explain.Row {
	if p.StepsBorrowed {
		return nil
	}
	return p.Table.Rows[:p.Done]
}

// path returns the vector at each row that turns one, in the table's own numbers.
func (p PartialOutcome) path() (path []plot.Point) {
	for _, row := range p.shownRows() {
		x, hasX := row.Value("x")
		y, hasY := row.Value("y")
		if _, turns := row.Value(explain.AngleLeft); hasX && hasY && turns && math.Hypot(x, y) <= picture.Largest {
			path = append(path, plot.Point{X: x, Y: y})
		}
	}
	return path
}

// AllRows returns the progress at the end.
func (o Outcome) AllRows() PartialOutcome { return PartialOutcome{o, len(o.Table.Rows)} }

// HasFan reports whether the method turns a vector.
func (o Outcome) HasFan() bool { return o.Steps > 0 && o.AllRows().path() != nil }

// Fan draws the turns of a method that HasFan, in at most so many characters.
func (p PartialOutcome) Fan(columns, rows int) picture.Scene {
	fan := picture.Picture{Kind: "fan"}
	for _, tip := range p.AllRows().path() {
		fan.Frames = append(fan.Frames, picture.Frame{Values: map[string]float64{"x": tip.X, "y": tip.Y}})
	}
	return fan.Draw(len(p.path())-1, columns, rows)
}

// Vector charts the path of each method's vector, as its table has it, and says how it grows.
// A vector that starts longer than 1 is divided by that length, so that all can share one unit circle.
func Vector(methods ...PartialOutcome) plot.Chart {
	var circle plot.Series
	for degrees := 0.0; degrees <= 90; degrees += 2 {
		sin, cos := math.Sincos(degrees * truth.Degree)
		circle.Points = append(circle.Points, plot.Point{X: cos, Y: sin})
	}
	chart := plot.Chart{
		Title: "vector and unit circle", X: plot.Axis{Label: "x", Max: 1.1}, Y: plot.Axis{Label: "y", Max: 1.1},
		EqualScale: true, Series: []plot.Series{circle}, Notes: []string{"length, first row to last:"},
	}
	for _, m := range methods {
		line := m.Method.Series(m.Label)
		line.Points, line.Dots = m.path(), true
		if line.Points == nil {
			continue
		}
		end := &line.Points[len(line.Points)-1]
		from, to := math.Hypot(line.Points[0].X, line.Points[0].Y), math.Hypot(end.X, end.Y)
		note := fmt.Sprintf("%s %#.4g to %#.4g", m.Label, from, to)
		if from > 1.001 {
			note += fmt.Sprintf(" (drawn at 1/%#.4g)", from)
			for i, p := range line.Points {
				line.Points[i] = plot.Point{X: p.X / from, Y: p.Y / from}
			}
		}
		ray := plot.Series{Points: []plot.Point{{}, *end}}
		chart.Series, chart.Notes = append(chart.Series, ray, line), append(chart.Notes, note)
	}
	return chart
}

// AngleLeft charts how much of the angle is still to be found, after each step of the first pass that seeks one.
func AngleLeft(methods ...PartialOutcome) plot.Chart {
	chart := plot.Chart{Title: "the remaining angle", X: plot.Axis{Label: "step", Max: 1}, Y: plot.Axis{Label: "degrees", Log: true}}
	for _, m := range methods {
		line := m.Method.Series(m.Label)
		var first *explain.Section
		for i, row := range m.shownRows() {
			if left, known := row.Value(explain.AngleLeft); known && (first == nil || first == row.Section) {
				first = row.Section
				line.Points = append(line.Points, plot.Point{X: float64(m.stepsUpToRow[i]), Y: math.Abs(left)})
			}
		}
		chart.Series = append(chart.Series, line)
	}
	return chart
}

// ErrorByStep charts the error of the result so far. The axes span the whole run, so they hold still as it unfolds.
func ErrorByStep(methods ...PartialOutcome) plot.Chart {
	chart := plot.Chart{Title: "error by step", X: plot.Axis{Label: "step", Max: 1}, Y: plot.Axis{Label: "error", Log: true}}
	for _, m := range methods {
		chart.Series = append(chart.Series, m.AllRows().errors(0))
	}
	chart = chart.Fitted()
	for i, m := range methods {
		chart.Series[i] = m.errors(chart.Y.Min)
	}
	return chart
}

// errors has a point for each row with an estimate, and then one for the result. An error of 0 is drawn at floor.
func (p PartialOutcome) errors(floor float64) plot.Series {
	line := p.Method.Series(p.Label)
	if p.Error == nil || p.Steps == 0 {
		return line
	}
	for i, row := range p.shownRows() {
		if _, estimated := row.Value(explain.Estimate); estimated || line.Points != nil && i == len(p.Table.Rows)-1 {
			line.Points = append(line.Points, plot.Point{X: float64(p.stepsUpToRow[i]), Y: max(floor, math.Abs(row.Error))})
		}
	}
	return line
}
