package explain

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// A Line is a remark or an equation, with the cycle at which its numbers were in the registers.
type Line struct {
	Text       string
	IsEquation bool
	Cycle      int
}

var longNumber = text.Pattern(`(0\.0*)?(\d+\.?\d*)`)

// Shortened cuts each number that has more digits than the display, and ends it with an ellipsis.
func (l Line) Shortened(keep int) Line {
	const displayDigits = 10
	l.Text = longNumber().ReplaceAllStringFunc(l.Text, func(number string) string {
		zeros := longNumber().FindStringSubmatch(number)[1]
		whole, fraction, _ := strings.Cut(number[len(zeros):], ".")
		switch {
		case len(whole)+len(fraction) <= max(displayDigits, keep):
			return number
		case zeros != "":
			return zeros + whole[:keep] + "…"
		case len(whole) < keep:
			return whole + "." + fraction[:keep-len(whole)] + "…"
		}
		return number
	})
	return l
}

// Wrapped breaks the line to a width. An equation is indented, and breaks only before
// an = or an operator, best one that is outside all brackets.
func (l Line) Wrapped(width int) []string {
	if !l.IsEquation {
		return text.Wrap(l.Text, width)
	}
	var lines []string
	rest := "  " + text.Printable(l.Text)
	for utf8.RuneCountInString(rest) > width {
		end := equationBreak(rest, width)
		if end == 0 {
			break
		}
		lines, rest = append(lines, rest[:end]), "   "+rest[end:]
	}
	return append(lines, text.Wrap(rest, width)...)
}

// equationBreak returns the offset of the space at which to break, or 0 if none will do.
func equationBreak(s string, width int) int {
	var outside, anywhere, depth, column int
	for i, r := range s {
		column++
		if column > width+1 {
			break
		}
		switch {
		case r == '(':
			depth++
		case r == ')':
			depth--
		case r == ' ' && i > len("    +") && i+2 < len(s) && strings.Contains("=+-*/", s[i+1:i+2]) && s[i+2] == ' ':
			anywhere = i
			if depth == 0 {
				outside = i
			}
		}
	}
	return cmp.Or(outside, anywhere)
}
