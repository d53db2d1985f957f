package ui

// calculatorSizes are the sizes of the calculator's parts in one size of terminal.
type calculatorSizes struct {
	noTracePane  bool // the terminal has room for the calculator alone
	width        int
	nameLines    int
	displayLines int
	segments     bool // the display has large, seven-segment digits
	keyLines     int  // for each row of keys
	spareLines   int
}

const stackLines = 5

// calculatorSizesFor starts from the smallest layout, and shares out the spare lines: first to the display,
// then to the keys, and then to a margin round large digits.
func calculatorSizesFor(width, height int, unicode bool) calculatorSizes {
	s := calculatorSizes{width: 31, nameLines: 1, displayLines: 1, noTracePane: width < minWidth || height < minHeight}
	switch {
	case s.noTracePane:
		s.width = narrowWidth
	case width >= 170 && height > 44:
		s.width = 65
	case width >= 110:
		s.width = 49
	case width >= 96:
		s.width = 37
	}
	const footLines, leastKeyLines = 1, 2
	spare := height - footLines - s.nameLines - leastKeyLines*len(keypad) - stackLines
	if spare < s.displayLines {
		s.nameLines = 0
	}
	if spare >= 3 {
		s.displayLines = 3
	}
	s.segments = unicode && s.width >= 49 && spare >= 5
	extraKeyLines := min(s.width/20, max(0, spare-s.displayLines-1)/len(keypad)) // keys grow no taller than suits their width
	s.keyLines = leastKeyLines + extraKeyLines
	spare -= extraKeyLines * len(keypad)
	if s.segments && spare >= 5 {
		s.displayLines = 5
	}
	s.spareLines = max(0, spare-s.displayLines)
	return s
}

// drawCalculator draws, from the top: the name, the display, the keys and the stack.
func (w *window) drawCalculator(c canvas) {
	c.fill(c.body)
	s := w.sizes
	name, display := pane{drawName, s.nameLines}, pane{w.drawDisplay, s.displayLines}
	keys, stack := pane{w.drawKeypad, s.keyLines * len(keypad)}, pane{w.drawStack, flexible}
	if s.spareLines == 0 { // with no line to spare, the name separates the display from the keys
		c.drawRows(display, name, keys, stack)
	} else {
		c.drawRows(name, pane{nil, sizeIf(s.spareLines >= 2, 1)}, display, pane{nil, 1}, keys, stack)
	}
}

func drawName(c canvas) {
	c.fill(c.trim)
	c.centred(0, "b c d · 3 5", c.trim)
}
