package ui

import (
	"errors"
	"fmt"
	"strings"

	"bcd35/cpu"
	"bcd35/internal/calc"
	"bcd35/internal/debug"
)

// A suggestion is one step of the invitation. Each works from any state, so they can be taken in any order.
type suggestion struct {
	keys, what string
	isTried    func(*window) bool // by what is on the screen, however the user got there
}

var suggestions = []suggestion{
	{"1 5 0 c", "Calculate cos 150.", func(w *window) bool { return w.hasCalculated() }},
	{":why", "Page through why it works.", func(w *window) bool { return w.view == explainView && w.isInCalculation() }},
	{":code", "Step through its microcode.", func(w *window) bool { return w.view == microcodeView && w.isInCalculation() }},
	{":race", "Race decimal against binary.", func(w *window) bool { return w.view == bothView && w.hasCalculated() }},
}

func (w *window) hasCalculated() bool {
	_, found := w.debugger.LatestRun()
	return found
}

func (w *window) isInCalculation() bool { return w.now.Job.Function != nil && !w.now.AtRest }

// isInviting reports whether the invitation stands in the Explain view, as it does at rest until the first calculation.
func (w *window) isInviting() bool {
	return w.now.Fresh || !w.tried[0] && w.now.AtRest && !w.now.InPast && !w.now.Altered
}

func (w *window) noteWhatIsTried() {
	for i, s := range suggestions {
		w.tried[i] = w.tried[i] || s.isTried(w)
	}
}

func drawInvitation(c canvas) {
	lines := styled(c.plain, "", " How does a machine that can only add and shift", " find a cosine? This one shows its work.", "")
	for _, s := range suggestions {
		if strings.HasPrefix(s.keys, ":") {
			s.keys += " Enter"
		}
		lines = append(lines, line{{fmt.Sprintf(" %-14s", s.keys), c.title}, {s.what, c.plain}}, nil)
	}
	c.drawLines(append(lines, styled(c.dim, " Numbers come first: 2 Enter 3 + is 5.", " Click a key, or type the letter under it.")...))
}

// invitationHint is for the foot. It has the steps that are left to try, unless the whole invitation is in sight.
func (w *window) invitationHint(c canvas) (hint line) {
	for i, s := range suggestions {
		if !w.tried[i] && !(w.view == explainView && w.isInviting()) {
			hint = append(hint, span{strings.ReplaceAll(s.keys, " ", "") + " ", c.label})
		}
	}
	if hint == nil {
		return nil
	}
	return append(append(line{{"Try ", c.plain}}, hint...), span{" ", c.plain})
}

// replay shows a view at the start of the latest calculation. If there has been none, it calculates cos 150.
func (w *window) replay(v *view) (debug.Run, error) {
	d := w.debugger
	if d.Queued() == 0 && !w.hasCalculated() && !d.Now().InPast {
		_ = d.Do("press 150 cos") // these words are valid
	}
	if d.Queued() > 0 {
		d.Advance(calc.MaxCycles)
	}
	run, found := d.LatestRun()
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
