package ui

import (
	"fmt"
	"slices"

	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
)

// phasePage lays out the phase at a cycle: its reason, its picture, its lines and its working. What is still to come is dimmed,
// except at the phase's first cycle, where ↑ and ↓ stop: there the page shows the phase as finished.
// current is the index of the line of working that has been reached.
func (c canvas) phasePage(story *explain.Story, cycle int) (lines []line, current int) {
	index := story.PhaseAt(cycle)
	phase := &story.Phases[index]
	showsAll := cycle == phase.From
	if showsAll {
		cycle = phase.To
	}
	heading := c.wrapped(fmt.Sprintf("%d/%d %s", index+1, len(story.Phases), phase.Says), c.heading)
	reason := c.wrapped(phase.Why, c.plain)
	working, reached := c.workingLines(phase.Working(), cycle)

	// Long numbers are cut to fewer digits if that saves lines, until the details fit beside a picture of ample size.
	const ampleRoom = 16
	room := c.height - len(heading) - len(reason) - len(working)
	pictureRoom := sizeIf(phase.Picture != nil, ampleRoom)
	shortest := len(c.phaseDetails(phase, cycle, slices.Min(digitChoices)))
	var details, figure []line
	for _, digits := range digitChoices {
		details = c.phaseDetails(phase, cycle, digits)
		if len(details) <= max(shortest, room-pictureRoom) {
			break
		}
	}
	room -= len(details)
	if phase.Picture != nil {
		step := phase.Picture.StepAt(cycle)
		if showsAll {
			step = picture.AllSteps
		}
		gaps := sizeIf(room > ampleRoom, 2) // an empty line above the picture, and one below
		figure = c.pictureLines(phase.Picture, step, room-gaps)
	}

	lines = stacked(c.height, slices.Concat(heading, reason), figure, details, working)
	if showsAll || working == nil {
		return lines, 0
	}
	working[reached][0].text = "▶ " // in the row's margin
	return lines, len(lines) - len(working) + reached
}

// phaseDetails lays out a phase's remarks and equations, apart from its working.
func (c canvas) phaseDetails(phase *explain.Phase, cycle, digits int) (lines []line) {
	for i := range phase.Lines {
		l := &phase.Lines[i]
		switch {
		case l.IsWork:
		case l.Cycle > cycle:
			lines = append(lines, styled(c.dim, l.Wrapped(digits, c.width)...)...)
		default:
			lines = append(lines, c.storyLine(l, digits)...)
		}
	}
	return lines
}

// captionHeight returns the lines to keep under a picture, so that the page holds still from step to step.
func captionHeight(p *picture.Picture) (most int) {
	if p != nil {
		for _, frame := range p.Frames {
			most = max(most, len(frame.Caption))
		}
	}
	return most
}

// pictureLines lays out a picture with its caption, in so many lines if it can.
func (c canvas) pictureLines(p *picture.Picture, step, room int) []line {
	scene := p.Draw(step, c.width-2, min(room-captionHeight(p), mostFigureRows))
	lines := c.sceneLines(scene)
	for _, caption := range scene.Caption {
		lines = append(lines, c.wrapped(caption, c.title)...)
	}
	return append(lines, make([]line, captionHeight(p)-len(scene.Caption))...)
}

// stepPage moves to the next step that a page shows, in a direction. Past a phase's last step it turns the page.
func (w *window) stepPage(direction int) {
	now, cycles := w.debugger.Now(), []int(nil)
	for _, phase := range w.debugger.Story().Phases {
		cycles = append(append(cycles, phase.From), phase.StepCycles()...)
	}
	command := "later"
	if direction < 0 {
		slices.Reverse(cycles)
		command = "earlier"
	}
	if i := slices.IndexFunc(cycles, func(cycle int) bool { return (cycle-now.Cycles)*direction > 0 }); i >= 0 {
		command = fmt.Sprint("goto ", cycles[i])
	}
	w.do(command)
}
