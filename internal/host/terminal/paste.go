package terminal

import (
	"bytes"
	"errors"
	"time"
)

const (
	pasteStart, pasteEnd = csi + "200~", csi + "201~"

	maxPaste  = 1 << 20
	stallTime = 300 * time.Millisecond
)

var (
	errLongPaste    = errors.New("the paste is over the limit of 1 MiB, so none of it was pressed; --play takes a file of any size")
	errStalledPaste = errors.New("waiting for the rest of the paste; Esc gives it up")
	errPasteGivenUp = errors.New("the paste was given up, so none of it was pressed")
)

// A Paste event is the whole text of a paste.
type Paste string

// readPaste takes everything up to the mark that ends a paste, unless the user gives up waiting for it.
func (d *decoder) readPaste() {
	var pasted []byte
	var interrupt *time.Timer
	tooLong := false
	for !bytes.HasSuffix(pasted, []byte(pasteEnd)) {
		paused := !d.await(1, escTimeout)
		if !d.await(1, stallTime) {
			d.emit(errStalledPaste)
		}
		if !d.await(1, forever) {
			return
		}
		if paused && d.buffer[0] == esc { // the Esc key, or a sequence that belongs to the paste
			sequence := d.readSequence(func() { d.emit(errPasteGivenUp) })
			if sequence == "" {
				return
			}
			pasted = append(pasted, sequence...)
			continue
		}
		// A Ctrl-C byte may be pasted text. It is taken for the key only if the paste has not ended within stallTime.
		if d.buffer[0] == ctrlC && interrupt == nil {
			interrupt = time.AfterFunc(stallTime, d.interrupt)
		}
		if pasted = append(pasted, d.take(1)...); len(pasted) > maxPaste+len(pasteEnd) {
			tooLong, pasted = true, pasted[maxPaste:] // keep only enough to find the end
		}
	}
	if interrupt != nil {
		interrupt.Stop()
	}
	if pasted = pasted[:len(pasted)-len(pasteEnd)]; tooLong || len(pasted) > maxPaste {
		d.emit(errLongPaste)
	} else {
		d.emit(Paste(pasted))
	}
}
