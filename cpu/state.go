// Package cpu is HP's Classic processor, with the data registers and delayed page
// select of the HP-45 and HP-55. Every instruction takes one cycle.
//
// The instructions are defined in two halves: the sequencer (sequencer.go) moves the program
// counter and P, and the datapath (datapath.go) works on registers and flags. A single step
// uses both. A long Run goes by blocks (block.go), for which the sequencer has run ahead of
// time. The state and the count of cycles are the same either way.
package cpu

import (
	"bcd35/bcd"
	"bcd35/microcode"
)

// Hertz is the number of instructions that the real machine ran in a second.
const Hertz = 3500

// State is the whole machine but its ROM. The zero value is the machine at power-on.
// Copy it to take a snapshot, and compare with ==.
type State struct {
	A, B, C bcd.Word // arithmetic; at rest C is X, and A and B drive the display
	D, E, F bcd.Word // the stack: Y, Z and T
	M       bcd.Word // the STO/RCL memory
	Data    [10]bcd.Word

	PC          microcode.Address // of the next instruction
	Status      uint16            // the flags, s0 in the lowest bit
	P           uint8             // picks a digit; wraps modulo 16
	Return      uint8             // one level, with no page
	DataAddress uint8
	Carry       bool // seen by the next instruction only
	DisplayOn   bool

	Key     uint8 // code of the latest key
	KeyDown bool  // while true, s0 is set before every instruction

	delayed     bool // a delayed select rom has just run
	delayedPage uint8
}

// Flag reports whether flag n is set.
func (s *State) Flag(n int) bool { return s.Status>>n&1 != 0 }

// Register returns the register named "a" to "f" or "m", or nil for any other name.
func (s *State) Register(name string) *bcd.Word {
	switch name {
	case "a":
		return &s.A
	case "b":
		return &s.B
	case "c":
		return &s.C
	case "d":
		return &s.D
	case "e":
		return &s.E
	case "f":
		return &s.F
	case "m":
		return &s.M
	}
	return nil
}

// DisplayWidth is the number of positions in the display.
const DisplayWidth = 15

// Display returns the positions that A shows through the mask in B, whether or not they are lit.
func (s *State) Display() string {
	const (
		signDigit, exponentSignDigit = 13, 2
		pointMask                    = 2 // a digit of B that puts the point after A's
		leastBlank, leastMinus       = 8, 8
	)
	shown := make([]byte, 0, 2*bcd.Digits)
	for i := bcd.Digits - 1; i >= 0; i-- {
		digit, mask := s.A.Digit(i), s.B.Digit(i)
		isSign := i == signDigit || i == exponentSignDigit
		switch {
		case mask >= leastBlank || isSign && digit < leastMinus:
			shown = append(shown, ' ')
		case isSign:
			shown = append(shown, '-')
		default:
			shown = append(shown, '0'+byte(digit))
		}
		if mask == pointMask {
			shown = append(shown, '.')
		}
	}
	shown = append(shown, ' ') // fills the last position if there is no point
	return string(shown[:DisplayWidth])
}
