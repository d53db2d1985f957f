package ui

import (
	"strings"

	"bcd35/bcd"
)

// drawStack shows the latest values at rest, also while the microcode borrows their registers.
func (w *window) drawStack(c canvas) {
	c.fill(c.stack)
	c = c.sub(1, max(0, c.height-stackLines)/2, c.width-2, stackLines)
	r := w.now.StackAtRest
	for y, name := range []string{"T", "Z", "Y", "X"} {
		drawRegister(c.row(y), name, []bcd.Number{r.T, r.Z, r.Y, r.X}[y])
	}
	if c.height < stackLines { // M goes beside T
		drawRegister(c.fromColumn(c.width/2), "M", r.M)
	} else {
		drawRegister(c.row(4), "M", r.M)
	}
	if !w.now.AtRest && !w.now.PowerOn {
		c.rightAligned(1, "before", c.stackName)
		c.rightAligned(2, w.now.KeyName, c.stackName)
	}
}

func drawRegister(c canvas, name string, n bcd.Number) {
	c.text(0, 0, name, c.stackName)
	digits, x := grouped(n.String()), 3
	if strings.HasPrefix(digits, "-") {
		x--
	}
	c.text(x, 0, digits, c.stack.Bold(name == "X"))
}

// grouped separates the thousands of a number from 10000 up, by a narrow space that cannot be taken for a decimal mark.
func grouped(number string) string {
	start := strings.IndexAny(number, "0123456789")
	end := len(number) - len(strings.TrimLeft(number[start:], "0123456789"))
	if end-start < 5 {
		return number
	}
	for end -= 3; end > start; end -= 3 {
		number = number[:end] + "\u202f" + number[end:]
	}
	return number
}
