package ui

import (
	"bcd35/cpu"
	"bcd35/internal/debug"
)

// drawDisplay draws the 15 positions. They are dark while the ROM computes, as on the real machine.
func drawDisplay(c canvas, b body, now debug.Moment, lit, blinkOff bool) {
	c.fill(c.led)
	if !lit || now.Improper && blinkOff {
		return
	}
	shown := now.CPU.Display()
	if !b.segments {
		c.centred(c.height/2, shown, c.led)
		return
	}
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
