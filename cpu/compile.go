package cpu

import (
	"bcd35/bcd"
	mc "bcd35/microcode"
)

// compile makes a block. It runs the sequencer alone on a scratch State, and collects
// the operations that the sequencer leaves to the datapath.
func (rom *ROM) compile(start position) *block {
	var s State
	s.moveTo(start)
	b := &block{}
	carryUnknown := false // the latest instruction's carry depends on a register or flag

	for b.loop == nil && b.cycles < maxBlockCycles-maxLoopCycles {
		next := rom.fetch(s.PC, s.P)
		targetUnknown := next.Op == mc.GoTo && carryUnknown || next.Op == mc.Return && !b.calls
		if targetUnknown || needsSingleStep(next.Instruction) {
			break
		}
		b.loop = rom.loopAt(s.position())
		forDatapath := s.sequence(next.Instruction)
		if forDatapath && b.loop == nil {
			b.add(next)
		}
		if next.Op == mc.Call {
			b.calls, b.returnTo = true, s.Return
		}
		carryUnknown = forDatapath && next.MaySetCarry()
		b.cycles++
	}

	// A go to that comes next is part of the block: follow it both ways.
	withCarry, withoutCarry := s, s
	if carryUnknown {
		withCarry.Carry = true
	}
	if next := rom.Next(&s); next.Op == mc.GoTo {
		withCarry.sequence(next)
		withoutCarry.sequence(next)
		b.cycles++
	}
	b.ifCarry.position, b.ifNoCarry.position = withCarry.position(), withoutCarry.position()
	return b
}

// needsSingleStep reports whether Run may have to stop before or after an instruction.
func needsSingleStep(in mc.Instruction) bool {
	return in == Poll || in == Dispatch || in.Op == mc.DisplayToggle || in.Op == mc.DisplayOff || in.Op == mc.Undefined
}

// add appends an operation. Right shifts of the same digits in a row become one longer shift.
func (b *block) add(next operation) {
	shiftsRight := next.Op == mc.ShiftRightA || next.Op == mc.ShiftRightB || next.Op == mc.ShiftRightC
	if shiftsRight && len(b.operations) > 0 {
		last := &b.operations[len(b.operations)-1]
		if last.Op == next.Op && last.mask == next.mask {
			last.shift = min(last.shift+digitBits, bcd.Digits*digitBits)
			return
		}
	}
	b.operations = append(b.operations, next)
}
