package cpu

import (
	"bcd35/bcd"
	mc "bcd35/microcode"
)

// Step runs one instruction.
func (s *State) Step(rom *ROM) error {
	_, err := s.Run(rom, 1)
	return err
}

// Run runs up to budget instructions and returns how many it ran. It stops early where a
// host has something to look at: before a Poll or Dispatch that is not the first instruction,
// and after a display instruction. At a word that is undefined or left out it stops with an error.
func (s *State) Run(rom *ROM, budget int) (cycles int, err error) {
	for cycles < budget {
		next := rom.Next(s)
		if cycles > 0 && (next == Poll || next == Dispatch) {
			break
		}
		if next.Op == mc.Undefined {
			return cycles, rom.fault(s.PC)
		}
		// A held key and a delayed select act between instructions. Running one at a
		// time in those rare moments keeps both out of the inner loop.
		burst, lit, delayed, page := budget-cycles, s.DisplayOn, s.delayed, s.delayedPage
		if s.KeyDown || delayed || next == Poll || next == Dispatch {
			burst = 1
		}
		if s.KeyDown {
			s.Status |= 1
		}
		s.delayed, s.delayedPage = false, 0
		cycles += burst - s.execute(rom, burst, burst == 1)
		if delayed {
			s.PC = onPage(page, s.PC)
		}
		if s.DisplayOn != lit {
			break
		}
	}
	return cycles, nil
}

// execute is the one definition of every instruction. It returns the unused part of the
// budget, and leaves the keyboard's instructions to a call that runs them alone.
func (s *State) execute(rom *ROM, budget int, alone bool) int {
	a, b, c := s.A, s.B, s.C
	next, carry := rom.at(s.PC), s.Carry
loop:
	for ; budget > 0; budget-- {
		in, hadCarry := next, carry
		mask := in.masks[s.P%16]
		next, carry = in.next, false
		var result bcd.Word

		switch in.op {
		case mc.IfBZero:
			carry = b&mask != 0
		case mc.IfCZero:
			carry = c&mask != 0
		case mc.IfANonzero:
			carry = a&mask == 0
		case mc.IfCNonzero:
			carry = c&mask == 0
		case mc.IfAAtLeastB:
			carry = a&mask < b&mask
		case mc.IfAAtLeastC:
			carry = a&mask < c&mask

		case mc.ClearA:
			a &^= mask
		case mc.ClearB:
			b &^= mask
		case mc.ClearC:
			c &^= mask
		case mc.CopyAToB:
			b = b.With(a, mask)
		case mc.CopyBToC:
			c = c.With(b, mask)
		case mc.CopyCToA:
			a = a.With(c, mask)
		case mc.ExchangeAB:
			a, b = a.With(b, mask), b.With(a, mask)
		case mc.ExchangeAC:
			a, c = a.With(c, mask), c.With(a, mask)
		case mc.ExchangeBC:
			b, c = b.With(c, mask), c.With(b, mask)
		case mc.ShiftLeftA:
			a = a.With(a&mask<<4, mask)
		case mc.ShiftRightA:
			a = a.With(a&mask>>4, mask)
		case mc.ShiftRightB:
			b = b.With(b&mask>>4, mask)
		case mc.ShiftRightC:
			c = c.With(c&mask>>4, mask)

		case mc.AddABToA:
			result, carry = bcd.Add(a, b, mask)
			a = a&^mask | result
		case mc.AddACToA:
			result, carry = bcd.Add(a, c, mask)
			a = a&^mask | result
		case mc.SubABToA:
			result, carry = bcd.Sub(a, b, mask)
			a = a&^mask | result
		case mc.SubACToA:
			result, carry = bcd.Sub(a, c, mask)
			a = a&^mask | result
		case mc.IncrementA:
			result, carry = bcd.Increment(a, mask)
			a = a&^mask | result
		case mc.DecrementA:
			result, carry = bcd.Decrement(a, mask)
			a = a&^mask | result
		case mc.AddACToC:
			result, carry = bcd.Add(a, c, mask)
			c = c&^mask | result
		case mc.SubACToC:
			result, carry = bcd.Sub(a, c, mask)
			c = c&^mask | result
		case mc.DoubleC:
			result, carry = bcd.Add(c, c, mask)
			c = c&^mask | result
		case mc.NegateC:
			result, carry = bcd.Sub(0, c, mask)
			c = c&^mask | result
		case mc.ComplementC:
			const nines = 0x99999999999999
			c, carry = c.With(nines-c, mask), true
		case mc.IncrementC:
			result, carry = bcd.Increment(c, mask)
			c = c&^mask | result
		case mc.DecrementC:
			result, carry = bcd.Decrement(c, mask)
			c = c&^mask | result

		case mc.GoTo:
			if !hadCarry {
				next = in.target
			}
		case mc.Call:
			s.Return, next = uint8(next.address), in.target
		case mc.Return:
			next = rom.at(inPageOf(in.address, s.Return))
		case mc.SelectROM:
			next = in.target
		case mc.DelayedSelectROM:
			s.delayed, s.delayedPage = true, in.operand
			budget--
			break loop
		case mc.DispatchKey:
			if !alone {
				next, carry = in, hadCarry
				break loop
			}
			next = rom.at(inPageOf(in.address, s.Key))

		case mc.SetFlag:
			s.Status |= 1 << (in.operand % 16)
		case mc.ClearFlag:
			s.Status &^= 1 << (in.operand % 16)
		case mc.ClearStatus:
			s.Status = 0
		case mc.IfFlagClear:
			if in.operand == 0 && !alone {
				next, carry = in, hadCarry
				break loop
			}
			carry = s.Flag(int(in.operand % 16))

		case mc.SetP:
			s.P = in.operand
		case mc.IncrementP:
			s.P = (s.P + 1) % 16
		case mc.DecrementP:
			s.P = (s.P - 1) % 16
		case mc.IfPNot:
			carry = s.P == in.operand
		case mc.LoadConstant:
			const everyDigit = 0x11111111111111
			c = c.With(bcd.Word(in.operand)*everyDigit, mask)
			s.P = (s.P - 1) % 16

		case mc.ExchangeCM:
			c, s.M = s.M, c
		case mc.RecallM:
			c = s.M
		case mc.Push:
			s.D, s.E, s.F = c, s.D, s.E
		case mc.Pop:
			a, s.D, s.E = s.D, s.E, s.F
		case mc.RotateDown:
			c, s.D, s.E, s.F = s.D, s.E, s.F, c
		case mc.ClearRegisters:
			a, b, c, s.D, s.E, s.F, s.M = 0, 0, 0, 0, 0, 0, 0
		case mc.SetDataAddress:
			s.DataAddress = uint8(c.Digit(12))
		case mc.StoreData:
			s.Data[s.DataAddress%10] = c
		case mc.RecallData:
			c = s.Data[s.DataAddress%10]

		case mc.DisplayToggle, mc.DisplayOff:
			s.DisplayOn = in.op == mc.DisplayToggle && !s.DisplayOn
			budget--
			break loop
		case mc.NoOperation:
		case mc.Undefined:
			next, carry = in, hadCarry
			break loop
		}
	}
	s.A, s.B, s.C = a, b, c
	s.PC, s.Carry = next.address, carry
	return budget
}
