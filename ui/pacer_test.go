package ui

import (
	"testing"
	"time"

	"bcd35/internal/host/terminal"
)

func TestARunDoesNotRushAfterAStall(t *testing.T) {
	u := newUser(t).keys("41 :speed_100 Enter s")
	u.time = u.time.Add(time.Hour)
	u.send(terminal.Tick{}).sees("cycle 200 of")
}

func TestInputDoesNotSpeedARunUp(t *testing.T) {
	newUser(t).keys("41 :speed_1 Enter s Tab Tab").sees("cycle 0 of").wait(time.Second).sees("cycle 1 of")
}

func TestALongRunAtFullSpeedGoesOnBetweenEvents(t *testing.T) {
	u := newUser(t)
	words := "0"
	for range 300 {
		words += " 41 sin clx 1 +"
	}
	if u.send(terminal.Paste(words)); !u.window.debugger.Running() {
		t.Error("it ran to the end with no look at the keyboard")
	}
	u.wait(20 * time.Millisecond).hasX("300")
}

func TestSpacePausesARunUnlessAKeyHasJustBeenTyped(t *testing.T) {
	u := newUser(t).keys("41 :speed_100 Enter s").wait(200 * time.Millisecond).keys("_").sees("running")
	u.wait(200 * time.Millisecond).keys("_").sees("paused").keys("_").sees("running")
}

func TestAKeyRelightsABlinkingDisplay(t *testing.T) {
	newUser(t).keys("0i").wait(blinkTime).doesNotSee("  0.  ").keys("!").sees("  0.  ")
}

func TestSpeeds(t *testing.T) {
	u := newUser(t).keys("41 z s").sees("running · real").doesNotSee("41.")
	u.wait(340 * time.Millisecond).sees("cycle 1155 of")
	u.keys("2").sees("+1").keys("*").sees("+2").wait(time.Second).sees(" 1.312118058", "at rest")
	u.keys(":speed_1 Enter r").sees("cycle 0 of").wait(3500 * time.Millisecond).sees("cycle 3 of")
	if u.keys("_").sees("paused"); u.alarm != 0 {
		t.Error("it wakes while paused")
	}
}

func TestPauseStopsTheNextKeyAtItsStart(t *testing.T) {
	newUser(t).keys("9 :pause Enter").sees("paused").keys("r").sees("sqrt · cycle 0 of").keys("_").sees(" 3. ", "at rest")
}

func TestImproperBlinksUntilTheNextKey(t *testing.T) {
	u := newUser(t).keys("7 Enter 1 Enter 0/").sees("  0.  ", "Y  7", "X must not be zero")
	u.wait(blinkTime).doesNotSee("  0.  ").wait(blinkTime).sees("  0.  ")
	if u.keys("5").sees(" 5. ", "Y  7"); u.alarm != 0 {
		t.Error("it wakes at rest")
	}
}

func TestASlowerSpeedCountsFromWhenItIsChosen(t *testing.T) {
	u := userOfSine(t, "80x24", "loop: go to loop").keys("s").wait(time.Millisecond).sees("cycle 599999 of")
	u.keys("# :speed_1000 Enter").sees("1000/s").wait(frameTime).sees("cycle 600032 of")
}
