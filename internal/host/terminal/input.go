package terminal

import (
	"time"

	"github.com/gdamore/tcell/v2"
)

// A quitRequest is Ctrl-C or a signal, in its turn among the events.
type quitRequest struct{}

// decodeInput turns what the links read into events, until the run ends.
func (t *Terminal) decodeInput(quits func(*tcell.EventKey) bool) {
	d := decoder{emit: func(event any) { t.deliver(event, quits) }}
	for {
		var expired <-chan time.Time
		if !d.deadline.IsZero() {
			expired = time.After(time.Until(d.deadline))
		}
		select {
		case data := <-t.reads:
			d.feed(data, time.Now())
		case <-expired:
			d.expire()
		case <-t.ended:
			return
		}
	}
}

func (t *Terminal) deliver(event any, quits func(*tcell.EventKey) bool) {
	switch key, ok := event.(*tcell.EventKey); {
	case ok && key.Key() == tcell.KeyCtrlC:
		t.queueQuit(quitRequest{})
	case ok && key.Key() == tcell.KeyCtrlL:
		nudge(t.spoiled)
	case ok && quits(key):
		t.queueQuit(key)
	default:
		t.events.push(event, nil)
	}
}

// queueQuit lets the window deal with what came before an event that quits, but not for long.
func (t *Terminal) queueQuit(event any) {
	t.events.push(event, time.AfterFunc(turnWait, func() { nudge(t.overdue) }))
}
