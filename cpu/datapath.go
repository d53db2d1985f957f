package cpu

import (
	"bcd35/bcd"
	mc "bcd35/microcode"
)

const (
	digitBits           = 4
	everyDigit bcd.Word = 0x11111111111111 // times a digit, it fills a word with that digit
)

// An operation is an instruction that is ready for the datapath.
type operation struct {
	mc.Instruction
	shift uint8    // how many bits a right shift moves: one digit's, unless a block has joined several
	mask  bcd.Word // of the field, at the P that the instruction meets
}

// operate is the datapath: the definition of the instructions that work on registers, flags
// and the display. It does the operations in order, and returns the carry of the last.
// Shift counts are taken modulo the width only to spare the compiler a range check.
func (s *State) operate(operations []operation) (carry bool) {
	for _, in := range operations {
		var result bcd.Word
		mask := in.mask
		carry = false

		switch in.Op {
		case mc.IfBZero:
			carry = s.B&mask != 0
		case mc.IfCZero:
			carry = s.C&mask != 0
		case mc.IfANonzero:
			carry = s.A&mask == 0
		case mc.IfCNonzero:
			carry = s.C&mask == 0
		case mc.IfAAtLeastB:
			carry = s.A&mask < s.B&mask
		case mc.IfAAtLeastC:
			carry = s.A&mask < s.C&mask

		case mc.ClearA:
			s.A &^= mask
		case mc.ClearB:
			s.B &^= mask
		case mc.ClearC:
			s.C &^= mask
		case mc.CopyAToB:
			s.B = s.B.With(s.A, mask)
		case mc.CopyBToC:
			s.C = s.C.With(s.B, mask)
		case mc.CopyCToA:
			s.A = s.A.With(s.C, mask)
		case mc.ExchangeAB:
			s.A, s.B = s.A.With(s.B, mask), s.B.With(s.A, mask)
		case mc.ExchangeAC:
			s.A, s.C = s.A.With(s.C, mask), s.C.With(s.A, mask)
		case mc.ExchangeBC:
			s.B, s.C = s.B.With(s.C, mask), s.C.With(s.B, mask)
		case mc.ShiftLeftA:
			s.A = s.A.With((s.A&mask)<<digitBits, mask)
		case mc.ShiftRightA:
			s.A = s.A.With((s.A&mask)>>(in.shift%64), mask)
		case mc.ShiftRightB:
			s.B = s.B.With((s.B&mask)>>(in.shift%64), mask)
		case mc.ShiftRightC:
			s.C = s.C.With((s.C&mask)>>(in.shift%64), mask)

		case mc.AddABToA:
			result, carry = bcd.Add(s.A, s.B, mask)
			s.A = s.A&^mask | result
		case mc.AddACToA:
			result, carry = bcd.Add(s.A, s.C, mask)
			s.A = s.A&^mask | result
		case mc.SubABToA:
			result, carry = bcd.Sub(s.A, s.B, mask)
			s.A = s.A&^mask | result
		case mc.SubACToA:
			result, carry = bcd.Sub(s.A, s.C, mask)
			s.A = s.A&^mask | result
		case mc.IncrementA:
			result, carry = bcd.Increment(s.A, mask)
			s.A = s.A&^mask | result
		case mc.DecrementA:
			result, carry = bcd.Decrement(s.A, mask)
			s.A = s.A&^mask | result
		case mc.AddACToC:
			result, carry = bcd.Add(s.A, s.C, mask)
			s.C = s.C&^mask | result
		case mc.SubACToC:
			result, carry = bcd.Sub(s.A, s.C, mask)
			s.C = s.C&^mask | result
		case mc.DoubleC:
			result, carry = bcd.Add(s.C, s.C, mask)
			s.C = s.C&^mask | result
		case mc.NegateC:
			result, carry = bcd.Sub(0, s.C, mask)
			s.C = s.C&^mask | result
		case mc.ComplementC:
			s.C, carry = s.C.With(9*everyDigit-s.C, mask), true
		case mc.IncrementC:
			result, carry = bcd.Increment(s.C, mask)
			s.C = s.C&^mask | result
		case mc.DecrementC:
			result, carry = bcd.Decrement(s.C, mask)
			s.C = s.C&^mask | result

		case mc.LoadConstant: // sequence moves P
			s.C = s.C.With(bcd.Word(in.Operand)*everyDigit, mask)

		case mc.SetFlag:
			s.Status |= 1 << (in.Operand % 16)
		case mc.ClearFlag:
			s.Status &^= 1 << (in.Operand % 16)
		case mc.ClearStatus:
			s.Status = 0
		case mc.IfFlagClear:
			carry = s.Flag(int(in.Operand % 16))

		case mc.ExchangeCM:
			s.C, s.M = s.M, s.C
		case mc.RecallM:
			s.C = s.M
		case mc.Push:
			s.D, s.E, s.F = s.C, s.D, s.E
		case mc.Pop:
			s.A, s.D, s.E = s.D, s.E, s.F
		case mc.RotateDown:
			s.C, s.D, s.E, s.F = s.D, s.E, s.F, s.C
		case mc.ClearRegisters:
			s.A, s.B, s.C, s.D, s.E, s.F, s.M = 0, 0, 0, 0, 0, 0, 0
		case mc.SetDataAddress:
			s.DataAddress = uint8(s.C.Digit(12))
		case mc.StoreData:
			s.Data[s.DataAddress%10] = s.C
		case mc.RecallData:
			s.C = s.Data[s.DataAddress%10]

		case mc.DisplayToggle:
			s.DisplayOn = !s.DisplayOn
		case mc.DisplayOff:
			s.DisplayOn = false
		}
	}
	return carry
}
