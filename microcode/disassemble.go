package microcode

import (
	"fmt"
	"strings"
)

// jumps are the spellings of the one jump word, by what the word before it does to the carry.
var jumps = [...]struct{ text, meaning string }{
	carryCleared:        {"go to _", "Jump to _"},
	carryFromArithmetic: {"if no carry go to _", "Jump to _ if that gave no carry or borrow"},
	carryFromTest:       {"then go to _", "Jump to _ if the test was true"},
}

func (m *Image) carryBefore(a Address) carryRule {
	return m.Instruction(a.Plus(-1)).definition().carry
}

// spell writes the word at a as source, with the given text for its operand.
func (m *Image) spell(a Address, operand string) string {
	switch in := m.Instruction(a); in.Op {
	case GoTo:
		return fill(jumps[m.carryBefore(a)].text, operand)
	case Undefined:
		word, _ := m.At(a)
		return fmt.Sprintf(".word %04o", word)
	default:
		return fill(in.definition().text, operand)
	}
}

// Disassemble returns source that assembles to the same image. It makes up a label for the
// start of each page (page_N), each target of a jsb (sub_ADDRESS) and of a jump (at_ADDRESS).
func Disassemble(m *Image) string {
	labels := m.inventLabels()
	var out strings.Builder
	out.WriteString("; Disassembled: the labels are made up.\n")
	next := Address(Size)
	for a, word := range m.All() {
		if a != next || a%PageSize == 0 {
			fmt.Fprintf(&out, "\n        .org %s\n", a)
		}
		next = a + 1
		if label := labels[a]; label != "" {
			fmt.Fprintf(&out, "%s:\n", label)
		}
		in := m.Instruction(a)
		operand := in.operandText()
		if in.definition().operand == aTarget && labels[m.target(a)] != "" {
			operand = labels[m.target(a)]
		}
		fmt.Fprintf(&out, "        %-28s; %s:%04o\n", m.spell(a, operand), a, word)
	}
	return out.String()
}

func (m *Image) inventLabels() map[Address]string {
	labels := map[Address]string{}
	name := func(a Address, label string) {
		if _, present := m.At(a); present && labels[a] == "" {
			labels[a] = label
		}
	}
	for page := range Pages {
		name(at(page, 0), fmt.Sprint("page_", page))
	}
	for _, kind := range []struct {
		op     Op
		prefix string
	}{{Call, "sub_"}, {GoTo, "at_"}} {
		for a, word := range m.All() {
			if Decode(word).Op == kind.op {
				name(m.target(a), kind.prefix+m.target(a).String())
			}
		}
	}
	return labels
}
