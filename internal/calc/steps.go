package calc

import (
	"bcd35/bcd"
	"bcd35/cordic10"
)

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
