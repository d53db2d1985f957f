package ui

import (
	"testing"
	"time"
)

func TestTypingAsOnPaper(t *testing.T) {
	for typed, want := range map[string]string{
		"2_ Enter _3_+_4_*": "X  20", "1.5e-7": "X  1.5e-7", "1.5e+7": "X  15\u202f000\u202f000",
		"1e-2-": "X -0.01", "5 Enter 1e+-": "X  4", "3 Enter 1e2-": "X -97",
		"123 Backspace 4": "X  124", "30s Backspace": "X  0", "9r 12 Backspace Backspace": "X  3", "5 Enter 1e Backspace -": "X  4",
		"1234,5": "X  1234.5", "12345.6789n": "X -12\u202f345.6789", "1.23456e12": "X  1.23456e12",
	} {
		newUser(t).keys(typed).sees(want+" ", "at rest")
	}
	// At the real machine's speed a key is still at work when the space after it comes.
	newUser(t).keys("z 2_ Enter _3_+_4_*").wait(time.Second).sees("X  20 ", "at rest")
}

func TestNothingPassesInSilence(t *testing.T) {
	for typed, want := range map[string]string{
		"999x": "Overflow: exp 999", "999nx": "Underflow: exp -999", "12345678901": "ten digits", "!": `"!" does nothing here`,
		"F5": `"F5" does nothing`, "2=": "There is no = key", "1a": "arc: the next key",
	} {
		newUser(t).keys(typed).sees(want)
		userFor(t, "40x22").keys(typed).sees(want)
	}
	u := newUser(t).keys("1a")
	if x, y := u.find("arc"); y != 0 || x > 3 {
		t.Errorf("the display does not show arc:\n%s", u.text())
	}
	if _, y := u.keys("s").find("arc"); y == 0 {
		t.Errorf("the display still shows arc:\n%s", u.text())
	}
}

func TestTheCalculatorAloneFitsANarrowPane(t *testing.T) {
	for _, size := range []string{"40x22", "79x24", "200x23"} {
		u := userFor(t, size).keys("1.234567891ne-99 Enter Enter Enter > 30s")
		u.sees(" .5", "X  0.5", "At 80x24").doesNotSee("Explain")
		u.sees("T -1.234567891e-99", "M -1.234567891e-99").keys("h").sees("over_length").keys("Esc ?").sees("Calculate")
	}
}

func TestANoticeStaysUntilTheNumberIsFinished(t *testing.T) {
	u := newUser(t).keys("40,376.1").sees("40.3761", "second point is ignored")
	u.keys("Backspace Backspace").doesNotSee("second point")
	u.keys(".12").sees("second point").keys("Enter").doesNotSee("second point")
}
