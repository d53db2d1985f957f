package ui

import (
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/host/text"
)

// A span is text in one style, and a line is a row of them.
type (
	span struct {
		text  string
		style tcell.Style
	}
	line []span
)

func (l line) text() (text string) {
	for _, s := range l {
		text += s.text
	}
	return text
}

// drawLines draws lines from the top, and cuts off what does not fit.
func (c canvas) drawLines(lines []line) {
	for y, l := range lines[:min(len(lines), c.height)] {
		x := 0
		for _, s := range l {
			x = c.text(x, y, s.text, s.style)
		}
	}
}

// drawScrolled wraps lines, and draws them from as far down as the user has scrolled. Scrolling stops at their end.
func (w *window) drawScrolled(c canvas, lines []line) {
	lines = c.wrappedLines(lines)
	w.scroll = max(0, min(w.scroll, len(lines)-c.height))
	c.drawLines(lines[w.scroll:])
}

// wrappedLines wraps each line that is too long, in the style of its end.
func (c canvas) wrappedLines(lines []line) (wrapped []line) {
	for _, l := range lines {
		if c.widthOf(l.text()) > c.width {
			wrapped = append(wrapped, c.wrapped(l.text(), l[len(l)-1].style)...)
		} else {
			wrapped = append(wrapped, l)
		}
	}
	return wrapped
}

// wrapped breaks a text into lines of the canvas's width.
func (c canvas) wrapped(s string, style tcell.Style) []line {
	if s == "" {
		return nil
	}
	return styled(style, text.Wrap(c.printable(s), c.width)...)
}

// styled makes a line of each text.
func styled(style tcell.Style, texts ...string) (lines []line) {
	for _, s := range texts {
		lines = append(lines, line{{s, style}})
	}
	return lines
}

// rule is a line across, with a title set into it, and a remark at its right end if there is room.
func (c canvas) rule(title string, style tcell.Style, remark string) line {
	if title != "" {
		title = c.clipped(" "+title+" ", c.width-2)
	}
	room := c.width - 1 - c.widthOf(title)
	if remark == "" || c.widthOf(remark)+4 > room {
		return line{{"─", c.frame}, {title, style}, {strings.Repeat("─", max(0, room)), c.frame}}
	}
	gap := strings.Repeat("─", room-c.widthOf(remark)-3)
	return line{{"─", c.frame}, {title, style}, {gap, c.frame}, {" " + remark + " ", c.dim}, {"─", c.frame}}
}

// leftAndRight puts a span at each edge. The right one is left out if both do not fit.
func (c canvas) leftAndRight(left, right span) line {
	gap := c.width - c.widthOf(left.text) - c.widthOf(right.text)
	if gap < 1 {
		return line{left}
	}
	return line{left, {strings.Repeat(" ", gap), c.plain}, right}
}

// wrappedAtMost wraps a text into so many lines at most. If there is more, the last one ends with an ellipsis.
func (c canvas) wrappedAtMost(s string, style tcell.Style, most int) []line {
	lines := text.Wrap(c.printable(s), c.width)
	if len(lines) > most && most > 0 {
		lines = append(lines[:most-1], strings.Join(lines[most-1:], " ")) // drawing clips it
	}
	return styled(style, lines...)
}

// stacked lays out blocks one under another, with an empty line between them if there is room for that.
func stacked(room int, blocks ...[]line) []line {
	var apart []line
	for _, block := range blocks {
		if apart != nil && len(block) > 0 {
			apart = append(apart, nil)
		}
		apart = append(apart, block...)
	}
	if len(apart) > room {
		return slices.Concat(blocks...)
	}
	return apart
}

func heightOf(blocks [][]line) int { return len(slices.Concat(blocks...)) }

// withMargin puts a margin before the first line, and as many spaces before the others.
func (c canvas) withMargin(margin span, lines []line) []line {
	for i := range lines {
		lines[i] = append(line{margin}, lines[i]...)
		margin.text = strings.Repeat(" ", c.widthOf(margin.text))
	}
	return lines
}
