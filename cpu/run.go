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
	for cycles < budget {
		next := rom.Next(s)
		if cycles > 0 && (next == Poll || next == Dispatch) {
			break
		}
		if next.Op == mc.Undefined {
			return cycles, rom.fault(s.PC)
		}

		// A single step.
		if s.KeyDown {
			s.Status |= 1 // s0
		}
		pc, p := s.PC, s.P
		forDatapath := s.sequence(next)
		if forDatapath {
			s.Carry = s.operate([]operation{rom.fetch(pc, p)})
		}
		cycles++
		if s.DisplayOn != lit {
			break
		}

		// Then blocks, as far as they go. A held key acts before every instruction, so it allows none.
		if budget-cycles >= maxBlockCycles && !s.KeyDown {
			cycles += s.runBlocks(rom, budget-cycles)
		}
	}
	return cycles, nil
}
