package calc

import (
	"slices"
	"strings"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/notes"
	"bcd35/microcode"
)

// RegisterCount is the length of notes.Registers.
const RegisterCount = 17

// Registers returns all the machine's registers, in the order of notes.Registers.
func Registers(s *cpu.State) [RegisterCount]bcd.Word {
	all := [RegisterCount]bcd.Word{s.A, s.B, s.C, s.D, s.E, s.F, s.M}
	copy(all[RegisterCount-len(s.Data):], s.Data[:])
	return all
}

// Register returns one of notes.Registers by its name.
func Register(s *cpu.State, name string) *bcd.Word {
	if n, isData := strings.CutPrefix(name, "data"); isData {
		return &s.Data[n[0]-'0']
	}
	return s.Register(name)
}

// Operands returns the names of the registers that an instruction spells out.
func Operands(in microcode.Instruction) []string {
	words := strings.Fields(strings.ReplaceAll(in.String(), "[", " "))
	return slices.DeleteFunc(words, func(word string) bool { return !slices.Contains(notes.Registers, word) })
}
