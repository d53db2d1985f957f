package ui

import (
	"fmt"
	"sync/atomic"
	"time"

	"bcd35/internal/debug"
	"bcd35/internal/debug/resume"
	"bcd35/internal/host/terminal"
	"bcd35/internal/host/text"
)

// How long the end of a run waits for a disk, and for a terminal, that has stalled.
const (
	saveWait    = 2 * time.Second
	warningWait = 100 * time.Millisecond
)

func resumeIn(w *window) {
	message, err := resume.Load(w.debugger)
	w.debugger.Message = message
	w.complain(err)
}

// A keeper has a recent script for resuming at hand, since a window that is stuck or has panicked cannot be asked for one.
type keeper struct {
	debugger *debug.Debugger
	atStart  string
	latest   atomic.Value // a string
}

func newKeeper(d *debug.Debugger) *keeper {
	k := &keeper{debugger: d, atStart: d.ResumeScript()}
	k.latest.Store(k.atStart)
	return k
}

func (k *keeper) note() { k.latest.Store(k.debugger.ResumeScript()) }

// noteIfQuick passes over a long queue of words, which ResumeScript would have to press.
func (k *keeper) noteIfQuick() {
	if k.debugger.Queued() <= fewWords {
		k.note()
	}
}

// save leaves the file alone if nothing has changed, since another calculator may have saved there meanwhile.
func (k *keeper) save() (warning error) {
	script := k.latest.Load().(string)
	if script == k.atStart {
		return nil
	}
	saved := make(chan error, 1)
	go func() { saved <- resume.Save(script) }()
	select {
	case err := <-saved:
		return err
	case <-time.After(saveWait):
		return fmt.Errorf("nothing is saved for --resume: the disk did not answer in %v", saveWait)
	}
}

// windUp saves the state once the screen has closed, and says what went amiss.
func windUp(o Options, state *keeper, ending terminal.Ending) {
	var warnings []string
	if ending.Early {
		warnings = append(warnings, "quit while busy, before the last of the input was dealt with")
	}
	if o.Remember {
		if err := state.save(); err != nil {
			warnings = append(warnings, err.Error())
		}
	}
	if o.Warnings == nil {
		return
	}
	said := make(chan struct{})
	go func() {
		defer close(said)
		for _, warning := range warnings {
			fmt.Fprintln(o.Warnings, "bcd35:", text.Printable(warning))
		}
	}()
	select {
	case <-said:
	case <-time.After(warningWait):
	}
}
