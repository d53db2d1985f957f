package terminal

import (
	"bytes"
	"runtime"
	"slices"
	"time"
	"unicode/utf8"
)

// A link reads and writes the terminal for as long as the program holds it: from the start or a resume, to the end or a suspension.
type link struct {
	*Terminal
	closing    chan struct{} // closed to make the writer restore the modes and end
	abandoned  chan struct{} // closed to make the writer write no more
	writerDone chan struct{}
	readerDone chan struct{} // if it is closed before closing is, a read has failed
}

func (t *Terminal) connect() (*link, error) {
	if err := t.device.Start(); err != nil {
		return nil, err
	}
	l := &link{
		Terminal: t, closing: make(chan struct{}), abandoned: make(chan struct{}),
		writerDone: make(chan struct{}), readerDone: make(chan struct{}),
	}
	t.Go(l.write)
	t.Go(l.read)
	request(t.needRedraw)
	return l, nil
}

func (l *link) read() {
	defer close(l.readerDone)
	var win32 win32Translator
	for buffer := make([]byte, 32<<10); !isClosed(l.closing); {
		n, err := l.device.Read(buffer)
		if err != nil {
			return
		}
		data := bytes.Clone(buffer[:n])
		if runtime.GOOS == "windows" {
			data = win32.translate(data)
		}
		select {
		case l.reads <- data:
		case <-l.closing:
		}
	}
}

func (l *link) write() {
	defer close(l.writerDone)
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

// send writes in small pieces, so that it stops soon after the link is abandoned. It ignores errors, since the reader gets them too.
func (l *link) send(data []byte) {
	for len(data) > 0 && !isClosed(l.abandoned) {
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
	stuck := !waitFor(l.writerDone, outputWait)
	if stuck {
		close(l.abandoned)
		discardOutput()
	}
	stopped := make(chan struct{})
	l.Go(func() {
		defer close(stopped)
		_ = l.device.Drain() // wakes the reader
		waitFor(l.readerDone, outputWait/2)
		_ = l.device.Stop()
	})
	waitFor(stopped, deviceWait)
	if stuck {
		// The terminal gets this when it reads again. CAN ends a sequence that was cut in two, and ?2026l an unfinished frame.
		writeWithoutWaiting(slices.Concat([]byte("\x18"+csi+"?2026l"), l.modes.leave))
	}
}

func isClosed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

// waitFor reports whether a channel was closed in time.
func waitFor(c <-chan struct{}, limit time.Duration) bool {
	select {
	case <-c:
	case <-time.After(limit):
	}
	return isClosed(c)
}
