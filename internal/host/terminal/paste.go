package terminal

import (
	"bytes"
	"errors"
	"slices"
	"time"

	"bcd35/internal/host/text"

	"github.com/gdamore/tcell/v2"
)

const (
	pasteStart, pasteEnd = csi + "200~", csi + "201~"

	maxPaste  = 1 << 20
	pasteWait = 500 * time.Millisecond // of silence, before the keyboard is heard again
)

var (
	errLongPaste       = errors.New("the paste is over the limit of 1 MiB, so none of it was pressed; --play takes a file of any size")
	errUnfinishedPaste = errors.New("the paste has not ended, so none of it was pressed")
)

// pasted is the whole text of a paste.
type pasted string

// A paste is text between the terminal's two marks. If the second mark never comes, what is typed
// lands here too, so the paste watches for the keys that quit.
type paste struct {
	text     []byte
	tooLong  bool
	stalled  bool
	deadline time.Time
	hasCtrlC bool
	endsInQ  bool
}

func (p *paste) add(token []byte) {
	if token[0] == ctrlC {
		p.hasCtrlC = true
	}
	if bytes.HasPrefix(token, []byte(csi)) { // tmux and Windows can send pasted characters as keys' sequences
		switch key, ok := decode(string(token)).(*tcell.EventKey); {
		case !ok && token[len(token)-1] == '_':
			return // a key's release
		case !ok:
		case key.Key() == tcell.KeyCtrlC:
			p.hasCtrlC = true
		case key.Key() == tcell.KeyEnter, key.Key() == tcell.KeyCtrlJ:
			token = []byte("\n")
		case key.Key() == tcell.KeyTab:
			token = []byte("\t")
		case key.Key() == tcell.KeyRune && key.Modifiers() == tcell.ModNone:
			token = []byte(string(key.Rune()))
		}
	}
	p.tooLong = p.tooLong || len(p.text)+len(token) > maxPaste
	if !p.tooLong {
		p.text = append(p.text, token...)
	}
}

// typedQ matches the end of a read whose q is no part of a word, such as sqrt.
var typedQ = text.Pattern(`^[^a-pr-z]?q$`)

// waitAfter returns until when to wait for more, after a read. Once Ctrl-C has come, more text wins no more time.
func (p *paste) waitAfter(read []byte, now time.Time) time.Time {
	p.endsInQ = typedQ().Match(read[max(0, len(read)-2):])
	if !p.hasCtrlC || p.deadline.IsZero() {
		p.deadline = now.Add(pasteWait)
	}
	return p.deadline
}

// end returns the event for a paste that has ended.
func (p *paste) end() any {
	if p.tooLong {
		return errLongPaste
	}
	return pasted(p.text)
}

// stall returns the event for a paste that has gone silent.
func (p *paste) stall() any {
	p.stalled, p.deadline = true, time.Time{}
	switch {
	case p.hasCtrlC:
		return keyOf(ctrlC, tcell.ModNone)
	case p.endsInQ:
		return keyOf('q', tcell.ModNone)
	}
	return errUnfinishedPaste
}

// continuesPaste tells the rest of a stalled paste, held up by a slow link, from typing or a new paste.
func continuesPaste(pending, read []byte) bool {
	const mostTypedAtOnce = 32
	if bytes.Contains(read, []byte(pasteStart)) {
		return false
	}
	return len(read) > mostTypedAtOnce || bytes.Contains(slices.Concat(pending, read), []byte(pasteEnd))
}
