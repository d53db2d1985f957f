package ui

import (
	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

func newScreen() (tcell.Screen, error) { return tcell.NewScreen() }

// A suspender has nothing to do on Windows, which has no job control.
type suspender struct{}

func newSuspender(*tview.Application) suspender { return suspender{} }

func (suspender) suspend() {}

func (suspender) close() {}
