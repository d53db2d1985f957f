//go:build linux

package terminal_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"bcd35/internal/testkit"
)

func TestSuspending(t *testing.T) {
	t.Parallel()
	const suspension = "echo suspended; read line; fg; "
	term := startInTerminal(t, nil, "sh", "-m", "-c", "bcd35; "+strings.Repeat(suspension, 3))
	ctrlZ := func() { term.send("7\x1a") }
	signal := func() {
		term.control(func(fd int) error { return unix.IoctlSetInt(fd, unix.TIOCSIG, int(unix.SIGTSTP)) })
	}
	term.waitFor("ENTER")
	for _, suspend := range []func(){signal, ctrlZ, signal} {
		suspend()
		term.waitFor(leaveAlternateScreen)
		term.waitFor("suspended")
		if term.modes() != term.before {
			t.Error("the terminal is still raw")
		}
		term.send("\n")
		term.waitFor(enterAlternateScreen)
		term.waitFor("ENTER")
	}
	term.send("8\x0c")
	term.waitFor("78")
	term.send("q")
	term.expectExit(0)
}

func TestCtrlZStopsTheWholeJob(t *testing.T) {
	t.Parallel()
	// The inner shell stands for go run. The outer one goes on only if that stops too.
	term := startInTerminal(t, nil, "sh", "-m", "-c", `sh -c 'bcd35; exit $?'; echo suspended; read line; fg`)
	term.waitFor("ENTER")
	term.send("\x1a")
	term.waitFor("suspended")
	term.sendSlowly(100*time.Millisecond, "", "\n")
	term.waitFor("ENTER")
	term.send("q")
	term.expectExit(0)
}

func TestAJobThatIsPutInTheBackgroundGivesUpTheTerminal(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "sh", "-m", "-c", "bcd35; bg; until [ -e resume ]; do sleep 0.05; done; fg")
	term.waitFor("ENTER")
	term.control(func(fd int) error {
		job, err := unix.IoctlGetInt(fd, unix.TIOCGPGRP)
		if err != nil || job <= 1 {
			return fmt.Errorf("no job in the foreground: %d, %v", job, err)
		}
		return unix.Kill(job, unix.SIGSTOP)
	})
	term.waitFor(leaveAlternateScreen)
	if err := os.WriteFile(filepath.Join(term.program.Dir, "resume"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	term.waitFor("ENTER")
	term.send("q")
	term.expectExit(0)
}

func TestCtrlZDoesNothingWithNoShellToReturnTo(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.sendSlowly(100*time.Millisecond, "\x1a", "7")
	term.expectPressed("7")
}

func TestASuspendedJobCanBeKilled(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	term := startInTerminal(t, state.env, "sh", "-m", "-c", "bcd35; kill %1; bg; wait %1")
	term.waitFor("ENTER")
	term.send("7\x1a")
	term.expectExit(143)
	state.expectX("7")
}

func TestAJobInTheBackgroundWaitsForTheTerminal(t *testing.T) {
	t.Parallel()
	// Unlike dash, bash sends no SIGCONT with fg to a job that is running.
	term := startInTerminal(t, nil, testkit.Need(t, "bash"), "-m", "-c", "bcd35 & sleep 0.3; echo waiting; read line; fg")
	if before := term.waitFor("waiting"); before != "" || term.modes() != term.before {
		t.Errorf("it took the terminal: %q", before)
	}
	term.send("\n")
	term.waitFor("ENTER")
	term.send("q")
	term.expectExit(0)
}

func TestAnIgnoredSIGTSTPStopsNothing(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "sh", "-m", "-c", `sh -c "trap '' TSTP; exec bcd35"; exit $?`)
	term.waitFor("ENTER")
	term.send("\x1a\x0c")
	term.waitFor(enterAlternateScreen) // Ctrl-L has been handled, and so has Ctrl-Z
	time.Sleep(100 * time.Millisecond)
	term.send("q")
	term.expectExit(0)
}
