package microcode

import (
	"fmt"
	"strings"

	"bcd35/internal/host/text"
	"bcd35/internal/notes"
)

// A reference is an instruction that waits for all names to be known.
type reference struct {
	statement
	address Address
	routine string // that it stands in
	start   location
}

func (r reference) operandLocation() location {
	return location{r.start.line, r.start.column + r.offset}
}

// resolveReferences fills in the operands. Jumps go last: their page depends on the word before them.
func (a *assembler) resolveReferences() {
	for _, r := range a.references {
		if !r.form.isJump() {
			a.resolve(r)
		}
	}
	for _, r := range a.references {
		if r.form.isJump() {
			a.resolve(r)
		}
	}
}

func (a *assembler) resolve(r reference) {
	if a.gaveUp() {
		return
	}
	value, err := a.operandValue(r)
	if err != nil {
		a.fail(r.operandLocation(), "%v", err)
	}
	a.Image.Set(r.address, Instruction{r.form.op, uint8(value)}.encode())
	if r.form.needsClearCarry {
		a.checkCarry(r)
	}
}

// checkCarry finds a plain go to that a carry could skip.
func (a *assembler) checkCarry(r reference) {
	rule := a.Image.carryBefore(r.address)
	if rule == carryCleared {
		return
	}
	report := a.fail
	if a.Nonpareil && a.placing == nil { // that assembler takes any spelling of the jump in any place
		report = a.warn
	}
	report(r.start, "the word before may set carry, which would skip this jump: write %s if that is meant",
		text.Quote(fill(jumps[rule].text, r.operand)))
}

func (a *assembler) operandValue(r reference) (int, error) {
	kind := table[r.form.op].operand
	switch kind {
	case aField: // a known one does not wait
		return 0, fmt.Errorf("unknown field %s: the fields are p m x w wp ms xs s", text.Quote(r.operand))
	case aFlag:
		n, ok := a.Flags[r.operand]
		if !ok {
			return 0, text.Undefined("flag", r.operand, a.Flags)
		}
		a.words[r.address].operand = r.operand
		return n, nil
	case aTarget:
		a.words[r.address].operand = r.operand
		return a.jumpOffset(r)
	case aPage:
		if r.form.selectsROM {
			return a.targetPageOfSelect(r)
		}
		if label, ok := a.findLabel(r.operand); ok {
			return label.address.Page(), nil
		}
	}
	return a.number(r.operand, kind)
}

// number reads a number or the name of one.
func (a *assembler) number(word string, kind operand) (int, error) {
	n, named := a.constants[word]
	if !named {
		if isName(word) {
			return 0, text.Undefined("name", word, a.constants)
		}
		var err error
		n, err = a.readInteger(word)
		if err != nil {
			n = -1
		}
	}
	if n < 0 || n >= kind.count {
		return 0, fmt.Errorf("a %s is from 0 to %d, not %s", kind.name, kind.count-1, text.Quote(word))
	}
	return n, nil
}

func (a *assembler) jumpOffset(r reference) (int, error) {
	target, err := a.jumpTarget(r)
	if err != nil {
		return 0, err
	}
	if r.form.far {
		a.Image.Set(r.address.Plus(-1), Instruction{DelayedSelectROM, uint8(target.Page())}.encode())
	} else if page := a.Image.targetPage(r.address); target.Page() != page {
		return 0, fmt.Errorf(`jump off the page: %s is on page %d, not %d; use "far go to" or "far jsb"`,
			text.Quote(r.operand), target.Page(), page)
	}
	return int(target % PageSize), nil
}

func isAddress(operand string) bool {
	return isDigit(operand[0]) || strings.HasPrefix(operand, octalMark)
}

func (a *assembler) jumpTarget(r reference) (Address, error) {
	if isAddress(r.operand) {
		n, err := octal("address", a.withoutOctalMark(r.operand), Size)
		if n < PageSize && !r.form.far && !r.form.selectsROM {
			return at(a.Image.targetPage(r.address), n), err
		}
		return Address(n), err
	}
	label, err := a.labelOf(r)
	a.landings[notes.Address(r.address)] = int(label.line)
	return label.address, err
}
