package dump

import (
	"slices"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/microcode"
)

const (
	maxNumbers = 2 * microcode.Size // in any array that can be a ROM
	maxDepth   = 64                 // of brackets; those further out are forgotten
	// fewNumbers is the fewest that pass for a ROM with no declaration. Prose has lists such as [1, 2].
	fewNumbers = 16
)

// An element is what stands between two commas.
type element struct {
	// shape has a letter for each token: n for a number and w for a word; for a list inside it, v if that
	// is one number in parentheses, t if one type in parentheses, and a otherwise. Punctuation stands for itself.
	shape      []byte
	start, end int
	number     token
	inner      *list
}

// numberShape matches 221, u10::new(221), (uint16_t)221 and 221 as u16.
var numberShape = text.Pattern(`^(t?[nv](ww)?|(w::)*wv)$`)

func (e *element) isNumber() bool { return string(e.shape) == "n" || numberShape().Match(e.shape) }

func (e *element) add(letter byte, start, end int) {
	const longestShape = 32
	if len(e.shape) == 0 {
		e.start = start
	}
	if len(e.shape) < longestShape {
		e.shape = append(e.shape, letter)
	}
	e.end = end
}

// A list is what stands between two brackets.
type list struct {
	opener  token
	count   int     // of numbers, with those of its rows
	numbers []token // the first maxNumbers of them
	others  int     // elements that are no number
	stray   token   // the first of those
	isOpen  bool    // the file ends inside it

	current element
}

// endElement takes in the current element.
func (l *list) endElement(code string) {
	e := &l.current
	switch {
	case e.isNumber():
		l.addNumbers(1, e.number)
	case string(e.shape) == "a" && l.takesRow(e.inner):
		l.addNumbers(e.inner.count, e.inner.numbers...)
	default:
		if l.others == 0 {
			l.stray = token{code[e.start:e.end], e.start}
		}
		l.others++
	}
	l.current = element{shape: e.shape[:0]}
}

func (l *list) addNumbers(count int, numbers ...token) {
	l.count += count
	if l.count <= maxNumbers {
		l.numbers = append(l.numbers, numbers...)
	}
}

// takesRow accepts the pages of an array such as rom[3][256]. Other rows could be anything.
func (l *list) takesRow(row *list) bool {
	return row.others == 0 && !row.isOpen && row.count > 0 && row.count%microcode.PageSize == 0
}

// A listFinder finds the longest list of numbers in some code.
type listFinder struct {
	code    string
	open    []*list // outermost first; the file itself is the first, since it may be bare numbers
	longest *list
	rival   *list // as long, with other numbers
}

func findLists(code string) *listFinder {
	f := &listFinder{code: code, open: []*list{{}}}
	for t := range tokens(code) {
		f.take(t)
	}
	for len(f.open) > 1 {
		f.innermost().isOpen = true
		f.close(len(code))
	}
	whole := f.open[0]
	if len(whole.current.shape) > 0 {
		whole.endElement(code)
	}
	if whole.others == 0 {
		f.consider(whole)
	}
	return f
}

func (f *listFinder) innermost() *list { return f.open[len(f.open)-1] }

func (f *listFinder) take(t token) {
	l, end := f.innermost(), t.offset+len(t.text)
	switch first := t.text[0]; {
	case first == '{' || first == '[' || first == '(':
		if len(f.open) == maxDepth {
			f.open = slices.Delete(f.open, 1, 2)
		}
		f.open = append(f.open, &list{opener: t})
	case (first == '}' || first == ']' || first == ')') && len(f.open) > 1:
		f.close(end)
	case first == ',':
		if len(l.current.shape) == 0 {
			l.current.add(first, t.offset, end) // a number is missing
		}
		l.endElement(f.code)
	case isDigit(first):
		l.current.add('n', t.offset, end)
		l.current.number = t
	case isWordByte(first):
		l.current.add('w', t.offset, end)
	default:
		l.current.add(first, t.offset, end)
	}
}

// close ends the innermost list, which becomes a part of an element of the one around it.
func (f *listFinder) close(end int) {
	l := f.innermost()
	f.open = f.open[:len(f.open)-1]
	lastShape := string(l.current.shape)
	if lastShape != "" { // a comma may follow the last element
		l.endElement(f.code)
	}
	outer, letter := &f.innermost().current, byte('a')
	if l.opener.text == "(" && l.count+l.others == 1 {
		if l.count == 1 {
			letter, outer.number = 'v', l.numbers[0]
		} else if strings.Trim(lastShape, "w") == "" {
			letter = 't'
		}
	}
	outer.add(letter, l.opener.offset, end)
	outer.inner = l
	l.current = element{} // lets the lists inside it go
	f.consider(l)
}

// consider takes a list with a few faulty elements too, so that they are reported, and no shorter list is read instead.
func (f *listFinder) consider(l *list) {
	if l.count < 2 || l.count <= l.others || l.count < fewNumbers && !f.isDeclared(l) {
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
