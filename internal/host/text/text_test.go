package text_test

import (
	"fmt"
	"io"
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
	if lines, err := scan(strings.NewReader(strings.Repeat("1", text.MaxLine) + "\r\n2")); len(lines) != 2 || err != nil {
		t.Errorf("a line at the limit: %d lines, %v", len(lines), err)
	}
	for want, r := range map[string]io.Reader{
		"f:1: the line is longer than the limit of 1 MiB": endless{},
		"f:2: not plain text: save it as a text file":     strings.NewReader("ok\nPK\x03\x04\x00"),
		"f:1: not plain text: save it as a text file":     strings.NewReader(`{\rtf1\ansi 30 sin}`),
		"f: unexpected EOF":                               iotest.ErrReader(io.ErrUnexpectedEOF),
	} {
		if _, err := scan(r); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := text.ReadAll(endless{}); fmt.Sprint(err) != "larger than the limit of 4 MiB" {
		t.Errorf("an endless file: %v", err)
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
