package plot

import (
	"math"
	"strings"

	"bcd35/internal/text"
)

// A Cell is one character of a chart in text.
type Cell struct {
	Rune   rune
	Colour int // an index into Palette, or NoColour
}

// NoColour is the colour of axes, labels and guides.
const NoColour = -1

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
		g[y] = make([]Cell, width)
		g.write(0, y, strings.Repeat(" ", width), NoColour)
	}
	area := canvas{grid: g, left: labelWidth + 1, top: 1, columns: width - labelWidth - 1, rows: height - 4, braille: braille}
	c = c.Fitted()
	if c.EqualScale { // a character is twice as high as it is wide
		aspect := 2 * (c.X.Max - c.X.Min) / (c.Y.Max - c.Y.Min)
		area.columns = max(8, min(area.columns, int(float64(area.rows)*aspect)))
		area.rows = max(2, min(area.rows, int(math.Round(float64(area.columns)/aspect))))
	}
	area.drawAxes(c)
	legendAt := 0
	for _, s := range c.Series {
		area.drawSeries(c, s)
		if s.Name != "" {
			key := string(s.Mark) + " " + s.Name + "  "
			if braille {
				key = "⣿" + key[1:]
			}
			g.write(legendAt, area.top+area.rows+2, key, s.Colour)
			legendAt += len([]rune(key))
		}
	}
	return g
}

func (g Grid) write(x, y int, s string, colour int) {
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
	upright, corner, level := "|", "+", "-"
	if a.braille {
		upright, corner, level = "│", "└", "─"
	}
	g.write(0, 0, c.Title, NoColour)
	for y := a.top; y < bottom; y++ {
		g.write(a.left-1, y, upright, NoColour)
	}
	g.write(a.left-1, bottom, corner+strings.Repeat(level, a.columns), NoColour)
	rightAligned := func(end, y int, s string) { g.write(end-len(s), y, s, NoColour) }
	rightAligned(a.left-1, a.top, text.Brief(c.Y.Max, 2))
	rightAligned(a.left-1, bottom-1, text.Brief(c.Y.Min, 2))
	for _, row := range []int{a.rows / 4, a.rows * 3 / 4} {
		if share := 1 - float64(row)/float64(a.rows-1); a.rows >= 12 && !c.EqualScale {
			rightAligned(a.left-1, a.top+row, text.Brief(c.Y.at(share), 1))
		}
	}
	if a.rows > 2 && len(c.Y.Label) < labelWidth {
		rightAligned(a.left-2, a.top+a.rows/2, c.Y.Label)
	}
	g.write(a.left+(a.columns-len(c.X.Label))/2, bottom+1, c.X.Label, NoColour)
	g.write(a.left, bottom+1, text.Brief(c.X.Min, 3), NoColour)
	rightAligned(a.left+a.columns, bottom+1, text.Brief(c.X.Max, 3))
}

func (a canvas) drawSeries(c Chart, s Series) {
	along := func(axis Axis, v float64, dots int) float64 {
		return (axis.scale(v) - axis.scale(axis.Min)) / (axis.scale(axis.Max) - axis.scale(axis.Min)) * float64(dots-1)
	}
	var last Point
	for i, p := range c.drawable(s) {
		p = Point{along(c.X, p.X, 2*a.columns), float64(4*a.rows-1) - along(c.Y, p.Y, 4*a.rows)}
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
