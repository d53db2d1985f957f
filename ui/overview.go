package ui

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/explain"
	"bcd35/internal/explain/picture"
	"bcd35/internal/host/text"
)

const (
	leastWidthForNames   = 60 // the width from which each phase has its name and its cycles, and not just its share of them
	leastHeightForFigure = 28 // the height from which the main picture comes before the phases' details
)

// overview lays out a finished key: its phases, its main picture if there is room, and the verdict.
func (w *window) overview(c canvas, story *explain.Story) []line {
	ending, main := slices.Concat(c.wrapped(story.Limit, c.dim), w.verdictLines(c)), story.MainPhase()
	room := c.height - 1 - len(ending)
	phases := c.phaseList(story, room-sizeIf(main != nil && c.height >= leastHeightForFigure, 2*leastFigureRows-2))

	var figure []line
	const gaps = 2
	switch spare := room - len(slices.Concat(phases...)) - gaps; {
	case main == nil || spare < leastFigureRows:
	case main.Picture != nil:
		figure = c.sceneLines(main.Picture.Draw(picture.Whole, c.width-2, min(spare, mostFigureRows)))
	default:
		figure, _ = c.workingLines(main.Working(), main.To)
		if len(figure) > spare {
			steps := (spare - 2) / 2 // a step is a term and a total
			figure = append(figure[:1+2*steps], line{{"    …and so on", c.dim}})
		}
	}

	list := stacked(room-1, phases...)
	if figure != nil { // it stands under its own phase
		after := story.PhaseAt(main.From) + 1
		list = stacked(room-1, slices.Concat(phases[:after]...), figure, slices.Concat(phases[after:]...))
	}

	heading := "time"
	if c.width >= leastWidthForNames && story.Phases != nil {
		heading = fmt.Sprintf("%*s", len(phaseMargins(story, c.width)[0])-2, "cycles")
	}
	top := c.leftAndRight(span{heading, c.dim}, span{"↑ shows each phase, and why it works", c.label})
	return stacked(c.height, slices.Insert(list, 0, top), ending)
}

func (w *window) verdictLines(c canvas) []line {
	if !w.now.AtRest || w.now.Altered {
		return nil
	}
	switch v := explain.Judge(w.now.Job, w.now.X()); {
	case v == nil:
		return nil
	case v.Wrong:
		return c.wrapped(v.Sentence, c.alert)
	default:
		return c.wrapped(v.Sentence, c.label)
	}
}

// phaseList lays out each phase's sentence, with as much under it as lets them all fit the room: all its lines,
// or else its last equation, or else nothing. Lines are dropped whole, the tallest details first.
func (c canvas) phaseList(story *explain.Story, room int) [][]line {
	margins := phaseMargins(story, c.width)
	sentences, details := make([][]line, len(margins)), make([][]line, len(margins))
	for i, phase := range story.Phases {
		sentences[i] = c.withMargin(span{margins[i], c.phaseStyle(i)}, func(c canvas) []line { return c.wrapped(phase.Says, c.heading) })
	}
	fits := func() bool { return len(slices.Concat(sentences...))+len(slices.Concat(details...)) <= room }
	setDetails := func(digits int, onlyLast bool) bool {
		for i := range story.Phases {
			details[i] = c.withMargin(span{"  ", c.plain}, func(c canvas) []line { return c.summary(&story.Phases[i], digits, onlyLast) })
		}
		return fits()
	}
	if !slices.ContainsFunc(digitChoices, func(digits int) bool { return setDetails(digits, false) }) {
		setDetails(slices.Min(digitChoices), true)
	}
	for !fits() && len(slices.Concat(details...)) > 0 {
		tallest := slices.MaxFunc(details, func(a, b []line) int { return len(a) - len(b) })
		details[slices.IndexFunc(details, func(d []line) bool { return len(d) == len(tallest) })] = nil
	}
	for i := range sentences {
		sentences[i] = append(sentences[i], details[i]...)
	}
	return sentences
}

// summary lays out a phase's lines apart from its working, or only the last equation if it has one.
func (c canvas) summary(phase *explain.Phase, digits int, onlyLast bool) (lines []line) {
	for i := range slices.Backward(phase.Lines) {
		l := &phase.Lines[i]
		switch {
		case l.IsWork:
		case l.IsEquation && onlyLast:
			return c.storyLine(l, digits)
		case l.IsEquation:
			lines = append(c.storyLine(l, digits), lines...)
		default:
			lines = append(c.withMargin(span{"  ", c.plain}, func(c canvas) []line { return c.storyLine(l, digits) }), lines...)
		}
	}
	return lines
}

// withMargin lays out lines in the width that a margin leaves. The margin stands before the first, and spaces before the others.
func (c canvas) withMargin(margin span, set func(canvas) []line) []line {
	c.width -= c.widthOf(margin.text)
	lines := set(c)
	for i := range lines {
		lines[i] = append(line{margin}, lines[i]...)
		margin.text = strings.Repeat(" ", c.widthOf(margin.text))
	}
	return lines
}

// phaseMargins returns what stands before each phase's sentence.
func phaseMargins(story *explain.Story, width int) (margins []string) {
	const longestName = 12
	nameWidth := 0
	for _, phase := range story.Phases {
		nameWidth = max(nameWidth, min(longestName, len(phase.Name)))
	}
	for _, phase := range story.Phases {
		cycles := phase.To - phase.From
		margin := fmt.Sprintf("%2.0f%% ", 100*float64(cycles)/float64(max(1, story.Cycles)))
		if margin == " 0% " {
			margin = "<1% "
		}
		if width >= leastWidthForNames {
			margin = fmt.Sprintf("%-*s %*d  ", nameWidth, text.Shorten(phase.Name, longestName), len(fmt.Sprint(story.Cycles)), cycles)
		}
		margins = append(margins, margin)
	}
	return margins
}
