// Package plot draws the comparisons: as text for a terminal, and as PNG or SVG.
package plot

import (
	"math"
	"slices"
)

// A Chart is what to draw, whatever it is drawn on.
type Chart struct {
	Title      string
	X, Y       Axis
	Series     []Series
	Notes      []string // lines of text that go with it
	EqualScale bool     // both axes have one scale, so that a circle is round
}

// An Axis spans its data, and also Min to Max if they differ.
type Axis struct {
	Label    string
	Log      bool
	Min, Max float64
}

// A Series is one line of a chart.
type Series struct {
	Name   string // empty for a guide, which is drawn faintly and left out of the legend
	Colour Colour
	Mark   rune // its letter in a chart of plain characters
	Dots   bool // mark each point
	Ringed bool // in a picture, draw a ring around each point, and no line
	Points []Point
}

// A Point is in the units of the axes.
type Point struct{ X, Y float64 }

// scale maps a value to the position along the axis that is spaced evenly.
func (a Axis) scale(v float64) float64 {
	if a.Log {
		return math.Log10(v)
	}
	return v
}

// share returns how far along a fitted axis a value lies, from 0 to 1.
func (a Axis) share(v float64) float64 {
	return (a.scale(v) - a.scale(a.Min)) / (a.scale(a.Max) - a.scale(a.Min))
}

// drawable leaves out the points that an axis has no place for, such as 0 on a logarithmic one.
func (c Chart) drawable(s Series) (points []Point) {
	for _, p := range s.Points {
		if finite(c.X.scale(p.X)) && finite(c.Y.scale(p.Y)) {
			points = append(points, p)
		}
	}
	return points
}

// IsEmpty reports whether there is nothing to draw but axes and guides.
func (c Chart) IsEmpty() bool {
	return !slices.ContainsFunc(c.Series, c.inLegend)
}

func (c Chart) inLegend(s Series) bool { return s.Name != "" && c.drawable(s) != nil }

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// Fitted returns the chart with both axes spanning its data, and neither of zero length.
func (c Chart) Fitted() Chart {
	var xs, ys []float64
	for _, s := range c.Series {
		for _, p := range c.drawable(s) {
			xs, ys = append(xs, p.X), append(ys, p.Y)
		}
	}
	c.X, c.Y = c.X.spanning(xs), c.Y.spanning(ys)
	return c
}

func (a Axis) spanning(values []float64) Axis {
	if a.Min != a.Max {
		values = append(values, a.Min, a.Max)
	}
	if len(values) == 0 {
		values = []float64{1}
	}
	a.Min, a.Max = slices.Min(values), slices.Max(values)
	switch {
	case a.Log:
		const slack = 1e-9 // so that rounding cannot move an end that is already a power of ten
		low, high := int(math.Floor(math.Log10(a.Min)+slack)), int(math.Ceil(math.Log10(a.Max)-slack))
		a.Min, a.Max = math.Pow10(max(low, -300)), math.Pow10(min(max(high, low+1, -299), 308))
	case a.Min == a.Max:
		margin := max(math.Abs(a.Min)/10, 1e-12)
		a.Min, a.Max = a.Min-margin, a.Max+margin
	}
	return a
}
