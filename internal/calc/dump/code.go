package dump

import (
	"iter"
	"strings"
)

// This file knows as much of C, JavaScript and Rust as it takes to find their tokens.

// withoutComments blanks out comments and strings, byte for byte, so that offsets hold.
// A string leaves its first quote, so that it does not pass for nothing.
func withoutComments(content string) string {
	code := []byte(content)
	blank := func(from, to int) {
		for i := from; i < to; i++ {
			code[i] = ' '
		}
	}
	for i := 0; i < len(content); {
		rest, length := content[i:], 1
		switch {
		case strings.HasPrefix(rest, "//"):
			length = lengthTo(rest, "\n")
			blank(i, i+length)
		case strings.HasPrefix(rest, "/*"):
			length = len("/*") + lengthTo(rest[len("/*"):], "*/")
			blank(i, i+length)
		case rest[0] == '\\':
			length = 2
		case rest[0] == '"', rest[0] == '\'' && !isApostrophe(content, i):
			length = stringLength(rest)
			blank(i+1, i+length)
		}
		i += length
	}
	return string(code)
}

// lengthTo returns the length of s up to the end of the first mark, or all of it.
func lengthTo(s, mark string) int {
	if i := strings.Index(s, mark); i >= 0 {
		return i + len(mark)
	}
	return len(s)
}

// isApostrophe tells one in a word, or in a lifetime of Rust's, from a quote.
func isApostrophe(content string, i int) bool {
	return i > 0 && (isWordByte(content[i-1]) || content[i-1] == '&' || content[i-1] == '<')
}

// stringLength measures the string that starts s. It is 1 for a quote that its line does not close.
func stringLength(s string) int {
	for i := 1; i < len(s) && s[i] != '\n'; i++ {
		switch s[i] {
		case '\\':
			i++
		case s[0]:
			return i + 1
		}
	}
	return 1
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isWordByte(c byte) bool {
	return isDigit(c) || c == '_' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'
}

// A token is a name, a number or a single other byte, and its offset in the code.
type token struct {
	text   string
	offset int
}

func tokens(code string) iter.Seq[token] {
	return func(yield func(token) bool) {
		for start, end := 0, 0; start < len(code); start = end {
			end = start + 1
			for isWordByte(code[start]) && end < len(code) && isWordByte(code[end]) {
				end++
			}
			isSpace := code[start] <= ' '
			if !isSpace && !yield(token{code[start:end], start}) {
				return
			}
		}
	}
}
