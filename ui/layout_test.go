package ui

import (
	"strings"
	"testing"
)

func TestTheCalculatorsSizes(t *testing.T) {
	type sizes = calculatorSizes
	for size, want := range map[string]sizes{
		"40x22":  {noTracePane: true, width: 40, displayLines: 1, keyLines: 2},
		"79x24":  {noTracePane: true, width: 40, nameLines: 1, displayLines: 1, keyLines: 2},
		"80x23":  {noTracePane: true, width: 40, displayLines: 1, keyLines: 2},
		"80x25":  {width: 31, nameLines: 1, displayLines: 1, keyLines: 2, spareLines: 1},
		"95x26":  {width: 31, nameLines: 1, displayLines: 3, keyLines: 2},
		"96x34":  {width: 37, nameLines: 1, displayLines: 3, keyLines: 2, spareLines: 8},
		"109x35": {width: 37, nameLines: 1, displayLines: 3, keyLines: 3, spareLines: 1},
		"110x27": {width: 49, nameLines: 1, displayLines: 3, keyLines: 2, spareLines: 1},
		"110x28": {width: 49, nameLines: 1, displayLines: 5, segments: true, keyLines: 2},
		"110x35": {width: 49, nameLines: 1, displayLines: 3, segments: true, keyLines: 3, spareLines: 1},
		"169x60": {width: 49, nameLines: 1, displayLines: 5, segments: true, keyLines: 4, spareLines: 16},
		"170x44": {width: 49, nameLines: 1, displayLines: 5, segments: true, keyLines: 4},
		"170x45": {width: 65, nameLines: 1, displayLines: 5, segments: true, keyLines: 4, spareLines: 1},
		"170x60": {width: 65, nameLines: 1, displayLines: 5, segments: true, keyLines: 5, spareLines: 8},
	} {
		if got := userFor(t, size).window.sizes; got != want {
			t.Errorf("%s: got %+v, want %+v", size, got, want)
		}
	}
}

func TestALargerWindowShowsMore(t *testing.T) {
	const source, race = ":rom_testdata/lesson.asm Enter s Tab # Home Right", "41s Backtab #"
	for _, c := range []struct{ keys, text, without, with string }{
		{"", "ENTER", "39x22", "40x22"},
		{"", "ENTER", "40x21", "40x22"},
		{source, "┝", "80x27", "80x28"},
		{source, "│─ sine ─", "80x36", "80x37"},
		{source, "Where this key's cycles go", "126x24", "127x24"},
		{source, "data1", "80x28", "80x29"},
		{source, "data5", "80x44", "80x45"},
		{"41s Tab", "│  ▶0", "93x24", "94x24"},
		{source, "0053         1 -> s5", "82x24", "83x24"},
		{"41s", "│     cycles", "92x24", "93x24"},
		{race, "─  ─ binary-bcd", "97x24", "98x24"},
		{race, "length", "80x27", "80x28"},
		{race, "error by step", "80x39", "80x40"},
		{"41s Backtab", "error by step", "88x50", "89x50"},
		{race, "(x, y)", "108x50", "109x50"},
	} {
		u := userFor(t, c.with).keys(c.keys)
		if with := u.text(); !strings.Contains(with, c.text) || strings.Contains(u.resize(sizeOf(t, c.without)).text(), c.text) {
			t.Errorf("%q should show from %s:\n%s\n%s", c.text, c.with, with, u.text())
		}
	}
}
