package ui

import (
	"io"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/debug"
	"bcd35/internal/host/terminal"
)

// readAhead is how many words may be waiting when the next line of a pipe is read.
const readAhead = 8

// A scriptLine is the event for a line that has come through a pipe.
type scriptLine struct {
	words []keyboard.Word
	err   error
}

// play starts the script, if there is one. Call readMore on the window's goroutine after each event.
func play(o Options, d *debug.Debugger, term *terminal.Terminal) (readMore func()) {
	if o.Script == nil {
		return func() {}
	}
	script := keyboard.NewScriptReader(o.ScriptName, o.Script, false)
	if canSeek(o.Script) {
		d.Play(script)
		return func() {}
	}

	// A pipe can block, so it is read on a goroutine of its own. It can also be endless, so each line waits until it is wanted.
	wanted := make(chan struct{}, 1)
	term.Go(func() {
		for {
			select {
			case <-wanted:
			case <-term.Quitting():
				return
			}
			words, err := script.Next()
			if !term.Post(scriptLine{words, err}) || words == nil {
				return
			}
		}
	})
	return func() {
		if d.Queued() < readAhead && len(wanted) == 0 {
			wanted <- struct{}{}
		}
	}
}

func canSeek(script io.Reader) bool {
	seeker, ok := script.(io.Seeker)
	if !ok {
		return false
	}
	_, err := seeker.Seek(0, io.SeekCurrent)
	return err == nil
}
