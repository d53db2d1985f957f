package calc

import (
	"slices"

	"bcd35/bcd"
	"bcd35/cordic10"
)

// A Step is a decimal CORDIC step, and the cycle of the key at which it stands in the registers.
type Step struct {
	cordic10.Step
	Cycle int
}

// maxSteps bounds what a ROM that loops through a probe can pile up.
const maxSteps = 2000

// HasProbes reports whether the ROM's source marks its CORDIC steps.
func (rom *ROM) HasProbes() bool { return rom.probed }

// Probe reads the step that stands in the registers, if the next instruction is marked as one.
func (c *Calculator) Probe() (cordic10.Step, bool) {
	probe := c.ROM.probes[c.CPU.PC]
	if probe == nil {
		return cordic10.Step{}, false
	}
	read := func(role string) bcd.Word {
		if register := c.CPU.Register(probe.Registers[role]); register != nil {
			return *register
		}
		return 0
	}
	p := int(c.CPU.P)
	return cordic10.Step{
		Phase: cordic10.Phase(probe.Phase), J: probe.JBase - p, Digit: read("digit").Digit(p),
		Constant: read("constant"), Remainder: read("remainder"), X: read("x"), Y: read("y"),
	}, true
}

// A StepLog gathers the steps of one key. Show it the calculator before each instruction.
type StepLog struct{ steps []Step }

// Watch notes the step that stands in c's registers, if there is one.
func (l *StepLog) Watch(c *Calculator) {
	if step, ok := c.Probe(); ok && len(l.steps) < maxSteps {
		l.steps = append(l.steps, Step{step, c.Cycles})
	}
}

// Steps returns the steps worth showing, given the calculator after the key. The long
// arithmetic inside a transcendental function is left out. For a ROM without probes,
// cordic10 stands in, with its steps spread evenly over the key's cycles.
func (l *StepLog) Steps(after *Calculator, job Calculation) []Step {
	modelled := !after.ROM.probed
	steps := l.steps
	if modelled {
		for _, step := range job.Function.Model(job.Y, job.X).Steps {
			steps = append(steps, Step{Step: step})
		}
	}
	if !job.Function.IsArithmetic() {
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
