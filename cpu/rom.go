package cpu

import (
	"fmt"

	"bcd35/bcd"
	"bcd35/microcode"
)

// A ROM is an image decoded for running. Any number of machines may share one.
type ROM struct {
	slots [microcode.Size]slot
	masks [16][8]bcd.Word // by P and field
	image microcode.Image
}

type slot struct {
	op      microcode.Op
	operand uint8
	field   uint8
	next    microcode.Address
	target  microcode.Address // of a jump, or of select rom
}

// Load decodes an image.
func Load(image *microcode.Image) *ROM {
	rom := &ROM{image: *image}
	for p := range rom.masks {
		for field := range rom.masks[p] {
			rom.masks[p][field] = bcd.Field(field).Mask(p)
		}
	}
	for a := range microcode.Address(microcode.Size) {
		in := image.Instruction(a)
		s := slot{op: in.Op, operand: in.Operand, field: in.Operand & 7, next: a.Plus(1), target: inPageOf(a, in.Operand)}
		if in.Op == microcode.SelectROM {
			s.target = onPage(in.Operand, s.next)
		}
		rom.slots[a] = s
	}
	return rom
}

func inPageOf(a microcode.Address, offset uint8) microcode.Address {
	return a&^(microcode.PageSize-1) | microcode.Address(offset)
}

func onPage(page uint8, a microcode.Address) microcode.Address {
	return microcode.Address(page)*microcode.PageSize | a%microcode.PageSize
}

// Next returns the instruction that s runs next.
func (rom *ROM) Next(s *State) microcode.Instruction {
	slot := &rom.slots[s.PC%microcode.Size]
	return microcode.Instruction{Op: slot.op, Operand: slot.operand}
}

// The two instructions by which a ROM meets the keyboard.
var (
	Poll     = microcode.Instruction{Op: microcode.IfFlagClear} // if s0 = 0
	Dispatch = microcode.Instruction{Op: microcode.DispatchKey} // keys -> rom address
)

func (rom *ROM) fault(a microcode.Address) error {
	if word, present := rom.image.At(a); present {
		return fmt.Errorf("undefined instruction %04o at address %s", word, a)
	}
	return fmt.Errorf("ran into address %s, which the ROM leaves out", a)
}
