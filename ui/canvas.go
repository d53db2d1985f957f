package ui

import (
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"bcd35/internal/text"
)

// A canvas is a rectangle of the screen. It writes cells directly: tview would
// read a[w] as a style tag. Whatever it is given stays text, and inside the rectangle.
type canvas struct {
	*theme
	screen              tcell.Screen
	targets             *[]target
	x, y, width, height int
}

// A target is a rectangle that does something when clicked.
type target struct {
	area  canvas
	click func()
}

func (c canvas) sub(x, y, width, height int) canvas {
	c.x, c.y = c.x+x, c.y+y
	c.width, c.height = max(0, min(width, c.width-x)), max(0, min(height, c.height-y))
	return c
}

func (c canvas) row(y int) canvas { return c.sub(0, y, c.width, 1) }

// cutBottom parts the canvas into the rest, and so many lines at its foot.
func (c canvas) cutBottom(lines int) (rest, bottom canvas) {
	top := max(0, c.height-lines)
	return c.sub(0, 0, c.width, top), c.sub(0, top, c.width, lines)
}

// halves parts the canvas into left and right, with a gap between.
func (c canvas) halves(gap int) (left, right canvas) {
	width := (c.width - gap) / 2
	return c.sub(0, 0, width, c.height), c.sub(c.width-width, 0, width, c.height)
}

func (c canvas) contains(x, y int) bool {
	return x >= c.x && x < c.x+c.width && y >= c.y && y < c.y+c.height
}

func (c canvas) onClick(click func()) { *c.targets = append(*c.targets, target{c, click}) }

func (c canvas) put(x, y int, r rune, style tcell.Style) {
	if x >= 0 && x < c.width && y >= 0 && y < c.height {
		c.screen.SetContent(c.x+x, c.y+y, r, nil, style)
	}
}

func (c canvas) fill(style tcell.Style) {
	for y := range c.height {
		for x := range c.width {
			c.put(x, y, ' ', style)
		}
	}
}

// text writes s, ending it with … if it does not fit, and returns the column after it.
func (c canvas) text(x, y int, s string, style tcell.Style) int {
	if y < 0 || y >= c.height {
		return x
	}
	s = text.Printable(text.Shorten(s, 4*c.width+8))
	if !c.unicode {
		s = asciiGlyphs.Replace(s)
	}
	for state := -1; s != "" && x < c.width; {
		cluster, width := "", 0
		cluster, s, width, state = uniseg.FirstGraphemeClusterInString(s, state)
		if x+width > c.width || x+width == c.width && strings.TrimSpace(s) != "" {
			return c.text(x, y, "…", style)
		}
		if width > 0 && x >= 0 {
			c.screen.Put(c.x+x, c.y+y, cluster, style)
		}
		x += width
	}
	return x
}

func (c canvas) centred(y int, s string, style tcell.Style) {
	c.text(max(0, (c.width-uniseg.StringWidth(s)+1)/2), y, s, style)
}

func (c canvas) rightAligned(y int, s string, style tcell.Style) {
	c.text(max(0, c.width-uniseg.StringWidth(s)), y, s, style)
}

// rule draws a line across, with a title set into it.
func (c canvas) rule(y int, title string) {
	c.text(0, y, strings.Repeat("─", c.width), c.frame)
	if title != "" {
		c.text(1, y, " "+title+" ", c.label)
	}
}

// paragraph writes s from line y down, broken at spaces, and returns the line after it.
func (c canvas) paragraph(y int, s string, style tcell.Style) int {
	lines := wrap(s, c.width)
	for i, line := range lines {
		if y == c.height-1 { // the last line shows that more was cut
			line = strings.Join(lines[i:], " ")
		}
		c.text(0, y, line, style)
		y++
	}
	return y
}

// wrap breaks s into lines at spaces, or inside a word that is too long. Later lines keep its indent.
func wrap(s string, width int) (lines []string) {
	runes := []rune(text.Printable(text.Shorten(s, 2000)))
	indent := min(len(runes)-len([]rune(strings.TrimLeft(string(runes), " "))), width/2)
	for width > 0 && len(runes) > width {
		end := width
		for end > indent && runes[end] != ' ' {
			end--
		}
		if end == indent {
			end = width
		}
		lines = append(lines, string(runes[:end]))
		runes = []rune(strings.Repeat(" ", indent) + strings.TrimLeft(string(runes[end:]), " "))
	}
	return append(lines, string(runes))
}
