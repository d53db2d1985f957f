package method

import (
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
	"bcd35/roms"
)

// The methods that are microcode.
var (
	Decimal   = &Method{Name: "decimal", builtinROM: roms.Default, build: newMachine}
	BinaryBCD = &Method{Name: "binary-bcd", builtinROM: "binary", build: newMachine}
)

// ForROM returns the method that a ROM stands for, by the base that its source declares.
func ForROM(rom *calc.ROM) *Method {
	if rom.Base() == 2 {
		return BinaryBCD
	}
	return Decimal
}

// labelOf names a ROM for people. The built-in binary ROM goes by its method's name, since "binary" is a model in Go.
func labelOf(rom *calc.ROM) string {
	if rom.Path == "" && rom.Name == BinaryBCD.builtinROM {
		return BinaryBCD.Name
	}
	return rom.ShortName()
}

// A machine is a calculator at rest, copied for each calculation.
type machine struct {
	rested  calc.Calculator
	powerOn error
}

func newMachine(o Options) engine {
	rested := calc.New(o.ROM)
	err := rested.Finish()
	return machine{rested, err}
}

func (m machine) evaluate(job function.Calculation) (Result, error) {
	c, err := m.rested, m.powerOn
	if err == nil {
		err = c.Begin(job)
	}
	if err == nil {
		err = c.Finish()
	}
	return Result{Value: truth.Float(c.X()), Failed: c.Improper, Cost: c.Cycles}, err
}

func (m machine) trace(job function.Calculation) (Outcome, error) {
	key := explain.Calculate(m.rested.ROM, job)
	if key.Fault != nil {
		return Outcome{}, key.Fault
	}
	return Measure(key), nil
}
