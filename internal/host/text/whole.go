package text

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// Decode returns all the lines that a Scanner finds in data, with LF between them. Errors call the file name.
func Decode(name string, data []byte) (string, error) {
	if needsNoDecoding(data) {
		return string(data), nil
	}
	var out strings.Builder
	out.Grow(len(data) + 1)
	lines := NewScanner(name, bytes.NewReader(data))
	for lines.Scan() {
		out.WriteString(lines.Line())
		out.WriteByte('\n')
	}
	return out.String(), lines.Err()
}

// needsNoDecoding spares the usual file a Scanner, which would change nothing in it.
func needsNoDecoding(data []byte) bool {
	if len(data) == 0 || len(data) > MaxLine {
		return false
	}
	mayBeMarked := data[0] >= utf8.RuneSelf || data[0] == '{' // by a byte-order mark, or as RTF
	return !mayBeMarked && bytes.IndexByte(data, 0) < 0 && bytes.IndexByte(data, '\r') < 0 && utf8.Valid(data)
}
