package terminal

import (
	"bytes"
	"time"
)

// How long the rest of a sequence is waited for. Two bytes may be a whole key, such as Esc or Alt-], and so wait less.
const (
	keyWait      = 50 * time.Millisecond
	sequenceWait = 150 * time.Millisecond
)

// A decoder turns a terminal's bytes into events: *tcell.EventKey, *tcell.EventMouse, pasted, and errors to show.
// It stands in for tcell's parser, which waits for ever on an unfinished sequence, and reads a paste as keys.
type decoder struct {
	emit func(event any)
	// deadline is when to call expire, if nothing arrives first. It is zero if nothing is unfinished.
	deadline time.Time

	pending   []byte // the start of a token
	unwrapped []byte // the same, out of wrappedByte
	paste     *paste
}

// feed takes what one read returned.
func (d *decoder) feed(data []byte, now time.Time) {
	if d.paste != nil && d.paste.stalled {
		d.paste.stalled = false
		if !continuesPaste(d.pending, data) {
			d.paste, d.pending, d.unwrapped = nil, nil, nil
		}
	}
	d.pending = split(append(d.pending, data...), false, d.takeWrapped)

	switch unfinished := len(d.pending) + len(d.unwrapped); {
	case d.paste != nil:
		d.deadline = d.paste.waitAfter(data, now)
	case unfinished > 2:
		d.deadline = now.Add(sequenceWait)
	case unfinished > 0:
		d.deadline = now.Add(keyWait)
	default:
		d.deadline = time.Time{}
	}
}

// expire makes what it can of anything unfinished.
func (d *decoder) expire() {
	d.deadline = time.Time{}
	if d.paste == nil {
		d.pending = split(d.pending, true, d.takeWrapped)
		d.unwrapped = split(d.unwrapped, true, d.take)
	}
	if d.paste != nil {
		d.emit(d.paste.stall())
	}
}

// split hands over each whole token, and returns the rest.
func split(data []byte, final bool, take func(token []byte)) []byte {
	for len(data) > 0 {
		length := tokenLength(data, final)
		if length == 0 {
			break
		}
		take(data[:length])
		data = data[length:]
	}
	return bytes.Clone(data)
}

func (d *decoder) takeWrapped(token []byte) {
	if b, ok := wrappedByte(token); ok {
		d.unwrapped = split(append(d.unwrapped, b), false, d.take)
	} else {
		d.take(token)
	}
}

func (d *decoder) take(token []byte) {
	switch {
	case d.paste != nil && string(token) == pasteEnd:
		d.emit(d.paste.end())
		d.paste = nil
	case d.paste != nil:
		d.paste.add(token)
	case string(token) == pasteStart:
		d.paste = &paste{}
	default:
		if event := decode(string(token)); event != nil {
			d.emit(event)
		}
	}
}
