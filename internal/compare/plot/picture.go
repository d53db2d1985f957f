package plot

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// A chart takes a square panel. Its lines lie in a smaller square, so far from the panel's left and top.
const panelSize, areaSize, areaLeft, areaTop = 374.4, 296.0, 64.0, 34.0

var gridPen, axisPen, guidePen = pen{0xE8E8E8, 0.5}, pen{0x000000, 0.5}, pen{0x969696, 0.6}

// CheckName refuses a file name that does not tell the picture's format.
func CheckName(name string) error {
	format := formatOf(name)
	if format != ".png" && format != ".svg" {
		return fmt.Errorf("a plot's name must end in .png or .svg: %s", text.Quote(name))
	}
	return nil
}

func formatOf(name string) string { return strings.ToLower(filepath.Ext(name)) }

// Picture draws charts side by side, in the format that the checked name gives.
func Picture(w io.Writer, name string, charts ...Chart) error {
	width := panelSize * float64(len(charts))
	legend := layOutLegend(charts, width)
	var s surface = newSVG(width, panelSize+legend.height)
	if formatOf(name) == ".png" {
		s = newRaster(width, panelSize+legend.height)
	}
	for i, chart := range charts {
		chart.drawPanel(s, panelSize*float64(i)+areaLeft)
	}
	legend.draw(s)
	return s.writeTo(w)
}

// drawPanel is given the left edge of the area that the lines lie in.
func (c Chart) drawPanel(s surface, left float64) {
	c = c.Fitted()
	if c.EqualScale {
		span := max(c.X.Max-c.X.Min, c.Y.Max-c.Y.Min)
		c.X.Max, c.Y.Max = c.X.Min+span, c.Y.Min+span
	}
	const bottom, tick = areaTop + areaSize, 5
	right, middle := left+areaSize, Point{left + areaSize/2, areaTop + areaSize/2}
	place := func(p Point) Point { return Point{left + areaSize*c.X.share(p.X), bottom - areaSize*c.Y.share(p.Y)} }

	s.write(lettering{size: 13, align: 0.5}, Point{middle.X, areaTop / 2}, c.Title)
	s.write(lettering{size: 11, align: 0.5}, Point{middle.X, bottom + 30}, c.X.Label)
	s.write(lettering{size: 11, align: 0.5, upright: true}, Point{left - areaLeft + 12, middle.Y}, c.Y.Label)
	xs, ys := c.X.ticks(10), c.Y.ticks(10)
	for i, label := range labels(xs) {
		x := place(Point{X: xs[i]}).X
		s.line(gridPen, Point{x, areaTop}, Point{x, bottom})
		s.line(axisPen, Point{x, bottom}, Point{x, bottom + tick})
		s.write(lettering{size: 9, align: 0.5}, Point{x, bottom + 13}, label)
	}
	for i, label := range labels(ys) {
		y := place(Point{Y: ys[i]}).Y
		s.line(gridPen, Point{left, y}, Point{right, y})
		s.line(axisPen, Point{left - tick, y}, Point{left, y})
		s.write(lettering{size: 9, align: 1}, Point{left - tick - 2, y}, label)
	}
	s.line(axisPen, Point{left, areaTop}, Point{left, bottom}, Point{right, bottom})

	for _, series := range c.Series {
		var points []Point
		for _, p := range c.drawable(series) {
			points = append(points, place(p))
		}
		series.draw(s, points)
	}
	for i, note := range c.Notes {
		s.write(lettering{size: 9, align: 1}, Point{right - 2, areaTop + 7 + 11*float64(i)}, note)
	}
}

func (s Series) draw(on surface, points []Point) {
	const dotRadius, ringRadius = 2, 6
	p := guidePen
	if s.Name != "" {
		p = pen{uint32(s.Colour.RGB()), 1.3}
	}
	if len(points) > 1 && !s.Ringed {
		on.line(p, points...)
	}
	for _, point := range points {
		if s.Ringed {
			on.circle(p, point, ringRadius, false)
		} else if s.Dots {
			on.circle(p, point, dotRadius, true)
		}
	}
}

// A legend names the series in rows under the panels, where it cannot hide a line.
type legend struct {
	series []Series
	places []Point // from its top left corner
	height float64
}

const legendRow, legendSize, sampleWidth = 24.0, 11.0, 20.0

func layOutLegend(charts []Chart, width float64) (l legend) {
	const letterWidth = 0.56 * legendSize // on average, in a sans-serif face
	at := Point{areaLeft, legendRow / 2}
	for _, chart := range charts {
		for _, s := range chart.Series {
			if !chart.inLegend(s) || slices.ContainsFunc(l.series, func(named Series) bool { return named.Name == s.Name }) {
				continue
			}
			entryWidth := 2*sampleWidth + letterWidth*float64(utf8.RuneCountInString(s.Name))
			if at.X+entryWidth > width {
				at = Point{areaLeft, at.Y + legendRow}
			}
			l.series, l.places = append(l.series, s), append(l.places, at)
			at.X += entryWidth
		}
	}
	l.height = at.Y + legendRow/2
	return l
}

func (l legend) draw(on surface) {
	for i, s := range l.series {
		x, y := l.places[i].X, panelSize+l.places[i].Y
		sample := []Point{{x, y}, {x + sampleWidth, y}}
		s.Dots = false
		if s.Ringed {
			sample = []Point{{x + sampleWidth/2, y}}
		}
		s.draw(on, sample)
		on.write(lettering{size: legendSize}, Point{x + sampleWidth + 4, y}, s.Name)
	}
}
