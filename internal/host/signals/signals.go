// Package signals is how bcd35 ends on a signal: tidily, soon, and with status 128 + N.
//
// The program calls Guard once. A command that has something to finish calls Watch:
//
//	ctx, stop := signals.Watch(time.Second)
//	defer stop()
//	work(ctx)                  // returns early once ctx is done
//	return signals.Caught(ctx) // nil, or an Error that has the exit status
//
// A signal that the program's parent ignores, as nohup does SIGHUP, has no effect on either.
package signals

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// An Error is the signal that ended a command.
type Error syscall.Signal

func (e Error) Error() string { return fmt.Sprint("ended by signal: ", syscall.Signal(e)) }

// Status returns the exit status that a shell would give: 128 plus the signal's number.
func (e Error) Status() int { return 128 + int(e) }

// Watch returns a context that the first signal cancels. Under Guard, the program then has
// the time allowed to end by itself. Watch alone never ends the program.
func Watch(allowed time.Duration) (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancelCause(context.Background())
	arrivals := listen()
	grace.Store(int64(allowed))
	go func() {
		select {
		case s := <-arrivals:
			cancel(Error(s.(syscall.Signal)))
		case <-ctx.Done():
		}
	}()
	return ctx, func() {
		signal.Stop(arrivals)
		cancel(nil)
	}
}

// Caught returns the Error that cancelled a context from Watch, or nil if no signal has.
func Caught(ctx context.Context) error {
	if caught, ok := errors.AsType[Error](context.Cause(ctx)); ok {
		return caught
	}
	return nil
}

// listen returns a channel of the signals that end a program, but for the ignored ones.
func listen() chan os.Signal {
	arrivals := make(chan os.Signal, 1)
	for _, s := range fatal {
		if !ignored(s) {
			signal.Notify(arrivals, s)
		}
	}
	return arrivals
}

// Go's runtime remembers an ignored SIGHUP or SIGINT, but no other. A shell that starts
// a job in the background ignores SIGINT and SIGQUIT together, so one tells of the other.
func ignored(s os.Signal) bool {
	return signal.Ignored(s) || s == syscall.SIGQUIT && signal.Ignored(syscall.SIGINT)
}
