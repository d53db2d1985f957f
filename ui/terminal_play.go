package ui

import (
	"io"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/terminal"
)

// fewWords is a queue of words short enough to add to from a pipe, and to save at every step.
const fewWords = 8

// play starts the script, if there is one. Call makeRoom on the window's goroutine after each change.
func play(o Options, w *window, term *terminal.Terminal) (makeRoom func()) {
	if o.Script == nil {
		return func() {}
	}
	script := keyboard.NewScriptReader(o.ScriptName, o.Script, false)
	if isStored(o.Script) {
		w.debugger.Play(script)
		return func() {}
	}

	// A pipe can keep its reader waiting, and can be endless.
	room := make(chan struct{}, 1)
	room <- struct{}{}
	term.Go(func() {
		for {
			select {
			case <-room:
			case <-term.Quitting():
				return
			}
			words, err := script.Next()
			taken := term.Post(func() {
				w.complain(err)
				if words != nil {
					w.debugger.Feed(words...)
					w.afterInput()
				}
			})
			if words == nil || !taken {
				return
			}
		}
	})
	return func() {
		if w.debugger.Queued() < fewWords && len(room) == 0 {
			room <- struct{}{}
		}
	}
}

func isStored(script io.Reader) bool {
	seeker, ok := script.(io.Seeker)
	if !ok {
		return false
	}
	_, err := seeker.Seek(0, io.SeekCurrent)
	return err == nil
}
