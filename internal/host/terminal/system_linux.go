package terminal

import "golang.org/x/sys/unix"

// discardOutput drops what the terminal has yet to read.
func discardOutput() { _ = unix.IoctlSetInt(unix.Stdout, unix.TCFLSH, unix.TCOFLUSH) }
