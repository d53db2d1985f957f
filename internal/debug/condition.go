package debug

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A condition holds when all its comparisons do, so an empty one always holds.
type condition []comparison

// A comparison is a test such as p < 4 or not s5.
type comparison struct {
	term     term
	relation relation
	value    bcd.Word
	negated  bool
}

// A relation is the test that a sign such as <= stands for.
type relation func(left, right bcd.Word) bool

var relations = map[string]relation{
	"=":  func(left, right bcd.Word) bool { return left == right },
	"==": func(left, right bcd.Word) bool { return left == right },
	"!=": func(left, right bcd.Word) bool { return left != right },
	"#":  func(left, right bcd.Word) bool { return left != right },
	"<":  func(left, right bcd.Word) bool { return left < right },
	"<=": func(left, right bcd.Word) bool { return left <= right },
	">":  func(left, right bcd.Word) bool { return left > right },
	">=": func(left, right bcd.Word) bool { return left >= right },
}

func (c comparison) holdsFor(left bcd.Word) bool { return c.relation(left, c.value) != c.negated }

func (all condition) holds(s *cpu.State) bool {
	for _, c := range all {
		if !c.holdsFor(c.term.read(s)) {
			return false
		}
	}
	return true
}

// parseCondition reads comparisons and flags, joined by "and". It refuses those that can never be true.
func parseCondition(source string, program *microcode.Program) (all condition, err error) {
	for part := range strings.SplitSeq(source, " and ") {
		c, err := parseComparison(part, program)
		if err != nil {
			return nil, err
		}
		if !(condition{c}).canHold(c.term) {
			return nil, fmt.Errorf("%s can never be true: the value is always from 0 to %x", text.Quote(part), uint64(c.term.maxForAnyP()))
		}
		all = append(all, c)
		if !all.canHold(c.term) {
			return nil, fmt.Errorf("%s can never be true together with what comes before it", text.Quote(part))
		}
		if len(all) > maxComparisons {
			return nil, fmt.Errorf("a test may have %d parts at most", maxComparisons)
		}
	}
	return all, nil
}

// maxComparisons keeps a run quick, since a condition is tested at every instruction.
const maxComparisons = 50

var comparisonPattern = text.Pattern(`^([^=!#<>]+)([=!#<>]+)(.*)$`)

func parseComparison(source string, program *microcode.Program) (comparison, error) {
	source, negated := strings.CutPrefix(source, "not ")
	name, sign, digits := strings.ReplaceAll(source, " ", ""), "!=", "0"
	if m := comparisonPattern().FindStringSubmatch(name); m != nil {
		name, sign, digits = m[1], m[2], m[3]
	}
	t, err := parseTerm(name, program)
	if err != nil {
		return comparison{}, err
	}
	relation, known := relations[sign]
	if !known {
		return comparison{}, fmt.Errorf("%s is no comparison: use = != < <= > or >=", text.Quote(sign))
	}
	value, err := parseValue(digits)
	return comparison{t, relation, value, negated}, err
}

// canHold reports whether some value of t passes all the comparisons of t. The least such value
// is 0, a number that t is compared with, or one more than that, so only those are tried.
func (all condition) canHold(t term) bool {
	ofTerm := slices.DeleteFunc(slices.Clone(all), func(c comparison) bool { return c.term.name != t.name })
	tries := []bcd.Word{0}
	for _, c := range ofTerm {
		tries = append(tries, c.value, bcd.FromInt(c.value.Int()+1))
	}
	return slices.ContainsFunc(tries, func(value bcd.Word) bool {
		fails := func(c comparison) bool { return !c.holdsFor(value) }
		return value <= t.maxForAnyP() && !slices.ContainsFunc(ofTerm, fails)
	})
}

// canFail reports whether the condition is false for some state of the machine.
func (all condition) canFail() bool {
	return slices.ContainsFunc(all, func(c comparison) bool {
		c.negated = !c.negated
		return condition{c}.canHold(c.term)
	})
}
