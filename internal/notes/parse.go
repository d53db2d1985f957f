package notes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// MaxDirectives is the most notes that a source may have: two for each word of a full ROM.
const MaxDirectives = 4096

// A Directive is one line of source that is a note.
type Directive struct {
	Name, Operands string
	Address        Address // of the word after it
	Line           int
}

// A Mistake is what is wrong with one of the directives.
type Mistake struct {
	Index int
	Cause error
}

// A syntax is how a directive is written, and what reads it.
type syntax struct {
	usage                     string
	named, hasText, needsWord bool
	read                      func(*parser, operands) error
}

var syntaxes = map[string]syntax{
	".phase":    {usage: `NAME "SENTENCE" [if TEST]`, named: true, hasText: true, needsWord: true, read: (*parser).phase},
	".say":      {usage: `"TEXT" [if TEST]`, hasText: true, needsWord: true, read: worded(Say)},
	".equation": {usage: `"LEFT = RIGHT" [if TEST]`, hasText: true, needsWord: true, read: worded(Equation)},
	".text":     {usage: `NAME "TEXT" [if TEST]`, named: true, hasText: true, needsWord: true, read: worded(Text)},
	".number":   {usage: `NAME digits=REGISTER [exponent=SUM] [sign=REGISTER] [if TEST]`, named: true, needsWord: true, read: (*parser).number},
	".series":   {usage: `NAME "TERM" counts=REGISTER[DIGITS] [j=N] [if TEST]`, named: true, hasText: true, needsWord: true, read: (*parser).series},
	".table":    {usage: `NAME "TITLE" [if TEST]`, named: true, hasText: true, read: (*parser).table},
	".column":   {usage: `NAME "HEADING" [SETTINGS or "FORMULA"] [optional] [entry] [if TEST]`, named: true, hasText: true, read: (*parser).column},
	".row":      {usage: `"TEXT" [if TEST]`, hasText: true, read: (*parser).row},
	".base":     {usage: `2 or 10`, read: (*parser).base},
}

// IsDirective reports whether a directive's name, with its point, is that of a note.
func IsDirective(name string) bool { return syntaxes[name].read != nil }

// NeedsWord reports whether the directive describes the word after it, and not the ROM or a table.
func (d Directive) NeedsWord() bool { return syntaxes[d.Name].needsWord }

// operands are those of one directive, taken apart.
type operands struct {
	name      string
	texts     []string
	settings  []string
	condition Condition
}

type parser struct {
	book  *Book
	flags map[string]int
	kinds map[string]Kind // of the names defined
	uses  []use

	index           int
	directive       Directive
	firstUse        int // of this directive, in uses
	latestTable     *Table
	inColumn, inRow bool
	given           []string // names that this directive gives by itself
}

var errUsage = errors.New("usage")

// Parse reads all the notes of a source, whose flags have the given names. It stops at so many mistakes.
func Parse(directives []Directive, flags map[string]int, maxMistakes int) (*Book, []Mistake) {
	book := &Book{At: make(map[Address][]Note, len(directives)/2), Tables: map[string]*Table{}, Base: 10}
	p := &parser{book: book, flags: flags, kinds: map[string]Kind{}}
	var mistakes []Mistake
	for index, directive := range directives {
		p.index, p.directive, p.firstUse = index, directive, len(p.uses)
		err := p.read()
		if errors.Is(err, errUsage) {
			err = fmt.Errorf("write %s %s", p.directive.Name, syntaxes[p.directive.Name].usage)
		}
		if err != nil {
			mistakes = append(mistakes, Mistake{p.index, err})
		}
		if len(mistakes) >= maxMistakes {
			return book, mistakes
		}
	}
	for _, u := range p.uses {
		if err := p.checkUse(u); err != nil {
			mistakes = append(mistakes, Mistake{u.index, err})
		}
		if len(mistakes) >= maxMistakes {
			break
		}
	}
	return book, mistakes
}

func (p *parser) read() error {
	name := p.directive.Name
	p.inColumn, p.inRow, p.given = name == ".column", name == ".row", nil
	if p.inColumn || p.inRow {
		if p.latestTable == nil {
			return fmt.Errorf("%s belongs under a .table", name)
		}
		p.given = []string{StageName, CountName}
	}
	syntax := syntaxes[name]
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
	wrongTexts := s.hasText != (len(o.texts) > 0) || len(o.texts) > 1 && !p.inColumn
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
	p.book.At[p.directive.Address] = append(p.book.At[p.directive.Address], note)
}

func (p *parser) phase(o operands) error {
	sentence, err := p.plainText(o)
	p.add(Note{Kind: Phase, Text: Template{{Text: sentence}}}, o)
	p.book.HasPhases = true
	return err
}

// plainText returns the text of a directive that takes no settings and no blanks.
func (p *parser) plainText(o operands) (string, error) {
	if len(o.settings) > 0 || strings.TrimSpace(o.texts[0]) == "" {
		return "", errUsage
	}
	if strings.Contains(o.texts[0], "{") {
		return "", fmt.Errorf("%s takes no blanks: put the numbers in a .say or a .row", p.directive.Name)
	}
	_, err := p.template(o.texts[0])
	return o.texts[0], err
}

// worded reads a directive that is just its text.
func worded(kind Kind) func(*parser, operands) error {
	return func(p *parser, o operands) error {
		if len(o.settings) > 0 || kind == Equation && !strings.Contains(o.texts[0], "=") {
			return errUsage
		}
		if kind == Text {
			if err := p.define(o.name, Text); err != nil {
				return err
			}
		}
		template, err := p.template(o.texts[0])
		p.add(Note{Kind: kind, Text: template}, o)
		return err
	}
}

func (p *parser) number(o operands) error {
	if err := p.define(o.name, Number); err != nil {
		return err
	}
	note := Note{Kind: Number, Reading: &Reading{}}
	for _, word := range o.settings {
		if err := p.setting(word, note.Reading); err != nil {
			return err
		}
	}
	p.add(note, o)
	return note.Reading.check()
}

func (p *parser) series(o operands) (err error) {
	if err := p.define(o.name, Text); err != nil {
		return err
	}
	note, stage := Note{Kind: Series}, ""
	for _, word := range o.settings {
		switch key, value, _ := strings.Cut(word, "="); key {
		case "counts":
			note.Counts, err = p.part(value, bcd.M)
		case StageName:
			stage = value
		default:
			err = errUsage
		}
		if err != nil {
			return err
		}
	}
	if note.Counts.Register == "" || note.Counts.First == AtP || note.Counts.Last == AtP {
		return errUsage
	}
	note.Stage = 12 - note.Counts.First
	if stage != "" {
		n, err := strconv.ParseUint(stage, 10, 4)
		if err != nil {
			return errUsage
		}
		note.Stage = int(n)
	}
	p.given = []string{StageName, CountName, StepName, FactorName}
	note.Text, err = p.template(o.texts[0])
	p.add(note, o)
	return err
}

func (p *parser) base(o operands) error {
	if len(o.settings) != 1 || o.condition != nil || o.settings[0] != "2" && o.settings[0] != "10" {
		return errUsage
	}
	p.book.Base, _ = strconv.Atoi(o.settings[0])
	return nil
}
