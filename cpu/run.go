package cpu

import mc "bcd35/microcode"

// Step runs one instruction.
func (s *State) Step(rom *ROM) error {
	_, err := s.Run(rom, 1)
	return err
}

// Run runs up to budget instructions and returns how many it ran. It stops early where a
// host has something to look at: before a Poll or Dispatch that is not the first instruction,
// and after the display goes on or off. At a word that is undefined or left out it stops with an error.
func (s *State) Run(rom *ROM, budget int) (cycles int, err error) {
	lit := s.DisplayOn
	for cycles < budget && s.DisplayOn == lit {
		// Blocks go as far as they can, and leave some budget for the single step below.
		// A held key acts before every instruction, so it allows single steps only.
		if budget-cycles > maxBlockCycles && !s.KeyDown {
			cycles += s.runBlocks(rom, budget-cycles)
		}
		next := rom.fetch(s.PC, s.P)
		if cycles > 0 && (next.Instruction == Poll || next.Instruction == Dispatch) {
			break
		}
		if next.Op == mc.Undefined {
			return cycles, rom.fault(s.PC)
		}
		if s.KeyDown {
			s.Status |= 1 // s0
		}
		forDatapath := s.sequence(next.Instruction)
		if forDatapath {
			s.Carry = s.operate([]operation{next})
		}
		cycles++
	}
	return cycles, nil
}
