package text

import (
	"fmt"
	"strconv"
	"strings"
)

// CompactExponent writes e+05 as e5, as the calculator's numbers do.
func CompactExponent(s string) string {
	mantissa, power, found := strings.Cut(s, "e")
	if !found {
		return s
	}
	n, _ := strconv.Atoi(power)
	return mantissa + "e" + strconv.Itoa(n)
}

// Brief writes v to so many significant digits or, for -1, to the fewest that identify the float64.
func Brief(v float64, digits int) string {
	return CompactExponent(strconv.FormatFloat(v, 'g', digits, 64))
}

// Signed writes an error with its sign and two digits.
func Signed(err float64) string {
	if err == 0 {
		return "0"
	}
	return CompactExponent(fmt.Sprintf("%+.1e", err))
}

// Counted writes a number with its noun.
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
