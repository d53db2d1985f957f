package ui

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/calc"
	"bcd35/internal/debug"
	"bcd35/internal/host/terminal"
	"bcd35/microcode"
	"bcd35/roms"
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

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sizeOf(t testing.TB, size string) (width, height int) {
	_, err := fmt.Sscanf(size, "%dx%d", &width, &height)
	must(t, err)
	return width, height
}

// newUser has the smallest window that shows everything.
func newUser(t testing.TB) *user { return userFor(t, "80x24") }

// userFor reads "WIDTHxHEIGHT [ascii] [ROM]". The ROM is a built-in one, a file, or "dump" for the decimal one without its source.
func userFor(t testing.TB, setup string) *user {
	words, rom, charset := strings.Fields(setup), calc.Builtin(), "UTF-8"
	for _, word := range words[1:] {
		switch word {
		case "ascii":
			charset = "US-ASCII"
		case "dump":
			rom = calc.FromImage("dumps/my.obj", &roms.Builtin().Image)
		default:
			var err error
			rom, err = calc.LoadROM(word)
			must(t, err)
		}
	}
	return userOf(t, rom, charset, words[0])
}

// userOfSource assembles a ROM of its own.
func userOfSource(t testing.TB, size, name, source string) *user {
	program, err := microcode.AssembleText(name, source)
	must(t, err)
	return userOf(t, calc.FromProgram(name, program), "UTF-8", size)
}

// userOfSine runs a ROM whose sin key is the given microcode.
func userOfSine(t testing.TB, size, sine string) *user {
	return userOfSource(t, size, "f", "idle: 0 -> s0\n if s0 = 0\n then go to idle\n keys -> rom address\n .org 53\n"+sine+"\n go to idle")
}

func userOf(t testing.TB, rom *calc.ROM, charset, size string) *user {
	u := &user{TB: t, screen: tcell.NewSimulationScreen(charset), time: time.Unix(1, 0)}
	must(t, u.screen.Init())
	t.Cleanup(u.screen.Fini)
	u.window = newWindow(debug.New(rom), themeFor(u.screen))
	u.window.host = u
	u.window.clock = func() time.Time { return u.time }
	return u.resize(sizeOf(t, size))
}

func (u *user) Screen() tcell.Screen       { return u.screen }
func (u *user) WakeIn(delay time.Duration) { u.alarm = delay }
func (u *user) Quit()                      { u.quit = true }

func (u *user) draw() *user {
	u.window.Draw(u.screen)
	return u
}

func (u *user) resize(width, height int) *user {
	u.screen.SetSize(width, height)
	return u.draw()
}

// send hands the window an event of any kind.
func (u *user) send(event any) *user {
	u.window.handle(event)
	return u.draw()
}

var namedKeys = func() map[string]*tcell.EventKey {
	keys := map[string]*tcell.EventKey{}
	for key, name := range tcell.KeyNames {
		keys[name], keys["Shift-"+name] = tcell.NewEventKey(key, 0, tcell.ModNone), tcell.NewEventKey(key, 0, tcell.ModShift)
	}
	return keys
}()

// keys types names of keys, such as Left or Shift-Left, and any other word a character at a time. _ is a space.
func (u *user) keys(words string) *user {
	for word := range strings.FieldsSeq(words) {
		if event, isNamed := namedKeys[word]; isNamed {
			u.send(event)
			continue
		}
		for _, r := range strings.ReplaceAll(word, "_", " ") {
			u.window.handle(tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone))
		}
		u.draw()
	}
	return u
}

func (u *user) wait(d time.Duration) *user {
	for u.alarm > 0 && u.alarm <= d {
		u.time, d, u.alarm = u.time.Add(u.alarm), d-u.alarm, 0 // an alarm rings once
		u.window.handle(terminal.Tick{})
	}
	return u.draw()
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

func (u *user) row(y, left, right int) string {
	var row strings.Builder
	for x := left; x < right; {
		text, _, width := u.screen.Get(x, y)
		row.WriteString(text)
		x += width
	}
	return row.String()
}

func (u *user) text() string {
	var text strings.Builder
	width, height := u.screen.Size()
	for y := range height {
		text.WriteString(strings.TrimRight(u.row(y, 0, width), " ") + "\n")
	}
	return text.String()
}

// pane returns the words inside the trace pane's frame, with one space between them.
func (u *user) pane() string {
	var words []string
	for row := range strings.Lines(u.text()) {
		if _, inside, found := strings.Cut(row, "│"); found {
			words = append(words, strings.Fields(strings.ReplaceAll(inside, "│", ""))...)
		}
	}
	return strings.Join(words, " ")
}

func (u *user) styleAt(x, y int) tcell.Style {
	_, style, _ := u.screen.Get(x, y)
	return style
}

func (u *user) styleOf(text string) tcell.Style {
	u.Helper()
	return u.styleAt(u.find(text))
}

// reads is sees for text in the pane that may be wrapped.
func (u *user) reads(texts ...string) *user {
	u.Helper()
	for _, s := range texts {
		if !strings.Contains(u.pane(), strings.Join(strings.Fields(s), " ")) {
			u.Fatalf("%q is not in the pane:\n%s", s, u.text())
		}
	}
	return u
}

func (u *user) hasX(want string) *user {
	u.Helper()
	if x := u.window.debugger.Now().StackAtRest.X.String(); x != want {
		u.Errorf("X is %s, want %s:\n%s", x, want, u.text())
	}
	return u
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
