package page

import (
	"html/template"
	"strings"

	"bcd35/internal/host/text"
)

var (
	power        = text.Pattern(`\^([-−]?(\d+(\.\d+)?(e[-−]?\d+)?|[a-z]\b))`)
	minus        = text.Pattern(`(^|[ (^>]|\de)-(\w|\(| )`)
	hyphenated   = text.Pattern(`\b\d+-\d+°?|\B-\d[\d.]*`)
	spacedSymbol = text.Pattern(` ([−+×/=≈]) `)
)

// withSigns puts the printer's signs in place of the keyboard's. A hyphen inside a word or a range stays.
func withSigns(s string) string {
	if strings.Contains(s, "-") { // most texts have none, and the pattern is slow
		s = minus().ReplaceAllString(minus().ReplaceAllString(s, "$1−$2"), "$1−$2") // twice, since the matches in "3 - -7" overlap
	}
	return strings.ReplaceAll(strings.ReplaceAll(s, " * ", " × "), "sqrt(", "√(")
}

// typeset escapes a sentence, and raises its exponents. Its characters stay as they are, for those who copy it or search for it:
// the stylesheet hides the ^, and draws a hyphen as a minus.
func typeset(s string) template.HTML {
	s = power().ReplaceAllString(template.HTMLEscapeString(s), `<sup><span class="unseen">^</span>$1</sup>`)
	s = hyphenated().ReplaceAllString(s, `<span class="unbroken">$0</span>`)
	return template.HTML(minus().ReplaceAllString(s, `$1<span class="minus">-</span>$2`))
}

// typesetEquation lets a line break only before an operator, and not inside a term such as 5×atan(0.1).
func typesetEquation(s string) template.HTML {
	return typeset(spacedSymbol().ReplaceAllString(withSigns(s), " $1\u00a0"))
}
