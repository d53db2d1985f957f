package ui

import (
	"errors"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/debug"
)

// This file has :why, :code and :race, which go back into the latest calculation.

// replay shows a view at the start of the latest calculation. If there has been none, it calculates cos 150.
func (w *window) replay(v *view) (debug.Calculation, error) {
	d := w.debugger
	if d.Queued() == 0 && !w.hasCalculated() && !d.Now().InPast {
		_ = d.Do("press 150 cos") // these words are valid
	}
	if d.Queued() > 0 {
		d.Advance(calc.MaxCycles)
	}
	run, found := d.LatestCalculation()
	if !found {
		return run, errors.New("there is no calculation up to here: 1 5 0 c makes one")
	}
	w.showView(v)
	d.Seek(run.ID, 0)
	return run, nil
}

func (w *window) showWhy(string) error {
	_, err := w.replay(explainView)
	if err == nil {
		w.debugger.Message = "↓ and ↑ turn the pages. Shift-→ makes one step, and # widens the pane."
	}
	return err
}

// showCode starts at the phase that does the main work.
func (w *window) showCode(string) error {
	run, err := w.replay(microcodeView)
	if err != nil {
		return err
	}
	if main := w.debugger.Story().MainPhase(); main != nil {
		w.debugger.Seek(run.ID, main.From)
	}
	w.debugger.Message = "→ and ← run an instruction, on or back; ↓ and ↑ a whole step."
	return nil
}

func (w *window) showRace(string) error {
	run, err := w.replay(bothView)
	if err != nil {
		return err
	}
	w.debugger.Speed = cpu.Hertz
	err = w.debugger.Do("run")
	w.debugger.Message = "Both run at 1972's speed, as keys will from now on. z changes that."
	if run.Job.Function.IsArithmetic {
		w.debugger.Message = "Plain arithmetic is no race of decimal and binary. Try 2 0 s, for sin 20."
	}
	return err
}
