package keyboard

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/internal/text"
)

// A Word is one word of a script.
type Word struct {
	Text    string
	Column  int
	Warning string // set if the number had to be rounded

	keys   []Key // the word as it stands
	number []Key // the word as a whole new number, if it is read as one
}

// KeyWord returns the word that presses just k.
func KeyWord(k Key) Word { return Word{Text: k.String(), keys: []Key{k}} }

var keysByWord = func() map[string][]Key {
	words := map[string][]Key{"asin": {Arc, Sin}, "acos": {Arc, Cos}, "atan": {Arc, Tan}, "y^x": {Swap, Power}}
	for key, names := range keyNames {
		for _, name := range names {
			words[name] = []Key{key}
		}
	}
	return words
}()

// Named returns the keys that a word names, or nil.
func Named(word string) []Key { return keysByWord[strings.ToLower(text.Plain(word))] }

// Vocabulary returns every word that names keys, sorted.
func Vocabulary() []string { return slices.Sorted(maps.Keys(keysByWord)) }

// A thin space between digits groups thousands in some countries, and could part two numbers.
var thinGrouping = regexp.MustCompile(`\d[\x{2009}\x{202F}]\d{3}`)

// ParseLine reads the words of one line. With literal, a number is only its keys, as they stand.
// An error is a *text.Error with the column, for the caller to complete.
func ParseLine(line string, literal bool) ([]Word, *text.Error) {
	line, _, _ = strings.Cut(line, "#")
	if strings.ContainsAny(line, "\u2009\u202f") {
		if at := thinGrouping.FindStringIndex(line); at != nil {
			return nil, &text.Error{
				Column: utf8.RuneCountInString(line[:at[0]]) + 2,
				Cause:  errors.New("a thin space between digits could group them or part two numbers: remove it, or use a plain space"),
			}
		}
	}
	words := make([]Word, 0, min(64, strings.Count(line, " ")+1))
	column := 1
	for field := range strings.SplitSeq(text.Plain(line), " ") {
		if field != "" {
			word, err := parseWord(field, literal)
			if err != nil {
				return nil, &text.Error{Column: column, Cause: err}
			}
			word.Column = column
			words = append(words, word)
		}
		column += utf8.RuneCountInString(field) + 1
	}
	return words, nil
}

func parseWord(field string, literal bool) (Word, error) {
	word, lower := Word{Text: field}, strings.ToLower(field)
	if word.keys = keysByWord[lower]; word.keys != nil {
		return word, nil
	}
	if digits, raw := strings.CutPrefix(lower, "@"); raw {
		code, err := strconv.ParseUint(digits, 8, 8)
		if err != nil || code > maxCode {
			return word, fmt.Errorf("%s is no key code: they are octal, from @00 to @77", text.Quote(field))
		}
		word.keys = []Key{Key(code)}
		return word, nil
	}

	n, plain, warning, err := readNumber(lower)
	switch {
	case errors.Is(err, bcd.ErrSyntax):
		return word, unknownWord(field)
	case err != nil && !(literal && errors.Is(err, bcd.ErrRange)):
		return word, err
	}
	word.keys = keystrokes(plain)
	if !literal {
		word.number, word.Warning = keystrokes(shortestTyping(n)), warning
	}
	return word, nil
}

// meantFor has other calculators' spellings, which are near a key in meaning and not in letters.
var meantFor = map[string]string{"x": "mul", "^": "y^x", "**": "y^x", "neg": "chs", "inv": "1/x", "dup": "enter", "e": "eex"}

func unknownWord(field string) error {
	if strings.ContainsFunc(field, unicode.IsControl) {
		return fmt.Errorf("%s has a control character in it, such as a terminal's colour codes leave", text.Quote(field))
	}
	if strings.Trim(field, "0123456789.,+-eE") == "" && strings.ContainsAny(field, "0123456789") {
		return fmt.Errorf("%s is not a number such as -1.5e-7; put spaces between words", text.Quote(field))
	}
	// Any short word is one edit from + or -, which helps nobody.
	spelled := slices.DeleteFunc(Vocabulary(), func(w string) bool { return utf8.RuneCountInString(w) == 1 || w[len(w)-1] > 'z' })
	lower := strings.ToLower(field)
	return fmt.Errorf("unknown word %s; the nearest key is %s", text.Quote(field), text.Quote(cmp.Or(meantFor[lower], text.Nearest(lower, spelled))))
}
