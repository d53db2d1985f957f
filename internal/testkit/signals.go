package testkit

import (
	"os"
	"os/signal"
	"syscall"
)

// UnignoreSignals is for a test that sends signals to a program that it starts. Under nohup, or in a shell's background job,
// the program would inherit them as ignored. A signal that is caught is not inherited, so this catches those, and drops them.
func UnignoreSignals() {
	for _, s := range []os.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if signal.Ignored(s) {
			signal.Notify(make(chan os.Signal, 1), s)
		}
	}
}
