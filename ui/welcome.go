package ui

import (
	"fmt"
	"strings"
)

// A suggestion is one thing that the welcome page invites the user to try. Each works from any state, so they can be taken in any order.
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
	_, found := w.debugger.LatestCalculation()
	return found
}

func (w *window) isInCalculation() bool { return w.now.Job.Function != nil && !w.now.AtRest }

// showsWelcome reports whether the Explain view shows the welcome page, as it does at rest until the first calculation.
func (w *window) showsWelcome() bool {
	const calculating = 0 // its index in suggestions
	return w.now.NoKeyYet || !w.tried[calculating] && w.now.AtRest && !w.now.InPast && !w.now.Altered
}

func (w *window) noteWhatIsTried() {
	for i, s := range suggestions {
		w.tried[i] = w.tried[i] || s.isTried(w)
	}
}

func drawWelcome(c canvas) {
	lines := styled(c.plain, "", " How does a machine that can only add and shift", " find a cosine? This one shows its work.", "")
	for _, s := range suggestions {
		if strings.HasPrefix(s.keys, ":") {
			s.keys += " Enter"
		}
		lines = append(lines, line{{fmt.Sprintf(" %-14s", s.keys), c.title}, {s.what, c.plain}}, nil)
	}
	c.drawLines(append(lines, styled(c.dim, " Numbers come first: 2 Enter 3 + is 5.", " Click a key, or type the letter under it.")...))
}

// suggestionsHint is for the foot. It lists the suggestions not yet tried, unless the welcome page is in sight.
func (w *window) suggestionsHint(c canvas) (hint line) {
	for i, s := range suggestions {
		if !w.tried[i] && !(w.view == explainView && w.showsWelcome()) {
			hint = append(hint, span{strings.ReplaceAll(s.keys, " ", "") + " ", c.label})
		}
	}
	if hint == nil {
		return nil
	}
	return append(append(line{{"Try ", c.plain}}, hint...), span{" ", c.plain})
}
