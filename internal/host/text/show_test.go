package text_test

import (
	"io"
	"os"
	"strings"
	"testing"

	"bcd35/internal/host/text"
)

func TestCleaning(t *testing.T) {
	if got := text.Plain("−5\u00a0–１\t“a”\u200b"); got != `-5 -1 "a" ` {
		t.Errorf("Plain: %q", got)
	}
	if got := text.Printable("a\tb\x1b[2J\u009b\u202e\né"); got != "a       b\ufffd[2J\ufffd\ufffd\ufffdé" {
		t.Errorf("Printable: %q", got)
	}
}

func TestWording(t *testing.T) {
	keys := []string{"cls", "cos", "sqrt", "key_square_root", "sin", "sun"}
	for _, c := range [][2]string{
		{text.Shorten("ééééé", 5), "ééééé"},
		{text.Shorten("éééééé", 5), "éé..."},
		{text.Quote(strings.Repeat("a", 41)), `"` + strings.Repeat("a", 37) + `..."`},
		{text.Plain("！～\x1a«»\x7f\u0080"), "!~ \"\"\x7f\u0080"},
		{text.Printable("12345678\tb\tc"), "12345678        b       c"},
		{text.Nearest("cso", keys), "cos"},
		{text.Nearest("sq", keys), "sqrt"},
		{text.Nearest("root", keys), "key_square_root"},
		{text.Nearest("san", keys), "sin"},
		{text.Nearest("ab", []string{"abc", "ba"}), "ba"}, // swapped letters are nearer than one left out
		{text.Nearest("abc", []string{"abd", "abb", "cab"}), "cab"},
		{text.Nearest("aab", []string{"aad", "abc"}), "aad"},
		{text.Nearest("dcba", []string{"abcd", "dcbe"}), "dcbe"},
		{text.Nearest("ot", []string{"root", "at"}), "at"},
		{text.Nearest("oot", []string{"ooze", "uproots"}), "uproots"},
		{text.Nearest("sq", []string{"square_root_loop", "sqrt"}), "sqrt"},
		{text.Prefix("e\u0301漢字", 4), "e\u0301漢"},
		{text.Prefix("漢", 1), ""},
		{text.Undefined("name", "b", map[string]int{}).Error(), `undefined name "b"`},
		{text.Undefined("name", "b", map[string]int{"bb": 1}).Error(), `undefined name "b"; the nearest is "bb"`},
		{text.Brief(1.2345e-7, 3), "1.23e-7"},
		{text.Brief(0.25, -1), "0.25"},
		{text.Signed(0), "0"},
		{text.Signed(1.26e5), "+1.3e5"},
		{text.Counted(1, "key"), "1 key"},
		{text.Counted(0, "key"), "0 keys"},
		{text.FileError("f", &os.LinkError{Op: "rename", Err: io.EOF}).Error(), "f: EOF"},
		{text.FileError("f", &os.PathError{Op: "open", Err: io.EOF}).Error(), "f: EOF"},
		{text.JoinPath("", "a"), "a"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestWrap(t *testing.T) {
	for s, want := range map[string]string{
		"":               "",
		"one two":        "one two",
		"one four":       "one four",
		"one four five":  "one four|five",
		"one three":      "one|three",
		"a b   c234567":  "a b|c234567",
		"a bcdefghi":     "a|bcdefghi",
		"abcdefghijk":    "abcdefgh|ijk",
		"  one two four": "  one|  two|  four",
		"      abcde":    "    abcd|    e",
		"漢字漢字漢":          "漢字漢字|漢",
	} {
		if got := strings.Join(text.Wrap(s, 8), "|"); got != want {
			t.Errorf("%q: got %q, want %q", s, got, want)
		}
	}
	if got := strings.Join(text.Wrap("ab", 0), "|"); got != "a|b" {
		t.Errorf("with no room: %q", got)
	}
}
