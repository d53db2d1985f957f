package debug

import (
	"fmt"
	"strings"
	"testing"

	"bcd35/internal/calc"
)

func TestBackspace(t *testing.T) {
	for script, want := range map[string]string{
		"123 < @24": "124 0", "1.5e-7 <": "15000000 0", "1.5e17 < < <": "1.5 0", "7 sqrt 12 < <": "2.645751311 0", "7 enter 1 < <": "0 7",
		"30 sin <": "0 0", "5 enter chs <": "0 5", "<": "0 0", "12 < < < @24": "4 0",
	} {
		// It makes no difference whether the keys have run, or are still waiting their turn.
		for _, budget := range []int{0, 40, 1e6} {
			d := New(calc.Builtin())
			for _, word := range strings.Fields(script) {
				if word == "<" {
					d.Backspace()
				} else if err := d.Do("press " + word); err != nil {
					t.Fatal(err)
				}
				d.Advance(budget)
			}
			d.Advance(1e6)
			if got := fmt.Sprint(d.Now().StackAtRest.X, d.Now().StackAtRest.Y); got != want {
				t.Errorf("%s, with %d cycles a word: got %s, want %s", script, budget, got, want)
			}
		}
	}
}

func TestALongPasteWhilePausedIsNotPressedAllAtOnce(t *testing.T) {
	d := New(calc.Builtin())
	expect(t, d, "pause; press"+strings.Repeat(" swap", 1200), "swap 0/", "200 queued")
}
