package cpu

import (
	"fmt"

	"bcd35/bcd"
	"bcd35/microcode"
)

// A ROM is an image decoded for running. Any number of machines may share one.
type ROM struct {
	slots [microcode.Size]slot
	image microcode.Image
}

// A slot is a word with everything worked out that does not depend on the machine's state.
type slot struct {
	next, target *slot         // target is that of a jump, or of select rom
	masks        *[16]bcd.Word // of its field, by P
	address      microcode.Address
	op           microcode.Op
	operand      uint8
}

var fieldMasks = func() (masks [8][16]bcd.Word) {
	for field := range masks {
		for p := range masks[field] {
			masks[field][p] = bcd.Field(field).Mask(p)
		}
	}
	return masks
}()

// Load decodes an image.
func Load(image *microcode.Image) *ROM {
	rom := &ROM{image: *image}
	for a := range microcode.Address(microcode.Size) {
		in := image.Instruction(a)
		field, hasField := in.Field()
		if !hasField {
			field = bcd.P // which load constant works on
		}
		target := inPageOf(a, in.Operand)
		if in.Op == microcode.SelectROM {
			target = onPage(in.Operand, a.Plus(1))
		}
		rom.slots[a] = slot{rom.at(a.Plus(1)), rom.at(target), &fieldMasks[field], a, in.Op, in.Operand}
	}
	return rom
}

func (rom *ROM) at(a microcode.Address) *slot { return &rom.slots[a%microcode.Size] }

func inPageOf(a microcode.Address, offset uint8) microcode.Address {
	return a&^(microcode.PageSize-1) | microcode.Address(offset)
}

func onPage(page uint8, a microcode.Address) microcode.Address {
	return microcode.Address(page)*microcode.PageSize | a%microcode.PageSize
}

// Next returns the instruction that s runs next.
func (rom *ROM) Next(s *State) microcode.Instruction {
	slot := rom.at(s.PC)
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
