package signals

import (
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

const (
	// One event can send a signal twice in quick succession: timeout(1) and a closing terminal do.
	repeatTime = 200 * time.Millisecond
	// A clean-up can itself be stuck, on a terminal that takes no output.
	cleanupTime = 300 * time.Millisecond
)

var (
	grace    atomic.Int64 // the time.Duration that the latest Watch allows; 0 if there has been none
	cleanups sync.Map     // its keys are *func()
)

// Guard makes a signal end the program, whatever it is waiting for. That is at once, unless a command
// has called Watch: then it is when the command has finished or run out of time, or at a second signal.
// It also makes a write to a closed pipe fail with EPIPE, which would otherwise kill the program.
//
// Call finish last. It does not return if a signal has come, since the signal may be why the work ended:
// Ctrl-C also stops the program that feeds a pipe, and that looks like the end of the input.
func Guard() (finish func()) {
	signal.Ignore(syscall.SIGPIPE)
	if ignored(syscall.SIGQUIT) {
		signal.Ignore(syscall.SIGQUIT)
	}
	arrivals := listen()
	var guard sync.WaitGroup
	guard.Go(func() {
		if first, came := <-arrivals; came {
			awaitCommand(arrivals)
			cleanUp()
			die(first.(syscall.Signal))
		}
	})
	return func() {
		// Stop waits for a signal that is on its way to the channel, and a later SIGINT kills the program by default.
		signal.Stop(arrivals)
		close(arrivals)
		guard.Wait()
	}
}

// BeforeExit has Guard call cleanup, from another goroutine, if it has to end the program.
// Deferred calls do not run then. Call forget once there is nothing left to clean up.
func BeforeExit(cleanup func()) (forget func()) {
	cleanups.Store(&cleanup, nil)
	return func() { cleanups.Delete(&cleanup) }
}

// awaitCommand returns when the command has finished, its time is up, or a second signal comes.
func awaitCommand(arrivals <-chan os.Signal) {
	start, timeUp := time.Now(), time.After(time.Duration(grace.Load()))
	for {
		select {
		case <-timeUp:
			return
		case _, open := <-arrivals:
			if !open || time.Since(start) > repeatTime {
				return
			}
		}
	}
}

// die ends the program with the signal's status. A shell's loop stops at Ctrl-C only if the command
// is killed by SIGINT itself, so that one is raised again. Windows cannot raise it, and gets the status.
func die(s syscall.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && s == syscall.SIGINT {
		signal.Reset(s)
		if self.Signal(s) == nil {
			time.Sleep(time.Second) // another thread may take the signal
		}
	}
	os.Exit(128 + int(s))
}

func cleanUp() {
	var running sync.WaitGroup
	for cleanup := range cleanups.Range {
		running.Go(*cleanup.(*func()))
	}
	done := make(chan struct{})
	go func() {
		running.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(cleanupTime):
	}
}
