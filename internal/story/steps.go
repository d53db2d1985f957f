// Package story tells what a ROM did during a key.
package story

import (
	"slices"

	"bcd35/cordic10"
	"bcd35/internal/calc"
	"bcd35/internal/function"
)

// A Step is a decimal CORDIC step, and the cycle of the key at which it stands in the registers.
type Step struct {
	cordic10.Step
	Cycle int
}

// maxSteps bounds what a ROM that loops through a probe can pile up.
const maxSteps = 2000

// A StepLog gathers the steps of one key. Show it the calculator before each instruction.
type StepLog struct{ steps []Step }

// Watch notes the step that stands in c's registers, if there is one.
func (l *StepLog) Watch(c *calc.Calculator) {
	if step, ok := c.Probe(); ok && len(l.steps) < maxSteps {
		l.steps = append(l.steps, Step{step, c.Cycles})
	}
}

// Steps returns the steps worth showing, given the calculator after the key. The long
// arithmetic inside a transcendental function is left out. For a ROM without probes,
// cordic10 stands in, with its steps spread evenly over the key's cycles.
func (l *StepLog) Steps(after *calc.Calculator, job function.Calculation) []Step {
	modelled := !after.ROM.HasProbes()
	steps := l.steps
	if modelled {
		for _, step := range job.Function.Model(job.Y, job.X).Steps {
			steps = append(steps, Step{Step: step})
		}
	}
	if !job.Function.IsArithmetic {
		steps = slices.DeleteFunc(slices.Clone(steps), func(s Step) bool {
			return s.Phase == cordic10.Product || s.Phase == cordic10.Quotient || s.Phase == cordic10.Root
		})
	}
	if modelled {
		for i := range steps {
			steps[i].Cycle = PacedCycle(i, len(steps), after.Cycles)
		}
	}
	return steps
}

// PacedCycle gives a time to step i of n that did not run on the machine, by spreading them over a key.
func PacedCycle(i, n, cycles int) int { return (i + 1) * cycles / (n + 1) }
