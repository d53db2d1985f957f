package plot

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"bcd35/internal/explain/picture"
)

// A Cell is one character of a chart in text.
type Cell struct {
	Rune   rune
	Colour Colour
}

// A Grid is a chart in text, by row and column.
type Grid [][]Cell

const labelWidth = 8

// Text draws the chart in braille dots, or in each series' letter, which needs no colour or Unicode.
// Guides, notes and an equal scale are for pictures only.
func (c Chart) Text(width, height int, braille bool) Grid {
	g := make(Grid, height)
	for y := range g {
		g[y] = blankRow(width)
	}
	area := canvas{grid: g, left: labelWidth + 1, top: 1, columns: width - labelWidth - 1, rows: height - 4, braille: braille}
	c = c.Fitted()
	area.drawAxes(c)
	legendX, legendY := 0, area.top+area.rows+2
	for _, s := range c.Series {
		if !c.inLegend(s) {
			continue
		}
		area.drawSeries(c, s)
		mark := s.Mark
		if braille {
			mark = '⣿'
		}
		entry := string(mark) + " " + s.Name
		if legendX+len([]rune(entry)) > width { // the legend goes on in a new line
			legendX, legendY = 0, legendY+1
			g = append(g, blankRow(width))
		}
		g.write(legendX, legendY, entry, s.Colour)
		legendX += len([]rune(entry)) + 2
	}
	return g
}

func blankRow(width int) []Cell { return slices.Repeat([]Cell{{Rune: ' '}}, width) }

func (g Grid) write(x, y int, s string, colour Colour) {
	for i, r := range []rune(s) {
		if x+i < len(g[y]) {
			g[y][x+i] = Cell{r, colour}
		}
	}
}

// String returns the lines, without colour.
func (g Grid) String() string {
	var lines []string
	for _, row := range g {
		var line strings.Builder
		for _, cell := range row {
			line.WriteRune(cell.Rune)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n") + "\n"
}

// A canvas is the part of a Grid inside the axes.
type canvas struct {
	grid                     Grid
	left, top, columns, rows int
	braille                  bool
}

func (a canvas) drawAxes(c Chart) {
	g, bottom := a.grid, a.top+a.rows
	upright, corner, level, xTick, yTick := "|", "+", "-", "+", "+"
	if a.braille {
		upright, corner, level, xTick, yTick = "│", "└", "─", "┬", "┤"
	}
	title := c.Title
	if full := fmt.Sprintf("%s; up: %s, across: %s", title, c.Y.Label, c.X.Label); len([]rune(full)) <= len(g[0]) {
		title = full
	}
	g.write(0, 0, title, NoColour)
	for y := a.top; y < bottom; y++ {
		g.write(a.left-1, y, upright, NoColour)
	}
	g.write(a.left-1, bottom, corner+strings.Repeat(level, a.columns), NoColour)
	yTicks := c.Y.ticks(max(3, a.rows/2+1))
	for i, label := range labels(yTicks) {
		y := a.top + int(a.dotRow(c.Y, yTicks[i]))/picture.DotsDown
		g.write(max(0, a.left-1-len(label)), y, label+yTick, NoColour)
	}
	xTicks := c.X.ticks(max(2, a.columns/7+1))
	free := 0 // the first column after the latest label
	for i, label := range labels(xTicks) {
		x := a.left + int(a.dotColumn(c.X, xTicks[i]))/picture.DotsAcross
		if start := min(x-len(label)/2, len(g[0])-len(label)); start >= free {
			g.write(x, bottom, xTick, NoColour)
			g.write(start, bottom+1, label, NoColour)
			free = start + len(label) + 1
		}
	}
}

func (a canvas) dotColumn(axis Axis, v float64) float64 {
	return math.Round(axis.share(v) * float64(picture.DotsAcross*a.columns-1))
}

func (a canvas) dotRow(axis Axis, v float64) float64 {
	return math.Round((1 - axis.share(v)) * float64(picture.DotsDown*a.rows-1))
}

// drawSeries adds a line over those that are there. In braille the dots of both show, in the colour of the later.
func (a canvas) drawSeries(c Chart, s Series) {
	var dots []picture.Point
	for _, p := range c.drawable(s) {
		dots = append(dots, picture.Point{X: a.dotColumn(c.X, p.X), Y: a.dotRow(c.Y, p.Y)})
	}
	stroke := picture.Stroke{Points: append(dots, dots[len(dots)-1])} // so that a single point is a line too
	for y, row := range (picture.Scene{Columns: a.columns, Rows: a.rows, Strokes: []picture.Stroke{stroke}}).Cells(true) {
		for x, drawn := range row {
			cell := &a.grid[a.top+y][a.left+x]
			switch pattern, _ := utf8.DecodeRuneInString(drawn.Text); {
			case pattern == ' ':
			case !a.braille:
				*cell = Cell{s.Mark, s.Colour}
			case cell.Rune == ' ':
				*cell = Cell{pattern, s.Colour}
			default:
				*cell = Cell{cell.Rune | pattern, s.Colour}
			}
		}
	}
}
