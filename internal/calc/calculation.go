package calc

import (
	"cmp"

	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
)

// Pending returns what k would calculate if it were pressed now. Its Function is nil if nothing.
func (c *Calculator) Pending(k keyboard.Key) function.Calculation {
	f := function.PressedBy(k)
	if c.Entry.Arc() {
		f = cmp.Or(function.PressedBy(keyboard.Arc, k), f)
	}
	if f == nil {
		return function.Calculation{}
	}
	job := function.Calculation{Function: f, X: c.X()}
	if f.TakesY {
		job.Y = c.CPU.D.Number()
	}
	return job
}

// Begin puts a calculation's operands on the stack of a calculator at rest, without typing them, and holds its last key.
func (c *Calculator) Begin(job function.Calculation) error {
	c.CPU.C, c.CPU.D = job.X.Word(), job.Y.Word()
	keys := job.Function.Keys
	for _, prefix := range keys[:len(keys)-1] {
		if err := c.Press(prefix); err != nil {
			return err
		}
	}
	return c.Hold(keys[len(keys)-1])
}
