// Package terminal shows a window on the user's terminal and passes it the input.
// The user can always quit, even if the window or the terminal has hung.
//
// Four goroutines form a pipeline: reader (link.go) → decoder (decoder.go) → window (loop.go) → writer (link.go).
// The decoder never waits for the window, nor the window for the writer, so Ctrl-C is noticed even if one of them is stuck.
// Run (run.go) supervises them: it sets the terminal up and restores it.
// This takes the place of tview's Application, in which each stage waits for the next.
package terminal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"time"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/term"
)

// A Terminal is the one that the program was started in.
type Terminal struct {
	device tcell.Tty
	modes  modes
	screen *screen

	reads     chan []byte // from the reader to the decoder
	events    chan any    // from the decoder to the window
	frames    chan []byte // from the window to the writer
	posted    chan any    // from Post to the window
	wakeTimer *time.Timer

	// Each of these holds at most one request. See request.
	needRedraw  chan struct{} // draw every cell
	needReset   chan struct{} // and set the modes too, since something else may have used the terminal
	needSuspend chan struct{}

	// A run ends in two steps: the window is asked to quit, and then Run stops waiting for it.
	quitting    context.Context
	quit        context.CancelFunc
	finished    context.Context         // the window has finished, has been aborted, or something has panicked; this implies quitting
	setFinished context.CancelCauseFunc // the cause is nil or a panicReport
}

// A panicReport is the value and the stack of a panic on another goroutine than Run's.
type panicReport struct{ error }

// Open finds out what the terminal can do, and changes nothing in it. Run must follow.
func Open() (*Terminal, error) {
	// Without this check tcell would open /dev/tty, and a pipeline would hang with no message.
	if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stdout.Fd())) {
		return nil, errors.New("the calculator needs a terminal; in a script or a pipe use eval: bcd35 eval 30 sin")
	}
	name := cmp.Or(os.Getenv("TERM"), defaultName)
	t, err := newTerminal(name, tcell.NewDevTty)
	if err != nil {
		return nil, fmt.Errorf("cannot use this terminal (TERM=%s): %w; bcd35 eval works without one", name, err)
	}
	t.device.NotifyResize(func() { request(t.needRedraw) })
	return t, nil
}

func newTerminal(name string, openDevice func() (tcell.Tty, error)) (*Terminal, error) {
	info, err := loadTerminfo(name)
	if err != nil {
		return nil, err
	}
	device, err := openDevice()
	if err != nil {
		return nil, err
	}
	t := &Terminal{
		device: device, modes: modesOf(info),
		reads: make(chan []byte), events: make(chan any, maxEvents), frames: make(chan []byte),
		posted: make(chan any), wakeTimer: time.NewTimer(forever),
		needRedraw: make(chan struct{}, 1), needReset: make(chan struct{}, 1), needSuspend: make(chan struct{}, 1),
	}
	t.finished, t.setFinished = context.WithCancelCause(context.Background())
	t.quitting, t.quit = context.WithCancel(t.finished)
	t.screen, err = newScreen(device, info, t.modes)
	return t, err
}

// Screen returns what the window will be drawn on.
func (t *Terminal) Screen() tcell.Screen { return t.screen }

// Quit ends the run, and drops any input that is still waiting.
func (t *Terminal) Quit() { t.quit() }

// Abort makes Run restore the terminal and return, without waiting for the window.
func (t *Terminal) Abort() { t.setFinished(nil) }

// WakeIn sends the window one Tick, after a delay. It replaces the earlier delay, and 0 only cancels that.
func (t *Terminal) WakeIn(delay time.Duration) { t.wakeTimer.Reset(cmp.Or(delay, forever)) }

// Post waits until the window takes an event. It returns false if the run ends first.
func (t *Terminal) Post(event any) bool {
	select {
	case t.posted <- event:
		return true
	case <-t.Quitting():
		return false
	}
}

// Quitting is closed once the run has begun to end.
func (t *Terminal) Quitting() <-chan struct{} { return t.quitting.Done() }

// Go runs f on a new goroutine. If it panics, Run restores the terminal and then panics with its report.
func (t *Terminal) Go(f func()) {
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				t.setFinished(panicReport{fmt.Errorf("%v\n\n%s", cause, debug.Stack())})
			}
		}()
		f()
	}()
}

// request leaves a value in a channel of capacity 1, unless one is there.
func request(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}
