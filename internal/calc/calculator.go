// Package calc is a machine with a ROM in it, and the protocol by which a host presses its
// keys. It knows no address or flag of any ROM.
package calc

import (
	"fmt"

	"bcd35/bcd"
	"bcd35/cpu"
	"bcd35/internal/calc/keyboard"
	"bcd35/microcode"
)

// MaxCycles is how long a key may take to come to rest.
const MaxCycles = 1_000_000

// keyFlag is the flag that the keyboard sets while a key is down.
const keyFlag = 0

// A Calculator is a machine with a ROM in it. Copy it to take a snapshot.
//
// A key goes through three stages, which Press runs in one go: Hold until the ROM dispatches on
// it, Work until the ROM polls the keyboard again, and Settle until it is at rest or blinking.
type Calculator struct {
	CPU      cpu.State
	ROM      *ROM
	Cycles   int  // of the latest key's Work
	Improper bool // the display is blinking

	Entry keyboard.Entry
}

// New returns a calculator at the moment of power-on. Finish brings it to rest.
func New(rom *ROM) Calculator { return Calculator{ROM: rom} }

// Press presses a key and runs until the calculator is at rest again.
func (c *Calculator) Press(k keyboard.Key) error {
	if err := c.Hold(k); err != nil {
		return err
	}
	return c.Finish()
}

// KeysFor returns the keys that would press w now. The caller must not change them.
func (c *Calculator) KeysFor(w keyboard.Word) []keyboard.Key { return c.Entry.KeysFor(w) }

// Hold presses a key, runs until the next instruction is the dispatch, and then releases the key.
func (c *Calculator) Hold(k keyboard.Key) error {
	c.CPU.Key, c.CPU.KeyDown = uint8(k), true
	c.Cycles, c.Improper, c.Entry = 0, false, c.Entry.After(k)
	cycles, err := c.runTo(cpu.Dispatch, MaxCycles)
	c.CPU.KeyDown = false
	if err == nil && cycles == MaxCycles {
		return fmt.Errorf("the ROM did not take the key in 1,000,000 cycles; it is at address %s", c.CPU.PC)
	}
	return err
}

// Working reports whether the next instruction is any but the poll of the keyboard.
func (c *Calculator) Working() bool { return c.Next() != cpu.Poll }

// Next returns the instruction that runs next.
func (c *Calculator) Next() microcode.Instruction { return c.ROM.machine.Next(&c.CPU) }

// Work runs up to budget instructions, and stops before a poll.
func (c *Calculator) Work(budget int) error {
	cycles, err := c.runTo(cpu.Poll, min(budget, MaxCycles-c.Cycles))
	c.Cycles += cycles
	if err == nil && c.Cycles == MaxCycles && c.Working() {
		return c.runaway()
	}
	return err
}

// Finish runs until the calculator is at rest or blinking: it is Work with no budget, and then Settle.
func (c *Calculator) Finish() error {
	if err := c.Work(MaxCycles); err != nil {
		return err
	}
	return c.Settle()
}

// FinishWatched is Finish an instruction at a time. It calls before ahead of each.
func (c *Calculator) FinishWatched(before func(*Calculator)) error {
	for c.Working() {
		before(c)
		if err := c.Work(1); err != nil {
			return err
		}
	}
	return c.Settle()
}

// Settle runs the idle loop until the machine is the same at two polls in a row, which means that
// it is at rest, or until the display has gone on or off twice, which means that it is blinking.
func (c *Calculator) Settle() error {
	lastPoll, flips := c.CPU, 0
	for left := MaxCycles - c.Cycles; left > 0; {
		lit := c.CPU.DisplayOn
		cycles, err := c.CPU.Run(c.ROM.machine, left)
		if err != nil {
			return err
		}
		left -= cycles
		if c.CPU.DisplayOn != lit {
			flips++
		}
		if c.Working() {
			continue
		}
		if flips >= 2 {
			c.Improper, c.Entry = true, c.Entry.AfterError()
			return nil
		}
		if !c.CPU.Flag(keyFlag) && c.CPU == lastPoll {
			return nil
		}
		lastPoll = c.CPU
	}
	return c.runaway()
}

// runTo runs up to budget instructions, and stops before one that is stop.
func (c *Calculator) runTo(stop microcode.Instruction, budget int) (cycles int, err error) {
	for cycles < budget && c.Next() != stop {
		ran, err := c.CPU.Run(c.ROM.machine, budget-cycles)
		cycles += ran
		if err != nil {
			return cycles, err
		}
	}
	return cycles, nil
}

func (c *Calculator) runaway() error {
	return fmt.Errorf("the ROM never came back to the keyboard in 1,000,000 cycles; it is at address %s", c.CPU.PC)
}

// A Stack is the user's registers.
type Stack struct{ X, Y, Z, T, M bcd.Number }

// Stack reads the registers of a calculator at rest.
func (c *Calculator) Stack() Stack {
	return Stack{c.X(), c.CPU.D.Number(), c.CPU.E.Number(), c.CPU.F.Number(), c.CPU.M.Number()}
}

// X reads just that register.
func (c *Calculator) X() bcd.Number {
	if c.Improper {
		return bcd.Number{} // X is 0, but some ROMs use C to time the blink
	}
	return c.CPU.C.Number()
}
