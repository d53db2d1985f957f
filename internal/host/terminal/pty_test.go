//go:build linux

package terminal_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"bcd35/internal/testkit"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

const enterAlternateScreen, leaveAlternateScreen = "\x1b[?1049h", "\x1b[?1049l"

// A terminal is a real pseudo-terminal with a program in it, so that keys arrive as bytes.
type terminal struct {
	*testing.T
	program *exec.Cmd
	master  *os.File
	before  unix.Termios
	reading sync.Mutex // held to stop the terminal reading

	mutex  sync.Mutex
	output bytes.Buffer
	seen   int // how much of the output waitFor has used up
}

func startInTerminal(t *testing.T, env []string, command ...string) *terminal {
	testkit.UnignoreSignals()
	master, slave, err := pty.Open()
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	term := &terminal{T: t, program: exec.Command(command[0], command[1:]...), master: closable(t, master)}
	term.before = term.modes()
	p := term.program
	p.Dir, p.Stdin, p.Stdout, p.Stderr = t.TempDir(), slave, slave, slave
	usual := []string{"TERM=xterm-256color", "LC_ALL=C.UTF-8", "NO_COLOR=", "STY=", "TMUX=", "HOME=" + t.TempDir(), "XDG_STATE_HOME="}
	p.Env = slices.Concat(os.Environ(), usual, env)
	p.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	term.resize(80, 24)
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = p.Process.Kill(); _ = p.Wait(); slave.Close(); term.master.Close() })
	go term.read()
	return term
}

// closable reopens a file so that Close interrupts a Read, as hanging up needs.
func closable(t *testing.T, file *os.File) *os.File {
	defer file.Close()
	fd, err := unix.FcntlInt(file.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	if err == nil {
		err = unix.SetNonblock(fd, true)
	}
	if err != nil {
		t.Fatal(err)
	}
	return os.NewFile(uintptr(fd), file.Name())
}

func (t *terminal) read() {
	for buffer := make([]byte, 4096); ; {
		n, err := t.master.Read(buffer)
		if err != nil {
			return
		}
		t.reading.Lock()
		t.mutex.Lock()
		t.output.Write(buffer[:n])
		t.mutex.Unlock()
		t.reading.Unlock()
	}
}

// control runs an ioctl on the terminal.
func (t *terminal) control(ioctl func(fd int) error) {
	t.Helper()
	raw, err := t.master.SyscallConn()
	if err == nil {
		_ = raw.Control(func(fd uintptr) { err = ioctl(int(fd)) })
	}
	if err != nil {
		t.Fatal(err)
	}
}

func (t *terminal) resize(columns, rows int) {
	t.control(func(fd int) error {
		return unix.IoctlSetWinsize(fd, unix.TIOCSWINSZ, &unix.Winsize{Col: uint16(columns), Row: uint16(rows)})
	})
}

func (t *terminal) signal(signal syscall.Signal) { _ = t.program.Process.Signal(signal) }

func startCalculator(t *testing.T, env ...string) *terminal {
	term := startInTerminal(t, env, "bcd35")
	term.waitFor("ENTER")
	return term
}

func (t *terminal) modes() unix.Termios {
	var modes *unix.Termios
	t.control(func(fd int) (err error) {
		modes, err = unix.IoctlGetTermios(fd, unix.TCGETS)
		return err
	})
	return *modes
}

func (t *terminal) printed() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.output.String()
}

// patience is how long a test waits for what must happen, on however busy a machine.
const patience = 30 * time.Second

// waitFor waits for some text in the output, and returns what came before it.
func (t *terminal) waitFor(text string) string {
	t.Helper()
	return t.waitWhile(text, 5*time.Millisecond, func() {})
}

// waitToShow is waitFor for text on the screen. A frame has only the cells that changed, so it asks for whole ones.
func (t *terminal) waitToShow(text string) {
	t.Helper()
	t.waitWhile(text, 50*time.Millisecond, func() { t.signal(syscall.SIGWINCH) })
}

func (t *terminal) waitWhile(text string, interval time.Duration, prod func()) string {
	t.Helper()
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(interval) {
		if before, _, found := strings.Cut(t.printed()[t.seen:], text); found {
			t.seen += len(before) + len(text)
			return before
		}
		prod()
	}
	all := t.printed()
	t.Fatalf("%q never came; the output ends with %q", text, all[max(t.seen, len(all)-2000):])
	return ""
}

func (t *terminal) send(keys string) { fmt.Fprint(t.master, keys) }

// wait returns the exit status as a shell gives it.
func (t *terminal) wait() int {
	killer := time.AfterFunc(patience, func() { t.signal(syscall.SIGKILL) })
	defer killer.Stop()
	_ = t.program.Wait()
	if status := t.program.ProcessState.Sys().(syscall.WaitStatus); status.Signaled() {
		return 128 + int(status.Signal())
	}
	return t.program.ProcessState.ExitCode()
}

func (t *terminal) expectStatus(status int) {
	t.Helper()
	if t.wait() != status {
		t.Errorf("%v, want exit status %d", t.program.ProcessState, status)
	}
}

// expectExit also checks that the terminal is as it was found.
func (t *terminal) expectExit(status int) {
	t.Helper()
	t.expectStatus(status)
	t.waitFor(leaveAlternateScreen)
	if t.modes() != t.before {
		t.Error("the terminal is still raw")
	}
	for _, mode := range []string{"1000", "1006", "2004"} { // mouse and paste
		if t.modeIsOn(mode) {
			t.Errorf("mode %s is left on", mode)
		}
	}
	all := t.printed()
	if strings.LastIndex(all, "\x1b[>4;0m") > strings.LastIndex(all, "\x1b[>4m") ||
		strings.Count(all, "\x1b[>0u") > strings.Count(all, "\x1b[<u") {
		t.Error("the keyboard protocols are not restored")
	}
}

func (t *terminal) modeIsOn(mode string) bool {
	all := t.printed()
	return strings.LastIndex(all, "?"+mode+"h") > strings.LastIndex(all, "?"+mode+"l")
}

// expectPressed reads back the keys that arrived, and quits.
func (t *terminal) expectPressed(want string) {
	t.Helper()
	t.send(":save keys\r")
	t.waitToShow("Saved")
	t.send("q")
	t.expectExit(0)
	script, _ := os.ReadFile(filepath.Join(t.program.Dir, "keys"))
	_, keys, _ := strings.Cut(string(script), "\n")
	if got := strings.Join(strings.Fields(keys), " "); got != want {
		t.Errorf("pressed %q, want %q", got, want)
	}
}
