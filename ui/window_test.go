package ui

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	_ "bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
)

var sizes = []string{"80x24", "100x30", "110x28", "120x40", "200x60"}

func TestEveryKeyByMouseAndKeyboard(t *testing.T) {
	for _, size := range []string{"40x22", "80x24", "170x60"} {
		var keys []keyboard.Key
		u := userFor(t, size)
		for i, k := range slices.Concat(keypad...) {
			keys = append(keys, k.key)
			area := u.window.targets[i].area // the keypad is the first thing drawn that can be clicked
			presses := func(u *user) bool { return u.window.now.Key == k.key && !u.window.now.PowerOn }
			for _, corner := range [][2]int{{area.x, area.y}, {area.x + area.width - 1, area.y + area.height - 1}} {
				if !presses(u.clickAt(corner[0], corner[1])) || u.styleAt(area.x, area.y) != u.window.theme.caps[k.kind].latest {
					t.Errorf("%s: a click at %v does not press %s", size, corner, k.key)
				}
				u.keys("[")
			}
			if !u.clickAt(area.x-1, area.y).clickAt(area.x+area.width, area.y).window.now.PowerOn {
				t.Errorf("%s: a click beside %s presses a key", size, k.key)
			}
			if !presses(u.keys(strings.NewReplacer("Bksp", "Backspace", "Del", "Delete").Replace(k.shortcut))) {
				t.Errorf("%s does not press %s", k.shortcut, k.key)
			}
			u.keys("[")
		}
		if slices.Sort(keys); !slices.Equal(keys, calctest.AllKeys()) {
			t.Errorf("the keypad has %v", keys)
		}
	}
}

func TestAnASCIITerminalGetsNothingElse(t *testing.T) {
	u, other := userFor(t, "120x40 ascii").keys("12345 Enter 150c b :disable Enter"), regexp.MustCompile(`[^ -~\n]`)
	for _, key := range strings.Fields("Home Down Down Down Down Tab Tab Tab Tab End ? PgDn") {
		if found := other.FindString(u.keys(key).text()); found != "" {
			t.Errorf("%s is in\n%s", found, u.text())
		}
	}
}

func TestUsersSourceStaysText(t *testing.T) {
	u := userOfSource(t, "100x24", "[red]\a", "idle: if s0 = 0 ; \x1b[2J[blue]日本\nthen go to idle\nkeys -> rom address")
	u.keys("Tab").sees("\ufffd[2J[blue]日本", "[red]\ufffd:1")
	u.keys("1").sees("Stopped: ran into address 0034", "stopped").keys("[").sees("power-on")
}

func TestUsersDirectivesStayText(t *testing.T) {
	const said = "[:::http://x]a[w] [red[] [-:-:b]\a"
	u := userOfSine(t, "100x30", strings.ReplaceAll(`.phase wait "SAID"
		.say "SAID"
		.table steps "SAID"
		.column n "[red]" whole=p
		.probe steps`, "SAID", said))
	shown := text.Printable(said)
	if strings.Count(u.keys("s").text(), shown) != 2 {
		t.Error(u.text())
	}
	u.keys("Tab Tab").sees(shown, "[red]")
}

func TestTheHelpFitsAndScrollsToItsEnd(t *testing.T) {
	u := newUser(t).keys("?")
	for range u.window.helpRows() {
		u.keys("PgDn")
	}
	for _, row := range u.window.helpRows() {
		if utf8.RuneCountInString(row) > minWidth {
			t.Errorf("too long: %s", row)
		}
	}
	u.sees("c[xs] = 9").keys(":help_octal Enter").sees("Addresses are octal")
	if u.keys("q").sees("ENTER"); u.quit || !u.keys("q").quit {
		t.Error("q must close the help, and then quit")
	}
}

func TestAnySizeAndAnyKeys(t *testing.T) {
	words := strings.Fields("41s 2l 0i 3x .5ac 2^ r + 1e99nt Left Up Up Home Tab Tab m { ? h y PgDn b :re_ Tab Esc [")
	rapid.Check(t, func(rt *rapid.T) {
		u := newUser(t)
		for _, word := range rapid.SliceOfN(rapid.SampledFrom(words), 6, 6).Draw(rt, "keys") {
			width, height := rapid.IntRange(30, 190).Draw(rt, "width"), rapid.IntRange(20, 50).Draw(rt, "height")
			u.screen.SetSize(width, height)
			if width >= narrowWidth && height >= narrowHeight {
				u.keys(word).doesNotSee("needs 40x22")
			} else {
				u.keys(word).sees("needs 40x22")
			}
		}
		u.screen.SetSize(1, 1)
		u.draw()
	})
}

func TestClippingEndsAtAnyWidth(t *testing.T) {
	for cells, want := range []string{"", "…", "…", "日…", "日…", "日本…", "日本語"} {
		if got := (&theme{unicode: true}).clipped("日本語  ", cells); got != want {
			t.Errorf("in %d cells: %q, want %q", cells, got, want)
		}
	}
}

func TestDocsShowTheRealScreenAndAllCommands(t *testing.T) {
	readme, _ := os.ReadFile("../README.md")
	u := newUser(t).keys(string(regexp.MustCompile(`<!-- keys: (.*) -->`).FindSubmatch(readme)[1]))
	page, _ := os.ReadFile("../docs/debugger.md")
	for _, c := range u.window.debugger.Commands() {
		if !strings.Contains(string(page), "`:"+c.Name) {
			t.Errorf("docs/debugger.md lacks :%s", c.Name)
		}
	}
	if !strings.Contains(string(readme), u.text()) {
		t.Errorf("the README should show\n%s", u.text())
	}
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, size := range []string{"80x24", "200x60"} {
		for _, c := range []struct {
			view *view
			key  rune
		}{{explainView, 's'}, {explainView, '^'}, {microcodeView, 's'}, {bothView, 's'}, {bothView, 't'}, {bothView, '^'}} {
			b.Run(fmt.Sprintf("%s/%s/%c", size, c.view.name, c.key), func(b *testing.B) {
				u := userFor(b, size).keys("1.7 Enter 41")
				u.window.showView(c.view)
				if c.key == 't' {
					u.keys("a")
				}
				for u.keys(string(c.key)); b.Loop(); {
					u.window.do("undo")
					u.send(tcell.NewEventKey(tcell.KeyRune, c.key, tcell.ModNone)).screen.Show()
				}
			})
		}
	}
}
