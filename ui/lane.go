package ui

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"bcd35/internal/compare/method"
	"bcd35/internal/debug"
	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// A lane is one method's part of the comparison, as far as the clock has got.
type lane struct {
	method.PartialOutcome
	cycle    int
	finished bool
}

func laneOf(o method.Outcome, run debug.Calculation) lane {
	done := sort.Search(len(o.Table.Rows), func(row int) bool { return o.Table.Rows[row].Cycle > run.Cycle })
	finished := run.Cycle >= cmp.Or(o.Cycles, run.After.Cycles) // a model in Go has no cycles, and ends with the key
	return lane{method.PartialOutcome{Outcome: o, Done: done}, run.Cycle, finished}
}

// draw draws a heading, the latest rows of the table, and what is going on or what came of it.
func (l lane) draw(c canvas) {
	const leastSentenceLines = 2 // so that the table holds still for most sentences
	sentence := l.sentenceLines(c)
	room := c.height - 1 - max(leastSentenceLines, len(sentence))
	table := l.tableLines(c.sub(0, 0, c.width, room))
	if len(l.Table.Rows) > 0 {
		table = append(table, make([]line, max(0, room-len(table)))...)
	}
	c.drawLines(slices.Concat([]line{l.heading(c)}, table, sentence))
}

func (l lane) heading(c canvas) line {
	state := fmt.Sprintf("working: cycle %d", l.cycle)
	switch {
	case !l.Method.OnMachine():
		state = "in Go, not on the machine"
	case l.finished:
		state = fmt.Sprintf("done: %d cycles, %.2f s", l.Cycles, l.Seconds)
	}
	return c.rule(l.Label, c.seriesStyle(l.Method.Colour()), state)
}

// tableLines has the rows up to the current one. The headings of the top row stay in sight.
func (l lane) tableLines(c canvas) (lines []line) {
	if l.StepsBorrowed {
		const says = "This ROM has no probes, so its steps cannot be read. " +
			"↑ and ↓ go round whichever loop is running: watch it in the Microcode view."
		return c.wrappedAtMost(says, c.dim, c.height)
	}
	var passes [][]explain.Row
	var done []int
	for start, pass := range l.Table.Passes() {
		if start < max(1, l.Done) {
			passes, done = append(passes, pass), append(done, min(len(pass), l.Done-start))
		}
	}
	// Going back from the current row, each pass gives as many of its last rows as still fit.
	for i, pass := range slices.Backward(passes) {
		layout := explain.LayOut(pass, c.width)
		shown := styled(c.dim, layout.Header())
		if c.height >= 6 { // a low table leaves the title out, to keep its rows
			shown = append(c.wrappedAtMost(pass[0].Section.Title, c.dim, 2), shown...)
		}
		room := c.height - len(lines) - len(shown)
		if room < 1 {
			break
		}
		for _, row := range pass[max(0, done[i]-room):done[i]] {
			shown = append(shown, line{{layout.Line(row), c.plain}})
		}
		if lines == nil && l.isStepping() {
			shown[len(shown)-1][0].style = c.current
		}
		lines = append(shown, lines...)
	}
	return lines
}

// isStepping reports whether the clock is still in the phase of the latest row.
func (l lane) isStepping() bool {
	if l.finished || l.Done == 0 {
		return false
	}
	return l.Story == nil || l.Story.PhaseAt(l.cycle) == l.Story.PhaseAt(l.Table.Rows[l.Done-1].Cycle)
}

// sentenceLines says what is going on or, once it has finished, what came of it.
func (l lane) sentenceLines(c canvas) []line {
	says := "Its steps are spread evenly over the key's cycles."
	switch {
	case l.NoValueReason != "" && (l.finished || l.Story == nil):
		says = "No value: " + l.NoValueReason + "."
	case l.finished:
		return l.resultLines(c)
	case l.isStepping():
		says = l.Table.Rows[l.Done-1].Says
	case l.Story != nil:
		says = l.Story.Phases[l.Story.PhaseAt(l.cycle)].Says + "."
	}
	return c.wrappedAtMost(says, c.seriesStyle(l.Method.Colour()), c.height/2)
}

func (l lane) resultLines(c canvas) (lines []line) {
	style := c.seriesStyle(l.Method.Colour())
	remark := l.Table.Closing
	if len(l.Unheeded) > 0 {
		remark = strings.ReplaceAll(strings.Join(l.Unheeded, "; "), "--", "") // here an option is a command, and not a flag
	}
	if remark != "" {
		lines = c.wrappedAtMost(remark, style, 2)
	}
	errorSpan, digitsSpan := span{style: c.dim}, span{style: c.plain}
	if l.Error != nil {
		err, digits := l.FormatAccuracy()
		if *l.Error == 0 {
			digitsSpan.text = "all digits right"
		} else {
			errorSpan.text = "off by " + err
		}
		if count, err := strconv.Atoi(digits); err == nil { // there is no count if the true value is 0
			digitsSpan.text = text.Counted(count, "digit") + " right"
		}
		if l.Method.OnMachine() && l.HasWrongDigits() {
			digitsSpan.style = c.alert
		}
	}
	lines = append(lines, c.onOneLineOrTwo(span{l.cost(), style}, errorSpan)...)
	return append(lines, c.onOneLineOrTwo(span{"result " + l.Value, c.heading}, digitsSpan)...)
}

// onOneLineOrTwo is leftAndRight, but gives the right span a line of its own if both do not fit.
func (c canvas) onOneLineOrTwo(left, right span) []line {
	both := c.leftAndRight(left, right)
	if len(both) > 1 || right.text == "" {
		return []line{both}
	}
	return []line{both, c.leftAndRight(span{}, right)}
}

func (l lane) cost() string {
	steps := text.Counted(l.Steps, "step")
	switch {
	case l.StepsBorrowed:
		return ""
	case !l.Method.OnMachine():
		return fmt.Sprintf("%s: %d add, %d shift, %d mul, %d table", steps, l.Additions, l.Shifts, l.Multiplications, l.TableEntries)
	case l.Steps == 0:
		return "It takes no steps."
	case l.TableEntries == 0:
		return steps
	}
	return steps + ", with " + text.Counted(l.TableEntries, "constant")
}
