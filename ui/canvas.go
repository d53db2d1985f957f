package ui

import (
	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"
)

// A canvas is a rectangle of the screen, with the theme to draw in.
// Text drawn on it is clipped to the rectangle, and can hold no control character or markup.
type canvas struct {
	*theme
	screen              tcell.Screen
	targets             *[]target
	x, y, width, height int
}

// A target is a rectangle that does something when clicked. The place of the click is counted from its top left corner.
type target struct {
	area  canvas
	click func(x, y int)
}

// sub returns a rectangle of c, cut off at c's right and bottom edges.
func (c canvas) sub(x, y, width, height int) canvas {
	c.x, c.y = c.x+x, c.y+y
	c.width, c.height = max(0, min(width, c.width-x)), max(0, min(height, c.height-y))
	return c
}

func (c canvas) fromColumn(x int) canvas { return c.sub(x, 0, c.width, c.height) }

func (c canvas) row(y int) canvas { return c.sub(0, y, c.width, 1) }

func (c canvas) contains(x, y int) bool {
	return x >= c.x && x < c.x+c.width && y >= c.y && y < c.y+c.height
}

func (c canvas) onClick(click func(x, y int)) { *c.targets = append(*c.targets, target{c, click}) }

func (c canvas) put(x, y int, r rune, style tcell.Style) {
	if c.contains(c.x+x, c.y+y) {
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

// text writes s, ending it with an ellipsis if it does not fit, and returns the column after it.
func (c canvas) text(x, y int, s string, style tcell.Style) int {
	if y < 0 || y >= c.height {
		return x
	}
	s = c.clipped(s, c.width-x)
	for state := -1; s != ""; {
		cluster, width := "", 0
		cluster, s, width, state = uniseg.FirstGraphemeClusterInString(s, state)
		if width > 0 {
			c.screen.Put(c.x+x, c.y+y, cluster, style)
		}
		x += width
	}
	return x
}

func (c canvas) centred(y int, s string, style tcell.Style) {
	c.text(max(0, (c.width-c.widthOf(s)+1)/2), y, s, style)
}

func (c canvas) rightAligned(y int, s string, style tcell.Style) {
	c.text(max(0, c.width-c.widthOf(s)), y, s, style)
}
