package ui

import (
	"testing"
	"time"

	"bcd35/internal/host/terminal"
)

func TestARunDoesNotRushAfterAStall(t *testing.T) {
	u := newUser(t, 80, 24).keys("41 :speed_100 Enter s")
	u.time = u.time.Add(time.Hour)
	u.send(terminal.Tick{}).sees("cycle 200 of")
}

func TestInputDoesNotSpeedARunUp(t *testing.T) {
	newUser(t, 80, 24).keys("41 :speed_1 Enter s Tab Tab").sees("cycle 0 of").wait(time.Second).sees("cycle 1 of")
}

func TestALongRunAtFullSpeedGoesOnBetweenEvents(t *testing.T) {
	u := newUser(t, 80, 24)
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
	u := newUser(t, 80, 24).keys("41 :speed_100 Enter s").wait(200 * time.Millisecond).keys("_").sees("running")
	u.wait(200 * time.Millisecond).keys("_").sees("paused").keys("_").sees("running")
}

func TestAKeyRelightsABlinkingDisplay(t *testing.T) {
	newUser(t, 80, 24).keys("0i").wait(blinkTime).doesNotSee("  0.  ").keys("!").sees("  0.  ")
}
