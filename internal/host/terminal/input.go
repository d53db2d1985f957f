package terminal

import (
	"errors"
	"os"
	"strings"
)

// maxEvents is how many events can wait for the window.
const maxEvents = 1 << 18

var errFlood = errors.New("input came faster than it could be taken, and the end of it was dropped")

// decodeInput queues events for the window until Ctrl-C, or until done is closed. Then it closes the queue.
func (t *Terminal) decodeInput(done <-chan struct{}, interrupt func()) {
	defer close(t.events)
	d := decoder{
		reads: t.reads, done: done, emit: sendWithoutWaiting(t.events), interrupt: interrupt,
		linuxConsole: strings.HasPrefix(os.Getenv("TERM"), "linux"),
	}
	d.run()
}

// sendWithoutWaiting returns a function that queues an event and never blocks, so that the decoder keeps reading, and sees a Ctrl-C.
// Once the queue is full it drops events until the queue is empty, so that what is kept has no gaps.
func sendWithoutWaiting(queue chan any) func(event any) {
	dropping := false
	return func(event any) {
		dropping = dropping && len(queue) > 0
		if dropping || event == nil {
			return
		}
		if len(queue) == cap(queue)-1 {
			dropping, event = true, errFlood
		}
		queue <- event
	}
}
