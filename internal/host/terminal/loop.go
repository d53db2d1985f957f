package terminal

import (
	"time"

	"github.com/gdamore/tcell/v2"
)

// frameGap is the least time between frames. Events that come within it share a frame.
const frameGap = 10 * time.Millisecond

// A Window is what Run shows. Its functions are all called on one goroutine.
type Window struct {
	// Handle takes each event: Start, *tcell.EventKey, *tcell.EventMouse, Paste, FalseEsc, Tick,
	// an error about the input to show, or what was given to Post.
	Handle func(event any)
	Draw   func(tcell.Screen)
	Finish func() // the last call; a window that is stuck never gets it
}

type (
	// Start is the first event.
	Start struct{}
	// A Tick event says that the delay given to WakeIn has passed.
	Tick struct{}
)

// A loop is the window's goroutine.
type loop struct {
	*Terminal
	Window
	changed   bool   // something has happened since the latest frame
	drawAll   bool   // the next frame is to draw every cell
	setModes  bool   // and to set the terminal's modes first
	frame     []byte // waits for the writer. No other is drawn meanwhile, so a slow terminal gets fewer frames.
	nextFrame time.Time
}

func (l *loop) run() {
	l.handle(Start{})
	for !isClosed(l.Quitting()) {
		// A nil channel turns its case of the select off.
		var frames chan []byte
		var frameDue <-chan time.Time
		if l.frame == nil && l.changed {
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
		case event, open := <-l.events:
			if open {
				l.handle(event)
			} else {
				l.Quit()
			}
		case event := <-l.posted:
			l.handle(event)
		case <-l.wakeTimer.C:
			l.handle(Tick{})
		case <-l.needRedraw:
			l.changed, l.drawAll = true, true
		case <-l.needReset:
			l.changed, l.drawAll, l.setModes = true, true, true
		case frames <- l.frame:
			l.frame = nil
		case <-frameDue:
		case <-l.Quitting():
		}
	}
	l.Finish()
	l.sendLastFrame()
	l.screen.Fini()
	l.setFinished(nil)
}

func (l *loop) handle(event any) {
	key, isKey := event.(*tcell.EventKey)
	mouse, isMouse := event.(*tcell.EventMouse)
	switch {
	case isKey && key.Key() == tcell.KeyCtrlL:
		request(l.needReset)
		return
	case isKey && key.Key() == tcell.KeyCtrlZ:
		request(l.needSuspend)
		return
	case isMouse && mouse.Buttons() == tcell.ButtonPrimary && l.changed:
		l.Draw(l.screen) // the layout, and so what a click hits, is worked out in drawing
	}
	l.Handle(event)
	l.changed = true
}

func (l *loop) draw() {
	began := time.Now()
	if l.setModes {
		l.frame = append(l.frame, l.modes.enterAgain...)
	}
	l.frame = append(l.frame, l.screen.render(l.Draw, l.drawAll)...)
	l.changed, l.drawAll, l.setModes = false, false, false
	l.nextFrame = time.Now().Add(max(frameGap, time.Since(began))) // drawing takes half of the time at most
}

// sendLastFrame delivers a copy to the clipboard that was made just before quitting.
func (l *loop) sendLastFrame() {
	l.draw()
	select {
	case l.frames <- l.frame:
	case <-time.After(outputWait):
	}
}
