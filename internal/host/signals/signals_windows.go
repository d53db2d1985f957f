package signals

import (
	"os"
	"syscall"
)

// fatal are Ctrl-C or Ctrl-Break, and the closing of the console.
var fatal = []os.Signal{syscall.SIGINT, syscall.SIGTERM}
