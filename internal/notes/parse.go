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
	Line, Column   int     // Line is an index into the source's lines
}

// A Mistake is what is wrong with one of the directives.
type Mistake struct {
	*Directive
	Cause error
}

// A syntax is how a directive is written, and what reads it.
type syntax struct {
	usage  string
	named  bool
	texts  int  // the most quoted texts that it takes; if any, it needs one
	global bool // it describes the ROM or a table, and not the word after it
	read   func(*reader) error
}

var syntaxes = map[string]syntax{
	".phase":    {usage: `NAME "SENTENCE" [if TEST]`, named: true, texts: 1, read: readTitle(Phase)},
	".retitle":  {usage: `"SENTENCE" [if TEST]`, texts: 1, read: readTitle(Retitle)},
	".say":      {usage: `"TEXT" [if TEST]`, texts: 1, read: readText(Say)},
	".why":      {usage: `"TEXT" [if TEST]`, texts: 1, read: readText(Why)},
	".equation": {usage: `"LEFT = RIGHT" [if TEST]`, texts: 1, read: readText(Equation)},
	".work":     {usage: `"BEFORE + TERM = AFTER" [if TEST], with + or -`, texts: 1, read: readText(Work)},
	".text":     {usage: `NAME "TEXT" [if TEST]`, named: true, texts: 1, read: readText(Text)},
	".number":   {usage: `NAME digits=REGISTER [exponent=SUM] [sign=REGISTER] [if TEST]`, named: true, read: (*reader).number},
	".derive":   {usage: `NAME "FORMULA" [if TEST]`, named: true, texts: 1, read: (*reader).derive},
	".series":   {usage: `NAME "TERM" counts=REGISTER[DIGITS] [j=N] [if TEST]`, named: true, texts: 1, read: (*reader).series},
	".picture":  {usage: `KIND SETTING="TEXT"... [if TEST]`, named: true, texts: maxSettings, read: (*reader).picture},
	".caption":  {usage: `"TEXT" [if TEST]`, texts: 1, read: readText(Caption)},
	".tell":     {usage: `PASSAGE [if TEST]`, named: true, read: (*reader).tell},
	".passage":  {usage: `NAME`, named: true, global: true},
	".end":      {usage: `alone on its line`, global: true},
	".table":    {usage: `NAME "TITLE" [if TEST]`, named: true, texts: 1, global: true, read: (*reader).beginTable},
	".column": {
		usage: `NAME "HEADING" [SETTINGS or "FORMULA"] [optional] [entry] [if TEST]`,
		named: true, texts: 2, global: true, read: (*reader).column,
	},
	".row":  {usage: `"TEXT" [if TEST]`, texts: 1, global: true, read: (*reader).row},
	".base": {usage: `2 or 10`, global: true, read: (*reader).base},
}

// IsDirective reports whether a directive's name, with its point, is that of a note.
func IsDirective(name string) bool { return syntaxes[name].usage != "" }

// A parser holds what has been learnt from the directives so far.
type parser struct {
	flags       map[string]int
	maxMistakes int

	book        *Book
	mistakes    []Mistake
	kinds       map[string]Kind         // of the names defined
	uses        []use                   // to be checked once all names are defined
	passages    map[string][]*Directive // by name
	toRead      []string                // passages that are told, and have not been read
	latestTable *Table
}

// A reader reads one directive.
type reader struct {
	*parser
	directive *Directive
	passage   string   // that it stands in, if any
	table     *Table   // that it belongs to, if it is a .column or a .row
	ownNames  []string // that it can use with no definition, such as j
	firstUse  int      // where this directive's entries in uses begin

	// Its operands, taken apart:
	name      string
	texts     []string
	settings  []string // the other words before any "if"
	condition Condition
}

// errUsage is reported as the directive's usage.
var errUsage = errors.New("usage")

// Parse reads all the notes of a source, whose flags have the given names. It gives up at so many mistakes.
func Parse(directives []Directive, flags map[string]int, maxMistakes int) (*Book, []Mistake) {
	book := &Book{At: make(map[Address][]Note, len(directives)/4), Passages: map[string][]Note{}, Tables: map[string]*Table{}, Base: 10}
	p := &parser{flags: flags, maxMistakes: maxMistakes, book: book, kinds: map[string]Kind{}, passages: map[string][]*Directive{}}
	p.readEach(p.setPassagesAside(directives), "")
	for i := 0; i < len(p.toRead); i++ { // a passage can tell more passages
		p.readEach(p.passages[p.toRead[i]], p.toRead[i])
	}
	for _, u := range p.uses {
		if len(p.mistakes) < maxMistakes {
			p.report(u.directive, p.checkUse(u))
		}
	}
	return book, p.mistakes
}

// report records a mistake in a directive, unless err is nil.
func (p *parser) report(d *Directive, err error) {
	if errors.Is(err, errUsage) {
		err = fmt.Errorf("write %s %s", d.Name, syntaxes[d.Name].usage)
	}
	if err != nil {
		p.mistakes = append(p.mistakes, Mistake{d, err})
	}
}

func (p *parser) readEach(directives []*Directive, passage string) {
	var r reader
	for _, d := range directives {
		if len(p.mistakes) < p.maxMistakes {
			r = reader{parser: p, directive: d, passage: passage, firstUse: len(p.uses)}
			p.report(d, r.read())
		}
	}
}

func (r *reader) read() error {
	d := r.directive
	if !syntaxes[d.Name].global && r.passage == "" && !d.HasWord {
		r.report(d, fmt.Errorf("%s describes the instruction after it, and there is none", d.Name))
	}
	if d.Name == ".column" || d.Name == ".row" {
		if r.latestTable == nil {
			return fmt.Errorf("%s belongs under a .table", d.Name)
		}
		r.table, r.ownNames = r.latestTable, []string{StageName, CountName}
	}
	if err := r.splitOperands(); err != nil {
		return err
	}
	return syntaxes[d.Name].read(r)
}

// splitOperands finds the directive's name, texts, settings and condition.
func (r *reader) splitOperands() (err error) {
	const longest = 8 * MaxText
	if len(r.directive.Operands) > longest {
		return fmt.Errorf("the directive is too long: a text may have %d characters", MaxText)
	}
	parts := strings.Split(r.directive.Operands, `"`)
	if len(parts)%2 == 0 {
		return errors.New("the text has no closing quote")
	}
	var words []string
	for i, part := range parts {
		if isQuoted := i%2 == 1; isQuoted {
			r.texts = append(r.texts, part)
		} else {
			words = append(words, strings.Fields(strings.ToLower(part))...)
		}
	}
	s := syntaxes[r.directive.Name]
	wrongTexts := len(r.texts) > s.texts || len(r.texts) == 0 && s.texts > 0
	if wrongTexts || s.named && len(words) == 0 {
		return errUsage
	}
	if s.named {
		r.name, words = words[0], words[1:]
		if !isNoteName(r.name) {
			return fmt.Errorf("%s is no name: use up to 40 letters, digits and _, with no digit first", text.Quote(r.name))
		}
	}
	r.settings = words
	if i := slices.Index(words, "if"); i >= 0 {
		r.settings = words[:i]
		r.condition, err = r.readCondition(words[i+1:])
	}
	return err
}

// add puts the directive's note into the book.
func (r *reader) add(note Note) {
	note.Line, note.Name, note.If = r.directive.Line, r.name, r.condition
	if r.passage != "" {
		r.book.Passages[r.passage] = append(r.book.Passages[r.passage], note)
	} else {
		r.book.At[r.directive.Address] = append(r.book.At[r.directive.Address], note)
	}
}
