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
	guarding sync.Once
	grace    atomic.Int64 // the time.Duration that the latest Watch allows; 0 if there has been none
	cleanups sync.Map     // its keys are *func()
)

// Guard sees to it that a signal ends the program, whatever it is waiting for. That is at once,
// unless a command has called Watch: then it is when the time allowed is up, or at a second signal.
// It also makes a write to a closed pipe fail with EPIPE, which would otherwise kill the program.
func Guard() {
	guarding.Do(func() {
		signal.Ignore(syscall.SIGPIPE)
		if ignored(syscall.SIGQUIT) {
			signal.Ignore(syscall.SIGQUIT)
		}
		go guard(listen())
	})
}

// BeforeExit has Guard call cleanup, from another goroutine, if it has to end the program.
// Deferred calls do not run then. Call forget once there is nothing left to clean up.
func BeforeExit(cleanup func()) (forget func()) {
	cleanups.Store(&cleanup, nil)
	return func() { cleanups.Delete(&cleanup) }
}

func guard(arrivals <-chan os.Signal) {
	first := (<-arrivals).(syscall.Signal)
	allowed := time.Duration(grace.Load())
	if allowed > 0 {
		awaitSecond(arrivals, allowed)
	}
	cleanUp()
	if allowed == 0 && first == syscall.SIGINT {
		dieOfInterrupt()
	}
	os.Exit(Error(first).Status())
}

func awaitSecond(arrivals <-chan os.Signal, limit time.Duration) {
	start, timeUp := time.Now(), time.After(limit)
	for {
		select {
		case <-timeUp:
			return
		case <-arrivals:
			if time.Since(start) > repeatTime {
				return
			}
		}
	}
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
