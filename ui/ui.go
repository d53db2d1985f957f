// Package ui is the calculator's screen. It draws what the debugger reports and forwards
// keys to it; every number that it shows was computed elsewhere.
package ui

import (
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/rivo/tview"

	"bcd35/internal/calc"
	"bcd35/internal/debug"
	"bcd35/internal/keyboard"
)

// Options say how the calculator starts. The zero value is the built-in ROM at full speed.
type Options struct {
	ROMPath    string    // an image or a source to run instead
	Speed      int       // instructions a second; 0 is full speed
	Script     io.Reader // words to press first
	ScriptName string    // what messages call the script
}

// A SignalError is the number of the signal that ended Run.
type SignalError int

func (e SignalError) Error() string { return fmt.Sprint("ended by signal: ", syscall.Signal(e)) }

// Run shows the calculator until the user quits, and leaves the terminal as it found it.
func Run(o Options) error {
	rom, err := calc.LoadROM(o.ROMPath)
	if err != nil {
		return err
	}
	debugger := debug.New(rom)
	debugger.Speed = o.Speed
	if o.Script != nil {
		debugger.Play(keyboard.NewScriptReader(o.ScriptName, o.Script, false))
	}

	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer signal.Stop(signals)
	screen, err := openTerminal()
	if err != nil {
		return err
	}
	app := tview.NewApplication().SetScreen(screen).EnablePaste(true)
	w := newWindow(debugger, themeFor(screen))
	suspender := newSuspender(app)
	defer suspender.close()
	w.quit, w.suspend = app.Stop, suspender.suspend

	// The window belongs to tview's goroutine. The timer and signals only queue work for it.
	timer := time.AfterFunc(time.Hour, func() { app.QueueUpdateDraw(w.tick) })
	defer timer.Stop()
	w.wakeIn = func(delay time.Duration) {
		if timer.Stop(); delay > 0 {
			timer.Reset(delay)
		}
	}
	var ended error
	done := make(chan struct{})
	defer close(done)
	go func() {
		select {
		case s := <-signals:
			app.QueueUpdate(func() { ended = SignalError(s.(syscall.Signal)); app.Stop() })
		case <-done:
		}
	}()

	w.afterInput()
	if err := app.SetRoot(w, true).Run(); ended == nil {
		return err
	}
	return ended
}
