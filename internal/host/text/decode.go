// Package text reads users' files into clean strings, and makes strings safe to show in a terminal.
package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// The limits on what is read.
const (
	maxLine = 1 << 20
	MaxFile = 4 << 20
)

var (
	errLongLine = errors.New("the line is longer than the limit of 1 MiB")
	errLongFile = errors.New("larger than the limit of 4 MiB")
	errBinary   = errors.New("not plain text: save it as a text file")
)

// A Scanner yields the lines of a stream as UTF-8, however it was saved, as soon as each arrives.
type Scanner struct {
	name    string
	source  *bufio.Reader
	lines   *bufio.Scanner
	afterCR bool
	number  int
	line    string
	err     error
}

// NewScanner reads from r. The name identifies it in error messages.
func NewScanner(name string, r io.Reader) *Scanner {
	return &Scanner{name: name, source: bufio.NewReader(r)}
}

// Scan moves to the next line, and returns false at the end or on an error.
func (s *Scanner) Scan() bool {
	if s.lines == nil {
		s.lines = bufio.NewScanner(s.decoded())
		s.lines.Buffer(nil, maxLine+len("\r\n"))
		s.lines.Split(s.splitLine)
	}
	if s.err != nil {
		return false
	}
	s.number++
	found := s.lines.Scan()
	line := s.lines.Bytes()
	switch err := s.lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong) || len(line) > maxLine:
		s.err = &Error{File: s.name, Line: s.number, Cause: errLongLine}
	case err != nil:
		s.err = FileError(s.name, err)
	case bytes.IndexByte(line, 0) >= 0 || s.number == 1 && bytes.HasPrefix(line, []byte(`{\rtf`)):
		s.err = &Error{File: s.name, Line: s.number, Cause: errBinary}
	}
	if !utf8.Valid(line) {
		line, _ = charmap.Windows1252.NewDecoder().Bytes(line) // every byte has a meaning there
	}
	s.line = string(line)
	return found && s.err == nil
}

// Line returns the current line, without its ending.
func (s *Scanner) Line() string { return s.line }

// Number returns the current line's number, from 1.
func (s *Scanner) Number() int { return s.number }

// Err returns what ended the scan, or nil at the end of the text.
func (s *Scanner) Err() error { return s.err }

// decoded undoes UTF-16 and UTF-32, known by a byte-order mark or by the zero bytes of
// a first ASCII character. It never reads past a line's end, so that a line from a pipe is answered at once.
func (s *Scanner) decoded() io.Reader {
	var head []byte
	var err error
	for err == nil && len(head) < 4 && !bytes.ContainsAny(head, "\r\n") {
		head, err = s.source.Peek(len(head) + 1)
	}
	if err != nil && err != io.EOF {
		s.err = FileError(s.name, err)
	}
	head, _ = s.source.Peek(min(4, s.source.Buffered()))
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	var wide encoding.Encoding
	switch {
	case starts("\xef\xbb\xbf"):
		_, _ = s.source.Discard(3)
		return s.source
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		wide = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"), len(head) > 1 && head[0] != 0 && head[1] == 0:
		wide = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(head) > 1 && head[0] == 0 && head[1] != 0:
		wide = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	default:
		return s.source
	}
	return wide.NewDecoder().Reader(s.source)
}

// splitLine ends a line at LF, CR or CRLF. It does not wait to see whether an LF follows a CR.
func (s *Scanner) splitLine(data []byte, atEOF bool) (advance int, line []byte, err error) {
	start := 0
	if s.afterCR && len(data) > 0 && data[0] == '\n' {
		start = 1
	}
	if end := bytes.IndexAny(data[start:], "\r\n"); end >= 0 {
		end += start
		s.afterCR = data[end] == '\r'
		return end + 1, data[start:end], nil
	}
	if atEOF && len(data) > start {
		return len(data), data[start:], nil
	}
	return 0, nil, nil
}

// Decode returns all the lines that a Scanner finds in data, with LF between them. The name is for error messages.
func Decode(name string, data []byte) (string, error) {
	if needsNoDecoding(data) {
		return string(data), nil
	}
	var out strings.Builder
	lines := NewScanner(name, bytes.NewReader(data))
	for lines.Scan() {
		out.WriteString(lines.Line())
		out.WriteByte('\n')
	}
	return out.String(), lines.Err()
}

// needsNoDecoding reports whether a Scanner would change nothing in data, as is usual.
// The test takes a sixth of the Scanner's time, and the built-in ROM's source is decoded at every start.
func needsNoDecoding(data []byte) bool {
	if len(data) == 0 || len(data) > maxLine {
		return false
	}
	mayBeMarked := data[0] >= utf8.RuneSelf || data[0] == '{' // by a byte-order mark, or as RTF
	return !mayBeMarked && bytes.IndexByte(data, 0) < 0 && bytes.IndexByte(data, '\r') < 0 && utf8.Valid(data)
}
