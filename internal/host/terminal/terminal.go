// Package terminal runs a tview primitive on the user's terminal, in such a way that leaving always works.
//
// It takes the place of tview's Application, in which reading, the window and writing each wait for the
// others. Here each has a goroutine: the reader never waits for the window, nor the window for the
// writer, and Run, which ends the program and restores the terminal, waits for any of them only briefly.
package terminal

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"sync"
	"time"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/term"
)

// The stages of leaving. If the window is stuck and the terminal reads nothing, they take under a second together.
const (
	inputWait  = 50 * time.Millisecond  // for keys that came just before a signal to be read
	turnWait   = 400 * time.Millisecond // for the window to get to the key that quits
	finishWait = 200 * time.Millisecond // for it to finish, beyond that
	outputWait = 100 * time.Millisecond // for the terminal to take what is written
	deviceWait = 150 * time.Millisecond // for its driver
)

// A Terminal is the one that the program was started in.
type Terminal struct {
	device tcell.Tty
	modes  modes
	screen *screen

	reads  chan []byte // from the reader to the decoder
	events *queue      // from there to the window
	frames chan []byte // from the window to the writer
	posted chan func()
	alarm  *time.Timer
	panics chan string

	// Requests, made by nudge.
	blanked chan struct{} // draw every cell
	spoiled chan struct{} // set the modes too: something else may have used the terminal
	suspend chan struct{}
	overdue chan struct{} // an event that quits has waited too long for its turn
	hurry   chan struct{}

	// These are closed in turn.
	quitting, finished, ended chan struct{}
	quitOnce                  sync.Once
}

// Open finds out what the terminal can do, and changes nothing in it. Run must follow.
func Open() (*Terminal, error) {
	// tcell would take /dev/tty even so, and leave a pipe waiting with no word.
	if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stdout.Fd())) {
		return nil, errors.New("the calculator needs a terminal; in a script or a pipe use eval: bcd35 eval 30 sin")
	}
	request := func() chan struct{} { return make(chan struct{}, 1) }
	t := &Terminal{
		reads: make(chan []byte), events: newQueue(), frames: make(chan []byte), posted: make(chan func()),
		alarm: time.NewTimer(time.Hour), panics: make(chan string, 1),
		blanked: request(), spoiled: request(), suspend: request(), overdue: request(), hurry: request(),
		quitting: make(chan struct{}), finished: make(chan struct{}), ended: make(chan struct{}),
	}
	t.alarm.Stop()

	name := cmp.Or(os.Getenv("TERM"), defaultName)
	info, err := describe(name)
	if err == nil {
		t.device, err = tcell.NewDevTty()
	}
	if err == nil {
		t.screen, err = newScreen(t.device, info)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use this terminal (TERM=%s): %w; bcd35 eval works without one", name, err)
	}
	t.modes = modesOf(info)
	t.device.NotifyResize(func() { nudge(t.blanked) })
	return t, nil
}

// Screen returns what the window will be drawn on.
func (t *Terminal) Screen() tcell.Screen { return t.screen }

// Quit ends the run, and drops any input that is still waiting.
func (t *Terminal) Quit() { t.quitOnce.Do(func() { close(t.quitting) }) }

// Hurry has Run restore the terminal and return, with no wait for the window.
func (t *Terminal) Hurry() { nudge(t.hurry) }

// Suspend hands the terminal back to the shell, until that continues the program.
func (t *Terminal) Suspend() { nudge(t.suspend) }

// WakeIn has the window's Tick called once, after a delay. It replaces the earlier delay, and 0 only cancels that.
func (t *Terminal) WakeIn(delay time.Duration) {
	t.alarm.Stop()
	if delay > 0 {
		t.alarm.Reset(delay)
	}
}

// Post waits until the window's goroutine takes f to run. It returns false if the run ends first.
func (t *Terminal) Post(f func()) bool {
	select {
	case t.posted <- f:
		return true
	case <-t.quitting:
		return false
	}
}

// Quitting is closed once the run has begun to end.
func (t *Terminal) Quitting() <-chan struct{} { return t.quitting }

// Go runs f on a new goroutine. If it panics, Run restores the terminal and then panics in its place.
func (t *Terminal) Go(f func()) {
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				select {
				case t.panics <- fmt.Sprintf("%v\n\n%s", cause, debug.Stack()):
				default: // the first is enough
				}
			}
		}()
		f()
	}()
}
