package ui

import (
	"fmt"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"bcd35/internal/debug"
	"bcd35/internal/method"
)

// The least terminal that the screen fits.
const minWidth, minHeight = 80, 24

// A window is the whole screen, as one tview primitive.
type window struct {
	*tview.Box
	debugger *debug.Debugger
	theme    *theme

	// What the window needs of the program around it.
	quit, suspend func()
	wakeIn        func(time.Duration) // calls tick once, after a delay; 0 cancels
	clock         func() time.Time

	view       view
	rival      *method.Method // set against decimal
	options    method.Options
	comparison comparison
	command    commandLine
	complaint  string // why the latest action was refused
	help       bool
	scroll     int // of the help, or of a report
	sourceTop  int // the first source line drawn
	pacer      pacer
	targets    []target
}

func newWindow(d *debug.Debugger, t *theme) *window {
	w := &window{Box: tview.NewBox(), debugger: d, theme: t, clock: time.Now, rival: method.All[1], command: newCommandLine(t)}
	d.Add(w.screenCommands()...)
	return w
}

// Draw draws everything afresh, and with it the targets for the mouse.
func (w *window) Draw(screen tcell.Screen) {
	width, height := screen.Size()
	w.targets = w.targets[:0]
	c := canvas{theme: w.theme, screen: screen, targets: &w.targets, width: width, height: height}
	screen.Fill(' ', c.plain)
	screen.HideCursor()
	if width < minWidth || height < minHeight {
		c.paragraph(0, fmt.Sprintf("bcd35 needs %dx%d, and this window is %dx%d. Make it larger, or press q to quit.", minWidth, minHeight, width, height), c.plain)
		return
	}

	now := w.debugger.Now()
	panes, _ := c.cutBottom(1)
	body := bodyFor(panes)
	w.drawCalculator(panes.sub(0, 0, body.width, panes.height), body, now)
	w.drawTracePane(panes.sub(body.width, 0, panes.width, panes.height), now)
	if w.help {
		w.targets = w.targets[:0]
		w.drawHelp(panes)
	}
	w.drawFoot(c, now)
}

// drawFoot draws the command line, a message or the hints. A long message grows upwards.
func (w *window) drawFoot(c canvas, now debug.Moment) {
	message, style := w.debugger.Message, c.title
	switch {
	case w.command.open:
		w.command.draw(c)
		return
	case w.complaint != "":
		message, style = w.complaint, c.alert
	case w.help:
		message, style = "↑↓ PgUp PgDn Space scroll   : command   Esc close", c.dim
	case message != "":
	case now.Fault != nil:
		message, style = "Stopped: "+now.Fault.Error(), c.alert
	case now.AtRest && now.Improper:
		message, style = now.Job.WhyImproper(), c.alert
	default:
		w.drawHints(c.row(c.height - 1))
		return
	}
	_, foot := c.sub(1, 0, c.width, c.height).cutBottom(min(3, len(wrap(message, c.width-1))))
	foot.fill(c.plain)
	foot.paragraph(0, message, style)
}

func (w *window) drawHints(c canvas) {
	hints := [][2]string{{"Tab", "view"}, {"←→", "step"}, {"↑↓", "iteration"}, {"Space", "run/pause"}, {":", "command"}, {"?", "help"}, {"q", "quit"}}
	if c.width >= 120 {
		hints = append(hints, [2]string{"[ ]", "undo/redo"}, [2]string{"b", "break"}, [2]string{"f v", "run on/back"})
	}
	x := 1
	for _, hint := range hints {
		x = c.text(x, 0, hint[0]+" ", c.title)
		x = c.text(x, 0, hint[1]+"  ", c.dim)
	}
}
