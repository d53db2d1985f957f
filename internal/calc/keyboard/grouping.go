package keyboard

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
)

// groupMarks can stand between the thousands, as in 1'234.5 or 1 234,5. text.Plain has made every space a plain one.
const groupMarks = " '’‘ʼ′´`٬"

var (
	markGrouping  = text.Pattern(`^[-+]?[1-9]\d{0,2}([` + groupMarks + `]\d{3})+([.,]\d*)?(e.*)?$`)
	twoReadings   = text.Pattern(`^[-+]?[1-9]\d{0,2},\d{3}(e.*)?$`)
	commaGrouping = text.Pattern(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?(e.*)?$`)
	pointGrouping = text.Pattern(`^[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+(e.*)?$`)
	decimalComma  = text.Pattern(`^[-+]?\d*,\d+(e.*)?$`)
)

// ungrouped returns a number without its grouping, and with a point for a decimal comma.
// A word that is no such number comes back as it is.
func ungrouped(word string) (string, error) {
	if strings.ContainsAny(word, groupMarks) && markGrouping().MatchString(word) {
		return strings.Replace(without(word, groupMarks), ",", ".", 1), nil
	}
	if !strings.Contains(word, ",") {
		return word, nil
	}
	ifCommasGroup := without(word, ",")
	ifCommaIsPoint := strings.Replace(without(word, "."), ",", ".", 1)
	switch {
	case twoReadings().MatchString(word):
		return "", fmt.Errorf("%s could be two different numbers: write %s or %s",
			text.Quote(word), text.Quote(ifCommasGroup), text.Quote(ifCommaIsPoint))
	case commaGrouping().MatchString(word):
		return ifCommasGroup, nil
	case pointGrouping().MatchString(word), decimalComma().MatchString(word):
		return ifCommaIsPoint, nil
	}
	return word, nil
}

func without(word, marks string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(marks, r) {
			return -1
		}
		return r
	}, word)
}
