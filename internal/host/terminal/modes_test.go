//go:build unix

package terminal

import (
	"strings"
	"testing"
)

func TestModesSuitTheTerminal(t *testing.T) {
	const showCursor, hideCursor, wrapOn, wrapOff = "?25h", "?25l", "?7h", "?7l"
	for _, c := range []struct{ name, enter, leave, never string }{
		{"xterm", hideCursor + " " + wrapOff + " [r ?6l [4l ?2004h >0u ?1006h", showCursor + " " + wrapOn + " [m [39;49m ?9001l", "?9001h"},
		{"screen", "?2004h >0u ?1000h", "?2004l <u ?1000l", "$<"},
		{"vt100", wrapOff + " [r", wrapOn + " [H", "$< ?2004 ?1000 >0u <u"},
	} {
		info, err := describe(c.name)
		if err != nil {
			t.Fatal(err)
		}
		m := modesOf(info)
		expect := func(sent, parts string, want bool) {
			for part := range strings.FieldsSeq(parts) {
				if strings.Contains(sent, part) != want {
					t.Errorf("%s: is %s in %q? It should be %t", c.name, part, sent, want)
				}
			}
		}
		expect(string(m.enter)+m.mouseOn, c.enter, true)
		expect(string(m.leave), c.leave, true)
		expect(string(m.enterAgain)+m.mouseOn+string(m.leave), c.never, false)
	}
}
