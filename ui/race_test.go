package ui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"bcd35/internal/calc"
	"bcd35/internal/testkit/calctest"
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
		for _, size := range []string{"80x24", "200x50"} {
			u := userFor(t, size+" "+c.rom).keys(c.keys + " :view_both Enter")
			if u.reads(want).styleOf(c.winner+" wins") != u.window.theme.title {
				t.Errorf("the winner does not stand out in\n%s", u.text())
			}
			u.keys("Left").sees(c.winner + " has finished first.").doesNotSee("wins")
			u.keys("Home").sees("The first to finish wins.")
		}
	}
}

func TestThereIsNoWinnerWithoutTwoResultsOnTheMachine(t *testing.T) {
	u := newUser(t).keys(":view_both Enter 2 Enter 3+").sees("It is a tie", "It takes no steps.", "all digits right")
	u.doesNotSee("off by")
	u.keys("0/").sees("No value: 5 / 0 is improper", "nobody wins", "An improper calculation has no true value.")
	u.keys("41s m").sees("in Go, not on the machine", "11 digits right").doesNotSee("wins").doesNotSee("two ROMs")
	u.keys(":view_decimal Enter").doesNotSee("wins")
	u.keys(":method_binary-bcd Enter :view_both Enter").sees("wins")
	u.keys(":goto_200 Enter :set_a[5]_1 Enter End").sees("changed by set").doesNotSee("wins")
}

func TestTheTracksShareOneScaleOfTime(t *testing.T) {
	u := newUser(t).keys("41s :view_both Enter")
	var lengths []float64
	for _, track := range regexp.MustCompile(`┝[┝━]*●`).FindAllString(u.text(), -1) {
		lengths = append(lengths, float64(len([]rune(track))))
	}
	want := float64(cyclesOf(t, "decimal", "sin 41")) / float64(cyclesOf(t, "binary", "sin 41"))
	if len(lengths) != 2 || lengths[0]/lengths[1] < want-0.04 || lengths[0]/lengths[1] > want+0.04 {
		t.Errorf("the tracks are %v long, and should be as %.2f to 1:\n%s", lengths, want, u.text())
	}
}

func TestWrongDigitsStandOut(t *testing.T) {
	u := newUser(t).keys("1e9n s :view_both Enter")
	x, y := u.find(" 0 digits right")
	if alert := u.window.theme.alert; u.styleAt(x+1, y) != alert || u.styleOf("10 digits right") == alert {
		t.Errorf("only the wrong result should stand out in\n%s", u.text())
	}
}

func TestADumpRacesUnderItsOwnNameWithNoCountOfSteps(t *testing.T) {
	u := userFor(t, "80x24 dump").keys("41s :view_both Enter")
	u.sees("─ my.obj", "no probes", "35 steps", "my.obj wins by").doesNotSee("28 steps").doesNotSee("decimal")
}

func TestTheRaceIsOnOneClock(t *testing.T) {
	race := newUser(t).keys("41 Backtab z s").wait(500 * time.Millisecond).doesNotSee("done")
	race.wait(500*time.Millisecond).sees("done: 2284 cycles, 0.65 s", "working: cycle 3465", " .656059029")
	race.wait(time.Second).sees("done: 4", "at rest").doesNotSee("working")
	race.keys("Up").sees("35 ", "done: 2284", "working: cycle 4").keys("Backtab").sees("working: cycle 4").
		keys("Tab Home Down").doesNotSee("done")
	race.keys("End :rom_binary Enter :break_turn.left Enter v").wait(time.Second).sees("Breakpoint 1", "done: 2284", "working: cycle 4")

	// Here a user's binary ROM is the slow one, so the key's own clock covers the race.
	u := userOfSine(t, "80x24", ".base 2\n.phase wait \"Wait\"\n3 -> p\nwait: a + 1 -> a[wp]\nif no carry go to wait")
	u.keys("Backtab z s").wait(time.Second)
	u.sees("decimal ", "done: ", "working: cycle 3465").wait(5 * time.Second).doesNotSee("working")
}

func TestARaceStepsThroughBothMethodsInOrderOfTime(t *testing.T) {
	u := newUser(t).keys("41s Backtab Home")
	for clock := 0; !u.window.debugger.Idle(); {
		u.window.do("next")
		run, _ := u.window.debugger.LatestCalculation()
		if run.Cycle <= clock || run.Cycle > clock+700 && !u.window.debugger.Idle() {
			t.Fatalf("from cycle %d it goes to %d", clock, run.Cycle)
		}
		clock = run.Cycle
	}
}

func TestTheClockStopsWithTheKeyOnceTheSlowerMethodIsOutOfView(t *testing.T) {
	for _, keys := range []string{"Tab", "m"} {
		newUser(t).keys("41s Backtab Left").sees("paused").keys(keys).sees("at rest")
	}
}

func TestAROMThatStopsHasNoValue(t *testing.T) {
	userOfSine(t, "80x24", "go to 377").keys("s Tab Tab").reads("No value: the ROM did not come to rest.")
}

func TestAModelSaysAtOnceWhatItCannotDo(t *testing.T) {
	newUser(t).keys("2l :method_half-angle Enter Home").reads("No value: half-angle does only sin")
}

func TestAnOptionThatDoesNotApplyIsNamed(t *testing.T) {
	for _, rom := range []string{"decimal", "binary"} {
		userFor(t, "80x24 "+rom).keys("41s :bits_12 Enter").sees("─ binary-bcd").reads("bits 12 does not apply")
	}
}
