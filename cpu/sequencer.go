package cpu

import mc "bcd35/microcode"

// sequence is the sequencer: the definition of the instructions that steer the program or move P.
// It moves the program counter past any instruction, and reports whether that has work for operate.
func (s *State) sequence(in mc.Instruction) (forDatapath bool) {
	page, offset := uint8(s.PC/mc.PageSize%mc.Pages), uint8(s.PC)+1 // the offset wraps inside the page
	hadCarry, wasDelayed, delayedPage := s.Carry, s.delayed, s.delayedPage
	s.Carry, s.delayed, s.delayedPage = false, false, 0

	switch in.Op {
	case mc.GoTo:
		if !hadCarry {
			offset = in.Operand
		}
	case mc.Call:
		s.Return, offset = offset, in.Operand
	case mc.Return:
		offset = s.Return
	case mc.DispatchKey:
		offset = s.Key
	case mc.SelectROM:
		page = in.Operand
	case mc.DelayedSelectROM:
		s.delayed, s.delayedPage = true, in.Operand
	case mc.NoOperation:

	case mc.SetP:
		s.P = in.Operand
	case mc.IncrementP:
		s.P = (s.P + 1) % pointerValues
	case mc.DecrementP:
		s.P = (s.P - 1) % pointerValues
	case mc.IfPNot:
		s.Carry = s.P == in.Operand
	case mc.LoadConstant: // operate stores the digit
		s.P = (s.P - 1) % pointerValues
		forDatapath = true
	default:
		forDatapath = true
	}

	if wasDelayed {
		page = delayedPage
	}
	s.PC = mc.Address(page)*mc.PageSize + mc.Address(offset)
	return forDatapath
}

// A position is the sequencer's part of a State, but for Return.
type position struct {
	pc             mc.Address
	p              uint8
	carry, delayed bool
	delayedPage    uint8
}

func (s *State) position() position { return position{s.PC, s.P, s.Carry, s.delayed, s.delayedPage} }

func (s *State) moveTo(at position) {
	s.PC, s.P, s.Carry, s.delayed, s.delayedPage = at.pc, at.p, at.carry, at.delayed, at.delayedPage
}
