package ui

import (
	"bcd35/bcd"
	"bcd35/internal/debug"
)

// A body is the calculator's proportions for a size of terminal.
type body struct {
	width        int
	displayLines int // with its bezel
	segments     bool
	pitch        int // lines for a row of keys
}

const stackLines = 5

func bodyFor(panes canvas) body {
	b := body{width: 31, displayLines: 1, segments: panes.width >= 110 && panes.height >= 27 && panes.unicode}
	switch {
	case panes.width >= 170 && panes.height >= 44:
		b.width = 65
	case panes.width >= 110:
		b.width = 49
	}
	spare := panes.height - 1 - 2*len(keypad) - stackLines
	if spare >= 3 {
		b.displayLines = 3
	}
	b.pitch = min(2+b.width/20, 2+max(0, spare-b.displayLines-1)/len(keypad))
	if b.segments && spare-(b.pitch-2)*len(keypad) >= 5 {
		b.displayLines = 5
	}
	return b
}

// drawCalculator draws, from the top: the name, the display, the keys and the stack.
func (w *window) drawCalculator(c canvas, b body, now debug.Moment) {
	c.fill(c.body)
	c.row(0).fill(c.trim)
	c.centred(0, "b c d · 3 5", c.trim)

	keyLines := b.pitch * len(keypad)
	spare := c.height - 1 - b.displayLines - keyLines - stackLines
	gap := min(1, spare/2)
	y := 1 + gap
	drawDisplay(c.sub(1, y, c.width-2, b.displayLines), b, now, now.CPU.DisplayOn || now.Improper, w.pacer.blinkOff)
	y += b.displayLines + min(1, spare-gap)
	w.drawKeypad(c.sub(0, y, c.width, keyLines), b.pitch, now)
	drawStack(c.sub(0, y+keyLines, c.width, c.height), now)
}

// drawStack shows the latest values at rest, also while the microcode borrows their registers.
func drawStack(c canvas, now debug.Moment) {
	c.fill(c.stack)
	c = c.sub(1, (c.height-stackLines)/2, c.width-2, stackLines)
	r := now.Registers
	for y, n := range []bcd.Number{r.T, r.Z, r.Y, r.X, r.M} {
		name := "TZYXM"[y : y+1]
		c.text(0, y, name, c.stackName)
		x := 4
		if n.Negative && n.Mantissa != 0 {
			x--
		}
		c.text(x, y, n.String(), c.stack.Bold(name == "X"))
	}
	if !now.AtRest && !now.PowerOn {
		c.rightAligned(0, "before", c.stackName)
		c.rightAligned(1, now.KeyName, c.stackName)
	}
}
