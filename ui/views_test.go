package ui

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
	"pgregory.net/rapid"

	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/microcode"
	"bcd35/roms"
)

func TestThePhaseBarIsInProportionAndTakesAClick(t *testing.T) {
	for _, size := range sizes {
		u := newUser(t, size[0], size[1]).keys("150c")
		story := u.window.debugger.Story()
		left, _ := u.find("┝")
		width := size[0] - 1 - left
		x, y := u.find("length")
		length := story.Phases[slices.IndexFunc(story.Phases, func(p explain.Phase) bool { return p.Name == "length" })]
		if want := left + length.From*width/story.Cycles; x != want {
			t.Errorf("%v: length starts in column %d, not %d", size, x, want)
		}
		if marker, _ := u.clickAt(x+3, y+1).find("●"); marker != x+3 || story.PhaseAt(u.window.now.Cycles) != story.PhaseAt(length.From) {
			t.Errorf("%v: a click in column %d gives\n%s", size, x+3, u.text())
		}
	}
	// A method's bar is that of the latest calculation, which need not be the latest key.
	newUser(t, 80, 24).keys("150c 7 Tab Tab").click("length").sees("cos · cycle 1")
}

func TestRegistersShowTheNumbersThatTheyHold(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s Tab Home Down Down").sees("X  41", "Subtract B from A in the whole word.")
	u.sees("A     3 5289406862 500  remainder = 35.2894068…", "B     0 5710593137 500  constant = 5.7105931375")
	u.keys("Right").doesNotSee("remainder = ").keys("Left").sees("remainder = 35.28")
	u.keys("End Up").sees("x = 4.", "y = 3.").keys("End").doesNotSee("x = 4.")
}

func TestTheTablesFollowTheStepper(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s Tab Tab Home Down Down").
		sees("5.7105931375 35.2894068625", "fitted, so the count is 1").doesNotSee("29.578")
	u.keys(") ) )").doesNotSee("more to go").sees("Each turn stretched it")
	u.keys("End").sees("28 steps", "result 0.656059029", "off by +9.5e-12", "true   0.6560590289905072847824960")
	u.keys("m Home Down Down").
		sees("not on the machine", "0.9108794025 0.3036264675  22.5650511771", "Turn right by atan(2^-1)").doesNotSee("8.5288")
	u.keys("End {{").sees("38 iterations", "38 steps: 114 add").keys("mm :bits_12 Enter").sees("binary-float32", "bits 12 does not apply")
	u.keys("m 2l").sees("half-angle does only sin")
}

// slowSine is a ROM of base 10 that takes longer than any binary one.
const slowSine = `
idle:	0 -> s0
	if s0 = 0
	then go to idle
	keys -> rom address
	.org 53
	.phase wait "Wait"
	3 -> p
wait:	a + 1 -> a[wp]
	if no carry go to wait
	go to idle`

func TestTheRaceIsOnOneClock(t *testing.T) {
	race := newUser(t, 80, 24).keys("41 Backtab z s").wait(500 * time.Millisecond).doesNotSee("done")
	race.wait(500*time.Millisecond).sees("done: 2284 cycles, 0.65 s", "working: cycle 3465", " .656059029")
	race.wait(time.Second).sees("done: 4", "at rest").doesNotSee("working")
	race.keys("Up").sees("35 ", "done: 2284", "working: cycle 4").keys("Backtab").sees("working: cycle 4").
		keys("Tab Home Down").doesNotSee("done")
	race.keys("End :rom_binary Enter :break_turn.left Enter v").wait(time.Second).sees("Breakpoint 1", "done: 2284", "working: cycle 4")

	slow, err := microcode.AssembleText("slow", slowSine+"\n.base 2")
	if err != nil {
		t.Fatal(err)
	}
	// Here a user's ROM is the slow one, so the key's own clock covers the race.
	u := newUserOf(t, calc.FromProgram("slow", slow), "UTF-8", 80, 24).keys("Backtab z s").wait(time.Second)
	u.sees("decimal ", "done: ", "working: cycle 3465").wait(5 * time.Second).doesNotSee("working")
}

func TestADumpMovesByItsOwnLoops(t *testing.T) {
	u := newUserOf(t, calc.FromImage("dump", &roms.Builtin().Image), "UTF-8", 80, 24).keys("41s").
		sees(" .656059029", "Mostly these addresses", "no directives")
	u.keys("Tab").sees("if s0 = 0", "at_0").keys("Tab").sees("no probes").doesNotSee("remainder")
	top, _ := roms.Builtin().Label("take_angles.count")
	u.keys("Home")
	for range 7 { // 41° holds the first angle seven times
		u.keys("Down").sees("round the loop at " + top.Address.String())
		if u.window.now.CPU.PC != top.Address {
			t.Fatalf("it is at %s", u.window.now.CPU.PC)
		}
	}
}

func TestMarksOnTheRegisters(t *testing.T) {
	for _, theme := range []*theme{richTheme(), basicTheme(true), basicTheme(false), plainTheme()} {
		u := newUser(t, 80, 24)
		theme.unicode, u.window.theme = true, theme
		u.keys("41s Tab Home Down Down").sees("a - b -> a[w]")
		x, y := u.find("C     0 01")
		style := func(x, y int) tcell.Style { _, style, _ := u.screen.Get(x, y); return style }
		if style(x+9, y) != theme.changed || style(x+8, y) != theme.plain || style(x+8, y-1) != theme.field || theme.field == theme.plain {
			t.Errorf("the changed digit and the field are not marked in\n%s", u.text())
		}
	}
}

func TestScreenDependsOnThePointInTimeAlone(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		start := "3 Enter 41s " + rapid.SampledFrom([]string{"", "Tab", "Tab Tab", "Tab Tab Tab", "Backtab"}).Draw(rt, "view")
		walk := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("Left Right Up Down Home End o PgDn ( )")), 1, 8).Draw(rt, "walk")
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

func TestANewFlagAndTheLineThatTheUserTurnedToStandOut(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s Tab Home Right Right Right")
	x, y := u.find("typing sine")
	if _, sine, _ := u.screen.Get(x+len("typing "), y); u.styleOf("typing sine") != u.window.theme.plain || sine != u.window.theme.changed {
		t.Errorf("only the flag that was just set should be marked in\n%s", u.text())
	}
	if u.keys(":find_full_turn Enter").styleOf("full turn") != u.window.theme.focus {
		t.Errorf("the line that was found is not marked in\n%s", u.text())
	}
}
