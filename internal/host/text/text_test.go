package text_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"bcd35/internal/host/text"
)

func scan(r io.Reader) (lines []string, err error) {
	s := text.NewScanner("f", r)
	for s.Scan() {
		lines = append(lines, s.Line())
	}
	return lines, s.Err()
}

func TestEncodingsAndLineEnds(t *testing.T) {
	for name, data := range map[string]string{
		"plain":              "1\n\né\n",
		"no last newline":    "1\n\né",
		"CRLF":               "1\r\n\r\né\r\n",
		"CR":                 "1\r\ré\r",
		"BOM":                "\xef\xbb\xbf1\n\né\n",
		"Latin-1":            "1\n\n\xe9\n",
		"UTF-16LE":           "\xff\xfe1\x00\r\x00\n\x00\n\x00\xe9\x00",
		"UTF-16BE":           "\xfe\xff\x001\x00\n\x00\n\x00\xe9",
		"UTF-16LE, unmarked": "1\x00\n\x00\n\x00\xe9\x00",
		"UTF-16BE, unmarked": "\x001\x00\n\x00\n\x00\xe9",
		"UTF-32LE":           "\xff\xfe\x00\x001\x00\x00\x00\n\x00\x00\x00\n\x00\x00\x00\xe9\x00\x00\x00",
	} {
		for _, r := range []io.Reader{strings.NewReader(data), iotest.OneByteReader(strings.NewReader(data))} {
			if lines, err := scan(r); err != nil || !slices.Equal(lines, []string{"1", "", "é"}) {
				t.Errorf("%s: got %q, %v", name, lines, err)
			}
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return copy(p, strings.Repeat("1", len(p))), nil }

func TestRefusals(t *testing.T) {
	if lines, err := scan(strings.NewReader(strings.Repeat("1", 1<<20) + "\r\n2")); len(lines) != 2 || err != nil {
		t.Errorf("a line at the limit: %d lines, %v", len(lines), err)
	}
	for want, r := range map[string]io.Reader{
		"f:1: the line is longer than the limit of 1 MiB": endless{},
		"f:2: not plain text: save it as a text file":     strings.NewReader("ok\nPK\x03\x04\x00"),
		"f:1: not plain text: save it as a text file":     strings.NewReader(`{\rtf1\ansi 30 sin}`),
		"f: timeout":        iotest.TimeoutReader(strings.NewReader("a line, and then a fault\n")),
		"f: unexpected EOF": iotest.ErrReader(io.ErrUnexpectedEOF),
	} {
		if _, err := scan(r); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestCleaning(t *testing.T) {
	if got := text.Plain("−5\u00a0–１\t“a”\u200b"); got != `-5 -1 "a" ` {
		t.Errorf("Plain: %q", got)
	}
	if got := text.Printable("a\tb\x1b[2J\u009b\u202e\né"); got != "a       b\ufffd[2J\ufffd\ufffd\ufffdé" {
		t.Errorf("Printable: %q", got)
	}
}

func TestWholeFilesAreDecodedLikeStreams(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"a\né\n":                        "a\né\n",
		"a\r\nb\r":                      "a\nb\n",
		"a\xe9\n":                       "aé\n",
		"\xef\xbb\xbfa\n":               "a\n",
		"a\x00\n\x00":                   "a\n",
		"\x00\x00\xfe\xff\x00\x00\x00a": "a\n",
		"{1}\n":                         "{1}\n",
		"ab\n\x00":                      "f:2: not plain text: save it as a text file",
		`{\rtf1}`:                       "f:1: not plain text: save it as a text file",

		strings.Repeat("1", 1<<20+1): "f:1: the line is longer than the limit of 1 MiB",
	} {
		got, err := text.Decode("f", []byte(data))
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%.20q: got %.60q, want %q", data, got, want)
		}
	}
}

func TestTheLimitOfAFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	for size, want := range map[int]string{4 << 20: "4194304 <nil>", 4<<20 + 1: "0 larger than the limit of 4 MiB"} {
		if err := os.WriteFile(path, make([]byte, size), 0o666); err != nil {
			t.Fatal(err)
		}
		if data, err := text.ReadFile(path); fmt.Sprint(len(data), err) != want {
			t.Errorf("got %d bytes and %v, want %s", len(data), err, want)
		}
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
