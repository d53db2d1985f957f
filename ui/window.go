package ui

import (
	"fmt"
	"time"

	"github.com/gdamore/tcell/v2"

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
}

func newWindow(d *debug.Debugger, t *theme) *window {
	w := &window{debugger: d, theme: t, clock: time.Now, rival: rivals[0], command: newCommandLine(t)}
	w.tried = make([]bool, len(suggestions))
	d.Add(w.screenCommands()...)
	w.turnTo(explainView)
	return w
}

// Draw draws everything afresh, and with it the targets for the mouse.
func (w *window) Draw(screen tcell.Screen) {
	width, height := screen.Size()
	w.now, w.body, w.targets = w.debugger.Now(), bodyFor(width, height, w.theme.unicode), nil
	w.noteWhatIsTried()
	screen.Fill(' ', w.theme.plain)
	screen.HideCursor()

	all := canvas{theme: w.theme, screen: screen, targets: &w.targets, width: width, height: height}
	c := all.sub(0, 0, width, max(1, height-1)) // above the foot
	switch {
	case width < narrowWidth || height < narrowHeight:
		const advice = "bcd35 needs %dx%d, and this window is %dx%d. Make it larger, or press q to quit."
		c.drawLines(c.wrapped(fmt.Sprintf(advice, narrowWidth, narrowHeight, width, height), c.plain))
		return
	case w.help:
		w.drawHelp(c)
	case w.body.alone && w.debugger.Report != nil:
		w.drawReport(c)
	case w.body.alone:
		c.drawColumns(pane{nil, (width - w.body.width) / 2}, pane{w.drawCalculator, w.body.width})
	case w.wide:
		w.drawTracePane(c)
	default:
		c.drawColumns(pane{w.drawCalculator, w.body.width}, pane{w.drawTracePane, flexible})
	}
	w.drawFoot(all)
}
