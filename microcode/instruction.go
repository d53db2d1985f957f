// Package microcode is the instruction set of HP's Classic processor, with an
// assembler, a disassembler and the text format of ROM images.
package microcode

import (
	"fmt"
	"strconv"
	"strings"

	"bcd35/bcd"
)

// The size of the machine.
const (
	PageSize = 256
	Pages    = 8
	Size     = Pages * PageSize
	Flags    = 12
)

// A Word is the ten bits of one instruction.
type Word uint16

const wordCount = 1 << 10

// An Address is a place in the ROM: page × 256 + the place in the page.
type Address uint16

// Page returns the page that holds a.
func (a Address) Page() int { return int(a / PageSize) }

// String writes a as four octal digits.
func (a Address) String() string { return fmt.Sprintf("%04o", uint16(a)) }

// Plus moves n words on. Like the program counter, it wraps inside the page.
func (a Address) Plus(n int) Address { return at(a.Page(), int(a)+n) }

func at(page, offset int) Address { return Address(page*PageSize + offset&(PageSize-1)) }

// An Instruction is a decoded Word. Operand is its field, target, flag, position, digit or page.
type Instruction struct {
	Op      Op
	Operand uint8
}

var decoded = func() (all [wordCount]Instruction) {
	for w := range all {
		all[w].Op = Undefined
	}
	for op, d := range table {
		for n := range d.operand.count {
			in := Instruction{Op(op), uint8(n)}
			all[in.encode()] = in
		}
	}
	return all
}()

// Decode returns the instruction in w, whose Op is Undefined if there is none.
func Decode(w Word) Instruction {
	if w >= wordCount {
		return Instruction{Op: Undefined}
	}
	return decoded[w]
}

func (in Instruction) encode() Word {
	d := table[in.Op]
	return d.base | Word(in.Operand)<<d.operand.shift
}

func (in Instruction) definition() definition {
	if in.Op >= Undefined {
		return definition{operand: noOperand, text: "undefined", meaning: "No instruction: the machine stops here"}
	}
	return table[in.Op]
}

// Field returns the field that the instruction works on, if it has one.
func (in Instruction) Field() (bcd.Field, bool) {
	return bcd.Field(in.Operand), in.definition().operand == aField
}

// MaySetCarry reports whether the instruction is a test, or arithmetic that can carry or borrow.
// A go to after any other instruction always jumps.
func (in Instruction) MaySetCarry() bool { return in.definition().carry != carryCleared }

// String returns the instruction as the assembler reads it, with a number for any operand.
func (in Instruction) String() string { return fill(in.definition().text, in.operandText()) }

func (in Instruction) operandText() string {
	switch in.definition().operand {
	case aField:
		return bcd.Field(in.Operand).String()
	case aTarget:
		return fmt.Sprintf("%03o", in.Operand)
	case aFlag:
		return "s" + strconv.Itoa(int(in.Operand))
	}
	return strconv.Itoa(int(in.Operand))
}

func fill(template, operand string) string { return strings.Replace(template, "_", operand, 1) }

var fieldPhrases = [...]string{
	bcd.P: "the digit at P", bcd.M: "the mantissa", bcd.X: "the exponent", bcd.W: "the whole word",
	bcd.WP: "digits P to 0", bcd.MS: "sign and mantissa", bcd.XS: "the exponent's sign", bcd.S: "the sign digit",
}
