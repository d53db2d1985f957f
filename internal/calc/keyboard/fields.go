package keyboard

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"bcd35/internal/host/text"
)

// A field is the text of one word, and its column.
type field struct {
	text   string
	column int
}

// splitFields parts a line at its spaces. A spreadsheet puts no-break and thin spaces inside a number,
// and a word processor puts them between words: where they could be either, the line is refused.
func splitFields(line string) ([]field, *text.Error) {
	fields := make([]field, 0, min(64, strings.Count(line, " ")+1))
	column := 1
	for word := range strings.SplitSeq(text.Plain(line), " ") {
		if word != "" {
			fields = append(fields, field{word, column})
		}
		column += utf8.RuneCountInString(word) + 1
	}
	if !strings.ContainsFunc(line, isOddSpace) {
		return fields, nil
	}
	return joinGroups(fields, []rune(line))
}

func isOddSpace(r rune) bool { return r >= utf8.RuneSelf && unicode.In(r, unicode.Zs, unicode.Cf) }

var (
	// These match two fields with a space between them: thousands, or decimals in threes.
	couldBeGroups = text.Pattern(`^[-+]?\d{1,3} \d{3}(\D|$)|^[-+]?\d*[.,]\d{3} \d`)
	threeDigitsOn = text.Pattern(`\d \d{3}`)
	insideNumber  = text.Pattern(`[-+\d.,] [\d.,]|[\d.,] [eE][-+]?\d`)
)

var errOddSpace = errors.New("a special or invisible space between digits could group them or part two numbers: " +
	"remove it, or use a plain space")

// joinGroups makes one field of a number such as 4 812,5, whose decimal comma shows that the spaces group it.
func joinGroups(fields []field, line []rune) ([]field, *text.Error) {
	gaps := make([]string, len(fields)) // what stands before each field but the first
	for i := 1; i < len(fields); i++ {
		gaps[i] = string(line[fields[i-1].end()-1 : fields[i].column-1])
	}
	separatesWords := isOnlySeparator(fields, gaps)

	var joined []field
	for start, end := 0, 0; start < len(fields); start = end {
		words := []string{fields[start].text}
		for end = start + 1; end < len(fields) && couldGroup(fields[end-1], gaps[end], fields[end]); end++ {
			words = append(words, fields[end].text)
		}
		number := strings.Join(words, " ")
		hasComma := strings.Contains(number, ",")
		switch {
		case len(words) == 1, separatesWords && !hasComma:
			joined = append(joined, fields[start:end]...)
		case hasComma && !separatesWords && markGrouping().MatchString(strings.ToLower(number)):
			joined = append(joined, field{number, fields[start].column})
		default:
			return nil, &text.Error{Column: fields[start].end(), Cause: errOddSpace}
		}
	}
	return joined, nil
}

// end returns the column after the field.
func (f field) end() int { return f.column + utf8.RuneCountInString(f.text) }

// couldGroup reports whether two fields, with gap between them, could be parts of one number.
func couldGroup(left field, gap string, right field) bool {
	pair := left.text + " " + right.text
	switch {
	case isInvisible(gap):
		return insideNumber().MatchString(pair)
	case isThin(gap) && threeDigitsOn().MatchString(pair):
		return true
	}
	return strings.TrimFunc(gap, isOddSpace) == "" && couldBeGroups().MatchString(pair)
}

// isOnlySeparator reports whether one kind of space, of ordinary width, stands between all the words of a line,
// and next to a key too. Such a space separates words, and does not group digits.
func isOnlySeparator(fields []field, gaps []string) bool {
	besideKey := false
	for i := 1; i < len(fields); i++ {
		if gaps[i] != gaps[1] || isThin(gaps[i]) || isInvisible(gaps[i]) {
			return false
		}
		besideKey = besideKey || Named(fields[i-1].text) != nil || Named(fields[i].text) != nil
	}
	return besideKey
}

func isThin(gap string) bool { return gap == "\u2009" || gap == "\u202f" }

func isInvisible(gap string) bool {
	return strings.TrimFunc(gap, func(r rune) bool { return unicode.Is(unicode.Cf, r) }) == ""
}
