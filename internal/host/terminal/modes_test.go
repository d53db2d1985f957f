//go:build unix

package terminal

import (
	"fmt"
	"os"
	"path/filepath"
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
		info, err := loadTerminfo(c.name)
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

func TestATerminalIsLookedUpWithInfocmp(t *testing.T) {
	const infocmp = `#!/bin/sh
case $2 in
own|-own) printf 'own|a test,\n\tcolors#16,\n\tsetaf=colour,\n\tcup=here,\n';;
printer) printf 'printer|a test,\n\tcols#80,\n';;
*) exit 1;;
esac`
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "infocmp"), []byte(infocmp), 0o777); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", folder)
	t.Setenv("COLORTERM", "truecolor")
	for name, want := range map[string]string{
		"own": "own 16", "-own": "xterm 8", "other": "xterm 8", "other-direct": "xterm-256color 256", "vt100": "vt100 0",
		"printer": "terminal not cursor addressable", "dumb": "it cannot move its cursor",
	} {
		info, err := loadTerminfo(name)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(info.Name, " ", info.Colors, info.PadChar, info.SetFgRGB, info.SetBgRGB, info.SetFgBgRGB)
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
