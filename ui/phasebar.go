package ui

import (
	"bcd35/internal/debug"
	"bcd35/internal/explain"
)

const phaseBarLines = 2

// A phaseBar is a key's phases in proportion to their cycles, with their names above them.
type phaseBar struct {
	story  *explain.Story
	cycle  int         // the clock; it may be past the story's end
	length int         // the cycles that the whole width stands for
	run    debug.KeyID // that a click goes into
}

// cycleAt returns the first cycle in a column.
func (b phaseBar) cycleAt(column, width int) int { return (column*b.length + width - 1) / width }

func (b phaseBar) columnOf(cycle, width int) int { return min(width-1, cycle*width/max(1, b.length)) }

func (w *window) drawPhaseBar(c canvas, b phaseBar) {
	c.onClick(func(x, _ int) { w.debugger.Seek(b.run, b.cycleAt(x, c.width)) })
	cycle := min(b.cycle, b.story.Cycles)
	marker := b.columnOf(cycle, c.width)
	for i, phase := range b.story.Phases {
		from, to := b.columnOf(phase.From, c.width), b.columnOf(phase.To, c.width)
		for x := from; x < to; x++ {
			glyph, style := "━", c.phaseStyle(i)
			if x > marker {
				glyph, style = "─", c.frame
			}
			if x == from {
				glyph = "┝"
			}
			c.text(x, c.height-1, glyph, style)
		}
		if c.widthOf(phase.Name) < to-from {
			c.text(from, c.height-2, phase.Name, c.phaseStyle(i))
		}
	}
	c.text(marker, c.height-1, "●", c.title)
}

// drawKeyBar draws the bar of the key at the cursor.
func (w *window) drawKeyBar(c canvas) {
	w.drawPhaseBar(c, phaseBar{w.debugger.Story(), w.now.Cycles, w.now.Length, w.now.ID})
}
