// Package ui is the calculator's screen. It draws what the debugger reports and forwards
// keys to it; every number that it shows was computed elsewhere.
package ui

import (
	"errors"
	"fmt"
	"io"
	"syscall"
	"time"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/calc"
	"bcd35/internal/debug"
	"bcd35/internal/debug/resume"
	"bcd35/internal/host/signals"
	"bcd35/internal/host/terminal"
	"bcd35/internal/host/text"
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

const (
	longestEnding = 3 * time.Second        // how long a signal waits for Run to return, as when the disk has stalled
	warningWait   = 100 * time.Millisecond // how long a warning waits for a terminal that reads nothing
)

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
	w.host = term
	if o.Resume {
		debugger.Message, err = resume.Load(debugger)
		w.showError(err)
	}
	autosaver := resume.NewAutosaver(debugger)
	readMore := play(o, debugger, term)

	ctx, stopWatching := signals.Watch(longestEnding)
	defer stopWatching()
	// A second signal ends the program without waiting for the window, but the terminal must still be restored.
	returned := make(chan struct{})
	forget := signals.BeforeExit(func() { term.Abort(); <-returned })
	defer forget()
	defer close(returned)

	if o.Remember {
		defer func() { o.warn(autosaver.Save()) }() // after a panic too
	}
	handle := func(event any) {
		w.handle(event)
		autosaver.UpdateIfQuick()
		readMore()
	}
	ending := term.Run(ctx, terminal.Window{Handle: handle, Draw: w.Draw, Finish: autosaver.Update})
	if ending.InputDropped {
		o.warn(errors.New("quit while busy, before the last of the input was dealt with"))
	}
	if caught, ok := errors.AsType[signals.Error](signals.Caught(ctx)); ok {
		return SignalError(caught)
	}
	return ending.Err
}

// warn writes a warning, but does not wait long for it to be read.
func (o Options) warn(warning error) {
	if warning == nil || o.Warnings == nil {
		return
	}
	written := make(chan struct{})
	go func() {
		defer close(written)
		fmt.Fprintln(o.Warnings, "bcd35:", text.Printable(warning.Error()))
	}()
	select {
	case <-written:
	case <-time.After(warningWait):
	}
}

// A host is what the window needs of the terminal that it is in.
type host interface {
	Screen() tcell.Screen
	WakeIn(time.Duration) // sends one Tick after a delay; 0 cancels it
	Quit()
}
