//go:build unix

package ui

import (
	"os"
	"os/signal"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
	"golang.org/x/sys/unix"
)

func newScreen() (tcell.Screen, error) {
	shared, err := tcell.LookupTerminfo(os.Getenv("TERM"))
	if err != nil {
		return nil, err
	}
	info := *shared
	info.EnterKeypad, info.ExitKeypad = "", "" // in application mode the keypad sends codes that tcell does not decode
	info.PadChar = ""                          // or it sleeps after every cursor move, for the sake of a real VT100
	return tcell.NewTerminfoScreenFromTtyTerminfo(nil, &info)
}

// A suspender hands the terminal back for Ctrl-Z or SIGTSTP, until the shell continues the program.
type suspender struct {
	app   *tview.Application
	stops chan os.Signal
}

func newSuspender(app *tview.Application) suspender {
	s := suspender{app, make(chan os.Signal, 1)}
	signal.Notify(s.stops, unix.SIGTSTP)
	go func() {
		for range s.stops {
			app.QueueUpdateDraw(s.suspend)
		}
	}()
	return s
}

func (s suspender) suspend() {
	if session, err := unix.Getsid(0); err != nil || session == unix.Getpgrp() {
		return // no shell with job control is there to continue it
	}
	s.app.Suspend(func() {
		continued := make(chan os.Signal, 1)
		signal.Notify(continued, unix.SIGCONT)
		defer signal.Stop(continued)
		// The whole job must stop, go run too. Once Go has caught SIGTSTP, only SIGSTOP stops this process.
		signal.Ignore(unix.SIGTSTP)
		defer signal.Notify(s.stops, unix.SIGTSTP)
		_ = unix.Kill(0, unix.SIGTSTP)
		_ = unix.Kill(unix.Getpid(), unix.SIGSTOP)
		select {
		case <-continued:
		case <-time.After(time.Second):
		}
	})
}

func (s suspender) close() {
	signal.Stop(s.stops)
	close(s.stops)
}
