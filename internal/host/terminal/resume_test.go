//go:build linux

package terminal_test

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"bcd35/cpu/calculator"
)

// A stateFolder is one that several runs share.
type stateFolder struct {
	*testing.T
	env  []string
	file string
}

func newStateFolder(t *testing.T) stateFolder {
	folder := t.TempDir()
	return stateFolder{t, []string{"XDG_STATE_HOME=" + folder}, filepath.Join(folder, "bcd35", "resume.txt")}
}

func (s stateFolder) start(args ...string) *terminal {
	term := startInTerminal(s.T, s.env, append([]string{"bcd35"}, args...)...)
	term.waitFor("ENTER")
	return term
}

func (s stateFolder) run(keys string, args ...string) *terminal {
	s.Helper()
	term := s.start(args...)
	term.send(keys + "q")
	term.expectExit(0)
	return term
}

func (s stateFolder) expectX(want string) {
	s.Helper()
	script, _ := os.ReadFile(s.file)
	if x, err := calculator.Eval(string(script)); err != nil || x.String() != want {
		s.Errorf("X is %v, want %s; %v in %q", x, want, err, script)
	}
}

func TestResume(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	state.run("7>2\r3")
	state.run("\t") // no key of the calculator
	state.run("4+<*", "--resume")
	state.expectX("252") // (2 + 34) × 7

	script := filepath.Join(t.TempDir(), "keys")
	if err := os.WriteFile(script, []byte("2 /"), 0o666); err != nil {
		t.Fatal(err)
	}
	state.run("", "--resume", "--play", script)
	state.expectX("126")

	term := state.start("--resume", "--speed", "1")
	term.waitToShow("126.")
	term.send("s")
	term.waitToShow("sin")
	term.send("\x03")
	term.expectExit(0)
	state.expectX("0.8090169944")
}

func TestResumingWithNoKeyLeavesALaterSave(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	state.run("1")
	idle := state.start("--resume")
	state.run("2")
	idle.signal(syscall.SIGTERM)
	idle.expectExit(143)
	state.expectX("2")
}

func TestKeysJustBeforeASignalAreSaved(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	term := state.start()
	term.signal(syscall.SIGSTOP) // so that it finds the keys and the signal together
	term.send("42")
	term.signal(syscall.SIGTERM)
	term.signal(syscall.SIGCONT)
	term.expectExit(143)
	state.expectX("42")
}

func TestTheDefaultStateFolder(t *testing.T) {
	t.Parallel()
	home := t.TempDir()
	state := stateFolder{t, []string{"HOME=" + home, "XDG_STATE_HOME=relative"}, filepath.Join(home, ".local/state/bcd35/resume.txt")}
	state.run("5")
	state.expectX("5")
}

func TestABadStateFileStopsNothing(t *testing.T) {
	t.Parallel()
	state := newStateFolder(t)
	term := state.start("--resume")
	term.waitToShow("Nothing to resume")
	term.send("1")
	term.expectPressed("1")

	if err := os.WriteFile(state.file, []byte("1 sine"), 0o666); err != nil {
		t.Fatal(err)
	}
	term = state.start("--resume")
	term.waitToShow("cannot resume")
	term.send("2")
	term.expectPressed("2")
	term.waitFor("has been renamed damaged-")
	state.expectX("2")

	state.env = []string{"XDG_STATE_HOME=" + state.file} // no folder can be made in a file
	if said := state.run("3", "--resume").waitFor("not a directory"); !strings.Contains(said, "nothing is saved") {
		t.Errorf("it said %q", said)
	}
}
