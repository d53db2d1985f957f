package notes

import (
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// CutComment parts a line of source at its semicolon. One between quotes is part of the text or the file name.
func CutComment(line string) (code, comment string, found bool) {
	code, comment, found = strings.Cut(line, ";")
	if !found || !strings.ContainsFunc(code, isQuote) {
		return code, comment, found
	}
	quoted := false
	for i, r := range line {
		if r == ';' && !quoted {
			return line[:i], line[i+1:], true
		}
		if isQuote(r) {
			quoted = !quoted
		}
	}
	if quoted { // a quote that is never closed does not hide a comment
		return code, comment, found
	}
	return line, "", false
}

func isQuote(r rune) bool { return r == '"' || r >= utf8.RuneSelf && text.Plain(string(r)) == `"` }

// DirectiveOf returns the name of the note that a line of source holds after any label, or "".
func DirectiveOf(line string) string {
	head := line
	if end := strings.IndexFunc(line, func(r rune) bool { return r == ';' || isQuote(r) }); end >= 0 {
		head = line[:end]
	}
	if _, afterLabel, labelled := strings.Cut(head, ":"); labelled {
		head = afterLabel
	}
	name, _, _ := strings.Cut(strings.TrimSpace(strings.ToLower(text.Plain(head))), " ")
	if !IsDirective(name) {
		return ""
	}
	return name
}
