package ui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/testkit/calctest"
	"bcd35/roms"
)

// cyclesOf runs a calculation on a built-in ROM, away from the screen.
func cyclesOf(t *testing.T, name, words string) int {
	rom, _ := calc.Named(name)
	c := calc.New(rom)
	if c.Finish() != nil || c.Begin(calctest.Parse(words)) != nil || c.Finish() != nil {
		t.Fatal(name, words)
	}
	return c.Cycles
}

// paneText joins the lines of the trace pane, so that a sentence can be found however it is wrapped.
func (u *user) paneText() string {
	var words []string
	for _, m := range regexp.MustCompile(`│(.*)│`).FindAllStringSubmatch(u.text(), -1) {
		words = append(words, strings.Fields(m[1])...)
	}
	return strings.Join(words, " ")
}

func TestTheRaceEndsByNamingTheWinner(t *testing.T) {
	for _, c := range []struct{ rom, keys, words, winner string }{
		{"decimal", "41s", "sin 41", "decimal"},
		{"decimal", "180s", "sin 180", "binary-bcd"},
		{"binary", "35l", "ln 35", "decimal"},
		{"small", "41s", "sin 41", "small"},
	} {
		decimal, binary := cyclesOf(t, strings.Replace(c.rom, "binary", "decimal", 1), c.words), cyclesOf(t, "binary", c.words)
		fast, slow := min(decimal, binary), max(decimal, binary)
		want := fmt.Sprintf("%s wins by %d cycles, %.1f times as fast.", c.winner, slow-fast, float64(slow)/float64(fast))
		rom, _ := calc.Named(c.rom)
		for _, size := range [][2]int{{80, 24}, {120, 40}, {200, 50}} {
			u := newUserOf(t, rom, "UTF-8", size[0], size[1]).keys(c.keys + " :view_both Enter")
			if !strings.Contains(u.paneText(), want) {
				t.Fatalf("%q is not on the screen:\n%s", want, u.text())
			}
			u.keys("Left").sees(c.winner + " has finished first.").doesNotSee("wins")
			u.keys("Home").sees("The first to finish wins.")
		}
	}
}

func TestThereIsNoWinnerWithoutTwoResultsOnTheMachine(t *testing.T) {
	u := newUser(t, 80, 24).keys(":view_both Enter 2 Enter 3+").sees("It is a tie", "It takes no steps.", "all digits right")
	u.doesNotSee("off by")
	u.keys("0/").sees("No value: 5 / 0 is improper", "nobody wins", "An improper calculation has no true value.")
	u.keys("41s m").sees("in Go, not on the machine", "11 digits right").doesNotSee("wins").doesNotSee("two ROMs")
	u.keys(":view_decimal Enter").doesNotSee("wins")
	u.keys(":method_binary-bcd Enter :view_both Enter").sees("wins")
	u.keys(":goto_200 Enter :set_a[5]_1 Enter End").sees("changed by set").doesNotSee("wins")
}

func TestEachRacerShowsSeveralRowsOnASmallScreen(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s :view_both Enter")
	for _, keys := range []string{"End", ":goto_1000 Enter"} {
		decimal, binary, _ := strings.Cut(u.keys(keys).text(), "─ binary-bcd")
		for _, lane := range []string{decimal, binary} {
			if rows := regexp.MustCompile(`│ ?\d+ +[-+\d] +\d\.\d{9}`).FindAllString(lane, -1); len(rows) < 3 {
				t.Errorf("after %s a lane has %d rows:\n%s", keys, len(rows), u.text())
			}
		}
	}
}

func TestTheTracksShareOneScaleOfTime(t *testing.T) {
	u := newUser(t, 80, 24).keys("41s :view_both Enter")
	var lengths []float64
	for _, track := range regexp.MustCompile(`┝[┝━]*●`).FindAllString(u.text(), -1) {
		lengths = append(lengths, float64(len([]rune(track))))
	}
	want := float64(cyclesOf(t, "decimal", "sin 41")) / float64(cyclesOf(t, "binary", "sin 41"))
	if len(lengths) != 2 || lengths[0]/lengths[1] < want-0.04 || lengths[0]/lengths[1] > want+0.04 {
		t.Errorf("the tracks are %v long, and should be as %.2f to 1:\n%s", lengths, want, u.text())
	}
}

func TestALargerScreenAddsToTheRace(t *testing.T) {
	newUser(t, 80, 24).keys("41s :view_both Enter").doesNotSee("error by step")
	u := newUser(t, 120, 40).keys("41s :view_both Enter").sees("error by step").doesNotSee("(x, y)")
	_, decimal := u.find("─ decimal")
	if _, binary := u.find("─ binary-bcd"); binary <= decimal {
		t.Errorf("the lanes are not one under the other:\n%s", u.text())
	}
	u.keys(":view_decimal Enter").sees("error by step", "decimal: (x, y)", "(4.478, 3.892)")
	u.keys("l").sees("error by step").doesNotSee("(x, y)")
	u.keys("2+").doesNotSee("error by step")

	u = newUser(t, 200, 50).keys("41s :view_both Enter").sees("error by step", "decimal: (x, y)", "binary-bcd: (x, y)")
	_, decimal = u.find("─ decimal")
	if _, binary := u.find("─ binary-bcd"); binary != decimal {
		t.Errorf("the lanes are not side by side:\n%s", u.text())
	}
}

func TestWrongDigitsStandOut(t *testing.T) {
	u := newUser(t, 80, 24).keys("1e9n s :view_both Enter")
	for text, alert := range map[string]bool{"10 digits right": false, " 0 digits right": true} {
		x, y := u.find(text)
		_, style, _ := u.screen.Get(x+4, y)
		ink, _, _ := style.Decompose()
		if red, _, _ := u.window.theme.alert.Decompose(); (ink.Hex() == red.Hex()) != alert {
			t.Errorf("%q is in %v:\n%s", text, ink, u.text())
		}
	}
}

func TestADumpRacesUnderItsOwnNameWithNoCountOfSteps(t *testing.T) {
	u := newUserOf(t, calc.FromImage("dumps/my.obj", &roms.Builtin().Image), "UTF-8", 80, 24).keys("41s :view_both Enter")
	u.sees("─ my.obj", "no probes", "35 steps", "my.obj wins by").doesNotSee("28 steps").doesNotSee("decimal")
}
