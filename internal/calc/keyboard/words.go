package keyboard

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// A Word is one word of a script.
type Word struct {
	Text   string
	Column int

	literalKeys      []Key  // one for each character of a number, or those that a name stands for
	numberKeys       []Key  // the shortest way to type a number's rounded value; nil for other words, and with literal
	roundingWarning  string // set if that value has lost digits
	spreadsheetError string // a cell such as #N/A, next to this word, that was skipped as a comment
}

// KeyWord returns the word that presses just k.
func KeyWord(k Key) Word { return Word{Text: k.String(), literalKeys: []Key{k}} }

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

// ParseLine reads the words of one line. With literal, a number is only its keys, as they stand.
// An error has only the column; the caller adds the file and the line.
func ParseLine(line string, literal bool) ([]Word, *text.Error) {
	line, _, _ = strings.Cut(line, "#")
	fields, splitErr := splitFields(line)
	if splitErr != nil {
		return nil, splitErr
	}
	words := make([]Word, 0, len(fields))
	for _, f := range fields {
		word, err := parseWord(f.text, literal)
		if err != nil {
			return nil, &text.Error{Column: f.column, Cause: err}
		}
		word.Column = f.column
		words = append(words, word)
	}
	return words, nil
}

func parseWord(field string, literal bool) (Word, error) {
	word, lower := Word{Text: field}, strings.ToLower(field)
	if keys, named := keysByWord[lower]; named {
		word.literalKeys = keys
		return word, nil
	}
	if digits, raw := strings.CutPrefix(lower, "@"); raw {
		code, err := strconv.ParseUint(digits, 8, 8)
		if err != nil || code > maxCode {
			return word, fmt.Errorf("%s is no key code: they are octal, from @00 to @77", text.Quote(field))
		}
		word.literalKeys = []Key{Key(code)}
		return word, nil
	}

	n, plain, warning, err := readNumber(lower)
	switch {
	case errors.Is(err, bcd.ErrSyntax):
		return word, unknownWord(field)
	case errors.Is(err, bcd.ErrRange) && literal: // its keys can be pressed all the same
	case err != nil:
		return word, err
	}
	word.literalKeys = keystrokes(plain)
	if !literal {
		word.numberKeys, word.roundingWarning = keystrokes(shortestTyping(n)), warning
	}
	return word, nil
}

// meantFor gives the key to suggest for other calculators' words, which a search by spelling would not find.
var meantFor = map[string]string{"x": "mul", "^": "y^x", "**": "y^x", "neg": "chs", "inv": "1/x", "dup": "enter", "e": "eex"}

func unknownWord(field string) error {
	if strings.ContainsFunc(field, unicode.IsControl) {
		return fmt.Errorf("%s has a control character in it, such as a terminal's colour codes leave", text.Quote(field))
	}
	lower := strings.ToLower(field)
	hasDigits := strings.ContainsFunc(lower, unicode.IsDigit)
	switch {
	case hasDigits && !strings.ContainsFunc(without(lower, "e"+groupMarks), unicode.IsLetter):
		return fmt.Errorf("%s is not a number such as -1.5e-7; put spaces between words", text.Quote(field))
	case meantFor[lower] == "" && !strings.ContainsAny(lower, "abcdefghijklmnopqrstuvwxyz"):
		return fmt.Errorf("unknown word %s; it is no number, and like no key", text.Quote(field))
	}
	nearest := cmp.Or(meantFor[lower], text.Nearest(lower, slices.DeleteFunc(Vocabulary(), isPoorSuggestion)))
	return fmt.Errorf("unknown word %s; the nearest key is %s", text.Quote(field), text.Quote(nearest))
}

// isPoorSuggestion is true of + and its like, which are one edit from any short word, and of legends that are hard to type.
func isPoorSuggestion(word string) bool {
	isASCII := utf8.RuneCountInString(word) == len(word)
	return len(word) == 1 || !isASCII
}
