package method

import (
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/explain"
	"bcd35/internal/truth"
	"bcd35/roms"
)

const binaryROM, binaryROMMethod = "binary", "binary-bcd"

// The methods that are microcode.
var (
	Decimal   = onMachine(Method{Name: "decimal", base: 10}, roms.Default)
	BinaryBCD = onMachine(Method{Name: binaryROMMethod, base: 2}, binaryROM)
)

// Of returns the method that a ROM stands for, by the base that its source declares.
func Of(rom *calc.ROM) *Method {
	if rom.Base() == BinaryBCD.base {
		return BinaryBCD
	}
	return Decimal
}

// labelOf names a ROM for people. The built-in binary ROM goes by its method's name, since "binary" is a model in Go.
func labelOf(rom *calc.ROM) string {
	if rom.Path == "" && rom.Name == binaryROM {
		return binaryROMMethod
	}
	return rom.ShortName()
}

func onMachine(m Method, builtin string) *Method {
	m.build = func(s *settings) engine {
		rom := s.ROM
		if rom == nil || rom.Base() != m.base {
			rom, _ = calc.Named(builtin)
		}
		s.label = labelOf(rom)
		rested := calc.New(rom)
		err := rested.Finish()
		return machine{rested, err}
	}
	return &m
}

// A machine is a calculator at rest, copied for each calculation.
type machine struct {
	rested  calc.Calculator
	powerOn error
}

func (m machine) evaluate(job function.Calculation) (Result, error) {
	c, err := m.rested, m.powerOn
	if err == nil {
		err = c.Begin(job)
	}
	if err == nil {
		err = c.Finish()
	}
	return Result{Value: truth.Float(c.X()), Failed: c.Improper, Cycles: c.Cycles}, err
}

func (m machine) trace(job function.Calculation) (Outcome, error) {
	key := explain.Calculate(m.rested.ROM, job)
	if key.Fault != nil {
		return Outcome{}, key.Fault
	}
	return Measure(key), nil
}
