package notes

import (
	"errors"
	"fmt"
	"math/bits"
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
	Digits     Part // each keeps its place, with the units in digit 12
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

func fieldOf(register string, f bcd.Field) Part {
	switch f {
	case bcd.P:
		return Part{register, AtP, AtP}
	case bcd.WP:
		return Part{register, AtP, 0}
	}
	const bitsPerDigit = 4
	mask := uint64(f.Mask(0))
	highest, lowest := bits.Len64(mask)/bitsPerDigit-1, bits.TrailingZeros64(mask)/bitsPerDigit
	return Part{register, highest, lowest}
}

// part reads REGISTER, REGISTER[FIELD], REGISTER[DIGIT] or REGISTER[DIGIT-DIGIT].
func (p *parser) part(word string, usual bcd.Field) (Part, error) {
	register, inside, hasBracket := strings.Cut(word, "[")
	isRole := p.inColumn && slices.Contains(Roles, register)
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

func (p *parser) sum(word string) (sum Sum, err error) {
	for rest := word; rest != "" || sum == nil; {
		var term Term
		rest, term.Negative = strings.CutPrefix(strings.TrimPrefix(rest, "+"), "-")
		end := endOfTerm(rest)
		if end == 0 || len(sum) == maxTerms {
			return nil, fmt.Errorf("%s is not a short sum, such as c+1 or 12-p", text.Quote(word))
		}
		if err := p.term(rest[:end], &term); err != nil {
			return nil, err
		}
		sum, rest = append(sum, term), rest[end:]
	}
	return sum, nil
}

// endOfTerm finds the first + or - outside brackets.
func endOfTerm(s string) int {
	inBrackets := false
	for i, r := range s {
		switch {
		case r == '[' || r == ']':
			inBrackets = r == '['
		case (r == '+' || r == '-') && !inBrackets:
			return i
		}
	}
	return len(s)
}

func (p *parser) term(word string, term *Term) (err error) {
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
		term.Part, err = p.part(word, bcd.X)
	default:
		term.Name = word
		p.useNumber(word)
	}
	return err
}

// setting takes one word of a Reading.
func (p *parser) setting(word string, r *Reading) (err error) {
	key, value, _ := strings.Cut(word, "=")
	switch key {
	case "digits":
		r.Digits, err = p.part(value, bcd.W)
	case "complement":
		r.Digits, err = p.part(value, bcd.W)
		r.Complement = true
	case "exponent":
		r.Exponent, err = p.sum(value)
	case "sign":
		r.Sign, err = p.part(value, bcd.S)
	case "whole":
		r.Whole, err = p.sum(value)
	case "packed":
		var whole Part
		whole, err = p.part(value, bcd.W)
		r.Digits, r.Sign = fieldOf(whole.Register, bcd.M), fieldOf(whole.Register, bcd.S)
		r.Exponent = Sum{{Part: fieldOf(whole.Register, bcd.X), IsExponent: true}}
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
