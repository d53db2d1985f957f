package explain

import "testing"

func TestTheWinnerIsNamedInEitherOrder(t *testing.T) {
	for want, cycles := range map[string][2]int{
		"hare wins by 900 cycles, 1.9 times as fast.": {1000, 1900},
		"hare wins by 60 cycles, 1.1 times as fast.":  {1000, 1060},
		"hare wins by 40 cycles.":                     {1000, 1040},
		"tortoise wins by 1 cycle.":                   {1001, 1000},
		"It is a tie: each takes 77 cycles.":          {77, 77},
	} {
		hare, tortoise := RaceTime{"hare", cycles[0]}, RaceTime{"tortoise", cycles[1]}
		if a, b := Winner(hare, tortoise), Winner(tortoise, hare); a != want || b != want {
			t.Errorf("got %q and %q, want %q", a, b, want)
		}
	}
}
