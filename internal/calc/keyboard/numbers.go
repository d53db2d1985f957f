package keyboard

import (
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// ParseNumber reads a number as people write it. The warning is set if it had to be rounded.
func ParseNumber(word string) (n bcd.Number, warning string, err error) {
	n, _, warning, err = readNumber(tidied(word))
	return n, warning, err
}

// PlainNumber rewrites a number as people write it, such as −1'234,5, as programs do: -1234.5.
// It refuses an ambiguous one, and leaves it to the caller to refuse what is no number.
func PlainNumber(word string) (string, error) { return ungrouped(tidied(word)) }

func tidied(word string) string { return strings.ToLower(strings.TrimSpace(text.Plain(word))) }

// readNumber also returns the word with a point for a decimal comma, and without grouping.
func readNumber(word string) (n bcd.Number, plain, warning string, err error) {
	if plain, err = ungrouped(word); err != nil {
		return n, "", "", err
	}
	n, rounded, err := bcd.ParseNumber(plain)
	if err != nil {
		return n, plain, "", fmt.Errorf("%s is %w", text.Quote(word), err)
	}
	if rounded {
		warning = fmt.Sprintf("%s has more than ten digits, and is rounded to %s", text.Quote(word), n)
	}
	return n, plain, warning, nil
}

// shortestTyping writes n so that the display's ten places take all its digits.
func shortestTyping(n bcd.Number) string {
	s := n.String()
	if n.Exponent >= 0 || strings.Contains(s, "e") {
		return s
	}
	_, fraction, _ := strings.Cut(s, ".")
	if len(fraction) <= mantissaPlaces {
		return strings.Replace(s, "0.", ".", 1)
	}
	exponent := n.Exponent
	n.Exponent = 0
	return fmt.Sprintf("%se%d", n, exponent)
}

// keystrokes types a number that bcd.ParseNumber can read. CHS follows the part that it negates.
func keystrokes(number string) []Key {
	keys := make([]Key, 0, len(number))
	for i, part := range strings.Split(number, "e") {
		if i > 0 {
			keys = append(keys, Eex)
		}
		for _, r := range strings.TrimLeft(part, "+-") {
			if r == '.' {
				keys = append(keys, Point)
			} else {
				keys = append(keys, Digits[r-'0'])
			}
		}
		if part[0] == '-' {
			keys = append(keys, Chs)
		}
	}
	return keys
}
