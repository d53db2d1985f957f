package ui

import (
	"fmt"
	"slices"

	"github.com/rivo/tview"

	"bcd35/bcd"
)

// newExplanation is the Explain view: how the key at the cursor gets its result, as far as it has got.
func (w *window) newExplanation() tview.Primitive {
	bar, body, invitation := w.newPane(w.keyBar), w.newListing(w.explanationLines), w.newProse(invitationLines)
	return w.newLayout(tview.FlexRow, func(canvas) []part {
		if w.now.Fresh {
			return []part{{invitation, rest}}
		}
		return []part{{bar, phaseBarLines}, {body, rest}}
	})
}

// explanationLines shows the whole story, with as many digits as let it fit. If it is
// too long even so, it shows a summary that has every phase, and PgDn scrolls through all of it.
func (w *window) explanationLines(c canvas) []line {
	var blocks []block
	for _, digits := range []int{bcd.Digits, 8, 5} {
		blocks = w.storyBlocks(c, digits)
		if heightOf(blocks) <= c.height {
			w.scroll = 0
			if c.width < roomForNames && heightOf(blocks) < c.height {
				blocks = slices.Insert(blocks, 0, block{lines: styled(c.dim, "share of the cycles")})
			}
			return linesOf(spaced(blocks, c.height))
		}
	}
	room := c.height - 1
	if w.scroll <= 0 {
		w.scroll = 0
		return withHint(c, linesOf(w.summary(c, blocks, room)), "Cut short here: PgDn shows all of it")
	}
	lines := linesOf(w.storyBlocks(c, bcd.Digits))
	top := max(0, min(w.scroll-pageLines, len(lines)-room))
	w.scroll = min(w.scroll, top+pageLines)
	return withHint(c, lines[top:], fmt.Sprintf("Lines %d to %d of %d: PgUp PgDn", top+1, min(top+room, len(lines)), len(lines)))
}

// withHint puts a hint in the pane's last line.
func withHint(c canvas, lines []line, hint string) []line {
	shown := make([]line, c.height)
	copy(shown, lines)
	shown[c.height-1] = c.spread(span{}, span{hint, c.title})
	return shown
}

// spaced parts the phases by empty lines, if there is room for all of those.
func spaced(blocks []block, room int) []block {
	var apart []block
	for i, b := range blocks {
		if i > 0 && b.phase != blocks[i-1].phase {
			apart = append(apart, block{lines: []line{nil}})
		}
		apart = append(apart, b)
	}
	if heightOf(apart) > room {
		return blocks
	}
	return apart
}

// summary cuts equations to a line, and then leaves out the tallest details, until the rest fits.
// It spares the last equation, and the phase at the cursor.
func (w *window) summary(c canvas, blocks []block, room int) []block {
	current, lastEquation := -1, -1
	if !w.now.AtRest {
		current = w.debugger.Story().PhaseAt(w.now.Cycles)
	}
	var spare []int
	for i, b := range blocks {
		if b.isEquation {
			lastEquation = i
		}
		if b.isDetail && b.phase != current {
			spare = append(spare, i)
		}
	}
	spare = slices.DeleteFunc(spare, func(i int) bool { return i == lastEquation })
	slices.SortStableFunc(spare, func(i, j int) int { return len(blocks[j].lines) - len(blocks[i].lines) })
	for _, i := range spare {
		if b := &blocks[i]; b.isEquation && len(b.lines) > 1 && heightOf(blocks) > room {
			first := b.lines[0][0]
			b.lines = []line{{{c.clipped(first.text+" …", c.width), first.style}}}
		}
	}
	slices.SortStableFunc(spare, func(i, j int) int { return len(blocks[j].lines) - len(blocks[i].lines) })
	for _, i := range spare {
		if heightOf(blocks) > room {
			blocks[i].lines = nil
		}
	}
	// With more phases than lines, the one at the cursor stays in sight.
	for heightOf(blocks) > room && blocks[0].phase < current {
		blocks = blocks[1:]
	}
	return blocks
}
