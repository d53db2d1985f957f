//go:build linux

package terminal_test

import (
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

func TestNumericKeypad(t *testing.T) {
	term := startCalculator(t)
	if strings.Contains(term.printed(), keypadApplicationMode) {
		t.Error("the keypad was put in application mode")
	}
	term.send("45\n6,7*\x12\x1br8\x7f") // its Enter is a line feed; Ctrl-R and Alt-R are not r
	term.expectPressed("45 enter 6.7 *")
}

func TestKeypadLeftInApplicationMode(t *testing.T) {
	term := startCalculator(t)
	if !strings.Contains(term.printed(), "\x1b>") {
		t.Error("the keypad was not taken out of application mode")
	}
	term.send("\x1bOq\x1bOt\x1bOl\x1bOx\x1bOM\x1b[57401u\x1b[57416;129u\x1b[57404u\x1bOk")
	term.expectPressed("14.8 enter 2.5 +")
}

func TestNothingUnfinishedLeavesTheKeyboardDead(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	for _, start := range []string{"\x1b]", "\x1bX", "\x1b_", "\x1b^", "\x1bP", "\x1b]11;rgb:12", "\x1b[1;", "\x1bO", "\xe2\x88"} {
		term.send(start + "\x1b[55u") // 7
	}
	term.send("\x1b]1")
	term.waitToShow("7777777771")
	term.send("\x1b[200~5 sin")
	term.waitToShow("has not ended")
	term.send("+")
	term.expectPressed("7777777771 +")
}

func TestAPasteOverTheLimitIsRefusedWhole(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	paste := func(size int) {
		term.send("\x1b[200~1\f2\v+" + strings.Repeat("\n", size-len("1 2 +")) + "\x1b[201~")
	}
	paste(1<<20 + 1)
	term.waitToShow("limit of 1 MiB")
	paste(1 << 20)
	term.expectPressed("1 enter 2 +")
}

func TestACommandIsEditedWithinOneFrame(t *testing.T) {
	term := startCalculator(t)
	term.send(":xress 13q\x7f\x1b[D2\x1b[H\x1b[3~p\r")
	term.expectPressed("123")
}

func TestCopyReachesAnyTerminalEvenJustBeforeQuitting(t *testing.T) {
	for _, name := range []string{"xterm-256color", "screen", "foot"} {
		term := startCalculator(t, "TERM="+name)
		term.send("30s:copy\rq")
		term.waitFor("\x1b]52;c;MC41\x1b\\")
		term.expectExit(0)
	}
}

func TestTheEnvironment(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ env, has, lacks string }{
		{env: "TERM=nonesuch-256color", has: "38;5;"},
		{env: "TERM=nonesuch", has: "\x1b[37;40m", lacks: "38;5;"},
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
			for _, again := range []string{"\x1b>", "?1000h", "?2004h", "\x1b[2J", "ENTER"} {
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

func TestResizing(t *testing.T) {
	term := startCalculator(t)
	term.resize(39, 22)
	term.waitFor("39x22")
	term.resize(65535, 5)
	term.waitFor("1000x5")
	term.resize(80, 24)
	term.waitFor("ENTER")
	term.expectPressed("")
	if n := strings.Count(term.printed(), enterAlternateScreen); n != 1 {
		t.Errorf("the alternate screen was entered %d times", n)
	}
}

func TestPaste(t *testing.T) {
	term := startCalculator(t)
	term.send("\x1b[200~30\nsin\r\n2\t× # quit\x1b[201~")
	term.send("\x1b[200~5 quit\x1b[201~")
	term.waitToShow("unknown")
	term.expectPressed("30 sin 2 *")
}

func TestFastClicks(t *testing.T) {
	term := startCalculator(t)
	for _, column := range []int{10, 10, 19, 10} { // 7 7 8 7, with each release a cell away
		term.send(fmt.Sprintf("\x1b[<0;%d;12M\x1b[<0;%d;12m", column, column+1))
	}
	term.expectPressed("7787")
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
