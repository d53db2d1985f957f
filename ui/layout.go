package ui

import (
	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// A pane is one part of a layout: what draws it, and how many rows or columns it takes.
// A size of 0 leaves it out, and with no draw it is a gap.
type pane struct {
	draw func(canvas)
	size int
}

// flexible is the size of a pane that takes an equal share of what the others leave.
const flexible = -1

// sizeIf returns the size if the condition holds, and otherwise 0.
func sizeIf(condition bool, size int) int {
	if condition {
		return size
	}
	return 0
}

// drawRows draws panes one under another.
func (c canvas) drawRows(panes ...pane) { c.layOut(tview.FlexRow, panes) }

// drawColumns draws panes side by side.
func (c canvas) drawColumns(panes ...pane) { c.layOut(tview.FlexColumn, panes) }

// layOut builds a new Flex for each frame, since the panes and their sizes depend on the room and on what there is to show.
func (c canvas) layOut(direction int, panes []pane) {
	flex := tview.NewFlex().SetDirection(direction)
	for _, p := range panes {
		if p.size != 0 {
			flex.AddItem(primitive{tview.NewBox(), c, p.draw}, max(0, p.size), 1, false)
		}
	}
	flex.SetRect(c.x, c.y, c.width, c.height)
	flex.Draw(c.screen)
}

// A primitive is a pane as tview takes it.
type primitive struct {
	*tview.Box
	canvas canvas
	draw   func(canvas)
}

func (p primitive) Draw(tcell.Screen) {
	c := p.canvas
	c.x, c.y, c.width, c.height = p.GetRect()
	if p.draw != nil && c.width > 0 && c.height > 0 {
		p.draw(c)
	}
}
