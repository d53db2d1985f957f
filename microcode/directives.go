package microcode

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
)

// A directive is how one is written, and the method that carries it out. Package notes has those that explain.
type directive struct {
	usage       string
	least, most int // arguments
	run         func(a *assembler, args []string) error
	isNonpareil bool
}

const many = math.MaxInt

// directives is filled by init, because .include leads back to the code that reads it.
var directives map[string]directive

func init() {
	directives = map[string]directive{
		".page":    {"NUMBER", 1, 1, (*assembler).setPage, false},
		".org":     {"OCTAL-ADDRESS", 1, 1, (*assembler).setOrigin, false},
		".place":   {"PAGES [ATTEMPT]", 1, 2, (*assembler).beginPlacing, false},
		".into":    {"LABEL", 1, 1, (*assembler).fallInto, false},
		".include": {`"FILE"`, 1, many, (*assembler).include, false},
		".flag":    {"NAME sN", 2, 2, (*assembler).nameFlag, false},
		".equ":     {"NAME NUMBER", 2, 2, (*assembler).nameNumber, false},
		".digits":  {"DIGITS", 1, many, (*assembler).digits, false},
		".word":    {"OCTAL-WORD", 1, 1, (*assembler).word, false},
		".probe":   {"TABLE [j=N-p] [ROLE=REGISTER...]", 1, many, (*assembler).probe, false},
		".arch":    {"classic", 1, 1, (*assembler).architecture, true},
		".rom":     {"@OCTAL-PAGE", 1, 1, (*assembler).setPage, true},
		".symtab":  {"alone", 0, 0, func(*assembler, []string) error { return nil }, true},
	}
}

func (a *assembler) directive(code string) error {
	name, rest, _ := strings.Cut(code, " ")
	name = strings.ToLower(name)
	if notes.IsDirective(name) {
		return a.note(name, rest)
	}
	d, known := directives[name]
	if !known {
		return fmt.Errorf("unknown directive %s; a local label ends with a colon", text.Quote(name))
	}
	a.Nonpareil = a.Nonpareil || d.isNonpareil
	args := strings.Fields(strings.ToLower(rest))
	if len(args) < d.least || len(args) > d.most {
		return fmt.Errorf("write %s %s", name, d.usage)
	}
	if name == ".include" {
		args = []string{strings.Trim(rest, `" `)} // a file's name keeps its case and its spaces
	}
	return d.run(a, args)
}

func (a *assembler) setPage(args []string) error {
	if a.placing != nil {
		return errors.New("after .place the assembler chooses the pages: give a word that needs one an .org")
	}
	page, err := a.number(args[0], aPage)
	if err != nil {
		return err
	}
	a.moveTo(at(page, 0))
	a.hasPageDirective = true
	return nil
}

func (a *assembler) setOrigin(args []string) error {
	address, err := octal("address", a.withoutOctalMark(args[0]), Size)
	if err != nil {
		return err
	}
	if a.placing != nil {
		return a.pin(Address(address))
	}
	a.moveTo(Address(address))
	return nil
}

func (a *assembler) word(args []string) error {
	word, err := octal("word", a.withoutOctalMark(args[0]), wordCount)
	a.emit(Word(word)) // even after an error, so that later addresses are right
	return err
}

// digits emits a load constant for each digit. A point is there for the reader only.
func (a *assembler) digits(args []string) error {
	run := strings.Join(args, "")
	if strings.Trim(run, "0123456789.") != "" {
		return fmt.Errorf("%s is not a run of decimal digits", text.Quote(run))
	}
	for _, digit := range strings.ReplaceAll(run, ".", "") {
		a.emit(Instruction{LoadConstant, uint8(digit - '0')}.encode())
	}
	return nil
}

// nameFlag names a flag. One flag may have several names; the stepper shows the latest above each word.
func (a *assembler) nameFlag(args []string) error {
	name, flag := args[0], args[1]
	n, ok := a.Flags[flag]
	if !ok {
		return fmt.Errorf("a flag is from s0 to s%d, not %s", Flags-1, text.Quote(flag))
	}
	if name == "p" {
		return errors.New("p is the pointer, and cannot name a flag")
	}
	names := *a.flagNames // a copy, since the words above share the old names
	names[n] = name
	a.flagNames = &names
	return define(a.Flags, name, n)
}

func (a *assembler) nameNumber(args []string) error {
	n, err := a.number(args[1], operand{name: "constant", count: 16})
	if err != nil {
		return err
	}
	return define(a.constants, args[0], n)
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
