package notes

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/bcd"
)

// This file reads the operands of the directives that stand before a word.

// readTitle reads a directive that gives a phase its sentence.
func readTitle(kind Kind) func(*reader) error {
	return func(r *reader) error {
		sentence, err := r.plainText()
		r.add(Note{Kind: kind, Text: Template{{Text: sentence}}})
		r.book.HasPhases = r.book.HasPhases || kind == Phase
		return err
	}
}

// plainText returns the text of a directive that takes no settings and no blanks.
func (r *reader) plainText() (string, error) {
	if len(r.settings) > 0 || strings.TrimSpace(r.texts[0]) == "" {
		return "", errUsage
	}
	if strings.Contains(r.texts[0], "{") {
		return "", fmt.Errorf("%s takes no blanks: put the numbers in a .say or a .row", r.directive.Name)
	}
	_, err := r.template(r.texts[0])
	return r.texts[0], err
}

// readText reads a directive that is just its text.
func readText(kind Kind) func(*reader) error {
	return func(r *reader) error {
		_, isSum := CutWork(r.texts[0])
		if len(r.settings) > 0 || kind == Equation && !strings.Contains(r.texts[0], "=") || kind == Work && !isSum {
			return errUsage
		}
		r.book.HasReasons = r.book.HasReasons || kind == Why
		if kind == Text {
			if err := r.define(r.name, Text); err != nil {
				return err
			}
		}
		template, err := r.template(r.texts[0])
		r.add(Note{Kind: kind, Text: template})
		return err
	}
}

func (r *reader) number() error {
	if err := r.define(r.name, Number); err != nil {
		return err
	}
	note := Note{Kind: Number, Reading: &Reading{}}
	for _, word := range r.settings {
		if err := r.setting(word, note.Reading); err != nil {
			return err
		}
	}
	r.add(note)
	return note.Reading.check()
}

func (r *reader) derive() error {
	if err := r.define(r.name, Number); err != nil {
		return err
	}
	return readText(Derive)(r)
}

func (r *reader) series() (err error) {
	if err := r.define(r.name, Text); err != nil {
		return err
	}
	note, stage := Note{Kind: Series}, ""
	for _, word := range r.settings {
		switch key, value, _ := strings.Cut(word, "="); key {
		case "counts":
			note.Counts, err = r.part(value, bcd.M)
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
	r.ownNames = []string{StageName, CountName, StepName, FactorName}
	note.Text, err = r.template(r.texts[0])
	r.add(note)
	return err
}

func (r *reader) base() error {
	if len(r.settings) != 1 || r.condition != nil || r.settings[0] != "2" && r.settings[0] != "10" {
		return errUsage
	}
	r.book.Base, _ = strconv.Atoi(r.settings[0])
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
