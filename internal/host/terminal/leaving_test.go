//go:build linux

package terminal_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"bcd35/ui"
)

// eachWayOut brings a calculator into some trouble, and then leaves it by Ctrl-C and by a signal.
func eachWayOut(t *testing.T, test func(t *testing.T, leave func(*terminal), status int)) {
	t.Parallel()
	for _, way := range []struct {
		name   string
		leave  func(*terminal)
		status int
	}{
		{"Ctrl-C", func(term *terminal) { term.send("\x03") }, 0},
		{"SIGTERM", func(term *terminal) { term.signal(syscall.SIGTERM) }, 143},
	} {
		t.Run(way.name, func(t *testing.T) { test(t, way.leave, way.status) })
	}
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGUSR1} {
		term := startCalculator(t)
		term.signal(signal)
		term.expectExit(128 + int(signal))
	}
}

func TestIgnoredSignalsStayIgnored(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "sh", "-c", "trap '' HUP INT QUIT; exec bcd35")
	term.waitFor("ENTER")
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT} {
		term.signal(signal)
	}
	term.send("7")
	term.expectPressed("7")
}

func TestQWaitsItsTurn(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	state.run("0" + strings.Repeat("\r1+", 2000))
	state.expectX("2000")
}

func TestQuittingAheadOfAFlood(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.send("q" + strings.Repeat("1", 2000))
	term.expectExit(0)
}

func TestLeavingBehindAFlood(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		term := startCalculator(t)
		term.send(strings.Repeat("1s", 150_000))
		leave(term)
		term.expectExit(status)
		term.waitFor("quit while busy")
	})
}

func TestLeavingAnUnfinishedPaste(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		term := startCalculator(t)
		term.send("\x1b[200~2 sqrt ")
		leave(term)
		term.expectExit(status)
	})
}

func TestLeavingAnUnfinishedSequence(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		for _, start := range []string{"\x1b", "\x1b[1;", "\x1b]52;c;"} {
			term := startCalculator(t)
			term.send(start)
			leave(term)
			term.expectExit(status)
		}
	})
}

func newPipe(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "pipe")
	if err := unix.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestLeavingWhileAPipeHasNoWriter(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		term := startInTerminal(t, nil, "bcd35", "--play", newPipe(t))
		term.waitFor("ENTER")
		leave(term)
		term.expectExit(status)
	})
}

func TestAPipeIsPlayedAsItComes(t *testing.T) {
	t.Parallel()
	path := newPipe(t)
	term := startInTerminal(t, nil, "bcd35", "--play", path)
	pipe, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	fmt.Fprintln(pipe, "41 sin")
	term.waitToShow("0.656")
	term.send("1234")
	term.waitToShow("1234.")
	fmt.Fprint(pipe, "+\n\nsine\n")
	term.waitToShow("pipe:4:1")
	term.expectPressed("41 sin 1234 +")
}

func TestPlayRefusesTheTerminalItself(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "bcd35", "--play", "/dev/stdin")
	term.waitFor("it is a terminal")
	term.expectStatus(2)
}

// stopReading also fills the buffers on the way to the terminal, so that the program's next write waits.
func (t *terminal) stopReading() {
	t.reading.Lock()
	slave, err := unix.Open(t.program.Stdout.(*os.File).Name(), unix.O_WRONLY|unix.O_NONBLOCK|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer unix.Close(slave)
	for refusals := 0; refusals < 10; {
		if _, err := unix.Write(slave, []byte("    ")); err != nil {
			refusals++
			time.Sleep(10 * time.Millisecond)
		}
	}
}

func TestLeavingWhileTheTerminalReadsNothing(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		term := startCalculator(t)
		term.stopReading()
		leave(term)
		term.expectStatus(status)
		term.reading.Unlock()
		term.expectExit(status)
	})
}

func TestATerminalThatGoesAway(t *testing.T) {
	t.Parallel()
	for command, status := range map[string]int{"exec bcd35": 129, "trap '' HUP; exec bcd35": 2} {
		state := newStateFolder(t)
		term := startInTerminal(t, state.env, "sh", "-c", command)
		term.waitFor("ENTER")
		term.send("42")
		term.waitToShow("42.")
		term.master.Close()
		term.expectStatus(status)
		state.expectX("42")
	}
}

// A faultyScript has one line, too long to press in one go, and then a fault.
type faultyScript struct {
	*strings.Reader
	fault string
}

func (s faultyScript) Read(buffer []byte) (int, error) {
	if s.Len() > 0 {
		return s.Reader.Read(buffer)
	}
	if err := os.WriteFile("reached", nil, 0o666); err != nil || s.fault != "block" {
		panic("the fault")
	}
	time.Sleep(time.Hour)
	return 0, io.EOF
}

// TestFaultyCalculator is no test, but the program that startFaulty runs.
func TestFaultyCalculator(t *testing.T) {
	fault := os.Getenv("BCD35_FAULT")
	if fault == "" {
		t.Skip("run by other tests")
	}
	var script io.Reader = faultyScript{strings.NewReader("41 sin" + strings.Repeat(" enter", 50_000) + "\n"), fault}
	if fault == "panic in a pipe" {
		script = io.MultiReader(script) // it has no Seek, and so is read on a goroutine of its own
	}
	signal, _ := ui.Run(ui.Options{Script: script, Remember: true}).(ui.SignalError)
	if signal != 0 {
		signal += 128
	}
	syscall.Exit(int(signal))
}

func startFaulty(t *testing.T, state stateFolder, fault string) *terminal {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	term := startInTerminal(t, append(state.env, "BCD35_FAULT="+fault), self, "-test.run=^TestFaultyCalculator$")
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if _, err := os.Stat(filepath.Join(term.program.Dir, "reached")); err == nil {
			break
		}
	}
	term.waitFor(enterAlternateScreen)
	return term
}

func TestLeavingAWindowThatIsStuck(t *testing.T) {
	eachWayOut(t, func(t *testing.T, leave func(*terminal), status int) {
		state := newStateFolder(t)
		term := startFaulty(t, state, "block")
		leave(term)
		term.expectExit(status)
		state.expectX("0.656059029")
	})
}

func TestASecondSignalStillRestoresTheTerminal(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.send(strings.Repeat("1s", 50_000))
	term.signal(syscall.SIGTERM)
	time.Sleep(250 * time.Millisecond)
	term.signal(syscall.SIGTERM)
	term.expectExit(143)
}

func TestAPanicRestoresTheTerminal(t *testing.T) {
	t.Parallel()
	for _, fault := range []string{"panic in the window", "panic in a pipe"} {
		state := newStateFolder(t)
		term := startFaulty(t, state, fault)
		term.expectExit(2)
		term.waitFor("panic: the fault")
		term.waitFor("faultyScript.Read")
		if fault == "panic in the window" {
			state.expectX("0.656059029")
		}
	}
}
