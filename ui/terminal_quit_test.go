package ui

import (
	"testing"

	"github.com/gdamore/tcell/v2"
)

func TestTheSpotterAgreesWithTheWindowOnWhatQuits(t *testing.T) {
	named := map[rune]tcell.Key{'⏎': tcell.KeyEnter, '⎋': tcell.KeyEsc, '⌫': tcell.KeyBackspace, '⇥': tcell.KeyTab}
	for _, typed := range []string{"12Q", "?qq", ":find q⏎q", ":q⎋q", ":qq⌫⌫⌫q", ":spe⇥⌫⌫⌫⌫⌫q⎋q", ":find ?⏎q", "?1q"} {
		u, spotter := newUser(t, 80, 24), quitSpotter{}
		for i, r := range typed {
			event := tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)
			if key, ok := named[r]; ok {
				event = tcell.NewEventKey(key, 0, tcell.ModNone)
			}
			u.window.InputHandler()(event, nil)
			if spotted := spotter.quits(event); spotted != u.quit {
				t.Errorf("%s, at byte %d: spotted %t, but the window's answer is %t", typed, i, spotted, u.quit)
			}
		}
		if !u.quit {
			t.Errorf("%s did not quit", typed)
		}
	}
}
