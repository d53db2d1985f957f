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

type failsOnce struct{ err error }

func (f *failsOnce) Read([]byte) (n int, err error) {
	err, f.err = f.err, io.EOF
	return 0, err
}

func TestRefusals(t *testing.T) {
	if lines, err := scan(strings.NewReader(strings.Repeat("1", 1<<20) + "\r\n2")); len(lines) != 2 || err != nil {
		t.Errorf("a line at the limit: %d lines, %v", len(lines), err)
	}
	for want, r := range map[string]io.Reader{
		"f:1: the line is longer than the limit of 1 MiB": endless{},
		"f:2: not plain text: save it as a text file":     strings.NewReader("ok\nPK\x03\x04\x00"),
		"f:1: not plain text: save it as a text file":     strings.NewReader(`{\rtf1\ansi 30 sin}`),
		"f: timeout":                       iotest.TimeoutReader(strings.NewReader("a line, and then a fault\n")),
		"f: io: read/write on closed pipe": io.MultiReader(strings.NewReader("1"), &failsOnce{io.ErrClosedPipe}, strings.NewReader("2\n")),
		"f: unexpected EOF":                iotest.ErrReader(io.ErrUnexpectedEOF),
	} {
		if _, err := scan(r); fmt.Sprint(err) != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestWholeFilesAreDecodedLikeStreams(t *testing.T) {
	for data, want := range map[string]string{
		"":                              "",
		"a\né\n":                        "a\né\n",
		"a\r\nb\r":                      "a\nb\n",
		"a\xe9\n":                       "aé\n",
		"\xef\xbb\xbfa\n":               "a\n",
		"\n\x00a\x00":                   "\na\n",
		"a\x01\n":                       "a\x01\n",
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
