package notes

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// MaxText is the most characters in a directive's text, before and after its blanks are filled.
const MaxText = 500

// A Template is a text with blanks.
type Template []Piece

// A Piece is some text, and the blank after it if it has a Name.
type Piece struct {
	Text   string
	Name   string // of a number or a text
	Digits int    // to round a number to; 0 is all of them
}

// template reads a text whose blanks are {NAME} or {NAME:DIGITS}.
func (r *reader) template(source string) (Template, error) {
	if utf8.RuneCountInString(source) > MaxText {
		return nil, fmt.Errorf("the text is longer than the limit of %d characters", MaxText)
	}
	t := make(Template, 0, strings.Count(source, "{")+1)
	for {
		before, rest, hasBlank := strings.Cut(source, "{")
		if !hasBlank {
			return append(t, Piece{Text: before}), nil
		}
		blank, rest, closed := strings.Cut(rest, "}")
		name, rounding, isRounded := strings.Cut(strings.ToLower(blank), ":")
		digits := 0
		if isRounded {
			digits, _ = strconv.Atoi(rounding)
		}
		if !closed || !isNoteName(name) || isRounded && (digits < 1 || digits > bcd.Digits) {
			return nil, fmt.Errorf("%s is no blank: write {NAME}, or {NAME:4} for four digits", text.Quote("{"+blank))
		}
		r.use(name, false)
		t, source = append(t, Piece{before, name, digits}), rest
	}
}
