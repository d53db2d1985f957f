package explain

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"bcd35/internal/host/text"
	"bcd35/internal/truth/formula"
)

// A Line is a remark or an equation, with the cycle at which its numbers were in the registers.
type Line struct {
	Text       string // as the source wrote it, so an equation has = even where it is not exact
	IsEquation bool
	IsWork     bool // it is an equation that the phase's Working sets out
	Cycle      int
	Source     int // the index of its directive in the program's lines

	shown string // caches Shown, which evaluates each side
}

// Shown returns the line as people read it. In an equation, = stands only between sides that are equal, and ≈ between others.
func (l *Line) Shown() string {
	if !l.IsEquation {
		return l.Text
	}
	if l.shown == "" {
		sides := strings.Split(l.Text, "=")
		l.shown = sides[0]
		for i, side := range sides[1:] {
			sign := "≈"
			if formula.Equal(sides[i], side) {
				sign = "="
			}
			l.shown += sign + side
		}
		l.shown = withTimesSigns(l.shown)
	}
	return l.shown
}

func withTimesSigns(s string) string { return strings.ReplaceAll(s, "*", "×") }

// withoutRepeats drops each side of an equation that is written like an earlier one. It returns "" if only one is left.
func withoutRepeats(equation string) string {
	var sides []string
	for side := range strings.SplitSeq(equation, "=") {
		if side = strings.TrimSpace(side); !slices.Contains(sides, side) {
			sides = append(sides, side)
		}
	}
	if len(sides) == 1 {
		return ""
	}
	return strings.Join(sides, " = ")
}

var longNumber = text.Pattern(`(0\.0*)(\d+)|\d+\.?\d*`)

// Shortened cuts each number in s that has more digits than the display to so many, and ends it with an ellipsis.
func Shortened(s string, keep int) string {
	return longNumber().ReplaceAllStringFunc(s, func(number string) string {
		zeros := longNumber().FindStringSubmatch(number)[1]
		whole, fraction, _ := strings.Cut(number[len(zeros):], ".")
		switch {
		case len(whole)+len(fraction) <= max(resultDigits, keep):
			return number
		case zeros != "":
			return zeros + whole[:keep] + "…"
		case len(whole) < keep:
			return whole + "." + fraction[:keep-len(whole)] + "…"
		}
		return number
	})
}

// Wrapped returns Shown with its numbers Shortened, broken to a width. An equation is indented, and
// breaks only before an = or an operator, best one that is outside all brackets.
func (l *Line) Wrapped(digits, width int) []string {
	shown := Shortened(l.Shown(), digits)
	if !l.IsEquation {
		return text.Wrap(shown, width)
	}
	var lines []string
	rest := "  " + text.Printable(shown)
	for utf8.RuneCountInString(rest) > width {
		end := equationBreak(rest, width)
		if end == 0 {
			break
		}
		lines, rest = append(lines, rest[:end]), "   "+rest[end:]
	}
	return append(lines, text.Wrap(rest, width)...)
}

var spacedOperator = text.Pattern(`^ [-+×/=≈] `)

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
		case r == ' ' && i > len("    +") && spacedOperator().MatchString(s[i:]):
			anywhere = i
			if depth == 0 {
				outside = i
			}
		}
	}
	return cmp.Or(outside, anywhere)
}
