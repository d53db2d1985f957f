package terminal

import (
	"errors"
	"sync"
	"time"
)

// The queue's limit, in bytes of memory: a quarter of a million keys, or several of the longest pastes.
const (
	maxQueued = 16 << 20
	eventSize = 64
)

var errFlood = errors.New("input came faster than it could be taken, and the end of it was dropped")

// A queue holds events for the window. It never blocks the reader, which must get to a Ctrl-C behind any flood.
type queue struct {
	ready chan struct{} // has a value whenever there is an event

	mutex    sync.Mutex
	events   []queued
	size     int
	dropping bool // until it is empty, so that what is kept has no gaps
}

type queued struct {
	event any
	alarm *time.Timer // stopped when the event is taken
}

func newQueue() *queue { return &queue{ready: make(chan struct{}, 1)} }

func sizeOf(event any) int {
	text, _ := event.(pasted)
	return eventSize + len(text)
}

// push adds an event. One with an alarm is never dropped.
func (q *queue) push(event any, alarm *time.Timer) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	switch {
	case alarm != nil:
	case q.dropping:
		return
	case q.size+sizeOf(event) > maxQueued:
		q.dropping, event = true, errFlood
	}
	q.events = append(q.events, queued{event, alarm})
	q.size += sizeOf(event)
	nudge(q.ready)
}

// pop takes the oldest event, after a value has come from ready.
func (q *queue) pop() any {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if len(q.events) == 0 {
		return nil
	}
	first := q.events[0]
	q.events[0] = queued{}
	q.events, q.size = q.events[1:], q.size-sizeOf(first.event)
	if first.alarm != nil {
		first.alarm.Stop()
	}
	if len(q.events) > 0 {
		nudge(q.ready)
	} else {
		q.events, q.dropping = nil, false
	}
	return first.event
}

// nudge leaves a value in a channel of capacity 1, unless one is there.
func nudge(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}
