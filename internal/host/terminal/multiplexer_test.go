//go:build linux

package terminal_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"bcd35/internal/testkit"
)

// With its default settings, tmux holds an Esc back for a while, and then sends it together with the next key.
func TestEscAndAQuickDigitThroughTmux(t *testing.T) {
	t.Parallel()
	tmux, socket := testkit.Need(t, "tmux"), filepath.Join(t.TempDir(), "s")
	t.Cleanup(func() { _ = exec.Command(tmux, "-S", socket, "kill-server").Run() })
	state := newStateFolder(t)
	term := startInTerminal(t, append(state.env, "SHELL=/bin/sh"), tmux, "-u", "-f", os.DevNull, "-S", socket, "new-session", "bcd35")
	term.waitFor("ENTER")
	term.send("?")
	term.waitFor("Help")
	term.sendSlowly(80*time.Millisecond, "\x1b", "3", "0", ":", "\x1b", "\x1b[F", "s", "q")
	term.expectStatus(0)
	state.expectX("0.5")
}

func TestCopyThroughGNUScreen(t *testing.T) {
	t.Parallel()
	screen, sockets := testkit.Need(t, "screen"), filepath.Join(t.TempDir(), "s")
	if err := os.Mkdir(sockets, 0o700); err != nil {
		t.Fatal(err)
	}
	term := startInTerminal(t, []string{"SCREENDIR=" + sockets}, screen, "-c", os.DevNull, "bcd35")
	term.waitFor("ENTER")
	defer term.expectStatus(0)
	defer term.send("\x03")
	term.send("30s:copy\r")
	term.waitFor("\x1b]52;c;MC41\a")
}
