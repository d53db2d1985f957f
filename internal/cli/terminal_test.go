//go:build linux

package cli_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

const (
	enterAlternateScreen, leaveAlternateScreen = "\x1b[?1049h", "\x1b[?1049l"
	keypadApplicationMode                      = "\x1b="
)

// A terminal is a real pseudo-terminal with a program in it, so that keys go through tcell's own parser.
type terminal struct {
	*testing.T
	program *exec.Cmd
	master  *os.File
	before  unix.Termios

	mutex  sync.Mutex
	output bytes.Buffer
	seen   int // how much of the output waitFor has used up
}

func startInTerminal(t *testing.T, env []string, command ...string) *terminal {
	master, slave, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	term := &terminal{T: t, program: exec.Command(command[0], command[1:]...), master: master}
	term.before = term.modes()
	p := term.program
	p.Dir, p.Stdin, p.Stdout, p.Stderr = t.TempDir(), slave, slave, slave
	p.Env = append(append(os.Environ(), "TERM=xterm-256color", "LC_ALL=C.UTF-8", "NO_COLOR="), env...)
	p.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := pty.Setsize(master, &pty.Winsize{Rows: 24, Cols: 80}); err != nil {
		t.Fatal(err)
	}
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = p.Process.Kill(); slave.Close(); master.Close() })
	go func() {
		for buffer := make([]byte, 4096); ; {
			n, err := master.Read(buffer)
			if err != nil {
				return
			}
			term.mutex.Lock()
			term.output.Write(buffer[:n])
			term.mutex.Unlock()
		}
	}()
	return term
}

func startCalculator(t *testing.T, env ...string) *terminal {
	term := startInTerminal(t, env, "bcd35")
	term.waitFor("ENTER")
	return term
}

func (t *terminal) modes() unix.Termios {
	modes, err := unix.IoctlGetTermios(int(t.master.Fd()), unix.TCGETS)
	if err != nil {
		t.Fatal(err)
	}
	return *modes
}

func (t *terminal) printed() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.output.String()
}

func (t *terminal) waitFor(text string) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if i := strings.Index(t.printed()[t.seen:], text); i >= 0 {
			t.seen += i + len(text)
			return
		}
	}
	t.Fatalf("%q never came in %q", text, t.printed()[t.seen:])
}

func (t *terminal) send(keys string) { fmt.Fprint(t.master, keys) }

// expectExit also checks that the terminal is as it was found.
func (t *terminal) expectExit(status int) {
	t.Helper()
	t.waitFor(leaveAlternateScreen)
	_ = t.program.Wait()
	if got := t.program.ProcessState.ExitCode(); got != status || t.modes() != t.before {
		t.Errorf("exit status %d, want %d; modes restored: %t", got, status, t.modes() == t.before)
	}
	for _, mode := range []string{"1000", "1006", "2004"} { // mouse and paste
		if all := t.printed(); strings.LastIndex(all, "?"+mode+"h") > strings.LastIndex(all, "?"+mode+"l") {
			t.Errorf("mode %s is left on", mode)
		}
	}
}

// expectPressed reads back the keys that arrived, and quits.
func (t *terminal) expectPressed(want string) {
	t.Helper()
	t.send(":save keys\rq")
	t.expectExit(0)
	script, _ := os.ReadFile(filepath.Join(t.program.Dir, "keys"))
	_, keys, _ := strings.Cut(string(script), "\n")
	if got := strings.Join(strings.Fields(keys), " "); got != want {
		t.Errorf("pressed %q, want %q", got, want)
	}
}

func TestNumericKeypad(t *testing.T) {
	term := startCalculator(t)
	if strings.Contains(term.printed(), keypadApplicationMode) {
		t.Error("the keypad was put in application mode")
	}
	term.send("45\n6,7*\x12\x1br8\x7f") // its Enter is a line feed; Ctrl-R and Alt-R are not r
	term.expectPressed("45 enter 6.7 *")
}

func TestPaste(t *testing.T) {
	term := startCalculator(t)
	term.send("\x1b[200~30\nsin\r\n2\t× # quit\x1b[201~")
	term.send("\x1b[200~5 quit\x1b[201~")
	term.waitFor("unknown")
	term.expectPressed("30 sin 2 *")
}

func TestFastClicks(t *testing.T) {
	term := startCalculator(t)
	for _, column := range []int{10, 10, 19, 10} { // 7 7 8 7, with each release a cell away
		term.send(fmt.Sprintf("\x1b[<0;%d;12M\x1b[<0;%d;12m", column, column+1))
	}
	term.expectPressed("7787")
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP, syscall.SIGINT} {
		term := startCalculator(t)
		_ = term.program.Process.Signal(signal)
		term.expectExit(128 + int(signal))
	}
	term := startCalculator(t)
	term.send("\x03")
	term.expectExit(0)
}

func TestCtrlZ(t *testing.T) {
	term := startInTerminal(t, nil, "sh", "-m", "-c", "bcd35; echo suspended; read line; fg")
	term.waitFor("ENTER")
	term.send("7\x1a")
	term.waitFor(leaveAlternateScreen)
	if term.waitFor("suspended"); term.modes() != term.before {
		t.Error("the terminal is still raw")
	}
	term.send("\n")
	term.waitFor(enterAlternateScreen)
	term.waitFor("ENTER")
	term.send("8")
	term.expectPressed("78")
}

func TestOtherCharacterSets(t *testing.T) {
	for _, locale := range []string{"C", "en_US.ISO-8859-1"} {
		term := startCalculator(t, "LC_ALL="+locale)
		term.waitFor("quit")
		if all := term.printed(); !strings.Contains(all, "x<>y") || strings.ContainsFunc(all, func(r rune) bool { return r > 127 }) {
			t.Errorf("%s: %q", locale, all)
		}
		term.expectPressed("")
	}
}

func TestSweepShowsProgressAndReportsOnCtrlC(t *testing.T) {
	term := startInTerminal(t, nil, "bcd35", "sweep", "sin", "--from", "0", "--to", "90", "-n", "1000000000", "--plot", "part.svg")
	term.waitFor("/1000000000")
	term.send("\x03")
	term.waitFor("worst error")
	term.waitFor("interrupted after")
	_ = term.program.Wait()
	if files, _ := os.ReadDir(term.program.Dir); term.program.ProcessState.ExitCode() != 130 || len(files) != 1 || files[0].Name() != "part.svg" {
		t.Errorf("%v, leaving %v", term.program.ProcessState, files)
	}
}
