package ui

import (
	"fmt"
	"time"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
)

// The smallest terminal for the whole screen, and for the calculator alone.
const (
	minWidth, minHeight       = 80, 24
	narrowWidth, narrowHeight = 40, 22
)

// A window is the whole screen. It holds what the panes share, and takes all input itself.
type window struct {
	debugger *debug.Debugger
	theme    *theme
	host     host
	clock    func() time.Time
	pacer    pacer

	// What the user has chosen to see.
	view        *view
	wide        bool           // the trace pane has the whole screen
	help        bool           // the help is open
	scroll      int            // lines of the help, a report or the explanation that are scrolled out of sight
	sourceTop   int            // the first source line drawn
	otherMethod *method.Method // the one that is compared with decimal
	options     method.Options // of the other method
	comparison  comparison

	// Input.
	command      commandLine
	errorMessage string // why the latest action was refused
	latestKey    keystroke
	beforeEsc    inputState // to go back to, if an Esc turns out to be the start of a key's sequence
	mouseOff     bool
	tried        []bool // whether each of the suggestions has been followed

	// These belong to the frame being drawn.
	now     debug.Moment
	sizes   calculatorSizes
	targets []target
}

func newWindow(d *debug.Debugger, t *theme) *window {
	w := &window{debugger: d, theme: t, clock: time.Now, otherMethod: otherMethods[0], command: newCommandLine(t)}
	w.tried = make([]bool, len(suggestions))
	d.Add(w.screenCommands()...)
	w.setView(explainView)
	return w
}

// Draw draws everything afresh, and with it the targets for the mouse.
func (w *window) Draw(screen tcell.Screen) {
	width, height := screen.Size()
	w.now, w.sizes, w.targets = w.debugger.Now(), calculatorSizesFor(width, height, w.theme.unicode), nil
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
	case w.sizes.noTracePane && w.debugger.Report != nil:
		w.drawReport(c)
	case w.sizes.noTracePane:
		c.drawColumns(pane{nil, (width - w.sizes.width) / 2}, pane{w.drawCalculator, w.sizes.width})
	case w.wide:
		w.drawTracePane(c)
	default:
		c.drawColumns(pane{w.drawCalculator, w.sizes.width}, pane{w.drawTracePane, flexible})
	}
	w.drawFoot(all)
}
