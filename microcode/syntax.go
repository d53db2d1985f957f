package microcode

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"bcd35/bcd"
	"bcd35/internal/text"
)

// A form is one way to write an instruction. Spacing is free, so it is matched with all spaces removed.
type form struct {
	op             Op
	text           string
	prefix, suffix string // around the operand
	far            bool   // it needs a delayed select rom before it
	unconditional  bool   // it is a mistake after a word that may set carry
}

// A statement is an instruction whose operand is still text.
type statement struct {
	form    *form
	operand string
	offset  int // of the operand, in characters into the instruction
}

var forms = sync.OnceValue(func() []*form {
	var all []*form
	add := func(op Op, spelling string) *form {
		f := &form{op: op, text: spelling}
		f.prefix, f.suffix, _ = strings.Cut(squeeze(spelling), "_")
		all = append(all, f)
		return f
	}
	for op, d := range table {
		add(Op(op), d.text).unconditional = Op(op) == GoTo
	}
	add(GoTo, jumps[tests].text)
	add(GoTo, jumps[overflows].text)
	add(GoTo, "far go to _").far = true
	add(Call, "far jsb _").far = true
	// The most specific form wins: "1 -> p" sets P, and is not a flag named p.
	rank := func(f *form) int {
		if table[f.op].operand == aFlag {
			return 0
		}
		return len(f.prefix) + len(f.suffix)
	}
	slices.SortStableFunc(all, func(a, b *form) int { return rank(b) - rank(a) })
	return all
})

// Editors turn -> and >= into single characters.
var arrows = strings.NewReplacer("→", "->", "≥", ">=", "≠", "#")

func squeeze(s string) string { return strings.ReplaceAll(s, " ", "") }

func isWordCharacter(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func isName(s string) bool {
	return s != "" && (s[0] < '0' || s[0] > '9') && strings.TrimFunc(s, isWordCharacter) == ""
}

// isOperand allows a name, a number, or a label with a point in it.
func isOperand(s string) bool {
	return s != "" && strings.TrimFunc(s, func(r rune) bool { return r == '.' || isWordCharacter(r) }) == ""
}

// cutLabel finds one word and a colon at the start of code, and blanks them so that columns hold.
func cutLabel(code string) (label, rest string) {
	head, tail, found := strings.Cut(code, ":")
	if label = strings.TrimSpace(head); !found || label == "" || strings.ContainsAny(label, ` "`) {
		return "", code
	}
	return label, strings.Repeat(" ", utf8.RuneCountInString(head)+1) + tail
}

// parseStatement reads the instruction in code, which is plain and in lower case.
func parseStatement(code string) (statement, bool) {
	squeezed := squeeze(arrows.Replace(code))
	for _, f := range forms() {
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
