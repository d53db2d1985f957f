package notes

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/host/text"
)

// Registers names all that a note can read.
var Registers = []string{
	"a", "b", "c", "d", "e", "f", "m",
	"data0", "data1", "data2", "data3", "data4", "data5", "data6", "data7", "data8", "data9",
}

// AtP stands in a Part for the digit that the pointer picks.
const AtP = -1

// A Part is a run of digits in a register. The zero value is none.
type Part struct {
	Register    string // one of Registers or, in a column, of Roles
	First, Last int    // digit numbers as written, or AtP
}

// A Reading says how registers stand for a number.
type Reading struct {
	Digits     Part // read as fixed point: digit 12 is the units and digit 11 the tenths, whichever are selected
	Complement bool // a top digit of 5 or more makes them a negative ten's complement
	Exponent   Sum
	Sign       Part // negative unless this is 0
	Whole      Sum  // a whole number, in place of Digits and Sign
}

// A Sum is a whole number, such as 1-j or c+1.
type Sum []Term

// A Term has one of Part and Name, or else is its Constant.
type Term struct {
	Negative   bool
	Part       Part
	IsExponent bool   // the Part is a ten's complement
	Name       string // "p", or a named number
	Constant   int
}

const maxTerms = 8

// fieldDigits are the first and last digit of each field.
var fieldDigits = [...]struct{ first, last int }{
	bcd.P: {AtP, AtP}, bcd.M: {12, 3}, bcd.X: {2, 0}, bcd.W: {13, 0},
	bcd.WP: {AtP, 0}, bcd.MS: {13, 3}, bcd.XS: {2, 2}, bcd.S: {13, 13},
}

func fieldOf(register string, f bcd.Field) Part {
	return Part{register, fieldDigits[f].first, fieldDigits[f].last}
}

// part reads REGISTER, REGISTER[FIELD], REGISTER[DIGIT] or REGISTER[DIGIT-DIGIT].
func (r *reader) part(word string, usual bcd.Field) (Part, error) {
	register, inside, hasBracket := strings.Cut(word, "[")
	isRole := r.directive.Name == ".column" && slices.Contains(Roles, register)
	if !isRole && !slices.Contains(Registers, register) {
		return Part{}, fmt.Errorf("unknown register %s: the registers are a to f, m, and data0 to data9", text.Quote(register))
	}
	if !hasBracket {
		return fieldOf(register, usual), nil
	}
	inside, closed := strings.CutSuffix(inside, "]")
	if field, known := bcd.ParseField(inside); known && closed {
		return fieldOf(register, field), nil
	}
	from, to, isRange := strings.Cut(inside, "-")
	if !isRange {
		to = from
	}
	first, firstOK := digitNumber(from)
	last, lastOK := digitNumber(to)
	if !closed || !firstOK || !lastOK {
		return Part{}, fmt.Errorf("%s names no digits: write a field such as c[m], a digit such as c[12], or a run such as c[11-6]",
			text.Quote(word))
	}
	return Part{register, first, last}, nil
}

func digitNumber(word string) (int, bool) {
	if word == "p" {
		return AtP, true
	}
	n, err := strconv.ParseUint(word, 10, 8)
	return int(n), err == nil && n < bcd.Digits
}

func (r *reader) sum(word string) (sum Sum, err error) {
	for rest := word; rest != "" || sum == nil; {
		var term Term
		rest, term.Negative = strings.CutPrefix(strings.TrimPrefix(rest, "+"), "-")
		end := endOfTerm(rest)
		if end == 0 || len(sum) == maxTerms {
			return nil, fmt.Errorf("%s is not a short sum, such as c+1 or 12-p", text.Quote(word))
		}
		if err := r.term(rest[:end], &term); err != nil {
			return nil, err
		}
		sum, rest = append(sum, term), rest[end:]
	}
	return sum, nil
}

// endOfTerm finds the first + or - outside brackets.
func endOfTerm(s string) int {
	inBrackets := false
	for i, c := range s {
		switch {
		case c == '[' || c == ']':
			inBrackets = c == '['
		case (c == '+' || c == '-') && !inBrackets:
			return i
		}
	}
	return len(s)
}

func (r *reader) term(word string, term *Term) (err error) {
	hasDigits := strings.Contains(word, "[")
	switch {
	case isDigit(rune(word[0])):
		n, err := strconv.ParseUint(word, 10, 10)
		if err != nil {
			return fmt.Errorf("%s is not a whole number from 0 to 1023", text.Quote(word))
		}
		term.Constant = int(n)
	case hasDigits || slices.Contains(Registers, word):
		term.IsExponent = !hasDigits
		term.Part, err = r.part(word, bcd.X)
	default:
		term.Name = word
		r.useNumber(word)
	}
	return err
}

// setting takes one word of a Reading.
func (r *reader) setting(word string, into *Reading) (err error) {
	key, value, _ := strings.Cut(word, "=")
	switch key {
	case "digits":
		into.Digits, err = r.part(value, bcd.W)
	case "complement":
		into.Digits, err = r.part(value, bcd.W)
		into.Complement = true
	case "exponent":
		into.Exponent, err = r.sum(value)
	case "sign":
		into.Sign, err = r.part(value, bcd.S)
	case "whole":
		into.Whole, err = r.sum(value)
	case "packed":
		var whole Part
		whole, err = r.part(value, bcd.W)
		into.Digits, into.Sign = fieldOf(whole.Register, bcd.M), fieldOf(whole.Register, bcd.S)
		into.Exponent = Sum{{Part: fieldOf(whole.Register, bcd.X), IsExponent: true}}
	default:
		err = fmt.Errorf("unknown setting %s: the settings are digits= complement= exponent= sign= packed= whole=", text.Quote(key))
	}
	return err
}

func (r *Reading) check() error {
	hasDigits := r.Digits != Part{}
	switch {
	case r.Whole == nil && !hasDigits:
		return errors.New("say where the number is: digits=, complement=, packed= or whole=")
	case r.Whole != nil && (hasDigits || r.Sign != Part{}):
		return errors.New("whole= takes no other setting but exponent=")
	}
	return nil
}
