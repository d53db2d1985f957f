package ui

import (
	"fmt"
	"slices"
	"strings"

	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// draw draws a side's lane: a heading, the latest rows of its table, and what is going on or what came of it.
func (s side) draw(c canvas) {
	const leastWordLines = 2 // so that the table holds still for most sentences
	words := s.wordLines(c)
	room := c.height - 1 - max(leastWordLines, len(words))
	table := s.tableLines(c.sub(0, 0, c.width, room))
	if len(s.Table.Rows) > 0 {
		table = append(table, make([]line, max(0, room-len(table)))...)
	}
	c.drawLines(slices.Concat([]line{s.heading(c)}, table, words))
}

func (s side) heading(c canvas) line {
	state := fmt.Sprintf("working: cycle %d", s.cycle)
	switch {
	case !s.Method.OnMachine():
		state = "in Go, not on the machine"
	case s.finished:
		state = fmt.Sprintf("done: %d cycles, %.2f s", s.Cycles, s.Seconds)
	}
	return c.rule(s.Label, c.seriesStyle(s.Method.Colour()), state)
}

// tableLines has the rows up to the current one. The headings of the top row stay in sight.
func (s side) tableLines(c canvas) (lines []line) {
	if s.Modelled {
		const says = "This ROM has no probes, so its steps cannot be read. " +
			"↑ and ↓ go round whichever loop is running: watch it in the Microcode view."
		return c.paragraph(says, c.dim, c.height)
	}
	var passes [][]explain.Row
	var done []int
	for start, pass := range s.Table.Passes() {
		if start < max(1, s.Done) {
			passes, done = append(passes, pass), append(done, min(len(pass), s.Done-start))
		}
	}
	// Going back from the current row, each pass gives as many of its last rows as still fit.
	for i, pass := range slices.Backward(passes) {
		layout := explain.LayOut(pass, c.width)
		shown := styled(c.dim, c.clipped(layout.Header(), c.width))
		if c.height >= 6 { // or else rows matter more
			shown = append(c.paragraph(pass[0].Section.Title, c.dim, 2), shown...)
		}
		room := c.height - len(lines) - len(shown)
		if room < 1 {
			break
		}
		for _, row := range pass[max(0, done[i]-room):done[i]] {
			shown = append(shown, line{{c.clipped(layout.Line(row), c.width), c.plain}})
		}
		if lines == nil && s.isStepping() {
			shown[len(shown)-1][0].style = c.current
		}
		lines = append(shown, lines...)
	}
	return lines
}

// isStepping reports whether the clock is still in the phase of the latest row.
func (s side) isStepping() bool {
	if s.finished || s.Done == 0 {
		return false
	}
	return s.Story == nil || s.Story.PhaseAt(s.cycle) == s.Story.PhaseAt(s.Table.Rows[s.Done-1].Cycle)
}

// wordLines says what is going on or, once it has finished, what came of it.
func (s side) wordLines(c canvas) []line {
	says := "Its steps are spread evenly over the key's cycles."
	switch {
	case s.Cannot != "" && (s.finished || s.Story == nil):
		says = "No value: " + s.Cannot + "."
	case s.finished:
		return s.resultLines(c)
	case s.isStepping():
		says = s.Table.Rows[s.Done-1].Says
	case s.Story != nil:
		says = s.Story.Phases[s.Story.PhaseAt(s.cycle)].Says + "."
	}
	return c.paragraph(says, c.seriesStyle(s.Method.Colour()), c.height/2)
}

func (s side) resultLines(c canvas) (lines []line) {
	style := c.seriesStyle(s.Method.Colour())
	remark := s.Table.Closing
	if len(s.Unheeded) > 0 {
		remark = strings.ReplaceAll(strings.Join(s.Unheeded, "; "), "--", "")
	}
	if remark != "" {
		lines = c.paragraph(remark, style, 2)
	}
	off, right := span{style: c.dim}, span{style: c.plain}
	if s.Error != nil {
		err, digits := s.Verdict()
		if *s.Error != 0 {
			off.text = "off by " + err
		}
		switch digits {
		case "-":
		case "all":
			right.text = "all digits right"
		default:
			right.text = text.Counted(*s.Digits, "digit") + " right"
		}
		if s.Method.OnMachine() && s.HasWrongDigits() {
			right.style = c.alert
		}
	}
	lines = append(lines, c.spreadOrStacked(span{s.cost(), style}, off)...)
	return append(lines, c.spreadOrStacked(span{"result " + s.Value, c.heading}, right)...)
}

// spreadOrStacked is spread, but gives the right span a line of its own if both do not fit.
func (c canvas) spreadOrStacked(left, right span) []line {
	both := c.spread(left, right)
	if len(both) > 1 || right.text == "" {
		return []line{both}
	}
	return []line{both, c.spread(span{}, right)}
}

func (s side) cost() string {
	steps := text.Counted(s.Steps, "step")
	switch {
	case s.Modelled:
		return ""
	case !s.Method.OnMachine():
		return fmt.Sprintf("%s: %d add, %d shift, %d mul, %d table", steps, s.Additions, s.Shifts, s.Multiplications, s.TableEntries)
	case s.Steps == 0:
		return "It takes no steps."
	case s.TableEntries == 0:
		return steps
	}
	return steps + ", with " + text.Counted(s.TableEntries, "constant")
}
