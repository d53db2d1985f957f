// Package signals ends the program on a signal: promptly, after cleaning up, and with status 128 + N.
//
// The program calls Guard once. A command that has something to finish calls Watch:
//
//	ctx, stop := signals.Watch(time.Second)
//	defer stop()
//	work(ctx)                  // returns early once ctx is done
//	return signals.Caught(ctx) // nil, or the signal as an Error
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

// ignored reports whether the parent ignores s. Go's runtime records that only for SIGHUP and SIGINT.
// A shell ignores SIGINT and SIGQUIT together in a background job, so SIGQUIT follows SIGINT.
func ignored(s os.Signal) bool {
	return signal.Ignored(s) || s == syscall.SIGQUIT && signal.Ignored(syscall.SIGINT)
}
