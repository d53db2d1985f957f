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
	roomKeptForFigure    = 12 // the lines that are then kept for it
)

const summaryIndent = "  "

// overview lays out a finished key: its phases, its main picture if there is room, and the verdict.
func (w *window) overview(c canvas, story *explain.Story) []line {
	ending, main := slices.Concat(c.wrapped(story.LimitNotice, c.dim), w.verdictLines(c)), story.MainPhase()
	room := c.height - 1 - len(ending)
	listRoom := room
	if main != nil && c.height >= leastHeightForFigure {
		listRoom -= roomKeptForFigure
	}
	phases := c.phaseList(story, listRoom)

	var figure []line
	const gaps = 2 // an empty line above the figure, and one below
	switch spare := room - heightOf(phases) - gaps; {
	case main == nil || spare < leastFigureRows:
	case main.Picture != nil:
		figure = c.sceneLines(main.Picture.Draw(picture.AllSteps, c.width-2, min(spare, mostFigureRows)))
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
		heading = fmt.Sprintf("%*s", len(strings.TrimRight(phaseMargins(story, c.width)[0], " ")), "cycles")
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

// phaseList lays out each phase's sentence, with as much under it as lets them all fit the room.
func (c canvas) phaseList(story *explain.Story, room int) (phases [][]line) {
	for i, margin := range phaseMargins(story, c.width) {
		sentence := c.fromColumn(c.widthOf(margin)).wrapped(story.Phases[i].Says, c.heading)
		phases = append(phases, c.withMargin(span{margin, c.phaseStyle(i)}, sentence))
	}
	for i, summary := range c.fromColumn(len(summaryIndent)).summariesThatFit(story, room-heightOf(phases)) {
		phases[i] = append(phases[i], c.withMargin(span{summaryIndent, c.plain}, summary)...)
	}
	return phases
}

// summariesThatFit first cuts long numbers, then keeps only each phase's last equation, and then drops the tallest of what is left.
func (c canvas) summariesThatFit(story *explain.Story, room int) [][]line {
	for _, digits := range digitChoices {
		if all := c.summaries(story, digits, false); heightOf(all) <= room {
			return all
		}
	}
	short := c.summaries(story, slices.Min(digitChoices), true)
	for heightOf(short) > max(0, room) {
		tallest := slices.MaxFunc(short, func(a, b []line) int { return len(a) - len(b) })
		short[slices.IndexFunc(short, func(lines []line) bool { return len(lines) == len(tallest) })] = nil
	}
	return short
}

func (c canvas) summaries(story *explain.Story, digits int, onlyLast bool) (all [][]line) {
	for i := range story.Phases {
		all = append(all, c.summary(&story.Phases[i], digits, onlyLast))
	}
	return all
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
			lines = append(c.withMargin(span{summaryIndent, c.plain}, c.fromColumn(len(summaryIndent)).storyLine(l, digits)), lines...)
		}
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
