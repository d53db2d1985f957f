package microcode

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
)

// This file reads the parts of the syntax of Nonpareil's assembler that differ from ours.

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
		a.wrongArchitecture = true
	}
	return nil
}

// targetPageOfSelect returns the operand of a "select rom go to": the page of its label.
func (a *assembler) targetPageOfSelect(r reference) (int, error) {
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

// needsMorePages reports whether this is a Nonpareil source with no .rom or .page that has overflowed a page.
// Such a source continues on the next page. In our own syntax, an overflow is always an error.
func (a *assembler) needsMorePages() bool {
	return a.Nonpareil && !a.hasPageDirective && a.placing == nil && len(a.overflows) > 0
}
