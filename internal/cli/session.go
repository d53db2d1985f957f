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

// A finisher brings the calculator to rest, after a key has been held.
type finisher func(isLastOfLine bool) error

// newSession returns a session on the ROM that --rom names, at the moment of power-on.
func (a *app) newSession(script *keyboard.ScriptReader) (session, error) {
	rom, err := a.loadROM(a.romPath)
	return session{app: a, script: script, calculator: calc.New(rom)}, err
}

func atPowerOn(fault error) error { return failed(fmt.Errorf("at power-on: %w", fault)) }

// pressScript presses the whole script. If afterLine is not nil, it is called after each line.
func (s *session) pressScript(finish finisher, afterLine func(improper bool) error) error {
	for {
		words, err := s.script.Next()
		if words == nil {
			return err
		}
		improper, err := s.pressLine(words, finish)
		if err == nil && afterLine != nil {
			err = afterLine(improper)
		}
		if err != nil {
			return err
		}
	}
}

func (s *session) pressLine(words []keyboard.Word, finish finisher) (improper bool, err error) {
	for w, word := range words {
		if warning := s.calculator.Entry.WarningFor(word); warning != "" {
			s.warnAt(word, warning)
		}
		keys := s.calculator.KeysFor(word)
		for k, key := range keys {
			s.job = s.calculator.Pending(key)
			if s.job.Function != nil && !s.begun && w < len(words)-1 {
				s.warnAt(word, "this works on the 0 of power-on; numbers come first, as in 30 sin")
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
				s.warnAt(word, s.job.WhyImproper())
			}
		}
	}
	return improper, nil
}

func (s *session) warnAt(word keyboard.Word, message string) {
	s.warn(s.script.At(word.Column, errors.New(message)))
}

// status fails the command if any operation was improper.
func (s *session) status() error {
	if s.anyImproper {
		return errAlreadyReported
	}
	return nil
}

func argumentScript(args []string, literal bool) *keyboard.ScriptReader {
	return keyboard.NewScriptReader("arguments", strings.NewReader(strings.Join(args, " ")), literal)
}
