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
	paidUntil time.Time // the instructions up to this time have run; zero when nothing runs
	blinkOff  bool
}

// afterInput lets a run that has just begun make its first move, and books the next tick.
func (w *window) afterInput() {
	w.pacer.blinkOff = false
	if d := w.debugger; d.Running() && w.pacer.paidUntil.IsZero() {
		w.pacer.paidUntil = w.clock()
		if d.Speed == 0 {
			d.Advance(burst)
		} else {
			d.Advance(1)
		}
	}
	w.book()
}

// tick runs what has come due, or blinks.
func (w *window) tick() {
	switch d := w.debugger; {
	case !d.Running():
		w.pacer.blinkOff = !w.pacer.blinkOff
	case d.Speed == 0:
		w.pacer.paidUntil = w.clock()
		d.Advance(burst)
	default:
		// After a stall, such as Ctrl-Z, it carries on and does not rush to catch up.
		if stale := w.clock().Add(-2 * time.Second); w.pacer.paidUntil.Before(stale) {
			w.pacer.paidUntil = stale
		}
		due := int(w.clock().Sub(w.pacer.paidUntil).Seconds() * float64(d.Speed))
		w.pacer.paidUntil = w.pacer.paidUntil.Add(time.Duration(due) * time.Second / time.Duration(d.Speed))
		d.Advance(min(due, burst))
	}
	w.book()
}

// book asks for a tick only if something will change: at rest the program sleeps.
func (w *window) book() {
	d := w.debugger
	switch {
	case d.Running() && d.Speed == 0:
		w.wakeIn(time.Millisecond)
	case d.Running():
		w.wakeIn(max(frameTime, w.pacer.paidUntil.Add(time.Second/time.Duration(d.Speed)).Sub(w.clock())))
	case d.Now().Improper:
		w.pacer.paidUntil = time.Time{}
		w.wakeIn(blinkTime)
	default:
		w.pacer = pacer{}
		w.wakeIn(0)
	}
}
