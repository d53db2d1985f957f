package ui

import (
	"fmt"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/keyboard"
	_ "bcd35/internal/seeded"
	"bcd35/microcode"
	"bcd35/roms"
)

var sizes = [][2]int{{80, 24}, {100, 30}, {110, 28}, {120, 40}, {200, 60}}

func TestEveryKeyByMouseAndKeyboard(t *testing.T) {
	for _, size := range sizes {
		var keys []keyboard.Key
		for _, cap := range slices.Concat(keypad...) {
			keys = append(keys, cap.key)
			u := newUser(t, size[0], size[1])
			// The keypad is the first thing drawn that can be clicked, in its own order.
			area := u.window.targets[len(keys)-1].area
			var shown strings.Builder
			for _, line := range strings.Split(u.text(), "\n")[area.y : area.y+area.height] {
				shown.WriteString(string([]rune(line + strings.Repeat(" ", 99))[area.x : area.x+area.width]))
			}
			if s := shown.String(); !strings.Contains(s, cap.label) || !strings.Contains(s, cap.shortcut) && cap.key != keyboard.Subtract {
				t.Errorf("%v: %s shows as %q", size, cap.key, s)
			}
			u.clickAt(area.x+area.width-1, area.y+area.height-1)
			u.keys(strings.NewReplacer("Bksp", "Backspace", "Del", "Delete").Replace(cap.shortcut))
			if last := u.window.debugger.Now().Key; last != cap.key || u.keys("[").window.debugger.Now().Key != cap.key || u.window.debugger.Now().PowerOn {
				t.Errorf("%v: %s is not pressed by both", size, cap.key)
			}
		}
		if slices.Sort(keys); !slices.Equal(keys, keyboard.AllKeys()) {
			t.Errorf("the keypad has %v", keys)
		}
	}
}

func TestFourViewsFollowTheStepper(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s").sees(" .656059029", "X   0.656059029", "at rest")
	u.keys("Home Down Down").sees("X   41", "Subtract B from A in the whole word.", "A 3 5 2 8 9 4 0 6 8 6 2 5 0 0").doesNotSee(".656059029")
	u.keys("Tab").sees("5.7105931375 35.2894068625", "fitted, which makes 1").doesNotSee("29.578")
	u.keys("Tab :method_binary Enter Home Down Down").sees("22.565051177", "Turn right by atan(2^-1)").doesNotSee("8.5288")
	u.keys("Tab End").sees("true    0.6560590289905072847824960", "decimal 0.656059029", "binary  0.65605902899", "120 add")
	u.keys("{{").sees("38 iterations", "38 steps, 114 add").keys("mmm").sees("half-angle 0.65605")
	u.keys("2l").sees("half-angle does only sin")
	u.click("Microcode").sees("if key = 0").keys("m").sees("taylor does only")
}

func TestMarksOnTheRegisters(t *testing.T) {
	for _, theme := range []*theme{richTheme(), basicTheme(true), basicTheme(false), plainTheme()} {
		u := newUser(t, 80, 24)
		theme.unicode, u.window.theme = true, theme
		u.keys("41s Home Down Down").sees("a - b -> a[w]")
		x, y := u.find("C 0 0 1")
		style := func(x, y int) tcell.Style { _, style, _ := u.screen.Get(x, y); return style }
		if style(x+6, y) != theme.changed || style(x+4, y) != theme.plain || style(x+4, y-1) != theme.field || theme.field == theme.plain {
			t.Errorf("the changed digit and the field are not marked in\n%s", u.text())
		}
	}
}

func TestScreenDependsOnThePointInTimeAlone(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		start := "3 Enter 41s " + rapid.SampledFrom([]string{"", "Tab", "Tab Tab", "Backtab"}).Draw(rt, "view")
		walk := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("Left Right Up Down Home End o PgDn")), 1, 8).Draw(rt, "walk")
		target := fmt.Sprint("goto ", rapid.IntRange(0, 2000).Draw(rt, "cycle"))
		direct, walked := newUser(t, 80, 30).keys(start), newUser(t, 80, 30).keys(start)
		for _, u := range []*user{direct, walked.keys(strings.Join(walk, " ") + " ]]")} {
			u.window.do(target)
			u.draw()
		}
		want, _, _ := direct.screen.GetContents()
		if got, _, _ := walked.screen.GetContents(); !reflect.DeepEqual(got, want) {
			rt.Fatalf("%s\n%s", walked.text(), direct.text())
		}
	})
}

func TestTheHelpsOwnExample(t *testing.T) {
	u := newUser(t, 80, 24).keys("?").sees(":break rotate.turn if p = 11", ":watch a", ":delete all")
	u.keys(":break_rotate.turn_if_p_=_11 Enter 30s").sees("Breakpoint 1 at rotate.turn", "●▶.turn:")
	u.keys("f :watch_a Enter v").sees("Watchpoint 2 on a: 0572")
	u.keys(":delete_all Enter _").sees(" .5 ", "at rest").keys("?")
	for range 6 {
		u.doesNotSee("…").keys("PgDn")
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
	u.keys("Tab :find_full_turn Enter").sees(".digits 3.6").click(".digits 3.6").sees("●").keys(":del_1 Enter 400s").sees("●▶ .digits 3.6")
	u.keys(":iterations_99 Enter").sees("from 1 to 60")
}

func TestSaveWaitsForItsAnswer(t *testing.T) {
	t.Chdir(t.TempDir())
	u := newUser(t, 80, 24).keys("7 :save_k Enter 8 :save_k Enter :redo").sees("k exists. Replace it?").keys("y").sees("Saved 2 keys", " 78. ")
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
	newUser(t, 80, 24).keys("9 _").sees("paused").keys("r").sees("sqrt · cycle 0 of").keys("_").sees(" 3. ", "at rest")
}

func TestImproperBlinksUntilTheNextKey(t *testing.T) {
	u := newUser(t, 80, 24).keys("7 Enter 1 Enter 0/").sees("  0.  ", "Y   7", "X must not be zero")
	u.wait(blinkTime).doesNotSee("  0.  ").wait(blinkTime).sees("  0.  ")
	if u.keys("5").sees(" 5. ", "Y   7"); u.alarm != 0 {
		t.Error("it wakes at rest")
	}
}

func TestAnySizeAndAnyKeys(t *testing.T) {
	words := strings.Fields("41s 2l 0i 3x .5ac 2^ r + 1e99nt Left Up Up Home Tab Tab m { ? h y PgDn b :re_ Tab Esc [")
	rapid.Check(t, func(rt *rapid.T) {
		u := newUser(t, 80, 24)
		for _, word := range rapid.SliceOfN(rapid.SampledFrom(words), 6, 6).Draw(rt, "keys") {
			width, height := rapid.IntRange(60, 190).Draw(rt, "width"), rapid.IntRange(20, 50).Draw(rt, "height")
			if u.screen.SetSize(width, height); width >= minWidth && height >= minHeight {
				u.keys(word).doesNotSee("needs 80x24")
			} else {
				u.keys(word).sees("needs 80x24")
			}
		}
		u.screen.SetSize(1, 1)
		u.draw()
	})
}

func TestASCIITerminal(t *testing.T) {
	u := newUserOf(t, calc.Builtin(), "US-ASCII", 120, 40).keys("41s Up")
	lost := regexp.MustCompile(`[^a-z]\?`)
	for range viewCount {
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
	u := newUserOf(t, calc.FromProgram("", program), "UTF-8", 80, 24).sees("\ufffd[2J[blue]日", "[red]\ufffd.asm:1")
	u.keys("1").sees("Stopped: ran into address 0034", "stopped").keys("[").sees("power-on")
}

func TestImageIsShownDisassembledWithTheModelStandingIn(t *testing.T) {
	u := newUserOf(t, calc.FromImage("dump", &roms.Builtin().Image), "UTF-8", 80, 24)
	u.keys("41s").sees(" .656059029", "if s0 = 0", "at_0").keys("Tab").sees("model, not this ROM")
}

func TestDocsShowTheRealScreenAndAllCommands(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s Up Up Left Left Left")
	page, _ := os.ReadFile("../docs/debugger.md")
	for _, c := range u.window.debugger.Commands() {
		if !strings.Contains(string(page), "`:"+c.Name) {
			t.Errorf("docs/debugger.md lacks :%s", c.Name)
		}
	}
	if readme, _ := os.ReadFile("../README.md"); !strings.Contains(string(readme), u.text()) {
		t.Errorf("the README should show\n%s", u.text())
	}
}

func BenchmarkKeyToFrame(b *testing.B) {
	for _, size := range [][2]int{{80, 24}, {200, 60}} {
		for _, c := range []struct {
			view view
			key  rune
		}{{microcodeView, 's'}, {bothView, 's'}, {bothView, 't'}, {bothView, '^'}} {
			b.Run(fmt.Sprintf("%dx%d/%s/%c", size[0], size[1], viewNames[c.view], c.key), func(b *testing.B) {
				u := newUser(b, size[0], size[1]).keys("1.7 Enter 41")
				if u.window.setView(c.view); c.key == 't' {
					u.keys("a")
				}
				for u.keys(string(c.key)); b.Loop(); {
					u.window.do("undo")
					u.window.InputHandler()(tcell.NewEventKey(tcell.KeyRune, c.key, tcell.ModNone), nil)
					u.draw()
				}
			})
		}
	}
}
