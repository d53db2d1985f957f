package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Plain undoes a word processor's typography, one character for one so that columns stay the same:
// odd spaces, dashes, curly quotes and full-width forms become their ASCII originals.
func Plain(s string) string {
	for _, b := range []byte(s) { // most text is printable ASCII, and the assembler calls this for every line
		if b < ' ' || b > '~' {
			return strings.Map(plainCharacter, s)
		}
	}
	return s
}

func plainCharacter(r rune) rune {
	switch {
	case unicode.IsSpace(r), r == '\x1a': // DOS ends a file with ^Z
		return ' '
	case r < utf8.RuneSelf:
		return r
	case unicode.Is(unicode.Cf, r): // zero-width spaces, direction marks, stray byte-order marks
		return ' '
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-'
	case strings.ContainsRune("“”„«»", r):
		return '"'
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	}
	return r
}

// Printable makes one line safe for a terminal: tabs become spaces, and control and
// direction characters become U+FFFD.
func Printable(s string) string {
	var out strings.Builder
	column := 0
	for _, r := range s {
		switch {
		case r == '\t':
			for ; column%8 != 7; column++ {
				out.WriteByte(' ')
			}
			r = ' '
		case !unicode.IsGraphic(r):
			r = utf8.RuneError
		}
		out.WriteRune(r)
		column++
	}
	return out.String()
}

// Shorten cuts s to at most limit characters, ending it with "..." if it was longer.
func Shorten(s string, limit int) string {
	if utf8.RuneCountInString(s) <= limit {
		return s
	}
	return string([]rune(s)[:max(0, limit-3)]) + "..."
}

// Quote prepares a user's word for a message: printable, and short enough for one line.
func Quote(s string) string { return `"` + Printable(Shorten(s, 40)) + `"` }
