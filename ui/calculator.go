package ui

// A body is the calculator's proportions for a size of terminal.
type body struct {
	alone        bool // there is no room for the trace pane
	width        int
	nameLines    int
	gap          int // lines left over
	displayLines int // with its bezel
	segments     bool
	pitch        int // lines for a row of keys
}

const stackLines = 5

func bodyFor(width, height int, unicode bool) body {
	b := body{width: 31, nameLines: 1, displayLines: 1, alone: width < minWidth || height < minHeight}
	switch {
	case b.alone:
		b.width = narrowWidth
	case width >= 170 && height > 44:
		b.width = 65
	case width >= 110:
		b.width = 49
	case width >= 96:
		b.width = 37
	}
	const footLines = 1
	spare := height - footLines - b.nameLines - 2*len(keypad) - stackLines
	if spare < b.displayLines {
		b.nameLines = 0
	}
	if spare >= 3 {
		b.displayLines = 3
	}
	b.segments = unicode && b.width >= 49 && spare >= 5
	b.pitch = min(2+b.width/20, 2+max(0, spare-b.displayLines-1)/len(keypad))
	spare -= (b.pitch - 2) * len(keypad)
	if b.segments && spare >= 5 {
		b.displayLines = 5
	}
	b.gap = max(0, spare-b.displayLines)
	return b
}

// drawCalculator draws, from the top: the name, the display, the keys and the stack.
func (w *window) drawCalculator(c canvas) {
	c.fill(c.body)
	b := w.body
	name, display := pane{drawName, b.nameLines}, pane{w.drawDisplay, b.displayLines}
	keys, stack := pane{w.drawKeypad, b.pitch * len(keypad)}, pane{w.drawStack, flexible}
	if b.gap == 0 { // with no line to spare, the name separates the display from the keys
		c.drawRows(display, name, keys, stack)
	} else {
		c.drawRows(name, pane{nil, sizeIf(b.gap >= 2, 1)}, display, pane{nil, 1}, keys, stack)
	}
}

func drawName(c canvas) {
	c.fill(c.trim)
	c.centred(0, "b c d · 3 5", c.trim)
}
