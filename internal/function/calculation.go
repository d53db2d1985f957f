package function

import (
	"cmp"
	"fmt"

	"bcd35/bcd"
	"bcd35/internal/calc"
	"bcd35/internal/keyboard"
)

// A Calculation is a function with the X and Y registers that it starts from.
type Calculation struct {
	Function *Function
	X, Y     bcd.Number
}

// String writes the calculation as on paper: sin 30, 2 ^ 9, 6 / 3.
func (c Calculation) String() string {
	switch f := c.Function; {
	case f.Keys[0] == keyboard.Power:
		return fmt.Sprintf("%s ^ %s", c.X, c.Y)
	case f.Keys[0] == keyboard.Reciprocal:
		return fmt.Sprintf("1 / %s", c.X)
	case f.TakesY:
		return fmt.Sprintf("%s %s %s", c.Y, f.Name, c.X)
	default:
		return fmt.Sprintf("%s %s", f.Name, c.X)
	}
}

// WhyImproper says what is wrong with a calculation that blinked.
func (c Calculation) WhyImproper() string {
	if c.Function == nil || c.Function.Domain == "" {
		return "the display blinks"
	}
	return fmt.Sprintf("%s is improper: %s", c, c.Function.Domain)
}

// Pending returns what k would calculate if pressed on c now. Its Function is nil if nothing.
func Pending(c *calc.Calculator, k keyboard.Key) Calculation {
	f := functionOf(k)
	if f == nil {
		return Calculation{}
	}
	if c.Entry.Arc() {
		f = cmp.Or(functionOf(keyboard.Arc, k), f)
	}
	job := Calculation{Function: f, X: c.X()}
	if f.TakesY {
		job.Y = c.CPU.D.Number()
	}
	return job
}

// Begin puts a calculation's operands on the stack of a calculator at rest, without
// typing them, and holds its last key.
func (job Calculation) Begin(c *calc.Calculator) error {
	c.CPU.C, c.CPU.D = job.X.Word(), job.Y.Word()
	keys := job.Function.Keys
	for _, prefix := range keys[:len(keys)-1] {
		if err := c.Press(prefix); err != nil {
			return err
		}
	}
	return c.Hold(keys[len(keys)-1])
}
