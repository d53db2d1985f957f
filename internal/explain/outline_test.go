package explain_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bcd35/internal/calc"
	"bcd35/internal/explain"
	"bcd35/internal/testkit/calctest"
	"bcd35/microcode"
	"bcd35/roms"
)

// twoLoops takes 1 + 100×2 cycles, then 10×8 with its calls, and then one to leave.
const twoLoops = `
; Count to a hundred. Slowly.
count:	1 -> p
.loop:	a + 1 -> a[wp]
		if no carry go to .loop
calls:	jsb helper
		c + 1 -> c[p]
		if no carry go to calls
		go to idle
helper:	no operation
		no operation
		no operation
		no operation
		return`

func TestASourceWithNoDirectivesIsCutIntoItsLoops(t *testing.T) {
	const overTwoPages = `
		0 -> p
again:	a + 1 -> a[p]
		if no carry go to away
		go to idle
away:	far go to there
		.page 1
there:	far go to again
		.org 0010`
	for _, c := range []struct{ source, want, asImage string }{
		{
			twoLoops, "count 0-201 Count to a hundred; calls 201-282 The routine calls; ",
			"0000-0002 0-201 Mostly these addresses; the busiest is 0001; 0003-0006 201-282 Mostly these addresses; the busiest is 0003; ",
		},
		{strings.ReplaceAll(twoLoops, "calls", ".calls"), "count 0-282 Count to a hundred; ", ""},
		{overTwoPages, "again 0-58 The routine again; ", "0000-0005 0-58 Mostly these addresses; the busiest is 0001; "},
	} {
		rom := romOf(t, c.source)
		for want, rom := range map[string]*calc.ROM{c.want: rom, c.asImage: calc.FromImage("dump", rom.Image)} {
			got := ""
			for _, p := range tellOf(rom).Phases {
				got += fmt.Sprintf("%s %d-%d %s; ", p.Name, p.From, p.To, p.Says)
			}
			if got != want && want != "" {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		}
	}
}

func TestALapIsAJumpBackToAWordThatRunsAgain(t *testing.T) {
	laps := map[microcode.Address][]int{}
	for _, lap := range tell(t, "go to ahead\nback: go to count\nahead: go to back\n"+twoLoops).Loops {
		laps[lap.Top] = append(laps[lap.Top], lap.Cycle)
	}
	if first, second := laps[4], laps[6]; len(laps) != 2 || len(first) != 99 || len(second) != 9 || first[0] != 6 || second[0] != 212 {
		t.Errorf("got %v", laps)
	}
}

func TestAnImageIsToldByItsAddressesAndLoops(t *testing.T) {
	job := calctest.Parse("cos 150")
	story, after := calctest.Tell(t, calc.FromImage("dump", &roms.Builtin().Image), job)
	end := 0
	for _, phase := range story.Phases {
		if phase.From != end || !regexp.MustCompile(`^[0-7]{4}-[0-7]{4}$`).MatchString(phase.Name) {
			t.Errorf("after cycle %d comes %+v", end, phase)
		}
		end = phase.To
	}
	if n := len(story.Phases); end != after.Cycles || n < 4 || n > 20 || !strings.Contains(story.LimitNotice, "no more can be told") {
		t.Errorf("%s; %s", transcript(story), story.LimitNotice)
	}
	// 30° is 5, 2, 5, 2, 5 and 6 of the six angles.
	top, _ := roms.Builtin().Label("rotate.turn")
	laps := slices.DeleteFunc(story.Loops, func(lap explain.Lap) bool { return lap.Top != top.Address })
	if len(laps) != 25 {
		t.Errorf("the vector's loop comes round %d times", len(laps))
	}
}
