//go:build unix

package terminal

import (
	"fmt"
	"os"
	"os/signal"
	"strings"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

const defaultName = "xterm"

// A job is the program as the shell's job control sees it.
type job struct {
	stops, continues chan os.Signal
	unstoppable      bool
}

func watchJob() *job {
	j := &job{stops: make(chan os.Signal, 1), continues: make(chan os.Signal, 1), unstoppable: ignoresStops()}
	if !j.unstoppable {
		signal.Notify(j.stops, unix.SIGTSTP)
	}
	signal.Notify(j.continues, unix.SIGCONT)
	// These would stop a job in the background as it restores the terminal, and so keep kill %1 from ending it.
	signal.Ignore(unix.SIGTTIN, unix.SIGTTOU)
	return j
}

// ignoresStops reports whether the parent left SIGTSTP ignored. Go does not say, but Linux does.
func ignoresStops() bool {
	status, _ := os.ReadFile("/proc/self/status")
	_, mask, _ := strings.Cut(string(status), "\nSigIgn:")
	var ignored uint64
	_, err := fmt.Sscanf(mask, "%x", &ignored)
	return err == nil && ignored&(1<<(unix.SIGTSTP-1)) != 0
}

// canStop reports whether the job may stop, and a shell with job control is there to continue it.
func (j *job) canStop() bool {
	session, err := unix.Getsid(0)
	return err == nil && session != unix.Getpgrp() && !j.unstoppable
}

func (j *job) stop() {
	// The whole job must stop, go run too. Once Go has caught SIGTSTP, only SIGSTOP stops this process.
	signal.Ignore(unix.SIGTSTP)
	_ = unix.Kill(0, unix.SIGTSTP)
	_ = unix.Kill(unix.Getpid(), unix.SIGSTOP)
	signal.Notify(j.stops, unix.SIGTSTP)
}

func (j *job) close() {
	signal.Stop(j.stops)
	signal.Stop(j.continues)
}

func inBackground() bool {
	foreground, err := unix.IoctlGetInt(unix.Stdin, unix.TIOCGPGRP)
	return err == nil && foreground > 0 && foreground != unix.Getpgrp()
}

// makeRawAgain undoes what a shell, or stty, has done to the terminal's driver meanwhile.
func makeRawAgain() { _, _ = term.MakeRaw(unix.Stdin) }

func writeWithoutWaiting(data []byte) {
	if fd, err := unix.Open("/dev/tty", unix.O_WRONLY|unix.O_NONBLOCK, 0); err == nil {
		_, _ = unix.Write(fd, data)
		_ = unix.Close(fd)
	}
}
