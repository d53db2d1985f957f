package cli

import (
	"errors"
	"fmt"
	"strings"

	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
)

// A session presses the words of a script, and reports what goes wrong with its place.
type session struct {
	*app
	script      *keyboard.ScriptReader
	calculator  calc.Calculator
	job         function.Calculation // of the key being pressed
	begun       bool                 // a key other than arc has been pressed
	anyImproper bool
}

// pressLine presses the keys of some words. After holding each, it calls finish to bring the calculator to rest.
func (s *session) pressLine(words []keyboard.Word, finish func(isLast bool) error) (improper bool, err error) {
	for w := range words {
		word := &words[w]
		if warning := s.calculator.Entry.WarningFor(*word); warning != "" {
			s.warn(s.script.At(word.Column, errors.New(warning)))
		}
		keys := s.calculator.KeysFor(*word)
		for k, key := range keys {
			s.job = s.calculator.Pending(key)
			if s.job.Function != nil && !s.begun && w < len(words)-1 {
				s.warn(s.script.At(word.Column, errors.New("this works on the 0 of power-on; numbers come first, as in 30 sin")))
			}
			s.begun = s.begun || key != keyboard.Arc
			err = s.calculator.Hold(key)
			if err == nil {
				err = finish(w == len(words)-1 && k == len(keys)-1)
			}
			if _, hasStatus := errors.AsType[exit](err); hasStatus {
				return improper, err
			}
			if err != nil {
				return improper, failed(s.script.At(word.Column, fmt.Errorf("pressing %s: %w", key, err)))
			}
			if s.calculator.Improper {
				improper, s.anyImproper = true, true
				s.warn(s.script.At(word.Column, errors.New(s.job.WhyImproper())))
			}
		}
	}
	return improper, nil
}

func (s *session) status() error {
	if s.anyImproper {
		return failed(nil)
	}
	return nil
}

func argumentScript(args []string, literal bool) *keyboard.ScriptReader {
	return keyboard.NewScriptReader("arguments", strings.NewReader(strings.Join(args, " ")), literal)
}
