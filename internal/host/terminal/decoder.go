package terminal

import (
	"bytes"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

const (
	escTimeout       = 50 * time.Millisecond // a fast link never pauses so long inside a sequence
	typedKeysTimeout = time.Second           // after so long a pause, bytes such as Esc [ 3 that came one by one are taken for keys
	forever          = time.Duration(1<<63 - 1)
)

// A FalseEsc event says that the Esc just before it was not a key after all, but the start of a delayed sequence.
type FalseEsc struct{}

// A decoder turns the terminal's bytes into events.
//
// A slow link can pause anywhere, so the rest of a sequence or a paste is awaited without a time limit. The difficulty is
// that the Esc key sends the byte that begins every sequence. See readSequence for how they are told apart.
type decoder struct {
	reads        <-chan []byte
	done         <-chan struct{} // closed when no more is to be decoded
	emit         func(event any)
	interrupt    func() // called for Ctrl-C
	linuxConsole bool   // its Shift-Tab is ESC Tab, which anywhere else is two keys

	buffer []byte // read, and not yet decoded
}

// run returns at Ctrl-C, or once done is closed.
func (d *decoder) run() {
	for d.await(1, forever) {
		switch {
		case d.buffer[0] == ctrlC:
			d.interrupt()
			return
		case d.linuxConsole && bytes.HasPrefix(d.buffer, []byte("\x1b\t")):
			d.take(2)
			d.emit(decodeSequence(csi + "Z"))
		case d.buffer[0] == esc:
			d.readEscape()
		default:
			d.readCharacter()
		}
	}
}

// await reports whether the buffer has count bytes, or gets them before there is silence for the given time.
func (d *decoder) await(count int, silence time.Duration) bool {
	for len(d.buffer) < count {
		select {
		case data := <-d.reads:
			d.buffer = append(d.buffer, data...)
		case <-time.After(silence):
			return false
		case <-d.done:
			return false
		}
	}
	return true
}

func (d *decoder) take(count int) []byte {
	taken := d.buffer[:count]
	d.buffer = d.buffer[count:]
	return taken
}

func (d *decoder) readCharacter() {
	for !utf8.FullRune(d.buffer) && d.await(len(d.buffer)+1, forever) {
	}
	character, length := utf8.DecodeRune(d.buffer)
	d.take(length)
	d.emit(decodeCharacter(character))
}

func (d *decoder) readEscape() {
	sentEsc := false
	sequence := d.readSequence(func() {
		sentEsc = true
		d.emit(decodeCharacter(esc))
	})
	if sequence == "" {
		return
	}
	if sentEsc {
		d.emit(FalseEsc{})
	}
	if sequence == pasteStart {
		d.readPaste()
		return
	}
	event := decodeSequence(sequence)
	if key, ok := event.(*tcell.EventKey); ok && key.Modifiers() == tcell.ModAlt { // tmux's form of Esc and a quick arrow
		d.emit(decodeCharacter(esc))
	}
	d.emit(event)
}

// readSequence takes the ESC at the start of the buffer, and returns the whole sequence that it begins. There are four cases:
//
//   - A sequence comes with no pause. It is returned.
//   - A sequence comes with pauses. It is returned if it is one that terminals send, since typed keys can form one by chance.
//   - The start of a sequence has lost its end. That start is dropped, and the result is "".
//   - The Esc key is pressed. onEsc is called, any keys after it stay in the buffer, and the result is "".
//
// So that the key acts promptly, onEsc is called at any pause straight after the ESC, though a sequence may still follow.
func (d *decoder) readSequence(onEsc func()) string {
	escSent := !d.await(2, escTimeout)
	if escSent {
		onEsc()
	}
	sequence, start, paused := d.scanSequence(escSent)
	switch {
	case stateOf(sequence) == complete && (!paused || sentByTerminals().Match(sequence)):
		return string(d.take(len(sequence)))
	case unambiguousPrefix().Match(start):
		d.take(len(start))
		return ""
	}
	d.take(1)
	if !escSent {
		onEsc()
	}
	return ""
}

// scanSequence waits until the bytes from the ESC on are complete or broken, or have stopped coming. It takes none of them.
// start is the part before the first pause or, with no pause, all but the last byte.
func (d *decoder) scanSequence(pausedAfterEsc bool) (sequence, start []byte, paused bool) {
	length, startLength, paused := 1, 1, pausedAfterEsc
	oneByOne := true // each byte since the pause has come by itself, as typed keys do
	for ; stateOf(d.buffer[:length]) == unfinished; length++ {
		if !paused {
			startLength, paused = length, !d.await(length+1, escTimeout)
		}
		timeout := forever
		if mayBeTyped := length > startLength && oneByOne && !unambiguousPrefix().Match(d.buffer[:startLength]); mayBeTyped {
			timeout = typedKeysTimeout
		}
		if !d.await(length+1, timeout) {
			break
		}
		oneByOne = oneByOne && (!paused || len(d.buffer) == length+1)
	}
	return d.buffer[:length], d.buffer[:startLength], paused
}
