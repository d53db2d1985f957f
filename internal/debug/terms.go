package debug

import (
	"cmp"
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A term is a part of the machine that can be watched, tested or set. Its value is
// packed digits, which order as their numbers do.
type term struct {
	read  func(*cpu.State) bcd.Word
	write func(*cpu.State, bcd.Word)
	most  func(*cpu.State) bcd.Word
}

var registerPattern = text.Pattern(`^([a-fm]|data\d)(?:\[(\w*)\])?$`)

func parseTerm(name string, program *microcode.Program) (term, error) {
	if m := registerPattern().FindStringSubmatch(name); m != nil {
		return registerTerm(m[1], cmp.Or(m[2], "w"))
	}
	if n, ok := program.Flags[name]; ok {
		return bitTerm(
			func(s *cpu.State) bool { return s.Flag(n) },
			func(s *cpu.State, bit bcd.Word) { s.Status = s.Status&^(1<<n) | uint16(bit)<<n },
		), nil
	}
	switch name {
	case "p":
		return term{
			read:  func(s *cpu.State) bcd.Word { return bcd.FromInt(int64(s.P)) },
			write: func(s *cpu.State, v bcd.Word) { s.P = uint8(v.Int()) },
			most:  func(*cpu.State) bcd.Word { return 0x15 },
		}, nil
	case "carry":
		return bitTerm(func(s *cpu.State) bool { return s.Carry }, func(s *cpu.State, bit bcd.Word) { s.Carry = bit != 0 }), nil
	case "x", "y", "z", "t":
		return term{}, fmt.Errorf("%s is no register of the machine: at rest X, Y, Z and T are in c, d, e and f", name)
	}
	return term{}, fmt.Errorf("%s is no register, field or flag, such as a, c[xs], p, carry, s5 or data1", text.Quote(name))
}

func bitTerm(read func(*cpu.State) bool, write func(*cpu.State, bcd.Word)) term {
	return term{write: write, most: func(*cpu.State) bcd.Word { return 1 }, read: func(s *cpu.State) bcd.Word {
		if read(s) {
			return 1
		}
		return 0
	}}
}

// registerTerm is a field of a register, or one digit given by its number.
func registerTerm(name, part string) (term, error) {
	register := func(s *cpu.State) *bcd.Word { return s.Register(name) }
	if n, isData := strings.CutPrefix(name, "data"); isData {
		register = func(s *cpu.State) *bcd.Word { return &s.Data[n[0]-'0'] }
	}
	field, isField := bcd.ParseField(part)
	digit, err := strconv.Atoi(part)
	if !isField && (err != nil || digit >= bcd.Digits) {
		return term{}, fmt.Errorf("unknown field %s: the fields are p m x w wp ms xs s, and digits 0 to 13", text.Quote(part))
	}
	place := func(s *cpu.State) (mask bcd.Word, shift int) {
		mask = bcd.P.Mask(digit)
		if isField {
			mask = field.Mask(int(s.P))
		}
		return mask, bits.TrailingZeros64(uint64(mask))
	}
	return term{
		read: func(s *cpu.State) bcd.Word { mask, shift := place(s); return *register(s) & mask >> shift },
		most: func(s *cpu.State) bcd.Word { mask, shift := place(s); return 0x99999999999999 & mask >> shift },
		write: func(s *cpu.State, v bcd.Word) {
			mask, shift := place(s)
			*register(s) = register(s).With(v<<shift, mask)
		},
	}, nil
}

func parseValue(digits string) (bcd.Word, error) {
	if digits == "" || len(digits) > bcd.Digits || strings.Trim(digits, "0123456789") != "" {
		return 0, fmt.Errorf("%s is no value: write 1 to 14 decimal digits, as the register shows them", text.Quote(digits))
	}
	n, _ := strconv.ParseInt(digits, 10, 64)
	return bcd.FromInt(n), nil
}

// show writes a value with as many digits as the term has.
func (t term) show(s *cpu.State) string {
	return fmt.Sprintf("%0*x", len(fmt.Sprintf("%x", uint64(t.most(s)))), uint64(t.read(s)))
}

// relations gives, for each comparison, whether it holds when the left side is less, equal or greater.
var relations = map[string][3]bool{
	"=": {false, true, false}, "==": {false, true, false}, "!=": {true, false, true}, "#": {true, false, true},
	"<": {true, false, false}, "<=": {true, true, false}, ">": {false, false, true}, ">=": {false, true, true},
}

var comparisonPattern = text.Pattern(`^([^=!#<>]+)([=!#<>]+)(.*)$`)

// parseCondition reads comparisons and flags, joined by "and".
func parseCondition(source string, program *microcode.Program) (func(*cpu.State) bool, error) {
	var tests []func(*cpu.State) bool
	for part := range strings.SplitSeq(source, " and ") {
		test, err := parseTest(part, program)
		if err != nil {
			return nil, err
		}
		tests = append(tests, test)
	}
	return func(s *cpu.State) bool {
		for _, test := range tests {
			if !test(s) {
				return false
			}
		}
		return true
	}, nil
}

func parseTest(source string, program *microcode.Program) (func(*cpu.State) bool, error) {
	source, negated := strings.CutPrefix(source, "not ")
	name, sign, digits := strings.ReplaceAll(source, " ", ""), "!=", "0"
	if m := comparisonPattern().FindStringSubmatch(name); m != nil {
		name, sign, digits = m[1], m[2], m[3]
	}
	t, err := parseTerm(name, program)
	if err != nil {
		return nil, err
	}
	holds, known := relations[sign]
	if !known {
		return nil, fmt.Errorf("%s is no comparison: use = != < <= > or >=", text.Quote(sign))
	}
	value, err := parseValue(digits)
	return func(s *cpu.State) bool { return holds[1+cmp.Compare(t.read(s), value)] != negated }, err
}
