package ui

import "time"

const (
	frameTime = 33 * time.Millisecond
	blinkTime = 400 * time.Millisecond
	// burst is the most instructions between two looks at the keyboard.
	burst = 300_000
)

// A pacer keeps a run to its speed.
type pacer struct {
	ranUntil time.Time // the instructions up to this time have run; zero when nothing runs
	blinkOff bool      // the display is in the dark half of a blink
}

// afterInput lets a run that has just begun make its first move, and schedules the next tick.
func (w *window) afterInput() {
	w.pacer.blinkOff = false
	if d := w.debugger; d.Running() && w.pacer.ranUntil.IsZero() {
		w.pacer.ranUntil = w.clock()
		if d.Speed == 0 {
			d.Advance(burst)
		} else {
			d.Advance(1)
		}
	}
	w.scheduleTick()
}

// tick runs what has come due, or blinks.
func (w *window) tick() {
	switch d := w.debugger; {
	case !d.Running():
		w.pacer.blinkOff = !w.pacer.blinkOff
	case d.Speed == 0:
		w.pacer.ranUntil = w.clock()
		d.Advance(burst)
	default:
		// After a stall, such as Ctrl-Z, it catches up by two seconds at most.
		if stale := w.clock().Add(-2 * time.Second); w.pacer.ranUntil.Before(stale) {
			w.pacer.ranUntil = stale
		}
		due := int(w.clock().Sub(w.pacer.ranUntil).Seconds() * float64(d.Speed))
		w.pacer.ranUntil = w.pacer.ranUntil.Add(time.Duration(due) * time.Second / time.Duration(d.Speed))
		d.Advance(min(due, burst))
	}
	w.scheduleTick()
}

// scheduleTick asks for a tick only if something will change: at rest the program sleeps.
func (w *window) scheduleTick() {
	d := w.debugger
	switch {
	case d.Running() && d.Speed == 0:
		w.host.WakeIn(time.Millisecond)
	case d.Running():
		w.host.WakeIn(max(frameTime, w.pacer.ranUntil.Add(time.Second/time.Duration(d.Speed)).Sub(w.clock())))
	case d.Now().Improper:
		w.pacer.ranUntil = time.Time{}
		w.host.WakeIn(blinkTime)
	default:
		w.pacer = pacer{}
		w.host.WakeIn(0)
	}
}
