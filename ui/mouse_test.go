package ui

import (
	"slices"
	"testing"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/explain"
)

func TestWhatAClickDoes(t *testing.T) {
	for _, c := range []struct{ after, text, sameAs string }{
		{"?", "Calculate", "Esc"},
		{"41s h", "share", "Esc"},
		{"41s h", "Decimal", ":view_decimal Enter"},
		{"41s", " Both ", "Backtab"},
		{"41s", "─ Decimal", ""},
		{"41s !", "b c d", ":show Enter"},
		{":list", "EEX", "Esc e"},
		{":rom_testdata/lesson.asm Enter :show_sine Enter j", "1 -> s5", "k b"},
	} {
		got, want := newUser(t).keys(c.after).click(c.text), newUser(t).keys(c.after).keys(c.sameAs)
		if got.text() != want.text() || got.window.debugger.Focus != want.window.debugger.Focus {
			t.Errorf("after %s a click on %q gives\n%s\nand %s gives\n%s", c.after, c.text, got.text(), c.sameAs, want.text())
		}
	}
}

// A screenWithMouse records whether the program has the mouse.
type screenWithMouse struct {
	tcell.SimulationScreen
	isOff bool
}

func (s *screenWithMouse) EnableMouse(...tcell.MouseFlags) { s.isOff = false }
func (s *screenWithMouse) DisableMouse()                   { s.isOff = true }

func TestTheMouseSwitch(t *testing.T) {
	u := newUser(t)
	screen := &screenWithMouse{SimulationScreen: u.screen}
	u.screen = screen
	for _, step := range []struct {
		command, says string
		isOff         bool
	}{
		{":mouse_off", "selects text", true}, {":mouse_off", "selects text", true}, {":mouse_of", "on or off", true},
		{":mouse", "presses keys", false}, {":mouse_on", "presses keys", false}, {":mouse", "selects text", true},
	} {
		if u.keys(step.command + " Enter").sees(step.says); screen.isOff != step.isOff {
			t.Errorf("after %s the mouse is the wrong way", step.command)
		}
	}
}

func (u *user) wheel(direction tcell.ButtonMask) *user {
	return u.send(tcell.NewEventMouse(50, 5, direction, tcell.ModNone))
}

func TestTheWheel(t *testing.T) {
	for _, c := range []struct{ after, up, down string }{
		{"? PgDn", "Up Up Up", "Down Down Down"},
		{inSource, "k k k", "j j j"},
		{inSource + ":view_decimal Enter", ":prev Enter", ":next Enter"},
	} {
		for direction, keys := range map[tcell.ButtonMask]string{tcell.WheelUp: c.up, tcell.WheelDown: c.down} {
			got, want := newUser(t).keys(c.after).wheel(direction), newUser(t).keys(c.after).keys(keys)
			if got.text() != want.text() {
				t.Errorf("after %s the wheel gives\n%s\nand %s gives\n%s", c.after, got.text(), keys, want.text())
			}
		}
	}
}

func TestThePhaseBarIsInProportionAndTakesAClick(t *testing.T) {
	for _, size := range sizes {
		u := userFor(t, size).keys("150c")
		story := u.window.debugger.Story()
		left, _ := u.find("┝")
		columns, _ := u.screen.Size()
		width := columns - 1 - left
		x, y := u.find("length")
		length := story.Phases[slices.IndexFunc(story.Phases, func(p explain.Phase) bool { return p.Name == "length" })]
		if want := left + length.From*width/story.Cycles; x != want {
			t.Errorf("%v: length starts in column %d, not %d", size, x, want)
		}
		for column := range 9 {
			if marker, _ := u.clickAt(left+column, y).find("●"); marker != left+column {
				t.Errorf("%v: a click in the bar's column %d gives\n%s", size, column, u.text())
			}
		}
		if marker, _ := u.clickAt(x+3, y+1).find("●"); marker != x+3 || story.PhaseAt(u.window.now.Cycles) != story.PhaseAt(length.From) {
			t.Errorf("%v: a click in column %d gives\n%s", size, x+3, u.text())
		}
	}
	// A method's bar is that of the latest calculation, which need not be the latest key.
	newUser(t).keys("150c 7 Tab Tab").click("length").sees("cos · cycle 1")
}
