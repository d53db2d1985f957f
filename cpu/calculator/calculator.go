// Package calculator is a switched-on calculator for other programs: press its keys, and read its
// stack and display. Every number comes out of microcode, on the processor of package cpu.
//
// Keys are pressed by the words of a bcd35 script, such as "2 3 +" or "41 sin".
package calculator

import (
	"errors"
	"fmt"
	"strings"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/calc/keyboard"
	"bcd35/roms"
)

// ErrImproper marks an operation with no result, such as the root of a negative number.
var ErrImproper = errors.New("improper operation")

// Eval presses words on a new calculator, and returns X.
func Eval(words string) (bcd.Number, error) {
	c, err := New(roms.Default)
	if err != nil {
		return bcd.Number{}, err
	}
	err = c.Press(words)
	return c.Stack().X, err
}

// A Calculator keeps its state from one Press to the next. It is not safe for concurrent use.
type Calculator struct{ machine calc.Calculator }

// A Stack is the registers that a user sees. M is the memory.
type Stack struct{ X, Y, Z, T, M bcd.Number }

// New switches a calculator on. rom is the name of a built-in ROM, such as "decimal", or the
// path of an image or a source, as for the flag --rom.
func New(rom string) (*Calculator, error) {
	loaded, err := calc.LoadROM(rom)
	if err != nil {
		return nil, err
	}
	c := &Calculator{calc.New(loaded)}
	if err := c.machine.Finish(); err != nil {
		return nil, fmt.Errorf("at power-on: %w", err)
	}
	return c, nil
}

// Press presses words, each until the calculator is at rest. A number is a whole new number,
// rounded to ten digits.
//
// If a word is unknown or the ROM fails, nothing has changed. After an improper operation X is 0
// and the later words are pressed all the same, as on the keypad; the error wraps ErrImproper.
func (c *Calculator) Press(words string) error {
	parsed, err := keyboard.ReadWords("words", strings.NewReader(words))
	if err != nil {
		return err
	}
	machine := c.machine
	var improper error
	for i, word := range parsed {
		for _, key := range machine.KeysFor(word) {
			if err := machine.Press(key); err != nil {
				return fmt.Errorf("word %d, %s: %w", i+1, word.Text, err)
			}
			if machine.Improper && improper == nil {
				improper = fmt.Errorf("word %d, %s: %w", i+1, word.Text, ErrImproper)
			}
		}
	}
	c.machine = machine
	return improper
}

// Stack returns the registers.
func (c *Calculator) Stack() Stack { return Stack(c.machine.Stack()) }

// Display returns the 15 positions of the display.
func (c *Calculator) Display() string { return c.machine.CPU.Display() }

// Cycles returns how many instructions the latest key took. The real machine ran cpu.Hertz a second.
func (c *Calculator) Cycles() int { return c.machine.Cycles }
