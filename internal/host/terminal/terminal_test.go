//go:build linux

package terminal_test

import (
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"
)

func TestCopyReachesAnyTerminalEvenJustBeforeQuitting(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"xterm-256color", "screen", "foot"} {
		term := startCalculator(t, "TERM="+name)
		term.send("30s:copy\rq")
		term.waitFor("\x1b]52;c;MC41\x1b\\")
		term.expectExit(0)
		if strings.Contains(term.printed(), "\x1bP") {
			t.Error("it is wrapped for GNU screen, which is not running")
		}
	}
}

func TestTheEnvironment(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ env, has, lacks string }{
		{env: "TERM=nonesuch-256color", has: "38;5;"},
		{env: "TERM=nonesuch", has: "\x1b[37;40m", lacks: "38;5;"},
		{env: "TERM=nonesuch-direct PATH=/nowhere", has: "38;5;"}, // as on Windows, which has no infocmp
		{env: "TERM=-V", has: "\x1b[37;40m"},
		{env: "TERM=", has: "\x1b[37;40m"},
		{env: "TERM=xterm COLORTERM=truecolor", has: "\x1b[37;40m", lacks: "38;"},
		{env: "NO_COLOR=1 COLORTERM=truecolor", has: "\x1b[7m", lacks: "38;"},
		{env: "LC_ALL= LC_CTYPE= LANG=en_US.utf8", has: "√"},
		{env: "LC_ALL=de_DE.UTF8@euro", has: "√"},
		{env: "LC_ALL=ja_JP.UTF-8 RUNEWIDTH_EASTASIAN=1", has: "x<>y", lacks: "─"},
	} {
		term := startCalculator(t, strings.Fields(c.env)...)
		term.send("30s")
		term.expectPressed("30 sin")
		if all := term.printed(); !strings.Contains(all, c.has) || c.lacks != "" && strings.Contains(all, c.lacks) {
			t.Errorf("%s: want %q and no %q", c.env, c.has, c.lacks)
		}
	}
	term := startInTerminal(t, []string{"TERM=dumb"}, "bcd35")
	term.waitFor("cannot move its cursor")
	term.expectStatus(2)
}

func TestTheScreenCanBePutRight(t *testing.T) {
	t.Parallel()
	for name, putRight := range map[string]func(*terminal){
		"Ctrl-L": func(term *terminal) { term.send("\x0c") },
		"SIGCONT": func(term *terminal) {
			term.signal(syscall.SIGSTOP)
			term.control(func(fd int) error { return unix.IoctlSetTermios(fd, unix.TCSETS, &term.before) }) // as a shell does
			term.signal(syscall.SIGCONT)
		},
	} {
		t.Run(name, func(t *testing.T) {
			term := startCalculator(t)
			term.waitFor("quit")
			putRight(term)
			for _, again := range []string{"\x1b>", "?2004h", "?1000h", "\x1b[2J", "ENTER"} {
				term.waitFor(again)
			}
			if term.modes() == term.before {
				t.Error("the terminal is not raw")
			}
			term.send("7")
			term.expectPressed("7")
		})
	}
}

func TestTheNewerKeyboardProtocolsAreTurnedOff(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "bcd35")
	for _, inOrder := range []string{enterAlternateScreen, "\x1b[>0u", "\x1b[>4;0m", "\x1b[?9001l", "ENTER"} {
		term.waitFor(inOrder)
	}
	term.send("q")
	term.waitFor("\x1b[<u") // before leaving the alternate screen, which has its own setting
	term.expectExit(0)
}

func TestARunGoesOnByItselfAndThenNothingIsDrawn(t *testing.T) {
	t.Parallel()
	term := startInTerminal(t, nil, "bcd35", "--speed", "real")
	term.waitFor("ENTER")
	term.send("2r")
	term.waitToShow("1.414213562")
	for deadline, written := time.Now().Add(patience), 0; written < len(term.printed()); time.Sleep(300 * time.Millisecond) {
		if written = len(term.printed()); time.Now().After(deadline) {
			t.Fatal("it goes on drawing at rest")
		}
	}
	term.send("\x03")
	term.expectExit(0)
	if strings.Contains(term.printed(), "bcd35:") {
		t.Error("it gave a warning")
	}
}

func TestResizing(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.resize(39, 22)
	term.waitFor("39x22")
	term.resize(65535, 5)
	term.waitFor("1000x5")
	term.resize(39, 65535)
	term.waitFor("39x300")
	term.resize(80, 24)
	term.waitFor("ENTER")
	term.expectPressed("")
	if n := strings.Count(term.printed(), enterAlternateScreen); n != 1 {
		t.Errorf("the alternate screen was entered %d times", n)
	}
}

func TestOtherCharacterSets(t *testing.T) {
	t.Parallel()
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
	t.Parallel()
	term := startInTerminal(t, nil, "bcd35", "sweep", "sin", "--from", "0", "--to", "90", "-n", "1000000000", "--csv", "part.csv")
	term.waitFor("/1000000000")
	term.send("\x03")
	term.waitFor("worst error")
	term.waitFor("interrupted after")
	term.expectStatus(130)
	if files, _ := os.ReadDir(term.program.Dir); len(files) != 1 || files[0].Name() != "part.csv" {
		t.Errorf("it leaves %v", files)
	}
}
