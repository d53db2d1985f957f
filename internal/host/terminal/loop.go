package terminal

import (
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// frameGap is the least time between frames. Events that come within it share a frame.
const frameGap = 10 * time.Millisecond

// A Window is what Run shows. Its functions are called on one goroutine, except for Quits.
type Window struct {
	Root     tview.Primitive
	Start    func()      // the first call
	Tick     func()      // the delay given to WakeIn has passed
	Complain func(error) // some input was refused
	Changed  func()      // an event, a tick or a posted function has been dealt with
	Finish   func()      // the last call, which a window that is stuck never gets

	// Quits sees each key as it arrives, and says whether Root will quit when it gets to that key.
	Quits func(*tcell.EventKey) bool
}

// A loop is the window's goroutine.
type loop struct {
	*Terminal
	Window
	stale     bool   // something has happened since the latest frame
	whole     bool   // the next frame is to draw every cell
	withModes bool   // and to set the terminal's modes first
	frame     []byte // waits for the writer. No other is drawn meanwhile, so a slow terminal gets fewer frames.
	nextFrame time.Time
}

func (l *loop) run() {
	l.act(l.Start)
	for !isClosed(l.quitting) {
		var frames chan []byte
		var frameDue <-chan time.Time
		if l.frame == nil && l.stale {
			if wait := time.Until(l.nextFrame); wait > 0 {
				frameDue = time.After(wait)
			} else {
				l.draw()
			}
		}
		if l.frame != nil {
			frames = l.frames
		}

		select {
		case <-l.events.ready:
			l.act(func() { l.handle(l.events.pop()) })
		case <-l.alarm.C:
			l.act(l.Tick)
		case f := <-l.posted:
			l.act(f)
		case <-l.blanked:
			l.stale, l.whole = true, true
		case <-l.spoiled:
			l.stale, l.whole, l.withModes = true, true, true
		case frames <- l.frame:
			l.frame = nil
		case <-frameDue:
		case <-l.quitting:
		}
	}
	l.Finish()
	l.sendLastFrame()
	l.screen.Fini()
	close(l.finished)
}

func (l *loop) act(f func()) {
	f()
	l.Changed()
	l.stale = true
}

func (l *loop) draw() {
	began := time.Now()
	if l.withModes {
		l.frame = append(l.frame, l.modes.enter...)
	}
	l.frame = append(l.frame, l.screen.render(l.Root, l.whole)...)
	l.stale, l.whole, l.withModes = false, false, false
	l.nextFrame = time.Now().Add(max(frameGap, time.Since(began))) // drawing takes half of the time at most
}

// sendLastFrame matters for what outlasts the screen: a copy to the clipboard just before q.
func (l *loop) sendLastFrame() {
	l.draw()
	select {
	case l.frames <- l.frame:
	case <-time.After(outputWait):
	}
}

var mouseActions = map[tcell.ButtonMask]tview.MouseAction{
	tcell.ButtonPrimary: tview.MouseLeftDown, tcell.WheelUp: tview.MouseScrollUp, tcell.WheelDown: tview.MouseScrollDown,
}

func (l *loop) handle(event any) {
	keepFocus := func(tview.Primitive) {}
	switch event := event.(type) {
	case quitRequest:
		l.Quit()
	case *tcell.EventKey:
		l.Root.InputHandler()(event, keepFocus)
	case *tcell.EventMouse:
		if l.stale && event.Buttons() == tcell.ButtonPrimary {
			l.screen.layOut(l.Root) // what a click hits is settled by drawing
		}
		l.Root.MouseHandler()(mouseActions[event.Buttons()], event, keepFocus)
	case pasted:
		if event != "" {
			l.Root.PasteHandler()(string(event), keepFocus)
		}
	case error:
		l.Complain(event)
	}
}
