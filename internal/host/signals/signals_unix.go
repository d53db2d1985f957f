//go:build unix

package signals

import (
	"os"
	"syscall"
)

// fatal are the signals that are sent to end a program. Left to itself, Go would print
// its goroutines for SIGQUIT and SIGABRT, and ignore the ones in the second row.
var fatal = []os.Signal{
	syscall.SIGHUP, syscall.SIGINT, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGABRT,
	syscall.SIGUSR1, syscall.SIGUSR2, syscall.SIGALRM, syscall.SIGVTALRM, syscall.SIGXCPU,
}
