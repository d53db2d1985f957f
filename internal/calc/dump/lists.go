package dump

import (
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// This file knows just enough of C, JavaScript and Rust to find the longest list of numbers.

const (
	maxNumbers = 2 * microcode.Size // in any array that can be a ROM
	maxDepth   = 64                 // of brackets; those further out are forgotten
	// fewNumbers is the fewest that pass for a ROM with no declaration. Prose has lists such as [1, 2].
	fewNumbers = 16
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

// An element is what stands between two commas. It is a number if it has one numeral and otherwise only
// names and parentheses, as in 221, u10::new(221), (uint16_t)221 and 221 as u16.
type element struct {
	start, end int
	numerals   int
	numeral    token // the last of them
	hasName    bool
	isFaulty   bool  // it has punctuation, or a name before a bare numeral
	row        *list // set if the element is nothing but a list
}

func (e *element) isEmpty() bool { return e.end == 0 }

func (e *element) extend(start, end int) {
	if e.isEmpty() {
		e.start = start
	}
	e.end, e.row = end, nil
}

// A list is what stands between two brackets.
type list struct {
	opener     token
	count      int     // of numbers, with those of its rows
	numbers    []token // all of them, unless there are more than maxNumbers
	strays     int     // elements that are no number
	firstStray token
	isOpen     bool // the file ends inside it

	current element
}

func (l *list) endElement(code string) {
	switch e := l.current; {
	case e.numerals == 1 && !e.isFaulty:
		l.addNumbers(1, e.numeral)
	case e.row != nil && e.row.isWholePages():
		l.addNumbers(e.row.count, e.row.numbers...)
	default:
		if l.strays == 0 {
			l.firstStray = token{code[e.start:e.end], e.start}
		}
		l.strays++
	}
	l.current = element{}
}

func (l *list) addNumbers(count int, numbers ...token) {
	l.count += count
	if l.count <= maxNumbers {
		l.numbers = append(l.numbers, numbers...)
	}
}

// isWholePages is true of the rows of an array such as rom[3][256]. Other rows could be anything.
func (l *list) isWholePages() bool {
	return l.strays == 0 && !l.isOpen && l.count > 0 && l.count%microcode.PageSize == 0
}

// A listFinder finds the longest list of numbers in some code.
type listFinder struct {
	code    string
	open    []*list // outermost first; the file itself is the first, since it may be bare numbers
	longest *list
	rival   *list // as long, with other numbers
}

func findLists(code string) *listFinder {
	file := &list{}
	f := &listFinder{code: code, open: []*list{file}}
	for start, end := 0, 0; start < len(code); start = end {
		end = start + 1
		for isWordByte(code[start]) && end < len(code) && isWordByte(code[end]) {
			end++
		}
		if strings.HasPrefix(code[start:], "::") { // it joins two names
			end++
		} else if code[start] > ' ' {
			f.take(token{code[start:end], start})
		}
	}
	for len(f.open) > 1 {
		f.innermost().isOpen = true
		f.close(len(code))
	}
	if !file.current.isEmpty() {
		file.endElement(code)
	}
	if file.strays == 0 {
		f.consider(file)
	}
	return f
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isWordByte(c byte) bool {
	return isDigit(c) || c == '_' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'
}

func (f *listFinder) innermost() *list { return f.open[len(f.open)-1] }

func (f *listFinder) take(t token) {
	l, end := f.innermost(), t.offset+len(t.text)
	switch e := &l.current; {
	case strings.Contains("{[(", t.text):
		if len(f.open) == maxDepth {
			f.open = slices.Delete(f.open, 1, 2)
		}
		f.open = append(f.open, &list{opener: t})
	case strings.Contains("}])", t.text) && len(f.open) > 1:
		f.close(end)
	case t.text == ",":
		if e.isEmpty() { // a number is missing
			e.extend(t.offset, end)
		}
		l.endElement(f.code)
	case isDigit(t.text[0]):
		e.extend(t.offset, end)
		e.numerals, e.numeral = e.numerals+1, t
		e.isFaulty = e.isFaulty || e.hasName
	case isWordByte(t.text[0]):
		e.extend(t.offset, end)
		e.hasName = true
	default:
		e.extend(t.offset, end)
		e.isFaulty = true
	}
}

// close ends the innermost list, which becomes part of an element of the list around it.
func (f *listFinder) close(end int) {
	l := f.innermost()
	f.open = f.open[:len(f.open)-1]
	last := l.current
	if !last.isEmpty() { // a comma may follow the last element
		l.endElement(f.code)
	}
	f.consider(l)

	outer := &f.innermost().current
	standsAlone := outer.isEmpty()
	outer.extend(l.opener.offset, end)
	switch inParentheses := l.opener.text == "(" && l.count+l.strays == 1; {
	case inParentheses && l.count == 1:
		outer.numerals, outer.numeral = outer.numerals+1, l.numbers[0]
	case inParentheses && last.numerals == 0 && !last.isFaulty: // a type
	case standsAlone:
		outer.row, outer.isFaulty = l, true
	default:
		outer.isFaulty = true
	}
}

// consider also takes a list with a few faulty elements, so that they are reported, and no shorter list is read instead.
func (f *listFinder) consider(l *list) {
	if l.count < 2 || l.count <= l.strays || l.count < fewNumbers && !f.isDeclared(l) {
		return
	}
	sameText := func(a, b token) bool { return a.text == b.text }
	switch {
	case f.longest == nil || l.count > f.longest.count:
		f.longest, f.rival = l, nil
	case l.count == f.longest.count && !slices.EqualFunc(l.numbers, f.longest.numbers, sameText):
		f.rival = l
	}
}

// declaration returns the code just before a list.
func (f *listFinder) declaration(l *list) string {
	const enough = 120
	before := strings.TrimRight(f.code[:l.opener.offset], " &")
	return before[max(0, len(before)-enough):]
}

func (f *listFinder) isDeclared(l *list) bool {
	before := f.declaration(l)
	isBracket := l.opener.text == "{" || l.opener.text == "["
	return isBracket && (before == "" || strings.HasSuffix(before, "="))
}
