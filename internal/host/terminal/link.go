package terminal

import (
	"bytes"
	"slices"
	"time"
	"unicode/utf8"
)

// A link is one spell of holding the terminal: from the start or a resume, to the end or a suspension.
type link struct {
	*Terminal
	closing      chan struct{} // the writer is to put the modes back
	givenUp      chan struct{} // the writer is to write no more
	wrote, heard chan struct{} // the writer, and the reader, have ended
	lost         chan struct{} // a read has failed
}

func (t *Terminal) connect() (*link, error) {
	if err := t.device.Start(); err != nil {
		return nil, err
	}
	l := &link{
		Terminal: t, closing: make(chan struct{}), givenUp: make(chan struct{}),
		wrote: make(chan struct{}), heard: make(chan struct{}), lost: make(chan struct{}, 1),
	}
	t.Go(l.write)
	t.Go(l.read)
	nudge(t.blanked)
	return l, nil
}

func (l *link) read() {
	defer close(l.heard)
	for buffer := make([]byte, 32<<10); !isClosed(l.closing); {
		n, err := l.device.Read(buffer)
		if err != nil {
			nudge(l.lost)
			return
		}
		if n > 0 {
			select {
			case l.reads <- bytes.Clone(buffer[:n]):
			case <-l.closing:
			}
		}
	}
}

func (l *link) write() {
	defer close(l.wrote)
	l.send(l.modes.enter)
	for {
		select {
		case frame := <-l.frames:
			l.send(frame)
		case <-l.closing:
			l.send(l.modes.leave)
			return
		}
	}
}

// send writes in pieces, so that little follows once it is given up. A terminal that has gone is the reader's to report.
func (l *link) send(data []byte) {
	for len(data) > 0 && !isClosed(l.givenUp) {
		end := min(len(data), 1024)
		for end < len(data) && !utf8.RuneStart(data[end]) { // Windows converts each write by itself
			end++
		}
		_, _ = l.device.Write(data[:end])
		data = data[end:]
	}
}

// close puts the terminal back as it was, in bounded time whatever the terminal does.
func (l *link) close() {
	close(l.closing)
	stuck := !waitFor(l.wrote, outputWait)
	if stuck {
		close(l.givenUp)
		discardOutput()
	}
	stopped := make(chan struct{})
	l.Go(func() {
		defer close(stopped)
		_ = l.device.Drain() // wakes the reader
		waitFor(l.heard, outputWait/2)
		_ = l.device.Stop()
	})
	waitFor(stopped, deviceWait)
	if stuck {
		// The terminal finds this when it reads again. CAN ends a sequence that was cut in two.
		writeWithoutWaiting(slices.Concat([]byte("\x18"+csi+"?2026l"), l.modes.leave))
	}
}

func isClosed(c chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// waitFor reports whether a channel was closed in time.
func waitFor(c chan struct{}, limit time.Duration) bool {
	select {
	case <-c:
	case <-time.After(limit):
	}
	return isClosed(c)
}
