package cpu

import (
	"sync/atomic"

	mc "bcd35/microcode"
)

// maxBlockCycles is the most that one block may take, with all the turns of its loop.
const maxBlockCycles = 100

// A block is the path that a program takes from one address and one value of P, up to the
// first jump that depends on a register or flag. Along that path P is known, and so are the
// masks and all the other jumps. Only the datapath's operations are left to do at run time.
type block struct {
	operations []operation
	loop       *loop // runs after them, or is nil
	cycles     int   // but for the loop's whole turns; 0 if a single step is needed here

	calls    bool  // the path has a jsb
	returnTo uint8 // what the last jsb leaves in Return

	startP  uint8
	sibling *block // the next in the list of blocks that start at the same address

	ifCarry, ifNoCarry exit // by the carry of the loop, or else of the last operation
}

// An exit is one of the two ways out of a block.
type exit struct {
	position
	next atomic.Pointer[block] // the block at that position, once it has been looked up
}

// runBlocks runs whole blocks until a single step is needed, or one more might overrun the budget.
// The budget must be at least maxBlockCycles.
func (s *State) runBlocks(rom *ROM, budget int) (cycles int) {
	b := rom.blockAt(s.position())
	if b.cycles == 0 {
		return 0
	}
	for {
		cycles += b.cycles
		if b.calls {
			s.Return = b.returnTo
		}
		carry := s.operate(b.operations)
		if b.loop != nil {
			var turns int
			if b.loop.arithmetic == mc.AddABToA {
				turns, carry = b.loop.add(s), true
			} else {
				turns, carry = b.loop.subtract(s)
			}
			cycles += turns * turnCycles
		}

		out := &b.ifNoCarry
		if carry {
			out = &b.ifCarry
		}
		b = out.next.Load()
		if b == nil {
			b = rom.blockAt(out.position)
			out.next.Store(b)
		}
		if b.cycles == 0 || budget-cycles < maxBlockCycles {
			s.moveTo(out.position)
			return cycles
		}
	}
}

var emptyBlock block

// blockAt returns the block that starts at a position, and compiles it if it is new.
// There is no lock: if two goroutines add to a list at once, one block is lost and is compiled again.
func (rom *ROM) blockAt(at position) *block {
	if at.carry || at.delayed || at.pc >= mc.Size {
		return &emptyBlock // such starts are too rare to have blocks of their own
	}
	first := rom.blocks[at.pc].Load()
	for b := first; b != nil; b = b.sibling {
		if b.startP == at.p {
			return b
		}
	}
	b := rom.compile(at)
	b.startP, b.sibling = at.p, first
	rom.blocks[at.pc].Store(b)
	return b
}
