package terminal

import (
	"bytes"
	"cmp"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
)

const (
	pauseTime  = 50 * time.Millisecond // a fast link never pauses so long inside a sequence
	typingTime = time.Second           // after so long a pause, bytes such as Esc [ 3 that came one by one are taken for keys
	forever    = time.Duration(1<<63 - 1)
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

// readSequence takes the ESC at the start of the buffer, and returns the whole sequence that it begins.
// If there is none, it returns "" and leaves what was typed in the buffer.
//
// It calls onEsc for the Esc key. So that the key acts promptly, it does so at a pause straight after the ESC,
// though a sequence may still follow.
func (d *decoder) readSequence(onEsc func()) string {
	length := 1
	beforePause := 0 // how many of the bytes came before the first pause, if there has been one
	oneByOne := true // each byte since that pause has come by itself, as typed keys do
	for ; progressOf(d.buffer[:length]) == unfinished; length++ {
		if beforePause == 0 && !d.await(length+1, pauseTime) {
			if beforePause = length; length == 1 {
				onEsc()
			}
		}
		timeout := forever
		resumed := 0 < beforePause && beforePause < length
		if resumed && oneByOne && !sequenceStart().Match(d.buffer[:beforePause]) { // it may all have been typed
			timeout = typingTime
		}
		if !d.await(length+1, timeout) {
			break
		}
		oneByOne = oneByOne && (beforePause == 0 || len(d.buffer) == length+1)
	}

	// Keys typed after a pause can complete a sequence by chance, so it must then be one that terminals are known to send.
	sequence := d.buffer[:length]
	if progressOf(sequence) == complete && (beforePause == 0 || sentByTerminals().Match(sequence)) {
		return string(d.take(length))
	}
	start := sequence[:cmp.Or(beforePause, length-1)]
	if sequenceStart().Match(start) {
		d.take(len(start)) // drop a sequence whose end was lost
		return ""
	}
	d.take(1)
	if beforePause != 1 { // or else onEsc was called at the pause
		onEsc()
	}
	return ""
}
