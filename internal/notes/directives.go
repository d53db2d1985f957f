package notes

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/bcd"
)

// This file reads the operands of the directives that stand before a word.

func (p *parser) phase(o operands) error {
	sentence, err := p.plainText(o)
	p.add(Note{Kind: Phase, Text: Template{{Text: sentence}}}, o)
	p.book.HasPhases = true
	return err
}

func (p *parser) retitle(o operands) error {
	sentence, err := p.plainText(o)
	p.add(Note{Kind: Retitle, Text: Template{{Text: sentence}}}, o)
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
		_, isSum := CutWork(o.texts[0])
		if len(o.settings) > 0 || kind == Equation && !strings.Contains(o.texts[0], "=") || kind == Work && !isSum {
			return errUsage
		}
		p.book.HasReasons = p.book.HasReasons || kind == Why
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

func (p *parser) derive(o operands) error {
	if err := p.define(o.name, Number); err != nil {
		return err
	}
	return worded(Derive)(p, o)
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

// A WorkStep is the text of a Work note, "BEFORE + TERM = AFTER", taken apart.
type WorkStep struct{ Before, Sign, Term, After string }

// CutWork reports false if the text does not have that form.
func CutWork(equation string) (step WorkStep, ok bool) {
	left, after, hasSides := strings.Cut(equation, " = ")
	parts := strings.SplitN(left, " ", 3)
	if !hasSides || len(parts) < 3 || parts[1] != "+" && parts[1] != "-" {
		return step, false
	}
	return WorkStep{parts[0], parts[1], parts[2], after}, true
}
