package keyboard

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// groupMarks can stand between the thousands, as in 1'234.5 or 1 234,5. text.Plain has made every space a plain one.
const groupMarks = " '’‘ʼ′´`٬"

// Each of these patterns matches a whole word, with any sign and exponent.
const anySign, firstGroup, anyExponent = `^[-+]?`, `[1-9]\d{0,2}`, `(e[-+]?\d+)?$`

var (
	groupedByMarks  = text.Pattern(anySign + firstGroup + `([` + groupMarks + `]\d{3})+([.,]\d*)?` + anyExponent) // 1'234.5 and 1'234,5
	ambiguousComma  = text.Pattern(anySign + firstGroup + `,\d{3}` + anyExponent)                                 // 1,234
	groupedByCommas = text.Pattern(anySign + firstGroup + `(,\d{3})+(\.\d*)?` + anyExponent)                      // 1,234.5
	decimalComma    = text.Pattern(anySign + `(\d*|` + firstGroup + `(\.\d{3})+),\d+` + anyExponent)              // 1234,5 and 1.234,5
)

// ungrouped returns a number without its grouping, and with a point for a decimal comma.
// A word that is no such number comes back as it is.
func ungrouped(word string) (string, error) {
	switch {
	case !strings.ContainsAny(word, ","+groupMarks): // most words, for which no pattern has to be compiled
	case groupedByMarks().MatchString(word):
		return withPoint(without(word, groupMarks)), nil
	case ambiguousComma().MatchString(word):
		return "", fmt.Errorf("%s could be two different numbers: write %s or %s",
			text.Quote(word), text.Quote(without(word, ",")), text.Quote(withPoint(word)))
	case groupedByCommas().MatchString(word):
		return without(word, ","), nil
	case decimalComma().MatchString(word):
		return withPoint(without(word, ".")), nil
	}
	return word, nil
}

func withPoint(word string) string { return strings.Replace(word, ",", ".", 1) }

func without(word, marks string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(marks, r) {
			return -1
		}
		return r
	}, word)
}
