package ui

import (
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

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
		earlier + ": Up":                "list",
		earlier + ": Up Up":             "speed 1",
		earlier + ": Up Up Up Up Down":  "list",
		earlier + ": Up Down Down":      "",
		earlier + ": Up Down Down Up":   "list",
		earlier + ": Up Up Esc : Up":    "list",
		":spe Tab":                      "speed ",
		":spe Tab r Tab":                "speed real ",
		":mouse_ Tab":                   "mouse o",
		":mouse_ Tab Tab Tab Tab":       "mouse on",
		":mouse_ Tab f Tab":             "mouse off ",
		":mouse_ Tab Esc :nonesuch Tab": "nonesuch",
	} {
		command := &newUser(t, 80, 24).keys(typed).window.command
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
	typed, pasted := newUser(t, 80, 24).keys(":"+long), newUser(t, 80, 24).keys(":").send(terminal.Paste(long))
	for _, u := range []*user{typed, pasted} {
		if length := len([]rune(u.window.command.field.GetText())); length < maxCommandLength || length > maxCommandLength+3 {
			t.Errorf("it has %d characters", length)
		}
	}
	if len(typed.keys("Backspace").window.command.field.GetText()) != maxCommandLength-1 {
		t.Error("a full line cannot be edited")
	}
}

func TestAClickClosesTheCommand(t *testing.T) {
	u := newUser(t, 80, 24).keys(":list").click("EEX").keys("2").hasX("100")
	u.keys("!").send(tcell.NewEventMouse(0, 0, tcell.ButtonPrimary, tcell.ModNone)).doesNotSee("does nothing")
}

func TestCommandsThatChooseAMethod(t *testing.T) {
	for typed, want := range map[string]string{
		":view_nonesuch":                      `unknown view "nonesuch"`,
		":method_nonesuch":                    `"nonesuch" is not one of`,
		":iterations_5":                       "has no iterations to choose",
		"m :iterations_0":                     "a count from 1 up",
		"m :iterations_1 Enter :iterations_-": "a count from 1 up",
		":bits_0":                             "bits takes a count",
		":bits_many":                          "bits takes a count",
		":help_nonesuch":                      `"nonesuch" is not in the help`,
	} {
		newUser(t, 80, 24).keys(typed + " Enter").sees(want)
	}
	u := newUser(t, 80, 24).keys(":METHOD_" + strings.ToUpper(otherMethods[1].Name) + " Enter")
	w := u.keys(":bits_20 Enter :iterations_9 Enter :bits_999 Enter").window
	if w.view != binaryView || w.otherMethod != otherMethods[1] || w.options.Bits != 20 || w.options.Iterations != 9 || w.errorMessage == "" {
		t.Errorf("it shows %s in %s, with %+v", w.otherMethod.Name, w.view.name, w.options)
	}
	w = newUser(t, 80, 24).keys(":view_both Enter " + strings.Repeat("m", len(otherMethods))).window
	if w.view != bothView || w.otherMethod != otherMethods[0] {
		t.Errorf("going round the methods leads to %s in %s", w.otherMethod.Name, w.view.name)
	}
}
