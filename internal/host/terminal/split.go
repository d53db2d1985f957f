package terminal

import (
	"bytes"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

const (
	ctrlC = 0x03
	bell  = 0x07
	esc   = 0x1b
	del   = 0x7f

	csi = "\x1b[" // begins most keys' sequences
	ss3 = "\x1bO" // begins the keypad's, in application mode

	// Past these lengths a sequence is taken to be unfinished.
	maxSequence      = 256
	maxControlString = 64 << 10
)

// tokenLength measures the character or escape sequence that data begins with. It returns 0 if
// only more bytes can tell, unless final says that none will come.
//
// No sequence takes in a control character, so nothing unfinished can swallow Ctrl-C or the next sequence.
func tokenLength(data []byte, final bool) int {
	switch {
	case data[0] != esc && (final || utf8.FullRune(data)):
		_, length := utf8.DecodeRune(data)
		return length
	case data[0] != esc || len(data) == 1:
		return cutShort(data, final)
	}
	switch second := data[1]; {
	case second == '[':
		return csiLength(data, final)
	case second == 'O':
		return sequenceLength(data, final)
	case beginsControlString(second):
		return controlStringLength(data, final)
	case second == '\t', second == del, isPrintable(second) && second != 'q':
		return 2 // a key with Alt
	}
	return 1
}

func isPrintable(b byte) bool { return ' ' <= b && b < del }

func beginsControlString(b byte) bool { return bytes.IndexByte([]byte("]PX^_"), b) >= 0 }

func cutShort(data []byte, final bool) int {
	if final {
		return len(data)
	}
	return 0
}

// sequenceLength measures two bytes of introduction, any parameters, and a final letter or sign.
func sequenceLength(data []byte, final bool) int {
	for i := 2; i < len(data); i++ {
		switch {
		case !isPrintable(data[i]) || i == maxSequence:
			return i
		case data[i] >= '@':
			return i + 1
		}
	}
	return cutShort(data, final)
}

func csiLength(data []byte, final bool) int {
	length := sequenceLength(data, final)
	switch token := string(data[:length]); {
	case token == csi+"M": // the old form of mouse report
		return withTrailer(data, length, 3, final)
	case token == csi+"[": // a function key of the Linux console
		return withTrailer(data, length, 1, final)
	case length > 0 && data[length-1] == 'q': // no key's sequence ends so: q was typed after an unfinished one
		return length - 1
	}
	return length
}

// withTrailer adds the bytes that follow a sequence's final letter.
func withTrailer(data []byte, length, count int, final bool) int {
	for i := length; i < length+count; i++ {
		if i == len(data) {
			return cutShort(data, final)
		}
		if data[i] < ' ' {
			return i
		}
	}
	return length + count
}

// numberedReply is how a terminal begins an answer, such as one to a program that ran before this.
var numberedReply = text.Pattern(`^\x1b\]\d+;`)

// controlStringLength measures a string up to its terminator. Without one, it was Alt and a key, and the rest is typing.
func controlStringLength(data []byte, final bool) int {
	end := 2
	for end < len(data) && data[end] >= ' ' && end < maxControlString {
		end++
	}
	switch rest := data[end:]; {
	case bytes.HasPrefix(rest, []byte{bell}):
		return end + 1
	case bytes.HasPrefix(rest, []byte{esc, '\\'}):
		return end + 2
	case !final && (len(rest) == 0 || len(rest) == 1 && rest[0] == esc):
		return 0
	case numberedReply().Match(data[:end]):
		return len(bytes.TrimSuffix(data[:end], []byte("q")))
	}
	return 2
}
