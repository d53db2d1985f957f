package ui

import (
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/calc"
	"bcd35/internal/debug"
	"bcd35/internal/host/terminal"
)

// A user sits at a window on tcell's simulation screen, with a clock that moves only in wait.
type user struct {
	testing.TB
	window *window
	screen tcell.SimulationScreen
	time   time.Time
	alarm  time.Duration
	quit   bool
}

func newUser(t testing.TB, width, height int) *user {
	return newUserOf(t, calc.Builtin(), "UTF-8", width, height)
}

func newUserOf(t testing.TB, rom *calc.ROM, charset string, width, height int) *user {
	u := &user{TB: t, screen: tcell.NewSimulationScreen(charset), time: time.Unix(1, 0)}
	if err := u.screen.Init(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(u.screen.Fini)
	u.screen.SetSize(width, height)
	u.window = newWindow(debug.New(rom), themeFor(u.screen))
	u.window.host = u
	u.window.clock = func() time.Time { return u.time }
	u.draw()
	return u
}

func (u *user) Screen() tcell.Screen       { return u.screen }
func (u *user) WakeIn(delay time.Duration) { u.alarm = delay }
func (u *user) Quit()                      { u.quit = true }

// send hands the window an event of any kind.
func (u *user) send(event any) *user {
	u.window.handle(event)
	u.draw()
	return u
}

func (u *user) draw() {
	u.window.Draw(u.screen)
	u.screen.Show()
}

// keys types names of keys, such as Left or Shift-Left, and any other word a character at a time. _ is a space.
func (u *user) keys(words string) *user {
	for word := range strings.FieldsSeq(words) {
		var events []*tcell.EventKey
		for _, r := range strings.ReplaceAll(word, "_", " ") {
			events = append(events, tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone))
		}
		for key, name := range tcell.KeyNames {
			switch word {
			case name:
				events = []*tcell.EventKey{tcell.NewEventKey(key, 0, tcell.ModNone)}
			case "Shift-" + name:
				events = []*tcell.EventKey{tcell.NewEventKey(key, 0, tcell.ModShift)}
			}
		}
		for _, event := range events {
			u.window.handle(event)
		}
		u.draw()
	}
	return u
}

func (u *user) wait(d time.Duration) *user {
	for u.alarm > 0 && u.alarm <= d {
		u.time, d = u.time.Add(u.alarm), d-u.alarm
		u.window.handle(terminal.Tick{})
	}
	u.draw()
	return u
}

// click presses the mouse on the first place at which the text stands.
func (u *user) click(text string) *user {
	u.Helper()
	return u.clickAt(u.find(text))
}

func (u *user) clickAt(x, y int) *user {
	return u.send(tcell.NewEventMouse(x, y, tcell.ButtonPrimary, tcell.ModNone))
}

func (u *user) find(text string) (x, y int) {
	u.Helper()
	for y, line := range strings.Split(u.text(), "\n") {
		if before, _, found := strings.Cut(line, text); found {
			return len([]rune(before)), y
		}
	}
	u.Fatalf("%q is not on the screen:\n%s", text, u.text())
	return 0, 0
}

func (u *user) text() string {
	cells, width, _ := u.screen.GetContents()
	var lines []string
	for ; len(cells) > 0; cells = cells[width:] {
		var line strings.Builder
		for _, cell := range cells[:width] {
			line.Write(cell.Bytes)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return strings.Join(lines, "\n") + "\n"
}

func (u *user) sees(texts ...string) *user {
	u.Helper()
	for _, text := range texts {
		u.find(text)
	}
	return u
}

func (u *user) doesNotSee(text string) *user {
	u.Helper()
	if strings.Contains(u.text(), text) {
		u.Fatalf("%q is on the screen:\n%s", text, u.text())
	}
	return u
}
