package cpu

import (
	"math/bits"

	"bcd35/bcd"
	mc "bcd35/microcode"
)

// A loop is one of the three-word loops in which long arithmetic and decimal CORDIC spend
// much of their time. The arithmetic may have any field, and the counter is one digit of C:
//
//	again: a + b -> a[w]               again: c + 1 -> c[p]
//	       c - 1 -> c[p]                      a - b -> a[w]    ; or a - c
//	       if no carry go to again            if no carry go to again
//
// Its methods stand in for operate. They start at the second word, where programs mostly
// enter such a loop, go round some whole turns, and end with the second word once more.
type loop struct {
	arithmetic mc.Op
	mask       bcd.Word // of the arithmetic
	counter    bcd.Word // the mask of C's digit
	one        bcd.Word // a 1 in that digit
}

const (
	turnCycles    = 3
	maxLoopCycles = 9*turnCycles + 2 // as many turns as a digit counts, the second word and the jump
)

// loopAt returns the loop whose second word is at a position, or nil.
func (rom *ROM) loopAt(at position) *loop {
	start := at.pc.Plus(-1)
	first, second, jump := rom.fetch(start, at.p), rom.fetch(at.pc, at.p), rom.fetch(at.pc.Plus(1), at.p)
	if jump.Op != mc.GoTo || jump.Operand != uint8(start) || at.delayed {
		return nil
	}
	var arithmetic, count operation
	switch {
	case first.Op == mc.AddABToA && second.Op == mc.DecrementC:
		arithmetic, count = first, second
	case first.Op == mc.IncrementC && (second.Op == mc.SubABToA || second.Op == mc.SubACToA):
		arithmetic, count = second, first
	default:
		return nil
	}
	if bits.OnesCount64(uint64(count.mask)) != digitBits {
		return nil
	}
	return &loop{arithmetic.Op, arithmetic.mask, count.mask, count.mask & everyDigit}
}

// add adds B to A as often as the counter says. It always ends in a borrow, as the counter wraps to 9.
func (l *loop) add(s *State) (turns int) {
	a := s.A
	for count := s.C & l.counter; count != 0; count -= l.one {
		a, _ = bcd.Add(a, s.B, l.mask)
		turns++
	}
	s.A, s.C = s.A.With(a, l.mask), s.C.With(9*l.one, l.counter)
	return turns
}

// subtract subtracts from A and counts, until there is a borrow or the counter is about to wrap.
func (l *loop) subtract(s *State) (turns int, borrow bool) {
	subtrahend := &s.B
	if l.arithmetic == mc.SubACToA {
		subtrahend = &s.C // which changes as it counts
	}
	a := s.A
	for {
		a, borrow = bcd.Sub(a, *subtrahend, l.mask)
		if borrow || s.C&l.counter >= 9*l.one {
			s.A = s.A.With(a, l.mask)
			return turns, borrow
		}
		s.C += l.one
		turns++
	}
}
