package notes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/internal/host/text"
)

// A Condition holds if all its tests do.
type Condition []Test

// A Test compares two numbers. With no Relation it asks for a Flag, or for the start of a stage.
type Test struct {
	Not         bool
	Flag        int
	StartsStage bool
	Left, Right Operand
	Relation    func(left, right float64) bool
}

// An Operand is a named number, or else a Sum, or else its Constant.
type Operand struct {
	Name     string
	Sum      Sum
	Constant float64
}

var relations = map[string]func(left, right float64) bool{
	"=":  func(l, r float64) bool { return l == r },
	"#":  func(l, r float64) bool { return l != r },
	"<":  func(l, r float64) bool { return l < r },
	"<=": func(l, r float64) bool { return l <= r },
	">":  func(l, r float64) bool { return l > r },
	">=": func(l, r float64) bool { return l >= r },
}

const maxTests = 8

var errCondition = errors.New(`after if, write tests such as "sine", "not mirrored", "angle > 45" or "c[s] = 0", ` +
	`with their spaces, joined by and`)

// readCondition reads the words after "if".
func (r *reader) readCondition(words []string) (c Condition, err error) {
	for len(c) < maxTests {
		end := slices.Index(words, "and")
		if end < 0 {
			end = len(words)
		}
		test, err := r.test(words[:end])
		if err != nil {
			return nil, err
		}
		c = append(c, test)
		if end == len(words) {
			return c, nil
		}
		words = words[end+1:]
	}
	return nil, fmt.Errorf("a condition has %d tests at most", maxTests)
}

func (r *reader) test(words []string) (t Test, err error) {
	if len(words) > 0 && words[0] == "not" {
		t.Not, words = true, words[1:]
	}
	switch {
	case len(words) == 1 && words[0] == "start" && r.directive.Name == ".row":
		t.StartsStage = true
	case len(words) == 1 && !strings.ContainsAny(words[0], "=#<>"):
		var known bool
		t.Flag, known = r.flags[words[0]]
		if !known {
			err = text.Undefined("flag", words[0], r.flags)
		}
	case len(words) == 3 && relations[words[1]] != nil:
		t.Relation = relations[words[1]]
		t.Left, err = r.operand(words[0])
		if err == nil {
			t.Right, err = r.operand(words[2])
		}
	default:
		err = errCondition
	}
	return t, err
}

func (r *reader) operand(word string) (o Operand, err error) {
	if isNoteName(word) && !isRegister(word) {
		r.useNumber(word)
		return Operand{Name: word}, nil
	}
	o.Constant, err = strconv.ParseFloat(word, 64)
	if err != nil {
		o.Sum, err = r.sum(word)
	}
	return o, err
}
