package ui

import (
	"errors"
	"fmt"
	"os"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/term"
)

// A terminal is a tcell screen that is already open, with the quirks of tview evened out.
type terminal struct{ tcell.Screen }

func openTerminal() (tcell.Screen, error) {
	// tcell would take /dev/tty even so, and leave a pipe waiting with no word.
	if !term.IsTerminal(int(os.Stdin.Fd())) || !term.IsTerminal(int(os.Stdout.Fd())) {
		return nil, errors.New("the calculator needs a terminal; in a script or a pipe use eval: bcd35 eval 30 sin")
	}
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)
	screen, err := newScreen()
	if err == nil {
		err = screen.Init()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use this terminal (TERM=%s): %w; bcd35 eval works without one", os.Getenv("TERM"), err)
	}
	screen.EnableMouse(tcell.MouseButtonEvents)
	return terminal{screen}, nil
}

// Init does nothing: tview calls it, but would hide its error.
func (terminal) Init() error { return nil }

// PollEvent makes a line feed Enter. The numeric keypad sends one, and tview drops it from a paste.
func (t terminal) PollEvent() tcell.Event {
	event := t.Screen.PollEvent()
	if key, ok := event.(*tcell.EventKey); ok && (key.Key() == tcell.KeyCtrlJ || key.Key() == tcell.KeyLF) {
		return tcell.NewEventKey(tcell.KeyEnter, 0, tcell.ModNone)
	}
	return event
}
