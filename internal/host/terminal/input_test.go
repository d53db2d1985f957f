//go:build linux

package terminal_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

// sendSlowly writes the parts with a pause between them.
func (t *terminal) sendSlowly(pause time.Duration, parts ...string) {
	for i, part := range parts {
		if i > 0 {
			time.Sleep(pause)
		}
		t.send(part)
	}
}

func TestInputThatComesInParts(t *testing.T) {
	t.Parallel()
	const ms = time.Millisecond
	for name, c := range map[string]struct {
		pause time.Duration
		parts []string
		want  string
	}{
		"an arrow":                   {100 * ms, []string{"30s\x1b", "[C"}, "30 sin"},
		"a mouse report":             {300 * ms, []string{"42\r\x1b[<6", "5;59;18M"}, "42 enter"},
		"a click":                    {100 * ms, []string{"\x1b", "[", "<0;1", "0;12M"}, "7"},
		"an arrow in a command":      {100 * ms, []string{":press 13\x1b", "[D2\r"}, "123"},
		"a paste in a command":       {100 * ms, []string{":\x1b", "[200~press 5\x1b[201~\r"}, "5"},
		"a release after EEX":        {100 * ms, []string{"1e\x1b", "[<0;1;1m-7"}, "1 eex chs 7"},
		"Esc and a key together":     {100 * ms, []string{"?", "\x1b3", "0s"}, "30 sin"},
		"Esc and undo":               {100 * ms, []string{"12s\x1b", "[", "3", "s"}, "123 sin"},
		"Esc and redo":               {100 * ms, []string{"1s[\x1b]", "2"}, "1 sin 2"},
		"rxvt's Shift-Home":          {60 * ms, []string{"\x1b[7$", "30s"}, "30 sin"},
		"kitty's Shift-8":            {0, []string{"6\r7\x1b[56;2;42u"}, "6 enter 7"},
		"a paste that stalls":        {900 * ms, []string{"\x1b[200~12 ", "sqrt\x1b[201~"}, "12 sqrt"},
		"the end of a paste":         {400 * ms, []string{"\x1b[200~12", "\x1b", "[201~"}, "12"},
		"a sequence that never ends": {400 * ms, []string{"\x1b[1;", "30s"}, "30 sin"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			term := startCalculator(t)
			term.sendSlowly(c.pause, c.parts...)
			term.expectPressed(c.want)
		})
	}
}

// The decoder's own test tries many more streams, in simulated time.
func TestASlowLinkGivesTheSameX(t *testing.T) {
	t.Parallel()
	// Each piece adds a number to X.
	pieces := []struct {
		input string
		adds  int
	}{
		{"12+", 12}, {"\x1b5+", 5}, {"3\x1bOk", 3}, {"\x1b[D\x1b[C\x1b[F", 0}, {"\x1b[7$", 0}, {"\x1b[<65;59;18M", 0},
		{"\x1b[<0;10;12M\x1b[<0;10;12m+", 7}, {"\x1b[200~81 sqrt +\x1b[201~", 9}, {":press 1 +\x1b[D\x1b[D0\r", 10},
	}
	for seed := range uint64(4) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			m := monkey{rand.New(rand.NewPCG(seed, 0))}
			stream, sum := "1\r", 1
			for _, i := range m.Perm(len(pieces)) {
				stream, sum = stream+pieces[i].input, sum+pieces[i].adds
			}
			state := newStateFolder(t)
			term := state.start()
			for stream += "q"; stream != ""; time.Sleep(pick[time.Duration](m, 0, 10, 70, 120) * time.Millisecond) {
				length := 1 + m.IntN(min(8, len(stream)))
				term.send(stream[:length])
				stream = stream[length:]
			}
			term.expectExit(0)
			state.expectX(fmt.Sprint(sum))
		})
	}
}

func TestEscGivesUpAPaste(t *testing.T) {
	t.Parallel()
	for _, before := range []string{"", ":"} {
		term := startCalculator(t)
		term.send(before + "\x1b[200~5 sin")
		term.waitToShow("Esc gives it up")
		term.send("\x1b")
		term.waitToShow("none of it was pressed")
		term.send("\x1b7")
		term.expectPressed("7")
	}
}

func TestPaste(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.send("\x1b[200~30\nsin\r\n2\t× # quit\x1b[201~")
	term.send("\x1b[200~5 quit\x1b[201~")
	term.waitToShow("unknown")
	term.send("\x1b[200~1" + strings.Repeat("\n", 1<<20) + "\x1b[201~")
	term.waitToShow("limit of 1 MiB")
	term.expectPressed("30 sin 2 *")
}

func TestNumericKeypad(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	if all := term.printed(); strings.Contains(all, "\x1b=") || !strings.Contains(all, "\x1b>") {
		t.Error("the keypad is not taken out of application mode")
	}
	term.send("45\n6,7*\x128\x7f") // its Enter is a line feed; Ctrl-R is not r
	term.send("\x1bOq\x1bOl\x1bOx\x1bOk")
	term.expectPressed("45 enter 6.7 * 1.8 +")
}

func TestEscTabIsShiftTabOnTheLinuxConsoleAlone(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]string{"linux": "5", "xterm": "0"} { // Esc closes the command
		state := newStateFolder(t)
		term := startCalculator(t, append(state.env, "TERM="+name)...)
		term.send(":press 5\x1b\t\rq")
		term.expectStatus(0)
		state.expectX(want)
	}
}

func TestACommandIsEditedWithinOneFrame(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.send(":xress 13q\x7f\x1b[D2\x1b[H\x1b[3~p\r")
	term.expectPressed("123")
}

func TestFastClicks(t *testing.T) {
	t.Parallel()
	term := startCalculator(t)
	term.send("?")
	term.waitToShow("Help")
	clicks := "?"                                  // closes the help, so the first click hits a keypad that no frame has shown yet
	for _, column := range []int{10, 10, 19, 10} { // 7 7 8 7, with each release a cell away
		clicks += fmt.Sprintf("\x1b[<0;%d;12M\x1b[<0;%d;12m", column, column+1)
	}
	term.send(clicks)
	term.expectPressed("7787")
}

func TestTheMouseCanBeLetGo(t *testing.T) {
	t.Parallel()
	const reportsOn = "\x1b[?1000h"
	term := startInTerminal(t, nil, "bcd35")
	term.waitFor(reportsOn)
	term.send("\x1bOQ")
	term.waitToShow("selects text")
	term.send("\x0c")
	term.waitFor(enterAlternateScreen)
	if term.waitFor("selects"); term.modeIsOn("1000") {
		t.Error("the mouse is still reported, or is again after Ctrl-L")
	}
	term.send(":mouse on\r")
	term.waitFor(reportsOn)
	term.expectPressed("")
}
