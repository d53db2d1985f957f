package plot

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// A Cell is one character of a chart in text.
type Cell struct {
	Rune   rune
	Colour Colour
}

// A Grid is a chart in text, by row and column.
type Grid [][]Cell

const (
	labelWidth  = 8
	brailleBase = '\u2800'
)

// brailleDots gives the bit of each of a braille character's 2 × 4 dots.
var brailleDots = [4][2]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Text draws the chart in braille dots, or in each series' letter, which needs no colour or Unicode.
func (c Chart) Text(width, height int, braille bool) Grid {
	g := make(Grid, height)
	for y := range g {
		g[y] = blankRow(width)
	}
	area := canvas{grid: g, left: labelWidth + 1, top: 1, columns: width - labelWidth - 1, rows: height - 4, braille: braille}
	c = c.Fitted()
	if c.EqualScale { // a character is twice as high as it is wide
		aspect := 2 * (c.X.Max - c.X.Min) / (c.Y.Max - c.Y.Min)
		area.columns = max(8, min(area.columns, int(float64(area.rows)*aspect)))
		area.rows = max(2, min(area.rows, int(math.Round(float64(area.columns)/aspect))))
	}
	area.drawAxes(c)
	legendX, legendY := 0, area.top+area.rows+2
	for _, s := range c.Series {
		area.drawSeries(c, s)
		if !c.inLegend(s) {
			continue
		}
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
	for _, note := range c.Notes {
		legendY++
		g = append(g, blankRow(width))
		g.write(0, legendY, note, NoColour)
	}
	return g
}

func blankRow(width int) []Cell { return slices.Repeat([]Cell{{Rune: ' '}}, width) }

func (g Grid) write(x, y int, s string, colour Colour) {
	for i, r := range []rune(s) {
		if x+i >= 0 && x+i < len(g[y]) {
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
		y := a.top + a.dotRow(c.Y, yTicks[i])/4
		g.write(max(0, a.left-1-len(label)), y, label+yTick, NoColour)
	}
	xTicks := c.X.ticks(max(2, a.columns/7+1))
	free := 0 // the first column after the latest label
	for i, label := range labels(xTicks) {
		x := a.left + a.dotColumn(c.X, xTicks[i])/2
		if start := min(x-len(label)/2, len(g[0])-len(label)); start >= free {
			g.write(x, bottom, xTick, NoColour)
			g.write(start, bottom+1, label, NoColour)
			free = start + len(label) + 1
		}
	}
}

// A character has 2 × 4 dots.
func (a canvas) dotColumn(axis Axis, v float64) int {
	return int(math.Round(axis.share(v) * float64(2*a.columns-1)))
}

func (a canvas) dotRow(axis Axis, v float64) int {
	return int(math.Round((1 - axis.share(v)) * float64(4*a.rows-1)))
}

func (a canvas) drawSeries(c Chart, s Series) {
	var last Point
	for i, p := range c.drawable(s) {
		p = Point{float64(a.dotColumn(c.X, p.X)), float64(a.dotRow(c.Y, p.Y))}
		if i == 0 {
			last = p
		}
		length := math.Ceil(max(1, math.Abs(p.X-last.X), math.Abs(p.Y-last.Y)))
		for t := 0.0; t <= length; t++ {
			a.dot(int(math.Round(last.X+(p.X-last.X)*t/length)), int(math.Round(last.Y+(p.Y-last.Y)*t/length)), s)
		}
		last = p
	}
}

func (a canvas) dot(x, y int, s Series) {
	if x < 0 || y < 0 || x >= 2*a.columns || y >= 4*a.rows {
		return
	}
	cell := &a.grid[a.top+y/4][a.left+x/2]
	switch {
	case a.braille:
		cell.Rune = max(cell.Rune, brailleBase) | brailleDots[y%4][x%2]
	case s.Name != "":
		cell.Rune = s.Mark
	case cell.Rune == ' ':
		cell.Rune = '.'
	}
	if s.Name != "" {
		cell.Colour = s.Colour
	}
}
