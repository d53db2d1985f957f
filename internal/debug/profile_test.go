package debug

import (
	"testing"

	"bcd35/microcode"
)

func TestHeatShowsHowOftenALineRan(t *testing.T) {
	line := microcode.Line{Address: 5, Words: 1}
	for count, want := range map[int]int{0: 0, 1: 1, 2: 2, 9: 2, 10: 3, 29: 3, 30: 4} {
		var p Profile
		if p.counts[line.Address] = count; p.Heat(line) != want {
			t.Errorf("%d times is level %d, want %d", count, p.Heat(line), want)
		}
		if p.Heat(microcode.Line{Address: 5}) != 0 {
			t.Error("a line with no word is marked")
		}
	}
}
