package debug

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

func TestARunMovesExactlyItsBudgetEitherWay(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 30 sin; goto 100")
	for _, c := range []struct {
		command       string
		budget, cycle int
	}{{"run", 1, 101}, {"run", 25, 126}, {"reverse", 1, 125}, {"reverse", 25, 100}} {
		_ = d.Do(c.command)
		if d.Advance(c.budget); d.Now().Cycles != c.cycle || !d.Running() {
			t.Errorf("%s by %d came to cycle %d, want %d", c.command, c.budget, d.Now().Cycles, c.cycle)
		}
	}
}

func TestFedWordsRunOnlyFromThePresent(t *testing.T) {
	for before, runs := range map[string]bool{"press 1": true, "press 1; back": false, "press 1; pause": false} {
		d := New(calc.Builtin())
		do(t, d, before)
		if d.Feed(keyboard.KeyWord(keyboard.Sin)); d.Running() != runs || d.Queued() != 1 || d.Idle() {
			t.Errorf("after %s: running is %t, with %d queued", before, d.Running(), d.Queued())
		}
	}
}

func TestAScriptStopsAtItsFirstMistake(t *testing.T) {
	d := New(calc.Builtin())
	d.Play(keyboard.NewScriptReader("f", strings.NewReader("4 sqrt\n5 foo\n6"), false))
	expect(t, d, "run", "x=2 ", "f:2:3: unknown word")
}

func TestOneMoveSearchesALimitedNumberOfKeys(t *testing.T) {
	d := New(calc.Builtin())
	expect(t, d, "press 1 sin "+strings.Repeat("swap ", maxKeysSearched+1)+"; prev", "key=swap ", "Moved 300 keys")
	expect(t, d, "prev", "key=sin ", "rest=false")
}

func TestHeatShowsHowOftenALineRan(t *testing.T) {
	line := calc.Builtin().Program().Lines[0]
	line.Words = 1
	for count, want := range map[int]int{0: 0, 1: 1, 2: 2, 9: 2, 10: 3, 29: 3, 30: 4} {
		var p Profile
		if p.counts[line.Address] = count; p.Heat(line) != want {
			t.Errorf("%d times is level %d, want %d", count, p.Heat(line), want)
		}
	}
}

func TestAProfileAddsUp(t *testing.T) {
	// The dispatch in idle, 1 word in first, 3 times 4 and then 4 more in loop, and 1 in idle again.
	expect(t, counter(t), "press 1; profile",
		"/     16  84.2%  loop               #################/      2  10.5%  idle               ##/",
		"/      1   5.3%  first              #/     19 in all")
}

func TestScrollingStaysInTheSource(t *testing.T) {
	d := counter(t)
	for _, c := range [][2]int{{-99, 0}, {1, 1}, {99, 13}, {-2, 11}} {
		if d.Scroll(c[0]); d.FocusLine() != c[1] {
			t.Errorf("scrolling by %d came to line %d, want %d", c[0], d.FocusLine(), c[1])
		}
	}
	expect(t, d, "contract", "loop:/It has no comment")
	expect(t, d, "show loop; find P", "Found at test.asm:9")
}

func TestIdleIsRestInThePresentWithNothingToDo(t *testing.T) {
	for commands, want := range map[string]bool{
		"press 1": true, "press 1; back": false, "press 1; undo": false, "pause": false, "pause; pause": true,
	} {
		d := New(calc.Builtin())
		if do(t, d, commands); d.Idle() != want || d.Paused() != (commands == "pause") {
			t.Errorf("after %s: idle %t, paused %t", commands, d.Idle(), d.Paused())
		}
	}
}

func TestSeekGoesToACycleAndClearsTheMessage(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 9 sqrt; speed 5")
	if d.Seek(d.Now().ID, 7); d.Now().Cycles != 7 || d.Message != "" {
		t.Error(describe(d))
	}
}

func TestAReloadSaysWhyTheCursorIsAtTheEnd(t *testing.T) {
	d := New(calc.Builtin())
	do(t, d, "press 30 sin")
	cycles := d.Now().Length
	expect(t, d, fmt.Sprintf("rom binary; goto %d; rom decimal", cycles), "rest=true", fmt.Sprint("now takes only ", cycles))
}
