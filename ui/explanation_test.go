package ui

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
	"bcd35/roms"
)

var braille = regexp.MustCompile("[\u2801-\u28ff]")

var everydayKeys = []string{"150c", "20s", "1000c", ".9999999999ac", "35l", "2x", "7.5 Enter 35^", "12 Enter 34*", "355 Enter 113/", "2r"}

func TestTheOverviewHasEveryPhaseNoCutLineAndEndsWithTheVerdict(t *testing.T) {
	for _, name := range roms.Names() {
		for _, keys := range everydayKeys {
			u := userFor(t, "80x24 "+name).keys(keys).doesNotSee("PgDn")
			rest := u.pane()
			for _, phase := range u.window.debugger.Story().Phases {
				var found bool
				if _, rest, found = strings.Cut(rest, "% "+phase.Says); !found {
					t.Fatalf("%s is missing from\n%s", phase.Name, u.text())
				}
			}
			if verdict := explain.Judge(u.window.now.Job, u.window.now.X()); !strings.HasSuffix(rest, verdict.Sentence) {
				t.Errorf("%q does not end\n%s", verdict.Sentence, u.text())
			}
		}
	}
}

func TestTheOverviewGivesUpDetailInOrder(t *testing.T) {
	const phase = `.phase p%d "Phase"
		.say "A remark."
		.equation "1/3 = 0.33333333333333 + 0.33333333333333 - 0.33333333333333"
		.equation "%[1]d = %[1]d.0"
		no operation
	`
	for phases, want := range map[int]string{
		2:  "Phase A remark. 1/3 ≈ 0.33333333333333 + 0.33333333333333 - 0.33333333333333 1 = 1.0",
		4:  "Phase A remark. 1/3 ≈ 0.33333… + 0.33333… - 0.33333… 1 = 1.0",
		7:  "Phase 1 = 1.0 10% Phase 2 = 2.0",
		10: "15% Phase 8% Phase 8% Phase 8% Phase 4 = 4.0",
		20: "Phase PgDn for more",
	} {
		source := ""
		for i := range phases {
			source += fmt.Sprintf(phase, i+1)
		}
		userOfSine(t, "80x24", source).keys("s").reads(want)
	}
}

func TestTheOverviewsFiguresAreThePhasesOwn(t *testing.T) {
	const source = ".phase brief \"Brief\"\nno operation\n.phase long \"Long\"\n2 -> p\nwait: a + 1 -> a[wp]\nif no carry go to wait"
	userOfSine(t, "80x24", source).keys("s").sees("<1% Brief", "100% Long")
	userOfSine(t, "100x30", source).keys("s").sees("    cycles", "brief    2  Brief", "long  2003  Long")
}

func TestTheOverviewHasTheMainPictureOrTheWorkingWhereThereIsRoom(t *testing.T) {
	for _, name := range roms.Names() {
		for _, keys := range everydayKeys {
			u := userFor(t, "120x40 "+name).keys(keys).doesNotSee("PgDn")
			main := u.window.debugger.Story().MainPhase()
			if main != nil && main.Picture != nil && len(braille.FindAllString(u.text(), -1)) < 20 {
				t.Errorf("there is no picture in\n%s", u.text())
			}
		}
	}
	userOfSine(t, "80x24", longSum(3)+".phase last \"Last\"").keys("s").reads("Sum 1 + 1 1×1 = 2 + 1 1×1 = 3 + 1 1×1 = 4 33% Last Checked")
	userOfSine(t, "80x24", longSum(12)).keys("s").reads("= 7 …and so on Checked")
}

// longSum counts up from 1, with a line of working for each instruction.
func longSum(steps int) string {
	source := ".phase sum \"Sum\"\n"
	for i := range steps {
		source += fmt.Sprintf("no operation\n.work \"%d + 1*1 = %d\"\n", i+1, i+2)
	}
	return source
}

func TestAWrongResultStandsOut(t *testing.T) {
	u := userFor(t, "80x24 binary")
	right := u.keys("41s").reads("all 10 digits are right").styleOf("Checked")
	wrong := u.keys("1e20ns").reads("NO digit is right. To 15 digits, sin 1e-20 is 1.74532925199433e-22.").styleOf("Checked")
	if _, _, attributes := wrong.Decompose(); wrong == right || attributes&tcell.AttrBold == 0 {
		t.Error("both verdicts look alike")
	}
	u.keys("Up").doesNotSee("Checked").keys(":set_a_1 Enter End").sees("may not add up").doesNotSee("Checked")
}

func TestUpAndDownPageThroughTheLesson(t *testing.T) {
	u := newUser(t).keys("150c Home")
	phases := u.window.debugger.Story().Phases
	var pages []string
	for i, phase := range phases {
		u.reads(fmt.Sprintf("%d/%d %s %s", i+1, len(phases), phase.Says, phase.Why)).doesNotSee("PgDn")
		if i > 0 {
			u.doesNotSee(phases[i-1].Says)
		}
		if hasDots := braille.MatchString(u.text()); hasDots != (phase.Picture != nil) {
			t.Errorf("%s has the wrong picture:\n%s", phase.Name, u.text())
		}
		pages = append(pages, u.text())
		u.keys("Down")
	}
	u.sees("Checked outside")
	for _, page := range slices.Backward(pages) {
		if u.keys("Up").text() != page {
			t.Errorf("going back gives\n%s\nand not\n%s", u.text(), page)
		}
	}
}

const twoTurns = `.phase turn "Turn"
	.picture fan x="4" y="0"
	no operation
	.picture fan x="4" y="2"
	.caption "The first turn"
	no operation
	.picture fan x="3.8" y="2.4"
	.caption "The second turn"
	.equation "2 + 2 = 4"
	no operation`

func TestAPictureFollowsTheStepperBothWays(t *testing.T) {
	u := userOfSine(t, "80x24", twoTurns).keys("s Home").sees("The first turn", "(4, 2)")
	current, reached := u.window.theme.roleStyle(picture.Current), u.styleOf("2 + 2")
	ink := func(s tcell.Style) int32 { colour, _, _ := s.Decompose(); return colour.Hex() }
	var screens []string
	for i, tip := range []string{"(4, 0)", "(4, 2)", "(3.8, 2.4)"} {
		screens = append(screens, u.keys("Right").text())
		if ink(u.styleOf(tip)) != ink(current) || (u.styleOf("2 + 2") == reached) != (i == 2) {
			t.Errorf("%s should stand out, and the equation only once it is reached:\n%s", tip, u.text())
		}
		if _, y := u.find("2 + 2"); !strings.Contains(strings.Split(screens[0], "\n")[y], "2 + 2") {
			t.Errorf("the page has moved:\n%s", u.text())
		}
	}
	u.sees("The second turn").doesNotSee("The first turn")
	if u.keys("Left").sees("The first turn").text() != screens[1] || u.keys("Left").doesNotSee(" turn ·").text() != screens[0] {
		t.Errorf("going back gives\n%s", u.text())
	}
}

func TestLongWorkingScrollsAndFollowsTheStepper(t *testing.T) {
	u := userOfSine(t, "80x24", longSum(14)).keys("s Home")
	u.sees("1/1 Sum", "=  9", "PgDn for more").doesNotSee("= 10").doesNotSee("▶")
	isRuled := func(row string) bool { return u.styleOf(row).GetUnderlineStyle() != tcell.UnderlineStyleNone }
	if !isRuled("+  1") || isRuled("=  2") {
		t.Error("the rules are not under the terms")
	}
	u.keys("PgDn").sees("= 14").doesNotSee("= 15").keys("PgDn PgDn").sees("= 15", "The end").keys("PgUp").sees("=  2").doesNotSee("1/1")
	if u.keys(":goto_3 Enter"); u.styleOf("=  2") != u.styleOf("=  3") || u.styleOf("=  3") == u.styleOf("=  4") {
		t.Errorf("the rows that are to come are not set apart in\n%s", u.text())
	}
	u.keys(":goto_13 Enter").sees("▶ = 13").doesNotSee("= 14")
}

func TestShiftAndAnArrowShowEachTurnOnce(t *testing.T) {
	u := newUser(t).keys("20s Home Down Down Down").sees("Shift-←→ step")
	for turn := 1; turn <= 15; turn++ {
		u.keys("Shift-Right").sees(fmt.Sprintf("Turn %d of 15", turn))
	}
	u.keys("Shift-Right").sees("│5/").keys("Shift-Left Shift-Left").sees("Turn 14 of 15")
	u.keys("Right Shift-Left").sees("Turn 14 of 15").keys("Left Shift-Right").sees("Turn 14 of 15")

	u = userOfSine(t, "80x24", longSum(3)).keys("s Home")
	for _, cycle := range []string{"cycle 2 of", "cycle 3 of", "cycle 4 of", "at rest"} {
		u.keys("Shift-Right").sees(cycle)
	}
	u.keys("Home Shift-Left").sees("power-on")
}

func BenchmarkStepThroughAPicture(b *testing.B) {
	u := newUser(b).keys("150c Home Down Down Down :step_400 Enter")
	for i := 0; b.Loop(); i++ {
		u.keys([]string{"Right", "Left"}[i%2]).screen.Show()
	}
}

func TestANewPageStartsAtItsTop(t *testing.T) {
	for _, keys := range []string{"s", "Tab Backtab", "? Esc"} {
		userOfSine(t, "80x24", strings.Repeat(".phase a \"A\"\nno operation\n.phase b \"B\"\nno operation\n", 12)).
			keys("s PgDn").doesNotSee("│time").keys(keys).sees("│time")
	}
}
