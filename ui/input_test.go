package ui

import (
	"errors"
	"testing"

	"bcd35/internal/host/terminal"
)

func TestScrollingGoesTheRightWay(t *testing.T) {
	u := newUser(t).keys(inSource)
	line := u.window.debugger.FocusLine()
	if u.keys("j").window.debugger.FocusLine() <= line {
		t.Error("j does not go down the source")
	}
	u.keys("?")
	for _, step := range []struct {
		key string
		top int
	}{{"Up", 0}, {"Down", 1}, {"PgDn", 11}, {"_", 21}, {"k", 20}, {"PgUp", 10}, {"j", 11}, {"Up", 10}} {
		if u.keys(step.key); u.window.scroll != step.top || !u.window.help {
			t.Errorf("after %s the help starts at line %d, want %d", step.key, u.window.scroll, step.top)
		}
	}
}

func TestBothShortcutsForThePower(t *testing.T) {
	newUser(t).keys("9 Enter 2^").hasX("512").keys("2 Enter 3&").hasX("9").keys("?").sees("&")
}

func TestCapsLockChangesNothing(t *testing.T) {
	newUser(t).keys("30S").hasX("0.5")
}

func TestAFalseEscIsTakenBack(t *testing.T) {
	newUser(t).keys(":press_13 Esc").send(terminal.FalseEsc{}).keys("Left 2 Enter").hasX("123")
	newUser(t).keys("1e Esc").send(terminal.FalseEsc{}).keys("-7").hasX("1e-7")
	newUser(t).keys("? Esc").send(terminal.FalseEsc{}).sees("Help")
	newUser(t).keys(":press_1 Enter Esc").send(terminal.FalseEsc{}).keys("2").hasX("12")
}

func TestPasting(t *testing.T) {
	u := newUser(t).keys("?").send(terminal.Paste("30 sin")).hasX("0.5").doesNotSee("Help")
	u.send(terminal.Paste("2 * sine")).hasX("0.5").sees("paste:1:5")
	u.keys(":").send(errors.New("a stalled paste")).sees("a stalled paste")
	u.send(terminal.Paste("press\n 4\t*")).sees(":press 4 *").doesNotSee("paste:").doesNotSee("a stalled paste").keys("Enter").hasX("2")
}

func TestKeysInTheHelp(t *testing.T) {
	if u := newUser(t).keys("? :list"); !u.window.help || !u.window.command.open {
		t.Error("the help must stay in sight while a command is typed")
	}
	for key, x := range map[string]string{"Enter": "0", "?": "0", "F1": "0", "q": "0", "Esc": "0", "7": "7"} {
		if u := newUser(t).keys("? " + key).hasX(x); u.window.help || u.quit || u.window.debugger.Now().PowerOn != (x == "0") {
			t.Errorf("%s in the help leads to\n%s", key, u.text())
		}
	}
}
