package text

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Plain undoes a word processor's typography, one character for one so that columns stay the same:
// odd spaces, dashes, curly quotes and full-width forms become their ASCII originals.
func Plain(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\x1a' || unicode.IsSpace(r): // DOS ends a file with ^Z
			return ' '
		case r < utf8.RuneSelf:
			return r
		case r == '−' || unicode.Is(unicode.Pd, r):
			return '-'
		case strings.ContainsRune("“”„«»", r):
			return '"'
		case r >= '！' && r <= '～':
			return r - '！' + '!'
		case unicode.Is(unicode.Cf, r): // zero-width spaces, direction marks, stray byte-order marks
			return ' '
		}
		return r
	}, s)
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

// Nearest returns the first of the candidates that takes the fewest edits to reach from word.
func Nearest(word string, candidates []string) string {
	word = Shorten(word, 40)
	nearest, least := "", 0
	for i, candidate := range candidates {
		// Swapped letters are the commonest slip, so the same letters in another order win a tie.
		cost := 2 * levenshtein.ComputeDistance(word, Shorten(candidate, 40))
		if len(word) == len(candidate) && strings.Trim(word, candidate) == "" && strings.Trim(candidate, word) == "" {
			cost = max(0, cost-3)
		}
		if strings.HasPrefix(candidate, word) || len(word) > 2 && strings.Contains(candidate, word) { // the word may be an abbreviation
			cost = min(cost, 2+len(candidate)/8)
		}
		if i == 0 || cost < least {
			nearest, least = candidate, cost
		}
	}
	return nearest
}

// Undefined is the error for a name that is not among the known ones. It offers the nearest.
func Undefined[V any](what, name string, known map[string]V) error {
	const tooManyToSearch = 2048
	if len(known) == 0 || len(known) > tooManyToSearch {
		return fmt.Errorf("undefined %s %s", what, Quote(name))
	}
	nearest := Nearest(name, slices.Sorted(maps.Keys(known)))
	return fmt.Errorf("undefined %s %s; the nearest is %s", what, Quote(name), Quote(nearest))
}
