//go:build unix

package signals

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// fatal are the signals that are sent to end a program. Left to itself, Go would print
// its goroutines for SIGQUIT and SIGABRT, and pass over those after them.
var fatal = []os.Signal{
	syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGABRT,
	syscall.SIGUSR1, syscall.SIGUSR2, syscall.SIGALRM, syscall.SIGVTALRM, syscall.SIGXCPU,
}

// dieOfInterrupt lets Ctrl-C stop a shell's loop, which goes on if a command merely exits with 130.
func dieOfInterrupt() {
	signal.Reset(syscall.SIGINT)
	_ = syscall.Kill(os.Getpid(), syscall.SIGINT)
	time.Sleep(100 * time.Millisecond) // the signal may go to another thread
}
