// Package ui is the calculator's screen. It draws what the debugger reports and forwards
// keys to it; every number that it shows was computed elsewhere.
package ui

import (
	"errors"
	"fmt"
	"io"
	"syscall"
	"time"

	"bcd35/internal/calc"
	"bcd35/internal/debug"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/terminal"
)

// Options say how the calculator starts. The zero value is the built-in ROM at full speed.
type Options struct {
	ROMPath    string    // an image or a source to run instead
	Speed      int       // instructions a second; 0 is full speed
	Script     io.Reader // words to press first
	ScriptName string    // what messages call the script
	Remember   bool      // save the stack and memory in the user's state folder at the end
	Resume     bool      // start from what was saved there, before any Script
	Warnings   io.Writer // takes what there is to say once the screen has closed; may be nil
}

// A SignalError is the number of the signal that ended Run.
type SignalError int

func (e SignalError) Error() string { return fmt.Sprint("ended by signal: ", syscall.Signal(e)) }

// longestEnding is the most that a signal waits for Run, which takes so long only if the disk has stalled.
const longestEnding = 3 * time.Second

// Run shows the calculator until the user quits, and leaves the terminal as it found it.
func Run(o Options) error {
	rom, err := calc.LoadROM(o.ROMPath)
	if err != nil {
		return err
	}
	debugger := debug.New(rom)
	debugger.Speed = o.Speed
	term, err := terminal.Open()
	if err != nil {
		return err
	}
	w := newWindow(debugger, themeFor(term.Screen()))
	w.quit, w.suspend, w.wakeIn = term.Quit, term.Suspend, term.WakeIn
	if o.Resume {
		resumeIn(w)
	}
	state := newKeeper(debugger)
	makeRoom := play(o, w, term)

	ctx, stopWatching := signals.Watch(longestEnding)
	defer stopWatching()
	// A second signal ends the program without waiting for Run to return.
	returned := make(chan struct{})
	forget := signals.BeforeExit(func() { term.Hurry(); <-returned })
	defer forget()
	defer close(returned)

	var ending terminal.Ending
	defer func() { windUp(o, state, ending) }() // after a panic too
	ending = term.Run(ctx, terminal.Window{
		Root: w, Start: w.afterInput, Tick: w.tick, Complain: w.complain, Quits: new(quitSpotter).quits,
		Changed: func() { state.noteIfQuick(); makeRoom() },
		Finish:  state.note,
	})
	if caught, ok := errors.AsType[signals.Error](signals.Caught(ctx)); ok {
		return SignalError(caught)
	}
	return ending.Err
}
