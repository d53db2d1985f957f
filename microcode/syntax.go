package microcode

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// A form is one way to write an instruction. Spacing is free, so it is matched with all spaces removed.
type form struct {
	op              Op
	text            string // with _ for the operand
	prefix, suffix  string // of the text without its spaces, around the operand
	far             bool   // it needs a delayed select rom before it
	selectsROM      bool   // it is "select rom go to", which the messages call a crossing
	needsClearCarry bool   // it is a mistake after a word that may set carry
	noFallThrough   bool   // the next word does not run after it
}

func (f *form) isJump() bool { return f.op == GoTo || f.op == Call }

// A statement is an instruction whose operand is still text.
type statement struct {
	form    *form
	operand string
	offset  int // of the operand, in characters into the instruction
}

// word encodes the statement, and reports whether that is complete. Most operands have to wait for the source's names.
func (s statement) word() (word Word, isComplete bool) {
	in := Instruction{Op: s.form.op}
	switch table[in.Op].operand {
	case noOperand:
		isComplete = true
	case aField:
		var field bcd.Field
		field, isComplete = bcd.ParseField(s.operand)
		in.Operand = uint8(field)
	}
	return in.encode(), isComplete
}

// forms returns every form, in the order in which they are tried.
var forms = sync.OnceValue(func() []*form {
	var all []*form
	for op := range Undefined {
		noFallThrough := op == GoTo || op == Return || op == DispatchKey
		all = append(all, &form{op: op, text: table[op].text, needsClearCarry: op == GoTo, noFallThrough: noFallThrough})
	}
	all = append(all,
		&form{op: GoTo, text: jumps[carryFromTest].text},
		&form{op: GoTo, text: jumps[carryFromArithmetic].text},
		&form{op: GoTo, text: "far go to _", far: true, noFallThrough: true},
		&form{op: Call, text: "far jsb _", far: true},
		&form{op: Call, text: "always go to _", noFallThrough: true}, // a jump that no carry skips
		&form{op: SelectROM, text: "select rom go to _", selectsROM: true, noFallThrough: true},
	)
	for _, f := range all {
		f.prefix, f.suffix, _ = strings.Cut(squeeze(f.text), "_")
	}
	// The most specific form comes first: "1 -> p" sets P, and is not a flag named p.
	// "select rom go to" comes last, so that "select rom goto_end" still names a label.
	specificity := func(f *form) int {
		if table[f.op].operand == aFlag || f.selectsROM {
			return 0
		}
		return len(f.prefix) + len(f.suffix)
	}
	slices.SortStableFunc(all, func(f, g *form) int { return specificity(g) - specificity(f) })
	return all
})

// Editors turn -> and >= into single characters.
var arrows = strings.NewReplacer("→", "->", "≥", ">=", "≠", "#")

func squeeze(s string) string { return strings.ReplaceAll(s, " ", "") }

func isWordCharacter(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func isName(s string) bool {
	return s != "" && !isDigit(s[0]) && strings.TrimFunc(s, isWordCharacter) == ""
}

func notAName(s string) error {
	return fmt.Errorf("%s is no name: use letters, digits and _, with no digit first", text.Quote(s))
}

// isOperand allows a name, a number, or a label with a point in it.
func isOperand(s string) bool {
	s = strings.TrimPrefix(s, octalMark)
	return s != "" && strings.TrimFunc(s, func(r rune) bool { return r == '.' || isWordCharacter(r) }) == ""
}

// parseStatement reads the instruction in code, which is plain, in lower case and not blank.
func parseStatement(code string) (statement, bool) {
	squeezed := squeeze(code)
	if utf8.RuneCountInString(squeezed) < len(squeezed) {
		squeezed = arrows.Replace(squeezed)
	}
	for _, f := range forms() {
		if f.prefix != "" && f.prefix[0] != squeezed[0] {
			continue // quicker than the full comparison, and it rules out most forms
		}
		operand, hasPrefix := strings.CutPrefix(squeezed, f.prefix)
		operand, hasSuffix := strings.CutSuffix(operand, f.suffix)
		if !hasPrefix || !hasSuffix {
			continue
		}
		if table[f.op].operand == noOperand {
			if operand == "" {
				return statement{form: f}, true
			}
			continue
		}
		offset := strings.LastIndex(code, operand) // missing if there were spaces inside it
		if f.prefix == "" {
			offset = strings.Index(code, operand)
		}
		if offset >= 0 && isOperand(operand) {
			return statement{f, operand, utf8.RuneCountInString(code[:offset])}, true
		}
	}
	return statement{}, false
}

// nearestInstruction guesses what a line that is no instruction was meant to be.
func nearestInstruction(code string) string {
	field, last := bcd.W.String(), "n"
	if _, after, found := strings.Cut(code, "["); found {
		field, _, _ = strings.Cut(after, "]")
	}
	if words := strings.Fields(code); len(words) > 1 {
		last = words[len(words)-1]
	}
	var spelled, squeezed []string
	for _, f := range forms() {
		kind := table[f.op].operand
		operand := kind.name
		if kind == aField {
			operand = field
		} else if f.suffix == "" && isOperand(last) {
			operand = last
		}
		spelled = append(spelled, fill(f.text, operand))
		squeezed = append(squeezed, squeeze(fill(f.text, operand)))
	}
	return spelled[slices.Index(squeezed, text.Nearest(squeeze(code), squeezed))]
}
