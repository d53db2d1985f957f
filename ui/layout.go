package ui

import (
	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// A layout is a Flex whose parts are chosen for each frame, by the room that it has.
type layout struct {
	*tview.Flex
	window *window
	parts  func(canvas) []part
}

// A part is so many rows or columns, of which 0 leaves it out. With no primitive it is a gap.
type part struct {
	tview.Primitive
	size int
}

// rest is the size of a part that takes an equal share of what the others leave.
const rest = -1

func (w *window) newLayout(direction int, parts func(canvas) []part) *layout {
	return &layout{tview.NewFlex().SetDirection(direction), w, parts}
}

func (l *layout) Draw(screen tcell.Screen) {
	l.Clear()
	for _, p := range l.parts(l.window.canvasOf(screen, l)) {
		switch {
		case p.size == rest:
			l.AddItem(p.Primitive, 0, 1, false)
		case p.size > 0:
			l.AddItem(p.Primitive, p.size, 0, false)
		}
	}
	l.Flex.Draw(screen)
}

// clearBox is a Box that does not paint its background: the window has, once for all. tview has such a one only inside a Flex.
func clearBox() *tview.Box { return tview.NewFlex().Box }

func newPages() *tview.Pages {
	pages := tview.NewPages()
	pages.Box = clearBox()
	return pages
}

// sizeIf leaves a part out unless there is room for it.
func sizeIf(room bool, size int) int {
	if room {
		return size
	}
	return 0
}
