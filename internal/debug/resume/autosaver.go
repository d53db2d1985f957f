package resume

import (
	"fmt"
	"sync/atomic"
	"time"

	"bcd35/internal/debug"
)

const (
	diskWait   = 2 * time.Second // how long the end of a run waits for a disk that has stalled
	quickWords = 8               // Update presses the waiting words on a copy, which for this many causes no delay
)

// An Autosaver holds a recent script for a debugger, so that it can be saved even if the debugger's goroutine is stuck or has panicked.
// Save may be called on any goroutine, and the other methods only on the debugger's.
type Autosaver struct {
	debugger *debug.Debugger
	atStart  string
	latest   atomic.Value // a string
}

// NewAutosaver starts from the debugger's present state, which counts as already saved.
func NewAutosaver(d *debug.Debugger) *Autosaver {
	a := &Autosaver{debugger: d, atStart: d.ResumeScript()}
	a.latest.Store(a.atStart)
	return a
}

// Update records the debugger's state, as it will be once the words that are waiting have been pressed.
func (a *Autosaver) Update() { a.latest.Store(a.debugger.ResumeScript()) }

// UpdateIfQuick is Update, unless many words are waiting.
func (a *Autosaver) UpdateIfQuick() {
	if a.debugger.Queued() <= quickWords {
		a.Update()
	}
}

// Save stores the state last recorded, and returns a warning for the user or nil.
// If nothing has changed it leaves the file alone, since another calculator may have saved there meanwhile.
func (a *Autosaver) Save() (warning error) {
	script := a.latest.Load().(string)
	if script == a.atStart {
		return nil
	}
	saved := make(chan error, 1)
	go func() { saved <- save(script) }()
	select {
	case err := <-saved:
		return err
	case <-time.After(diskWait):
		return fmt.Errorf("nothing is saved for --resume: the disk did not answer in %v", diskWait)
	}
}
