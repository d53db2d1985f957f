package ui

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/host/text"
	_ "bcd35/internal/testkit"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
)

var sizes = [][2]int{{80, 24}, {100, 30}, {110, 28}, {120, 40}, {200, 60}}

func TestEveryKeyByMouseAndKeyboard(t *testing.T) {
	for _, size := range append([][2]int{{40, 22}}, sizes...) {
		var keys []keyboard.Key
		for _, cap := range slices.Concat(keypad...) {
			keys = append(keys, cap.key)
			u := newUser(t, size[0], size[1])
			// The keypad is the first thing drawn that can be clicked, in its own order.
			area := u.window.targets[len(keys)-1].area
			var shown strings.Builder
			for _, line := range strings.Split(u.text(), "\n")[area.y : area.y+area.height] {
				shown.WriteString(string([]rune(line + strings.Repeat(" ", 99))[area.x : area.x+area.width+1]))
			}
			if s := shown.String(); !strings.Contains(s, cap.label) || !strings.Contains(s, cap.shortcut) && cap.key != keyboard.Subtract {
				t.Errorf("%v: %s shows as %q", size, cap.key, s)
			}
			u.clickAt(area.x+area.width-1, area.y+area.height-1)
			u.keys(strings.NewReplacer("Bksp", "Backspace", "Del", "Delete").Replace(cap.shortcut))
			typed := u.window.debugger.Now()
			if clicked := u.keys("[").window.debugger.Now(); typed.Key != cap.key || clicked.Key != cap.key || clicked.PowerOn {
				t.Errorf("%v: %s is not pressed by both", size, cap.key)
			}
		}
		if slices.Sort(keys); !slices.Equal(keys, calctest.AllKeys()) {
			t.Errorf("the keypad has %v", keys)
		}
	}
}

func TestTheHelpFitsAndScrollsToItsEnd(t *testing.T) {
	u := newUser(t, 80, 24).keys("?")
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

func TestCommandLine(t *testing.T) {
	u := newUser(t, 80, 24).keys(":re Tab").sees("redo  reverse  reload").keys("Tab Tab").sees(":reverse")
	u.keys("Esc :wat Tab c[w] Enter").sees("Watchpoint 1 on c[w] is set")
	u.keys(":frob Enter").sees(`unknown command "frob"`)
	u.keys(": Up Up").sees(":watch c[w]").keys("Esc :list Enter").sees("Watchpoint 1 on c[w]", "Esc closes")
	u.keys("Tab Tab :find_full_turn Enter").sees(".digits 3.6").click(".digits 3.6").sees("●")
	u.keys(":del_1 Enter 400s").sees("●▶ .digits 3.6")
	u.keys("m :iterations_99 Enter").sees("from 1 to 60")
}

func TestSaveWaitsForItsAnswer(t *testing.T) {
	t.Chdir(t.TempDir())
	u := newUser(t, 80, 24).keys("7 :save_k Enter 8 :save_k Enter :redo").sees("k exists. Replace it?")
	u.keys("y").sees("Saved 2 keys", " 78. ")
	u.keys(":save_k Enter Esc").sees("left as it was")
}

func TestSpeeds(t *testing.T) {
	u := newUser(t, 80, 24).keys("41 z s").sees("running · real").doesNotSee("41.")
	u.wait(340 * time.Millisecond).sees("cycle 1155 of")
	u.keys("2*").sees("+2").wait(time.Second).sees(" 1.312118058", "at rest")
	u.keys(":speed_1 Enter r").sees("cycle 0 of").wait(3500 * time.Millisecond).sees("cycle 3 of")
	if u.keys("_").sees("paused"); u.alarm != 0 {
		t.Error("it wakes while paused")
	}
}

func TestPauseStopsTheNextKeyAtItsStart(t *testing.T) {
	newUser(t, 80, 24).keys("9 :pause Enter").sees("paused").keys("r").sees("sqrt · cycle 0 of").keys("_").sees(" 3. ", "at rest")
}

func TestImproperBlinksUntilTheNextKey(t *testing.T) {
	u := newUser(t, 80, 24).keys("7 Enter 1 Enter 0/").sees("  0.  ", "Y  7", "X must not be zero")
	u.wait(blinkTime).doesNotSee("  0.  ").wait(blinkTime).sees("  0.  ")
	if u.keys("5").sees(" 5. ", "Y  7"); u.alarm != 0 {
		t.Error("it wakes at rest")
	}
}

func TestAnySizeAndAnyKeys(t *testing.T) {
	words := strings.Fields("41s 2l 0i 3x .5ac 2^ r + 1e99nt Left Up Up Home Tab Tab m { ? h y PgDn b :re_ Tab Esc [")
	rapid.Check(t, func(rt *rapid.T) {
		u := newUser(t, 80, 24)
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

func TestASCIITerminal(t *testing.T) {
	u := newUserOf(t, calc.Builtin(), "US-ASCII", 120, 40).keys("41s Up")
	lost := regexp.MustCompile(`[^a-z]\?`)
	for range views {
		if len(lost.FindAllString(u.keys("Tab").text(), -1)) != 1 { // the one for help
			t.Errorf("a character is lost in\n%s", u.text())
		}
	}
	u.keys("End").sees(" .656059029", "sqrt")
}

func TestUsersSourceStaysText(t *testing.T) {
	program, err := microcode.AssembleText("[red]\a.asm", "idle: if s0 = 0 ; \x1b[2J[blue]日本\nthen go to idle\nkeys -> rom address")
	if err != nil {
		t.Fatal(err)
	}
	u := newUserOf(t, calc.FromProgram("", program), "UTF-8", 80, 24).keys("Tab").sees("\ufffd[2J[blue]日", "[red]\ufffd.asm:1")
	u.keys("1").sees("Stopped: ran into address 0034", "stopped").keys("[").sees("power-on")
}

func TestUsersDirectivesStayText(t *testing.T) {
	const said = "[:::http://x]a[w] [red[] [-:-:b]\a"
	program, err := microcode.AssembleText("f", strings.Replace(slowSine, `.phase wait "Wait"`, strings.ReplaceAll(`.phase wait "SAID"
		.say "SAID"
		.table steps "SAID"
		.column n "[red]" whole=p
		.probe steps`, "SAID", said), 1))
	if err != nil {
		t.Fatal(err)
	}
	u, shown := newUserOf(t, calc.FromProgram("f", program), "UTF-8", 100, 30).keys("s"), text.Printable(said)
	if strings.Count(u.text(), shown) != 2 {
		t.Error(u.text())
	}
	u.keys("Tab Tab").sees(shown, "[red]")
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
	u := newUser(t, 80, 24).keys(string(regexp.MustCompile(`<!-- keys: (.*) -->`).FindSubmatch(readme)[1]))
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

func TestAMissingTrueValueIsOneSentence(t *testing.T) {
	u := newUser(t, 80, 24).keys("1e99 Enter *")
	u.window.showView(bothView)
	u.draw()
	if got := u.text(); !strings.Contains(got, "│The true value is out of range.") {
		t.Errorf("got\n%s", got)
	}
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, size := range [][2]int{{80, 24}, {200, 60}} {
		for _, c := range []struct {
			view *view
			key  rune
		}{{explainView, 's'}, {explainView, '^'}, {microcodeView, 's'}, {bothView, 's'}, {bothView, 't'}, {bothView, '^'}} {
			b.Run(fmt.Sprintf("%dx%d/%s/%c", size[0], size[1], c.view.name, c.key), func(b *testing.B) {
				u := newUser(b, size[0], size[1]).keys("1.7 Enter 41")
				u.window.showView(c.view)
				if c.key == 't' {
					u.keys("a")
				}
				for u.keys(string(c.key)); b.Loop(); {
					u.window.do("undo")
					u.send(tcell.NewEventKey(tcell.KeyRune, c.key, tcell.ModNone))
				}
			})
		}
	}
}
