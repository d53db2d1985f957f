package debug

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
)

// racing has just pressed the root of 2, against a lane that goes on for 5000 cycles.
func racing(t *testing.T) *Debugger {
	d := New(calc.Builtin())
	d.SetRace(func(Run) Race { return Race{Steps: []int{100, 4000}, Length: 5000} })
	do(t, d, "press 2 sqrt")
	return d
}

func clockOf(d *Debugger) string {
	run, _ := d.LatestRun()
	if run.Cycle == math.MaxInt {
		return "over, " + d.Now().KeyName
	}
	return fmt.Sprint(run.Cycle, " ", d.Now().AtRest)
}

func TestTheClockRunsOnAfterTheKeyForASlowerLane(t *testing.T) {
	for commands, want := range map[string]string{
		"back": "4999 true", "back; step": "over, sqrt", "prev": "4000 true", "prev 2": "100 false",
		"prev 2; next": "4000 true", "prev; next": "over, sqrt",
		"goto 3000": "3000 true", "goto 3000; back 2900": "100 false", "goto 3000; end": "over, sqrt", "goto 3000; run": "over, sqrt",
		"goto 3000; press 7": "over, 7", "press 7; start; back; back": "4999 true", "goto 3000; step 2001": "over, sqrt",
	} {
		d := racing(t)
		do(t, d, commands)
		if got := clockOf(d); got != want {
			t.Errorf("%s: the clock is %s, want %s", commands, got, want)
		}
	}
}

func TestAtASlowSpeedTheLaneIsSeenToFinishLater(t *testing.T) {
	d := racing(t)
	do(t, d, "speed real; undo")
	d.Press(keyboard.KeyWord(keyboard.Sqrt))
	var clocks []string
	for d.Running() {
		d.Advance(2000)
		clocks = append(clocks, clockOf(d))
	}
	if got := strings.Join(clocks, "; "); got != "1999 true; 3999 true; over, sqrt" {
		t.Errorf("the clock goes %s", got)
	}
	// A key does not wait for it.
	expect(t, d, "goto 1000; press 3 +", "x=4.414213562 ")
}

func TestMovingByPhase(t *testing.T) {
	for commands, want := range map[string]string{
		"press 150 cos; start; later":    "at=take_angles ",
		"press 150 cos; earlier 3":       "at=over_length+",
		"press 150 cos; start; earlier":  "at=read_display ",
		"press 150 cos; start; later 99": "rest=true",
		"press 7; earlier 99":            "There is no earlier phase",
	} {
		expect(t, New(calc.Builtin()), commands, want)
	}
}
