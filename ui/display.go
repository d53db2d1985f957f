package ui

import (
	"bcd35/cpu"
)

// drawDisplay draws the 15 positions. They are dark while the ROM computes, as on the real machine.
func (w *window) drawDisplay(c canvas) {
	c = c.sub(1, 0, c.width-2, c.height)
	c.fill(c.led)
	if now := w.now; now.Improper && w.pacer.blinkOff || !now.Improper && !now.CPU.DisplayOn {
		return
	}
	if w.sizes.segments {
		drawLarge(c, w.now.CPU.Display())
	} else {
		c.centred(c.height/2, w.now.CPU.Display(), c.led)
	}
	if w.now.Entry.Arc() {
		c.text(1, 0, "arc", c.led.Bold(false))
	}
}

func drawLarge(c canvas, shown string) {
	pitch := c.width / cpu.DisplayWidth
	for i, r := range shown {
		drawSegments(c.sub((c.width-pitch*cpu.DisplayWidth+pitch-2)/2+i*pitch, (c.height-3)/2, 3, 3), r)
	}
}

// segmentGlyphs are seven-segment characters, in three rows of three.
var segmentGlyphs = map[rune][3]string{
	'0': {"┏━┓", "┃ ┃", "┗━┛"},
	'1': {"  ╻", "  ┃", "  ╹"},
	'2': {"╺━┓", "┏━┛", "┗━╸"},
	'3': {"╺━┓", "╺━┫", "╺━┛"},
	'4': {"╻ ╻", "┗━┫", "  ╹"},
	'5': {"┏━╸", "┗━┓", "╺━┛"},
	'6': {"┏━╸", "┣━┓", "┗━┛"},
	'7': {"╺━┓", "  ┃", "  ╹"},
	'8': {"┏━┓", "┣━┫", "┗━┛"},
	'9': {"┏━┓", "┗━┫", "╺━┛"},
	'-': {"   ", "╺━╸", "   "},
	'.': {"   ", "   ", " ▪ "},
}

func drawSegments(c canvas, r rune) {
	for y, row := range segmentGlyphs[r] {
		c.text(0, y, row, c.led)
	}
}
