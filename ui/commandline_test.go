package ui

import (
	"strings"
	"testing"

	"bcd35/internal/host/terminal"
)

func TestEditingACommand(t *testing.T) {
	const closed, earlier = "(closed)", ":speed_1 Enter :list Enter :list Enter :_ Enter "
	for typed, want := range map[string]string{
		":x Backspace":           "",
		":x Backspace Backspace": closed,
		":x Esc":                 closed,
		":x Esc :":               "",
		":a\u202eb":              "ab",

		// The history leaves out blank lines and repeats.
		earlier + ": Up":                          "list",
		earlier + ": Up Up":                       "speed 1",
		earlier + ": Up Up Up Up Down":            "list",
		earlier + ": Up Down Down":                "",
		earlier + ": Up Down Down Up":             "list",
		earlier + ": Up Up Esc : Up":              "list",
		":spe Tab":                                "speed ",
		":spe Tab r Tab":                          "speed real ",
		":mouse_ Tab":                             "mouse o",
		":mouse_ Tab Tab Tab Tab":                 "mouse on",
		":mouse_ Tab Tab Backspace Backspace Tab": "mouse o",
		":mouse_ Tab f Tab":                       "mouse off ",
		":mouse_ Tab Esc :nonesuch Tab":           "nonesuch",
	} {
		command := &newUser(t).keys(typed).window.command
		got := command.field.GetText()
		if !command.open {
			got = closed
		}
		if got != want {
			t.Errorf("%s gives %q, want %q", typed, got, want)
		}
	}
}

func TestACommandHasALimit(t *testing.T) {
	long := strings.Repeat("x", 2*maxCommandLength)
	typed, pasted := newUser(t).keys(":"+long), newUser(t).keys(":").send(terminal.Paste(long))
	for _, u := range []*user{typed, pasted} {
		if length := len([]rune(u.window.command.field.GetText())); length < maxCommandLength || length > maxCommandLength+3 {
			t.Errorf("it has %d characters", length)
		}
	}
	if len(typed.keys("Backspace").window.command.field.GetText()) != maxCommandLength-1 {
		t.Error("a full line cannot be edited")
	}
}

func TestTheCursorShowsOnlyInACommand(t *testing.T) {
	u := newUser(t).keys(":list Left")
	if x, y, isVisible := u.screen.GetCursor(); x != len(":lis") || y != 23 || !isVisible {
		t.Errorf("it is at %d, %d", x, y)
	}
	if _, _, isVisible := u.keys("Esc").screen.GetCursor(); isVisible {
		t.Error("it is still there")
	}
}
