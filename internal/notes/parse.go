package notes

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/host/text"
)

// MaxDirectives is the most notes that a source may have: two for each word of a full ROM.
const MaxDirectives = 4096

// A Directive is one line of source that is a note.
type Directive struct {
	Name, Operands string
	Address        Address // of the word after it
	HasWord        bool    // the source does have a word after it, at that address
	Line           int
}

// A Mistake is what is wrong with one of the directives.
type Mistake struct {
	Index int
	Cause error
}

// A syntax is how a directive is written, and what reads it.
type syntax struct {
	usage  string
	named  bool
	texts  int  // the most quoted texts that it takes; if any, it needs one
	global bool // it describes the ROM or a table, and not the word after it
	read   func(*parser, operands) error
}

var syntaxes = map[string]syntax{
	".phase":    {usage: `NAME "SENTENCE" [if TEST]`, named: true, texts: 1, read: (*parser).phase},
	".retitle":  {usage: `"SENTENCE" [if TEST]`, texts: 1, read: (*parser).retitle},
	".say":      {usage: `"TEXT" [if TEST]`, texts: 1, read: worded(Say)},
	".why":      {usage: `"TEXT" [if TEST]`, texts: 1, read: worded(Why)},
	".equation": {usage: `"LEFT = RIGHT" [if TEST]`, texts: 1, read: worded(Equation)},
	".work":     {usage: `"BEFORE + TERM = AFTER" [if TEST], with + or -`, texts: 1, read: worded(Work)},
	".text":     {usage: `NAME "TEXT" [if TEST]`, named: true, texts: 1, read: worded(Text)},
	".number":   {usage: `NAME digits=REGISTER [exponent=SUM] [sign=REGISTER] [if TEST]`, named: true, read: (*parser).number},
	".derive":   {usage: `NAME "FORMULA" [if TEST]`, named: true, texts: 1, read: (*parser).derive},
	".series":   {usage: `NAME "TERM" counts=REGISTER[DIGITS] [j=N] [if TEST]`, named: true, texts: 1, read: (*parser).series},
	".picture":  {usage: `KIND SETTING="TEXT"... [if TEST]`, named: true, texts: maxSettings, read: (*parser).picture},
	".caption":  {usage: `"TEXT" [if TEST]`, texts: 1, read: worded(Caption)},
	".tell":     {usage: `PASSAGE [if TEST]`, named: true, read: (*parser).tell},
	".passage":  {usage: `NAME`, named: true, global: true},
	".end":      {usage: `alone on its line`, global: true},
	".table":    {usage: `NAME "TITLE" [if TEST]`, named: true, texts: 1, global: true, read: (*parser).table},
	".column": {
		usage: `NAME "HEADING" [SETTINGS or "FORMULA"] [optional] [entry] [if TEST]`,
		named: true, texts: 2, global: true, read: (*parser).column,
	},
	".row":  {usage: `"TEXT" [if TEST]`, texts: 1, global: true, read: (*parser).row},
	".base": {usage: `2 or 10`, global: true, read: (*parser).base},
}

// IsDirective reports whether a directive's name, with its point, is that of a note.
func IsDirective(name string) bool { return syntaxes[name].usage != "" }

// operands are those of one directive, taken apart.
type operands struct {
	name      string
	texts     []string
	settings  []string
	condition Condition
}

type parser struct {
	directives  []Directive
	flags       map[string]int
	maxMistakes int

	book     *Book
	mistakes []Mistake
	kinds    map[string]Kind // of the names defined
	uses     []use
	passages map[string][]int // the indexes of their directives
	toRead   []string         // passages that are told, and have not been read

	// Of the directive being read:
	index           int
	directive       Directive
	passage         string // that it stands in, if any
	firstUse        int    // in uses
	latestTable     *Table
	inColumn, inRow bool
	given           []string // names that it gives by itself
}

var errUsage = errors.New("usage")

// Parse reads all the notes of a source, whose flags have the given names. It stops at so many mistakes.
func Parse(directives []Directive, flags map[string]int, maxMistakes int) (*Book, []Mistake) {
	book := &Book{At: make(map[Address][]Note, len(directives)/4), Passages: map[string][]Note{}, Tables: map[string]*Table{}, Base: 10}
	p := &parser{directives: directives, flags: flags, maxMistakes: maxMistakes, book: book, kinds: map[string]Kind{}}
	p.readEach(p.setPassagesAside())
	for len(p.toRead) > 0 {
		p.passage, p.toRead = p.toRead[0], p.toRead[1:]
		p.readEach(p.passages[p.passage])
	}
	for _, u := range p.uses {
		if len(p.mistakes) < maxMistakes {
			p.report(u.index, p.checkUse(u))
		}
	}
	return book, p.mistakes
}

// report notes a mistake in a directive, unless err is nil.
func (p *parser) report(index int, err error) {
	if name := p.directives[index].Name; errors.Is(err, errUsage) {
		err = fmt.Errorf("write %s %s", name, syntaxes[name].usage)
	}
	if err != nil && len(p.mistakes) < p.maxMistakes {
		p.mistakes = append(p.mistakes, Mistake{index, err})
	}
}

func (p *parser) readEach(indexes []int) {
	for _, index := range indexes {
		if len(p.mistakes) < p.maxMistakes {
			p.index, p.directive, p.firstUse = index, p.directives[index], len(p.uses)
			p.report(index, p.read())
		}
	}
}

func (p *parser) read() error {
	name := p.directive.Name
	syntax := syntaxes[name]
	if !syntax.global && p.passage == "" && !p.directive.HasWord {
		p.report(p.index, fmt.Errorf("%s describes the instruction after it, and there is none", name))
	}
	p.inColumn, p.inRow, p.given = name == ".column", name == ".row", nil
	if p.inColumn || p.inRow {
		if p.latestTable == nil {
			return fmt.Errorf("%s belongs under a .table", name)
		}
		p.given = []string{StageName, CountName}
	}
	o, err := p.split(syntax)
	if err != nil {
		return err
	}
	return syntax.read(p, o)
}

func (p *parser) split(s syntax) (o operands, err error) {
	const longest = 8 * MaxText
	if len(p.directive.Operands) > longest {
		return o, fmt.Errorf("the directive is too long: a text may have %d characters", MaxText)
	}
	parts := strings.Split(p.directive.Operands, `"`)
	if len(parts)%2 == 0 {
		return o, errors.New("the text has no closing quote")
	}
	words := make([]string, 0, 4)
	for i, part := range parts {
		if i%2 == 1 {
			o.texts = append(o.texts, part)
		} else {
			words = slices.AppendSeq(words, strings.FieldsSeq(strings.ToLower(part)))
		}
	}
	wrongTexts := len(o.texts) > s.texts || len(o.texts) == 0 && s.texts > 0
	if wrongTexts || s.named && len(words) == 0 {
		return o, errUsage
	}
	if s.named {
		o.name, words = words[0], words[1:]
		if !isName(o.name) {
			return o, fmt.Errorf("%s is no name: use up to 40 letters, digits and _, with no digit first", text.Quote(o.name))
		}
	}
	o.settings = words
	if i := slices.Index(words, "if"); i >= 0 {
		o.settings = words[:i]
		o.condition, err = p.condition(words[i+1:])
	}
	return o, err
}

func (p *parser) add(note Note, o operands) {
	note.Line, note.Name, note.If = p.directive.Line, o.name, o.condition
	if p.passage != "" {
		p.book.Passages[p.passage] = append(p.book.Passages[p.passage], note)
	} else {
		p.book.At[p.directive.Address] = append(p.book.At[p.directive.Address], note)
	}
}
