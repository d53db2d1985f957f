package explain

import (
	"bcd35/internal/calc"
	"bcd35/internal/calc/function"
	"bcd35/internal/calc/keyboard"
	"bcd35/internal/notes"
)

// A KeyRun is the work that one key has done. It has ended, and can be replayed.
type KeyRun struct {
	Job   function.Calculation // its Function is nil if the key calculates nothing
	After calc.Calculator
	// Replay calls before ahead of each of the key's instructions.
	Replay func(before func(*calc.Calculator))

	Fault     error // why the ROM did not come to rest
	Altered   bool  // the debugger changed the machine, so the result is not that of Job
	IsPowerOn bool  // it is what the ROM does before any key
}

// RunKey runs a key that has just been held to its end.
func RunKey(c *calc.Calculator, job function.Calculation) KeyRun {
	held := *c
	replay := func(before func(*calc.Calculator)) {
		again := held
		_ = again.FinishWatched(before) // it ends in the same fault
	}
	fault := c.Finish()
	return KeyRun{Job: job, After: *c, Replay: replay, Fault: fault}
}

// Calculate runs a calculation on a calculator that has just been switched on.
func Calculate(rom *calc.ROM, job function.Calculation) KeyRun {
	c := calc.New(rom)
	err := c.Finish()
	if err == nil {
		err = c.Begin(job)
	}
	if err != nil {
		return KeyRun{Job: job, After: c, Replay: func(func(*calc.Calculator)) {}, Fault: err}
	}
	return RunKey(&c, job)
}

// Story returns the explanation of the key, up to any fault.
func (k KeyRun) Story() *Story { return k.storyWithout() }

// StepStory is a quicker Story, for a caller that wants only the phases and the step tables.
func (k KeyRun) StepStory() *Story {
	return k.storyWithout(notes.Say, notes.Equation, notes.Work, notes.Why, notes.Picture, notes.Caption)
}

func (k KeyRun) storyWithout(leftOut ...notes.Kind) *Story {
	program := k.After.ROM.Program()
	b := &storyBuilder{program: program, skippedKinds: leftOut, scope: newScope(), rows: newRowReader(program), repeats: map[int]int{}}
	k.Replay(b.watch)
	return b.finish()
}

// Title names the key by its calculation, if the ROM is known to make it.
func (k KeyRun) Title() string {
	switch {
	case k.IsPowerOn:
		return "Power-on"
	case k.Job.Function == nil:
		return "The key " + keyboard.Key(k.After.CPU.Key).String()
	case k.After.ROM.Path != "": // a user's ROM may have given the key another meaning
		return "The key " + k.Job.Function.Name
	}
	return k.Job.String()
}

// HasResult reports whether X is the ROM's answer to a calculation.
func (k KeyRun) HasResult() bool {
	return k.Job.Function != nil && k.Job.HasValidArguments() && k.Fault == nil && !k.Altered && !k.After.Improper
}
