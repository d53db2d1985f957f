package notes

import (
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// CutComment splits a line of source at its semicolon. One between quotes is part of the text or the file name.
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

// CutLabel finds one word and a colon at the start of code that has been through text.Plain.
// It returns the word, or "" if there is none, and the byte offset of what follows.
func CutLabel(code string) (label string, end int) {
	head, _, found := strings.Cut(code, ":")
	label = strings.TrimSpace(head)
	if !found || label == "" || strings.ContainsAny(label, ` "`) {
		return "", 0
	}
	return label, len(head) + 1
}

// DirectiveOf returns the name of the note that a line of source holds after any label, or "".
func DirectiveOf(line string) string {
	code, _, _ := CutComment(line)
	code = strings.ToLower(text.Plain(code))
	_, end := CutLabel(code)
	name, _, _ := strings.Cut(strings.TrimSpace(code[end:]), " ")
	if !IsDirective(name) {
		return ""
	}
	return name
}
