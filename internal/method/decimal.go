package method

import (
	"bcd35/bcd"
	"bcd35/cordic10"
	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/function"
	"bcd35/internal/story"
	"bcd35/internal/truth"
	"bcd35/microcode"
)

// A DecimalMeter measures the ROM. Show it the calculator before each instruction of a key.
type DecimalMeter struct {
	log               story.StepLog
	additions, shifts int
}

// Watch counts the next instruction. Work on counters and exponents counts like any other.
func (m *DecimalMeter) Watch(c *calc.Calculator) {
	m.log.Watch(c)
	switch c.Next().Op {
	case microcode.AddABToA, microcode.AddACToA, microcode.AddACToC, microcode.DoubleC,
		microcode.SubABToA, microcode.SubACToA, microcode.SubACToC, microcode.NegateC, microcode.ComplementC,
		microcode.IncrementA, microcode.IncrementC, microcode.DecrementA, microcode.DecrementC:
		m.additions++
	case microcode.ShiftLeftA, microcode.ShiftRightA, microcode.ShiftRightB, microcode.ShiftRightC:
		m.shifts++
	}
}

// Outcome sums up, given the calculator after the key. Its Error and Digits are left for Judge.
func (m *DecimalMeter) Outcome(after *calc.Calculator, job function.Calculation) Outcome {
	o := Outcome{Name: Decimal, Value: after.X().String(), Cycles: after.Cycles, Seconds: float64(after.Cycles) / cpu.Hertz}
	if after.Improper {
		o.Value, o.Cannot = "", job.WhyImproper()
	}
	o.Additions, o.Shifts = m.additions, m.shifts

	list := m.log.Steps(after, job)
	o.Table = DecimalTable(job, list)
	o.Table.Modelled = !after.ROM.HasProbes()
	if reference, err := job.Reference(); err == nil && len(list) > 0 { // the last row stands for the result itself
		last := &o.Table.Rows[len(list)-1]
		last.Error = truth.Float(after.X()) - reference.Value
		last.Digits = truth.CorrectDigits(last.Error, reference.Value, keptDigits)
	}
	constants := map[bcd.Word]bool{}
	for i, s := range list {
		if i > 0 && s.Phase == list[i-1].Phase && s.J == list[i-1].J { // not the start of a stage
			o.Steps++
		}
		if s.Constant != 0 && s.Phase != cordic10.Product && s.Phase != cordic10.Quotient {
			constants[s.Constant] = true
		}
	}
	o.TableEntries = len(constants)
	return o
}

func decimalOutcome(rom *calc.ROM, job function.Calculation) (Outcome, error) {
	c := calc.New(rom)
	if err := c.Finish(); err != nil {
		return Outcome{}, err
	}
	if err := job.Begin(&c); err != nil {
		return Outcome{}, err
	}
	var meter DecimalMeter
	if err := c.FinishWatched(meter.Watch); err != nil {
		return Outcome{}, err
	}
	return meter.Outcome(&c, job), nil
}
