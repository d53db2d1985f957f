package microcode

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
)

// This file reads the spellings of Nonpareil's assembler that differ from ours.

// octalMark stands before an octal number.
const octalMark = "@"

// readInteger reads a decimal number, or an octal one with its mark.
func (a *assembler) readInteger(word string) (int, error) {
	if digits := a.withoutOctalMark(word); digits != word {
		n, err := strconv.ParseUint(digits, 8, 16)
		return int(n), err
	}
	return strconv.Atoi(word)
}

func (a *assembler) withoutOctalMark(word string) string {
	digits, marked := strings.CutPrefix(word, octalMark)
	if marked {
		a.Nonpareil = true
	}
	return digits
}

// architecture ends the run on a source for another processor, nearly all of whose lines would be errors.
func (a *assembler) architecture(args []string) error {
	if name := args[0]; name != "classic" {
		a.fail(a.here(), `this source is for the processor %s, and bcd35 has only the HP-35's, "classic"`, text.Quote(name))
		a.isForeign = true
	}
	return nil
}

// pageAcross returns the operand of a "select rom go to": the page of its label.
func (a *assembler) pageAcross(r reference) (int, error) {
	target, err := a.jumpTarget(r)
	if err != nil {
		return 0, err
	}
	if landing := at(target.Page(), int(r.address)+1); target != landing {
		return 0, fmt.Errorf("%s is at %s, but select rom goes on at the next place in the page, %s",
			text.Quote(r.operand), target, landing)
	}
	return target.Page(), nil
}

// shouldFlow reports whether the source has run off its first page only because it never names one.
// In our own spelling that is a mistake, since the machine would not follow.
func (a *assembler) shouldFlow() bool {
	return a.Nonpareil && !a.namesPages && a.placing == nil && len(a.overflows) > 0
}
