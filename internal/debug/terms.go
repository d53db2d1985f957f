package debug

import (
	"cmp"
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/host/text"
	"bcd35/microcode"
)

// A term is a PART of the help: a part of the machine that can be watched, tested or set. Its value is
// packed digits, which order as their numbers do.
type term struct {
	name  string // the same for all the names of a flag
	read  func(*cpu.State) bcd.Word
	write func(*cpu.State, bcd.Word)
	maxAt func(*cpu.State) bcd.Word // its largest value, which for c[wp] depends on P
}

var registerPattern = text.Pattern(`^([a-fm]|data\d)(?:\[(\w*)\])?$`)

func parseTerm(name string, program *microcode.Program) (term, error) {
	if m := registerPattern().FindStringSubmatch(name); m != nil {
		return registerTerm(m[1], cmp.Or(m[2], "w"))
	}
	if n, ok := program.Flags[name]; ok {
		return bitTerm(fmt.Sprint("s", n),
			func(s *cpu.State) bool { return s.Flag(n) },
			func(s *cpu.State, bit bcd.Word) { s.Status = s.Status&^(1<<n) | uint16(bit)<<n },
		), nil
	}
	switch name {
	case "p":
		return term{
			name:  name,
			read:  func(s *cpu.State) bcd.Word { return bcd.FromInt(int64(s.P)) },
			write: func(s *cpu.State, v bcd.Word) { s.P = uint8(v.Int()) },
			maxAt: func(*cpu.State) bcd.Word { return bcd.FromInt(15) },
		}, nil
	case "carry":
		return bitTerm(name,
			func(s *cpu.State) bool { return s.Carry },
			func(s *cpu.State, bit bcd.Word) { s.Carry = bit != 0 },
		), nil
	case "x", "y", "z", "t":
		return term{}, fmt.Errorf("%s is no register of the machine: at rest X, Y, Z and T are in c, d, e and f", name)
	}
	return term{}, fmt.Errorf("%s is no register, field or flag, such as a, c[xs], p, carry, s5 or data1", text.Quote(name))
}

func (d *Debugger) termNames() []string {
	return append(strings.Fields("a b c d e f m p carry"), slices.Sorted(maps.Keys(d.rom.Program().Flags))...)
}

func bitTerm(name string, isSet func(*cpu.State) bool, write func(*cpu.State, bcd.Word)) term {
	read := func(s *cpu.State) bcd.Word {
		if isSet(s) {
			return 1
		}
		return 0
	}
	return term{name, read, write, func(*cpu.State) bcd.Word { return 1 }}
}

// registerTerm is a field of a register, or one digit given by its number.
func registerTerm(name, part string) (term, error) {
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
	digitsOf := func(w bcd.Word, s *cpu.State) bcd.Word {
		mask, shift := place(s)
		return (w & mask) >> shift
	}
	return term{
		name:  name + "[" + part + "]",
		read:  func(s *cpu.State) bcd.Word { return digitsOf(*calc.Register(s, name), s) },
		maxAt: func(s *cpu.State) bcd.Word { return digitsOf(0x99999999999999, s) },
		write: func(s *cpu.State, v bcd.Word) {
			mask, shift := place(s)
			*calc.Register(s, name) = calc.Register(s, name).With(v<<shift, mask)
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

// maxForAnyP returns the most that the term can hold, wherever P is.
func (t term) maxForAnyP() bcd.Word { return t.maxAt(&cpu.State{P: bcd.Digits - 1}) }

// show writes a value with as many digits as the term has.
func (t term) show(s *cpu.State) string {
	return fmt.Sprintf("%0*x", len(fmt.Sprintf("%x", uint64(t.maxAt(s)))), uint64(t.read(s)))
}
