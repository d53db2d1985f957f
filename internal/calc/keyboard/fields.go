package keyboard

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// A field is the text of one word, with its column and the spaces before it as they were written.
type field struct {
	text   string
	column int
	gap    string // set only on a line that has a space outside ASCII, and never for its first field
}

// end returns the column after the field.
func (f field) end() int { return f.column + utf8.RuneCountInString(f.text) }

// splitFields splits a line at its spaces. A spreadsheet puts no-break and thin spaces inside a number,
// and a word processor puts them between words: where they could be either, the line is refused.
func splitFields(line string) ([]field, *text.Error) {
	fields := make([]field, 0, min(64, strings.Count(line, " ")+1)) // growing it by steps slows a long script
	column := 1
	for word := range strings.SplitSeq(text.Plain(line), " ") {
		if word != "" {
			fields = append(fields, field{text: word, column: column})
		}
		column += utf8.RuneCountInString(word) + 1
	}
	if !strings.ContainsFunc(line, isUnicodeSpace) {
		return fields, nil
	}
	characters := []rune(line)
	for i := 1; i < len(fields); i++ {
		fields[i].gap = string(characters[fields[i-1].end()-1 : fields[i].column-1])
	}
	return joinGroups(fields)
}

func isUnicodeSpace(r rune) bool { return r >= utf8.RuneSelf && unicode.In(r, unicode.Zs, unicode.Cf) }

// These match two fields with one space between them.
var (
	thousandsOrDecimals = text.Pattern(`^[-+]?\d{1,3} \d{3}(\D|$)|^[-+]?\d*[.,]\d{3} \d`) // 1 234 and 3.141 59
	beforeThreeDigits   = text.Pattern(`\d \d{3}`)
	insideNumber        = text.Pattern(`[-+\d.,] [\d.,]|[\d.,] [eE][-+]?\d`)
)

var errAmbiguousSpace = errors.New("a special or invisible space between digits could group them or part two numbers: " +
	"remove it, or use a plain space")

// joinGroups makes one field of a number such as 4 812,5, whose decimal comma shows that the spaces group it.
func joinGroups(fields []field) (joined []field, err *text.Error) {
	separatesWords := hasOneSeparator(fields)
	for start, end := 0, 0; start < len(fields); start = end {
		words := []string{fields[start].text}
		for end = start + 1; end < len(fields) && couldGroup(fields[end-1], fields[end]); end++ {
			words = append(words, fields[end].text)
		}
		number := strings.Join(words, " ")
		hasComma := strings.Contains(number, ",")
		switch {
		case len(words) == 1, separatesWords && !hasComma:
			joined = append(joined, fields[start:end]...)
		case hasComma && !separatesWords && groupedByMarks().MatchString(strings.ToLower(number)):
			joined = append(joined, field{text: number, column: fields[start].column})
		default:
			return nil, &text.Error{Column: fields[start].end(), Cause: errAmbiguousSpace}
		}
	}
	return joined, nil
}

// couldGroup reports whether two neighbouring fields could be parts of one number. That depends on the gap:
//
//   - An invisible character could be anywhere inside a number.
//   - A thin space could stand between any digit and three more.
//   - Any space outside ASCII could group thousands, or decimals in threes.
func couldGroup(left, right field) bool {
	pair := left.text + " " + right.text
	switch {
	case isInvisible(right.gap):
		return insideNumber().MatchString(pair)
	case isThin(right.gap) && beforeThreeDigits().MatchString(pair):
		return true
	}
	hasPlainSpace := strings.TrimFunc(right.gap, isUnicodeSpace) != ""
	return !hasPlainSpace && thousandsOrDecimals().MatchString(pair)
}

// hasOneSeparator reports whether one kind of space, of ordinary width, stands between all the words of a line,
// and one of those is a key. Such a space separates words, and does not group digits.
func hasOneSeparator(fields []field) bool {
	for i := 1; i < len(fields); i++ {
		if gap := fields[i].gap; gap != fields[1].gap || isThin(gap) || isInvisible(gap) {
			return false
		}
	}
	return slices.ContainsFunc(fields, func(f field) bool { return Named(f.text) != nil })
}

func isThin(gap string) bool { return gap == "\u2009" || gap == "\u202f" }

func isInvisible(gap string) bool {
	return strings.TrimFunc(gap, func(r rune) bool { return unicode.Is(unicode.Cf, r) }) == ""
}
