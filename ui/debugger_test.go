package ui

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"bcd35/internal/calc"
	_ "bcd35/internal/testkit"
)

func TestTheStepTableShowsTheEffectOfSet(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s :view_decimal Enter :set_m_01000000000000 Enter")
	u.sees("28 steps", "result 0.656059029", "true   0.656").
		doesNotSee("changed")
	u.keys("Home Down Down :set_a[12]_1 Enter End").sees("sin 41, changed by set", " steps", "true   0.656").
		doesNotSee("result 0.656059029")
	u.keys("30 :set_c[x]_400 Enter s").sees("set has left digits").doesNotSee("true ")
}

func TestEveryViewTakesAnyDigitsFromSet(t *testing.T) {
	u := newUser(t, 110, 34)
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

func TestABreakpointThatIsOffHasAHollowMark(t *testing.T) {
	u := newUser(t, 80, 24).keys("30s Home :break Enter").sees("●▶").doesNotSee("○")
	u.keys(":disable_1 Enter").sees("○▶", "is off").doesNotSee("●▶")
	u.click("○▶").sees("●▶", "on again")
	newUserOf(t, calc.Builtin(), "US-ASCII", 80, 24).keys("30s Home b :disable Enter").sees("o>")
}

func TestANoticeStaysUntilTheNumberIsFinished(t *testing.T) {
	u := newUser(t, 80, 24).keys("40,376.1").sees("40.3761", "second point is ignored")
	u.keys("Backspace Backspace").doesNotSee("second point")
	u.keys(".12").sees("second point").keys("Enter").doesNotSee("second point")
}
