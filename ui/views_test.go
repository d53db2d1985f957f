package ui

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc/keyboard"
	"bcd35/roms"
)

func TestRegistersShowTheNumbersThatTheyHold(t *testing.T) {
	u := newUser(t).keys("41s Tab Home Down Down").sees("X  41", "Subtract B from A in the whole word.")
	u.sees("A     3 5289406862 500  remainder = 35.2894068…", "B     0 5710593137 500  constant = 5.7105931375")
	u.keys("Right").doesNotSee("remainder = ").keys("Left").sees("remainder = 35.28")
	u.keys("End Up").sees("x = 4.", "y = 3.").keys("End").doesNotSee("x = 4.")
}

func TestTheTablesFollowTheStepper(t *testing.T) {
	u := newUser(t).keys("41s Tab Tab Home Down Down").
		sees("5.7105931375 35.2894068625", "fitted, so the count is 1").doesNotSee("29.578")
	u.keys(") ) )").doesNotSee("more to go").sees("Each turn stretched it")
	u.keys("End").sees("28 steps", "result 0.656059029", "off by +9.5e-12", "true   0.6560590289905072847824960")
	u.keys("m Home Down Down").
		sees("not on the machine", "0.9108794025 0.3036264675  22.5650511771", "Turn right by atan(2^-1)").doesNotSee("8.5288")
	u.keys("End {{").sees("38 iterations", "38 steps: 114 add").keys("mm :bits_12 Enter").sees("binary-float32", "bits 12 does not apply")
	u.keys("m 2l").sees("half-angle does only sin")
}

func TestADumpMovesByItsOwnLoops(t *testing.T) {
	u := userFor(t, "80x24 dump").keys("41s").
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

func TestScreenDependsOnThePointInTimeAlone(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		start := "3 Enter 41s " + rapid.SampledFrom([]string{"", "Tab", "Tab Tab", "Tab Tab Tab", "Backtab"}).Draw(rt, "view")
		walk := rapid.SliceOfN(rapid.SampledFrom(strings.Fields("Left Right Up Down Home End o PgDn ( )")), 1, 8).Draw(rt, "walk")
		target := fmt.Sprint("goto ", rapid.IntRange(0, 2000).Draw(rt, "cycle"))
		direct, walked := userFor(t, "80x30").keys(start), userFor(t, "80x30").keys(start)
		for _, u := range []*user{direct, walked.keys(strings.Join(walk, " ") + " ]]")} {
			u.window.do(target)
			u.draw()
		}
		if !slices.Equal(walked.show("screen styles"), direct.show("screen styles")) {
			rt.Fatalf("%s\n%s", walked.text(), direct.text())
		}
	})
}

func TestTheStepTableShowsTheEffectOfSet(t *testing.T) {
	u := newUser(t).keys("41s :view_decimal Enter :set_m_01000000000000 Enter")
	u.sees("28 steps", "result 0.656059029", "true   0.656").
		doesNotSee("changed")
	u.keys("Home Down Down :set_a[12]_1 Enter End").sees("sin 41, changed by set", " steps", "true   0.656").
		doesNotSee("result 0.656059029")
	u.keys("30 :set_c[x]_400 Enter s").sees("set has left digits").doesNotSee("true ")
	u.keys("Home Down").sees("sin · ", "at rest")
}

func TestEveryViewTakesAnyDigitsFromSet(t *testing.T) {
	u := userFor(t, "110x34")
	rapid.Check(t, func(r *rapid.T) {
		u.window.do("press 2 .7 " + rapid.SampledFrom([]string{"sin", "tan", "acos", "ln", "exp", "pow", "sqrt", "/"}).Draw(r, "key"))
		u.window.debugger.Advance(1e6)
		u.window.do(fmt.Sprint("back ", rapid.IntRange(1, 2000).Draw(r, "cycles")))
		u.window.do(rapid.StringMatching(`set [abcm] (0|9{14}|[0-9]{14})`).Draw(r, "edit"))
		u.window.do("end")
		u.keys("Tab").sees("ENTER")
		u.window.do("undo 99")
	})
}

func TestTheSourceMovesOnlyAsFarAsItMust(t *testing.T) {
	// The pane has ten rows of source, and every line takes one.
	source := ""
	for n := range 100 {
		source += fmt.Sprintf("; line %d\n", n)
	}
	u := userOfSource(t, "80x24", "f", "idle: if s0 = 0\nthen go to idle\n"+source).keys("Tab")
	for _, step := range []struct {
		keys string
		top  int
	}{
		{":find_line_50 Enter", 45}, {"j j j j", 45}, {"j", 46}, {"PgDn", 56}, {"PgUp", 55}, {"PgUp", 45},
		{":find_line_74 Enter", 65}, {":find_line_95 Enter", 90}, {":find_line_79 Enter", 74},
	} {
		if _, y := u.keys(step.keys).find(fmt.Sprintf("; line %d ", step.top)); y != 1 {
			t.Errorf("after %s line %d is not at the top:\n%s", step.keys, step.top, u.text())
		}
	}
}

func TestAResumedCalculatorShowsNoKey(t *testing.T) {
	u := newUser(t)
	must(t, u.window.debugger.Resume([]keyboard.Word{keyboard.KeyWord(keyboard.Pi)}))
	if u.draw().sees("└ resumed · at rest ─", "1 5 0 c").styleOf("π") != u.window.theme.caps[creamKey].top {
		t.Error("π is marked as the latest key")
	}
}
