package plot

import (
	"math"
	"slices"

	"bcd35/internal/compare"
)

// ColourOf gives a method the same colour everywhere: an index into Palette.
func ColourOf(method string) int { return max(0, slices.Index(compare.MethodNames, method)) }

func seriesFor(method string) Series {
	return Series{Name: method, Colour: ColourOf(method), Mark: rune("dbifht"[ColourOf(method)])}
}

// A Progress is a table of which only the first Done rows have happened.
type Progress struct {
	compare.Table
	Done int
}

// circlePass returns the rows of the first pass that moves a vector, or nil.
func circlePass(t compare.Table) []compare.Row {
	start := slices.IndexFunc(t.Rows, func(r compare.Row) bool { return r.OnCircle })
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
func Vector(tables ...Progress) Chart {
	circle := Series{}
	for degrees := 0.0; degrees <= 90; degrees += 2 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		circle.Points = append(circle.Points, Point{cos, sin})
	}
	chart := Chart{
		Title: "the vector, and the unit circle", X: Axis{Label: "x", Max: 1.1}, Y: Axis{Label: "y", Max: 1.1},
		EqualScale: true, Series: []Series{circle},
	}
	for _, t := range tables {
		path := seriesFor(t.Method)
		path.Dots = true
		for i, row := range t.Rows[:t.Done] {
			if row.OnCircle && t.StartsSection(i) {
				path.Points = nil
				if start := (Point{row.Section.StartX, row.Section.StartY}); start != (Point{}) {
					path.Points = []Point{start}
				}
			}
			if row.OnCircle {
				path.Points = append(path.Points, Point{row.X, row.Y})
			}
		}
		if n := len(path.Points); n > 0 {
			chart.Series = append(chart.Series, Series{Points: []Point{{}, path.Points[n-1]}}, path)
		}
	}
	return chart
}

// AngleLeft charts how much of the angle is still to be found after each step.
func AngleLeft(tables ...Progress) Chart {
	chart := Chart{Title: "the remaining angle", X: Axis{Label: "step"}, Y: Axis{Label: "degrees", Log: true}}
	for _, t := range tables {
		line := seriesFor(t.Method)
		for i, row := range circlePass(t.Table) {
			line.Points = append(line.Points, Point{float64(i + 1), math.Abs(row.AngleLeft)})
		}
		if line.Points != nil {
			chart.Series = append(chart.Series, line)
		}
	}
	return chart
}

// ErrorByStep charts the error after each step. The axes span the whole run, so they hold still as it unfolds.
func ErrorByStep(tables ...Progress) Chart {
	chart := Chart{Title: "error by step", X: Axis{Label: "step"}, Y: Axis{Label: "error", Log: true}}
	for _, t := range tables {
		line := seriesFor(t.Method)
		for i, row := range t.Rows {
			line.Points = append(line.Points, Point{float64(i + 1), math.Abs(row.Error)})
		}
		chart.Series = append(chart.Series, line)
	}
	chart = chart.fitted()
	for i, t := range tables {
		points := chart.Series[i].Points[:t.Done]
		for n := range points { // no error at all sits on the axis
			points[n].Y = max(points[n].Y, chart.Y.Min)
		}
		chart.Series[i].Points = points
	}
	return chart
}

// overRange charts one figure from each bin of a sweep.
func overRange(s *compare.Summary, line Series, t *compare.Tally, figure func(compare.Bin) float64) Series {
	for _, bin := range t.Bins {
		if bin.X.N > 0 {
			line.Points = append(line.Points, Point{bin.X.Mean, figure(bin)})
		}
	}
	line.Dots = s.Count < 30
	return line
}

func argumentAxis(s *compare.Summary) Axis {
	axis := Axis{Label: "argument", Log: s.Sweep.Geometric}
	axis.Min, axis.Max = s.Sweep.Ends()
	if slices.Contains([]string{"sin", "cos", "tan"}, s.Function) {
		axis.Label = "argument (degrees)"
	}
	return axis
}

// SweepError charts each method's worst error against the argument. For a single method
// it charts the signed error instead, which shows any drift.
func SweepError(s *compare.Summary) Chart {
	label := "error"
	if s.Relative {
		label = "relative error"
	}
	if len(s.Methods) == 1 {
		t := s.Methods[0]
		return Chart{Title: s.Function + " by " + t.Name + ": signed " + label, X: argumentAxis(s), Y: Axis{Label: label}, Series: []Series{
			overRange(s, Series{Name: "highest", Colour: 5, Mark: '+'}, t, func(b compare.Bin) float64 { return b.Error.Max }),
			overRange(s, Series{Name: "lowest", Colour: 4, Mark: '-'}, t, func(b compare.Bin) float64 { return b.Error.Min }),
			overRange(s, Series{Name: "mean", Colour: 1, Mark: 'o'}, t, func(b compare.Bin) float64 { return b.Error.Mean }),
		}}
	}
	chart := Chart{Title: s.Function + ": worst " + label, X: argumentAxis(s), Y: Axis{Label: label, Log: true}}
	for _, t := range s.Methods {
		chart.Series = append(chart.Series, overRange(s, seriesFor(t.Name), t, func(b compare.Bin) float64 { return max(b.Error.Max, -b.Error.Min) }))
	}
	return chart
}

// SweepCost charts each method's mean cost against the argument.
func SweepCost(s *compare.Summary) Chart {
	chart := Chart{Title: s.Function + ": mean cost", X: argumentAxis(s), Y: Axis{Label: "steps (cycles for decimal)", Log: true}}
	for _, t := range s.Methods {
		chart.Series = append(chart.Series, overRange(s, seriesFor(t.Name), t, func(b compare.Bin) float64 { return b.Cost.Mean }))
	}
	return chart
}
