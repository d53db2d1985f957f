package cpu

import (
	"fmt"
	"sync/atomic"

	"bcd35/bcd"
	"bcd35/microcode"
)

// pointerValues is the number of values that P takes.
const pointerValues = 16

// A ROM is an image decoded for running. Any number of machines may share one, in any goroutines.
type ROM struct {
	blocks [microcode.Size]atomic.Pointer[block] // a list for each address, with a block for each P that has run there
	slots  [microcode.Size]slot
	image  microcode.Image
}

// A slot is a decoded word.
type slot struct {
	microcode.Instruction
	field bcd.Field
}

var fieldMasks = func() (masks [8][pointerValues]bcd.Word) {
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
			field = bcd.P // load constant works on that digit, and the others ignore it
		}
		rom.slots[a] = slot{in, field}
	}
	return rom
}

// Next returns the instruction that s runs next.
func (rom *ROM) Next(s *State) microcode.Instruction {
	return rom.slots[s.PC%microcode.Size].Instruction
}

// fetch returns the instruction at a, with the mask that its field has when P is p.
func (rom *ROM) fetch(a microcode.Address, p uint8) operation {
	slot := &rom.slots[a%microcode.Size]
	return operation{slot.Instruction, digitBits, fieldMasks[slot.field][p%pointerValues]}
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
