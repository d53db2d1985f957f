package ui

import (
	"fmt"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
)

// The least terminal for the whole screen, and for the calculator alone.
const (
	minWidth, minHeight       = 80, 24
	narrowWidth, narrowHeight = 40, 22
)

// A window is the root of the screen. It holds what the panes share, and takes all input itself.
type window struct {
	debugger *debug.Debugger
	theme    *theme

	// What the window needs of the program around it.
	host  host
	clock func() time.Time

	view       *view
	rival      *method.Method // set against decimal
	options    method.Options
	comparison comparison
	judged     judged
	command    commandLine
	complaint  string // why the latest action was refused
	help       bool
	scroll     int // of the help, a report or the explanation
	sourceTop  int // the first source line drawn
	latestKey  keystroke
	beforeEsc  inputState
	mouseOff   bool
	wide       bool   // the trace pane has the whole screen
	tried      []bool // by the index in suggestions
	pacer      pacer

	// These belong to the frame being drawn.
	now     debug.Moment
	body    body
	targets []target

	pages *tview.Pages
}

func newWindow(d *debug.Debugger, t *theme) *window {
	w := &window{debugger: d, theme: t, clock: time.Now, rival: rivals[0], command: newCommandLine(t)}
	w.tried = make([]bool, len(suggestions))
	d.Add(w.screenCommands()...)
	w.turnTo(views[0])

	calculator, trace := w.newCalculator(), w.newTracePane()
	whole := w.newLayout(tview.FlexColumn, func(canvas) []part {
		return []part{{calculator, sizeIf(!w.wide, w.body.width)}, {trace, rest}}
	})
	alone := w.newLayout(tview.FlexColumn, func(c canvas) []part {
		return []part{{nil, (c.width - w.body.width) / 2}, {calculator, w.body.width}}
	})
	w.pages = newPages().
		AddPage("whole", whole, true, false).
		AddPage("alone", alone, true, false).
		AddPage("report", w.newReport(), true, false).
		AddPage("help", w.newHelp(), true, false).
		AddPage("too small", w.newProse(tooSmall), true, false)
	return w
}

func tooSmall(c canvas) []line {
	width, height := c.screen.Size()
	const advice = "bcd35 needs %dx%d, and this window is %dx%d. Make it larger, or press q to quit."
	return styled(c.plain, fmt.Sprintf(advice, narrowWidth, narrowHeight, width, height))
}

// Draw draws everything afresh, and with it the targets for the mouse.
func (w *window) Draw(screen tcell.Screen) {
	width, height := screen.Size()
	w.now, w.body, w.targets = w.debugger.Now(), bodyFor(width, height, w.theme.unicode), w.targets[:0]
	w.noteWhatIsTried()
	screen.Fill(' ', w.theme.plain)
	screen.HideCursor()

	page := "whole"
	switch {
	case width < narrowWidth || height < narrowHeight:
		page = "too small"
	case w.help:
		page = "help"
	case w.body.alone && w.debugger.Report != nil:
		page = "report"
	case w.body.alone:
		page = "alone"
	}
	w.pages.SwitchToPage(page).SetRect(0, 0, width, max(1, height-1))
	w.pages.Draw(screen)
	if page != "too small" {
		w.drawFoot(screen, width, height)
	}
}
