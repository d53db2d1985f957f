//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package terminal

import "golang.org/x/sys/unix"

// discardOutput drops what the terminal has yet to read.
func discardOutput() { _ = unix.IoctlSetPointerInt(unix.Stdout, unix.TIOCFLUSH, unix.TCOFLUSH) }
