package dump

import (
	"cmp"
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// This file knows just enough of C, JavaScript and Rust to find the longest list of numbers.

const (
	maxNumbers = 2 * microcode.Size // in any array that can be a ROM
	maxDepth   = 16                 // of brackets; those further out are forgotten
	// minUndeclared is the fewest that pass for a ROM with no declaration. Prose has lists such as [1, 2].
	minUndeclared = 16
)

var notCode = text.Pattern(strings.Join([]string{
	`//.*`, `(?s:/\*.*?(?:\*/|\z))`, // comments
	`"(?:\\[\s\S]|[^"\\\n])*"`, `'(?:\\[\s\S]|[^'\\\n])*'`, // strings
	`\\[\s\S]`, `[\w&<]'`, // no start of either: an escaped character, an apostrophe, a lifetime in Rust
}, "|"))

// onlyCode blanks out comments, strings and the ends of lines, byte for byte, so that offsets stay the same.
// A string keeps its first quote, so that it still counts as an element.
func onlyCode(content string) string {
	return strings.ReplaceAll(notCode().ReplaceAllStringFunc(content, func(s string) string {
		switch s[0] {
		case '/':
			return strings.Repeat(" ", len(s))
		case '"', '\'':
			return s[:1] + strings.Repeat(" ", len(s)-1)
		}
		return s
	}), "\n", " ")
}

// A token is a piece of the code, with its offset.
type token struct {
	text   string
	offset int
}

// A list is what stands between two brackets. Its commas cut it into elements.
type list struct {
	opener   token
	isCutOff bool // the file ends inside it

	count          int     // of numbers, with those of its rows
	numbers        []token // all of them, unless there are more than maxNumbers
	nonNumbers     int     // elements that are neither a number nor a row
	firstNonNumber token

	next    int   // the offset of the element being read
	row     *list // the latest list inside this one that holds whole pages, as in rom[3][256]
	rowText token // that list, with its brackets
}

const identifier = `(?:[A-Za-z_]\w*|::)+`

// numberElement matches a numeral with only names and parentheses around it: 221, u10::new(221), (uint16_t)221 or 221 as u16.
var numberElement = text.Pattern(`^(?:(?:` + identifier + `|[ ()])*[()] *)?(\d\w*)(?: *\)| +` + identifier + `)*$`)

// endElement takes the element that ends at an offset. An empty one is a missing number, unless it is the last.
func (l *list) endElement(code string, end int, isLast bool) {
	trimmed := strings.TrimLeft(code[l.next:end], " ")
	element := token{strings.TrimRight(trimmed, " "), end - len(trimmed)}
	l.next = end + 1
	switch match := numberElement().FindStringSubmatchIndex(element.text); {
	case match != nil:
		l.addNumbers(1, token{element.text[match[2]:match[3]], element.offset + match[2]})
	case l.row != nil && element == l.rowText:
		l.addNumbers(l.row.count, l.row.numbers...)
	case element.text != "" || !isLast:
		l.nonNumbers++
		l.firstNonNumber = cmp.Or(l.firstNonNumber, token{cmp.Or(element.text, ","), element.offset})
	}
}

func (l *list) addNumbers(count int, numbers ...token) {
	l.count += count
	if l.count <= maxNumbers {
		l.numbers = append(l.numbers, numbers...)
	}
}

// A listFinder finds the longest list of numbers in some code.
type listFinder struct {
	code    string
	open    []*list // outermost first; the file itself is the first, since it may be bare numbers
	longest *list
	tied    *list // as long, with other numbers
}

func findLists(code string) *listFinder {
	file := &list{}
	f := &listFinder{code: code, open: []*list{file}}
	for offset, character := range code {
		switch character {
		case '{', '[', '(':
			if len(f.open) == maxDepth {
				f.open = slices.Delete(f.open, 1, 2)
			}
			f.open = append(f.open, &list{opener: token{string(character), offset}, next: offset + 1})
		case '}', ']', ')':
			if len(f.open) > 1 {
				f.close(offset)
			} else {
				file.nonNumbers++
			}
		case ',':
			f.innermost().endElement(code, offset, false)
		}
	}
	for len(f.open) > 1 {
		f.innermost().isCutOff = true
		f.close(len(code))
	}
	if file.endElement(code, len(code), true); file.nonNumbers == 0 {
		f.consider(file)
	}
	return f
}

func (f *listFinder) innermost() *list { return f.open[len(f.open)-1] }

// close ends the innermost list, whose closing bracket is at an offset.
func (f *listFinder) close(end int) {
	l := f.innermost()
	l.endElement(f.code, end, true)
	f.consider(l)
	f.open = f.open[:len(f.open)-1]
	if l.nonNumbers == 0 && !l.isCutOff && l.count > 0 && l.count%microcode.PageSize == 0 {
		outer := f.innermost()
		outer.row, outer.rowText = l, token{f.code[l.opener.offset : end+1], l.opener.offset}
	}
}

// consider also takes a list with a few faulty elements, so that they are reported, and no shorter list is read instead.
func (f *listFinder) consider(l *list) {
	if l.count < 2 || l.count <= l.nonNumbers || l.count < minUndeclared && !f.isDeclared(l) {
		return
	}
	sameText := func(a, b token) bool { return a.text == b.text }
	switch {
	case f.longest == nil || l.count > f.longest.count:
		f.longest, f.tied = l, nil
	case l.count == f.longest.count && !slices.EqualFunc(l.numbers, f.longest.numbers, sameText):
		f.tied = l
	}
}

// declaration returns the code just before a list.
func (f *listFinder) declaration(l *list) string {
	const enough = 120
	before := strings.TrimRight(f.code[:l.opener.offset], " &")
	return before[max(0, len(before)-enough):]
}

// isDeclared reports whether a list is an array that is given to a name, or that begins the file.
func (f *listFinder) isDeclared(l *list) bool {
	before := f.declaration(l)
	isBracket := l.opener.text == "{" || l.opener.text == "["
	return isBracket && (before == "" || strings.HasSuffix(before, "="))
}
