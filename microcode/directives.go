package microcode

import (
	"errors"
	"fmt"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
)

// directiveUsage gives each directive's operands.
var directiveUsage = map[string]string{
	".page":    "NUMBER",
	".org":     "OCTAL-ADDRESS",
	".place":   "PAGES [ATTEMPT]",
	".into":    "LABEL",
	".include": `"FILE"`,
	".flag":    "NAME sN",
	".equ":     "NAME NUMBER",
	".digits":  "DIGITS",
	".word":    "OCTAL-WORD",
	".probe":   "TABLE [j=N-p] [ROLE=REGISTER...]",
	".arch":    "classic",
	".rom":     "@OCTAL-PAGE",
	".symtab":  "alone",
}

func (a *assembler) directive(code string, column int) error {
	name, rest, _ := strings.Cut(code, " ")
	name = strings.ToLower(name)
	if notes.IsDirective(name) {
		return a.note(name, rest, column)
	}
	args := strings.Fields(strings.ToLower(rest))
	usage, known := directiveUsage[name]
	if name == ".arch" || name == ".rom" || name == ".symtab" {
		a.Nonpareil = true
	}
	switch {
	case !known:
		return fmt.Errorf("unknown directive %s; a local label ends with a colon", text.Quote(name))
	case name == ".symtab" && len(args) == 0:
		return nil
	case name == ".arch" && len(args) == 1:
		a.architecture(args[0], column)
		return nil
	case name == ".place" && (len(args) == 1 || len(args) == 2):
		return a.beginPlacing(args, column)
	case name == ".into" && len(args) == 1:
		return a.runOn(args[0], column)
	case (name == ".page" || name == ".rom") && a.placing != nil:
		return errors.New("after .place the assembler chooses the pages: give a word that needs one an .org")
	case (name == ".page" || name == ".rom") && len(args) == 1:
		page, err := a.number(args[0], aPage)
		if err == nil {
			a.page, a.offset = page, 0
			a.namesPages = true
		}
		return err
	case name == ".org" && len(args) == 1:
		address, err := octal("address", a.withoutOctalMark(args[0]), Size)
		if err == nil && a.placing != nil {
			return a.pin(Address(address), column)
		}
		if err == nil {
			a.page, a.offset = address/PageSize, address%PageSize
		}
		return err
	case name == ".word" && len(args) == 1:
		word, err := octal("word", a.withoutOctalMark(args[0]), wordCount)
		a.emit(Word(word), column)
		return err
	case name == ".include" && len(args) > 0:
		return a.include(strings.Trim(rest, `" `))
	case name == ".digits" && len(args) > 0:
		return a.digits(strings.Join(args, ""), column)
	case name == ".flag" && len(args) == 2:
		return a.nameFlag(args[0], args[1])
	case name == ".equ" && len(args) == 2:
		n, err := a.number(args[1], operand{name: "constant", count: 16})
		if err != nil {
			return err
		}
		return define(a.constants, args[0], n)
	case name == ".probe" && len(args) > 0:
		return a.probe(args[0], strings.Join(args[1:], " "))
	}
	return fmt.Errorf("write %s %s", name, usage)
}

// digits emits one load constant a digit. A point is there for the reader only.
func (a *assembler) digits(run string, column int) error {
	if strings.Trim(run, "0123456789.") != "" {
		return fmt.Errorf("%s is not a run of decimal digits", text.Quote(run))
	}
	for _, digit := range strings.ReplaceAll(run, ".", "") {
		a.emit(Instruction{LoadConstant, uint8(digit - '0')}.encode(), column)
	}
	return nil
}

// nameFlag names a flag. One flag may have several names; the stepper shows the latest above each word.
func (a *assembler) nameFlag(name, flag string) error {
	n, ok := a.Flags[flag]
	if !ok {
		return fmt.Errorf("a flag is from s0 to s%d, not %s", Flags-1, text.Quote(flag))
	}
	if name == "p" {
		return errors.New("p is the pointer, and cannot name a flag")
	}
	names := *a.flagNames
	names[n] = name
	a.flagNames = &names
	return define(a.Flags, name, n)
}

func define(names map[string]int, name string, value int) error {
	if !isName(name) {
		return notAName(name)
	}
	if old, taken := names[name]; taken && old != value {
		return fmt.Errorf("%s already stands for %d", text.Quote(name), old)
	}
	names[name] = value
	return nil
}
